sections:
  operating_cases: Casos de funcionamiento
symbols:
  suction_pressure_head: presión sobre el agua de la aspiración, en altura
  head_margin: margen sobre la altura necesaria, en tanto por uno
  throttling_k: coeficiente de pérdida de la válvula de regulación
  throttling_loss: altura que absorbe la válvula de regulación
results:
  suction_pressure_head: Presión en la aspiración
  throttling_valve: Válvula de regulación
  k: Coeficiente de pérdida
checks:
  gravity_flow: Caudal que atraviesa las bombas paradas
# The parts of a case's name.
cases:
  design: punto de diseño
  one_pump: 1 bomba
  pumps: "{count} bombas"
  unlike_pumps: "{pumps}"
  set_head: consigna de {head}
  low_suction: aspiración baja
  high_suction: aspiración alta
  low_delivery: entrega baja
  high_delivery: entrega alta
  aged: tubería envejecida
  assumed_curve: curva supuesta
  greatest_flow: caudal máximo
  least_flow: caudal mínimo
  working_range: campo de trabajo de la bomba
  closed_valve: válvula cerrada
  assumed_closed_valve: válvula cerrada, altura supuesta
  standstill: bombas paradas
# What was assumed, and the datum that would settle it.
doubts:
  assumed_curve: [la curva supuesta para la bomba, la curva del fabricante]
  assumed_ageing: [la rugosidad en servicio supuesta, la rugosidad en servicio de la tubería]
  assumed_shutoff: ["una altura a caudal nulo supuesta de {head}", la altura de la bomba a caudal nulo]
  assumed_test: ["una presión de prueba supuesta de {pressure}", el estudio del golpe de ariete]
  assumed_surge: ["una sobrepresión de {head} por parada instantánea con rotura de la columna", el estudio del golpe de ariete]
  siphon: [la impulsión trabajando como sifón, una ventosa en el punto alto]
unchecked:
  duty_point:
    - Punto de funcionamiento de la bomba
    - No se dispone de su curva. La bomba que se instale debe dar el caudal de diseño a la altura calculada.
assumptions:
  pumps.curve: Curva de las bombas que no la tienen
  pumps.shutoff_head: Altura de las bombas a caudal nulo
citations:
  pumps.curve: Supuesta
  pumps.shutoff_head: Supuesta
values:
  assumed_curve: parábola por el punto de diseño

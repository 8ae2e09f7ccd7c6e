sections:
  networks: Redes de distribución
formulas:
  swamee_jain: Swamee-Jain
symbols:
  network_head: altura necesaria sobre el terreno en la fuente
  least_source_head: cota piezométrica mínima en la fuente
  source_elevation: cota del terreno en la fuente
results:
  networks: Red
  scenarios: Escenario
  sources: Fuente
  nodes: Nudo
  pipes: Tubería
  supply: Alimentación
  source: Fuente
  worst_scenario: Escenario más desfavorable
  worst_node: Nudo más desfavorable
  worst_pressure: Presión en el nudo más desfavorable
  least_source_head: Cota piezométrica mínima en la fuente
  network_head: Altura necesaria sobre el terreno
  head_for_min_pressure: Cota en la fuente para la presión mínima
  time: Instante
  demand: Demanda
  piezometric_level: Cota piezométrica
  pressure: Presión
elements:
  network_scenario: [escenario, "escenario «{tag}»"]
  network_node: [nudo, "nudo {tag}"]
  network_pipe: [tubería, "tubería {tag}"]
  network_pump: [bomba, "bomba {tag}"]
  network_valve: [válvula, "válvula {tag}"]
checks:
  min_node_pressure: Presión mínima de servicio
  max_node_pressure: Presión máxima en los nudos
  demand_served: Caudal servido, frente al demandado
  no_suction: Ausencia de depresiones
  pipe_class: Presión máxima en la tubería
# What a table writes beside a node or a pipe that is outside each limit.
network_faults:
  min_node_pressure: presión baja
  max_node_pressure: presión alta
  demand_served: demanda sin servir
  no_suction: depresión
  pipe_class: timbraje escaso
  max_velocity: velocidad alta
  min_velocity: velocidad baja
# The listing of a large network in the workbook, and its summary in the annex.
network_listing:
  nodes: "Listado nudos: {name}"
  pipes: "Listado tuberías: {name}"
  elevation: Cota
  base_demand: Demanda base
  pattern: Patrón
  demand: Demanda
  piezometric_level: Cota piezométrica
  pressure: Presión
  least_pressure: Presión mínima
  greatest_pressure: Presión máxima
  rest_pressure: Presión en reposo
  kind: Tipo
  is_open: Abierta
  start: Nudo inicial
  end: Nudo final
  designation: Tubería de catálogo
  length: Longitud
  inner_diameter: Diámetro interior
  roughness: Rugosidad o coeficiente
  k: K de las piezas
  flow: Caudal
  velocity: Velocidad
  greatest_velocity: Velocidad máxima
  loss: Pérdida
  faults: Fuera de límites
cases:
  network_as_written: demanda de cálculo
  network_scenario: escenario «{name}»
  network_at_rest: red en reposo
  full_tanks: depósitos llenos
  booster_stop: red en reposo, grupo a su altura de parada ({head})
  booster_shutoff: red en reposo, grupo a caudal nulo ({head})
doubts:
  empty_tanks: [el agua de los depósitos en su nivel mínimo, la evolución de su nivel a lo largo del día]
unchecked:
  network_pipe_class:
    - Timbraje de las tuberías de la red
    - "No se indica la presión admisible de: {names}."
  network_too_hot:
    - Aptitud de las tuberías de la red para la temperatura del agua
    - Supera la de la tabla de su material, cuyo coeficiente de reducción se ha extrapolado.
  service_pressure:
    - Presión de servicio en la red
    - Ningún nudo tiene demanda.
  network_at_rest:
    - Presión de la red en reposo
    - EPANET no resuelve la red sin demanda.
  network_empty_tanks:
    - Presión de la red con los depósitos en su nivel mínimo
    - EPANET no resuelve la red en esa situación.
  network_pump:
    - Punto de funcionamiento de una bomba de la red
    - No llega a impulsar caudal en ninguno de los escenarios.
notes:
  valve_sets_class: >-
    En estas tuberías la presión admisible que se comprueba es la de la más débil de sus válvulas o piezas: {names}.
  epanet_default_units: >-
    El archivo no declara sus unidades, por lo que EPANET lo lee en galones por minuto, pies y pulgadas.
  epanet_unstable: >-
    EPANET avisa, en el instante {time} h, de que solo converge tras fijar el estado de las válvulas y las
    bombas: la solución puede ser inestable.
  epanet_pump_head: >-
    EPANET avisa, en el instante {time} h, de que la bomba se detiene porque no alcanza la altura necesaria.
  epanet_pump_flow: >-
    EPANET avisa, en el instante {time} h, de que la bomba trabaja más allá del final de su curva.
  epanet_valve_setting: >-
    EPANET avisa, en el instante {time} h, de que la válvula, totalmente abierta, no alcanza su consigna.
assumptions:
  networks.friction: Fórmula de pérdidas continuas en la red
  networks.pattern_step: Intervalo de los patrones de demanda
  networks.pump_efficiency: Rendimiento de las bombas de la red
  networks.min_pressure: Presión mínima de servicio en la red
  networks.max_pressure: Presión máxima en la red
  networks.max_velocity: Velocidad máxima en la red
  networks.min_velocity: Velocidad mínima en la red
values:
  swamee_jain: Darcy-Weisbach con Swamee-Jain
retired:
  notes.network_without_demand: ""
  notes.epanet_negative_pressure: ""
  notes.epanet_unmet_demand: ""

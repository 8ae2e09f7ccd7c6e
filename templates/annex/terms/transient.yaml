sections:
  transient: Simulación del transitorio
results:
  transient: Transitorio
  far_end: Extremo final
  unprotected: Sin protección
  protected: Con protección
  devices: Dispositivo
  max_pressure_at_pumps: Presión máxima en las bombas
  min_pressure_at_pumps: Presión mínima en las bombas
  time_step: Paso de tiempo
  simulated_time: Tiempo simulado
  celerity_adjustment: Ajuste de la celeridad
  settled: Estabilizado
  cavitation: Separación de columna
  vessel_emptied: Calderín vaciado
  discharged_volume: Volumen descargado
  vessel_volume: Volumen del calderín
  min_air_volume: Volumen mínimo de aire
  max_air_volume: Volumen máximo de aire
  least_water: Reserva mínima de agua
elements:
  anticipating_valve: [válvula anticipadora de onda, "válvula anticipadora de onda {tag}"]
  relief_valve: [válvula de alivio, "válvula de alivio {tag}"]
  surge_air_valve: [ventosa, "ventosa {tag}"]
  air_vessel: [calderín, "calderín {tag}"]
checks:
  vessel_water: Agua que queda en el calderín
  relief_setting: Presión de servicio frente al tarado de apertura
  low_pilot: Presión de servicio frente al piloto de baja
notes:
  column_separates: >-
    La presión baja hasta la de vapor y la columna de agua se separa, primero a {chainage} del origen. Las presiones
    máximas que siguen al cierre de las cavidades son solo una estimación.
  large_air_pocket: >-
    La bolsa de aire llega a {volume}, más que una celda del modelo, por lo que su efecto es solo indicativo. Ese aire
    debe purgarse lentamente antes de volver a arrancar.
  vessel_emptied: >-
    Se queda sin agua a los {time} y su aire pasaría a la tubería. La simulación no es válida desde ese instante,
    ni lo son las presiones que resultan de ella.
unchecked:
  not_settled:
    - Presiones extremas del transitorio
    - "No se había estabilizado al terminar la simulación, a los {time}, y pueden ser peores que las obtenidas."
  coarse_time_step:
    - Presiones extremas del transitorio
    - "El paso de tiempo fijado da {cells} celdas, y esta impulsión requiere {needed}: puede no recogerlas."
  reservoir_under_pressure:
    - Presión mínima si la entrega pierde su presión
    - "El extremo final se ha simulado como un nivel fijo, {pressure} por encima de la cota de entrega."
assumptions:
  transient.backflow: "Transitorio: retorno de agua por la salida"
  transient.flow_through: "Transitorio: paso de agua por las bombas paradas"
  transient.shutoff_torque: "Transitorio: par de la bomba a caudal nulo, sobre el de servicio"
  transient.pump_curve: "Transitorio: curva de las bombas"
  transient.speed: "Transitorio: velocidad de giro de la bomba {about}"
  transient.inertia: "Transitorio: inercia estimada de bomba y motor {about}"
  transient.stiff_stretch: "Transitorio: tramo rígido junto a las bombas, simulado también con un paso de tiempo menor"
  transient.gravity: "Transitorio: aceleración de la gravedad"
  anticipating_valve.chainage: "Válvula anticipadora: distancia al origen"
  anticipating_valve.opening_time: "Válvula anticipadora: tiempo de apertura"
  anticipating_valve.holding_time: "Válvula anticipadora: tiempo que permanece abierta"
  anticipating_valve.closing_time: "Válvula anticipadora: tiempo de cierre"
  anticipating_valve.discharge_coefficient: "Válvula anticipadora: coeficiente de descarga"
  relief_valve.chainage: "Válvula de alivio: distancia al origen"
  relief_valve.overpressure: "Válvula de alivio: sobrepresión para la apertura total"
  relief_valve.discharge_coefficient: "Válvula de alivio: coeficiente de descarga"
  surge_air_valve.discharge_coefficient: "Transitorio: coeficiente de descarga de las ventosas"
  air_vessel.chainage: "Calderín: distancia al origen"
  air_vessel.air_share: "Calderín: fracción de aire en régimen permanente"
  air_vessel.branch_diameter: "Calderín: diámetro del ramal, igual al de la tubería"
  air_vessel.loss_out: "Calderín: coeficiente de pérdida a la salida"
  air_vessel.loss_in: "Calderín: coeficiente de pérdida a la entrada"
  air_vessel.polytropic_exponent: "Calderín: exponente politrópico"
  air_vessel.water_reserve: "Calderín: reserva mínima de agua"
values:
  reservoir: depósito
  outlet: salida por orificio
  scaled_curve: la de la bomba, llevada al punto de funcionamiento
  one_point_curve: parábola con 4/3 de la altura a caudal nulo
retired:
  notes.not_settled: ""
  notes.coarse_time_step: ""
  notes.reservoir_under_pressure: ""
moved:
  transient-: transient
  table-runs-: transient
  table-grid-: transient
  table-transient-least: transient
  table-transient-pressures: table-pressures
  table-design-transient: table-pressures
  figure-valves-: transient

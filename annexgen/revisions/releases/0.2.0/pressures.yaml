- values: [pressure_class, vacuum, vessel_water]
  new_checks: [relief_setting, low_pilot]
  when: [surge, transient]
  why:
    en: water hammer is now judged in every operating case that can govern, a simulation stands behind the hand method, and a long branch has its own surge
    es: el golpe de ariete se comprueba ahora en todos los casos que pueden regir, una simulación contrasta el método simplificado y un ramal largo tiene su propia onda
- results:
    - systems.*.surge.discharge*
    - systems.*.surge.design_pressures.*
    - systems.*.transient.design_pressures.*
  values: [working_pressure]
  why:
    en: the working pressure is now the greatest of all the operating cases, and a pump's branch is taken at its own level
    es: la presión de servicio es ahora la mayor de todos los casos de funcionamiento, y el ramal de una bomba se toma a su propia cota
- results:
    - systems.*.transient.protected.*
    - systems.*.transient.devices*
    - systems.*.transient.discharge*
    - systems.*.transient.m*_pressure
  when: [transient.air_vessels, air_valves]
  why:
    en: a vessel is now sized for every operating case and for the main at rest, the pipe ahead of it has its own surge, and the air valves simulated are those that the annex adopts
    es: el calderín se dimensiona ahora para todos los casos de funcionamiento y para la impulsión en reposo, el tramo anterior a él tiene su propia onda y las ventosas que se simulan son las que adopta el anejo
- results:
    - systems.*.air_valves.valve_size
    - systems.*.air_valves.*.air_capacity
    - systems.*.air_valves.governing_case
  limits: [air_expelled, air_admitted]
  new_checks: [air_valve_inlet, air_valve_outlet]
  when: [transient.air_valves]
  why:
    en: the air valves adopted are now those on which the simulation relies
    es: las ventosas adoptadas son ahora aquellas con las que cuenta la simulación
- new_checks: [shutoff_pressure, suction_class, piece_pressure, test_pressure, collapse]
  why:
    en: the pipes are now checked against a closed valve and against collapse, and so is the class of a suction
    es: las tuberías se comprueban ahora a válvula cerrada y frente al colapso, y también la clase de la aspiración
- results:
    - systems.*.economic_diameter.*
  limits: [pressure_class, working_pressure]
  new_checks: [admissible_sizes]
  when: [fluid.temperature, fluid.density]
  why:
    en: plastics are now derated for temperature, and a class written as a head is in metres of water
    es: la presión admisible de los plásticos se reduce ahora con la temperatura, y una clase escrita como altura son metros de agua
- results:
    - systems.*.thrust_blocks.*
  values: [block_resistance]
  limits: [block_resistance]
  refusals: [No block of up to*]
  why:
    en: a thrust block now takes the greatest pressure that it can receive, on the outside diameter and with one value of g
    es: un macizo toma ahora la mayor presión que puede recibir, sobre el diámetro exterior y con un solo valor de g
- refusals: [No air vessel of up to*]
  why:
    en: a vessel must now keep water once an outlet has drained the main, which may outlast the simulation
    es: un calderín debe ahora conservar agua cuando la salida ha vaciado la impulsión, lo que puede ocurrir después del tiempo simulado
- results: [systems.*.transient.unprotected.simulated_time, systems.*.transient.unprotected.m*_pressure*]
  when: [transient.unprotected.cavitation]
  why: &cavities
    en: once the column separates, a simulation magnifies the last digits of its data, which are now rounded otherwise
    es: tras la rotura de la columna, la simulación amplifica las últimas cifras de sus datos, que ahora se redondean de otro modo
- results:
    - systems.*.transient.protected.simulated_time
    - systems.*.transient.protected.m*_pressure*
    - systems.*.transient.devices*
    - systems.*.transient.discharge*
    - systems.*.transient.m*_pressure
  when: [transient.governing.cavitation]
  why: *cavities
- results:
    - systems.*.transient.*protected.m*_pressure*
    - systems.*.transient.discharge*
    - systems.*.transient.m*_pressure
  when: [transient.stiff_stretch]
  why:
    en: a short, stiff stretch at the pumps of a long main is now simulated with a time step of its own
    es: un tramo corto y rígido junto a las bombas de una impulsión larga se simula ahora con su propio paso de tiempo

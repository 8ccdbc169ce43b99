# Flows, pressures and demands so far outside the advice that the designer must answer for them.
values:
  pipe:
    new_pipe_c: {label: {en: C of a new pipe, es: C de un tubo nuevo}, internal: true, formula: 'roughness_of(wall_substance, "new").hazen_c'}
    new_pipe_n: {label: {en: n of a new pipe, es: n de un tubo nuevo}, internal: true, formula: 'roughness_of(wall_substance, "new").manning_n'}
    new_pipe_roughness:
      label: {en: Roughness of a new pipe, es: Rugosidad de un tubo nuevo}
      unit: mm
      internal: true
      formula: roughness_of(wall_substance, "new").roughness
  project:
    top_velocity:
      label: {en: Highest velocity in the network, es: Mayor velocidad de la red}
      unit: m/s
      internal: true
      formula: max(velocity over pipes where in_use)
    top_demand_factor:
      label: {en: Greatest factor on the demands, es: Mayor coeficiente sobre las demandas}
      internal: true
      formula: max(scenarios.demand_factor)
  node:
    pressure_ceiling:
      label: {en: Pressure from which it is asked, es: Presión a partir de la cual se pide}
      unit: bar
      internal: true
      formula: 10 bar if in_town else 25 bar
  supply_area:
    peak_factor:
      label: {en: Peak hour over the mean, es: Hora punta respecto de la media}
      internal: true
      formula: peak_day_factor * peak_hour_factor

rules:
  - id: velocity-excessive
    title: {en: A velocity far above the advice, es: Velocidad muy superior a la recomendada}
    basis: secondary
    source: &velocities {en: "Molecor's manual, 2.1.2.2", es: "Manual de Molecor, 2.1.2.2"}
    for: pipe
    when: in_use
    require: >-
      velocity <= 5 m/s
      and (function == "sewer" or usual_velocity <= (1 if function == "suction" else 1.4) * min(max_velocity, 2.5 m/s))
    justify: true
    note:
      en: >-
        It is asked 40 % above the greatest velocity, and at that velocity in a suction. An emergency or a sewer may reach
        5 m/s, which the manual never exceeds.
      es: >-
        Se pide un 40 % por encima de la velocidad máxima, y a partir de ella en una aspiración. En emergencia o en
        saneamiento se admiten 5 m/s, que el manual nunca supera.
    remedy: {en: Use a larger size., es: Use un diámetro mayor.}
    examples:
      - {given: {velocity: 3.5 m/s}, expect: pass}
      - {given: {velocity: 3.51 m/s}, expect: fail}
      - {given: {velocity: 3.51 m/s}, parameters: {max_velocity: 9 m/s}, expect: fail}
      - {given: {velocity: 2.11 m/s}, parameters: {max_velocity: 1.5 m/s}, expect: fail}
      - {given: {function: suction, velocity: 2.51 m/s}, expect: fail}
      - {given: {function: sewer, velocity: 5 m/s}, expect: pass}
      - {given: {function: sewer, velocity: 5.01 m/s}, expect: fail}

  - id: sewer-silts
    title: {en: A pressure sewer too slow to clean itself, es: Saneamiento a presión demasiado lento para limpiarse}
    basis: secondary
    source: *velocities
    for: pipe
    when: in_use and function == "sewer"
    require: velocity >= 0.4 m/s
    justify: true
    note: {en: Two thirds of the least velocity advised., es: Dos tercios de la velocidad mínima recomendada.}
    remedy: {en: Use a smaller size or a larger pump., es: Use un diámetro menor o una bomba mayor.}
    examples:
      - {given: {function: sewer, velocity: 0.4 m/s}, expect: pass}
      - {given: {function: sewer, velocity: 0.399 m/s}, expect: fail}

  - id: still-water
    title: {en: A network in which the water hardly moves, es: Red en la que el agua apenas se mueve}
    basis: secondary
    source: *velocities
    when: not hydraulics.is_building
    require: top_velocity >= 0.1 m/s
    justify: true
    note:
      en: A sixth of the least velocity advised. With no flow there are no losses, so the pressures prove nothing.
      es: La sexta parte de la velocidad mínima recomendada. Sin caudal no hay pérdidas, y las presiones no justifican nada.
    remedy:
      en: Check the demands, the bores and their units.
      es: Revise las demandas, los diámetros y sus unidades.
    examples:
      - {with: {pipes: [{id: P, velocity: 0.1 m/s}]}, expect: pass}
      - {with: {pipes: [{id: P, velocity: 0.099 m/s}]}, expect: fail}

  - id: smoother-than-new
    title: {en: A pipe stated far smoother than a new one, es: Tubo declarado mucho más liso que uno nuevo}
    basis: secondary
    source: {en: The table of roughness by material, es: La tabla de rugosidad por material}
    for: pipe
    when: is_main
    require: >-
      given(hazen_c) <= min(first(new_pipe_c + 20, 155), 155) if hydraulics.friction == "hazen-williams"
      else given(manning_n) >= 0.75 * new_pipe_n if hydraulics.friction == "manning"
      else first(family == "thermoplastic", false) or given(roughness) >= first(new_pipe_roughness / 10, 0.001 mm)
    justify: true
    show: [material]
    remedy: {en: Use the figure of a pipe in service., es: Use el valor de un tubo en servicio.}
    examples:
      - {given: &steel {material: steel, hydraulics.friction: hazen-williams, hazen_c: 140}, expect: pass}
      - {given: {<<: *steel, hazen_c: 140.1}, expect: fail}
      - {given: {material: steel, hydraulics.friction: manning, manning_n: 0.006}, expect: pass}
      - {given: {material: steel, hydraulics.friction: manning, manning_n: 0.00599}, expect: fail}
      - {given: {material: steel, roughness: 0.003 mm}, expect: pass}
      - {given: {material: steel, roughness: 0.00299 mm}, expect: fail}
      - {given: {roughness: 0.001 mm}, expect: pass}
      - {given: {roughness: 0.00099 mm}, expect: fail}
      - {given: {hydraulics.friction: hazen-williams, hazen_c: 155}, expect: pass}
      - {given: {<<: *steel, material: pvc-o, hazen_c: 156}, expect: fail}

  - id: town-pressure-low
    title: {en: A town served at under 10 m of pressure, es: Núcleo servido con menos de 10 m de presión}
    basis: secondary
    source: {en: "CTE DB HS 4, 2.1.3, asks for 100 kPa at each tap", es: "El CTE DB HS 4, 2.1.3, pide 100 kPa en cada grifo"}
    for: node
    when: min_pressure < 10 mca and on_main and delivers and in_town and not known(required_pressure)
    require: delivery_pressure >= 10 mca
    justify: true
    remedy: {en: Set min_pressure to the utility's figure., es: Ponga en min_pressure la cifra de la compañía.}
    examples:
      - given: {demand: 1 l/s, delivery_pressure: 10 mca}
        with: &street {pipes: [{id: P, from: A, to: it, function: distribution}]}
        parameters: &lax {min_pressure: 9.99 mca}
        expect: pass
      - {given: &weak {demand: 1 l/s, delivery_pressure: 9.99 mca}, with: *street, parameters: *lax, expect: fail}
      - {given: *weak, with: *street, parameters: {min_pressure: 10 mca}, expect: not_applicable}

  - id: pressure-excessive
    title: {en: A very high pressure at a point of delivery, es: Presión muy alta en un punto de consumo}
    basis: secondary
    source: {en: "Twice the 500 kPa that CTE DB HS 4, 2.1.3, allows at a tap", es: "El doble de los 500 kPa que el CTE DB HS 4, 2.1.3, admite en un grifo"}
    for: node
    when: not known(max_pressure) and on_main and delivers
    require: pressure_max <= pressure_ceiling and static_pressure <= pressure_ceiling
    justify: true
    note:
      en: It is asked only until max_pressure is set. Outside a town's network the figure is 25 bar.
      es: Solo se pide mientras no se fije max_pressure. Fuera de una red urbana la cifra es 25 bar.
    remedy:
      en: Check the elevations, set max_pressure, or fit a reducing valve.
      es: Revise las cotas, fije max_pressure o instale una válvula reductora.
    examples:
      - {given: &high {demand: 1 l/s, pressure_max: 10 bar, static_pressure: 10 bar}, with: *street, expect: pass}
      - {given: {<<: *high, pressure_max: 10.1 bar}, with: *street, expect: fail}
      - {given: {<<: *high, static_pressure: 10.1 bar}, with: *street, expect: fail}
      - {given: {<<: *high, static_pressure: 25 bar}, expect: pass}

  - id: negative-demand
    title: {en: A demand that feeds the network, es: Demanda que alimenta la red}
    basis: secondary
    source: &input {en: A check of the model, es: Una comprobación del modelo}
    for: node
    when: on_main
    require: inflow <= 0 l/s
    justify: true
    note:
      en: A negative demand or factor puts water in at any pressure. It may be a well, or a wrong sign.
      es: Una demanda o un factor negativos meten agua a cualquier presión. Puede ser un pozo o un signo equivocado.
    remedy: {en: Correct the sign., es: Corrija el signo.}
    examples:
      - {given: {demand: 0 l/s}, expect: pass}
      - {given: {demand: -0.01 l/s}, expect: fail}

  - id: scenarios-scaled-down
    title: {en: No scenario draws the whole demand, es: Ninguna hipótesis consume toda la demanda}
    basis: secondary
    source: *input
    when: count(scenarios) > 0 and any(known(demand) and demand != 0 l/s over nodes)
    require: top_demand_factor >= 1
    justify: true
    remedy: {en: Add a scenario for the peak hour., es: Añada una hipótesis para la hora punta.}
    examples:
      - {with: {nodes: &users [{id: A, demand: 1 l/s}], scenarios: [{id: S, demand_factor: 1}]}, expect: pass}
      - {with: {nodes: *users, scenarios: [{id: S, demand_factor: 0.99}]}, expect: fail}
      - {with: {nodes: *users}, expect: not_applicable}

  - id: design-flow-short
    title: {en: A design flow well short of the forecast, es: Caudal de diseño muy inferior a la previsión}
    basis: secondary
    source: &forecast {en: "Saint-Gobain PAM's guide, 1.1", es: "Guía de Saint-Gobain PAM, 1.1"}
    for: supply_area
    require: design_flow >= 0.9 * (peak_flow + first(fire_flow, 0 l/s))
    justify: true
    show: [peak_flow, fire_flow]
    remedy:
      en: Raise the demands of the model. A main that only fills a tank may carry less.
      es: Aumente las demandas del modelo. La conducción que solo llena un depósito puede llevar menos.
    examples:
      - {given: {peak_flow: 30 l/s, fire_flow: 20 l/s, design_flow: 45 l/s}, expect: pass}
      - {given: {peak_flow: 50 l/s, design_flow: 44.9 l/s}, expect: fail}

  - id: source-short
    title: {en: A source that does not meet the peak day, es: Recurso que no cubre el día punta}
    basis: secondary
    source: *forecast
    for: supply_area
    when: known(source_yield)
    require: source_yield >= peak_day_demand
    justify: true
    remedy:
      en: Add a source, or name the storage that covers the shortfall.
      es: Añada otra captación o indique la regulación que cubre el déficit.
    examples:
      - {given: {source_yield: 900 m3/day, peak_day_demand: 900 m3/day}, expect: pass}
      - {given: {source_yield: 899 m3/day, peak_day_demand: 900 m3/day}, expect: fail}

  - id: forecast-low
    title: {en: A forecast with too little water or no peak, es: Previsión con dotación insuficiente o sin punta}
    basis: secondary
    source: *forecast
    for: supply_area
    require: per_capita >= 100 l/day and peak_factor >= 1.5
    justify: true
    note:
      en: Homes alone use 136 l a day for each person in Spain.
      es: Solo el consumo doméstico es de 136 l por habitante y día en España.
    remedy: {en: Use the utility's figures., es: Use las cifras de la compañía.}
    examples:
      - {given: &frugal {per_capita: 100 l/day, peak_day_factor: 1, peak_hour_factor: 1.5}, expect: pass}
      - {given: {<<: *frugal, per_capita: 99 l/day}, expect: fail}
      - {given: {<<: *frugal, peak_hour_factor: 1.49}, expect: fail}

  - id: tank-short
    title: {en: A tank that will not last its time, es: Depósito que no aguantará su tiempo de regulación}
    basis: secondary
    source: &molecor {en: "Molecor's manual, 2.1.2.4.2", es: "Manual de Molecor, 2.1.2.4.2"}
    for: tank
    when: service == "main" if known(service) else known(node)
    require: volume >= required_volume * (1 if known(given(storage_time)) else 0.5) and volume >= fire_reserve
    justify: true
    note:
      en: A storage time that the project states binds. Otherwise it is asked under half the volume needed.
      es: El tiempo de regulación que fija el proyecto obliga. Si no lo fija, se pide con menos de la mitad del volumen necesario.
    remedy: {en: Build a larger tank., es: Construya un depósito mayor.}
    examples:
      - {given: {service: main, volume: 50 m3, required_volume: 100 m3, fire_reserve: 50 m3}, expect: pass}
      - {given: {service: main, volume: 49.9 m3, required_volume: 100 m3}, expect: fail}
      - {given: {service: main, volume: 49.9 m3, fire_reserve: 50 m3}, expect: fail}
      - {given: {service: main, volume: 359 m3, peak_outflow: 10 l/s, storage_time: 10 h}, expect: fail}

  - id: tank-too-large
    title: {en: A tank that holds over a month's water, es: Depósito con agua para más de un mes}
    basis: secondary
    source: *input
    for: tank
    when: (service == "main" if known(service) else known(node)) and known(peak_outflow) and peak_outflow > 0 l/s
    require: volume <= peak_outflow * 30 day + first(fire_reserve, 0 m3)
    justify: true
    note:
      en: Litres written as cubic metres would hide a tank that is too small.
      es: Unos litros escritos como metros cúbicos ocultarían un depósito insuficiente.
    remedy: {en: Check the volume and its unit., es: Revise el volumen y su unidad.}
    examples:
      - {given: {service: main, volume: 2592 m3, peak_outflow: 1 l/s}, expect: pass}
      - {given: {service: main, volume: 2593 m3, peak_outflow: 1 l/s}, expect: fail}
      - {given: {service: main, volume: 2692 m3, peak_outflow: 1 l/s, fire_reserve: 100 m3}, expect: pass}
      - {given: {service: main, volume: 2593 m3, peak_outflow: 0 l/s}, expect: not_applicable}
      - {given: {service: main, volume: 2593 m3, peak_outflow: 0.001 l/s}, expect: fail}

  - id: large-town-branched
    title: {en: A large town with no loop, es: Población grande sin ninguna malla}
    basis: secondary
    source: *molecor
    when: (count(supply_areas) > 0 or known(people_served)) and has_town and hydraulics.loops == 0
    require: (sum(supply_areas.population) if count(supply_areas) > 0 else people_served) <= 5000
    justify: true
    note: {en: Five times the manual's figure., es: Cinco veces la cifra del manual.}
    remedy:
      en: Close loops, so that one burst does not cut off the town.
      es: Cierre mallas, para que una sola rotura no deje sin agua a la población.
    examples:
      - with: &branched {pipes: [{id: P, from: A, to: B, function: distribution}]}
        parameters: {people_served: "5000"}
        expect: pass
      - {with: *branched, parameters: {people_served: "5001"}, expect: fail}
      - {with: {pipes: [{id: P, from: A, to: B, function: distribution}], supply_areas: [{id: T, population: 5001}]}, expect: fail}
      - {with: *branched, expect: not_applicable}

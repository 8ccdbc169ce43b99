rules:
  - id: fixture-flow
    title: {en: Least flow of each fixture, es: Caudal instantáneo mínimo de cada aparato}
    clause: "2.1.3, tabla 2.1"
    basis: official
    for: fixture
    when: type != "other"
    require: >-
      (cold_flow >= hs4_fixtures(type).cold_flow or not exists(cold_node))
      and (hot_flow >= hs4_fixtures(type).hot_flow or not exists(hot_node))
    show: [type]
    note:
      en: A fixture that states no flow is designed for that of the table.
      es: El aparato que no declara caudal se calcula con el de la tabla.
    remedy: {en: Design for the flow of the table or more., es: Calcule con el caudal de la tabla o uno mayor.}
    examples:
      - {given: {type: shower, cold_node: A, hot_node: B, cold_flow: 0.2 l/s, hot_flow: 0.1 l/s}, expect: pass}
      - {given: {type: shower, cold_node: A, cold_flow: 0.199 l/s}, expect: fail}
      - {given: {type: shower, hot_node: B, hot_flow: 0.099 l/s}, expect: fail}

  - id: pressure-min
    title: {en: Least pressure at outlets, es: Presión mínima en los puntos de consumo}
    clause: "2.1.3.2"
    basis: official
    for: fixture
    if_absent: unknown
    require: pressure_min >= (150 kPa if type == "wc-flush-valve" else 100 kPa)
    vary: [pipe.size]
    remedy:
      en: Widen the pipes that lead to it, or raise the pressure with a booster set.
      es: Aumente el diámetro de los tramos que lo alimentan o eleve la presión con un grupo.
    examples:
      - {given: {type: shower, pressure_min: 100 kPa}, expect: pass}
      - {given: {type: shower, pressure_min: 99 kPa}, expect: fail}
      - {given: {type: wc-flush-valve, pressure_min: 150 kPa}, expect: pass}
      - {given: {type: wc-flush-valve, pressure_min: 149 kPa}, expect: fail}

  - id: heater-pressure
    title: {en: Least pressure at water heaters, es: Presión mínima en los calentadores}
    clause: "2.1.3.2"
    basis: official
    for: heater
    require: from.pressure_min >= 150 kPa
    vary: [pipe.size]
    remedy:
      en: Widen the pipes that lead to it, or raise the pressure with a booster set.
      es: Aumente el diámetro de los tramos que lo alimentan o eleve la presión con un grupo.
    examples:
      - {given: {from.supply_pressure: 150 kPa, to.elevation: 0 m}, expect: pass}
      - {given: {from.supply_pressure: 149 kPa, to.elevation: 0 m}, expect: fail}

  - id: pressure-max
    title: {en: Greatest pressure at outlets, es: Presión máxima en los puntos de consumo}
    clause: "2.1.3.3"
    basis: official
    for: fixture
    if_absent: unknown
    require: static_pressure <= 500 kPa
    remedy:
      en: Fit a pressure-reducing valve upstream, or split the building into pressure zones.
      es: Instale una válvula reductora aguas arriba o divida el edificio en zonas de presión.
    examples:
      - {given: {static_pressure: 500 kPa}, expect: pass}
      - {given: {static_pressure: 501 kPa}, expect: fail}

  - id: heater-pressure-max
    title: {en: Greatest pressure at a dwelling's heater, es: Presión máxima en el calentador de una vivienda}
    clause: "2.1.3.3, 3.2.1.3 d"
    basis: official
    for: heater
    when: building.has_own_heaters
    require: from.static_pressure <= 500 kPa
    remedy: {en: Fit a pressure-reducing valve upstream., es: Instale una válvula reductora aguas arriba.}
    examples:
      - {given: {building.use: house, from.supply_pressure: 500 kPa, to.elevation: 0 m}, expect: pass}
      - {given: {building.use: house, from.supply_pressure: 501 kPa, to.elevation: 0 m}, expect: fail}

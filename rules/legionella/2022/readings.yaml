values:
  reading:
    hot_place:
      internal: true
      formula: (known(temperature) or is_blank) and service == "hot" and point_type not in ["preheat", "mixed"]
    tank_limit:
      label: {en: Least temperature of the tank, es: Temperatura mínima del acumulador}
      formula: >-
        70 degC if known(point) and exists(point.tank) and point.tank.tank_in_tank and not building.in_transition
        else 60 degC

rules:
  - id: logged-temperature
    clause: "Anexo IV B.2"
    when: hot_place or known(tank_temperature) or known(return_temperature) or known(hot_temperature)
    require: >-
      (temperature >= (tank_limit if point_type == "tank"
      else 60 degC if point_type == "heater" and not building.has_hot_tank else 50 degC) if hot_place else true)
      and (tank_temperature >= tank_limit if known(tank_temperature) else true)
      and (return_temperature >= 50 degC if known(return_temperature) else true)
      and (hot_temperature >= 50 degC if known(hot_temperature) else true)
    note:
      en: Table 1 of annex III says above 60 and 50 °C, and annex IV not below them. Readings follow annex IV.
      es: La tabla 1 del anexo III dice más de 60 y 50 °C, y el anexo IV, no menos. Las lecturas siguen el anexo IV.
    examples:
      - {given: {point_type: tank, service: hot, temperature: 60 degC}, expect: pass}
      - {given: {point_type: tank, service: hot, temperature: 59.9 degC}, expect: fail}
      - {given: {point_type: tank, service: hot}, expect: unknown}
      - given: {point: T, point_type: tank, service: hot, temperature: 69.9 degC}
        with: {tanks: [{id: T, service: hot, type: tank-in-tank}]}
        expect: fail
      - {given: {point_type: return, temperature: 50 degC}, expect: pass}
      - {given: {point_type: outlet, service: hot, temperature: 49.9 degC}, expect: fail}
      - {given: {point_type: heater, temperature: 59.9 degC, building.has_hot_tank: false}, expect: fail}
      - {given: {point_type: mixed, temperature: 38 degC}, expect: not_applicable}
      - {given: &row {tank_temperature: 60 degC, return_temperature: 50 degC, hot_temperature: 50 degC}, expect: pass}
      - {given: {<<: *row, tank_temperature: 59.9 degC}, expect: fail}
      - {given: {<<: *row, return_temperature: 49.9 degC}, expect: fail}
      - {given: {<<: *row, hot_temperature: 49.9 degC}, expect: fail}

  - {id: logged-cold-temperature, clause: "Anexo IV B.3"}

  - id: logged-settling-time
    title: {en: The hot water steadies within a minute, es: El agua caliente se estabiliza antes de un minuto}
    clause: "Anexo IV B.2"
    basis: official
    for: reading
    when: known(settling_time) and (known(hot_temperature) or service == "hot")
    require: settling_time < 1 min
    show: [date, point]
    remedy:
      en: Check the return and its balancing on that branch.
      es: Revise el retorno y su equilibrado en ese ramal.
    examples:
      - {given: {service: hot, settling_time: 59 s}, expect: pass}
      - {given: {service: hot, settling_time: 60 s}, expect: fail}

  - id: logged-chlorine
    clause: "Anexo IV B.3"
    level: recommended
    source: &drinking {en: "RD 3/2023, annex I, table 3", es: "RD 3/2023, anexo I, tabla 3"}
    when: (known(chlorine) or known(combined_chlorine)) and first(service, "cold") == "cold"
    note:
      en: This decree asks for a daily check but gives no level. The drinking-water decree recommends this one.
      es: Este real decreto pide un control diario, sin fijar un nivel. El de agua de consumo recomienda este.

  - {id: logged-chlorine-max, clause: "Anexo IV B.3", source: *drinking}

  - id: logged-ph
    title: {en: Logged pH, es: pH registrado}
    for: reading
    <<: &ph
      <<: &table {clause: "Anexo III, tabla 1", basis: official, show: [date, point]}
      when: known(ph) and logbook.ph_dependent
      require: 6.5 <= ph <= 9.5
      source: {en: "RD 140/2003, annex I, part C", es: "RD 140/2003, anexo I, parte C"}
      remedy:
        en: Adjust the pH control or ask the supplier.
        es: Ajuste la regulación del pH o consulte al suministrador.
      examples:
        - {given: {ph: 6.5}, expect: pass}
        - {given: {ph: 6.49}, expect: fail}
        - {given: {ph: 9.5}, expect: pass}
        - {given: {ph: 9.51}, expect: fail}

  - {id: sample-ph, title: {en: pH of samples, es: pH de las muestras}, for: sample, <<: *ph}

  - id: sample-temperature
    title: {en: A sample from a hot tank or a return that was not hot, es: Muestra de un acumulador o un retorno que no estaba caliente}
    clause: "Anexo IV B.2"
    basis: official
    for: sample
    when: known(temperature) and first(point_type == "return" or point_type == "tank" and service == "hot", false)
    require: temperature >= 50 degC
    justify: true
    show: [date, point]
    note:
      en: It only asks, since a sample may be drawn from a tank's cooler bottom, or be measured later.
      es: Solo se pregunta, pues la muestra puede proceder del fondo del depósito, más frío, o haberse medido después.
    remedy:
      en: Compare it with that day's readings, and check the heating and the return.
      es: Compárela con las lecturas de ese día y revise el calentamiento y el retorno.
    examples:
      - {given: {point_type: tank, service: hot, temperature: 50 degC}, expect: pass}
      - {given: {point_type: tank, service: hot, temperature: 49.9 degC}, expect: fail}
      - {given: {point_type: return, temperature: 49.9 degC}, expect: fail}
      - {given: {point_type: tank, service: cold, temperature: 15 degC}, expect: not_applicable}

  - id: logged-turbidity
    title: {en: Logged turbidity, es: Turbidez registrada}
    for: reading
    <<: &turbidity
      <<: *table
      when: known(turbidity)
      require: turbidity < 4 NTU
      remedy:
        en: Purge the tanks and clean the inlet filter.
        es: Purgue los depósitos y limpie el filtro de entrada.
      examples:
        - {given: {turbidity: 3.99 NTU}, expect: pass}
        - {given: {turbidity: 4 NTU}, expect: fail}

  - {id: sample-turbidity, title: {en: Turbidity of samples, es: Turbidez de las muestras}, for: sample, <<: *turbidity}

  - id: sample-iron
    title: {en: Total iron, es: Hierro total}
    for: sample
    <<: *table
    when: known(iron)
    require: iron <= 0.2 mg/l
    remedy: {en: Look for corrosion in tanks and steel pipes., es: Busque corrosión en depósitos y tuberías de acero.}
    examples:
      - {given: {iron: 0.2 mg/l}, expect: pass}
      - {given: {iron: 0.201 mg/l}, expect: fail}

  - id: sample-aerobic-count
    title: {en: Colony count, es: Recuento de aerobios}
    level: recommended
    source: *drinking
    for: sample
    <<: *table
    when: known(aerobic_count)
    require: aerobic_count <= 100 CFU/ml
    note:
      en: The decree refers to RD 140/2003, which set no figure for networks. This is the one of its successor.
      es: El real decreto remite al RD 140/2003, que no daba una cifra para la red. Esta es la de su sucesor.
    remedy: {en: Review the treatment programme., es: Revise el programa de tratamiento.}
    examples:
      - {given: {aerobic_count: 100 CFU/ml}, expect: pass}
      - {given: {aerobic_count: 101 CFU/ml}, expect: fail}

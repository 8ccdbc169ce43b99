# Designs that no clause names and that can hardly give what table 2.1 asks. The figures are ours, so each only asks.
rules:
  - id: stated-need
    title: {en: A node with less pressure than its outlet is said to need, es: Nudo con menos presión que la indicada para su toma}
    basis: secondary
    source: {en: The project's own figure, es: La cifra del propio proyecto}
    for: node
    when: known(required_pressure) and hydraulics.is_building
    require: pressure_min >= required_pressure
    justify: true
    remedy:
      en: Widen the pipes that lead to it, or raise the pressure with a booster set.
      es: Aumente el diámetro de los tramos que lo alimentan o eleve la presión con un grupo.
    examples:
      - {given: &needy {hydraulics.solver: building, required_pressure: 300 kPa, pressure_min: 300 kPa}, expect: pass}
      - {given: {<<: *needy, pressure_min: 299 kPa}, expect: fail}
      - {given: {hydraulics.solver: building, pressure_min: 100 kPa}, expect: not_applicable}

  - id: cold-tap-on-hot
    title: {en: A cold tap on the hot-water network, es: Toma de agua fría en la red de ACS}
    basis: secondary
    source: &model {en: A check of the model, es: Una comprobación del modelo}
    for: fixture
    when: hydraulics.is_building and known(given(cold_node))
    require: not cold_node.is_fed_hot
    justify: true
    remedy:
      en: Join it to a node of the cold-water network.
      es: Únala a un nudo de la red de agua fría.
    examples:
      - given: {type: wc-cistern, cold_node: A}
        with: &both
          pipes: [{id: P, from: S, to: A, service: cold}, {id: Q, from: H, to: B, service: hot}]
          heaters: [{id: T, from: A, to: H}]
        expect: pass
      - {given: {type: wc-cistern, cold_node: B}, with: *both, expect: fail}

  - id: heater-too-weak
    title: {en: A heater with no store that cannot serve one tap, es: Calentador sin acumulación que no da para un grifo}
    basis: secondary
    source: *model
    for: heater
    when: known(power) and known(one_tap_power) and not first(has_store, true)
    require: power >= one_tap_power
    justify: true
    remedy:
      en: List its store under the tanks, or use a larger heater.
      es: Incluya su acumulador entre los depósitos o use un calentador mayor.
    examples:
      # 0.1 l/s × 25 K × 1.16 Wh/(l·K) is 10.44 kW.
      - given: &instant {from: S, to: H, power: 10.44 kW}
        with: &shower {fixtures: [{id: F, type: shower, cold_node: S, hot_node: H}]}
        expect: pass
      - {given: {<<: *instant, power: 10.43 kW}, with: *shower, expect: fail}
      - {given: {<<: *instant, power: 1 kW, has_store: true}, with: *shower, expect: not_applicable}

  - id: store-never-hot
    title: {en: A store that takes over a day to heat, es: Acumulación que tarda más de un día en calentarse}
    basis: secondary
    source: *model
    for: building
    when: known(reheat_time) and not has_own_heaters
    require: reheat_time <= 24 h
    justify: true
    remedy: {en: Check the power and the volume., es: Revise la potencia y el volumen.}
    examples:
      - {given: {reheat_time: 24 h}, expect: pass}
      - {given: {reheat_time: 24.1 h}, expect: fail}

  - id: return-unpumped
    title: {en: A return with no pump, es: Retorno sin bomba}
    basis: secondary
    source: *model
    for: building
    when: known(return_pumps) and has_return and not has_large_loop
    require: return_pumps >= 1
    justify: true
    note:
      en: The temperatures are worked out for water that a pump keeps moving.
      es: Las temperaturas se calculan con el agua en movimiento por una bomba.
    remedy: {en: Fit a return pump., es: Instale una bomba de recirculación.}
    examples:
      - {given: {use: house, return_pumps: 1}, with: &loop {pipes: [{id: R, service: return}]}, expect: pass}
      - {given: {use: house, return_pumps: 0}, with: *loop, expect: fail}

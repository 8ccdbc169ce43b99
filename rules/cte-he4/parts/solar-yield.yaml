rules:
  - id: solar-yield
    title: {en: A solar yield far above what the collectors give, es: Producción solar muy superior a la que dan los captadores}
    basis: secondary
    source: {en: A check of the model, es: Una comprobación del modelo}
    for: building
    when: first(he4_applies, false) and known(solar_area)
    require: sum(first(given(solar_energy), 0 kWh) over months) <= 1500 kWh/m2 * solar_area
    justify: true
    note: {en: The figure is ours., es: La cifra es nuestra.}
    remedy:
      en: Check the monthly yields, their unit and the number of collectors.
      es: Revise las producciones mensuales, su unidad y el número de captadores.
    examples:
      - given: {he4_applies: true, solar_area: 8 m2}
        with: &sunny {defaults: {month: {solar_energy: 1000 kWh}}}
        expect: pass
      - {given: {he4_applies: true, solar_area: 7.99 m2}, with: *sunny, expect: fail}

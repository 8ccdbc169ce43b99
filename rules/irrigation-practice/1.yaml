normcheck: 1
id: irrigation-practice
edition: "1"
title: {en: Good practice for irrigation networks, es: Buena práctica en redes de riego}
extends: mains-practice
drop:
  [looped, people_served, branch-length, feeder-connections, network-size, design-flow, source-yield, demand-basis,
   large-town-branched, design-flow-short, source-short, forecast-low, town-pressure-low, demand-too-small,
   pumping-short, tank-too-large]

parameters:
  lateral_variation:
    value: 20 %
    label: {en: Variation of pressure allowed along a lateral, es: Variación de presión admisible en un lateral}
    source: {en: A customary figure that was not checked, es: Una cifra usual que no se ha contrastado}

values:
  project:
    town_pipes:
      label: {en: Pipes taken as a town's, es: Tramos que se toman como urbanos}
      formula: count(pipes where is_main and function == "distribution")
  pipe:
    pressure_variation:
      label: {en: Variation of pressure along it, es: Variación de presión a lo largo del lateral}
      unit: "%"
      # On falling ground the pressure is lowest part-way along, so the fall is not set against the friction.
      formula: >-
        max(head_loss + max(climb, 0 mca), -climb)
        / max(min(from.delivery_pressure, to.delivery_pressure), 0.01 mca)
    climb:
      label: {en: Rise towards its end, es: Desnivel hacia su extremo}
      unit: mca
      formula: (2 * far_end.elevation - from.elevation - to.elevation) * 1 mca/m

rules:
  - id: function-stated
    title: {en: The pipes are marked as irrigation pipes, es: Los tramos están marcados como de riego}
    source: {en: "Molecor's manual, 1.5.3", es: "Manual de Molecor, 1.5.3"}
    level: recommended
    basis: secondary
    when: any(is_main over pipes)
    require: town_pipes <= 0
    note:
      en: Slopes, air valves and washouts are not checked on pipes that are taken as a town's.
      es: En los tramos que se toman como urbanos no se comprueban pendientes, ventosas ni desagües.
    remedy:
      en: "Give them 'function: irrigation', for example under 'defaults'."
      es: "Indique 'function: irrigation', por ejemplo en 'defaults'."
    examples:
      - {with: {pipes: [{id: P, function: irrigation}]}, expect: pass}
      - {with: {pipes: [{id: P, function: distribution}]}, expect: fail}

  - id: lateral-uniformity
    title: {en: Even pressure along a lateral, es: Presión uniforme a lo largo de un lateral}
    level: recommended
    basis: unverified
    source: {en: Customary practice, es: Práctica usual}
    for: pipe
    when: known(emitters) and function == "lateral"
    require: pressure_variation <= lateral_variation
    note:
      en: Relative to the lower of its two end pressures. It does not apply to pressure-compensating emitters.
      es: Respecto de la menor presión de sus dos extremos. No rige con emisores autocompensantes.
    vary: [size]
    remedy:
      en: Widen or shorten the lateral, or use pressure-compensating emitters and waive this.
      es: Aumente el diámetro o acorte el lateral, o use emisores autocompensantes y dispense esta regla.
    examples:
      - {given: {emitters: 10, pressure_variation: 20 %}, expect: pass}
      - {given: {emitters: 10, pressure_variation: 20.1 %}, expect: fail}

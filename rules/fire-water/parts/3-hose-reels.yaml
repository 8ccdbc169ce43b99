kinds:
  hose_reel:
    fields:
      hose_length: {unit: m, label: {en: Length of the hose, es: Longitud de la manguera}, above: 0 m, plausible: [5 m, 60 m]}
      height:
        unit: m
        label: {en: Height of its nozzle and valve above the floor, es: Altura de la boquilla y la válvula sobre el suelo}
        aliases: [altura]
        min: 0 m
        plausible: [0.3 m, 3 m]
      spacing:
        unit: m
        label: {en: Travel to the nearest hose reel, es: Recorrido hasta la BIE más cercana}
        aliases: [separación]
        min: 0 m
        plausible: [0 m, 300 m]
      travel_distance:
        unit: m
        label: {en: Longest travel to it, es: Mayor recorrido hasta ella}
        min: 0 m
        plausible: [1 m, 300 m]
  building:
    fields:
      reel_reserve:
        unit: m3
        label: {en: Water stored for the hose reels, es: Reserva de agua para las BIE}
        min: 0 m3
        plausible: [0.5 m3, 5000 m3]
      reel_test_pressure:
        unit: kPa
        label: {en: Test pressure of the hose reels, es: Presión de prueba de la red de BIE}
        min: 0 kPa
        plausible: [2 bar, 300 bar]

values:
  hose_reel:
    is_high_pressure:
      label: {en: It is a high-pressure reel, es: Es una BIE de alta presión}
      unit: boolean
      internal: true
      formula: size <= 12 mm
    longest_hose:
      label: {en: Longest hose allowed, es: Longitud máxima de manguera}
      unit: m
      internal: true
      formula: 20 m if size == 45 mm else 30 m
    reach:
      label: {en: Reach, es: Radio de acción}
      unit: m
      formula: hose_length + 5 m
  building:
    least_reel_pressure:
      label: {en: Pressure at the worst hose reel, es: Presión en la BIE más desfavorable}
      unit: kPa
      internal: true
      formula: min(hose_reels.pressure)
    reel_water:
      label: {en: Water that the two worst hose reels pass in an hour, es: Agua que descargan en una hora las dos BIE más desfavorables}
      unit: m3
      symbol: V
      formula: 1 h * max(pair_flow over hose_reels where pressure <= building.least_reel_pressure)
    reel_service_pressure:
      label: {en: Highest service pressure of the hose reels, es: Presión máxima de servicio de las BIE}
      unit: kPa
      formula: max(node.static_pressure over hose_reels)

rules:
  - id: reel-size
    title: {en: Hoses are of 25 or 45 mm, es: Las mangueras son de 25 o de 45 mm}
    clause: RIPCI I.1.5.2
    basis: official
    for: hose_reel
    when: not is_high_pressure
    require: size == 25 mm or size == 45 mm
    note:
      en: A hose of up to 12 mm is taken as that of a high-pressure reel.
      es: Una manguera de hasta 12 mm se toma como de una BIE de alta presión.
    remedy: {en: Give the bore of the hose and not that of its pipe., es: Indique el diámetro de la manguera y no el de su tubería.}
    examples:
      - {given: {size: 25 mm}, expect: pass}
      - {given: {size: 45 mm}, expect: pass}
      - {given: {size: 12.1 mm}, expect: fail}
      - {given: {size: 12 mm}, expect: not_applicable}

  - id: reel-k-factor
    title: {en: K factor of a hose reel, es: Factor K de la BIE}
    clause: RIPCI I.1.5.2
    basis: official
    for: hose_reel
    when: not is_high_pressure
    require: k_factor >= (42 if size <= 25 mm else 85)
    remedy: {en: Choose another hose reel., es: Elija otra BIE.}
    examples:
      - {given: {size: 25 mm, k_factor: 42}, expect: pass}
      - {given: {size: 25 mm, k_factor: 41.9}, expect: fail}
      - {given: {size: 25.2 mm, k_factor: 42}, expect: fail}
      - {given: {size: 45 mm, k_factor: 85}, expect: pass}
      - {given: {size: 45 mm, k_factor: 84.9}, expect: fail}

  - id: reel-high-pressure
    title: {en: Pressure at a high-pressure reel, es: Presión en la BIE de alta presión}
    clause: RIPCI I.1.5.4
    basis: official
    for: hose_reel
    when: is_high_pressure
    require: pressure >= 3450 kPa
    note:
      en: The limit is at the nozzle, so list the hose as a pipe and give the nozzle's K.
      es: El límite se refiere a la boquilla, así que indique la manguera como un tramo y dé el K de la boquilla.
    remedy: {en: Raise the supply pressure., es: Suba la presión de suministro.}
    examples:
      - {given: {size: 12 mm, pressure: 3450 kPa}, expect: pass}
      - {given: {size: 12 mm, pressure: 3440 kPa}, expect: fail}

  - id: reel-hose
    title: {en: Length of the hose, es: Longitud de la manguera}
    clause: RIPCI I.1.5.3
    basis: official
    for: hose_reel
    when: known(hose_length)
    require: hose_length <= longest_hose
    remedy: {en: Use a shorter hose and more reels., es: Use una manguera más corta y más BIE.}
    examples:
      - {given: {size: 25 mm, hose_length: 30 m}, expect: pass}
      - {given: {size: 25 mm, hose_length: 30.1 m}, expect: fail}
      - {given: {size: 45 mm, hose_length: 20 m}, expect: pass}
      - {given: {size: 45 mm, hose_length: 20.1 m}, expect: fail}

  - id: reel-reach
    title: {en: A hose reel reaches all that it protects, es: La BIE alcanza toda la zona que protege}
    clause: RIPCI I.1.5.3
    basis: official
    for: hose_reel
    when: known(travel_distance)
    require: travel_distance <= reach
    remedy: &add_one {en: Add a hose reel., es: Añada una BIE.}
    examples:
      - {given: {hose_length: 20 m, travel_distance: 25 m}, expect: pass}
      - {given: {hose_length: 20 m, travel_distance: 25.05 m}, expect: fail}

  - id: reel-spacing
    title: {en: Distance between hose reels, es: Separación entre BIE}
    clause: RIPCI I.1.5.3
    basis: official
    for: hose_reel
    when: known(spacing)
    require: spacing <= (2 * reach if is_high_pressure else 50 m)
    remedy: *add_one
    examples:
      - {given: {size: 25 mm, spacing: 50 m}, expect: pass}
      - {given: {size: 25 mm, spacing: 50.1 m}, expect: fail}
      - {given: {size: 12 mm, hose_length: 30 m, spacing: 70 m}, expect: pass}
      - {given: {size: 12 mm, hose_length: 30 m, spacing: 70.1 m}, expect: fail}

  - id: reel-height
    title: {en: Height of the nozzle and valve, es: Altura de la boquilla y la válvula}
    clause: RIPCI I.1.5.3
    basis: official
    for: hose_reel
    when: known(height)
    require: height <= 1.5 m
    remedy: {en: Lower the hose reel., es: Baje la BIE.}
    examples:
      - {given: {height: 1.5 m}, expect: pass}
      - {given: {height: 1.51 m}, expect: fail}

  - id: reel-reserve
    title: {en: Water for the two worst hose reels for an hour, es: Reserva para las dos BIE más desfavorables durante una hora}
    clause: RIPCI I.1.5.4
    basis: official
    for: building
    when: count(hose_reels) > 0 and known(reel_reserve)
    require: reel_reserve >= reel_water
    note:
      en: The flow is the one that they really pass, which is more than the least allowed.
      es: El caudal es el que descargan realmente, mayor que el mínimo exigido.
    remedy: {en: Store more water., es: Aumente la reserva.}
    examples:
      - given: {reel_reserve: 12 m3}
        with: &two {hose_reels: [{id: A, k_factor: 50, pressure: 4 bar}, {id: B, k_factor: 50, pressure: 5 bar}]}
        expect: pass
      - {given: {reel_reserve: 11.9 m3}, with: *two, expect: fail}
      - {given: {reel_reserve: 6 m3}, with: {hose_reels: [{id: A, k_factor: 50, pressure: 4 bar}]}, expect: pass}
      - {given: {reel_reserve: 6 m3}, expect: not_applicable}

  - id: tanks-short
    title: {en: Tanks that hold less than an hour's fire water, es: Depósitos con menos agua que la de una hora de incendio}
    basis: secondary
    source: &model {en: A check of the model, es: Una comprobación del modelo}
    for: building
    when: count(hose_reels) + count(hydrants) > 0 and any(known(node) over tanks)
    require: >-
      sum(first(count, 1) * volume over tanks where known(node)) >= (reel_water if count(hose_reels) > 0
      else 60 min * max(hydrants.flow))
    justify: true
    note:
      en: The tanks that are listed at nodes are added up, whichever outlets each one feeds.
      es: Se suman los depósitos que figuran en nudos, sean cuales sean las bocas que alimenta cada uno.
    remedy: {en: Store more water., es: Aumente la reserva.}
    examples:
      - {with: {<<: *two, tanks: [{id: T, node: N, volume: 12 m3}]}, expect: pass}
      - {with: {<<: *two, tanks: [{id: T, node: N, volume: 11.9 m3}]}, expect: fail}
      - {with: {hose_reels: [{id: A, k_factor: 50, pressure: 4 bar}], tanks: [{id: T, node: N, volume: 6 m3}]}, expect: pass}
      - {with: {hydrants: &hydrant [{id: H, flow: 500 l/min}], tanks: [{id: T, node: N, volume: 30 m3}]}, expect: pass}
      - {with: {hydrants: *hydrant, tanks: [{id: T, node: N, volume: 29.9 m3}]}, expect: fail}
      - {with: {tanks: [{id: T, node: N, volume: 1 m3}]}, expect: not_applicable}

  - id: pump-suction
    title: {en: A pump that cannot draw its water, es: Bomba que no puede aspirar el agua}
    basis: secondary
    source: *model
    for: pump
    when: known(npsh_required)
    require: npsh_available >= npsh_required
    justify: true
    note:
      en: The NPSH available is that with the outlets shut. It is less during a fire.
      es: El NPSH disponible es el que hay con las bocas cerradas. Durante un incendio es menor.
    remedy: {en: Lower the pump., es: Baje la bomba.}
    examples:
      - {given: {npsh_available: 4 m, npsh_required: 4 m}, expect: pass}
      - {given: {npsh_available: 3.99 m, npsh_required: 4 m}, expect: fail}

  - id: reel-test
    title: {en: Test pressure of the hose reels, es: Presión de prueba de la red de BIE}
    clause: RIPCI I.1.5.5
    basis: official
    for: building
    when: count(hose_reels) > 0 and known(reel_test_pressure)
    require: >-
      reel_test_pressure >= 980 kPa
      and reel_test_pressure >= reel_service_pressure * (1.5 if any(hose_reels.is_high_pressure) else 1)
    remedy: {en: Test at a higher pressure., es: Suba la presión de prueba.}
    examples:
      - {given: {reel_test_pressure: 980 kPa, reel_service_pressure: 7 bar}, with: &one {hose_reels: [{id: A, size: 25 mm}]}, expect: pass}
      - {given: {reel_test_pressure: 975 kPa}, with: *one, expect: fail}
      - {given: {reel_test_pressure: 11 bar, reel_service_pressure: 11 bar}, with: *one, expect: pass}
      - {given: {reel_test_pressure: 11 bar, reel_service_pressure: 11.1 bar}, with: *one, expect: fail}
      - {given: {reel_test_pressure: 60 bar, reel_service_pressure: 40 bar}, with: &mist {hose_reels: [{id: A, size: 12 mm}]}, expect: pass}
      - {given: {reel_test_pressure: 59.9 bar, reel_service_pressure: 40 bar}, with: *mist, expect: fail}
      - {given: {reel_test_pressure: 60 bar}, expect: not_applicable}

  - id: reel-siting
    title:
      en: >-
        Hose reels cover each sector with their hose plus 5 m, stand within 5 m of its exits and 50 m of each other, and
        have nozzle and valve at most 1.50 m high; all are CE-marked, signed and clear, with hoses of the allowed length
      es: >-
        Las BIE cubren cada sector con su manguera más 5 m, están a no más de 5 m de sus salidas y de 50 m entre sí, y
        tienen la boquilla y la válvula a 1,50 m como máximo; todas tienen marcado CE, señal, acceso libre y mangueras de
        la longitud admitida
    clause: RIPCI I.1.5
    basis: official
    when: count(hose_reels) > 0
    attest: true
    remedy: {en: Move or add hose reels., es: Desplace o añada BIE.}
    examples:
      - {with: *one, expect: unknown}
      - {expect: not_applicable}

  - id: reel-supply
    title:
      en: >-
        The supply of the hose reels is assured for an hour and follows UNE 23500, and their pipes are tested for two hours
        at the highest service pressure, and at no less than 980 kPa
      es: >-
        El abastecimiento de las BIE está garantizado durante una hora y cumple la UNE 23500, y su red se prueba dos horas
        a la presión máxima de servicio y, como mínimo, a 980 kPa
    clause: RIPCI I.1.2, I.1.5.4, I.1.5.5
    basis: official
    when: count(hose_reels) > 0
    attest: true
    remedy: {en: "Provide a tank and pumps, and specify the test.", es: Prevea aljibe y grupo de bombeo y prescriba la prueba.}
    examples:
      - {with: *one, expect: unknown}
      - {expect: not_applicable}

not_covered:
  - clause: RIPCI I.1.2
    title: {en: "Sources, pumps and pipes under UNE 23500", es: "Fuentes, equipos de impulsión y tuberías según UNE 23500"}
    reason: {en: The standard was not opened., es: No se ha consultado la norma.}
  - clause: RIPCI II
    title: {en: Maintenance, es: Mantenimiento}
    reason: {en: Only the design is checked., es: Solo se comprueba el diseño.}

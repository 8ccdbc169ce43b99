# Each field is true where the model cannot be. `audit/impossible` then fails with its label and its `context`.
kinds:
  pipe:
    fields:
      level_difference:
        unit: m
        internal: true
        label: {en: Difference in level, es: Desnivel}
        formula: abs(to.elevation - from.elevation)
      is_shorter_than_rise:
        <<: &impossible {unit: boolean, internal: true, impossible: true}
        label: {en: It is shorter than the difference in level between its ends, es: Es más corto que el desnivel entre sus extremos}
        context: [length, level_difference]
        # The margin is for rounded levels. A source is often placed at its water level, on a pipe of token length.
        formula: >-
          known(length) and level_difference > 1.02 * length + (2 m if hydraulics.is_epanet else 0.1 m) + first(fittings_reach, 0 m)
          and not (hydraulics.is_epanet and (from.is_source or to.is_source))
      wall_ratio:
        unit: number
        internal: true
        label: {en: SDR that its wall gives, es: SDR que da su espesor}
        formula: outer_diameter / wall
      # An SDR is a rounded ratio, good to about 3 %. A wall thicker than the series asks does no harm.
      is_thinner_than_its_series:
        <<: *impossible
        label: {en: Its wall is too thin for the series that is stated, es: Su espesor no alcanza el de la serie declarada}
        context: [series, outer_diameter, wall, wall_ratio]
        formula: >-
          known(given(series)) and family in ["thermoplastic", "multilayer"] and wall_ratio > 1.04 * (2 * series + 1)
      is_thinner_than_its_sdr:
        <<: *impossible
        label: {en: Its wall is too thin for the SDR that is stated, es: Su espesor no alcanza el del SDR declarado}
        context: [sdr, outer_diameter, wall, wall_ratio]
        formula: known(given(sdr)) and wall_ratio > 1.04 * sdr
      least_rated_wall:
        unit: mm
        internal: true
        label: {en: Least wall of that class in the catalogue, es: Espesor mínimo de esa clase en el catálogo}
      is_thinner_than_its_class:
        <<: *impossible
        label: {en: Its wall is too thin for the class or PN that is stated, es: Su espesor no alcanza el de la clase o PN declarada}
        context: [class, pn, wall, least_rated_wall]
        formula: >-
          (known(given(class)) or known(given(pn))) and not known(given(pfa)) and wall < 0.97 * least_rated_wall

  node:
    fields:
      # A siphon may run below atmospheric pressure, but no water leaves a pipe that does.
      draws_below_zero:
        <<: *impossible
        label: {en: Water is drawn here below zero pressure, es: Se extrae agua con presión negativa}
        context: [pressure_min, elevation]
        formula: >-
          (known(demand) and demand > 0 l/s or count(cold_fixtures) + count(hot_fixtures) > 0)
          and not is_source and pressure_min < -1 kPa
      is_below_vacuum:
        <<: *impossible
        label: {en: Its pressure is below a perfect vacuum, es: Su presión es menor que el vacío absoluto}
        context: [pressure_min, elevation]
        formula: >-
          known(elevation) and not (known(demand) and demand > 0 l/s) and not hydraulics.is_building
          and pressure_min < -1 atm

  valve:
    fields:
      node_pressure: {unit: kPa, internal: true, label: {en: Steady pressure at its node, es: Presión permanente en su nudo}, formula: node.pressure_max}
      # A simulated surge starts from a steady flow in which every relief valve is shut.
      relieves_in_steady_flow:
        <<: *impossible
        label: {en: It would discharge in steady flow, es: Descargaría en régimen permanente}
        context: [setting, node_pressure]
        formula: known(orifice) and known(setting) and type == "safety" and setting < 0.98 * node_pressure

  heater:
    fields:
      is_hotter_than_its_primary:
        <<: *impossible
        label: {en: Its outlet is hotter than the primary that heats it, es: Su salida está más caliente que el primario que la calienta}
        context: [temperature, primary_temperature]
        formula: known(primary_temperature) and known(temperature) and temperature > primary_temperature

calculations:
  rated_wall:
    function: normcheck.water.sanity.walls:least_rated_wall
    title: {en: Least wall of the class in the catalogue, es: Espesor mínimo de la clase en el catálogo}
    rowwise: true
    optional:
      [pipe.material, pipe.family, pipe.size, pipe.nominal_size, pipe.outer_diameter, pipe.wall, pipe.inner_diameter,
       pipe.series, pipe.sdr, pipe.pn, pipe.class, pipe.joint, product.material, product.nominal_size,
       product.outer_diameter, product.wall, product.inner_diameter, product.series, product.sdr, product.pn,
       product.class, product.pfa, product.pma, product.pea]
    outputs: [pipe.least_rated_wall]

subject: {en: Flows and pressures, es: Caudales y presiones}
kinds:
  hydraulics:
    fields:
      has_long_patterns:
        unit: boolean
        label: {en: Some pattern is longer than EPANET reads, es: Algún patrón es más largo de lo que lee EPANET}
      whole_patterns:
        unit: boolean
        label: {en: Over-long patterns are read in full, es: Los patrones demasiado largos se leen enteros}
      demand_multiplier:
        {unit: number, label: {en: Demand multiplier, es: Factor de demanda del archivo}, min: 0, plausible: [0, 10000]}
      specific_gravity: {unit: number, label: {en: Specific gravity, es: Peso específico relativo}, above: 0, plausible: [0.5, 2]}
      relative_viscosity: {unit: number, label: {en: Relative viscosity, es: Viscosidad relativa}, above: 0, plausible: [0, 1000]}
      accuracy: {unit: number, label: {en: Accuracy of the run, es: Precisión del cálculo}, min: 0, plausible: [0, 1]}
      epanet_peak_over_base: {unit: "%", internal: true, label: {en: Peak over the base demands, es: Punta sobre las demandas base}}
      epanet_peak_simulated: {unit: "%", internal: true, label: {en: Share of the peak that is run, es: Parte simulada de la punta}}
  pipe:
    fields:
      epanet_flow: {unit: l/s, internal: true, shared: true, label: {en: Largest flow, es: Caudal máximo}}
      epanet_flow_min: {unit: l/s, internal: true, shared: true, label: {en: Least flow, es: Caudal mínimo}}
      epanet_flow_case: {unit: text, internal: true, shared: true}
  pump:
    fields:
      epanet_flow: {unit: l/s, internal: true, shared: true, label: {en: Largest flow, es: Caudal máximo}}
      epanet_head: {unit: m, internal: true, shared: true, label: {en: Largest head while running, es: Altura máxima en marcha}}
      epanet_flow_min: {unit: l/s, internal: true, shared: true, label: {en: Least flow while on, es: Caudal mínimo en marcha}}
      epanet_duty_share:
        {unit: "%", internal: true, shared: true, label: {en: Flow over that of its one point, es: Caudal respecto del de su único punto}}
      epanet_curve_reach: {unit: "%", internal: true, label: {en: Share of its curve, es: Parte de su curva}}
  node:
    fields:
      epanet_inflow: {unit: l/s, internal: true, shared: true, label: {en: Greatest inflow, es: Mayor aportación}}
      epanet_demand_shed: {unit: "%", internal: true, label: {en: Demand shed, es: Demanda recortada}}
      epanet_demand_shed_case: {unit: text, internal: true}
      epanet_least_depth: {unit: m, internal: true, label: {en: Least depth, es: Calado mínimo}}
      epanet_least_depth_case: {unit: text, internal: true}
      epanet_repeated_depth: {unit: m, internal: true, label: {en: Depth a period later, es: Calado un periodo después}}
      epanet_spilt_flow: {unit: l/s, internal: true, label: {en: Greatest spill, es: Mayor vertido}}
      epanet_spilt_flow_case: {unit: text, internal: true}
      epanet_low_tank_pressure: {unit: mca, internal: true, label: {en: Pressure with low tanks, es: Presión con depósitos bajos}}
      epanet_pressure_min: {unit: kPa, internal: true, shared: true, label: {en: Lowest pressure, es: Presión mínima}}
      epanet_pressure_max: {unit: kPa, internal: true, shared: true, label: {en: Highest pressure, es: Presión máxima}}
      epanet_pressure_min_case: {unit: text, internal: true, shared: true}
      epanet_pressure_max_case: {unit: text, internal: true, shared: true}
      epanet_static_pressure: {unit: kPa, internal: true, shared: true, label: {en: Pressure at rest, es: Presión estática}}
      water_age:
        unit: h
        label: {en: Greatest age of the water, es: Edad máxima del agua}
        aliases: [edad del agua, tiempo de permanencia]
        min: 0 h
        plausible: [0 h, 365 day]

calculations:
  epanet_period:
    function: normcheck.water.epanet.results:over_the_period
    title: {en: EPANET run over the file's whole period, es: Simulación con EPANET de todo el periodo del archivo}
    source: EPANET 2.3 toolkit (Open Water Analytics)
    inputs: [node.elevation]
    optional: &changes
      [hydraulics.solver, hydraulics.whole_patterns,
       node.demand, node.head, node.supply_pressure, pipe.from, pipe.to, pipe.length,
       pipe.inner_diameter, pipe.hazen_c, pipe.roughness, pipe.manning_n, pipe.k, pipe.closed, pipe.count, pipe.emitters,
       pump.from, pump.to, pump.flow, pump.rated_flow, pump.rated_head, valve.from, valve.to, valve.closed, valve.setting,
       hydraulics.friction, hydraulics.local_losses, node.head_max, pipe.local_losses, pipe.equipment_loss,
       pipe.equivalent_length, valve.head_loss, fitting.k, fitting.equivalent_length, fitting.equipment_loss,
       hydraulics.demand_multiplier, hydraulics.specific_gravity, hydraulics.relative_viscosity, hydraulics.accuracy]
    outputs:
      [pipe.epanet_flow, pipe.epanet_flow_min, pipe.epanet_flow_case, node.epanet_pressure_min,
       node.epanet_pressure_max, node.epanet_pressure_min_case, node.epanet_pressure_max_case,
       pump.epanet_flow, pump.epanet_head, pump.epanet_flow_min, pump.epanet_duty_share,
       pump.epanet_curve_reach, node.epanet_spilt_flow, node.epanet_spilt_flow_case,
       node.epanet_inflow, node.epanet_demand_shed, node.epanet_demand_shed_case, node.epanet_least_depth,
       node.epanet_least_depth_case, node.epanet_repeated_depth]
  epanet_demands:
    function: normcheck.water.epanet.demands:demand_levels
    title: {en: Total demand in each period of the patterns, es: Demanda total en cada periodo de los patrones}
    optional: *changes
    inputs: [node.elevation]
    outputs: [hydraulics.epanet_peak_over_base, hydraulics.epanet_peak_simulated]
  epanet_tanks_low:
    function: normcheck.water.epanet.results:with_tanks_low
    title: {en: EPANET run with the tanks at their lowest level, es: Cálculo con EPANET con los depósitos en su nivel mínimo}
    inputs: [node.elevation]
    optional: *changes
    outputs: [node.epanet_low_tank_pressure]
  epanet_rest:
    function: normcheck.water.epanet.results:at_rest
    title:
      en: Highest level that reaches each node, with tanks full and pumps stopped unless they feed a zone with no tank
      es: Mayor nivel que llega a cada nudo, con depósitos llenos y bombas paradas salvo las que alimentan una zona sin depósito
    inputs: [node.elevation]
    optional: *changes
    outputs: [node.epanet_static_pressure]
  epanet_age:
    function: normcheck.water.epanet.age:water_age
    title:
      en: Greatest age of the water over the EPANET run, starting from zero
      es: Edad máxima del agua durante la simulación con EPANET, partiendo de cero
    source: EPANET 2.3 toolkit (Open Water Analytics)
    inputs: [node.elevation]
    optional: *changes
    outputs: [node.water_age]

subject: {en: Flows and pressures, es: Caudales y presiones}
# What the solver of mains gives. Rules read the public fields that are made from these.
kinds:
  pipe:
    fields:
      mains_flow: {unit: l/s, internal: true, shared: true, label: {en: Flow in the network, es: Caudal en la red}}
      mains_flow_min: {unit: l/s, internal: true, shared: true, label: {en: Least flow in the network, es: Caudal mínimo en la red}}
      mains_usual_flow: {unit: l/s, internal: true, symbol: Q, label: {en: Usual flow, es: Caudal habitual}}
      mains_usual_case: {unit: text, internal: true}
      mains_flow_case: {unit: text, internal: true, shared: true}
      mains_static_head: {unit: m, internal: true, symbol: H_0, label: &at_rest {en: Water level at rest, es: Nivel estático}}
  pump:
    fields:
      mains_flow: {unit: l/s, internal: true, label: {en: Operating flow, es: Caudal de funcionamiento}}
      mains_flow_min: {unit: l/s, internal: true, label: {en: Least operating flow, es: Menor caudal de funcionamiento}}
      mains_head: {unit: m, internal: true, label: {en: Operating head, es: Altura de funcionamiento}}
      mains_power: {unit: kW, internal: true, label: {en: Greatest flow times head, es: Mayor caudal por altura}}
  scenario:
    fields:
      mains_demand: {unit: l/s, internal: true, label: {en: Sum of the demands, es: Suma de las demandas}}
  hydraulics:
    fields:
      mains_demand: {unit: l/s, internal: true, label: {en: Greatest sum of the demands, es: Mayor suma de las demandas}}
  node:
    fields:
      mains_head_min:
        {unit: m, internal: true, shared: true, symbol: H_min, label: {en: Lowest piezometric level, es: Cota piezométrica mínima}}
      mains_head_max:
        {unit: m, internal: true, symbol: H_max, label: {en: Highest piezometric level, es: Cota piezométrica máxima}}
      mains_delivery_head:
        {unit: m, internal: true, symbol: H_s, label: {en: Lowest level while drawing, es: Cota piezométrica mínima con consumo}}
      mains_static_head: {unit: m, internal: true, symbol: H_0, label: *at_rest}
      mains_demand: {unit: l/s, internal: true, label: {en: Greatest demand, es: Demanda máxima}}
      mains_outflow: {unit: l/s, internal: true, label: {en: Greatest outflow, es: Caudal máximo de salida}}
      mains_outflow_volume: {unit: m3, internal: true, label: {en: Volume drawn, es: Volumen extraído}}
      mains_pressure_min_case: {unit: text, internal: true, shared: true}
      mains_pressure_max_case: {unit: text, internal: true, shared: true}
      mains_emergency_head:
        {unit: m, internal: true, symbol: H_e, label: {en: Lowest level in an emergency, es: Cota piezométrica en emergencia}}
      emergency_case: {unit: text, internal: true, label: {en: Governing case, es: Hipótesis determinante}}
      draws_in_emergency: {unit: boolean, internal: true, shared: true, label: {en: It draws in an emergency, es: Consume en una emergencia}}
      mains_delivery_case: {unit: text, internal: true}
      mains_pressure_min:
        unit: kPa
        internal: true
        shared: true
        label: {en: Lowest pressure in the network, es: Presión mínima en la red}
        formula: (mains_head_min - elevation) * 1 mca/m
      mains_pressure_max:
        unit: kPa
        internal: true
        shared: true
        label: {en: Highest pressure in the network, es: Presión máxima en la red}
        formula: (mains_head_max - elevation) * 1 mca/m
      mains_static_pressure:
        unit: kPa
        internal: true
        shared: true
        label: {en: Pressure at rest in the network, es: Presión estática en la red}
        formula: (mains_static_head - elevation) * 1 mca/m

calculations:
  mains:
    function: normcheck.water.mains.envelope:solve_mains
    title:
      en: Steady flow in the network, by accumulation in branches and the global gradient method in loops
      es: Régimen permanente de la red, por acumulación en los ramales y por el método del gradiente en las mallas
    source: E. Todini and S. Pilati, A gradient algorithm for the analysis of pipe networks (1988)
    optional: &network
      [hydraulics.solver, hydraulics.friction,
       node.elevation, node.head, node.head_max, node.supply_pressure, node.supply_pressure_max, node.demand, node.is_end,
       pipe.from, pipe.to, pipe.closed, pipe.count, pipe.flow, pipe.length, pipe.inner_diameter, pipe.roughness,
       pipe.unit_gradient, pipe.flow_exponent, pipe.viscosity, pipe.density, pipe.local_losses, pipe.total_k,
       pipe.total_equivalent_length, pipe.equipment_loss, pipe.emitters, pipe.emitter_flow, pipe.outlet_factor,
       pipe.far_end, pipe.has_equipment, pipe.valve_loss, valve.pipe,
       valve.from, valve.to, valve.type, valve.setting, valve.closed, valve.head_loss,
       pump.from, pump.to, pump.flow, pump.head, pump.rated_flow, pump.rated_head, pump.standby,
       pump_point.pump, pump_point.flow, pump_point.head,
       scenario.demand_factor, scenario.duration, scenario.emergency, draw.scenario, draw.node, draw.flow,
       outage.scenario, outage.pipe, outage.valve, outage.pump]
    outputs:
      [pipe.mains_flow, pipe.mains_flow_min, pipe.mains_flow_case, pipe.mains_static_head,
       pump.mains_flow, pump.mains_flow_min, pump.mains_head, pump.mains_power,
       node.mains_head_min, node.mains_head_max, node.mains_delivery_head, node.mains_static_head, node.mains_demand,
       node.mains_outflow, node.mains_outflow_volume, node.mains_pressure_min_case, node.mains_pressure_max_case,
       node.mains_emergency_head, node.emergency_case, node.draws_in_emergency, pipe.mains_usual_flow,
       pipe.mains_usual_case, node.mains_delivery_case, scenario.mains_demand, hydraulics.mains_demand]
  system_curves:
    function: normcheck.water.mains.system_curves:system_curves
    title: {en: Head that the network asks of each pump, es: Altura que la red exige a cada bomba}
    optional: *network
    creates: [duty_point]
    outputs:
      [duty_point.pump, duty_point.flow, duty_point.pump_head, duty_point.head_min, duty_point.head_max,
       duty_point.is_operating]

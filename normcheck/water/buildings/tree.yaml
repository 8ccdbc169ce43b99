# Which way the water runs. Return pipes are left out: they carry nothing to a fixture.
kinds:
  node:
    fields:
      parent: {ref: node, inverse: children, internal: true, shared: true, label: {en: Node upstream, es: Nudo aguas arriba}}
      feed_pipe: {ref: pipe, internal: true, shared: true, label: {en: Pipe that feeds it, es: Tramo que lo alimenta}}
      feed_heater: {ref: heater, internal: true, shared: true}
      feed_valve: {ref: valve, internal: true, shared: true}
      feed_booster: {ref: booster, internal: true, shared: true}
  pipe:
    fields:
      upstream: {ref: node, internal: true, shared: true, label: {en: Node upstream, es: Nudo aguas arriba}}
      downstream: {ref: node, internal: true, shared: true, label: {en: Node downstream, es: Nudo aguas abajo}}

calculations:
  supply_tree:
    function: normcheck.water.buildings.tree:supply_tree
    title: {en: Route from the supply to each node, es: Recorrido desde la acometida hasta cada nudo}
    optional:
      [hydraulics.solver, pipe.from, pipe.to, pipe.service, heater.from, heater.to, valve.from, valve.to, booster.from, booster.to,
       pipe.role, pipe.count, node.supply_pressure, node.head, fixture.cold_node, fixture.hot_node,
       pipe.closed, pipe.emitters, valve.type, valve.node, valve.pipe,
       valve.closed, valve.setting, valve.head_loss, draw.node, node.demand]
    outputs:
      [node.parent, node.feed_pipe, node.feed_heater, node.feed_valve, node.feed_booster, pipe.upstream,
       pipe.downstream, pipe.ring_inlet]

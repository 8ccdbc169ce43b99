subject: {en: Flows and pressures, es: Caudales y presiones}
# With no scenario the nodes' demands are solved once. Otherwise exactly the scenarios listed are solved.
kinds:
  scenario:
    plural: scenarios
    label: {en: Scenario, es: Hipótesis}
    plural_label: {en: Scenarios, es: Hipótesis}
    aliases: [escenarios, turnos]
    fields:
      demand_factor:
        unit: number
        label: {en: Factor on the nodes' demands, es: Coeficiente sobre las demandas de los nudos}
        aliases: [coeficiente punta, factor de demanda]
        min: 0
        plausible: [0, 10]
        source: {en: "The demands as they are stated", es: "Las demandas tal como se indican"}
        default: "1"
      emergency:
        unit: boolean
        label: {en: It is a fire or a breakdown, es: Es un incendio o una avería}
        aliases: [emergencia, excepcional]
        default: "false"
      duration: {unit: h, label: {en: Duration, es: Duración}, above: 0 h, plausible: [1 min, 7 day]}
      total_demand:
        unit: l/s
        label: {en: Total demand, es: Demanda total}
        aliases: [caudal total]
        formula: mains_demand

  draw:
    plural: draws
    label: {en: Draw-off, es: Toma}
    plural_label: {en: Draw-offs, es: Tomas}
    fields:
      scenario: {ref: scenario, inverse: draws, label: {en: Scenario, es: Hipótesis}, aliases: [turno, escenario]}
      node: {ref: node, inverse: draws, label: {en: Node, es: Nudo}, aliases: [hidrante]}
      flow: {unit: l/s, label: {en: Flow, es: Caudal}, aliases: [Q, demanda], plausible: [0 l/s, 10 m3/s]}

  outage:
    plural: outages
    label: {en: Outage, es: Corte}
    plural_label: {en: Outages, es: Cortes}
    aliases: [averías]
    fields:
      scenario: {ref: scenario, label: {en: Scenario, es: Hipótesis}, aliases: [turno, escenario]}
      pipe: {ref: pipe, label: {en: Closed pipe, es: Tramo cerrado}, aliases: [tramo]}
      valve: {ref: valve, label: {en: Closed valve, es: Válvula cerrada}, aliases: [válvula]}
      pump: {ref: pump, label: {en: Stopped pump, es: Bomba parada}, aliases: [bomba]}

  pipe:
    fields:
      closed:
        unit: boolean
        role: property
        audit: false
        label: {en: Always closed, es: Siempre cerrado}
        aliases: [cerrado, cerrada]
        formula: >-
          true if any(first(closed, false) and first(type not in ["air", "washout", "safety"], true) and not known(from)
          over own_valves)
          else unknown
  valve:
    fields:
      closed: {unit: boolean, label: {en: Always closed, es: Siempre cerrada}, aliases: [cerrado, cerrada]}
  pump:
    fields:
      standby: {unit: boolean, label: {en: Standby, es: De reserva}, aliases: [reserva]}

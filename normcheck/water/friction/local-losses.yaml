kinds:
  hydraulics:
    fields:
      local_losses:
        unit: "%"
        label: {en: Local losses as a share of friction, es: Pérdidas localizadas sobre las de rozamiento}
        min: 0 %
        plausible: [0 %, 200 %]
        usual: [0 %, 5 %, 10 %, 15 %, 20 %, 25 %, 30 %]
        shown_by: [pipe.head_loss]

  pipe:
    fields:
      local_losses:
        unit: "%"
        role: property
        audit: false
        symbol: k_l
        label: {en: Local losses as a share of friction, es: Pérdidas localizadas sobre las de rozamiento}
        min: 0 %
        plausible: [0 %, 200 %]
        formula: listed_allowance if known(total_length) else hydraulics.local_losses
        source:
          en: "Buildings: 20 to 30 % (CTE DB HS 4, 4.2.2.1 a). Mains: 10 to 20 % (Molecor, PVC-O design manual)"
          es: "Edificios: del 20 al 30 % (CTE DB HS 4, 4.2.2.1 a). Redes: del 10 al 20 % (Molecor, manual de PVC-O)"
        default: >-
          0 % if known(k) or known(equivalent_length) or count(fittings) > 0
          else 30 % if hydraulics.is_building else 10 %
      k:
        unit: number
        label: {en: Sum of loss coefficients, es: Suma de coeficientes de pérdida}
        symbol: ΣK
        aliases: [ΣK, suma K]
        min: 0
        plausible: [0, 1000]
      equivalent_length: {unit: m, label: {en: Equivalent length of fittings, es: Longitud equivalente}, min: 0 m, plausible: [0 m, 1000 m]}
      equipment_loss:
        unit: kPa
        label: {en: Loss in meters and filters, es: Pérdida en contadores y filtros}
        symbol: Δp_e
        min: 0 kPa
        plausible: [0 kPa, 500 kPa]
        role: property
        audit: false
        formula: >-
          sum(first(count, 1) * equipment_loss over fittings where known(equipment))
          if any(known(equipment) over fittings) else unknown
      total_k:
        unit: number
        internal: true
        shared: true
        label: {en: Loss coefficients of the pipe and its fittings, es: Coeficientes del tramo y de sus piezas}
        symbol: ΣK_t
        formula: first(k, 0) + sum(first(count, 1) * k over fittings)
      total_equivalent_length:
        unit: m
        internal: true
        shared: true
        label: {en: Equivalent length of all the fittings, es: Longitud equivalente de todas las piezas}
        symbol: L_eq
        formula: first(equivalent_length, 0 m) + sum(first(count, 1) * equivalent_length over fittings)
      valve_loss:
        unit: kPa
        internal: true
        shared: true
        label: {en: Stated loss of its valves and fittings, es: Pérdida indicada en sus válvulas y piezas}
        symbol: Δp_v
        # A valve with two ends is a link of its own. None of these stands for the loss of a meter or a filter.
        formula: >-
          sum(head_loss over own_valves where known(head_loss) and not known(from))
          + sum(first(count, 1) * equipment_loss over fittings where known(equipment_loss) and not known(equipment))
      local_loss:
        unit: kPa
        label: {en: Local losses, es: Pérdidas localizadas}
        symbol: Δp_l
        # Equipment loses nothing in still water. A meter or filter with no stated loss is not free.
        formula: >-
          local_losses * friction_loss + total_k * dynamic_pressure + total_equivalent_length * gradient
          + (equipment_loss * min(1, velocity / 1 mm/s) if known(equipment_loss) or has_equipment else 0 kPa)
          + (valve_loss * min(1, velocity / 1 mm/s) if valve_loss > 0 kPa else 0 kPa)

kinds:
  node:
    fields:
      supply_pressure_max:
        unit: kPa
        symbol: p_0max
        source: {en: Taken as the supply pressure, es: Se toma igual a la presión de suministro}
        label: {en: Highest supply pressure, es: Presión máxima de suministro}
        min: 0 kPa
        plausible: [0 bar, 100 bar]
        default: max((head_max - elevation) * 1 mca/m, inlet_pressure) if known(head_max) else inlet_pressure
      inlet_pressure:
        unit: kPa
        symbol: p_0
        internal: true
        label: {en: Supply pressure, es: Presión de suministro}
        formula: (head - elevation) * 1 mca/m if known(head) else supply_pressure
      lift:
        unit: kPa
        symbol: Δp_z
        internal: true
        shared: true
        label: {en: Rise from the node upstream, es: Desnivel desde el nudo anterior}
        formula: >-
          ((feed_pipe.rise if feed_pipe.from == parent else -feed_pipe.rise) if has_listed_rise
          else elevation - parent.elevation) * 1 mca/m
      has_listed_rise:
        unit: boolean
        internal: true
        label: {en: A rise is given in place of levels, es: Se da el desnivel en lugar de las cotas}
        formula: not (known(elevation) and known(parent.elevation)) and known(feed_pipe.rise)
      feed_loss:
        unit: kPa
        symbol: Δp
        internal: true
        shared: true
        label: {en: Loss from the node upstream, es: Pérdida desde el nudo anterior}
        formula: >-
          feed_pipe.ring_sense * feed_pipe.head_loss if is_ring_fed else feed_pipe.head_loss if exists(feed_pipe)
          else feed_heater.head_loss if exists(feed_heater)
          else first(feed_valve.head_loss, 0 kPa) if exists(feed_valve) else 0 kPa
      is_reduced:
        unit: boolean
        internal: true
        shared: true
        formula: exists(feed_valve) and feed_valve.type == "reducing"
      building_pressure:
        unit: kPa
        symbol: p
        internal: true
        shared: true
        label: {en: Pressure in flow, es: Presión dinámica}
        formula: >-
          feed_booster.start_pressure if exists(feed_booster)
          else inlet_pressure if not exists(parent)
          else min(feed_valve.setting, parent.building_pressure - lift) if is_reduced
          else parent.building_pressure - lift - feed_loss
      building_static_pressure:
        unit: kPa
        symbol: p_st
        internal: true
        shared: true
        label: {en: Pressure at rest, es: Presión estática}
        # A supply above the stop pressure passes through a set that is piped straight to it, or round it by its bypass.
        formula: >-
          (feed_booster.top_pressure if not exists(parent) or feed_booster.is_cut_off
          else max(feed_booster.top_pressure, parent.building_static_pressure - lift)) if exists(feed_booster)
          else supply_pressure_max if not exists(parent)
          else min(feed_valve.setting, parent.building_static_pressure - lift) if is_reduced
          else parent.building_static_pressure - lift

  booster:
    fields:
      top_pressure:
        unit: kPa
        internal: true
        label: {en: Highest pressure that it gives, es: Mayor presión que da}
        formula: max(stop_pressure, first(start_pressure, stop_pressure))
      is_cut_off:
        unit: boolean
        internal: true
        label: {en: The pressure of the main cannot pass it, es: La presión de red no lo atraviesa}
        formula: first(break_tank, false) and not first(given(bypass), false)

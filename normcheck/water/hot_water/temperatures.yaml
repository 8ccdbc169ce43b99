# Temperatures along the network: with every tap shut in the loop, and with one tap open beyond it.
subject: {en: Hot-water temperatures and return, es: Temperaturas y retorno del ACS}
kinds:
  building:
    fields:
      supply_temperature:
        unit: degC
        role: property
        audit: false
        label: {en: Temperature at which the hot water leaves, es: Temperatura de distribución del ACS}
        symbol: T_d
        aliases: [temperatura de impulsión, temperatura de distribución]
        min: 0 degC
        max: 100 degC
        formula: >-
          min(temperature over valves where is_central_mixer) if any(is_central_mixer over valves)
          else min(temperature over heaters where known(temperature)) if any(known(temperature) over heaters)
          else store_temperature if has_storage else unknown
      store_temperature:
        unit: degC
        internal: true
        label: {en: Temperature of the coolest final store, es: Temperatura del acumulador final más frío}
        symbol: T_s
        formula: min(temperature over tanks where is_final)
      return_temperature:
        unit: degC
        label: {en: Temperature of the coldest return, es: Temperatura del retorno más frío}
        symbol: T_r
        aliases: [temperatura de retorno]
        min: 0 degC
        max: 100 degC
        formula: min(end_temperature over pipes where service == "return") if has_return else unknown

  valve:
    fields:
      temperature:
        unit: degC
        label: {en: Mixed temperature, es: Temperatura de mezcla}
        min: 0 degC
        max: 100 degC
      is_central_mixer: {unit: boolean, internal: true, shared: true, formula: known(to) and type == "mixing" and to.loops > 0}

  node:
    fields:
      is_mixed:
        unit: boolean
        internal: true
        # A mixer on a branch off the loop belongs to its tap: what counts is the water that reaches it.
        formula: >-
          exists(feed_valve) and feed_valve.type == "mixing" and (loops > 0 or not parent.is_beyond_loop)
      is_mixed_on_pipe:
        unit: boolean
        internal: true
        formula: exists(feed_pipe) and feed_pipe.has_mixer and (loops > 0 or not parent.is_beyond_loop)
      is_beyond_loop:
        unit: boolean
        internal: true
        formula: is_fed_hot and (loops > 0 or parent.loops > 0 or parent.is_beyond_loop)
      stated_temperature:
        unit: degC
        internal: true
        label: {en: Stated outlet temperature, es: Temperatura de salida declarada}
        symbol: T_h
        formula: first(feed_heater.temperature, given(building.supply_temperature))
      store_temperature:
        unit: degC
        internal: true
        label: {en: Temperature of its coolest final store, es: Temperatura de su acumulador final más frío}
        symbol: T_s
        formula: feed_heater.store_temperature if exists(feed_heater) else building.store_temperature
      produced_temperature:
        unit: degC
        internal: true
        label: {en: Temperature produced, es: Temperatura de producción}
        symbol: T_0
        # No outlet is hotter than the store behind it.
        formula: >-
          (min(stated_temperature, store_temperature) if known(store_temperature)
          else stated_temperature) if known(stated_temperature)
          else store_temperature if building.has_storage and first(feed_heater.has_store, true)
          else min(feed_pipe.temperature over children where is_fed_hot)
          if any(is_fed_hot over children) and all(known(feed_pipe.temperature) over children where is_fed_hot)
          else feed_heater.temperature if exists(feed_heater)
          else min(heaters.temperature) if count(heaters) > 0 else given(building.supply_temperature)
      set_temperature:
        unit: degC
        internal: true
        label: {en: Temperature at which the hot water leaves, es: Temperatura de distribución del ACS}
        symbol: T_d
        formula: >-
          produced_temperature if is_hot_origin else unknown if not is_fed_hot
          else min(feed_valve.temperature, parent.set_temperature) if is_mixed
          else min(feed_pipe.mixer_temperature, parent.set_temperature) if is_mixed_on_pipe else parent.set_temperature
      least_tap_flow:
        unit: l/s
        internal: true
        label: {en: Flow of the smallest tap, es: Caudal del menor grifo}
        symbol: q_min
        formula: >-
          min(hot_fixtures.hot_flow) if not any(outlets > 0 over children where is_fed_hot)
          else min(least_tap_flow over children where is_fed_hot and outlets > 0) if count(hot_fixtures) == 0
          else min(min(hot_fixtures.hot_flow), min(least_tap_flow over children where is_fed_hot and outlets > 0))
      hot_temperature:
        unit: degC
        internal: true
        label: {en: Hot-water temperature, es: Temperatura del ACS}
        symbol: T
        # Water is never taken to be hotter than the temperature that its pipe states.
        formula: >-
          produced_temperature if is_hot_origin else unknown if not is_fed_hot
          else min(feed_valve.temperature, parent.hot_temperature) if is_mixed
          else parent.hot_temperature if not exists(feed_pipe)
          else feed_pipe.ambient_temperature + feed_pipe.heat_kept * (
          (min(parent.hot_temperature, feed_pipe.mixer_temperature, first(feed_pipe.temperature, feed_pipe.mixer_temperature))
          if is_mixed_on_pipe
          else min(parent.hot_temperature, feed_pipe.temperature) if known(feed_pipe.temperature)
          else parent.hot_temperature) - feed_pipe.ambient_temperature)
      loop_drop:
        unit: K
        internal: true
        shared: true
        label: {en: Temperature drop along the flow pipes, es: Caída de temperatura en la ida}
        symbol: ΔT
        formula: >-
          0 K if not is_fed_hot else parent.loop_drop if not exists(feed_pipe)
          else parent.loop_drop + (hot_temperature - feed_pipe.ambient_temperature) * (1 / feed_pipe.heat_kept - 1)
      gathered_temperature:
        unit: degC
        internal: true
        label: {en: Temperature of the returns that meet, es: Temperatura de los retornos que confluyen}
        symbol: T_m
        formula: >-
          0 degC + ((copies * takeoff_flow * (hot_temperature - 0 degC) if is_takeoff else 0 K * 1 l/h)
          + sum(return_from.gathered_flow * (ambient_temperature - 0 degC
          + heat_kept * (return_from.gathered_temperature - ambient_temperature)) over returns_in)) / gathered_flow

  pipe:
    fields:
      has_mixer:
        unit: boolean
        internal: true
        formula: any(first(type == "mixing", false) and known(temperature) and not known(from) over own_valves)
      mixer_temperature:
        unit: degC
        internal: true
        label: {en: Mixed temperature, es: Temperatura de mezcla}
        formula: min(temperature over own_valves where first(type == "mixing", false) and known(temperature))
      cooling_flow:
        unit: l/h
        internal: true
        label: {en: Flow while it cools, es: Caudal con el que se enfría}
        symbol: q
        formula: >-
          return_flow if service == "return" else downstream.circulation if downstream.loops > 0
          else downstream.least_tap_flow
      heat_kept:
        unit: number
        internal: true
        label: {en: Share of its heat that the water keeps, es: Fracción del calor que conserva el agua}
        symbol: k_T
        formula: exp(-heat_conductance / (cooling_flow * building.heat_capacity))
      end_temperature:
        unit: degC
        label: {en: Temperature at its end, es: Temperatura al final del tramo}
        symbol: T_f
        min: 0 degC
        max: 100 degC
        formula: >-
          ambient_temperature + heat_kept * (return_from.gathered_temperature - ambient_temperature)
          if service == "return" else downstream.hot_temperature

  fixture:
    fields:
      hot_temperature:
        unit: degC
        label: {en: Hot-water temperature, es: Temperatura del ACS}
        aliases: [temperatura, Tª ACS]
        min: 0 degC
        max: 100 degC
        note:
          en: Once the tap has run, and before any mixer at the point of use.
          es: Con el grifo en régimen y antes de la mezcladora del punto de uso, si la hay.
        formula: hot_node.hot_temperature

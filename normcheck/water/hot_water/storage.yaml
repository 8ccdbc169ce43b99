# Power against storage, by the method of the IDAE guide "Agua caliente sanitaria central" (2010).
subject: {en: Hot-water production and storage, es: Producción y acumulación de ACS}
kinds:
  heater:
    fields:
      power:
        unit: kW
        label: {en: Power, es: Potencia}
        symbol: P
        above: 0 kW
        plausible: [0.5 kW, 20000 kW]
      type:
        label: {en: Type, es: Tipo}
        choices:
          gasketed-plates: {en: Gasketed plate exchanger, es: Intercambiador de placas desmontables}
          brazed-plates: {en: Brazed plate exchanger, es: Intercambiador de placas soldadas}
          coil: {en: Coil or jacket of a tank, es: Serpentín o envolvente de un acumulador, aliases: [serpentín]}
          direct: {en: Directly heated, es: De calentamiento directo, aliases: [calentador, termo]}
      gasket:
        label: {en: Gaskets, es: Juntas}
        choices:
          nitrile: {en: Nitrile, es: Nitrilo, aliases: [NBR]}
          epdm: {en: EPDM, es: EPDM}
      primary_temperature:
        unit: degC
        label: {en: Primary temperature, es: Temperatura del primario}
        min: 0 degC
        max: 300 degC
      primary_pressure:
        unit: bar
        label: {en: Primary pressure, es: Presión del primario}
        min: 0 bar
        plausible: [0 bar, 40 bar]
      one_tap_power:
        unit: kW
        internal: true
        shared: true
        label: {en: Power to warm its smallest tap by 25 K, es: Potencia para calentar 25 K su menor grifo}
        formula: to.least_tap_flow * 25 K * building.heat_capacity

  tank:
    fields:
      usable_share:
        unit: number
        role: property
        label: {en: Usable share, es: Factor de uso}
        source: {en: "IDAE guide, 6.4", es: "Guía del IDAE, 6.4"}
        symbol: F
        above: 0
        max: 1
        note:
          en: For an upright tank. The guide's examples have heights of 1.2 to 1.8 diameters.
          es: Para un depósito vertical. Los ejemplos de la guía tienen alturas de 1,2 a 1,8 diámetros.
        formula: min(1, 0.63 + 0.14 * height / diameter) if height >= diameter else unknown
      usable_volume:
        unit: l
        label: {en: Usable volume, es: Volumen útil}
        symbol: V_u
        source: {en: "IDAE guide, 6.4", es: "Guía del IDAE, 6.4"}
        min: 0 l
        note:
          en: In a series, only the tank that takes the cold water has a mixing zone.
          es: En serie, solo el depósito que recibe el agua fría tiene zona de mezcla.
        formula: first(count, 1) * volume * (1 if any(is_final over fed_by) else usable_share)

  building:
    fields:
      has_storage: {unit: boolean, internal: true, shared: true, formula: any(is_final over tanks)}
      dhw_power:
        unit: kW
        role: property
        label: {en: Power installed for hot water, es: Potencia instalada para ACS}
        symbol: P
        aliases: [potencia de ACS]
        above: 0 kW
        plausible: [0.5 kW, 10000 kW]
        formula: >-
          unknown if count(heaters) == 0 else max(heaters.power) if has_own_heaters
          else sum(power * (to.copies if known(to) else 1) over heaters)
      instantaneous_power:
        unit: kW
        label: {en: Power without storage, es: Potencia en producción instantánea}
        symbol: P_i
        source: {en: "IDAE guide, 6.3", es: "Guía del IDAE, 6.3"}
        min: 0 kW
        formula: hot_peak_flow * (supply_temperature - mains_temperature) * heat_capacity
      efficiency:
        unit: "%"
        label: {en: Efficiency of production and distribution, es: Rendimiento de producción y distribución}
        source: {en: "IDAE guide, 6.4", es: "Guía del IDAE, 6.4"}
        symbol: η
        above: 0 %
        max: 100 %
        default: 75 %
      peak_hour_share:
        unit: "%"
        label: {en: Share of the day's demand drawn in the peak hour, es: Parte del consumo diario en la hora punta}
        symbol: f_p
        source: {en: "IDAE guide, 6.4", es: "Guía del IDAE, 6.4"}
        above: 0 %
        max: 100 %
        default: 50 % if use in ["dwellings", "house", "hotel"] else 30 % if use == "sports-centre" else unknown
      peak_hour_volume:
        unit: l
        role: property
        label: {en: Drawn in the peak hour, es: Consumo en la hora punta}
        symbol: V_p
        above: 0 l
        plausible: [5 l, 200000 l]
        formula: peak_hour_share * demand_at_use * 1 day
      peak_hour_heat:
        unit: kWh
        internal: true
        label: {en: Heat drawn in the peak hour, es: Energía de la hora punta}
        symbol: E_p
        formula: peak_hour_volume * (use_temperature - mains_temperature) * heat_capacity
      usable_heat:
        unit: kWh
        internal: true
        label: {en: Usable heat in store, es: Energía útil acumulada}
        symbol: E_u
        formula: >-
          heat_capacity * sum(usable_volume * (temperature - building.mains_temperature) over tanks where is_final)
      stored_heat:
        unit: kWh
        internal: true
        label: {en: Heat in store, es: Energía acumulada}
        symbol: E_s
        formula: >-
          heat_capacity
          * sum(first(count, 1) * volume * (temperature - building.mains_temperature) over tanks where is_final)
      peak_hour_power:
        unit: kW
        label: {en: Power to cover the peak hour, es: Potencia para cubrir la hora punta}
        symbol: P_p
        source: {en: "IDAE guide, 6.4", es: "Guía del IDAE, 6.4"}
        min: 0 kW
        formula: max(0 kW, (peak_hour_heat - usable_heat) / (efficiency * 1 h)) if has_storage else unknown
      reheat_limit:
        unit: h
        label: {en: Time allowed to reheat the store, es: Tiempo admitido de calentamiento}
        symbol: t_max
        source: {en: "IDAE guide, 6.4", es: "Guía del IDAE, 6.4"}
        above: 0 h
        max: 24 h
        default: 4 h
      reheat_power:
        unit: kW
        label: {en: Power to reheat the store in time, es: Potencia para calentar la acumulación a tiempo}
        symbol: P_t
        source: {en: "IDAE guide, 6.4", es: "Guía del IDAE, 6.4"}
        min: 0 kW
        formula: stored_heat / (efficiency * reheat_limit) if has_storage else unknown
      power_required:
        unit: kW
        label: {en: Power needed for hot water, es: Potencia necesaria para ACS}
        min: 0 kW
        # The guide's peak hour is that of a whole building, and does not size the store of one dwelling among many.
        formula: >-
          instantaneous_power if not has_storage else unknown if has_own_heaters and use != "house"
          else max(peak_hour_power, reheat_power)
      storage_required:
        unit: l
        label: {en: Usable storage needed with the installed power, es: Acumulación útil necesaria con la potencia instalada}
        min: 0 l
        formula: >-
          max(0 kWh, peak_hour_heat - dhw_power * efficiency * 1 h) / (heat_capacity
          * ((store_temperature if has_storage else supply_temperature) - mains_temperature))
      reheat_time:
        unit: h
        label: {en: Time to reheat the store, es: Tiempo de calentamiento de la acumulación}
        symbol: t
        source: {en: "IDAE guide, 6.4", es: "Guía del IDAE, 6.4"}
        min: 0 h
        formula: stored_heat / (efficiency * dhw_power) if has_storage else unknown

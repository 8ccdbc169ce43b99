# What a pipe allows. The reference ratings hold for cold water, before any derating.
kinds:
  pipe:
    fields:
      is_listed: {unit: boolean, internal: true, shared: true, label: {en: It is in the catalogue, es: Figura en el catálogo}}
      can_be_rated:
        {unit: boolean, internal: true, label: {en: The catalogue allows its rating, es: El catálogo admite su timbraje}}
      listed_pfa: {unit: bar, internal: true, shared: true, label: {en: PFA in the catalogue, es: PFA de catálogo}}
      listed_pma: {unit: bar, internal: true, label: {en: PMA in the catalogue, es: PMA de catálogo}}
      listed_pea: {unit: bar, internal: true, label: {en: PEA in the catalogue, es: PEA de catálogo}}
      barrel_pfa:
        unit: bar
        internal: true
        shared: true
        label: {en: PFA of the barrel, es: PFA del tubo}
        symbol: PFA_t
        formula: >-
          unknown if not can_be_rated
          else listed_pfa if known(listed_pfa) or (known(material) and is_ductile_iron and not known(pn))
          else pn * 1 bar
      has_iron_pn:
        unit: boolean
        internal: true
        label: {en: It is iron with a PN, es: Es de fundición y tiene PN}
        formula: known(pn) and known(material) and is_ductile_iron
      flange_pfa:
        unit: bar
        internal: true
        label: {en: PFA of its PN, es: PFA de su PN}
        formula: flange_rating(nominal_size, pn).pfa if known(nominal_size) else pn * 1 bar
      socket_pfa:
        unit: bar
        internal: true
        label: {en: PFA of barrel and joint, es: PFA del tubo y la junta}
        formula: >-
          min(barrel_pfa, joint_pfa) if known(given(joint_pfa)) or (known(given(joint)) and joint != "flanged")
          else barrel_pfa
      reference_pfa:
        unit: bar
        internal: true
        label: {en: PFA of the weakest part, es: PFA de la parte más débil}
        symbol: PFA_0
        formula: >-
          min(socket_pfa, flange_pfa) if has_iron_pn
          else min(socket_pfa, joint_pfa) if known(given(joint)) and joint == "flanged" else socket_pfa
      service_temperature:
        unit: degC
        internal: true
        shared: true
        label: {en: Temperature in service, es: Temperatura de servicio}
        symbol: T
        formula: >-
          first(temperature, fluid.temperature, given(water_temperature) if is_main else unknown,
          max(given(temperature) over pumps where known(given(temperature))) if is_main else unknown)
      temperature_factor:
        unit: number
        role: property
        audit: false
        label: {en: Derating for temperature, es: Coeficiente de reducción por temperatura}
        symbol: f_T
        aliases: [fT]
        above: 0
        max: 1
        source:
          en: Makers' tables, or customary factors for PVC. With no temperature, the water is taken as cold
          es: Tablas de fabricantes, o coeficientes habituales en el PVC. Sin temperatura, se supone agua fría
        formula: temperature_derating(wall_substance, max(service_temperature, 20 degC))
        default: >-
          customary_derating(wall_substance, max(service_temperature, 20 degC)) if known(service_temperature)
          else unknown if known(service) and service in ["hot", "return"] else 1
      application_factor:
        unit: number
        label: {en: Derating for the application, es: Coeficiente de reducción por aplicación}
        symbol: f_A
        aliases: [fA]
        above: 0
        max: 1
        source:
          en: Ordinary laying and service, with no derating
          es: Instalación y servicio normales, sin reducción
        default: "1"
      pfa:
        unit: bar
        role: property
        label: {en: Allowable operating pressure, es: Presión de funcionamiento admisible}
        symbol: PFA
        above: 0 bar
        plausible: [1 bar, 150 bar]
        context: [size, pn, class]
        formula: reference_pfa * temperature_factor * application_factor
      has_rated_flanges:
        unit: boolean
        internal: true
        formula: has_iron_pn and known(nominal_size) and known(reference_pfa)
      flanged_iron_pma:
        unit: bar
        internal: true
        formula: >-
          min(flange_rating(nominal_size, pn).pma, 1.2 * socket_pfa) if known(listed_pfa) or socket_pfa < barrel_pfa
          else flange_rating(nominal_size, pn).pma
      # In these two, a branch that returns an unknown value makes the finding ask for what that value lacks.
      pma:
        unit: bar
        role: property
        label: {en: Allowable pressure with surge, es: Presión máxima admisible}
        symbol: PMA
        above: 0 bar
        plausible: [1 bar, 180 bar]
        formula: >-
          pfa if not known(pfa)
          else listed_pma * pfa / barrel_pfa if known(listed_pma) and known(barrel_pfa)
          else unknown if not is_ductile_iron
          else pfa / reference_pfa * flanged_iron_pma if has_rated_flanges else 1.2 * pfa
        source:
          en: EN 545 for iron. With no figure from the maker, PFA stands for PMA
          es: EN 545 para la fundición. Sin dato del fabricante, se toma la PFA como PMA
        default: pfa
      pea:
        unit: bar
        role: property
        label: {en: Allowable test pressure, es: Presión de prueba en obra admisible}
        hint:
          en: "the test exceeds PMA, so take it from the maker's data sheet"
          es: "la prueba supera la PMA, así que tómela de la ficha del fabricante"
        symbol: PEA
        above: 0 bar
        plausible: [1 bar, 185 bar]
        formula: >-
          pma if not known(pma)
          else listed_pea * min(pfa / application_factor / barrel_pfa, 1) if known(listed_pea) and known(barrel_pfa)
          else pma + 5 bar if is_ductile_iron
          else pfa / application_factor + 5 bar * first(temperature_factor, 0) if wall_substance == "pvc-o"
          else unknown if known(stp) else stp
        source:
          en: EN 545 for iron, Molecor for PVC-O. With no figure from the maker, a test is proved only up to PMA
          es: EN 545 para la fundición y Molecor para el PVC-O. Sin dato del fabricante, solo se justifica hasta la PMA
        default: pma if stp <= pma else unknown

tables:
  temperature_derating:
    title: {en: Derating for temperature, es: Reducción por temperatura}
    source:
      en: PE, EN 12201-1:2024 as Pipelife prints it; PVC-O, design manual for TOM pipe; iron, the scope of EN 545
      es: PE, EN 12201-1:2024 según Pipelife; PVC-O, manual de diseño de la tubería TOM; fundición, campo de aplicación de EN 545
    basis: secondary
    keys: {material: text, temperature: degC}
    columns: {factor: number}
    interpolate: temperature
    # By substance. The grades of PE are named too, for rule sets that ask by material.
    rows:
      - [pe|pe100|pe80, 20, 1]
      - [pe|pe100|pe80, 25, 0.92]
      - [pe|pe100|pe80, 30, 0.85]
      - [pe|pe100|pe80, 35, 0.79]
      - [pe|pe100|pe80, 40, 0.73]
      - [pe|pe100|pe80, 45, 0.67]
      - [pe|pe100|pe80, 50, 0.62]
      - [pvc-o, 20, 1]
      - [pvc-o, 25, 1]
      - [ductile-iron, 20, 1]
      - [ductile-iron, 50, 1]
  customary_derating:
    title: {en: Customary derating for temperature, es: Reducción habitual por temperatura}
    source: {en: Customary values, es: Valores habituales}
    basis: unverified
    keys: {material: text, temperature: degC}
    columns: {factor: number}
    interpolate: temperature
    rows:
      - [pvc-o|pvc-u, 20, 1]
      - [pvc-o|pvc-u, 25, 1]
      - [pvc-o|pvc-u, 35, 0.8]
      - [pvc-o|pvc-u, 45, 0.63]
      - [steel|galvanised-steel|stainless-steel|cast-iron|copper, 20, 1]
      - [steel|galvanised-steel|stainless-steel|cast-iron|copper, 50, 1]
      - ["*", 20, 1]

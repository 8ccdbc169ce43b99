# A fitting loses either a coefficient's worth of velocity head or an equivalent length, never both by default.
kinds:
  fitting:
    fields:
      pattern:
        label: {en: Pattern, es: Modelo}
        choices:
          long-radius: {en: Long-radius bend, es: Codo de radio largo, aliases: [radio largo]}
          through: {en: "Tee, straight through", es: Te de paso recto, aliases: [paso recto]}
          branch: {en: "Tee, through the branch", es: Te en derivación, aliases: [derivación]}
          gate: {en: Gate valve, es: Válvula de compuerta, aliases: [compuerta]}
          butterfly: {en: Butterfly valve, es: Válvula de mariposa, aliases: [mariposa]}
          globe: {en: Globe valve, es: Válvula de globo, aliases: [globo, asiento]}
          lift-check: {en: Lift check valve, es: Válvula de retención de pistón, aliases: [pistón]}
          swing-check: {en: Swing check valve, es: Válvula de retención de clapeta, aliases: [clapeta]}
          poppet-foot: {en: Poppet foot valve, es: Válvula de pie de disco}
          hinged-foot: {en: Hinged foot valve, es: Válvula de pie con bisagra}
          inlet: {en: Square inlet from a tank, es: Embocadura a ras, aliases: [embocadura]}
          projecting-inlet: {en: Projecting inlet from a tank, es: Embocadura entrante}
          outlet: {en: Outlet into a tank, es: Desembocadura, aliases: [descarga]}
      opening:
        unit: "%"
        label: {en: Opening of a gate valve, es: Apertura de la compuerta}
        aliases: [apertura]
        above: 0 %
        max: 100 %
      is_allowed_for:
        unit: boolean
        internal: true
        label: {en: A percentage stands for it, es: Un porcentaje la representa}
        formula: known(given(pipe.local_losses)) or known(hydraulics.local_losses)
      tabulated_k:
        unit: number
        internal: true
        label: {en: Tabulated loss coefficient, es: Coeficiente de pérdida tabulado}
        formula: >-
          gate_valve_k(opening) if known(opening)
          else pattern_loss(pattern).k if known(pattern)
          else section_change_k * (pipe.inner_diameter / small_bore)^4 if type in ["reducer", "expansion"]
          else 0 if type != "other" else unknown
      tabulated_length:
        unit: m
        internal: true
        label: {en: Tabulated equivalent length, es: Longitud equivalente tabulada}
        formula: >-
          0 m if known(opening)
          else pipe.inner_diameter * pattern_loss(pattern).bores if known(pattern)
          else pipe.inner_diameter * bend_bores(angle) if type == "bend"
          else pipe.inner_diameter * pattern_loss("branch").bores if type == "tee"
          else 10 m if type == "valve" else 0 m
      k:
        unit: number
        label: {en: Loss coefficient, es: Coeficiente de pérdida}
        symbol: K
        min: 0
        plausible: [0, 500]
        source: &tables
          en: Cameron Hydraulic Data and Molecor's PVC-O design manual
          es: Cameron Hydraulic Data y el manual de diseño de PVC-O de Molecor
        # No percentage stands for a throttled valve.
        default: >-
          0 if known(given(equivalent_length)) or is_allowed_for and not first(opening < 100 %, false) else tabulated_k
      equivalent_length:
        unit: m
        label: {en: Equivalent length, es: Longitud equivalente}
        min: 0 m
        plausible: [0 m, 500 m]
        source: *tables
        default: 0 m if known(given(k)) or is_allowed_for else tabulated_length
      small_bore:
        unit: mm
        internal: true
        label: {en: Smaller bore, es: Diámetro interior menor}
        symbol: d
        formula: min(pipe.inner_diameter, other_pipe.inner_diameter)
      bore_ratio:
        unit: number
        internal: true
        label: {en: Ratio of the bores, es: Relación de diámetros}
        formula: max(pipe.inner_diameter, other_pipe.inner_diameter) / small_bore
      cone_factor:
        unit: number
        internal: true
        label: {en: Factor of the cone, es: Coeficiente del cono}
        symbol: Ca
        formula: >-
          cone_loss(angle).narrow
          + (cone_loss(angle).wide - cone_loss(angle).narrow) * (min(max(bore_ratio, 1.5), 3) - 1.5) / 1.5
      section_change_k:
        unit: number
        internal: true
        label: {en: Coefficient on the smaller bore, es: Coeficiente referido al diámetro menor}
        # Without the cone's angle the change is taken as sudden.
        formula: >-
          (cone_factor if known(angle) else 1) * (1 - 1 / bore_ratio^2)^2 if type == "expansion"
          else taper_k(angle) if known(angle) and angle <= 80 deg else 0.5 * (1 - 1 / bore_ratio^2)

tables:
  pattern_loss:
    title: {en: Losses of fittings, es: Pérdidas en piezas especiales}
    source:
      en: Cameron Hydraulic Data, through lecture notes on irrigation pipes; the butterfly valve is Molecor's
      es: Cameron Hydraulic Data, a través de unos apuntes de tuberías de riego; la válvula de mariposa es de Molecor
    basis: secondary
    keys: {pattern: text}
    columns: {bores: number, k: number}
    rows:
      - [long-radius, 16, 0]
      - [through, 20, 0]
      - [branch, 60, 0]
      - [gate, 8, 0]
      - [butterfly, 0, 0.3]
      - [globe, 340, 0]
      - [lift-check, 100, 0]
      - [swing-check, 50, 0]
      - [poppet-foot, 420, 0]
      - [hinged-foot, 75, 0]
      - [inlet, 0, 0.5]
      - [projecting-inlet, 0, 0.78]
      - [outlet, 0, 1]
  bend_bores:
    title: {en: Equivalent length of a bend in bores, es: Longitud equivalente de un codo en diámetros}
    source: Cameron Hydraulic Data
    basis: secondary
    keys: {angle: deg}
    columns: {bores: number}
    interpolate: angle
    rows: [[0, 0], [45, 16], [90, 30], [180, 50]]
  gate_valve_k:
    title: {en: Partly open gate valve, es: Válvula de compuerta parcialmente abierta}
    source: &manual {en: "Molecor, PVC-O design manual, 7.2", es: "Molecor, manual de diseño de PVC-O, 7.2"}
    basis: secondary
    keys: {opening: "%"}
    columns: {k: number}
    interpolate: opening
    rows:
      [[18.1, 41.21], [19.4, 35.36], [20.8, 31.35], [25, 22.68], [33.3, 11.89], [37.5, 8.63], [41.7, 6.33],
       [45.8, 4.57], [50, 3.27], [58.3, 1.55], [66.7, 0.77], [100, 0]]
  cone_loss:
    title: {en: "Conical expansion, for bore ratios 1.5 and 3", es: "Ensanchamiento cónico, para relaciones 1,5 y 3"}
    source: *manual
    basis: secondary
    keys: {angle: deg}
    columns: {narrow: number, wide: number}
    interpolate: angle
    rows:
      [[20, 0.4, 0.4], [40, 0.95, 0.8], [60, 1.2, 1], [80, 1.15, 1.05], [100, 1.1, 1.05], [120, 1.05, 1.05],
       [140, 1.02, 1.02], [160, 1, 1], [180, 1, 1]]
  taper_k:
    title: {en: Conical contraction, es: Contracción cónica}
    source: *manual
    basis: secondary
    keys: {angle: deg}
    columns: {k: number}
    interpolate: angle
    rows: [[10, 0.16], [45, 0.3], [60, 0.32], [75, 0.34], [80, 0.35]]

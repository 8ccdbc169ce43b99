rules:
  - id: thrust-equilibrium
    title: {en: No fitting is pushed off its pipe, es: El empuje no desplaza ninguna pieza}
    basis: secondary
    source: {en: "Statics, with no safety factor", es: "Estática, sin coeficiente de seguridad"}
    for: fitting
    when: anchor_is_asked
    require: is_anchored and (anchor_safety >= 1 if anchor_can_slip else true)
    show: [anchor, thrust]
    remedy:
      en: As drawn it would move in the pressure test. Give it a larger block or a longer restrained length.
      es: Tal como está se movería en la prueba de presión. Disponga un macizo mayor o más longitud acerrojada.
    examples:
      - {given: &held {type: end, pipe.service: main, anchor: block, block_safety: 1}, expect: pass}
      - {given: {<<: *held, block_safety: 0.99}, expect: fail}
      - {given: {<<: *held, anchor: none}, expect: fail}
      - {given: {type: end, pipe.service: main, pipe.cover: 1 m}, expect: unknown}
      - {given: {type: end, pipe.service: main}, expect: not_applicable}

  - id: anchor
    title: {en: Each thrust has an anchor, es: Cada empuje tiene su anclaje}
    level: recommended
    basis: secondary
    source: {en: "Molecor's manual, 2.2.2; Saint-Gobain PAM's guide, 2.3", es: "Manual de Molecor, 2.2.2; guía de Saint-Gobain PAM, 2.3"}
    for: fitting
    when: has_thrust
    require: is_anchored
    show: [type, anchor, thrust]
    remedy:
      en: Give the fitting a block or a restrained length. A push-in joint takes no tension.
      es: Disponga un macizo o una longitud acerrojada. Una junta elástica no soporta tracción.
    examples:
      - {given: {type: bend, pipe.service: main, anchor: block}, expect: pass}
      - {given: {type: bend, pipe.service: main, pipe.material: pe100}, expect: pass}
      - {given: {type: end, pipe.service: main, anchor: none}, expect: fail}
      - {given: {type: end, pipe.service: main, pipe.material: pvc-o, anchor: continuous}, expect: fail}
      - {given: {type: tee, pipe.service: main, pipe.material: pvc-o}, expect: unknown}
      - {given: {type: tee, pipe.service: cold}, expect: not_applicable}

  - id: block-stability
    title: {en: The block neither slides nor lifts, es: El macizo no desliza ni se levanta}
    level: recommended
    basis: secondary
    source: &manual {en: "Molecor's manual, 2.2.2.1", es: "Manual de Molecor, 2.2.2.1"}
    for: fitting
    when: has_thrust and known(anchor) and block_can_move
    require: block_safety >= block_safety_min
    show: [direction, thrust, block_passive, block_friction, block_load]
    note:
      en: The manual checks vertical bends as if they were horizontal; here only weight holds an upward thrust.
      es: El manual comprueba los codos verticales como si fueran horizontales; aquí solo el peso sujeta un empuje hacia arriba.
    remedy:
      en: Widen or deepen the bearing face; at a crest, make the block heavier.
      es: Ensanche o profundice la cara de apoyo; en un punto alto, aumente el peso del macizo.
    examples:
      - {given: {type: end, pipe.service: main, anchor: block, block_safety: 1.5}, expect: pass}
      - {given: {type: end, pipe.service: main, anchor: block, block_safety: 1.49}, expect: fail}

  - id: block-overturning
    title: {en: The block does not overturn, es: El macizo no vuelca}
    basis: secondary
    source: {en: "Statics, with no safety factor", es: "Estática, sin coeficiente de seguridad"}
    for: fitting
    when: has_thrust and known(overturning_safety) and anchor == "block"
    require: overturning_safety >= 1
    show: [thrust, thrust_height]
    note: &sides
      en: Judged for a horizontal thrust, where the block's sides are given.
      es: Se comprueba con empuje horizontal, si se dan las dimensiones del macizo.
    remedy: &lengthen
      en: Make the block longer in the direction of the thrust, or set the pipe lower in it.
      es: Alargue el macizo en la dirección del empuje o sitúe el tubo más bajo en él.
    examples:
      - {given: &upright {type: end, pipe.service: main, anchor: block, overturning_safety: 1}, expect: pass}
      - {given: {<<: *upright, overturning_safety: 0.99}, expect: fail}

  - id: block-overturning-margin
    title: {en: Margin of the block against overturning, es: Margen del macizo frente al vuelco}
    level: recommended
    basis: secondary
    source: {en: "The factor of Molecor's manual, 2.2.2.1, for sliding", es: "El coeficiente del manual de Molecor, 2.2.2.1, para el deslizamiento"}
    for: fitting
    when: has_thrust and known(overturning_safety) and anchor == "block"
    require: overturning_safety >= block_safety_min
    note: *sides
    remedy: *lengthen
    examples:
      - {given: {<<: *upright, overturning_safety: 1.5}, expect: pass}
      - {given: {<<: *upright, overturning_safety: 1.49}, expect: fail}

  - id: block-bearing
    title: {en: The ground bears a downward thrust, es: El terreno soporta el empuje hacia abajo}
    level: recommended
    basis: secondary
    source: {en: Statics, es: Estática}
    for: fitting
    when: has_thrust and known(anchor) and anchor == "block" and direction == "down"
    require: block_bearing <= pipe.bearing_capacity
    show: [thrust]
    remedy: {en: Enlarge the base of the block., es: Aumente la base del macizo.}
    examples:
      - given: &sag {type: bend, pipe.service: main, anchor: block, direction: down, pipe.bearing_capacity: 60 kPa, block_bearing: 60 kPa}
        expect: pass
      - {given: {<<: *sag, block_bearing: 60.1 kPa}, expect: fail}

  - id: block-cover
    title: {en: Soil over a block, es: Tierras sobre el macizo}
    level: recommended
    basis: secondary
    source: *manual
    for: fitting
    when: has_thrust and known(anchor) and anchor == "block" and direction == "horizontal" and first(pipe.buried, true)
    require: block_cover >= 1 m
    note:
      en: Asked of blocks that lean on the ground's passive reaction.
      es: Se pide a los macizos que cuentan con la reacción pasiva del terreno.
    remedy:
      en: Set the block deeper, under soil compacted to 95 % Proctor or more.
      es: Entierre más el macizo, bajo tierras compactadas al 95 % Proctor o más.
    examples:
      - {given: {type: end, pipe.service: main, anchor: block, block_cover: 1 m}, expect: pass}
      - {given: {type: end, pipe.service: main, anchor: block, block_cover: 0.99 m}, expect: fail}

  - id: restrained-length
    title: {en: Restrained length, es: Longitud acerrojada}
    level: recommended
    basis: secondary
    source: &guide {en: "Saint-Gobain PAM's guide, 2.4", es: "Guía de Saint-Gobain PAM, 2.4"}
    for: fitting
    when: has_thrust and known(anchor) and anchor == "restrained"
    require: restrained_length >= restrained_length_min
    show: [thrust, restraint_safety]
    remedy:
      en: Restrain more joints, lay deeper, or bury the joints before the test.
      es: Acerroje más juntas, dé más recubrimiento o tape las juntas antes de la prueba.
    examples:
      - {given: {type: end, pipe.service: main, restrained_length: 18 m, restrained_length_min: 18 m}, expect: pass}
      - {given: {type: end, pipe.service: main, restrained_length: 17.9 m, restrained_length_min: 18 m}, expect: fail}

  - id: restraint-overruns
    title: {en: A restrained length that is longer than its pipe, es: Longitud acerrojada mayor que su tramo}
    basis: secondary
    source: {en: A check of the model, es: Una comprobación del modelo}
    for: fitting
    when: known(restrained_length) and first(anchor == "restrained" and restrained_length >= restrained_length_min, false)
    require: (other_pipe.length if type == "tee" and first(exists(other_pipe), false) else pipe.length) >= restrained_length_min
    justify: true
    remedy:
      en: Say along which pipes the restraint goes on, or use a block.
      es: Indique por qué tramos sigue el acerrojado, o disponga un macizo.
    examples:
      - {given: &capped {type: end, pipe.length: 20 m, restrained_length: 20 m, restrained_length_min: 20 m}, expect: pass}
      - {given: {<<: *capped, pipe.length: 19.9 m}, expect: fail}
      - {given: {<<: *capped, type: tee, other_pipe.length: 19.9 m}, expect: fail}
      - {given: {<<: *capped, restrained_length: 19.9 m}, expect: not_applicable}

  - id: restrained-rating
    title:
      en: The restrained joints beside fittings are rated for the design and test pressures
      es: Las juntas acerrojadas junto a las piezas admiten las presiones de diseño y de prueba
    level: recommended
    basis: secondary
    source: *guide
    for: fitting
    when: has_thrust and known(anchor) and anchor == "restrained" and pipe.joint in ["push-in", "express", "blutop", "mechanical"]
    attest: true
    remedy:
      en: Restraint often lowers the rating. List the restrained length as a pipe with its own joint, to have it checked.
      es: El acerrojado suele rebajar la presión admisible. Defina la longitud acerrojada como tramo con su junta para comprobarla.
    examples:
      - {given: {type: end, pipe.service: main, pipe.joint: push-in, anchor: restrained}, expect: unknown}
      - {given: {type: end, pipe.service: main, pipe.joint: standard-vi, anchor: restrained}, expect: not_applicable}

  - id: block-works
    title:
      en: Blocks are cast against sound ground, clear of the joints, cured before the test and kept from later digging
      es: Los macizos se hormigonan contra terreno firme, sin tapar las juntas, curan antes de la prueba y no se excava junto a ellos
    level: recommended
    basis: secondary
    source: {en: "Saint-Gobain PAM's guide, 2.5", es: "Guía de Saint-Gobain PAM, 2.5"}
    for: fitting
    when: has_thrust and known(anchor) and anchor == "block"
    attest: true
    remedy:
      en: Where the ground is weak or there is no room, restrain the joints instead. Lower the pressure to dig nearby.
      es: Si el terreno es flojo o no hay sitio, acerroje las juntas. Baje la presión para excavar cerca.
    examples:
      - {given: {type: end, pipe.service: main, anchor: block}, expect: unknown}
      - {given: {type: end, pipe.service: main, anchor: restrained}, expect: not_applicable}

  - id: fittings-listed
    title:
      en: Every bend, tee, reducer, line valve and end is listed as a fitting, and each end of a welded reach is anchored
      es: Todos los codos, tes, reducciones, válvulas de corte y tapones figuran como piezas, y cada final de tramo soldado está anclado
    level: recommended
    basis: secondary
    source: *manual
    for: pipe
    when: is_main and known(buried)
    attest: true
    remedy: {en: Only listed fittings have their thrust checked; add the rest., es: Solo se comprueba el empuje de las piezas listadas; añada las demás.}
    examples:
      - {given: {service: main, cover: 1 m}, expect: unknown}
      - {given: {service: main}, expect: not_applicable}

  - id: slope-anchors
    title: {en: Anchors on a steep slope, es: Anclajes en pendiente fuerte}
    level: recommended
    basis: secondary
    source: *manual
    for: pipe
    when: in_ground and may_slide and slope_pull > 0 kN/m
    require: slope_force <= anchor_capacity
    show: [incline, anchor_spacing]
    remedy: {en: Anchor the pipe at shorter intervals., es: Ancle la tubería a intervalos más cortos.}
    examples:
      - given: &steep {cover: 1 m, incline: 40 deg, slope_pull: 0.001 kN/m, anchor_spacing: 10 m, anchor_capacity: 0.01 kN}
        expect: pass
      - {given: {<<: *steep, anchor_capacity: 0.0099 kN}, expect: fail}
      - {given: {<<: *steep, slope_pull: 0 kN/m}, expect: not_applicable}
      - {given: {cover: 1 m, incline: 6 deg}, expect: not_applicable}

values:
  fitting:
    judged_in_detail: has_thrust
  pipe:
    # A sleeved pipe in the weakest tabulated ground holds at 6°, so gentler slopes need no data.
    may_slide:
      internal: true
      label: {en: Steep enough to slide, es: Con pendiente suficiente para deslizar}
      formula: first(incline > 6 deg, false)

not_covered:
  - title: {en: The maker's table of blocks for iron, es: Tabla de macizos del fabricante de fundición}
    reason:
      en: It holds for one soil and one cover; each block is calculated instead.
      es: Solo vale para un terreno y un recubrimiento; en su lugar se calcula cada macizo.
  - title: {en: Reinforcement of blocks, es: Armado de los macizos}
    reason: {en: The guides give no method., es: Las guías no dan método.}

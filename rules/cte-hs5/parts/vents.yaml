# 3.3.3 and 4.4: ventilation. A stack is judged at its foot, which has its whole load.
values:
  building:
    vented_floors:
      unit: integer
      label: {en: Floors that decide the ventilation, es: Plantas que determinan la ventilación}
      formula: >-
        max(first(floors, 0), max(stack_floors over drains) if count(drains) > 0 else 0,
        first(max(first(last_floor, first_floor) over placements) - min(placements.first_floor) + 1, 0))
  drain:
    longest_branch:
      unit: m
      label: {en: Longest branch, es: Ramal más largo}
      formula: max(to_stack, max(longest_branch over inflows) if count(inflows) > 0 else 0 m)
    stack_valves:
      unit: integer
      label: {en: Air admittance valves on the stack, es: Válvulas de aireación de la bajante}
      formula: first(air_valves, 0) + sum(stack_valves over inflows where is_stack)
    has_vent: {formula: "first(vent_size, 0 mm) > 0 mm", internal: true}
    has_column: {formula: is_foot and has_vent, internal: true}
    has_vent_pipes: {formula: is_foot and stack_valves == 0, internal: true}
    is_oversized: {formula: "first(oversized, false)", internal: true}
    needs_tertiary:
      internal: true
      formula: >-
        is_branch and has_own_waste and first(air_valves, 0) == 0 and (to_stack > 5 m or building.vented_floors > 14)

tables:
  column_lengths:
    title: {en: Greatest effective length of a vent column, es: Longitud efectiva máxima de la columna de ventilación}
    source: {en: "CTE DB HS 5, table 4.10", es: "CTE DB HS 5, tabla 4.10"}
    basis: secondary
    keys: {stack: mm, units: number, column: mm}
    columns: {length: m}
    file: table-4.10.csv
  column_sizes:
    title: {en: Size of a vent column joined on each floor, es: Diámetro de la columna de ventilación con uniones en cada planta}
    source: {en: "CTE DB HS 5, table 4.11", es: "CTE DB HS 5, tabla 4.11"}
    basis: official
    keys: {stack: mm}
    columns: {column: mm}
    rows: [["<= 50", 32], ["<= 75", 40], ["<= 90", 50], ["<= 110", 63], ["<= 125", 75], ["<= 160", 90], ["<= 200", 110],
      ["<= 250", 125], ["<= 315", 160]]
  tertiary_lengths:
    title: {en: Greatest length of a tertiary vent, es: Longitud máxima de la ventilación terciaria}
    source: {en: "CTE DB HS 5, table 4.12", es: "CTE DB HS 5, tabla 4.12"}
    basis: secondary
    keys: {branch: mm, slope: "%", vent: mm}
    columns: {length: m}
    file: table-4.12.csv

rules:
  - id: primary-vent
    title:
      en: >-
        Each stack rises at full size to 1.30 m above the roof (2 m if it is walked on), 6 m from air intakes and 50 cm above
        any opening within 6 m
      es: >-
        Cada bajante se prolonga con su diámetro 1,30 m sobre la cubierta (2 m si es transitable), a 6 m de las tomas de aire
        y 50 cm por encima de los huecos situados a menos de 6 m
    clause: "3.3.3.1; 4.4.1"
    basis: official
    for: drain
    when: has_vent_pipes
    attest: true

  - id: no-stack-vent
    title: {en: The waste drains have a primary vent, es: La red de residuales tiene ventilación primaria}
    clause: "3.3.3"
    basis: official
    when: any(carries_waste over drains) and not any(is_stack over drains)
    attest: true

  - id: primary-vent-size
    title: {en: Size of the primary vent, es: Diámetro de la ventilación primaria}
    clause: "4.4.1"
    basis: official
    for: drain
    when: known(primary_vent_size)
    require: primary_vent_size >= size
    vary: [primary_vent_size]
    remedy: {en: Keep the size of the stack up to its top., es: Mantenga el diámetro de la bajante hasta su salida.}
    examples:
      - {given: {size: 110, primary_vent_size: 110}, expect: pass}
      - {given: {size: 110, primary_vent_size: 109}, expect: fail}

  - id: primary-vent-height
    title: {en: Height of the primary vent, es: Altura de la ventilación primaria}
    clause: "3.3.3.1"
    basis: official
    for: drain
    when: known(primary_vent_height)
    require: primary_vent_height >= (2 m if walked_roof else 1.3 m)
    remedy: {en: Take it higher above the roof., es: Prolónguela más sobre la cubierta.}
    examples:
      - {given: {primary_vent_height: 1.3 m, walked_roof: false}, expect: pass}
      - {given: {primary_vent_height: 1.29 m, walked_roof: false}, expect: fail}
      - {given: {primary_vent_height: 2 m, walked_roof: true}, expect: pass}
      - {given: {primary_vent_height: 1.99 m, walked_roof: true}, expect: fail}

  - id: secondary-vent
    title: {en: A vent column of half the stack's size, es: Columna de ventilación de al menos medio diámetro de la bajante}
    clause: "3.3.3.2; 4.4.2"
    basis: official
    for: drain
    when: >-
      has_column or has_vent_pipes and (building.vented_floors >= (11 if is_oversized else 7) or longest_branch >= 5 m)
    require: vent_size >= size / 2
    vary: [vent_size]
    note:
      en: It is needed from 7 floors (11 if the stack is oversized), or with a branch of 5 m. Write 0 where there is none.
      es: Hace falta desde 7 plantas (11 si la bajante está sobredimensionada), o con un ramal de 5 m. Escriba 0 si no la hay.
    remedy: {en: Add a vent column or enlarge it., es: Añada una columna de ventilación secundaria o aumente su diámetro.}
    examples:
      - {given: {role: stack, floors: 7, size: 100, vent_size: 50}, expect: pass}
      - {given: {role: stack, floors: 7, size: 100, vent_size: 49.5}, expect: fail}
      - {given: {role: stack, floors: 7, size: 110, vent_size: 0}, expect: fail}
      - {given: {role: stack, floors: 6, size: 110}, expect: not_applicable}
      - {given: {role: stack, floors: 10, oversized: true, size: 160}, expect: not_applicable}
      - {given: {role: stack, floors: 11, oversized: true, size: 160}, expect: unknown}
      - {given: {role: stack, floors: 2, size: 110}, with: {drains: [{role: branch, into: it, length: 5 m}]}, expect: unknown}
      - {given: {role: stack, floors: 2, size: 110}, with: {drains: [{role: branch, into: it, length: 4.95 m}]}, expect: not_applicable}

  - id: oversized-stack
    title: {en: An oversized stack in place of a vent column, es: Bajante sobredimensionada en lugar de ventilación secundaria}
    clause: "3.3.3.1"
    basis: official
    for: drain
    when: has_vent_pipes and is_oversized and not has_column
    require: building.vented_floors < 7
    justify: true
    note: {en: The text does not say how much larger it must be., es: El texto no dice cuánto mayor debe ser.}
    remedy: {en: Add a vent column., es: Añada una columna de ventilación secundaria.}
    examples:
      - {given: {role: stack, oversized: true, floors: 6}, expect: pass}
      - {given: {role: stack, oversized: true, floors: 7}, expect: fail}

  - id: column-joints
    title: {en: The vent column is joined on each floor, es: La columna de ventilación se conecta en cada planta}
    clause: "3.3.3.2"
    basis: official
    for: drain
    when: has_column and building.vented_floors >= 15
    require: vent_joints == "each"
    remedy: {en: Join it on each floor., es: Conéctela en cada planta.}
    examples:
      - {given: {role: stack, vent_size: 63, floors: 15, vent_joints: each}, expect: pass}
      - {given: {role: stack, vent_size: 63, floors: 15, vent_joints: alternate}, expect: fail}
      - {given: {role: stack, vent_size: 63, floors: 14, vent_joints: alternate}, expect: not_applicable}

  - id: column-length
    title: {en: A vent column joined on alternate floors, es: Columna de ventilación conectada en plantas alternas}
    clause: "4.4.2"
    basis: secondary
    for: drain
    when: has_column and vent_joints == "alternate"
    require: vent_length <= column_lengths(size, discharge_units, vent_size)
    show: [size, vent_size, discharge_units]
    vary: [vent_size]
    remedy: &larger-vent {en: Use a larger vent., es: Aumente el diámetro de la ventilación.}
    examples:
      - {given: {<<: &column {role: stack, size: 110, discharge_units: 128, vent_joints: alternate}, vent_size: 65, vent_length: 56 m}, expect: pass}
      - {given: {<<: *column, vent_size: 63, vent_length: 15.1 m}, expect: fail}

  - id: column-size
    title: {en: A vent column joined on each floor, es: Columna de ventilación conectada en cada planta}
    clause: "4.4.2"
    basis: official
    for: drain
    when: has_column and vent_joints == "each"
    require: vent_size >= column_sizes(size)
    vary: [vent_size]
    remedy: *larger-vent
    examples:
      - {given: {role: stack, size: 110, vent_joints: each, vent_size: 63}, expect: pass}
      - {given: {role: stack, size: 110, vent_joints: each, vent_size: 62}, expect: fail}

  - id: column-uniform
    title: {en: The vent column keeps its size, es: La columna de ventilación tiene un diámetro uniforme}
    clause: "4.4.2"
    basis: official
    for: drain
    when: is_stack and not is_foot and known(vent_size) and known(into.vent_size) and not known(into.offset)
    require: vent_size == into.vent_size
    vary: [vent_size]
    remedy: {en: Use one size all the way., es: Use el mismo diámetro en todo su recorrido.}
    examples:
      - {given: {role: stack, vent_size: 63, into.role: stack, into.vent_size: 63}, expect: pass}
      - {given: {role: stack, vent_size: 50, into.role: stack, into.vent_size: 63}, expect: fail}

  - id: tertiary-vent
    title: {en: Tertiary vent, es: Ventilación terciaria}
    clause: "3.3.3.3; 4.4.3"
    basis: secondary
    for: drain
    when: needs_tertiary or is_branch and known(vent_length)
    require: vent_size > 0 mm and vent_length <= tertiary_lengths(size, slope, vent_size)
    vary: [vent_size]
    note:
      en: >-
        It is needed on branches over 5 m, and in buildings over 14 floors. A branch takes the row of the next larger size,
        and that of 2 % if it is steeper.
      es: >-
        Hace falta en ramales de más de 5 m y en edificios de más de 14 plantas. El ramal toma la fila del diámetro
        inmediato superior, y la del 2 % si su pendiente es mayor.
    remedy: {en: Add a tertiary vent or enlarge it., es: Añada ventilación terciaria o aumente su diámetro.}
    examples:
      - {given: {role: branch, size: 100, slope: 2 %, vent_size: 32, vent_length: 20 m}, expect: pass}
      - {given: {role: branch, size: 100, slope: 2 %, vent_size: 32, vent_length: 20.2 m}, expect: fail}
      - {given: {role: branch, floor_drains: 1, length: 5.1 m, vent_size: 0}, expect: fail}
      - {given: {role: branch, floor_drains: 1, length: 5.1 m, vent_size: 0.01}, expect: unknown}
      - {given: {role: branch, floor_drains: 1, length: 5 m}, expect: not_applicable}
      - {given: {role: branch, floor_drains: 1, length: 1 m, building.floors: 15}, expect: unknown}

  - id: air-valves
    title: {en: Number of air admittance valves, es: Número de válvulas de aireación}
    clause: "3.3.3.4"
    basis: official
    for: drain
    when: is_foot and stack_valves > 0
    require: stack_valves >= (1 if building.vented_floors <= 5 else ceil(building.vented_floors / 4))
    remedy: {en: Add valves., es: Añada válvulas.}
    examples:
      - {given: {role: stack, floors: 5, air_valves: 1}, expect: pass}
      - {given: {role: stack, floors: 6, air_valves: 1}, expect: fail}
      - {given: {role: stack, floors: 8, air_valves: 2}, expect: pass}
      - {given: {role: stack, floors: 9, air_valves: 2}, expect: fail}
      - {given: {role: stack, floors: 9}, expect: not_applicable}

  - id: vent-joints
    title:
      en: >-
        A vent column joins its stack with pipes of its own size, the highest 1 m above the last fixture; a tertiary vent
        joins at 2 to 20 diameters from the trap and falls 1 %
      es: >-
        La columna de ventilación se une a la bajante con tubos de su mismo diámetro, el superior 1 m por encima del último
        aparato; la ventilación terciaria se conecta a entre 2 y 20 diámetros del cierre, con pendiente del 1 %
    clause: "3.3.3.2; 3.3.3.3; 4.4.2"
    basis: official
    for: drain
    when: has_vent
    attest: true

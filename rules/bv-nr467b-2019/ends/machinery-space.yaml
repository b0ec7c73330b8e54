subject: local_members
clause: Ch 8 Sec 3 Tab 1, Tab 2
quantities:
  least_engine_platform_mm:
    clause: Ch 8 Sec 3 [5.2.1]
    formula: 0.018 * length_l2_m * root_k + 4.5 if plating_role == "engine_platform" and not in_peak else 0
  engine_centre_girder_mm: 1.8 * cube_root_term + 4 if local_amidships else 1.55 * cube_root_term + 3.5
  least_engine_room_web_mm: >-
    0 if ship_part != "machinery_space" or girder_kind == "other"
    else engine_centre_girder_mm if girder_kind == "centre_girder"
    else 1.7 * cube_root_term + 1 if girder_kind in ("floor", "side_girder")
    else max(0.8 * square_root_term + 2.5, engine_centre_girder_mm) if girder_kind == "duct_keel"
    else (1 if local_amidships else 0.9) * square_root_term + 1 if girder_kind == "margin_plate"
    else 0.05 * length_l2_m * root_k + ((7 if local_amidships else 6) if girder_kind == "single_bottom_centre" else 6.5 if local_amidships else 5)
---
subject: engine_rooms
clause: Ch 8 Sec 3 Tab 3
applies: in_part_b_scope
quantities:
  engine_torque_ratio: {title: P / (nr LE), formula: seated_engine_kw / (seated_engine_rpm * engine_foot_length_m)}
  one_seating_girder: girders_per_bedplate == 1
checks:
  engine_room.bedplate_area:
    title: Net area of each bedplate
    clause: Ch 8 Sec 3 Tab 3
    applies: not seating_calculated
    actual: bedplate_cm2
    at_least: 40 + 70 * engine_torque_ratio
    unit: cm2
  engine_room.bedplate:
    title: Net thickness of each bedplate
    clause: Ch 8 Sec 3 Tab 3
    applies: not seating_calculated
    actual: bedplate_mm
    at_least: sqrt(240 + 175 * engine_torque_ratio) + (5 if one_seating_girder else 0)
    unit: mm
  engine_room.seating_girder:
    title: Net web thickness of the girders under a bedplate
    clause: Ch 8 Sec 3 Tab 3
    applies: not seating_calculated
    actual: seating_girder_mm
    at_least: sqrt(95 + 65 * engine_torque_ratio) if one_seating_girder else sqrt(320 + 215 * engine_torque_ratio) / girders_per_bedplate
    unit: mm
  engine_room.seating_floor:
    title: Net web thickness of the transverse members under a bedplate
    clause: Ch 8 Sec 3 Tab 3
    applies: not seating_calculated
    actual: seating_floor_mm
    at_least: sqrt(55 + 40 * engine_torque_ratio)
    unit: mm
  engine_room.single_girder:
    title: Ship and engine are small enough for one girder under each bedplate
    clause: Ch 8 Sec 3 [8.1.6]
    applies: one_seating_girder
    holds: rule_length_m < 150 and seated_engine_kw < 7100 and engine_torque_ratio < 2.3
  engine_room.girder_spacing:
    title: Spacing of the side girders in the double bottom
    clause: Ch 8 Sec 3 [2.1.4]
    applies: not single_bottomed
    actual: engine_girder_spacing_m
    at_most: 3
    unit: m
  engine_room.manhole:
    title: Depth of the manholes in the floors
    clause: Ch 8 Sec 3 [2.1.9]
    applies: not single_bottomed
    actual: floor_manhole_mm
    at_most: min(400 * engine_floor_height_m, 750)
    unit: mm
  engine_room.floor_height:
    title: Height of the floors of a single bottom
    clause: Ch 8 Sec 3 [3.1.4]
    applies: single_bottomed
    actual: engine_floor_height_m
    at_least: breadth_m / 14.5 if engine_room_amidships else refer("Floors of a single bottom aft are left to the society")
    unit: m
  engine_room.transverse_spacing:
    title: Spacing of the side transverses, in frames
    clause: Ch 8 Sec 3 [4.1.3]
    actual: frames_between_transverses
    at_most: 4 if engine_side_framing == "longitudinal" else 5
  engine_room.casing:
    title: Net thickness of the casing
    clause: Ch 8 Sec 3 [7.3.2]
    actual: casing_net_mm
    at_least: 4 if casing_in_accommodation else 5.5
    unit: mm
  engine_room.bottom:
    title: Floors stand at every frame under engine and thrust block and at least every second elsewhere, with unsniped stiffeners a metre apart, and the seating girders run the length of the space
    clause: Ch 8 Sec 3 [2.1], [3.1]
    checklist: true
  engine_room.framing:
    title: Side transverses have twice the depth and four times the modulus of the frames, and platforms, pillars and casing are in line with the structure around them
    clause: Ch 8 Sec 3 [1.3], [4] to [7]
    checklist: true
  engine_room.seating:
    title: The seatings are in line with floors and girders, and the engine maker's calculation was submitted where it is relied on
    clause: Ch 8 Sec 3 [8]
    checklist: true

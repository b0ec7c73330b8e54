table: fore_parts
title: Fore part
about: One row for the fore peak, the stem and the framing of the flat bottom forward (BV). Its plates and stiffeners go in local_members.
key: [fore_part]
columns:
  fore_part: {type: text, about: Any name}
  yield_mpa: {min: 200, max: 1000, about: Least yield stress of the floors and the stem}
  peak_bottom_framing: {choices: [longitudinal, transverse], about: Framing of the bottom in the peak}
  peak_frame_spacing_m: {min: 0.2, max: 2, about: Frame spacing there}
  peak_floor_spacing_m: {min: 0.2, max: 8, about: Spacing of its floors}
  peak_floor_height_m: {min: 0.1, max: 10, about: Their height}
  peak_floor_web_mm: {min: 2, max: 60, about: Their net thickness}
  peak_floor_flange_cm2: {min: 0, max: 1000, about: Net area of their face plates}
  peak_floor_flange_mm: {min: 0, max: 80, about: Net thickness of their face plates}
  panting_structure: {choices: [beams, transverses, platforms, longitudinal_framing], about: 'What holds a transversely framed side: girders on panting beams or on transverses, or open platforms'}
  panting_spacing_m: {min: 0.3, max: 10, about: Vertical spacing of those girders or platforms}
  panting_beam_cm2: {above: 0, max: 2000, about: Net area of a panting beam}
  panting_beam_cm4: {above: 0, max: 1000000, about: Its net moment of inertia}
  panting_beam_length_m: {min: 0.2, max: 40, about: Its unsupported length}
  platform_strut_area_cm2: {above: 0, max: 2000, about: 'Net area of a platform transverse, with plating equal to its flange'}
  platform_strut_inertia_cm4: {above: 0, max: 1000000, about: Its least net moment of inertia}
  platform_strut_length_m: {min: 0.2, max: 40, about: Its unsupported length}
  platform_strut_load_m2: {above: 0, max: 100, about: Area of side that it holds}
  platform_side_kpa: {above: 0, max: 1000, about: Factored sea pressure there}
  forward_bottom_framing: {choices: [longitudinal, transverse], about: Framing of the flat bottom forward}
  forward_floor_spacing_m: {min: 0.2, max: 8, about: Greatest spacing of its solid floors}
  forward_girder_spacing_m: {min: 0.2, max: 15, about: Greatest spacing of its side girders}
  stem_kind: {choices: [plate, bar], about: Kind of stem}
  bulbous_stem: {type: flag, about: The bow has a bulb}
  stem_thickness_mm: {min: 3, max: 400, about: Gross thickness of the stem below the load waterline}
  stem_area_cm2: {above: 0, max: 3000, about: Gross area of a bar stem}
  stem_diaphragm_spacing_m: {min: 0.1, max: 6, about: Spacing of the diaphragms of a plate stem}
  thruster_tunnel_mm: {min: 3, max: 100, about: 'Thickness of the thruster tunnel, where there is one'}
  thruster_shell_mm: {min: 3, max: 100, about: Thickness of the shell beside it}
---
table: aft_parts
title: Aft part
about: One row for the aft peak and sternframe (BV). Its plates and stiffeners go in local_members.
key: [aft_part]
columns:
  aft_part: {type: text, about: Any name}
  yield_mpa: {min: 200, max: 1000, about: Least yield stress of the shell and floors at the sternframe}
  aft_peak_framing: {choices: [longitudinal, transverse], about: Framing of the peak}
  aft_frame_span_m: {min: 0.2, max: 15, about: Greatest distance between the supports of its side frames}
  aft_floor_stiffener_spacing_m: {min: 0.1, max: 5, about: Spacing of the stiffeners on its floors}
  propeller_post: {choices: [none, single_fabricated, single_cast, single_bar, twin_fabricated, twin_cast, twin_bar], about: Number of screws and make of the propeller post}
  sternframe_shell_mm: {min: 3, max: 100, about: Net thickness of the shell at the sternframe}
  sternframe_reach_mm: {min: 0, max: 15000, about: Reach of the sternframe forward of the post}
  sternframe_reaches_bulkhead: {type: flag, default: false, about: It runs to the aft peak bulkhead}
  transom_floor_mm: {min: 3, max: 100, about: Net thickness of the transom floor}
  post_length_mm: {min: 30, max: 3000, about: Dimension a of the post}
  post_breadth_mm: {min: 30, max: 3000, about: Dimension b of the post}
  post_first_wall_mm: {min: 3, max: 300, about: Gross thickness t1 of BV Ch 8 Sec 2 Tab 9 or 10}
  post_second_wall_mm: {min: 3, max: 300, about: Gross thickness t2}
  post_third_wall_mm: {min: 3, max: 300, about: Gross thickness t3}
  post_diaphragm_mm: {min: 3, max: 300, about: Gross thickness of its diaphragms}
  post_modulus_equivalent: {type: flag, default: false, about: 'The post has other proportions, and is claimed to have the rule''s section modulus'}
  bossing_mm: {min: 10, max: 800, about: Thickness of the shaft bossing}
  has_rudder_horn: {type: flag, about: The rudder hangs on a horn}
  has_rudder_post: {type: flag, about: The sternframe has an integral rudder post}
  rudder_post_modulus_cm3: {above: 0, max: 500000, about: Net section modulus of that post}
  rudder_post_length_m: {min: 0.3, max: 25, about: Its length}
  rudder_post_force_kn: {above: 0, max: 20000, about: 'Rudder force, where it cannot be worked out from the rudders table'}
  post_pintle_mm: {min: 20, max: 2000, about: Diameter of the pintles that turn in gudgeons of the sternframe}
  post_gudgeon_height_mm: {min: 10, max: 3000, about: Height of those gudgeons}
  post_gudgeon_wall_mm: {min: 5, max: 1500, about: Metal round their finished bore}
  sterntube_mm: {min: 3, max: 300, about: 'Net thickness of the sterntube; of another material than the shell, its equivalent'}
---
table: engine_rooms
title: Machinery spaces
about: One row for each machinery space with its main engine seating (BV). Its plates and stiffeners go in local_members.
key: [engine_room]
columns:
  engine_room: {type: text, about: Name of the space}
  seated_engine_kw: {min: 50, max: 120000, about: Greatest power of the engine}
  seated_engine_rpm: {min: 30, max: 4000, about: Its speed at that power}
  engine_foot_length_m: {min: 0.3, max: 40, about: Length of its foundation plate}
  seating_calculated: {type: flag, default: false, about: The engine maker's calculation sets the seating's scantlings}
  girders_per_bedplate: {type: integer, min: 1, max: 6, about: Girders under each bedplate}
  bedplate_cm2: {above: 0, max: 10000, about: Net area of each bedplate}
  bedplate_mm: {min: 3, max: 200, about: Its net thickness}
  seating_girder_mm: {min: 3, max: 100, about: Net thickness of the girders under it}
  seating_floor_mm: {min: 3, max: 100, about: Net thickness of the transverse members under it}
  single_bottomed: {type: flag, about: The space has a single bottom}
  engine_room_amidships: {type: flag, about: The space lies amidships}
  engine_floor_height_m: {min: 0.1, max: 8, about: Height of the floors}
  engine_girder_spacing_m: {min: 0.2, max: 15, about: Greatest spacing of the side girders}
  floor_manhole_mm: {min: 0, max: 3000, about: Greatest depth of a manhole in the floors}
  engine_side_framing: {choices: [longitudinal, transverse], about: Framing of the side}
  frames_between_transverses: {type: integer, min: 1, max: 30, about: Frame spaces from one side transverse to the next}
  casing_net_mm: {min: 1, max: 50, about: Net thickness of the casing}
  casing_in_accommodation: {type: flag, default: false, about: 'The casing passes accommodation only, and no cargo hold'}
---
table: house_walls
title: Walls of superstructures and deckhouses
about: One row for each end wall of a superstructure, and each side or end wall of a deckhouse, by tier (BV).
key: [house_wall]
columns:
  house_wall: {type: text, about: Name of the wall}
  wall_facing: {choices: [unprotected_front, protected_front, side, aft_end], about: Which way it faces}
  wall_tier: {type: integer, min: 1, max: 20, about: 'Tier, 1 for the lowest'}
  wall_x_m: {min: -30, max: 530, about: Forward of the aft end of the rule length; a side in parts of up to 0.15 L}
  wall_z_m: {above: 0, max: 120, about: 'Mid-height, above the baseline'}
  house_breadth_m: {above: 0, max: 130, about: Breadth of the house there}
  weather_deck_breadth_m: {above: 0, max: 130, about: Breadth of the weather deck there}
  machinery_casing: {type: flag, default: false, about: The wall is an exposed machinery casing}
  material: {choices: [steel, stainless_steel, aluminium], default: steel, about: Material}
  yield_mpa: {min: 50, max: 1000, about: 'Least yield stress; of aluminium, the limit as welded'}
  extruded_wall: {type: flag, default: false, about: The plating is extruded aluminium}
  wall_mm: {min: 1, max: 50, about: Gross thickness}
  wall_spacing_m: {min: 0.1, max: 3, about: Spacing of its vertical stiffeners}
  wall_span_m: {min: 0.5, max: 10, about: Height between decks}
  wall_modulus_cm3: {above: 0, max: 20000, about: Gross section modulus of a stiffener with its plating}
  wall_stiffener_ends: {choices: [welded, bracketed, sniped, bracketed_and_welded, bracketed_and_sniped, sniped_and_welded], about: How the stiffeners end}

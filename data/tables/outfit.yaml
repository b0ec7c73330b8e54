table: masts
title: Masts
about: One row for each signal or antenna mast (PRS).
key: [mast]
columns:
  mast: {type: text, about: Name of the mast}
  mast_kind: {choices: [stayed, unstayed, framed, modular], about: 'Framed: bipod, tripod or the like'}
  mast_material: {choices: [steel, light_alloy, other], about: Material of the mast}
  mast_yield_mpa: {min: 50, max: 1200, about: Its yield stress}
  mast_tensile_mpa: {min: 80, max: 1500, about: Its tensile strength}
  heavy_aloft: {type: flag, about: 'It carries more than a yard and signals, such as a radar platform'}
  mast_length_m: {min: 1, max: 80, about: From the heel to the top}
  hounds_height_m: {min: 1, max: 80, about: 'Stayed: from the heel to the shroud eyeplates'}
  heel_above_axis_m: {min: 0, max: 60, about: 'Unstayed: height of the heel above the roll axis of Part II'}
  heel_diameter_mm: {min: 20, max: 5000, about: Diameter at the heel}
  heel_wall_mm: {min: 1, max: 80, about: Wall thickness there}
  mast_upper_diameter_mm: {min: 10, max: 5000, about: 'Diameter at the eyeplates, or at three quarters of an unstayed mast'}
  mast_upper_wall_mm: {min: 1, max: 80, about: 'Least wall thickness up to the eyeplates, or anywhere in an unstayed mast'}
  shrouds_per_side: {type: integer, min: 0, max: 12, about: Shrouds on each side}
  shroud_drop_m: {min: 0.5, max: 80, about: 'Height h between a shroud''s two eyeplates'}
  shroud_aft_m: {min: 0, max: 50, about: Lengthwise distance a between them}
  shroud_out_m: {min: 0, max: 50, about: Sideways distance b between them}
  shroud_breaking_kn: {above: 0, max: 5000, about: Breaking load of a shroud}
  shroud_fitting_swl_kn: {above: 0, max: 5000, about: Least safe working load of its fittings}
  shroud_tension_kn: {above: 0, max: 5000, about: 'Special construction: greatest shroud tension in the analysis'}
  mast_stress_mpa: {above: 0, max: 2000, about: 'Special construction: greatest stress in the analysis'}
plausible:
  - holds: hounds_height_m <= mast_length_m
    blames: [hounds_height_m, mast_length_m]
    reason: The shrouds are above the top of the mast
---
table: mast_parts
title: Mast parts
about: One row for each loaded part in the analysis of a mast of special construction (PRS).
parent: masts
key: [mast, mast_part]
columns:
  mast: {type: text, about: Name of the mast}
  mast_part: {type: text, about: Name of the part or its equipment}
  mast_part_height_m: {above: 0, max: 80, about: Its own height}
  mast_part_mass_kg: {above: 0, max: 100000, about: Its mass}
  mast_front_area_m2: {min: 0, max: 300, about: Its area seen from ahead}
  mast_side_area_m2: {min: 0, max: 300, about: Its area seen from the side}
  mast_longitudinal_m_s2: {above: 0, max: 100, about: 'Lengthwise acceleration there, by Part II'}
  mast_transverse_m_s2: {above: 0, max: 100, about: 'Sideways acceleration there, by Part II'}
  mast_force_x_n: {min: 0, max: 10000000, about: Lengthwise force applied in the analysis}
  mast_force_y_n: {min: 0, max: 10000000, about: Sideways force applied in the analysis}
---
table: magazines
title: Magazines
about: One row for each ammunition chamber, ready-use park or other store (PRS).
key: [magazine]
columns:
  magazine: {type: text, about: Name of the store}
  magazine_kind: {choices: [chamber, park, detonators, small_arms, grenades], about: Kind of store}
  magazine_coldest_c: {min: -50, max: 80, about: Lowest temperature in service}
  magazine_warmest_c: {min: -50, max: 80, about: Highest temperature in service}
  magazine_daily_change_c: {min: 0, max: 80, about: Greatest change in 24 hours}
  magazine_driest_pct: {min: 0, max: 100, about: Lowest relative humidity}
  magazine_dampest_pct: {min: 0, max: 100, about: Highest relative humidity}
  magazine_wall_mm: {min: 0.5, max: 100, about: Thickness of the steel walls}
  magazine_fire_class: {type: integer, min: 0, max: 60, about: '60 for class A-60, and so on'}
  beside_hot_space: {type: flag, about: 'An engine room, switchgear room or galley is its neighbour'}
  safety_gap_mm: {min: 0, max: 10000, about: Width of the empty space between them}
  magazine_opening_mm: {min: 100, max: 5000, about: Smaller side or diameter of its manhole or door}
  hand_fed: {type: flag, about: Ammunition is passed up through a manhole by hand}
  under_its_weapon: {type: flag, about: It lies right below the deck of its weapon}
  magazine_height_mm: {min: 300, max: 20000, about: Height of the chamber}
  ammunition_pack_kg: {above: 0, max: 5000, about: Heaviest pack}
  rocket_charge_kg: {min: 0, max: 10000, about: 'Mass of the propellant in a rocket motor, 0 with no rockets'}
  magazine_volume_m3: {min: 0.1, max: 5000, about: Volume of the chamber}
  relief_opening_count: {type: integer, min: 0, max: 50, about: Decompression manholes or weak links}
  relief_opening_m2: {min: 0, max: 20, about: Clear area of the smallest}
  sprinkler_m3_h: {above: 0, max: 5000, about: Flow of the sprinklers}
  magazine_drain_m3_h: {min: 0, max: 10000, about: Flow that the drains can carry}
  park_area_m2: {above: 0, max: 100, about: Floor area of a park}
  park_door_deg: {min: 0, max: 360, about: Angle to which its door opens}
  free_standing: {type: flag, about: The park is a container on its own}
  magazine_clearance_mm: {min: 0, max: 20000, about: Distance of such a park or a detonator cabinet from the structure}
  detonator_charge_kg: {above: 0, max: 1000, about: Total explosive in the detonators}
  cabinet_count: {type: integer, min: 1, max: 200, about: Number of detonator cabinets}
  cabinet_gap_mm: {min: 0, max: 20000, about: Least gap between them}
  cabinet_screen_mm: {min: 0, max: 100, default: 0, about: Thickness of any steel plate between them}
plausible:
  - holds: magazine_coldest_c <= magazine_warmest_c
    blames: [magazine_coldest_c, magazine_warmest_c]
    reason: The lowest temperature is above the highest
  - holds: magazine_driest_pct <= magazine_dampest_pct
    blames: [magazine_driest_pct, magazine_dampest_pct]
    reason: The lowest humidity is above the highest
---
table: outfitted_holds
title: Outfit of holds
about: One row for each dry hold, vehicle deck or dock (PRS).
key: [outfitted_hold]
columns:
  outfitted_hold: {type: text, about: Name of the space}
  hold_use: {choices: [general_cargo, refrigerated, vehicles, dock, other], about: What it carries}
  batten_material: {choices: [wood, metal, none], about: Material of the cargo battens}
  batten_thickness_mm: {min: 1, max: 300, about: Their thickness}
  batten_gap_mm: {min: 0, max: 3000, about: Distance between them}
  stowage_clearance_mm: {min: 0, max: 20000, about: Least room between the structure and a stowed vehicle or craft}
  dock_headroom_mm: {min: 0, max: 20000, about: Room above the highest craft at the entrance}
  deck_projection_mm: {min: 0, max: 2000, about: Greatest height of a fitting above the deck}
  skid_bar_pitch_mm: {min: 10, max: 10000, about: Spacing of anti-skid bars along the lane}
  skid_row_pitch_mm: {min: 10, max: 10000, about: Spacing of their rows}
  hold_exit_count: {type: integer, min: 0, max: 30, about: Number of exits}
---
table: passages
title: Corridors and exits
about: One row for each corridor, deck route or exit (PRS). Enter a stair as the corridor that it serves.
key: [passage]
columns:
  passage: {type: text, about: Name of the passage}
  passage_kind: {choices: [main_corridor, branch_corridor, wheelhouse, to_lifeboats, ammunition_route, exit], about: An exit is a door or a hold's escape hatch}
  passage_width_m: {min: 0.2, max: 10, about: 'Clear width, or the smaller side of a hatch'}
  dead_end_m: {min: 0, max: 200, about: 'Longest stretch with only one exit, 0 with none'}
---
table: boarding_gear
title: Boarding gear
about: One row for each gangway, gang board or Jacob's ladder (PRS).
key: [boarding_item]
columns:
  boarding_item: {type: text, about: Name of the item}
  boarding_kind: {choices: [gangway, gang_board, jacobs_ladder], about: Kind of item}
  boarding_width_mm: {min: 100, max: 5000, about: Its width}
  boarding_length_m: {min: 0.5, max: 60, about: Its length}
  boarding_height_m: {min: 0.1, max: 40, about: Height of its deck above the lowest waterline}
  two_span: {type: flag, default: false, about: A gangway in two spans}

table: tee_welds
title: Welds of T connections
about: One row for each fillet or penetration weld of the welding schedule. Thicknesses are gross.
key: [tee_weld]
columns:
  tee_weld: {type: text, about: Name of the weld}
  weld_connection:
    choices: [after_peak, auxiliary_seating, bottom_longitudinal, built_pillar, bulkhead_stiffener, bulkhead_stiffener_unbracketed_end,
      casing_corner, centre_girder_to_inner_bottom, centre_girder_to_keel, corrugation_foot, deck_intercostal_girder,
      double_side_web, engine_floor_to_bottom, engine_floor_to_foundation, engine_girder, floor, floor_end, floor_to_hopper_girder,
      floor_under_bracket, fore_bottom_longitudinal, fore_floor_or_girder, fore_side_girder, girder_to_floor, hatch_coaming,
      hatch_coaming_corner, heavy_primary_end, heavy_primary_to_face, heavy_primary_to_plating, heavy_tank_bracket_face,
      heavy_tank_primary, heavy_tank_primary_end_to_plating, house_inner_wall, house_wall, light_primary, light_primary_end,
      light_tank_primary_end_to_face, light_tank_primary_end_to_plating, light_tank_primary_to_face, light_tank_primary_to_plating,
      machinery_centre_girder, machinery_floor, machinery_floor_to_girder_double_bottom, machinery_floor_to_girder_single_bottom,
      machinery_side_girder, non_tight_bulkhead, non_tight_deck, panting_frame, partial_girder, pillar, pillar_in_tension,
      primary_bracket_face, rudder_end_plate, rudder_main_web_high_shear, rudder_main_web_low_shear, rudder_web, side_girder,
      stiffener, stiffener_end, strength_deck_to_side, tank_bulkhead_boundary, tank_bulkhead_foot, ventilator_coaming,
      wash_bulkhead, watertight_boundary, web_stiffener]
    about: What it joins; see the page on construction
  weld_pattern:
    choices: [continuous, chain, scallop, staggered, one_side, partial_penetration, full_penetration]
    synonyms: {continuous: [double continuous], chain: [ch], scallop: [sc], staggered: [st]}
    about: Kind of weld. Continuous is a fillet on each side
  thinner_plate_mm: {min: 2, max: 150, about: Thickness of the thinner plate}
  throat_mm: {min: 1, max: 60, about: Throat of a fillet}
  leg_mm: {min: 1, max: 90, about: 'Leg of a fillet, where it is specified or measured'}
  weld_length_mm: {min: 10, max: 2000, about: Length d of an intermittent weld}
  weld_pitch_mm: {min: 10, max: 3000, about: 'Its spacing p, from start to start on one side'}
  scallop_height_mm: {min: 5, max: 500, about: Height v of the scallops}
  scalloped_web_mm: {min: 30, max: 10000, about: Depth b of the scalloped web}
  cut_out_ratio: {min: 1, max: 10, default: 1, about: 'Between cut-outs for stiffeners: their spacing over the length left to weld'}
  root_gap_mm: {min: 0, max: 50, about: 'Gap as fitted, where measured'}
  in_water_tank: {type: flag, about: It is in a ballast or fresh water tank}
  deep_penetration: {type: flag, default: false, about: 'Welded automatically, or semi-automatically downhand, for deep penetration'}
  must_be_continuous: {type: flag, default: false, about: 'On a bracket, lug, cantilever beam or stiffener under wheels'}
  high_alternating_stress: {type: flag, default: false, about: The connection takes high alternating stresses}
  dry_house_stiffener: {type: flag, default: false, about: 'On a stiffener in a dry space of a house, free of sea, tank and point loads'}
  root_face_mm: {min: 0, max: 100, about: Root face f of a penetration weld}
  bevel_angle_deg: {above: 0, max: 90, about: Bevel angle of a penetration weld}
  weld_tension_mpa: {min: 0, max: 600, about: Tensile stress in the fillets of a pillar in tension}
  weld_material_factor: {min: 0.5, max: 2.5, about: Greatest material factor k of that pillar's joint and its filler metal}
plausible:
  - holds: weld_length_mm <= weld_pitch_mm
    blames: [weld_length_mm, weld_pitch_mm]
    reason: The weld is longer than its spacing
---
table: stiffener_welds
title: Welds of stiffeners to primary members
about: One row for each connection of an ordinary stiffener and its collar to a web. Letters are those of BV Ch 11 Sec 1 Fig 6.
key: [stiffener_weld]
columns:
  stiffener_weld: {type: text, about: Name of the connection}
  throat_mm: {min: 1, max: 60, about: Throat of the fillets}
  thinner_plate_mm: {min: 2, max: 150, about: Gross thickness of the thinner plate}
  thinner_yield_mpa: {min: 200, max: 1000, about: Yield stress of that plate}
  weakest_yield_mpa: {min: 200, max: 1000, about: Least yield stress of the steels joined}
  deposit_yield_mpa: {min: 200, max: 1000, about: Least yield stress of the weld metal}
  root_gap_mm: {min: 0, max: 50, about: 'Gap as fitted or specified, where it is not the usual 2 mm'}
  stiffener_connection: {choices: [not_welded, no_collar, collar, large_collar], about: 'Collar at the stiffener; not_welded where no web stiffener meets it'}
  connection_still_kn_m2: {min: 0, max: 1000, about: Still water pressure on the stiffener}
  connection_wave_kn_m2: {min: 0, max: 1000, about: Wave pressure on it}
  welded_spacing_m: {min: 0.1, max: 3, about: Spacing of the stiffeners}
  welded_span_m: {min: 0.3, max: 20, about: Span of the stiffener}
  cut_out_b_mm: {min: 0, max: 1000, about: Dimension b of the cut-out}
  cut_out_c_mm: {min: 0, max: 1000, about: 'Dimension c, the greater where the radii differ'}
  cut_out_d_mm: {above: 0, max: 2000, about: Dimension d}
  cut_out_u_mm: {min: 0, max: 2000, about: Dimension u}
  cut_out_v_mm: {min: 0, max: 2000, about: Dimension v}
plausible:
  - holds: welded_spacing_m <= welded_span_m
    blames: [welded_spacing_m, welded_span_m]
    reason: The spacing is greater than the span
  - holds: weakest_yield_mpa <= thinner_yield_mpa
    blames: [weakest_yield_mpa]
    reason: The least yield stress is above that of the thinner plate
---
table: strut_welds
title: Welds of struts
about: One row for each strut lapped to an ordinary stiffener.
key: [strut_weld]
columns:
  strut_weld: {type: text, about: Name of the strut}
  throat_mm: {min: 1, max: 60, about: Throat of the fillets}
  strut_force_kn: {above: 0, max: 20000, about: Greatest force in the strut}
  strut_weld_count: {type: integer, min: 1, max: 20, about: Number of welds along the strut's axis}
  weld_length_mm: {min: 10, max: 2000, about: Length of each}
---
table: plate_joints
title: Plate joints
about: One row for each butt, cruciform or lap joint whose fit is checked. Thicknesses are gross.
key: [plate_joint]
columns:
  plate_joint: {type: text, about: Name of the joint}
  plate_joint_kind: {choices: [butt, cruciform, special_cruciform, lap], about: A special cruciform joint is one of the details of BV Ch 11 Sec 2}
  thinner_plate_mm: {min: 2, max: 150, about: Thickness of the thinner plate}
  thicker_plate_mm: {min: 2, max: 150, about: Thickness of the thicker plate}
  taper_length_mm: {min: 0, max: 1000, about: 'Length of the taper on the thicker plate of a butt, 0 for none'}
  along_main_stress: {type: flag, default: false, about: The butt runs parallel to the main stress}
  misalignment_mm: {min: 0, max: 100, about: 'Misalignment; of a cruciform joint, between the median lines'}
  lap_width_mm: {above: 0, max: 1000, about: Overlap of a lap joint}
plausible:
  - holds: thinner_plate_mm <= thicker_plate_mm
    blames: [thinner_plate_mm, thicker_plate_mm]
    reason: The thinner plate is thicker than the other
---
table: weld_consumables
title: Welding consumables
about: One row for each use of a consumable.
key: [weld_consumable]
columns:
  weld_consumable: {type: text, about: Name of the consumable and its use}
  welded_steel:
    choices: [A, B, D, E, AH32, AH36, DH32, DH36, EH32, EH36, FH32, FH36, AH40, DH40, EH40, FH40, EH47]
    synonyms: {EH36: [EH36CAS], FH36: [FH36CAS], EH40: [EH40CAS], FH40: [FH40CAS], EH47: [EH47CAS]}
    about: Grade of the steel; of two grades, either
  consumable_grade: {choices: ['1', '2', '3', '4', 1Y, 2Y, 3Y, 4Y, 5Y, 2Y40, 3Y40, 4Y40, 5Y40, 3Y47], about: Approved grade of the consumable}
  fillets_only: {type: flag, default: false, about: It is used for fillet welds alone}
---
table: ground_welds
title: Ground weld toes
about: One row for each weld toe ground to lengthen its fatigue life.
key: [ground_weld]
columns:
  ground_weld: {type: text, about: Name of the weld}
  ground_plate_mm: {min: 2, max: 150, about: Thickness of the plate at the toe}
  burr_radius_mm: {above: 0, max: 100, about: Radius of the burr}
  grinding_depth_mm: {above: 0, max: 10, about: Depth ground}

table: ship_windows
title: Side scuttles and windows
about: One row for each side scuttle, window or glazed skylight, or set of like ones.
key: [ship_window]
links: {house_walls: [in_house_wall], local_members: [in_shell_plate]}
columns:
  ship_window: {type: text, about: Name of the scuttle or window}
  pane_shape: {choices: [round, rectangular], about: 'A round pane of at most 0.16 m2 is a side scuttle. Enter another shape as its equivalent'}
  pane_width_mm: {min: 50, max: 6000, about: Clear width or diameter}
  pane_height_mm: {min: 50, max: 6000, about: Clear height of a rectangular pane}
  window_type:
    choices: [A, B, C, E, F, other]
    synonyms: {A: [heavy], B: [normal, medium], C: [light]}
    about: 'A, B or C for scuttles (PRS: heavy, normal, light); E or F for windows'
  window_tier: {type: integer, min: 0, max: 20, about: 'Tier above the freeboard deck (PRS: the open deck), 0 below it'}
  window_wall: {choices: [shell, house_side, front, aft], about: Shell includes a superstructure's side}
  in_superstructure: {type: flag, about: It is in an enclosed superstructure rather than a deckhouse}
  in_sunken_poop: {type: flag, default: false, about: 'KR: it is in a sunken poop'}
  counted_buoyant: {type: flag, about: Its space counts as buoyant in the stability calculations}
  leads_below: {type: flag, about: Its house guards a stair or opening that leads below}
  screened_from_stairs: {type: flag, default: false, about: A cabin bulkhead or door separates it from that stair}
  struck_by_seas: {type: flag, about: 'KR: seas strike it directly'}
  in_fore_quarter: {type: flag, about: 'PRS: it is within 0.25 L of the forward perpendicular'}
  in_ice_belt: {type: flag, about: 'PRS ice marks: it is in the strengthened belt of the shell'}
  in_command_space: {type: flag, default: false, about: 'PRS: it is in the wheelhouse or combat information centre'}
  in_cargo_space: {type: flag, about: Its space is used for cargo alone}
  window_sill_m: {min: -10, max: 80, about: 'Sill above the summer or timber load line (PRS: the deepest waterline), less the deck''s rise there above its lowest point'}
  window_cover: {choices: [deadlight, storm_cover, portable, none], about: 'Hinged inside, permanently attached outside, loose, or none'}
  window_opens: {type: flag, about: It can be opened}
  immersed_when_damaged: {type: flag, about: A required damage case puts it under water at some stage}
  damage_depth_m: {min: 0, max: 40, about: 'BV, if so: its depth below the deepest equilibrium waterline, 0 if above'}
  window_x_m: {min: -30, max: 530, about: 'BV, if so: forward of the aft end of the rule length'}
  in_house_wall: {type: text, about: 'BV: the house_wall that it is in, from which its pressure is worked out'}
  in_shell_plate: {type: text, about: 'BV: the same for a local_member, a plate of the shell or superstructure side there with its load point at or below the sill'}
  wall_design_kpa: {min: 0, max: 2000, about: 'Design pressure on the wall there, by KR Pt 3 Ch 17 or BV Ch 8 Sec 4 [2]'}
  glass_material: {choices: [toughened, pmma, polycarbonate, plain, mixed], about: 'Mixed: plies of different materials'}
  glass_thickness_mm: {min: 1, max: 150, about: 'Thickness of a solid pane, or the outer one of a double unit. List a laminate under window plies'}
  glass_strength_mpa: {min: 20, max: 1000, about: 'BV: guaranteed flexural strength. If blank, the book''s guide value is used'}
  glass_modulus_mpa: {min: 1000, max: 100000, about: 'BV, bonded plies: Young''s modulus'}
  interlayer_mm: {min: 0.1, max: 10, about: 'BV, bonded plies: thickness of the interlayer'}
  interlayer_shear_mpa: {min: 0, max: 1000, default: 0, about: 'BV: shear modulus of the interlayer, where credit is claimed for it'}
  two_edge_support: {type: flag, default: false, about: 'BV: held on two edges only, with the width as its free span'}
  obscured_inwards: {type: flag, default: false, about: 'KR: the glass has an obscured face on the inside'}
  pane_beta: {min: 0.28, max: 0.76, about: 'KR, window of a size not listed: factor from Fig 4.8.10'}
  part_ii_glass_mm: {min: 1, max: 150, about: 'PRS window: thickness needed for the Part II pressure'}
  holder_fasteners: {type: integer, min: 0, max: 60, about: 'KR: closing devices and round-hole hinges of an opening glass holder'}
  deadlight_fasteners: {type: integer, min: 0, max: 60, about: 'KR: the same of a scuttle''s deadlight'}
---
table: window_plies
title: Window plies
about: One row for each ply of a laminated pane.
parent: ship_windows
key: [ship_window, window_ply]
columns:
  ship_window: {type: text, about: Name of the scuttle or window}
  window_ply: {type: text, about: 'Number of the ply, 1 for the outer one'}
  ply_thickness_mm: {min: 0.5, max: 60, about: Thickness of the ply}
  ply_material: {choices: [toughened, pmma, polycarbonate, plain], about: 'BV, mixed laminate: its material'}
  ply_modulus_mpa: {min: 1000, max: 100000, about: 'BV, mixed laminate: its Young''s modulus'}
---
table: window_tests
title: Tests of scuttles and windows
about: One row for each maker's certificate (KR).
key: [window_certificate]
columns:
  window_certificate: {type: text, about: Number of the certificate}
  tested_type: {choices: [A, B, C, E, F], about: Type of scuttle or window}
  frame_tensile_mpa: {min: 50, max: 1500, about: 'Least tensile strength of frame, holder, ring and deadlight'}
  frame_elongation_pct: {min: 0, max: 80, about: Their least elongation}
  swing_bolt_tensile_mpa: {min: 50, max: 1500, about: Least tensile strength of swing bolts and pins}
  swing_bolt_elongation_pct: {min: 0, max: 80, about: Their least elongation}
  wing_nut_tensile_mpa: {min: 50, max: 1500, about: Tensile strength of the nuts}
  wing_nut_elongation_pct: {min: 0, max: 80, about: Their elongation}
  glazed_test_kpa: {min: 0, max: 2000, about: Water test with the glass in and any deadlight open}
  deadlight_test_kpa: {min: 0, max: 2000, about: Water test of the closed deadlight without glass}
  strength_test_kpa: {min: 0, max: 2000, about: Load in the prototype's strength test}
  deadlight_set_pct: {min: 0, max: 50, about: 'Permanent set of the deadlight after it, over the nominal size'}

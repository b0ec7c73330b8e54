table: hatch_cleats
title: Hatch cleats
about: One row for each run of like securing devices on a cover.
parent: hatches
key: [hatch, cleat_run]
columns:
  hatch: {type: text, about: The hatch}
  cleat_run: {type: text, about: 'Name of the run, such as side or cross-joint'}
  cleat_type: {choices: [rod, other, special], about: 'Rod or bolt; another device in tension; or a special one that is bent or sheared'}
  cleat_joint: {choices: [coaming, cross_joint], about: What the cover is drawn against}
  cleat_spacing_m: {above: 0, max: 30, about: Greatest spacing of the devices}
  corner_distance_m: {min: 0, max: 15, about: Greater distance from a corner to the nearest device on either side}
  cleats_per_side: {type: integer, min: 0, max: 200, about: 'Least number on one side of a panel; one at a corner counts for both sides'}
  packing_pressure_n_mm: {min: 0, max: 100, about: Line pressure on the gasket}
  cleat_area_cm2: {above: 0, max: 200, about: Gross sectional area of one device}
  cleat_core_area_cm2: {above: 0, max: 200, about: Net sectional area of one device}
  rod_diameter_mm: {min: 4, max: 150, about: Gross diameter of a rod or bolt}
  rod_core_diameter_mm: {min: 3, max: 150, about: Core diameter of a rod or bolt}
  cleat_yield_mpa: {min: 100, max: 1300, about: Specified yield stress}
  cleat_tensile_mpa: {min: 200, max: 1600, about: Specified tensile strength}
  edge_inertia_cm4: {above: 0, max: 100000000, about: Moment of inertia of the cover's edge girder}
  cleat_normal_stress_mpa: {min: 0, max: 2000, about: 'Normal stress under the lifting force or, in a special device, the packing load'}
  cleat_shear_stress_mpa: {min: 0, max: 2000, about: Shear stress under the same load}
  tank_pressure_kpa: {above: 0, max: 1000, about: 'PRS tank cover: greatest of 1.5 p7, p8, p9 and p10 from Part II'}
  edge_member_span_m: {above: 0, max: 70, about: 'PRS tank cover: span of the members at right angles to this edge'}
plausible:
  - holds: cleat_yield_mpa < cleat_tensile_mpa
    blames: [cleat_yield_mpa, cleat_tensile_mpa]
    reason: Yield stress is not below tensile strength
---
table: hatch_pads
title: Hatch cover bearing pads
about: One row for each bearing pad or stopper face and load case.
parent: hatches
key: [hatch, hatch_pad]
columns:
  hatch: {type: text, about: The hatch}
  hatch_pad: {type: text, about: Name of the pad and load case}
  pad_material: {choices: [hull_steel, hardened_steel, low_friction], about: 'Material; low_friction is non-metallic'}
  pad_direction: {choices: [vertical, horizontal], about: 'Vertical for a support, horizontal for a stopper'}
  pad_force_kn: {above: 0, max: 50000, about: Force on the pad}
  pad_area_cm2: {above: 0, max: 20000, about: Bearing area}
  pad_does_not_slide: {type: flag, default: false, about: The surfaces have no relative movement}
  partial_loading: {type: flag, default: false, about: The force is that of a case with empty stack places}
  pad_friction: {above: 0, max: 1, about: 'Friction coefficient of a low-friction pad, where less than 0.5 is claimed'}
  pad_side_capacity_kn: {above: 0, max: 50000, about: Horizontal force that the support carries within the permissible stress}
---
table: portable_covers
title: Portable hatch covers
about: One row for each set of boards or pontoons under tarpaulins, with its beams and battening.
parent: hatches
key: [hatch, portable_cover]
columns:
  hatch: {type: text, about: The hatch}
  portable_cover: {type: text, about: Name of the set}
  portable_span_m: {above: 0, max: 40, about: Length of a board or pontoon}
  board_thickness_mm: {min: 10, max: 300, about: Thickness of the boards}
  mid_depth_mm: {min: 50, max: 3000, about: Depth of the portable beam or pontoon at mid-span}
  end_depth_mm: {min: 20, max: 3000, about: Its depth at the supports}
  beam_bearing_mm: {above: 0, max: 1000, about: Bearing surface of a beam's carriers or sockets}
  beam_web_mm: {min: 2, max: 100, about: Web thickness of a beam at mid-span}
  beam_end_web_mm: {min: 2, max: 200, about: 'Web thickness at its ends, with any doubler'}
  beam_end_length_mm: {min: 0, max: 5000, about: Length of that thicker part}
  locking_bars: {type: integer, min: 0, max: 50, about: Bars or equivalent that secure each section}
  coaming_angle_mm: {min: 0, max: 1000, about: 'Flange width of the stiffener round the coaming, 0 for none'}
  tarpaulin_layers: {type: integer, min: 0, max: 10, about: Number of tarpaulins}
  tarpaulin_fibre: {choices: [vegetable, synthetic], about: 'Flax or cotton, or a synthetic fabric'}
  tarpaulin_grade: {choices: [A, B], about: Grade by KR}
  tarpaulin_proofing: {choices: [tar, chemical, black_oil], about: Waterproofing}
  tarpaulin_mass_g_m2: {min: 50, max: 3000, about: Mass of the cloth before waterproofing}
  tarpaulin_strength_kg: {above: 0, max: 1000, about: 'Breaking load of a 30 mm strip, the lesser of warp and weft'}
  wedge_length_mm: {above: 0, max: 1000, about: Length of the wedges}
  wedge_width_mm: {above: 0, max: 300, about: Width of the wedges}
  wedge_taper_one_in: {above: 0, max: 50, about: 'Taper of the wedges: 6 for 1 in 6'}
  wedge_toe_mm: {above: 0, max: 100, about: Thickness of the wedges at the thin end}
  batten_width_mm: {above: 0, max: 300, about: Width of the battens}
  batten_thickness_mm: {above: 0, max: 50, about: Thickness of the battens}
  batten_cleat_width_mm: {above: 0, max: 300, about: Width of the cleats that hold the wedges}
  batten_cleat_spacing_mm: {min: 50, max: 5000, about: Spacing of those cleats}
  batten_cleat_corner_mm: {min: 0, max: 3000, about: Distance from a hatch corner to the nearest cleat}
---
table: small_hatches
title: Small hatches
about: One row for each access or escape hatch, as a rule of 2.5 m2 or less.
key: [small_hatch]
columns:
  small_hatch: {type: text, about: Name of the hatch}
  hatch_position:
    choices: [position_1, position_2, higher, enclosed]
    synonyms: {position_1: ['1'], position_2: ['2']}
    about: 'Load line position, an exposed deck above those, or a deck that is not exposed'
  hatch_x_m: {min: 0, max: 520, about: Distance from the aft end of the rule length}
  above_waterline_m: {min: 0, max: 80, about: Height of the deck above the summer load line}
  serves_fore_peak: {type: flag, about: 'Ships contracted before 2004: it leads to a space that reaches forward of the collision bulkhead'}
  open_container_hold: {type: flag, default: false, about: It leads to a container hold whose covers are accepted as not weathertight}
  emergency_escape: {type: flag, default: false, about: It is an emergency exit}
  opening_shape: {choices: [rectangular, round], about: Round includes oval}
  opening_length_mm: {min: 200, max: 4000, about: Nominal length or diameter}
  opening_breadth_mm: {min: 200, max: 4000, about: Nominal breadth or diameter}
  cover_material: {choices: [steel, stainless_steel, aluminium], default: steel, about: Material of cover and coaming}
  cover_thickness_mm: {min: 1, max: 60, about: Gross thickness of the cover}
  adjacent_plating_mm: {min: 1, max: 60, about: Gross thickness that the deck needs at the cover's stiffener spacing and steel}
  cover_panel_mm: {min: 50, max: 4000, about: 'Spacing of the cover''s stiffeners, or its shorter side where it has none'}
  stamped_depth_mm: {min: 0, max: 300, default: 0, about: Depth h of a stamped cover}
  primary_bars: {type: integer, min: 0, max: 20, about: Number of primary flat bars}
  primary_bar_height_mm: {above: 0, max: 500, about: Their height}
  primary_bar_thickness_mm: {above: 0, max: 50, about: Their thickness}
  secondary_bars: {type: integer, min: 0, max: 20, about: Number of secondary flat bars}
  secondary_bar_height_mm: {above: 0, max: 500, about: Their height}
  secondary_bar_thickness_mm: {above: 0, max: 50, about: Their thickness}
  coaming_height_mm: {min: 0, max: 3000, about: Height of the coaming above the deck}
  coaming_thickness_mm: {min: 2, max: 60, about: Gross thickness of the coaming}
  coaming_stiffener_drop_mm: {min: 0, max: 3000, about: Distance from the coaming's top to its horizontal stiffener}
  swing_bolts: {type: flag, default: false, about: The cover is held weathertight by a gasket and swing bolts}
  primary_securing: {choices: [butterfly_nuts, quick_acting_cleats, central_locking, wedge_dogs, other], about: How the cover is secured}
  devices_per_side: {type: integer, min: 0, max: 50, about: 'Least number of securing devices on a side, counting hinges with round holes'}
  fork_thickness_mm: {min: 2, max: 60, about: Thickness of the butterfly nuts' forks}
  forks_stiffened: {type: flag, default: false, about: The forks are stiffened}
---
table: tweendeck_covers
title: Hatch covers in 'tweendecks
about: One row for each hatch cover on a deck inside the hull.
key: [tweendeck_cover]
columns:
  tweendeck_cover: {type: text, about: Name of the cover}
  tank_below: {type: flag, about: The cover closes a tank}
  securing_spacing_mm: {min: 50, max: 30000, about: Greatest spacing of its securing devices}
---
table: open_hoppers
title: Open hoppers
about: One row for each hold of a sand carrier or dredger that is excused from hatch covers.
key: [open_hopper]
columns:
  open_hopper: {type: text, about: Name of the hold}
  domestic_service: {type: flag, about: The ship keeps to domestic coastal waters}
  hopper_self_propelled: {type: flag, about: The ship is self-propelled}
  flooded_gm_m: {min: -10, max: 40, about: Corrected metacentric height in the worst flooding of the hold}
  dump_time_s: {above: 0, max: 3600, about: Time to open the bottom doors}

# Worked from the book by a second reader, without sight of the rule files.
examples:
  - title: Plain well on the freeboard deck
    subject: deck_wells
    given: {freeboard_length_m: 96.5, rule_length_m: 96.5, well_deck: freeboard, well_length_m: 17.3, well_bulwark_height_m: 1.45,
      sheer_ratio: 0.35, well_obstruction: none}
    expect: {freeing_port.area.required: 1.95901}
  - title: Plain well on the superstructure deck
    subject: deck_wells
    given: {freeboard_length_m: 96.5, rule_length_m: 96.5, well_deck: superstructure, well_length_m: 74.2, well_bulwark_height_m: 0.82,
      sheer_ratio: 1.2, well_obstruction: none}
    expect: {freeing_port.area.required: 2.25617}
  - title: Sill of a scuttle
    subject: ship_windows
    given: {breadth_m: 27.4, pane_shape: round, pane_width_mm: 300, window_tier: 0, window_sill_m: 0.68}
    expect: {window.sill: fail, window.sill.required: 0.685}
  - title: Broken coamings
    subject: deck_wells
    given: {freeboard_length_m: 131, rule_length_m: 131, breadth_m: 17.2, well_deck: freeboard, well_length_m: 43, well_bulwark_height_m: 1.3,
      sheer_ratio: 1, well_above_deck_m: 0, obstruction_breadth_m: 9.3, well_obstruction: broken, free_flow_area_m2: 5.1}
    expect: {freeing_port.area.required: 7.01261}
  - title: Open superstructure
    subject: deck_wells
    given: {freeboard_length_m: 131, rule_length_m: 131, breadth_m: 17.2, well_deck: freeboard, well_length_m: 43, well_bulwark_height_m: 1.3,
      sheer_ratio: 0, well_above_deck_m: 2.6, obstruction_breadth_m: 9.3, well_obstruction: none, open_space_length_m: 12.5,
      open_end_breadth_m: 4.4, standard_house_height_m: 2.3}
    expect: {freeing_port.area.required: 2.11113, freeing_port.open_superstructure.required: 0.0816821}
  - title: Tall bulwark
    subject: bulwarks
    given: {rule_length_m: 134, barrier_deck: freeboard, barrier_height_mm: 1380, house_side_rule_mm: 8.5, bulwark_stay_spacing_m: 1.65}
    expect: {bulwark.thickness.required: 7.3, bulwark.stay_modulus.required: 251.381}
  - title: Ventilator wall
    subject: vent_pipes
    given: {vent_kind: ventilator, vent_position: position_2, vent_diameter_mm: 355.6, vent_wall_mm: 8.8}
    expect: {ventilator.thickness: fail, ventilator.thickness.required: 8.88}
  - title: Solid pane
    subject: ship_windows
    given: {rule_length_m: 140, ship_type: ro_ro, immersed_when_damaged: false, wall_design_kpa: 37.5, pane_shape: rectangular,
      pane_width_mm: 1130, pane_height_mm: 640, glass_material: toughened, glass_thickness_mm: 14}
    expect: {window.glass_thickness: fail, window.glass_thickness.required: 14.4648}
  - title: Round polycarbonate pane
    subject: ship_windows
    given: {rule_length_m: 140, ship_type: ro_ro, immersed_when_damaged: false, wall_design_kpa: 37.5, pane_shape: round, pane_width_mm: 380,
      pane_height_mm: null, glass_material: polycarbonate, glass_thickness_mm: 8}
    expect: {window.glass_thickness.required: 7.98475}
  - title: Three loose plies
    subject: ship_windows
    given: {rule_length_m: 140, ship_type: ro_ro, immersed_when_damaged: false, wall_design_kpa: 37.5, pane_shape: rectangular,
      pane_width_mm: 1130, pane_height_mm: 640, glass_material: toughened}
    rows: {window_plies: [{window_ply: '1', ply_thickness_mm: 10}, {window_ply: '2', ply_thickness_mm: 8}, {window_ply: '3',
          ply_thickness_mm: 6}]}
    expect: {window.glass_thickness.actual: 13.1453}
  - title: Two bonded plies
    subject: ship_windows
    given: {rule_length_m: 140, ship_type: ro_ro, immersed_when_damaged: false, wall_design_kpa: 37.5, pane_shape: rectangular,
      pane_width_mm: 1130, pane_height_mm: 640, glass_material: toughened, glass_modulus_mpa: 70000, interlayer_mm: 1.52,
      interlayer_shear_mpa: 1.6}
    rows: {window_plies: [{window_ply: '1', ply_thickness_mm: 10}, {window_ply: '2', ply_thickness_mm: 8}]}
    expect: {window.glass_thickness.actual: 14.2073}

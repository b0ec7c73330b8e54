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
    expect: {freeing_port.area.required: 7.01486}
  - title: Open superstructure
    subject: deck_wells
    given: {freeboard_length_m: 131, rule_length_m: 131, breadth_m: 17.2, well_deck: freeboard, well_length_m: 43, well_bulwark_height_m: 1.3,
      sheer_ratio: 0, well_above_deck_m: 2.6, obstruction_breadth_m: 9.3, well_obstruction: none, open_space_length_m: 12.5,
      open_end_breadth_m: 4.4, standard_house_height_m: 2.3}
    expect: {freeing_port.area.required: 2.11113, freeing_port.open_superstructure.required: 0.0816821}
  - title: Ventilator wall
    subject: vent_pipes
    given: {vent_kind: ventilator, vent_position: position_1, vent_diameter_mm: 139.8, vent_wall_mm: 7.8}
    expect: {ventilator.thickness: fail, ventilator.thickness.required: 7.86875}
  - title: Type B scuttle in a first-tier front
    subject: ship_windows
    given: {rule_length_m: 183, pane_shape: round, pane_width_mm: 400, window_type: B, window_tier: 1, window_wall: front, wall_design_kpa: 21,
      glass_thickness_mm: 12}
    expect: {window.pressure.actual: 43.3, window.pressure.required: 118, window.glass_thickness.required: 12}

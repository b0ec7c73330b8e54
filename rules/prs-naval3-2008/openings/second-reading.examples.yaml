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
  - title: Heavy scuttle between the listed sizes
    subject: ship_windows
    given: {pane_shape: round, pane_width_mm: 370, window_type: A, glass_thickness_mm: 16.5}
    expect: {window.glass_thickness: fail, window.glass_thickness.required: 16.6}

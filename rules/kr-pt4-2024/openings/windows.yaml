include: [iacs/openings/scuttles, iacs/openings/load-line-windows]
subject: ship_windows
checks:
  window.sill: {clause: Pt 4 Ch 4 302.1}
  window.locking: {clause: Pt 4 Ch 4 302.1}
  window.cargo_space: {clause: Pt 4 Ch 4 302.2}
  window.non_opening: {clause: Pt 4 Ch 4 303.7 and 303.8}
  window.position:
    clause: Pt 4 Ch 4 306
    refer_if: in_watertight_envelope and window_tier == 1 and navigation in ("coastal", "sheltered")
    refer_because: Guidance Tables 4.4.1 and 4.4.2 may allow it in restricted service
  window.skylights: {clause: Pt 4 Ch 4 309}
  window.construction: {clause: 'Pt 4 Ch 4 304, Ch 8 803, 804, 903 and 904'}
  window.scope:
    title: Scuttles and windows above the third tier
    clause: Pt 4 Ch 4 301.1
    applies: window_tier > 3
    holds: refer("Above the third tier they are left to the society")
---
subject: ship_windows
applies: window_tier <= 3
tables:
  scuttle_table:
    clause: Pt 4 Tables 4.4.3 and 4.8.19 to 4.8.21
    file: scuttles.csv
    by: [{key: type}, {key: diameter_mm}]
  window_table:
    clause: Pt 4 Tables 4.4.5, 4.8.27 and 4.8.28
    file: windows.csv
    by: [{key: type}, {key: width_mm}, {key: height_mm}]
quantities:
  needs_type_a:
    clause: Pt 4 Ch 4 303.3 and Guidance Table 4.4.2
    formula: (window_tier == 0 or in_sunken_poop) and navigation != "sheltered"
    notes: ['Below the freeboard deck 303.3 asks for type A and 303.4 allows B. The stricter is used.']
  needs_type_b:
    clause: Pt 4 Ch 4 303.4 to 303.6
    formula: in_watertight_envelope or in_sunken_poop or leads_below or window_tier == 2 and counted_buoyant or struck_by_seas
  type_is_right: >-
    window_type == "A" or window_type == "B" and not needs_type_a or window_type == "C" and not needs_type_b
    if is_scuttle else window_type in ("E", "F")
  pane_design_kpa:
    clause: Pt 4 Ch 4 305, 308 and Table 4.4.4
    formula: >-
      max(wall_design_kpa, (2 if window_tier == 1 and window_wall == "front" else 1) * (12.5 + min(rule_length_m, 250) / 20))
    notes: ['The pressure from Pt 3 Ch 17 is an input. Any first-tier front is held to the floor for a superstructure''s exposed front.']
  pane_thickness_mm:
    clause: Pt 4 Ch 8 903(6)
    formula: loose_plies_mm if is_laminated else glass_thickness_mm
  listed_pane: is_scuttle or pane_shape == "rectangular" and known(window_table.glass_mm(window_type, pane_width_mm, pane_height_mm))
  pane_allowed_kpa:
    clause: Pt 4 Ch 8 803(1) and 903(1)
    formula: >-
      scuttle_table.pressure_kpa(window_type, pane_width_mm) if is_scuttle
      else window_table.pressure_kpa(window_type, pane_width_mm, pane_height_mm) if listed_pane
      else refer("The book has no formula for a round or obscured window of this size") if pane_shape == "round" or obscured_inwards
      else 40000 * pane_thickness_mm ** 2 / (pane_beta * pane_short_side_mm ** 2)
  listed_glass_mm: >-
    (scuttle_table.obscured_mm(window_type, pane_width_mm) if obscured_inwards else scuttle_table.glass_mm(window_type, pane_width_mm))
    if is_scuttle else window_table.obscured_mm(window_type, pane_width_mm, pane_height_mm) if obscured_inwards
    else window_table.glass_mm(window_type, pane_width_mm, pane_height_mm)
checks:
  window.type:
    title: The type suits the place
    clause: Pt 4 Ch 4 303 and 307.1
    holds: type_is_right
    refer_if: >-
      not type_is_right and (window_type == "other" or navigation == "coastal" or navigation == "sheltered" and window_tier > 0)
    refer_because: The society judges an equivalent make, and the relief of Guidance Tables 4.4.1 and 4.4.2 in restricted service
  window.cover:
    title: The deadlight or shutter that the place calls for is fitted
    clause: Pt 4 Ch 4 303.1, 303.5, 307.3 and 307.4
    applies: >-
      needs_type_b and not (window_tier >= 2 and screened_from_stairs and not counted_buoyant and not struck_by_seas)
      if is_scuttle else second_tier_needs_cover
    holds: window_cover == "deadlight" or window_cover == "storm_cover" and not is_scuttle
  window.deadlight:
    title: A scuttle of type A or B has its deadlight
    clause: Pt 4 Ch 4 303.1
    applies: is_scuttle and window_type in ("A", "B") and not needs_type_b
    holds: window_cover == "deadlight"
    refer_if: window_cover != "deadlight"
    refer_because: Type C, which has no deadlight, would be allowed here
  window.pressure:
    title: Design pressure on a scuttle or window
    clause: Pt 4 Ch 4 305 and 308
    actual: pane_design_kpa
    less_than: pane_allowed_kpa
    unit: kPa
  window.glass_thickness:
    title: Thickness of the glass
    clause: Pt 4 Ch 8 803 and 903
    applies: listed_pane
    actual: pane_thickness_mm
    at_least: listed_glass_mm
    unit: mm
  window.glass_material:
    title: The glass is toughened
    clause: Pt 4 Ch 8 804.3 and 904.3
    holds: glass_material == "toughened"
    refer_if: glass_material not in ("toughened", "plain")
    refer_because: The society judges whether another material is equivalent
  window.ply_thickness:
    title: Thinnest ply of a laminate
    clause: Pt 4 Ch 8 903(6)
    applies: is_laminated
    actual: least(window_plies, ply_thickness_mm)
    at_least: 4
    unit: mm
  window.holder_fasteners:
    title: Fasteners of the glass holder
    clause: Pt 4 Ch 8 803(3) and 903(3)
    applies: window_opens
    actual: holder_fasteners
    at_least: >-
      scuttle_table.holder_fasteners(window_type, pane_width_mm) if is_scuttle
      else window_table.holder_fasteners(window_type, pane_width_mm, pane_height_mm)
  window.deadlight_fasteners:
    title: Fasteners of the deadlight
    clause: Pt 4 Ch 8 803(3)
    applies: is_scuttle and window_type in ("A", "B") and window_cover == "deadlight"
    actual: deadlight_fasteners
    at_least: scuttle_table.deadlight_fasteners(window_type, pane_width_mm)

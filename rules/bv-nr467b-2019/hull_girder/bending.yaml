subject: hull_sections
clause: Ch 6 Sec 2 [3.1.2]
functions:
  bending_stress:
    title: Normal stress at a distance from the neutral axis
    clause: Ch 6 Sec 2 [2.1]
    of: [lever]
    formula: design_moment_knm * lever / gross_inertia_m4 / 1000
  torsion_case_stress:
    title: Normal stress under torque and both bending moments
    clause: Ch 6 Sec 2 [2.2.2]
    of: [y, z]
    formula: >-
      (torsion_case_moment_knm * abs(z - gross_neutral_axis_m) / gross_inertia_m4
      + section_wave_horizontal_knm * abs(y) / gross_vertical_axis_inertia_m4) / 1000 + warping_stress_mpa
quantities:
  design_moment_knm:
    title: The greater of the total hogging and sagging moments
    clause: Ch 6 Sec 2 [2.1.1]
    formula: max(still_water_hogging_knm + section_wave_hogging_knm, -(section_still_sagging_knm + section_wave_sagging_knm))
  mild_steel_allowable_mpa:
    title: Allowable normal stress for k = 1
    formula: 125 + 250 * clamp(min(section_place - 0.1, 0.9 - section_place), 0, 0.2)
    notes: [The five stretches of the book are written as one formula.]
  small_openings_relief_here: {clause: 'Ch 6 Sec 2 [4.2.3]', formula: small_openings_relief if within_midship_region else 1}
  mild_steel_modulus_m3:
    title: Section modulus ZR for k = 1
    clause: Ch 6 Sec 2 [4.2], [4.3]
    formula: design_moment_knm / mild_steel_allowable_mpa / 1000 * small_openings_relief_here
  mild_modulus_held_m3:
    title: The lesser of the deck and bottom moduli, each over its k
    clause: Ch 6 Sec 2 [5.1.1], [6.1.1]
    formula: min(gross_modulus_deck_m3 / admitted_factor(section_deck_factor), gross_modulus_bottom_m3 / admitted_factor(section_bottom_factor))
  permissible_total_moment_knm:
    clause: Ch 6 Sec 2 [5.1.1]
    formula: 1000 * mild_modulus_held_m3 * mild_steel_allowable_mpa / small_openings_relief_here
  permissible_hogging_knm:
    title: Greatest still water hogging moment that the moduli would allow at sea
    clause: Ch 6 Sec 2 [5.1.1]
    formula: permissible_total_moment_knm - section_wave_hogging_knm
  permissible_sagging_knm:
    title: Greatest still water sagging moment that the moduli would allow at sea
    clause: Ch 6 Sec 2 [5.1.1]
    formula: -permissible_total_moment_knm - section_wave_sagging_knm
  permissible_harbour_moment_knm: {clause: 'Ch 6 Sec 2 [6.1.1]', formula: 130 * mild_modulus_held_m3 * 1000}
  deck_stress_mpa: {clause: 'Ch 6 Sec 2 [2.1.1]', formula: design_moment_knm / gross_modulus_deck_m3 / 1000}
  bottom_stress_mpa: {clause: 'Ch 6 Sec 2 [2.1.1]', formula: design_moment_knm / gross_modulus_bottom_m3 / 1000}
  deck_line_z_m: {clause: 'Ch 6 Sec 2 [4.5.1]', formula: gross_neutral_axis_m + gross_deck_lever_m}
  has_large_deck_openings:
    clause: Ch 6 Sec 2 [2.2.1]
    formula: >-
      deck_opening_breadth_ratio > 0 and (deck_opening_breadth_ratio > 0.7 or deck_opening_length_ratio > 0.89
      or (deck_opening_breadth_ratio > 0.6 and deck_opening_length_ratio > 0.7))
  torsion_case_moment_knm:
    clause: Ch 6 Sec 2 Tab 1
    formula: max(still_water_hogging_knm + 0.4 * section_wave_hogging_knm, -(section_still_sagging_knm + 0.4 * section_wave_sagging_knm))
checks:
  hull_girder.modulus_deck:
    title: Section modulus at deck for the design moments
    clause: Ch 6 Sec 2 [4.2], [4.3]
    actual: gross_modulus_deck_m3
    at_least: mild_steel_modulus_m3 * admitted_factor(section_deck_factor)
    unit: m3
    refer_if: outside_hull_girder_rules
    refer_because: The ship's size, proportions or heated cargo put it outside these formulas
    show: [gross_area_m2, gross_neutral_axis_m, gross_inertia_m4, design_moment_knm, deck_stress_mpa, permissible_hogging_knm, permissible_sagging_knm]
  hull_girder.modulus_bottom:
    title: Section modulus at bottom for the design moments
    clause: Ch 6 Sec 2 [4.2], [4.3]
    actual: gross_modulus_bottom_m3
    at_least: mild_steel_modulus_m3 * admitted_factor(section_bottom_factor)
    unit: m3
    refer_if: outside_hull_girder_rules
    refer_because: The ship's size, proportions or heated cargo put it outside these formulas
    show: [design_moment_knm, bottom_stress_mpa]
  hull_girder.harbour_moment:
    title: Still water moment in harbour
    clause: Ch 6 Sec 2 [6.1.1]
    actual: abs(harbour_moment_knm)
    at_most: permissible_harbour_moment_knm
    unit: kN m
    refer_if: outside_hull_girder_rules
    refer_because: The ship's size, proportions or heated cargo put it outside these formulas
  hull_girder.high_strength_below_deck:
    title: Depth to which the deck's higher strength steel is carried
    clause: Ch 6 Sec 2 [4.5.1]
    applies: section_deck_factor < 1
    actual: >-
      deck_line_z_m - max(greatest(section_plates, highest_z_m if material_factor > section_deck_factor else 0),
      greatest(section_longitudinals, highest_z_m if material_factor > section_deck_factor else 0) if has_longitudinals else 0)
    at_least: (deck_stress_mpa - mild_steel_allowable_mpa) / (bottom_stress_mpa + deck_stress_mpa) * deck_line_z_m
    unit: m
    refer_if: outside_hull_girder_rules
    refer_because: The ship's size, proportions or heated cargo put it outside these formulas
  hull_girder.high_strength_above_bottom:
    title: Height to which the bottom's higher strength steel is carried
    clause: Ch 6 Sec 2 [4.5.1]
    applies: section_bottom_factor < 1
    actual: >-
      min(least(section_plates, lowest_z_m if material_factor > section_bottom_factor else strength_deck_z_m),
      least(section_longitudinals, lowest_z_m if material_factor > section_bottom_factor else strength_deck_z_m) if has_longitudinals else strength_deck_z_m)
    at_least: (bottom_stress_mpa - mild_steel_allowable_mpa) / (bottom_stress_mpa + deck_stress_mpa) * strength_deck_z_m
    unit: m
    refer_if: outside_hull_girder_rules
    refer_because: The ship's size, proportions or heated cargo put it outside these formulas
  hull_girder.torsion_stress:
    title: Normal stress under torque and bending, times k, in the most stressed strake
    clause: Ch 6 Sec 2 [2.2.2], [3.1.3]
    applies: has_large_deck_openings
    actual: >-
      greatest(section_plates, material_factor * stiffness_ratio
      * max(torsion_case_stress(start_y_m, start_z_m), torsion_case_stress(end_y_m, end_z_m)))
    at_most: 175
    unit: N/mm2
    refer_if: outside_hull_girder_rules
    refer_because: The ship's size, proportions or heated cargo put it outside these formulas
    show: [section_wave_torque_knm, section_wave_horizontal_knm]
    notes: [The greatest warping stress of the section is added at every point.]
  hull_girder.small_openings:
    title: Breadth of the small openings left undeducted
    clause: Ch 6 Sec 1 [2.1.8]
    applies: small_openings_breadth_m > 0
    actual: small_openings_breadth_m
    at_most: 0 if small_openings_deducted else 0.06 * (breadth_m - large_openings_breadth_m)
    unit: m
  hull_girder.members_continuous:
    title: The members listed are continuous and supported, with large openings and oversize holes deducted, and no bilge keel or vertically corrugated bulkhead is among them
    clause: Ch 6 Sec 1 [2.1], Ch 4 Sec 3 [1.1.3]
    checklist: true
  hull_girder.scantlings_maintained:
    title: The midship scantlings and higher strength steel run through 0.4 L amidships, and taper gradually beyond it
    clause: Ch 6 Sec 2 [4.2.4], [4.3.2], [4.5.2]
    applies: bound_by_least_modulus
    checklist: true
  hull_girder.design_conditions:
    title: The still water loads cover departure, arrival and intermediate stages of every design condition, with part-filled ballast tanks at all levels
    clause: Ch 5 Sec 2 [2.1]
    checklist: true

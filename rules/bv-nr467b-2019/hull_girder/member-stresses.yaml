# `utilisation` is the bending stress over the allowable, as built.
clause: Ch 6 Sec 2 [3.1.2]
functions:
  member_lever: {of: [top], formula: 'max(top - gross_neutral_axis_m, gross_neutral_axis_m - lowest_z_m)'}
  within_deck_allowance:
    title: Over the allowable only above the deck line, or only by the 3 % that the modulus is allowed
    of: [ratio]
    formula: >-
      utilisation > 1 and ratio * bending_stress(member_lever(min(highest_z_m, deck_line_z_m)))
      * small_openings_relief_here <= allowable_stress_mpa
---
subject: section_plates
clause: Ch 6 Sec 2 [3.1.2]
quantities:
  bending_stress_mpa: {clause: 'Ch 6 Sec 2 [2.1]', formula: stiffness_ratio * bending_stress(member_lever(highest_z_m))}
  allowable_stress_mpa: mild_steel_allowable_mpa / material_factor
  utilisation: bending_stress_mpa / allowable_stress_mpa
checks:
  hull_girder.plate_stress:
    title: Hull girder bending stress in a strake
    actual: bending_stress_mpa
    at_most: allowable_stress_mpa
    unit: N/mm2
    refer_if: outside_hull_girder_rules or within_deck_allowance(stiffness_ratio)
    refer_because: The ship is outside these formulas, or the stress is exceeded only where the rule for the section modulus would allow it
    show: [utilisation, wastage_pct, gauged_thickness_mm, gauged_utilisation, net_thickness_mm]
---
subject: section_longitudinals
clause: Ch 6 Sec 2 [3.1.2]
quantities:
  bending_stress_mpa: {clause: 'Ch 6 Sec 2 [2.1]', formula: section_plates.stiffness_ratio * bending_stress(member_lever(highest_z_m))}
  allowable_stress_mpa: mild_steel_allowable_mpa / material_factor
  utilisation: bending_stress_mpa / allowable_stress_mpa
checks:
  hull_girder.longitudinal_stress:
    title: Hull girder bending stress in a longitudinal
    actual: bending_stress_mpa
    at_most: allowable_stress_mpa
    unit: N/mm2
    refer_if: outside_hull_girder_rules or within_deck_allowance(section_plates.stiffness_ratio)
    refer_because: The ship is outside these formulas, or the stress is exceeded only where the rule for the section modulus would allow it
    show: [utilisation, wastage_pct, gauged_web_mm, gauged_utilisation, net_modulus_cm3]

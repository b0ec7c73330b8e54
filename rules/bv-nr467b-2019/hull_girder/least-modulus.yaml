clause: Ch 6 Sec 2 [4.2.1], [4.2.2]
functions:
  least_amidships:
    title: The least of the sections amidships. The declared value stands in for each that has none, or where there are none
    of: [of_section, declared]
    formula: least(hull_sections, first(of_section, declared), where=bound_by_least_modulus) if has_midship_section else declared
  midship_factor:
    title: The greatest material factor amidships, in the same way
    of: [of_section, declared]
    formula: greatest(hull_sections, first(of_section, declared), where=bound_by_least_modulus) if has_midship_section else declared
quantities:
  has_midship_section: count(hull_sections, where=bound_by_least_modulus) > 0
  mild_steel_least_modulus_m3:
    title: Least section modulus for k = 1
    formula: navigation_coefficient_n1 * wave_parameter_c * rule_length_m ** 2 * breadth_m * (rule_block_coefficient + 0.7) / 1000000
    notes: ['Pt D and the Common Structural Rules, which add to this for some ship types, are not held.']
  small_openings_relief: {clause: 'Ch 6 Sec 2 [4.2.3]', formula: 0.97 if small_openings_deducted else 1}
  midship_deck_factor: midship_factor(section_deck_factor, deck_material_factor)
  midship_bottom_factor: midship_factor(section_bottom_factor, bottom_material_factor)
  midship_modulus_deck_m3: least_amidships(gross_modulus_deck_m3, section_modulus_deck_m3)
  midship_modulus_bottom_m3: least_amidships(gross_modulus_bottom_m3, section_modulus_bottom_m3)
  midship_gross_inertia_m4: least_amidships(gross_inertia_m4, midship_inertia_m4)
checks:
  hull_girder.min_modulus_deck:
    title: Least section modulus at deck
    actual: midship_modulus_deck_m3
    at_least: mild_steel_least_modulus_m3 * admitted_factor(midship_deck_factor) * small_openings_relief
    unit: m3
    refer_if: outside_hull_girder_rules
    refer_because: The ship's size, proportions or heated cargo put it outside these formulas
    show: [mild_steel_least_modulus_m3, wave_parameter_c, wave_moment_hogging_knm, wave_moment_sagging_knm, preliminary_hogging_knm, preliminary_sagging_knm]
  hull_girder.min_modulus_bottom:
    title: Least section modulus at bottom
    actual: midship_modulus_bottom_m3
    at_least: mild_steel_least_modulus_m3 * admitted_factor(midship_bottom_factor) * small_openings_relief
    unit: m3
    refer_if: outside_hull_girder_rules
    refer_because: The ship's size, proportions or heated cargo put it outside these formulas
  hull_girder.min_inertia:
    title: Least midship moment of inertia
    clause: Ch 6 Sec 2 [4.4.1]
    actual: midship_gross_inertia_m4
    at_least: 3 * navigation_coefficient_n / navigation_coefficient_n1 * mild_steel_least_modulus_m3 * rule_length_m / 100
    unit: m4
    refer_if: outside_hull_girder_rules
    refer_because: The ship's size, proportions or heated cargo put it outside these formulas
  hull_girder.recorded:
    title: A section amidships is on record
    clause: Ch 6 Sec 2 [3.1.1]
    applies: not has_midship_section
    holds: missing("hull_sections")
---
subject: hull_sections
quantities:
  bound_by_least_modulus:
    clause: Ch 6 Sec 2 [4.2.1], [4.2.2]
    formula: within_midship_region if rule_block_coefficient > 0.8 else 0.45 <= section_place <= 0.55
    notes: [A section within 0.05 L of midship is taken as the midship section.]

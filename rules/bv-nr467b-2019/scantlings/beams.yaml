# Stiffeners, and girders taken as single beams, under lateral pressure.
subject: local_members
clause: Ch 7 Sec 2 [3.7], Sec 3 [3.7]
applies: under_local_rules
functions:
  # `slope` is load_slope, which gives lambda b and lambda s. A beam with no stress to spare keeps a trace, and so fails.
  stress_to_spare: {of: [resistance, stress], formula: 'max(rule_yield_mpa / (resistance * deck_material_safety) - stress, 0.1)'}
  beam_modulus:
    of: [pressure, slope, resistance, stress]
    formula: (1 + 0.2 * slope) * pressure * moment_per_kpa / stress_to_spare(resistance, stress)
  beam_shear_area:
    of: [pressure, slope, resistance]
    formula: 10 * resistance * deck_material_safety * (1 + 0.4 * slope) * pressure * bracket_factor * beam_load_area_m2 / rule_yield_mpa
  nearly_enough:
    title: Within the 3 % by which a modulus may be rounded down to a standard profile
    clause: Ch 1 Sec 1 [3.1]
    of: [required]
    formula: 0.97 * required <= net_modulus_cm3 < required
quantities:
  is_shell_girder: on_shell or plating_role == "inner_bottom"
  judged_as_single_beam:
    clause: Ch 7 Sec 3 Tab 1, Ch 8 Sec 1 [2.6.2], [2.7.2], Sec 2 [3.2]
    formula: is_girder and (on_cover or is_tight and (rule_length_m <= 120 or in_peak and on_shell))
  bracket_factor:
    title: Coefficient beta s; beta b is its square
    clause: Ch 7 Sec 2 Tab 5, Sec 3 [3.5.2]
    formula: >-
      refer("A bracket is longer than 0.2 of the span") if max(first_bracket_m, second_bracket_m) > 0.2 * span_m
      else 1 - (first_bracket_m + second_bracket_m) / (2 * span_m)
    notes:
      - when: is_stiffener and min(first_bracket_m, second_bracket_m) > 0
        text: Our copy subtracts one bracket length from the other. They are added, as for girders.
  beam_load_area_m2: >-
    spacing_m * span_m if is_girder
    else refer("A multispan stiffener needs a direct calculation") if end_support == "multispan"
    else (1 - min(spacing_m / span_m, 1) / 2) * spacing_m * span_m
  boundary_coefficient:
    title: Coefficient m
    clause: Ch 7 Sec 2 Symbols, Sec 3 Symbols, Ch 8 Sec 1 [2.6.2]
    formula: (12 if end_support == "clamped" else 8) if is_stiffener else 8 if in_peak and on_shell else 12 if is_shell_girder else 10
  moment_per_kpa:
    formula: 1000 * bracket_factor ** 2 * beam_load_area_m2 * span_m / boundary_coefficient
    notes:
      - when: is_girder
        text: In our copy the spacing has sunk into the subscript of the wave pressure in some formulas. It multiplies both pressures.
  beam_resistance:
    title: Partial safety factor on resistance
    clause: Ch 7 Sec 2 Tab 1, Sec 3 Tab 2, Ch 8 Sec 1 Tab 1, Sec 2 Tab 1
    formula: (1.4 if in_peak else 1.02) if is_stiffener else 1.6 if in_peak else 1.15 if is_shell_girder else 1.02
  flooded_resistance: 1.25 if plating_role == "collision_bulkhead" else 1.02
  beam_axial_mpa: {clause: 'Ch 7 Sec 3 [3.5.3]', formula: axial_stress_mpa if is_girder and stands_upright and not in_peak else 0}
  sea_modulus_cm3: >-
    max(beam_modulus(upright_sea_kpa, upright_sea_slope, beam_resistance, sea_upright_mpa + beam_axial_mpa),
    beam_modulus(inclined_sea_kpa, inclined_sea_slope, beam_resistance, sea_inclined_mpa + beam_axial_mpa))
  sea_shear_area_cm2: >-
    max(beam_shear_area(upright_sea_kpa, upright_sea_slope, beam_resistance), beam_shear_area(inclined_sea_kpa, inclined_sea_slope, beam_resistance))
  intact_modulus_cm3: max(sea_modulus_cm3, worst_load(inside_modulus_cm3))
  intact_shear_area_cm2: max(sea_shear_area_cm2, worst_load(inside_shear_area_cm2))
  flooded_modulus_cm3:
    clause: Ch 7 Sec 2 [3.8], Sec 3 [3.8]
    formula: beam_modulus(flooded_kpa, flooded_slope, flooded_resistance, flooded_mpa) if stops_flooding else 0
    notes:
      - when: is_girder and flooded_mpa > 0
        text: The resistance factor is missing from the hull girder stress in [3.8.2]. It is applied, as for stiffeners.
  flooded_shear_area_cm2:
    clause: Ch 7 Sec 2 [3.8], Sec 3 [3.8]
    formula: beam_shear_area(flooded_kpa, flooded_slope, flooded_resistance) if stops_flooding else 0
  tested_modulus_cm3: {clause: 'Ch 7 Sec 2 [3.9], Sec 3 [3.9]', formula: 'worst_load(beam_modulus(test_kpa, test_slope, 1.2, 0))'}
  tested_shear_area_cm2: {clause: 'Ch 7 Sec 2 [3.9], Sec 3 [3.9]', formula: 'worst_load(beam_shear_area(test_kpa, test_slope, 1.2))'}
  sloshed_modulus_cm3:
    clause: Ch 7 Sec 2 [3.1.2], [3.3.2]
    formula: >-
      refer("A vertical stiffener under sloshing needs a direct calculation") if stands_upright
      else beam_modulus(design_sloshing_kpa, 0, 1.02, 0)
  required_modulus_cm3: max(intact_modulus_cm3, flooded_modulus_cm3, tested_modulus_cm3)
  required_shear_area_cm2: max(intact_shear_area_cm2, flooded_shear_area_cm2, tested_shear_area_cm2)
checks:
  stiffener.modulus:
    title: Net section modulus of a stiffener, intact, flooded and in the tank test
    clause: Ch 7 Sec 2 [3.7] to [3.9]
    applies: is_stiffener and is_tight
    actual: net_modulus_cm3
    at_least: required_modulus_cm3
    unit: cm3
    show: [intact_modulus_cm3, flooded_modulus_cm3, tested_modulus_cm3]
    cited_as: [{when: ship_part == "fore_peak", clause: 'Ch 8 Sec 1 [2]'}, {when: ship_part == "aft_peak", clause: 'Ch 8 Sec 2 [3.2]'}]
    refer_if: nearly_enough(required_modulus_cm3)
    refer_because: Short by no more than the 3 % allowed in rounding to the nearest standard profile
  stiffener.shear_area:
    title: Net shear area of a stiffener, intact, flooded and in the tank test
    clause: Ch 7 Sec 2 [3.7] to [3.9]
    applies: is_stiffener and is_tight
    actual: net_shear_area_cm2
    at_least: required_shear_area_cm2
    unit: cm2
    cited_as: [{when: ship_part == "fore_peak", clause: 'Ch 8 Sec 1 [2]'}, {when: ship_part == "aft_peak", clause: 'Ch 8 Sec 2 [3.2]'}]
  girder.modulus:
    title: Net section modulus of a girder, intact, flooded and in the tank test
    clause: Ch 7 Sec 3 [3.7] to [3.9]
    applies: judged_as_single_beam and is_tight
    actual: net_modulus_cm3
    at_least: required_modulus_cm3
    unit: cm3
    show: [intact_modulus_cm3, flooded_modulus_cm3, tested_modulus_cm3]
    cited_as: [{when: ship_part == "fore_peak", clause: 'Ch 8 Sec 1 [2]'}, {when: ship_part == "aft_peak", clause: 'Ch 8 Sec 2 [3.2]'}]
  girder.shear_area:
    title: Net shear area of a girder, intact, flooded and in the tank test
    clause: Ch 7 Sec 3 [3.7] to [3.9]
    applies: judged_as_single_beam and is_tight
    actual: net_shear_area_cm2
    at_least: required_shear_area_cm2
    unit: cm2
    cited_as: [{when: ship_part == "fore_peak", clause: 'Ch 8 Sec 1 [2]'}, {when: ship_part == "aft_peak", clause: 'Ch 8 Sec 2 [3.2]'}]
  stiffener.sloshing_modulus:
    title: Net section modulus of a stiffener under sloshing
    clause: Ch 7 Sec 2 [3.1.2], [3.7.3]
    applies: is_stiffener and may_be_sloshed
    actual: net_modulus_cm3
    at_least: sloshed_modulus_cm3
    unit: cm3
    show: [design_sloshing_kpa]
  stiffener.sloshing_shear_area:
    title: Net shear area of a stiffener under sloshing
    clause: Ch 7 Sec 2 [3.7.3]
    applies: is_stiffener and may_be_sloshed and not stands_upright
    actual: net_shear_area_cm2
    at_least: beam_shear_area(design_sloshing_kpa, 0, 1.02)
    unit: cm2
---
subject: member_loads
clause: Ch 7 Sec 2 [3.7], Sec 3 [3.7]
quantities:
  inside_modulus_cm3: >-
    max(beam_modulus(max(upright_inside_kpa, least_upright_member_kpa), inside_slope, beam_resistance, inside_upright_mpa + beam_axial_mpa),
    beam_modulus(inclined_inside_kpa, inside_slope, beam_resistance, inside_inclined_mpa + beam_axial_mpa))
  inside_shear_area_cm2: beam_shear_area(max(upright_inside_kpa, inclined_inside_kpa, least_upright_member_kpa), inside_slope, beam_resistance)

subject: local_members
clause: Ch 7 Sec 1 [3.3] to [3.5]
applies: under_local_rules and is_plate
functions:
  aspect_coefficient: {title: ca, clause: Ch 7 Sec 1 Symbols, of: [ratio], formula: 'min(1.21 * sqrt(1 + 0.33 * ratio ** 2) - 0.69 * ratio, 1)'}
  # `normal` and `shear` are shares of the yield stress. A plate with no reserve keeps a trace, and so fails.
  reserve_at:
    of: [normal, shear]
    formula: >-
      max(sqrt(max(1 - 3 * shear ** 2 - 0.95 * normal ** 2, 0)) - 0.225 * normal if framing == "longitudinal"
      else sqrt(max(1 - 3 * shear ** 2, 0)) - 0.89 * normal, 0.001)
    notes:
      - when: carries_hull_stress
        text: In our copy the root of lambda also covers its last term, which asks for too little. The term is taken outside the root.
  plate_reserve:
    title: Coefficient lambda
    clause: Ch 7 Sec 1 [3.3.1], [3.4.1]
    of: [normal, shear]
    formula: reserve_at(normal / plate_limit_mpa, shear / plate_limit_mpa)
  pressed_thickness:
    of: [coefficient, resistance, pressure]
    formula: coefficient * panel_width_m * sqrt(resistance * pressure / plate_limit_mpa)
  rounded_plate: {of: [net], formula: 'rounded_net_thickness(net, plate_addition_mm)'}
quantities:
  plate_limit_mpa: {clause: Ch 7 Sec 1 Tab 1, formula: rule_yield_mpa / deck_material_safety}
  panel_width_m:
    title: Spacing times ca and cr
    clause: Ch 7 Sec 1 Symbols
    formula: spacing_m * aspect_coefficient(spacing_m / span_m) * (max(1 - 0.5 * spacing_m / curve_radius_m, 0.5) if curve_radius_m > 0 else 1)
  framing_coefficient: 17.2 if carries_hull_stress and framing != "longitudinal" and not in_peak else 14.9
  upright_reserve: plate_reserve(either_upright_mpa, upright_shear_mpa)
  inclined_reserve: plate_reserve(either_inclined_mpa, inclined_shear_mpa)
  is_unframed_bilge: plating_role == "bilge" and framing != "longitudinal" and curve_radius_m > 0 and not in_peak
  sea_panel_mm: pressed_thickness(framing_coefficient, 1.2, max(upright_sea_kpa / upright_reserve, inclined_sea_kpa / inclined_reserve))
  sea_plate_mm: >-
    0.7 * (1.2 * deck_material_safety * max(upright_sea_kpa, inclined_sea_kpa) * spacing_m) ** 0.4 * curve_radius_m ** 0.6 * root_k
    if is_unframed_bilge else sea_panel_mm
  bilge_as_panel_mm:
    title: A transversely framed bilge taken as any other panel
    clause: Ch 7 Sec 1 [2.1.1], [3.4.1]
    formula: max(sea_panel_mm, worst_load(inside_plate_mm))
  pressure_plate_mm: >-
    sea_plate_mm if is_unframed_bilge
    else max(sea_plate_mm, worst_load(inside_plate_mm)) * (0.9 if wood_sheathed and plating_place == "deck" and local_z_m > depth_m + 1.5 else 1)
    + grab_allowance_mm
  flooded_plate_mm: >-
    pressed_thickness(framing_coefficient, 1.25 if plating_role == "collision_bulkhead" else 1.05,
    flooded_kpa / plate_reserve(flooded_mpa, flooded_shear_mpa)) + grab_allowance_mm
  design_test_kpa: worst_load(test_kpa)
  tested_plate_mm: pressed_thickness(14.9, 1.05, design_test_kpa) + grab_allowance_mm
  may_be_sloshed: (bounds_tank or athwart_tank) and (not loads_recorded or count(member_loads, where=is_sloshed) > 0)
  design_sloshing_kpa: worst_load(sloshing_kpa)
  sloshed_plate_mm: pressed_thickness(framing_coefficient, 1.1, design_sloshing_kpa)
checks:
  plating.pressure:
    title: Net thickness under sea, cargo and ballast pressure
    applies: is_tight
    actual: net_thickness_mm
    at_least: rounded_plate(pressure_plate_mm)
    unit: mm
    refer_if: is_unframed_bilge and rounded_plate(pressure_plate_mm) <= net_thickness_mm < rounded_plate(bilge_as_panel_mm)
    refer_because: The bilge meets its own formula but not [3.4.1], which [2.1.1] may be read to add
    show: [pressure_plate_mm, upright_sea_kpa, inclined_sea_kpa, either_upright_mpa, plate_addition_mm]
    cited_as:
      - {when: ship_part == "fore_peak", clause: 'Ch 8 Sec 1 Tab 7, Tab 10, Tab 11'}
      - {when: ship_part == "aft_peak", clause: Ch 8 Sec 2 Tab 7}
      - {when: is_unframed_bilge, clause: 'Ch 7 Sec 1 [2.3.2]'}
    notes: [{when: in_peak, text: 'Tab 7 of Ch 8 Sec 1 lacks the brackets round the two pressures; it is read like the other tables.'}]
  plating.flooding:
    title: Net thickness when flooded
    clause: Ch 7 Sec 1 [3.3.2], [3.4.2], [3.5.2]
    applies: stops_flooding
    actual: net_thickness_mm
    at_least: rounded_plate(flooded_plate_mm)
    unit: mm
    show: [flooded_kpa]
  plating.testing:
    title: Net thickness in the tank test
    clause: Ch 7 Sec 1 [3.3.3], [3.4.3], [3.5.3]
    applies: bounds_tank
    actual: net_thickness_mm
    at_least: rounded_plate(tested_plate_mm)
    unit: mm
    show: [design_test_kpa]
  plating.sloshing:
    title: Net thickness under sloshing
    clause: Ch 7 Sec 1 [3.2.2], Ch 5 Sec 6 [2.4]
    applies: may_be_sloshed
    actual: net_thickness_mm
    at_least: rounded_plate(sloshed_plate_mm)
    unit: mm
    show: [design_sloshing_kpa]
---
subject: member_loads
clause: Ch 7 Sec 1 [3.3] to [3.5]
quantities:
  inside_plate_mm: >-
    pressed_thickness(framing_coefficient, 1.2, max(upright_inside_kpa / plate_reserve(inside_upright_mpa, upright_shear_mpa),
    inclined_inside_kpa / plate_reserve(inside_inclined_mpa, inclined_shear_mpa)))

include: [iacs/doors/tight_doors]
checks:
  tight_door.recorded: {clause: 'Ch 8 Sec 12 [2.3.1]'}
  tight_door.scope:
    subject: tight_doors
    title: The ship falls under Part B
    clause: Ch 1 Sec 1 [1.1.1]
    applies: not in_part_b_scope
    holds: refer("The ship falls under NR600")
---
subject: tight_doors
applies: in_part_b_scope
functions:
  leaf_pressure:
    title: Design pressure at a height above the sill, with the safety factor on its inertial part
    clause: Ch 5 Sec 6 [9.1], Ch 8 Sec 12 [2]
    of: [height, wave_factor]
    formula: flooded_leaf(height, wave_factor) if in_bulkhead else outer_leaf_kpa
  flooded_leaf:
    of: [height, wave_factor]
    formula: flooding_pressure(flooding_head_m - height, least_flooding_kpa, upright_vertical_acceleration(leaf_x_m / rule_length_m), wave_factor)
quantities:
  outer_leaf_kpa:
    title: Pressure at the sill of a door in the shell or a house
    clause: Ch 8 Sec 12 [2.2.1], [2.4.1]
    formula: >-
      first(max(pressure_on_linked_wall(local_members.sea_on_door_kpa, leaf_sill_z_m), shell_leaf_flooding_kpa, first(wall_pressure_kpa, 0)),
      wall_pressure_kpa) if known(in_house_wall) or known(in_shell_plate) else wall_pressure_kpa
  shell_leaf_flooding_kpa:
    clause: Ch 8 Sec 12 [2.2.1]
    formula: flooded_leaf(0, local_wave_pressure_factor) if tight_door_place == "shell" and flooding_head_m > 0 else 0
  flooding_head_m: {clause: 'Ch 5 Sec 6 [9.1]', formula: damage_head_m if damage_stability_required else deck_head_m}
  least_flooding_kpa:
    clause: Ch 5 Sec 6 [9.1]
    formula: least_flooding_pressure(not damage_stability_required and deck_head_m <= 0)
  tight_door_pressure_kpa: {clause: Ch 7 Sec 3 Tab 2, formula: 'leaf_pressure(0, 1.05)'}
  in_superstructure: tight_door_place == "superstructure"
  leaf_rule_yield_mpa: 235 / hull_steel_factor_table.factor(leaf_yield_mpa)
  leaf_plate_safety:
    clause: Ch 7 Sec 1 Tab 1
    formula: deck_material_safety * (1.25 if tight_door_place == "collision_bulkhead" else 1.05 if in_bulkhead else 1.2)
  leaf_member_safety:
    clause: Ch 7 Sec 2 Tab 1, Sec 3 Tab 2
    formula: deck_material_safety * (1.25 if tight_door_place == "collision_bulkhead" else 1.02)
  leaf_short_side_m: min(leaf_spacing_m, leaf_span_m)
  leaf_side_ratio: leaf_short_side_m / max(leaf_spacing_m, leaf_span_m)
  leaf_net_thickness_mm:
    clause: Ch 7 Sec 1 [3.5]
    formula: >-
      14.9 * aspect_coefficient(leaf_side_ratio) * leaf_short_side_m
      * sqrt(leaf_plate_safety * leaf_pressure(0, 1.2) / leaf_rule_yield_mpa)
    notes: [The leaf is taken as flat.]
  stiffener_rise_m: leaf_span_m if leaf_stiffening == "vertical" else 0
  stiffener_lower_kpa: leaf_pressure(stiffener_foot_m, 1.05)
  stiffener_upper_kpa: leaf_pressure(stiffener_foot_m + stiffener_rise_m, 1.05)
  stiffener_load_slope:
    clause: Ch 7 Sec 2 [3.8.4]
    formula: load_slope(stiffener_lower_kpa, stiffener_upper_kpa)
  leaf_stiffener_load_kn:
    clause: Ch 7 Sec 2 [3.7], [3.8]
    formula: >-
      leaf_pressure(stiffener_foot_m + stiffener_rise_m / 2, 1.05) * (1 - leaf_short_side_m / (2 * leaf_span_m))
      * leaf_spacing_m * leaf_span_m
  device_limit_mpa:
    clause: Ch 7 Sec 3 [3.6.1]
    formula: 235 / hull_steel_factor_table.factor(min(device_yield_mpa, 390)) / leaf_member_safety
    notes: [{when: device_yield_mpa > 390, text: No credit is taken for a yield stress above 390 N/mm2.}]
  tight_device_usage: max(device_normal_mpa, 2 * device_shear_mpa) / device_limit_mpa
  is_immersed_door: tightness != "weathertight" and damage_head_m > 0
  analysis_replaces_test: proved_by_analysis and large_cargo_door and leaf_area_m2 > 6
  needs_pressure_test: {clause: 'Ch 8 Sec 12 [5.1]', formula: is_immersed_door and not analysis_replaces_test}
  semi_tight_leak_l_min: {clause: 'Ch 8 Sec 12 [5.2.3]', formula: 100 / 60 * leaf_area_m2 / 1.35}
  allowed_leak_l_min:
    clause: Ch 8 Sec 12 [5.2.2], [5.2.3]
    formula: >-
      min(semi_tight_leak_l_min, 100 / 60) if tightness == "semi_watertight"
      else max((2 * (leaf_height_m + leaf_width_m) + 4.572) * test_head_m ** 3 / 6568,
      0.375 if max(deck_head_m, damage_head_m) <= 6.1 else 0) if large_cargo_door
      else 1 if door_seal == "metallic" else 0
    notes:
      - when: tightness == "semi_watertight"
        text: The book gives about 100 l/h for an opening of 1.35 m2. It is scaled down for a smaller one.
checks:
  tight_door.design_pressure: {clause: 'Ch 8 Sec 12 [2], [6.1.4]', applies: 'True'}
  tight_door.plating:
    title: Thickness of the leaf
    clause: Ch 8 Sec 12 [3.1.1]
    actual: leaf_thickness_mm
    at_least: wall_rule_thickness_mm if in_superstructure else rounded_gross_thickness(leaf_net_thickness_mm, leaf_addition_mm)
    unit: mm
  tight_door.stiffener_modulus:
    title: Net section modulus of a stiffener, simply supported
    clause: Ch 8 Sec 12 [3.2.1]
    actual: leaf_modulus_cm3
    at_least: >-
      wall_rule_modulus_cm3 if in_superstructure
      else 1000 * leaf_member_safety * (1 + 0.2 * stiffener_load_slope) * leaf_stiffener_load_kn * leaf_span_m / (8 * leaf_rule_yield_mpa)
    unit: cm3
  tight_door.stiffener_shear_area:
    title: Net shear area of a stiffener
    clause: Ch 8 Sec 12 [3.2.1]
    applies: not in_superstructure
    actual: leaf_shear_area_cm2
    at_least: 10 * leaf_member_safety * (1 + 0.4 * stiffener_load_slope) * leaf_stiffener_load_kn / leaf_rule_yield_mpa
    unit: cm2
  tight_door.device_stress:
    title: Stress in the securing and supporting devices, over the permissible
    clause: Ch 8 Sec 12 [4.2.1]
    actual: tight_device_usage
    at_most: 1
    refer_if: leaf_design_kpa < tight_door_pressure_kpa and tight_device_usage <= 1
    refer_because: The stress was not found under the rule's pressure.
  tight_door.contact_stress:
    title: Pressure between parts in contact
    clause: Ch 8 Sec 12 [4.2.2]
    actual: device_contact_mpa
    at_most: device_yield_mpa
    unit: MPa
    refer_if: leaf_design_kpa < tight_door_pressure_kpa and device_contact_mpa <= device_yield_mpa
    refer_because: The stress was not found under the rule's pressure.
  tight_door.clearance:
    title: Design clearance between securing and supporting devices
    clause: Ch 8 Sec 12 [4.1.1]
    actual: device_clearance_mm
    at_most: 3
    unit: mm
  tight_door.test_head:
    title: Head of water in the pressure test
    clause: Ch 8 Sec 12 [5.2.1]
    applies: needs_pressure_test
    actual: test_head_m
    at_least: max(deck_head_m, damage_head_m)
    unit: m
  tight_door.test_time:
    title: Length of the pressure test
    clause: Ch 8 Sec 12 [5.2.1]
    applies: needs_pressure_test
    actual: test_minutes
    at_least: 30
    unit: min
  tight_door.leakage:
    title: Leakage in the pressure test
    clause: Ch 8 Sec 12 [5.2.2], [5.2.3]
    applies: needs_pressure_test
    actual: leak_litres_per_minute
    at_most: allowed_leak_l_min
    unit: l/min
    refer_if: tightness == "semi_watertight" and allowed_leak_l_min < leak_litres_per_minute <= max(semi_tight_leak_l_min, 100 / 60)
    refer_because: The book does not say how the leakage allowed varies with the size of the opening.
  tight_door.gasket_test:
    title: A prototype test showed that the gasket follows the calculated deflection
    clause: Ch 8 Sec 12 [5.1.2]
    applies: is_immersed_door and analysis_replaces_test and door_seal == "gasket"
    checklist: true
  tight_door.closing_test:
    title: A prototype closed against 1 m of water on each side, or the door is neither used at sea nor immersed by damage
    clause: Ch 8 Sec 12 [5.2.4]
    applies: tightness != "weathertight" and ship_type in ("passenger_ship", "ro_ro_passenger")
    checklist: true
  tight_door.hose_test:
    title: Once fitted, the door passed a hose test or its equal on each side that water can reach
    clause: Ch 8 Sec 12 [5.3.1]
    checklist: true
  tight_door.load_path:
    title: Steel carries the support forces, not the packing; pins, brackets, welds and hull are as strong as the devices; any glass meets Sec 10
    clause: Ch 8 Sec 12 [3.3.1], [4.1.1], [4.2.4]
    checklist: true

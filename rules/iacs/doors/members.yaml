# IACS UR S8 and S9: strength of a door's members and devices. Each book defines door_material_factor.
include: [iacs/doors/loads]
subject: shell_doors
applies: door_in_scope
checks:
  shell_door.members_recorded:
    title: The door's primary members and devices, and in the shell its plating and stiffeners, are on record
    applies: >-
      count(shell_door_members, where=is_door_primary) == 0
      or count(shell_door_members, where=door_member_kind == "device") == 0
      or shell_door_kind != "inner" and (count(shell_door_members, where=door_member_kind == "plating") == 0
      or count(shell_door_members, where=door_member_kind == "stiffener") == 0)
    holds: missing("shell_door_members")
---
subject: shell_door_members
applies: door_in_scope
constants:
  door_normal_limit_mpa: {value: 120, title: Permissible normal stress of mild steel}
  door_shear_limit_mpa: {value: 80, title: Permissible shear stress of mild steel}
  door_equivalent_limit_mpa: {value: 150, title: Permissible equivalent stress of mild steel}
functions:
  door_beam_bending:
    title: Bending stress at mid-span of a simply supported beam
    of: [pressure]
    formula: 1000 * pressure * loaded_breadth_m * door_span_m ** 2 / (8 * door_modulus_cm3)
  door_end_shear_force: {of: [pressure], formula: pressure * loaded_breadth_m * door_span_m / 2}
  door_beam_shear: {title: Shear stress at its ends, of: [pressure], formula: 10 * door_end_shear_force(pressure) / door_web_area_cm2}
  door_stress_usage:
    title: The greatest of the three stresses over its permissible value
    of: [normal, shear]
    formula: >-
      door_material_factor * max(normal / door_normal_limit_mpa, shear / door_shear_limit_mpa,
      sqrt(normal ** 2 + 3 * shear ** 2) / door_equivalent_limit_mpa)
quantities:
  is_door_beam: door_member_kind == "primary_beam"
  is_door_primary: door_member_kind in ("primary_beam", "primary_analysed")
  is_door_stressed: is_door_primary or door_member_kind == "device"
  door_member_pressure_kpa:
    title: Design pressure on the member
    formula: >-
      bow_door_design_pressure(member_flare_deg, member_entry_deg) if is_bow_door
      else max(leaf_outer_force_kn, leaf_inner_force_kn) / door_opening_m2 if is_side_or_stern_door
      else inner_door_pressure(below_space_top_m)
  door_normal_stress_mpa: door_beam_bending(door_member_pressure_kpa) if is_door_beam else door_normal_mpa
  door_shear_stress_mpa: door_beam_shear(door_member_pressure_kpa) if is_door_beam else door_shear_mpa
  door_equivalent_stress_mpa:
    # Along an evenly loaded simple beam it peaks at mid-span or at an end.
    formula: >-
      max(door_normal_stress_mpa, sqrt(3) * door_shear_stress_mpa) if is_door_beam
      else sqrt(door_normal_mpa ** 2 + 3 * door_shear_mpa ** 2)
  door_stress_underloaded:
    title: A supplied stress or force was found under less than the rule's loads
    formula: >-
      False if is_door_beam else member_analysed_kpa < door_member_pressure_kpa if is_door_primary else devices_underloaded
  door_bearing_yield_mpa: door_yield_mpa
  door_bearing_mpa: 10 * bearing_force_kn / bearing_area_cm2
  door_bearing_limit_mpa: 0.8 * door_bearing_yield_mpa if door_member_kind == "steel_bearing" else maker_bearing_mpa
  one_failed_usage: door_stress_usage(one_failed_normal_mpa, one_failed_shear_mpa)
checks:
  shell_door.plating:
    title: Door plating against the shell around it
    applies: door_member_kind == "plating" and shell_door_kind != "inner"
    actual: door_thickness_mm
    at_least: hull_rule_thickness_mm
    unit: mm
  shell_door.stiffener_modulus:
    title: Door stiffener against the frames around it
    applies: door_member_kind == "stiffener" and shell_door_kind != "inner"
    actual: door_modulus_cm3
    at_least: hull_rule_modulus_cm3
    unit: cm3
  shell_door.normal_stress:
    title: Normal stress in a primary member or device
    applies: is_door_stressed
    actual: door_normal_stress_mpa
    at_most: door_normal_limit_mpa / door_material_factor
    unit: MPa
    refer_if: door_stress_underloaded and door_normal_stress_mpa <= door_normal_limit_mpa / door_material_factor
    refer_because: The stress was not found under the rule's loads.
  shell_door.shear_stress:
    title: Shear stress in a primary member or device
    applies: is_door_stressed
    actual: door_shear_stress_mpa
    at_most: door_shear_limit_mpa / door_material_factor
    unit: MPa
    refer_if: door_stress_underloaded and door_shear_stress_mpa <= door_shear_limit_mpa / door_material_factor
    refer_because: The stress was not found under the rule's loads.
  shell_door.equivalent_stress:
    title: Equivalent stress in a primary member or device
    applies: is_door_stressed
    actual: door_equivalent_stress_mpa
    at_most: door_equivalent_limit_mpa / door_material_factor
    unit: MPa
    refer_if: door_stress_underloaded and door_equivalent_stress_mpa <= door_equivalent_limit_mpa / door_material_factor
    refer_because: The stress was not found under the rule's loads.
  shell_door.redundancy:
    title: Stress in a device, over the permissible, after any one other has failed
    applies: door_member_kind == "device" and shell_door_kind != "inner"
    actual: one_failed_usage
    at_most: 1.2
    refer_if: devices_underloaded and one_failed_usage <= 1.2
    refer_because: The stress was not found under the rule's loads.
  shell_door.bearing_pressure:
    title: Pressure on a bearing
    applies: door_member_kind in ("steel_bearing", "other_bearing")
    actual: door_bearing_mpa
    at_most: door_bearing_limit_mpa
    unit: MPa
    refer_if: devices_underloaded and door_bearing_mpa <= door_bearing_limit_mpa
    refer_because: The force was not found under the rule's loads.
  shell_door.bolt_tension:
    title: Tension at the thread of a bolt
    applies: door_member_kind == "bolt"
    actual: door_normal_mpa
    at_most: 125 / door_material_factor
    unit: MPa
    refer_if: devices_underloaded and door_normal_mpa <= 125 / door_material_factor
    refer_because: The stress was not found under the rule's loads.

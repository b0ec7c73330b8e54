# IACS UR S8 and S9: design loads on bow, inner, side and stern doors.
constants:
  least_packing_pressure_n_mm: {value: 5, title: Least line pressure of the packing}
  least_loose_cargo_force_kn: {value: 300, title: Least force of loose cargo}
  inner_door_inside_kpa: {value: 25, title: Inside pressure on an inner door}
functions:
  bow_door_pressure:
    title: Sea pressure on a bow door
    of: [flare, entry]
    formula: >-
      2.75 * door_service_factor * door_length_factor * (0.22 + 0.15 * tan(radians(flare)))
      * (0.4 * door_speed_kn * sin(radians(entry)) + 0.6 * sqrt(door_length_m)) ** 2
  bow_door_design_pressure: {of: [flare, entry], formula: 'bow_door_pressure(flare, entry)'}
  inner_door_pressure: {title: Outside pressure on an inner door, of: [head], formula: 'max(0.45 * door_length_m, 10 * head)'}
quantities:
  door_ship_length_m: rule_length_m
  door_length_m: min(door_ship_length_m, 200)
  door_length_factor: {title: Length coefficient, formula: 'min(0.0125 * door_ship_length_m, 1)'}
  door_service_factor:
    title: Coefficient for the service area
    formula: 0.5 if navigation == "sheltered" else 0.8 if navigation == "coastal" else 1
  carries_ro_ro: ship_type in ("ro_ro", "ro_ro_passenger", "car_carrier")
  bow_door_count: count(shell_doors, where=is_bow_door)
checks:
  shell_door.recorded:
    title: The shell doors of a ro-ro ship are on record
    applies: count(shell_doors) == 0 and carries_ro_ro
    holds: missing("shell_doors")
  shell_door.inner_door_recorded:
    title: The inner door behind the bow door is on record
    applies: bow_door_count > 0 and count(shell_doors, where=shell_door_kind == "inner") == 0
    holds: missing("shell_doors")
---
subject: shell_doors
applies: door_in_scope
quantities:
  door_in_scope: {title: The rules for shell doors cover it, formula: 'True'}
  is_bow_door: shell_door_kind in ("visor", "side_opening_bow", "other_bow")
  is_side_or_stern_door: shell_door_kind in ("side", "stern")
  bow_form_left_open: shell_door_kind == "other_bow" or unusual_bow_form
  door_speed_kn: speed_kn
  bow_mean_pressure_kpa: bow_door_design_pressure(bow_flare_deg, bow_entry_deg)
  bow_force_x_kn: bow_mean_pressure_kpa * projected_front_m2
  bow_force_y_kn: bow_mean_pressure_kpa * projected_side_m2
  bow_force_z_kn: bow_mean_pressure_kpa * projected_plan_m2
  inner_door_foot_kpa: inner_door_pressure(cargo_space_height_m)
  door_sea_pressure_kpa:
    title: Outside pressure on a side or stern door
    formula: >-
      max(25 + 10 * max(draught_m - door_centre_z_m, 0),
      0.6 * door_service_factor * door_length_factor * (0.8 + 0.6 * sqrt(door_length_m)) ** 2
      if shell_door_kind == "stern" and (bow_door_count > 0 or ship_has_bow_door) else 0)
    notes: [The summer draught stands for the deepest subdivision draught.]
  door_packing_n_mm: max(packing_pressure_n_mm, least_packing_pressure_n_mm)
  packing_force_kn: door_packing_n_mm * packing_length_m
  accidental_force_kn:
    title: Force of loose cargo
    formula: >-
      0 if loose_cargo_exposure == "shielded" else loose_cargo_force_kn if loose_cargo_exposure == "small_door"
      else max(least_loose_cargo_force_kn, first(loose_cargo_force_kn, 0))
    notes:
      - when: loose_cargo_exposure == "small_door"
        text: The book sets no figure for the reduced force on a small door. The recorded one is taken as agreed.
  leaf_outer_force_kn: door_opening_m2 * door_sea_pressure_kpa
  leaf_inner_force_kn: max(accidental_force_kn, 5 * door_opening_m2) + 10 * door_mass_t
  device_outer_force_kn: leaf_outer_force_kn + (packing_force_kn if opens_inwards else 0)
  device_inner_force_kn: leaf_inner_force_kn + (0 if opens_inwards else packing_force_kn)
  devices_underloaded:
    title: The devices were calculated for less than the rule's loads
    formula: >-
      (bow_form_left_open or analysed_force_x_kn < bow_force_x_kn or analysed_force_y_kn < bow_force_y_kn
      or analysed_force_z_kn < bow_force_z_kn) if is_bow_door
      else (analysed_outer_force_kn < device_outer_force_kn or analysed_inner_force_kn < device_inner_force_kn)
      if is_side_or_stern_door
      else (analysed_outer_kpa < inner_door_foot_kpa or analysed_inner_kpa < inner_door_inside_kpa)
checks:
  shell_door.force_x:
    title: Lengthwise force for which the devices of a bow door were calculated
    applies: is_bow_door
    actual: analysed_force_x_kn
    at_least: bow_force_x_kn
    unit: kN
    refer_if: bow_form_left_open
    refer_because: The society decides on a bow door of another type or of unusual form.
    show: [bow_mean_pressure_kpa]
  shell_door.force_y:
    title: Sideways force for which the devices of a bow door were calculated
    applies: is_bow_door
    actual: analysed_force_y_kn
    at_least: bow_force_y_kn
    unit: kN
    refer_if: bow_form_left_open
    refer_because: The society decides on a bow door of another type or of unusual form.
  shell_door.force_z:
    title: Upward force for which the devices of a bow door were calculated
    applies: is_bow_door
    actual: analysed_force_z_kn
    at_least: bow_force_z_kn
    unit: kN
    refer_if: bow_form_left_open
    refer_because: The society decides on a bow door of another type or of unusual form.
  shell_door.outer_pressure:
    title: Outside pressure for which the devices of an inner door were calculated
    applies: shell_door_kind == "inner"
    actual: analysed_outer_kpa
    at_least: inner_door_foot_kpa
    unit: kN/m2
  shell_door.inner_pressure:
    title: Inside pressure for which the devices of an inner door were calculated
    applies: shell_door_kind == "inner"
    actual: analysed_inner_kpa
    at_least: inner_door_inside_kpa
    unit: kN/m2
  shell_door.outer_force:
    title: Outside force for which the devices of a side or stern door were calculated
    applies: is_side_or_stern_door
    actual: analysed_outer_force_kn
    at_least: device_outer_force_kn
    unit: kN
    show: [door_sea_pressure_kpa]
  shell_door.inner_force:
    title: Inside force for which the devices of a side or stern door were calculated
    applies: is_side_or_stern_door
    actual: analysed_inner_force_kn
    at_least: device_inner_force_kn
    unit: kN

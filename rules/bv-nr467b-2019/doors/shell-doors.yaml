include: [iacs/doors/loads, iacs/doors/visor, iacs/doors/members, iacs/doors/arrangement, iacs/doors/patrol]
functions:
  bow_door_pressure: {clause: 'Ch 8 Sec 5 [2.1.1]'}
quantities:
  door_service_factor:
    clause: Ch 8 Sec 5 Tab 1, Sec 6 Tab 2
    formula: 0.5 if navigation == "sheltered" else 0.8 if navigation in ("tropical", "coastal") else 1
  door_in_scope:
    subject: shell_doors
    clause: Ch 1 Sec 1 [1.1.1], Ch 8 Sec 6 [1.1.1]
    formula: in_part_b_scope and (carries_ro_ro or not is_side_or_stern_door)
  door_material_factor:
    subject: shell_door_members
    clause: Ch 8 Sec 5 [6.1.1]
    formula: hull_steel_factor_table.factor(door_yield_mpa if fatigue_analysed else min(door_yield_mpa, 355))
checks:
  shell_door.recorded: {clause: 'Ch 8 Sec 5 [1.1.1], Sec 6 [1.1.1]'}
  shell_door.inner_door_recorded: {clause: 'Ch 8 Sec 5 [1.3.2]'}
  shell_door.force_x: {clause: 'Ch 8 Sec 5 [2.1.2]'}
  shell_door.force_y: {clause: 'Ch 8 Sec 5 [2.1.2]'}
  shell_door.force_z: {clause: 'Ch 8 Sec 5 [2.1.2]'}
  shell_door.outer_pressure:
    clause: Ch 8 Sec 5 [2.2.1]
    notes: ['Sec 5 [4.1.1] points the inner door to the bow door''s pressure, [2.1.1]. It is read as [2.2.1], which is written for it.']
  shell_door.inner_pressure: {clause: 'Ch 8 Sec 5 [2.2.2]'}
  shell_door.outer_force: {clause: 'Ch 8 Sec 6 [2.1.1], Tab 1'}
  shell_door.inner_force: {clause: 'Ch 8 Sec 6 [2.1.1], Tab 1'}
  shell_door.closing_moment: {clause: 'Ch 8 Sec 5 [2.1.3], [5.1.3]'}
  shell_door.lower_securing_count: {clause: 'Ch 8 Sec 5 [5.2.7]'}
  shell_door.opening_moment: {clause: 'Ch 8 Sec 5 [5.2.7]'}
  shell_door.vertical_holding: {clause: 'Ch 8 Sec 5 [5.2.8]'}
  shell_door.lifting_wind: {clause: 'Ch 8 Sec 5 [2.1.4]'}
  shell_door.members_recorded: {clause: 'Ch 8 Sec 5 [6.1], Sec 6 [5.1]'}
  shell_door.plating: {clause: 'Ch 8 Sec 5 [3.2.1], Sec 6 [3.2.1]'}
  shell_door.stiffener_modulus: {clause: 'Ch 8 Sec 5 [3.2.2], Sec 6 [3.2.2]'}
  shell_door.normal_stress: {clause: 'Ch 8 Sec 5 [6.1.1], Sec 6 [5.1.1]'}
  shell_door.shear_stress: {clause: 'Ch 8 Sec 5 [6.1.1], Sec 6 [5.1.1]'}
  shell_door.equivalent_stress: {clause: 'Ch 8 Sec 5 [6.1.1], Sec 6 [5.1.1]'}
  shell_door.redundancy: {clause: 'Ch 8 Sec 5 [5.2.6], Sec 6 [4.2.3]'}
  shell_door.bearing_pressure: {clause: 'Ch 8 Sec 5 [6.1.3], Sec 6 [5.1.3]'}
  shell_door.bolt_tension: {clause: 'Ch 8 Sec 5 [6.1.4], Sec 6 [5.1.4]'}
  shell_door.clearance: {clause: 'Ch 8 Sec 5 [5.1.1], Sec 6 [4.1.1]'}
  shell_door.drain_alarm: {clause: 'Ch 8 Sec 5 [7.2.7]'}
  shell_door.bow_position: {clause: 'Ch 8 Sec 5 [1.3]'}
  shell_door.inner_position: {clause: 'Ch 8 Sec 5 [1.3.2], [1.3.3]'}
  shell_door.opening: {clause: 'Ch 8 Sec 6 [1.3.1], [3.1.4]'}
  shell_door.opens_outwards: {clause: 'Ch 8 Sec 6 [1.3.3]'}
  shell_door.structure: {clause: 'Ch 8 Sec 5 [3], [6.1.2], Sec 6 [3], [5.1.2]'}
  shell_door.ramp_duty: {clause: 'Ch 8 Sec 5 [4.1.2], Sec 6 [3.1.3], [3.2]'}
  shell_door.load_path: {clause: 'Ch 8 Sec 5 [5.1.1], [5.2.9], Sec 6 [4]'}
  shell_door.load_cases: {clause: 'Ch 8 Sec 5 [5.2.2] to [5.2.5]'}
  shell_door.thrust_bearing: {clause: 'Ch 8 Sec 5 [5.1.4]'}
  shell_door.locking: {clause: 'Ch 8 Sec 5 [7.1], Sec 6 [6.1]'}
  shell_door.remote_control: {clause: 'Ch 8 Sec 5 [7.1.2], Sec 6 [6.1.2]'}
  shell_door.indicators: {clause: 'Ch 8 Sec 5 [7.2], Sec 6 [6.2]'}
  shell_door.leak_detection: {clause: 'Ch 8 Sec 5 [7.2.4], Sec 6 [6.2.5]'}
  shell_door.bow_space: {clause: 'Ch 8 Sec 5 [7.2.5], [7.2.7]'}
  shell_door.manual: {clause: 'Ch 8 Sec 5 [8.1], Sec 6 [7.1]'}
  shell_door.patrol: {clause: 'Ch 8 Sec 5 [7.2.8], Sec 6 [6.2.6]'}
---
subject: shell_doors
quantities:
  door_floods: is_side_or_stern_door and sill_immersion_m > 0
  door_damage_pressure_kpa:
    title: Still water and wave pressure at the sill of a damaged ship
    clause: Ch 8 Sec 6 [2.1.2]
    formula: >-
      sea_density_t_m3 * gravity_m_s2 * (sill_immersion_m
      + 0.6 * upright_relative_motion(door_x_m / rule_length_m, full_load_midship_motion_m)
      * exp(-2 * pi * sill_immersion_m / rule_length_m))
checks:
  shell_door.scope:
    title: The door falls under Sec 5 or Sec 6
    clause: Ch 1 Sec 1 [1.1.1], Ch 8 Sec 6 [1.1.1]
    applies: not door_in_scope
    holds: refer("Small ships fall under NR600. A side or stern door of a ship that is not ro-ro falls under Sec 12; record it in tight_doors")
  shell_door.sill_height:
    title: Sill of a side door above the highest load line
    clause: Ch 8 Sec 6 [1.3.2]
    applies: door_in_scope and shell_door_kind == "side"
    actual: sill_above_load_line_mm
    at_least: 0
    unit: mm
    refer_if: sill_above_load_line_mm < 0
    refer_because: The society decides on a sill below the load line.
  shell_door.damage_pressure:
    title: Pressure for which the door was calculated with the ship damaged
    clause: Ch 8 Sec 6 [2.1.2]
    applies: door_in_scope and door_floods
    actual: analysed_damage_kpa
    at_least: door_damage_pressure_kpa
    unit: kN/m2
  shell_door.damage_scantlings:
    title: Plating, stiffeners and the devices left after one has failed were also proved for the damaged ship
    clause: Ch 8 Sec 6 [2.1.2], [4.2.3]
    applies: door_in_scope and door_floods
    checklist: true
  shell_door.type_approval:
    title: The indicator, television and leak detection systems are type approved
    clause: Ch 8 Sec 5 [7.2.6]
    applies: door_in_scope and is_bow_door
    checklist: true
---
subject: shell_door_members
clause: Ch 8 Sec 6 [2.1.2], [5.1.1]
quantities:
  damaged_usage:
    formula: >-
      max(door_stress_usage(door_beam_bending(door_damage_pressure_kpa), 0), door_stress_usage(0, door_beam_shear(door_damage_pressure_kpa)))
      if is_door_beam else door_stress_usage(damaged_normal_mpa, damaged_shear_mpa)
    notes: [{when: is_door_beam, text: The pressure at the sill is put on the whole beam. Record it as primary_analysed to use less.}]
checks:
  shell_door.damage_stress:
    title: Stress with the ship damaged, over the permissible
    applies: door_in_scope and is_door_stressed and door_floods
    actual: damaged_usage
    at_most: 1.2
    refer_if: not is_door_beam and analysed_damage_kpa < door_damage_pressure_kpa and damaged_usage <= 1.2
    refer_because: The stress was not found under the rule's pressure.

include: [iacs/doors/loads, iacs/doors/visor, iacs/doors/members, iacs/doors/arrangement, iacs/doors/steel_factor,
  iacs/doors/stiffener_web]
tables:
  door_steel_table: {clause: 'Pt III 7.4.2.1, 10.7.4.3 and 12.2.5'}
functions:
  bow_door_pressure: {clause: Pt III 7.4.3.1}
  bow_door_design_pressure:
    clause: Pt III 7.4.3.1
    of: [flare, entry]
    formula: max(bow_door_pressure(flare, entry), hull_rule_pressure_kpa)
  door_design_yield:
    title: Yield stress, capped by the tensile strength
    clause: Pt III 1.6.2
    of: [yield_stress, tensile]
    formula: min(yield_stress, 0.7 * tensile)
quantities:
  door_ship_length_m:
    clause: Pt III 1.2 and 7.4.3.1
    formula: freeboard_length_m
    notes: ['The formulas take L, which PRS measures as the load line length, and not the design length L0.']
  door_service_factor:
    clause: Pt III 7.4.3.1
    formula: 0.5 if navigation == "sheltered" else 0.8 if prs_service_mark == "III" else 1
    notes:
      - when: prs_service_mark != "unrestricted"
        text: PRS may ease Chapter 7 further for restricted service (11.3.1). No such relief is taken.
  door_speed_kn: {subject: shell_doors, clause: Pt III 7.4.3.1, formula: momentary_speed_kn}
  door_needs_remote_control:
    subject: shell_doors
    clause: Pt III 7.4.8.2 and 7.5.6.2
    formula: >-
      not is_side_or_stern_door
      or door_opening_m2 > 6 and (sill_above_load_line_mm < 0 or opened_at_sea and reaches_below_freeboard_deck)
  door_needs_monitoring:
    subject: shell_doors
    clause: Pt III 7.5.6.7
    formula: >-
      not is_side_or_stern_door or bounds_ro_ro_space
      and (door_opening_m2 > 6 or sill_above_load_line_mm < 0 or opened_at_sea and reaches_below_freeboard_deck)
  door_bearing_yield_mpa: {subject: shell_door_members, formula: 'door_design_yield(door_yield_mpa, door_tensile_mpa)'}
checks:
  shell_door.recorded: {clause: Pt III 7.4.1.1 and 7.5.1.1}
  shell_door.inner_door_recorded: {clause: Pt III 7.4.1.4}
  shell_door.force_x: {clause: Pt III 7.4.3.2}
  shell_door.force_y: {clause: Pt III 7.4.3.2}
  shell_door.force_z: {clause: Pt III 7.4.3.2}
  shell_door.outer_pressure: {clause: Pt III 7.4.4.1}
  shell_door.inner_pressure: {clause: Pt III 7.4.4.2}
  shell_door.outer_force:
    clause: Pt III 7.5.3.1
    notes: [The packing force is printed Fn in formula 7.5.3.1-1 and read as Fp.]
  shell_door.inner_force: {clause: Pt III 7.5.3.1}
  shell_door.closing_moment: {clause: Pt III 7.4.3.3 and 7.4.7.3}
  shell_door.lower_securing_count: {clause: Pt III 7.4.7.10}
  shell_door.opening_moment: {clause: Pt III 7.4.7.10}
  shell_door.vertical_holding:
    clause: Pt III 7.4.7.11
    notes: [The minus sign of Fz - 10 W is lost in our copy. It is restored as KR and BV print it.]
  shell_door.lifting_wind: {clause: Pt III 7.4.3.4}
  shell_door.members_recorded: {clause: Pt III 7.4.2.1 and 7.5.2.1}
  shell_door.plating: {clause: Pt III 7.4.5.3 and 7.5.4.5}
  shell_door.stiffener_modulus: {clause: Pt III 7.4.5.4 and 7.5.4.6}
  shell_door.stiffener_web: {clause: Pt III 7.4.5.5}
  shell_door.normal_stress: {clause: Pt III 7.4.2.1 and 7.5.2.1}
  shell_door.shear_stress: {clause: Pt III 7.4.2.1 and 7.5.2.1}
  shell_door.equivalent_stress: {clause: Pt III 7.4.2.1 and 7.5.2.1}
  shell_door.redundancy: {clause: Pt III 7.4.7.9 and 7.5.5.5}
  shell_door.bearing_pressure: {clause: Pt III 7.4.2.3 and 7.5.2.3}
  shell_door.bolt_tension: {clause: Pt III 7.4.2.4 and 7.5.2.4}
  shell_door.clearance: {clause: Pt III 7.4.7.1 and 7.5.5.1}
  shell_door.drain_alarm: {clause: Pt III 7.4.8.9}
  shell_door.bow_position:
    clause: Pt III 7.4.1.3 to 7.4.1.6
    title: The bow door stands on the bulkhead deck above the margin line, is tight, and cannot harm the inner door or collision bulkhead if torn off
  shell_door.inner_position: {clause: Pt III 7.4.1.4 and 7.4.1.5}
  shell_door.opening: {clause: Pt III 7.5.1.3 and 7.5.4.4}
  shell_door.opens_outwards: {clause: Pt III 7.5.1.5}
  shell_door.structure: {clause: 'Pt III 7.4.2.2, 7.4.5, 7.5.2.2 and 7.5.4'}
  shell_door.ramp_duty: {clause: Pt III 7.4.6.2 and 7.5.4}
  shell_door.load_path: {clause: Pt III 7.4.7 and 7.5.5}
  shell_door.load_cases: {clause: Pt III 7.4.7.5 to 7.4.7.8}
  shell_door.thrust_bearing: {clause: Pt III 7.4.7.13}
  shell_door.locking: {clause: 'Pt III 7.4.8.1, 7.4.8.3, 7.5.6.1 and 7.5.6.3'}
  shell_door.remote_control: {clause: Pt III 7.4.8.2 and 7.5.6.2}
  shell_door.indicators: {clause: 'Pt III 7.4.8.4 to 7.4.8.6, 7.5.6.4 to 7.5.6.6'}
  shell_door.leak_detection: {clause: Pt III 7.4.8.7 and 7.5.6.7}
  shell_door.bow_space: {clause: Pt III 7.4.8.8 and 7.4.8.9}
  shell_door.manual: {clause: Pt III 7.4.9 and 7.5.7}
---
subject: shell_doors
checks:
  shell_door.sill_height:
    title: Sill above the highest load line
    clause: Pt III 7.5.1.4
    applies: is_side_or_stern_door
    actual: sill_above_load_line_mm
    at_least: 0
    unit: mm
    refer_if: sill_above_load_line_mm < 0
    refer_because: PRS decides on a sill below the load line. A second door is one way that it accepts.
  shell_door.opened_at_sea:
    title: Strength and working of a door that is opened at sea
    clause: Pt III 7.4.1.1, 7.4.1.3 and 7.5.1.4
    applies: opened_at_sea
    holds: refer("PRS decides on a door opened at sea, and the space behind it counts as open in stability")
  shell_door.second_door:
    title: The second door is as strong and tight as the first, which opens outwards; the space between has a leak detector and a valved drain
    clause: Pt III 7.5.1.4
    applies: is_side_or_stern_door and second_door_fitted
    checklist: true
  shell_door.deck_drainage:
    title: The main vehicle deck is fully enclosed, or has freeing ports and gravity drains
    clause: Pt III 7.4.8.10
    applies: is_bow_door
    checklist: true

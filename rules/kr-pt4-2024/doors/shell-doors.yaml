include: [iacs/doors/loads, iacs/doors/visor, iacs/doors/members, iacs/doors/arrangement, iacs/doors/patrol,
  iacs/doors/steel_factor, iacs/doors/stiffener_web]
tables:
  door_steel_table: {clause: Pt 4 Table 4.3.2}
functions:
  bow_door_pressure:
    clause: Pt 4 Ch 3 103.1(1)
    notes: [The recorded service speed stands for the contract speed.]
checks:
  shell_door.recorded: {clause: Pt 4 Ch 3 101.1 and 201.1}
  shell_door.inner_door_recorded: {clause: Pt 4 Ch 3 101.3(2)}
  shell_door.force_x: {clause: Pt 4 Ch 3 103.1(2)}
  shell_door.force_y: {clause: Pt 4 Ch 3 103.1(2)}
  shell_door.force_z: {clause: Pt 4 Ch 3 103.1(2)}
  shell_door.outer_pressure: {clause: Pt 4 Ch 3 103.2(1)}
  shell_door.inner_pressure: {clause: Pt 4 Ch 3 103.2(2)}
  shell_door.outer_force: {clause: Pt 4 Ch 3 203}
  shell_door.inner_force: {clause: Pt 4 Ch 3 203}
  shell_door.closing_moment:
    clause: Pt 4 Ch 3 103.1(3) and 106.1(9)
    refer_if: unusual_bow_form or older_ro_ro_door and (visor_closing_moment_knm < least_closing_moment_knm or visor_closing_moment_knm <= 0)
    refer_because: The society decides on a bow of unusual form, and on an older ro-ro passenger ship whose visor does not close itself.
  shell_door.lower_securing_count: {clause: Pt 4 Ch 3 106.2(7)}
  shell_door.opening_moment:
    clause: Pt 4 Ch 3 106.2(7)
    at_least: max(visor_opening_moment_knm, -visor_closing_moment_knm if older_ro_ro_door else 0)
    notes: [{when: older_ro_ro_door, text: 'By Guidance Pt 4 Ch 3 101.1(1)(D) the moment is no less than that with which the sea opens the visor.'}]
  shell_door.vertical_holding: {clause: Pt 4 Ch 3 106.2(8)}
  shell_door.lifting_wind: {clause: Pt 4 Ch 3 103.1(4)}
  shell_door.members_recorded: {clause: Pt 4 Ch 3 102.1 and 202.1}
  shell_door.plating: {clause: Pt 4 Ch 3 104.4 and 204.2}
  shell_door.stiffener_modulus: {clause: Pt 4 Ch 3 104.3 and 204.3}
  shell_door.stiffener_web: {clause: Pt 4 Ch 3 104.3}
  shell_door.normal_stress: {clause: Pt 4 Table 4.3.1}
  shell_door.shear_stress: {clause: Pt 4 Table 4.3.1}
  shell_door.equivalent_stress: {clause: Pt 4 Table 4.3.1}
  shell_door.redundancy: {clause: Pt 4 Ch 3 106.2(6) and 205.2(3)}
  shell_door.bearing_pressure:
    clause: Pt 4 Ch 3 102.3 and 202.3
    notes: [{when: door_member_kind == "other_bearing", text: 'KR gives a limit for steel on steel only. The maker''s is used, as in BV and PRS.'}]
  shell_door.bolt_tension: {clause: Pt 4 Ch 3 102.4 and 202.4}
  shell_door.clearance: {clause: Pt 4 Ch 3 106.1(4) and 205.1(5)}
  shell_door.drain_alarm: {clause: Pt 4 Ch 3 107.2(6)}
  shell_door.bow_position: {clause: Pt 4 Ch 3 101.3}
  shell_door.inner_position: {clause: Pt 4 Ch 3 101.3}
  shell_door.opening: {clause: Pt 4 Ch 3 201.2(2) and 204.1(2)}
  shell_door.opens_outwards: {clause: Pt 4 Ch 3 201.2(5)}
  shell_door.structure: {clause: 'Pt 4 Ch 3 102.2, 104, 202.2 and 204'}
  shell_door.ramp_duty: {clause: Pt 4 Ch 3 105.1(2) and 204}
  shell_door.load_path: {clause: Pt 4 Ch 3 106 and 205}
  shell_door.load_cases: {clause: Pt 4 Ch 3 106.2(2) to (5)}
  shell_door.thrust_bearing: {clause: Pt 4 Ch 3 106.2(10)}
  shell_door.locking: {clause: Pt 4 Ch 3 107.1 and 206.1}
  shell_door.remote_control: {clause: Pt 4 Ch 3 107.1 and 206.1}
  shell_door.indicators: {clause: Pt 4 Ch 3 107.2 and 206.2(1)}
  shell_door.leak_detection: {clause: Pt 4 Ch 3 107.2(4) and 206.2(2)}
  shell_door.bow_space: {clause: Pt 4 Ch 3 107.2(5) and (6)}
  shell_door.manual: {clause: Pt 4 Ch 3 108 and 207}
  shell_door.patrol: {clause: Pt 4 Ch 3 107.2(8)}
---
subject: shell_doors
quantities:
  older_ro_ro_door:
    title: Door of a ro-ro passenger ship built before these rules
    clause: Pt 4 Ch 3 101.1(4) and 201.1(2)
    formula: >-
      ship_type == "ro_ro_passenger"
      and (build_date <= date("1997-06-30") if is_side_or_stern_door else build_date <= date("1996-06-30"))
checks:
  shell_door.sill_height:
    title: Sill above the highest load line
    clause: Pt 4 Ch 3 201.2(3)
    applies: is_side_or_stern_door and not second_door_fitted
    actual: sill_above_load_line_mm
    at_least: 230
    unit: mm
  shell_door.second_door:
    title: The space between the two doors is as strong and tight as a bulkhead, with a leak detector and a drain on an accessible screw-down valve
    clause: Pt 4 Ch 3 201.2(4)
    applies: is_side_or_stern_door and second_door_fitted and sill_above_load_line_mm < 230
    checklist: true
  shell_door.stern_position:
    title: The stern door of a passenger ship is above the freeboard deck
    clause: Pt 4 Ch 3 201.2(1)
    applies: shell_door_kind == "stern" and on_passenger_ship
    holds: not reaches_below_freeboard_deck
  shell_door.older_ship_review:
    title: The door and the hull around it were specially examined, its devices reassessed and any defects made good
    clause: Guidance Pt 4 Ch 3 101.1 and 201.1
    applies: older_ro_ro_door
    checklist: true
    notes: [The other findings on this door use the standard for new ships. The Guidance asks only part of it of this one.]
---
subject: shell_door_members
checks:
  shell_door.edge_inertia:
    title: Moment of inertia of an edge girder
    clause: Pt 4 Ch 3 204.4(4)
    applies: door_member_kind == "edge_girder" and is_side_or_stern_door
    actual: door_inertia_cm4
    at_least: 8 * door_packing_n_mm * door_span_m ** 4
    unit: cm4
    notes: ['An edge girder that carries main girders between devices needs more, by 204.4(5), which gives no formula.']

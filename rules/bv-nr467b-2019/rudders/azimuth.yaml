subject: azimuth_units
clause: Ch 9 Sec 1 [11.4.1]
quantities:
  strut_short_m: min(strut_panel_height_m, strut_panel_length_m)
  strut_aspect: max(strut_panel_height_m, strut_panel_length_m) / strut_short_m
  required_strut_plate_mm: rudder_plating_mm(strut_short_m, strut_aspect, rolled_steel_factor(strut_yield_mpa), rule_draught_m + strut_pressure_kpa / 10)
  allowed_strut_mpa: {clause: 'Ch 9 Sec 1 [11.6.3]', formula: '0.55 * counted_yield_mpa(strut_yield_mpa, strut_tensile_mpa)'}
  allowed_seat_mpa: {clause: 'Ch 9 Sec 1 [11.7.3]', formula: 65 / rolled_steel_factor(seat_yield_mpa)}
checks:
  azimuth.plating: {title: Plating of the rudder part of the unit, actual: strut_plate_mm, at_least: required_strut_plate_mm, unit: mm}
  azimuth.webs:
    title: Webs of the rudder part of the unit
    clause: Ch 9 Sec 1 [11.4.3]
    actual: strut_web_mm
    at_least: rudder_web_mm(required_strut_plate_mm)
    unit: mm
  azimuth.stress:
    title: Stress in the unit's primary members
    clause: Ch 9 Sec 1 [11.6.3]
    actual: strut_stress_mpa
    at_most: allowed_strut_mpa
    unit: MPa
  azimuth.crash_stress:
    title: Stress in the unit's primary members in a crash stop
    clause: Ch 9 Sec 1 [11.6.4]
    actual: strut_crash_stress_mpa
    at_most: 1.25 * allowed_strut_mpa
    unit: MPa
  azimuth.seat_stress:
    title: Stress in the hull supports of the unit
    clause: Ch 9 Sec 1 [11.7.3]
    actual: seat_stress_mpa
    at_most: allowed_seat_mpa
    unit: MPa
  azimuth.seat_crash_stress:
    title: Stress in the hull supports of the unit in a crash stop
    clause: Ch 9 Sec 1 [11.7.4]
    actual: seat_crash_stress_mpa
    at_most: 1.25 * allowed_seat_mpa
    unit: MPa
  azimuth.locking:
    title: The unit can be locked mechanically in one position
    clause: Ch 9 Sec 1 [11.2.2]
    checklist: true
  azimuth.pod_structure:
    title: The pod's plating and stiffeners, and the supports against buckling, have been shown to meet Ch 7
    clause: Ch 9 Sec 1 [11.4.2], [11.5.1], [11.7.5]
    checklist: true

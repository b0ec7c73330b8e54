subject: rudder_axles
clause: Ch 9 Sec 1 [9.2.1]
quantities:
  axle_lever_m2:
    clause: Ch 9 Sec 1 [9.1.1]
    formula: max(axle_upper_offset_m, axle_lower_offset_m) * (axle_span_m - abs(axle_upper_offset_m - axle_lower_offset_m))
  required_axle_mm:
    clause: Ch 9 Sec 1 [9.1.1]
    formula: 17.9 * cbrt(axle_lever_m2 * area_m2 * (rudder_speed_kn + 2) ** 2 / axle_span_m)
  least_axle_mm: min(axle_diameter_mm, axle_middle_diameter_mm, axle_upper_diameter_mm)
checks:
  rudder_axle.diameter:
    title: Diameter of the simplex axle
    clause: Ch 9 Sec 1 [9.1.1]
    actual: least_axle_mm
    at_least: required_axle_mm
    unit: mm
  rudder_axle.area:
    title: Sectional area of the simplex axle
    clause: Ch 9 Sec 1 [9.1.2]
    actual: pi * least_axle_mm ** 2 / 400
    at_least: 0.7 * propeller_post_area_cm2
    unit: cm2
  rudder_axle.journal:
    title: Diameter of the axle at its bearings, as a pintle carrying half the blade
    clause: Ch 9 Sec 1 [9.1.2]
    actual: min(axle_diameter_mm, axle_upper_diameter_mm)
    at_least: (pintle_mm_per_root_n * sqrt(rudder_force_n / 2) + 30) * sqrt(forged_steel_factor(axle_yield_mpa, axle_tensile_mpa))
    unit: mm
  rudder_axle.bearing_length:
    title: Length of the axle's bearings
    clause: Ch 9 Sec 1 [9.1.3]
    actual: axle_bearing_length_mm
    at_least: 1.2 * required_axle_mm
    unit: mm
  rudder_axle.flange: {title: Thickness of the axle's flange, actual: axle_flange_thickness_mm, at_least: required_axle_mm / 4, unit: mm}
  rudder_axle.bolt_count: {title: Fitted bolts in the axle's flange, actual: axle_bolt_count, at_least: 6}
  rudder_axle.bolt_diameter: {title: Diameter of the axle's bolts, actual: axle_bolt_diameter_mm, at_least: required_axle_mm / 4, unit: mm}
  rudder_axle.edge: {title: Distance from bolt axis to flange edge, actual: axle_bolt_edge_mm, at_least: 1.17 * required_axle_mm / 4, unit: mm}
  rudder_axle.housing:
    title: Length of the axle's cone in the sole piece
    clause: Ch 9 Sec 1 [9.2.2]
    actual: axle_housing_length_mm
    at_least: 1.1 * required_axle_mm
    unit: mm

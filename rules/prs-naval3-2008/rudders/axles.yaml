subject: rudder_axles
clause: 2.4.5.1
quantities:
  axle_material_factor: forged_steel_factor(axle_yield_mpa, axle_tensile_mpa)
  axle_offset_m: (axle_upper_offset_m + axle_lower_offset_m) / 2
  required_axle_mm:
    formula: >-
      39 * cbrt(rudder_force_n / 1000 * axle_offset_m * (axle_span_m - axle_offset_m) / axle_span_m
      * axle_material_factor)
  required_upper_axle_mm: (1 if axle_coated else 1.1) * required_axle_mm
checks:
  rudder_axle.diameter: {title: Diameter of the axle at the lower bearing, actual: axle_diameter_mm, at_least: required_axle_mm, unit: mm}
  rudder_axle.upper_diameter:
    title: Diameter of the axle from the flange to the upper bearing
    actual: axle_upper_diameter_mm
    at_least: required_upper_axle_mm
    unit: mm
  rudder_axle.middle_diameter:
    title: Diameter of the axle between its bearings
    actual: axle_middle_diameter_mm
    at_least: 0.9 * required_axle_mm
    unit: mm
  rudder_axle.fillet:
    title: Radius between axle and flange
    clause: 2.4.5.4
    actual: axle_fillet_radius_mm
    at_least: 0.12 * axle_upper_diameter_mm
    unit: mm
  rudder_axle.fitting:
    title: The axle's flange, bolts, cone and key are sized like a stock's; bolts are fitted and all nuts locked
    clause: 2.4.5.2, 2.4.5.3, 2.4.5.5
    checklist: true

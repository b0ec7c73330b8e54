include: [iacs/rudders/bearings, iacs/rudders/deformation]
subject: rudder_bearings
tables:
  rudder_bearing_materials: {clause: 'Ch 9 Sec 1 Tab 5, [6.2.5]'}
quantities:
  clearance_relieved: not metal_bearing and reduced_clearance_proven and not at_pintle
  pintle_mm_per_root_n: {subject: ships, formula: 0.38 * rudder_speed_kn / (rudder_speed_kn + 3)}
  required_pintle_mm: (pintle_mm_per_root_n * sqrt(reaction_n) + 30) * sqrt(pintle_material_factor)
checks:
  rudder_bearing.pressure: {clause: 'Ch 9 Sec 1 [6.2.1], [6.3.1]'}
  rudder_bearing.max_length:
    clause: Ch 9 Sec 1 [6.2.3], [6.3.3]
    applies: has_pintle or not at_pintle
  rudder_bearing.min_length: {clause: 'Ch 9 Sec 1 [6.3.3]'}
  rudder_bearing.clearance: {clause: 'Ch 9 Sec 1 [6.2.4], [6.3.4], [9.1.4]'}
  rudder_bearing.stock_slope: {clause: 'Ch 9 Sec 1 [4.2.1]'}
  rudder.stock_deformation: {clause: 'Ch 9 Sec 1 [1.4.4]'}
  rudder_pintle.diameter: {clause: 'Ch 9 Sec 1 [6.4.1]'}
  rudder_pintle.steel: {clause: 'Ch 9 Sec 1 [1.4.2]'}
  rudder_bearing.bush:
    title: Thickness of bush and liner
    clause: Ch 9 Sec 1 [6.2.5], [6.3.5]
    actual: bush_thickness_mm
    at_least: max(0.01 * sqrt(reaction_n) if at_pintle else 0, rudder_bearing_materials.least_bush_mm(bearing_material))
    unit: mm
  rudder_bearing.fitting:
    title: The bearing has a liner and a bush and is lubricated
    clause: Ch 9 Sec 1 [6.2.2], [6.2.5], [6.3.2]
    checklist: true
  rudder_pintle.housing_length:
    title: Length of the pintle housing
    clause: Ch 9 Sec 1 [6.4.4]
    applies: has_pintle
    actual: housing_length_mm
    at_least: max(basic_pintle_mm, required_pintle_mm)
    unit: mm
  rudder_pintle.housing_thickness:
    title: Wall thickness of the pintle housing
    clause: Ch 9 Sec 1 [6.4.4]
    applies: has_pintle
    actual: housing_thickness_mm
    at_least: 0.25 * required_pintle_mm
    unit: mm

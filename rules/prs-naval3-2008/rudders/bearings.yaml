include: [iacs/rudders/bearings, iacs/rudders/deformation]
subject: rudder_bearings
tables:
  rudder_bearing_materials: {clause: Table 2.4.9.1}
quantities:
  clearance_relieved: 'False'
  basic_pintle_mm:
    clause: 2.4.6.2
    notes: ['Printed with R / k under the root, read as R k: a stronger steel cannot need a thicker pintle.']
checks:
  rudder_bearing.pressure: {clause: '2.4.6.6, 2.4.9.1'}
  rudder_bearing.max_length: {clause: 2.4.9.2}
  rudder_bearing.min_length: {clause: 2.4.6.2, at_least: required_pintle_mm}
  rudder_bearing.clearance: {clause: 2.4.9.6}
  rudder_bearing.stock_slope: {clause: '2.4.4.3, 2.4.9.6'}
  rudder.stock_deformation: {clause: '2.1.7, 2.4.4.3', force: guidance}
  rudder_pintle.diameter: {clause: 2.4.6.2}
  rudder_pintle.steel: {clause: 2.1.5}
  rudder_pintle.housing_thickness:
    title: Wall thickness of the gudgeon with its bush
    clause: 2.4.6.4
    applies: has_pintle
    actual: housing_thickness_mm
    at_least: 0.5 * pintle_diameter_mm
    unit: mm
  rudder_bearing.fitting:
    title: The clearance allows for the slope of the bent stock
    clause: 2.4.9.6
    applies: rudder_type == "C" and bearing_place == "neck"
    checklist: true

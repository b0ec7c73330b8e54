include: [iacs/rudders/bearings, iacs/rudders/deformation]
subject: rudder_bearings
tables:
  rudder_bearing_materials: {clause: 'Pt 4 Ch 1 Table 4.1.9, 904'}
quantities:
  allowed_pressure_mpa:
    formula: >-
      min(approved_pressure_mpa, 10) if known(approved_pressure_mpa) and bearing_material == "synthetic"
      else first(approved_pressure_mpa, rudder_bearing_materials.pressure_mpa(bearing_material))
  required_pintle_mm: hard_helm_factor * basic_pintle_mm
checks:
  rudder_bearing.pressure: {clause: Pt 4 Ch 1 901}
  rudder_bearing.max_length: {clause: Pt 4 Ch 1 902}
  rudder_bearing.min_length: {clause: Pt 4 Ch 1 902}
  rudder_bearing.clearance: {clause: Pt 4 Ch 1 903}
  rudder_bearing.stock_slope: {clause: Guidance Pt 4 Ch 1 503}
  rudder.stock_deformation: {clause: Guidance Pt 4 Ch 1 503, force: guidance}
  rudder_pintle.diameter: {clause: Pt 4 Ch 1 801}
  rudder_pintle.steel: {clause: Pt 4 Ch 1 103.1}
  rudder_bearing.max_clearance:
    title: Usual upper clearance of a non-metal bush as built
    clause: Guidance Pt 4 Ch 1 903
    force: guidance
    applies: not metal_bearing
    actual: bearing_clearance_mm
    at_most: 2
    unit: mm
  rudder_bearing.bush:
    title: Thickness of bush and sleeve
    clause: Pt 4 Ch 1 904
    actual: bush_thickness_mm
    at_least: max(0.01 * sqrt(reaction_n), rudder_bearing_materials.least_bush_mm(bearing_material))
    unit: mm
  rudder_bearing.fitting:
    title: A wetted bearing has a bush and, from 200 mm, a sleeve, of unlike metals
    clause: Pt 4 Ch 1 105, 904.2; Guidance 901
    applies: bearing_place != "upper"
    checklist: true
  rudder_pintle.housing_length:
    title: Length of the pintle housing
    clause: Pt 4 Ch 1 802.3
    applies: has_pintle
    actual: housing_length_mm
    at_least: bearing_diameter_mm
    unit: mm
  rudder_pintle.housing_thickness:
    title: Wall thickness of the pintle housing
    clause: Pt 4 Ch 1 802.3
    applies: has_pintle
    actual: housing_thickness_mm
    at_least: 0.25 * bearing_diameter_mm
    unit: mm
---
subject: rudder_carriers
checks:
  rudder_carrier.pressure:
    title: Pressure on the carrier's thrust disc
    clause: Guidance Pt 4 Ch 1 1001.2(2)
    force: guidance
    actual: 9810 * carried_mass_t / thrust_area_mm2
    at_most: 0.98
    unit: MPa
  rudder_carrier.bolt_area:
    title: Section of the bolts holding the carrier
    clause: Guidance Pt 4 Ch 1 1001.6(2)
    applies: electro_hydraulic_gear
    actual: carrier_bolt_area_mm2
    at_least: 0.1 * required_upper_stock_mm ** 2 * (0.6 if balanced_actuators else 1) * (0.8 if all_reamer_bolts else 1)
    unit: mm2
  rudder_carrier.jumping_clearance:
    title: Clearance at the jumping stopper
    clause: Guidance Pt 4 Ch 1 1002
    force: guidance
    actual: jumping_clearance_mm
    at_most: 2
    unit: mm
    notes: ['2 mm is the usual figure, read here as an upper one. The maker''s figure may replace it.']
  rudder_carrier.construction:
    title: The carrier is not cast iron, has a bronze disc under oil, and is held by reamer bolts or chocks
    clause: Guidance Pt 4 Ch 1 1001.1, 1001.2, 1001.4 to 1001.6
    checklist: true
---
subject: rudder_glands
clause: Guidance Pt 4 Ch 1 1001.3(2)
quantities:
  standard_gland_clearance_mm: 2 if gland_place == "upper" else 4
checks:
  rudder_gland.clearance:
    title: Clearance between packing gland and stock
    force: guidance
    actual: gland_clearance_mm
    at_least: standard_gland_clearance_mm
    unit: mm
    refer_if: gland_clearance_mm > standard_gland_clearance_mm
    refer_because: The clearance is wider than the standard one, for which the book gives no tolerance
    notes: ['The book gives a standard figure, and does not say whether on the radius or the diameter.']

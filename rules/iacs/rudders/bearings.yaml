# Bearings and pintles, as in IACS UR S10.
subject: rudder_bearings
tables:
  rudder_bearing_materials:
    csv: |
      material,pressure_mpa,least_bush_mm
      lignum_vitae,2.5,22
      white_metal,4.5,8
      synthetic,5.5,8
      steel|bronze,7.0,8
    by: [{key: material}]
quantities:
  at_pintle: bearing_place in ("lower_pintle", "upper_pintle")
  has_pintle: at_pintle and rudder_type != "simplex"
  reaction_n:
    title: Reaction at the bearing
    or_declared: true
    formula: abs(pintle_reaction_n if bearing_place == "lower_pintle" else upper_reaction_n if bearing_place == "upper" else neck_reaction_n)
  bearing_pressure_mpa: reaction_n / (bearing_diameter_mm * bearing_length_mm)
  allowed_pressure_mpa:
    formula: first(approved_pressure_mpa, rudder_bearing_materials.pressure_mpa(bearing_material))
    notes: [{when: known(approved_pressure_mpa), text: The limit is the pressure recorded as accepted by the society.}]
  metal_bearing: bearing_material in ("white_metal", "steel", "bronze")
  clearance_relieved: not metal_bearing and reduced_clearance_proven
  pintle_material_factor: forged_steel_factor(pintle_yield_mpa, pintle_tensile_mpa)
  basic_pintle_mm: 0.35 * sqrt(reaction_n * pintle_material_factor)
  required_pintle_mm: basic_pintle_mm
checks:
  rudder_bearing.pressure:
    title: Mean pressure on the rudder bearing
    actual: bearing_pressure_mpa
    at_most: allowed_pressure_mpa
    unit: MPa
    refer_if: load_doubt < 1 and load_doubt * bearing_pressure_mpa <= allowed_pressure_mpa < bearing_pressure_mpa
    refer_because: The bearing meets only the lighter of two readings of the rudder force
    show: [reaction_n]
  rudder_bearing.max_length:
    title: Greatest length of the bearing surface
    actual: bearing_length_mm
    at_most: 1.2 * bearing_diameter_mm
    unit: mm
  rudder_bearing.min_length:
    title: Least length of a pintle's bearing surface
    applies: has_pintle
    actual: bearing_length_mm
    at_least: bearing_diameter_mm
    unit: mm
  rudder_bearing.clearance:
    title: Clearance of the bearing as built
    applies: not clearance_relieved
    actual: bearing_clearance_mm
    at_least: bearing_diameter_mm / 1000 + 1 if metal_bearing else 1.5
    unit: mm
  rudder_pintle.diameter:
    title: Diameter of the pintle
    applies: has_pintle
    actual: pintle_diameter_mm
    at_least: required_pintle_mm
    unit: mm
    refer_if: load_doubt < 1 and sqrt(load_doubt) <= pintle_diameter_mm / required_pintle_mm < 1
    refer_because: The pintle meets only the lighter of two readings of the rudder force
    show: [reaction_n]
  rudder_pintle.steel:
    title: Yield stress of the pintle
    applies: has_pintle
    actual: pintle_yield_mpa
    at_least: rudder_least_yield_mpa
    unit: MPa

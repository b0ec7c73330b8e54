# Bolted couplings between stock and blade, as in IACS UR S10.
subject: rudder_flanges
functions:
  # These read the flange of the row that calls them.
  coupling_bolt:
    of: [shaft, shaft_factor]
    formula: >-
      (0.62 * sqrt(shaft ** 3 / bolt_radius_mm) if horizontal_flange else 0.81 * shaft)
      * sqrt(bolt_material_factor / (bolt_count * shaft_factor))
  bolt_of_eight: {of: [], formula: 'required_bolt_mm * sqrt(bolt_count / min(bolt_count, 8))'}
  coupling_flange:
    of: []
    formula: >-
      bolt_for_flange_mm * max(sqrt(flange_material_factor / bolt_material_factor), 0.9)
      if horizontal_flange else required_bolt_mm
quantities:
  horizontal_flange: flange_plane == "horizontal"
  bolt_material_factor: forged_steel_factor(bolt_yield_mpa, bolt_tensile_mpa)
  flange_material_factor: forged_steel_factor(flange_yield_mpa, flange_tensile_mpa)
  required_bolt_mm:
    formula: coupling_bolt(required_lower_stock_mm, stock_material_factor)
  bolt_for_flange_mm:
    title: Bolt diameter with no more than eight bolts counted
    formula: bolt_of_eight()
  basic_flange_mm:
    formula: coupling_flange()
  first_moment_stock_mm: required_lower_stock_mm
checks:
  rudder_flange.bolt_count:
    title: Number of coupling bolts
    actual: bolt_count
    at_least: 6 if horizontal_flange else 8
  rudder_flange.bolt_diameter:
    title: Diameter of the coupling bolts
    actual: bolt_diameter_mm
    at_least: required_bolt_mm
    unit: mm
    refer_if: load_doubt < 1 and sqrt(load_doubt) <= bolt_diameter_mm / required_bolt_mm < 1
    refer_because: The bolts may meet the lighter of two readings of the rudder force
  rudder_flange.bolt_steel:
    title: Yield stress of the coupling bolts
    actual: bolt_yield_mpa
    at_least: rudder_least_yield_mpa
    unit: MPa
  rudder_flange.bolt_moment:
    title: First moment of area of the bolts
    applies: not horizontal_flange
    actual: bolt_first_moment_cm3
    at_least: 0.00043 * first_moment_stock_mm ** 3
    unit: cm3
  rudder_flange.thickness:
    title: Thickness of the coupling flange
    actual: flange_thickness_mm
    at_least: basic_flange_mm
    unit: mm
  rudder_flange.edge:
    title: Width of flange outside the bolt holes
    actual: bolt_edge_mm - bolt_diameter_mm / 2
    at_least: 0.67 * required_bolt_mm
    unit: mm
  rudder_flange.fitting:
    title: The nuts are locked, and the bolts are fitted bolts (or two are, with a key)
    checklist: true

# The joints of a simplex axle are sized as a stock's, with the axle's diameter and steel.
subject: rudder_axle_flanges
clause: 2.4.5.2
quantities:
  horizontal_flange: flange_plane == "horizontal"
  bolt_material_factor: forged_steel_factor(bolt_yield_mpa, bolt_tensile_mpa)
  flange_material_factor: forged_steel_factor(flange_yield_mpa, flange_tensile_mpa)
  flanged_axle_mm:
    formula: required_upper_axle_mm
    notes: ['The book does not name the diameter that replaces the stock''s. That required under the flange, df, is taken.']
  required_bolt_mm:
    formula: coupling_bolt(flanged_axle_mm, axle_material_factor)
    notes: ['The printed ratios of material factors are turned over, as for a stock''s flange.']
  bolt_for_flange_mm: bolt_of_eight()
  basic_flange_mm: coupling_flange()
checks:
  rudder_axle_flange.bolt_count:
    title: Number of bolts in the axle flange
    clause: 2.4.5.2, 2.4.7.2, 2.4.7.6
    actual: bolt_count
    at_least: 6 if horizontal_flange else 8
  rudder_axle_flange.bolt_diameter:
    title: Diameter of the bolts in the axle flange
    clause: 2.4.5.2, 2.4.7.1, 2.4.7.6
    actual: bolt_diameter_mm
    at_least: required_bolt_mm
    unit: mm
  rudder_axle_flange.bolt_steel:
    title: Yield stress of the bolts in the axle flange
    clause: 2.4.5.2, 2.1.5
    actual: bolt_yield_mpa
    at_least: rudder_least_yield_mpa
    unit: MPa
  rudder_axle_flange.bolt_radius:
    title: Least distance of a bolt from the centre of the axle flange
    clause: 2.4.5.2, 2.4.7.2
    applies: horizontal_flange
    actual: least_bolt_radius_mm
    at_least: 0.7 * flanged_axle_mm
    unit: mm
  rudder_axle_flange.bolt_offset:
    title: Least distance of a bolt from the centre plane
    clause: 2.4.5.2, 2.4.7.2
    applies: horizontal_flange
    actual: least_bolt_offset_mm
    at_least: 0.6 * flanged_axle_mm
    unit: mm
  rudder_axle_flange.bolt_moment:
    title: First moment of area of the bolts in the axle flange
    clause: 2.4.5.2, 2.4.7.6
    applies: not horizontal_flange
    actual: bolt_first_moment_cm3
    at_least: 0.00043 * flanged_axle_mm ** 3
    unit: cm3
  rudder_axle_flange.thickness:
    title: Thickness of the axle flange
    clause: 2.4.5.2, 2.4.7.4, 2.4.7.7
    actual: flange_thickness_mm
    at_least: basic_flange_mm
    unit: mm
    refer_if: not horizontal_flange and basic_flange_mm <= flange_thickness_mm < bolt_diameter_mm
    refer_because: The flange matches the bolts required but not the bolts fitted, and the book does not say which it means
  rudder_axle_flange.edge:
    title: Width of the axle flange outside the bolt holes
    clause: 2.4.5.2, 2.4.7.5, 2.4.7.7
    actual: bolt_edge_mm - bolt_diameter_mm / 2
    at_least: 0.67 * required_bolt_mm
    unit: mm
---
subject: rudder_axle_cones
clause: 2.4.5.2
quantities:
  hydraulic_cone: cone_fitting == "hydraulic"
  cone_taper:
    formula: (cone_top_diameter_mm - cone_bottom_diameter_mm) / cone_length_mm
    notes: ['2.4.5.2 cites only 2.4.7, which is on flanges. The cone, key and nut that it names are taken from 2.4.8.']
  yield_torque_nm: {clause: 2.4.8.5, formula: 'shaft_yield_torque(max(axle_diameter_mm, required_axle_mm), axle_material_factor)'}
  key_strength_mpa: working_yield_mpa(key_yield_mpa, key_tensile_mpa)
  keyway_strength_mpa: min(working_yield_mpa(axle_yield_mpa, axle_tensile_mpa), working_yield_mpa(gudgeon_yield_mpa, gudgeon_tensile_mpa))
  axle_key_shear_cm2: 16 * yield_torque_nm / (key_seat_diameter_mm * key_strength_mpa)
  axle_key_contact_cm2: 5 * yield_torque_nm / (key_seat_diameter_mm * min(key_strength_mpa, keyway_strength_mpa))
checks:
  rudder_axle_cone.taper:
    title: The axle's taper is 1:8 to 1:12 if keyed, 1:12 to 1:20 if hydraulic
    clause: 2.4.5.2, 2.4.8.1, 2.4.8.8
    holds: 1 / 20 <= cone_taper <= 1 / 12 if hydraulic_cone else 1 / 12 <= cone_taper <= 1 / 8
    show: [cone_taper]
  rudder_axle_cone.length:
    title: Length of the axle cone
    clause: 2.4.5.2, 2.4.8.1
    applies: not hydraulic_cone
    actual: contact_length_mm
    at_least: 1.5 * cone_top_diameter_mm
    unit: mm
  rudder_axle_cone.key_shear:
    title: Shear area of the axle's key
    clause: 2.4.5.2, 2.4.8.3
    applies: not hydraulic_cone
    actual: key_shear_area_cm2
    at_least: axle_key_shear_cm2
    unit: cm2
  rudder_axle_cone.key_contact:
    title: Bearing area of the axle's key
    clause: 2.4.5.2, 2.4.8.4
    applies: not hydraulic_cone
    actual: key_contact_area_cm2
    at_least: axle_key_contact_cm2
    unit: cm2
  rudder_axle_cone.key_height:
    title: Height of the axle's key
    clause: 2.4.5.2, 2.4.8.6
    applies: not hydraulic_cone
    actual: key_height_mm
    at_least: 0.5 * key_width_mm
    unit: mm
  rudder_axle_cone.key_steel:
    title: Yield stress of the axle's key
    clause: 2.4.5.2, 2.1.5
    applies: not hydraulic_cone
    actual: key_yield_mpa
    at_least: rudder_least_yield_mpa
    unit: MPa
  rudder_axle_cone.thread:
    title: Diameter of the axle's thread
    clause: 2.4.5.2, 2.4.8.7
    actual: thread_diameter_mm
    at_least: 0.65 * cone_top_diameter_mm
    unit: mm
  rudder_axle_cone.nut_length:
    title: Length of the axle's nut
    clause: 2.4.5.2, 2.4.8.7
    actual: nut_length_mm
    at_least: 0.6 * thread_diameter_mm
    unit: mm
  rudder_axle_cone.nut_diameter:
    title: Outer diameter of the axle's nut
    clause: 2.4.5.2, 2.4.8.7
    actual: nut_diameter_mm
    at_least: max(1.2 * cone_bottom_diameter_mm, 1.5 * thread_diameter_mm)
    unit: mm
  rudder_axle_cone.push_up:
    title: Push-up of the axle cone
    clause: 2.4.5.2, 2.4.8.8
    applies: hydraulic_cone
    holds: refer("The society judges the push-up of each hydraulic coupling from the yard's calculation")

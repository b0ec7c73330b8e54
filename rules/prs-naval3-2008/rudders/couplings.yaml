include: [iacs/rudders/flanges]
subject: rudder_flanges
quantities:
  required_bolt_mm:
    notes: ['The material factors are printed as stock over bolt. They are turned over: stronger bolts cannot need to be thicker.']
  basic_flange_mm:
    notes: ['The material factors are printed as bolt over flange, and are turned over. The bolt is that of 2.4.7.1, not 2.4.7.6.']
checks:
  rudder_flange.bolt_count: {clause: '2.4.7.2, 2.4.7.6'}
  rudder_flange.bolt_diameter: {clause: '2.4.7.1, 2.4.7.6'}
  rudder_flange.bolt_steel: {clause: 2.1.5}
  rudder_flange.bolt_moment: {clause: 2.4.7.6}
  rudder_flange.thickness:
    clause: 2.4.7.4, 2.4.7.7
    refer_if: not horizontal_flange and basic_flange_mm <= flange_thickness_mm < bolt_diameter_mm
    refer_because: The flange matches the bolts required but not the bolts fitted, and the book does not say which it means
  rudder_flange.edge: {clause: '2.4.7.5, 2.4.7.7'}
  rudder_flange.fitting: {clause: 2.4.7.3}
  rudder_flange.fillet:
    title: Radius between stock and flange
    clause: 2.4.4.4
    actual: flange_fillet_radius_mm
    at_least: 0.12 * lower_stock_diameter_mm
    unit: mm
  rudder_flange.bolt_radius:
    title: Least distance of a bolt from the flange centre
    clause: 2.4.7.2
    applies: horizontal_flange
    actual: least_bolt_radius_mm
    at_least: 0.7 * required_upper_stock_mm
    unit: mm
  rudder_flange.bolt_offset:
    title: Least distance of a bolt from the blade's centre plane
    clause: 2.4.7.2
    applies: horizontal_flange
    actual: least_bolt_offset_mm
    at_least: 0.6 * required_lower_stock_mm
    unit: mm
---
include: [iacs/rudders/cones]
subject: rudder_cones
quantities:
  yield_diameter_mm: {clause: 2.4.8.5, formula: 'max(upper_stock_diameter_mm, required_upper_stock_mm)'}
  key_shear_coefficient: {clause: 2.4.8.3, formula: 16}
  key_strength_mpa: working_yield_mpa(key_yield_mpa, key_tensile_mpa)
  keyway_strength_mpa: min(working_yield_mpa(stock_yield_mpa, stock_tensile_mpa), working_yield_mpa(gudgeon_yield_mpa, gudgeon_tensile_mpa))
checks:
  rudder_cone.taper: {clause: '2.4.6.1, 2.4.8.1, 2.4.8.8'}
  rudder_cone.length: {clause: 2.4.8.1}
  rudder_cone.key_shear:
    clause: 2.4.8.3
    refer_if: key_takes_all_torque
    refer_because: The formula counts on friction for half the torque
    notes: ['db and Rs in the formula are read as dk and Re, which the text defines.']
  rudder_cone.key_contact: {clause: 2.4.8.4}
  rudder_cone.key_steel: {clause: 2.1.5}
  rudder_cone.thread: {clause: '2.4.6.3, 2.4.8.7'}
  rudder_cone.nut_length: {clause: '2.4.6.3, 2.4.8.7'}
  rudder_cone.nut_diameter: {clause: '2.4.6.3, 2.4.8.7'}
  rudder_cone.fitting:
    title: The cone runs out without a step, any key is rounded and stays within it, and the nut is fine-threaded and locked
    clause: 2.4.6.5, 2.4.8.1, 2.4.8.2, 2.4.8.6, 2.4.8.7
  rudder_cone.key_height:
    title: Height of the key
    clause: 2.4.8.6
    applies: keyed_stock
    actual: key_height_mm
    at_least: 0.5 * key_width_mm
    unit: mm
  rudder_cone.min_push_up:
    title: Least push-up length
    clause: 2.4.8.8
    applies: stock_cone and hydraulic_cone
    holds: refer("The society judges the push-up of each hydraulic coupling from the yard's calculation")

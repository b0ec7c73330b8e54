include: [iacs/rudders/flanges]
subject: rudder_flanges
checks:
  rudder_flange.bolt_count: {clause: 'Ch 9 Sec 1 [5.1.3], [5.4.1]'}
  rudder_flange.bolt_diameter: {clause: 'Ch 9 Sec 1 [5.1.3], [5.4.1]'}
  rudder_flange.bolt_steel: {clause: 'Ch 9 Sec 1 [1.4.2]'}
  rudder_flange.bolt_moment: {clause: 'Ch 9 Sec 1 [5.4.2]'}
  rudder_flange.thickness:
    clause: Ch 9 Sec 1 [5.1.2], [5.1.4], [5.4.3]
    at_least: (1.1 if horizontal_flange and flange_welded else 1) * basic_flange_mm
  rudder_flange.edge:
    title: Distance from bolt axis to flange edge
    clause: Ch 9 Sec 1 [5.1.3], [5.4.4]
    actual: bolt_edge_mm
    at_least: 1.2 * required_bolt_mm
  rudder_flange.fitting:
    title: The nuts are locked and the bolts are fitted bolts; in a horizontal flange two will do, with a key of 0.25 by 0.10 upper stock diameters
    clause: Ch 9 Sec 1 [5.1.3], [5.1.5], [5.4.5]
  rudder_flange.fillet:
    title: Shoulder radius between stock and flange
    clause: Ch 9 Sec 1 [5.1.1], [5.1.2]
    applies: horizontal_flange
    actual: flange_fillet_radius_mm
    at_least: 0.15 * required_lower_stock_mm
    unit: mm
  rudder_flange.welded_stock:
    title: Diameter of a stock with a welded flange
    clause: Ch 9 Sec 1 [5.1.2]
    applies: horizontal_flange and flange_welded
    actual: lower_stock_diameter_mm
    at_most: 350
    unit: mm
  rudder_flange.weld:
    title: The flange weld goes right through weldable steel, is fully tested and, from 75 mm, heat treated
    clause: Ch 9 Sec 1 [5.1.2]
    applies: horizontal_flange and flange_welded
    checklist: true
---
include: [iacs/rudders/cones, iacs/rudders/push-up]
subject: rudder_cones
quantities:
  yield_diameter_mm:
    clause: Ch 9 Sec 1 [5.3.6]
    notes: ['The actual stock diameter is read as that of the upper stock, since it is compared with dT.']
  nut_thread_mm: thread_core_diameter_mm
  required_contact_mm: 1.5 * cone_top_diameter_mm * sqrt(forged_steel_factor(gudgeon_yield_mpa, gudgeon_tensile_mpa))
  needs_washer: stock_cone and hydraulic_cone and not nut_seat_replaces_washer
checks:
  rudder_cone.taper: {clause: 'Ch 9 Sec 1 [5.3.1], [6.4.3]'}
  rudder_cone.length:
    clause: Ch 9 Sec 1 [5.3.4]
    applies: stock_cone
    at_least: required_contact_mm
    refer_if: 1.2 * cone_top_diameter_mm <= contact_length_mm < required_contact_mm
    refer_because: The society may accept down to 1.2 diameters where more than 70 % of the cone bears
  rudder_cone.key_shear:
    clause: Ch 9 Sec 1 [5.3.6]
    refer_if: key_takes_all_torque
    refer_because: The society sizes a key that takes the whole torque
  rudder_cone.key_contact:
    clause: Ch 9 Sec 1 [5.3.6]
    refer_if: key_takes_all_torque
    refer_because: The society sizes a key that takes the whole torque
  rudder_cone.key_steel: {clause: 'Ch 9 Sec 1 [1.4.2]'}
  rudder_cone.thread: {clause: 'Ch 9 Sec 1 [5.3.4]', force: guidance, applies: stock_cone}
  rudder_cone.nut_length: {clause: 'Ch 9 Sec 1 [5.3.4], [6.4.3]', force: guidance}
  rudder_cone.nut_diameter: {clause: 'Ch 9 Sec 1 [5.3.4], [6.4.3]', force: guidance}
  rudder_cone.fitting:
    title: The nut is locked; a key lies fore or aft, half in each part; instructions for hydraulic mounting are on board
    clause: Ch 9 Sec 1 [5.3.4], [5.3.6], [5.3.7], [6.4.2]
  rudder_cone.pressure: {clause: 'Ch 9 Sec 1 [5.3.2], [5.3.6], [6.4.5]'}
  rudder_cone.min_push_up: {clause: 'Ch 9 Sec 1 [5.3.3], [5.3.6], [6.4.5]'}
  rudder_cone.max_push_up: {clause: 'Ch 9 Sec 1 [5.3.3], [6.4.5]'}
  rudder_cone.gudgeon:
    clause: Ch 9 Sec 1 [5.3.2], [6.4.3]
    applies: 'True'
    at_least: 1.25 * cone_top_diameter_mm if stock_cone else cone_mean_diameter_mm + 0.6 * rudder_bearings.required_pintle_mm
  rudder_cone.washer_thickness:
    title: Thickness of the washer
    clause: Ch 9 Sec 1 [5.3.5]
    applies: needs_washer
    actual: washer_thickness_mm
    at_least: 0.09 * nut_thread_mm
    unit: mm
  rudder_cone.washer_diameter:
    title: Outer diameter of the washer
    clause: Ch 9 Sec 1 [5.3.5]
    applies: needs_washer
    actual: washer_diameter_mm
    at_least: max(1.3 * cone_bottom_diameter_mm, 1.6 * nut_thread_mm)
    unit: mm

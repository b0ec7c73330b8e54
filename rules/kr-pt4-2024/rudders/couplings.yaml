include: [iacs/rudders/flanges]
subject: rudder_flanges
quantities:
  first_moment_stock_mm:
    formula: max(lower_stock_diameter_mm, required_lower_stock_mm)
    notes: [The stock diameter at the flange is read as the larger of fitted and required.]
checks:
  rudder_flange.bolt_count: {clause: 'Pt 4 Ch 1 701.1, 702.1'}
  rudder_flange.bolt_diameter: {clause: Pt 4 Ch 1 Table 4.1.8}
  rudder_flange.bolt_steel: {clause: Pt 4 Ch 1 103.1}
  rudder_flange.bolt_moment: {clause: Pt 4 Ch 1 Table 4.1.8}
  rudder_flange.thickness: {clause: Pt 4 Ch 1 Table 4.1.8}
  rudder_flange.edge: {clause: Pt 4 Ch 1 Table 4.1.8}
  rudder_flange.fitting:
    title: The bolts are reamer bolts with locked nuts, and any weld to the stock follows Fig 4.1.6
    clause: Pt 4 Ch 1 701, 702; Guidance 701.2, 702.2
---
include: [iacs/rudders/cones, iacs/rudders/push-up]
subject: rudder_cones
quantities:
  yield_diameter_mm:
    clause: Pt 4 Ch 1 703.1(3)
    formula: clamp(cone_top_diameter_mm, required_upper_stock_mm, 1.145 * required_upper_stock_mm)
    notes: ['The sentence is broken. It is read as: the fitted diameter d0 where larger, up to 1.145 times the required upper stock.']
  pintle_cone_moment_nm: {clause: Pt 4 Ch 1 802.5, formula: rudder_bearings.reaction_n * pintle_lever_m}
  key_material_factor: forged_steel_factor(key_yield_mpa, key_tensile_mpa)
  gudgeon_material_factor: forged_steel_factor(gudgeon_yield_mpa, gudgeon_tensile_mpa)
  full_torque_area_cm2: {clause: Guidance Pt 4 Ch 1 703.2, formula: rudder_torque_nm / key_seat_diameter_mm / 100}
  required_key_contact_cm2:
    formula: >-
      10 * full_torque_area_cm2 * max(key_material_factor, stock_material_factor, gudgeon_material_factor)
      if key_takes_all_torque else friction_key_contact_cm2
    notes:
      - when: key_takes_all_torque
        text: The smaller material factor is printed, which is the stronger steel. The larger is used.
      - when: not key_takes_all_torque
        text: Item (A) has no (B), so a bearing area may have been lost. That of IACS UR S10 is borrowed, and a shortfall is referred.
checks:
  rudder_cone.taper: {clause: 'Pt 4 Ch 1 703.1(1), 703.2(1), 802.1'}
  rudder_cone.length: {clause: Pt 4 Ch 1 703.1(2)}
  rudder_cone.key_shear:
    clause: Pt 4 Ch 1 703.1(3)
    at_least: 30 * full_torque_area_cm2 * key_material_factor if key_takes_all_torque else friction_key_shear_cm2
    cited_as: [{when: key_takes_all_torque, clause: Guidance Pt 4 Ch 1 703.2(1)}]
  rudder_cone.key_contact:
    clause: Pt 4 Ch 1 703.1(3)
    at_least: required_key_contact_cm2
    refer_if: >-
      key_contact_area_cm2 < required_key_contact_cm2 and (not key_takes_all_torque or key_contact_area_cm2
      >= 10 * full_torque_area_cm2 * min(key_material_factor, max(stock_material_factor, gudgeon_material_factor)))
    refer_because: The key meets only the lighter of two readings of the text
    cited_as: [{when: key_takes_all_torque, clause: Guidance Pt 4 Ch 1 703.2(2)}]
  rudder_cone.key_steel: {clause: Pt 4 Ch 1 103.1}
  rudder_cone.thread: {clause: 'Pt 4 Ch 1 703.1(4), 802.2'}
  rudder_cone.nut_length: {clause: 'Pt 4 Ch 1 703.1(4), 802.2'}
  rudder_cone.nut_diameter:
    clause: Pt 4 Ch 1 703.1(4), 802.2
    notes: ['du is here the small end of the cone, not the upper stock.']
  rudder_cone.fitting:
    title: The cone fits closely and is kept from corrosion, and its nut is locked (if hydraulic, not against the blade)
    clause: Pt 4 Ch 1 703.1(5), 703.1(6), 703.2(2), 703.2(3), 802.1, 802.4
  rudder_cone.pressure: {clause: 'Pt 4 Ch 1 703.1(7), 703.2(6), 802.5'}
  rudder_cone.min_push_up: {clause: 'Pt 4 Ch 1 703.1(7), 703.2(7), 802.5'}
  rudder_cone.max_push_up: {clause: 'Pt 4 Ch 1 703.2(7), 802.5'}
  rudder_cone.gudgeon: {clause: Pt 4 Ch 1 703.2(6)}
  rudder_cone.keyed_size:
    title: Diameter of a stock cone mounted without hydraulics
    clause: Pt 4 Ch 1 703.2(1)
    force: guidance
    applies: keyed_stock
    actual: cone_top_diameter_mm
    at_most: 200
    unit: mm
  rudder_tiller.taper:
    subject: rudder_tillers
    title: Taper of the stock in the tiller
    clause: Guidance Pt 4 Ch 1 501.1
    applies: tiller_fit in ("hydraulic_cone", "dry_cone")
    actual: (boss_bore_mm - boss_small_bore_mm) / boss_length_mm
    at_most: 1 / 12.5
  rudder_tiller.fitting:
    subject: rudder_tillers
    title: The corners of the keyway are rounded
    clause: Guidance Pt 4 Ch 1 501.2
    applies: tiller_keyed
    checklist: true

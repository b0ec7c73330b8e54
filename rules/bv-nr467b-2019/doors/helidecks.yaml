subject: helidecks
checks:
  helideck.scope:
    title: The area falls under Sec 11
    clause: Ch 1 Sec 1 [1.1.1], Ch 8 Sec 11 [1.1]
    applies: not helideck_in_scope
    holds: refer("Sec 11 covers landing on wheels or skids, on a ship under Part B")
---
subject: helidecks
clause: Ch 8 Sec 11 [5]
applies: helideck_in_scope
quantities:
  helideck_in_scope: helideck_kind != "vertrep" and undercarriage != "other" and in_part_b_scope
  on_platform: helideck_kind == "platform"
  on_skids: undercarriage == "skids"
  has_seagoing_load: on_platform or helicopter_parked
  helideck_factor: hull_material_factor(helideck_metal, helideck_yield_mpa)
  emergency_landing_kn: {clause: 'Ch 8 Sec 11 [5.1.1]', formula: 1.25 * gravity_m_s2 * helicopter_mass_t}
  helideck_vertical_m_s2: worst_vertical_acceleration(helideck_x_m, helideck_y_m)
  parked_gear_t:
    clause: Ch 8 Sec 11 [5.2.1]
    formula: 0.5 * helicopter_mass_t if on_skids else first(landing_gear_load_t, 1.25 * helicopter_mass_t / landing_gear_count)
  parked_gear_kn: parked_gear_t * (gravity_m_s2 + 1.2 * 0.5 * helideck_vertical_m_s2)
  rule_platform_mass_t: {clause: Ch 8 Sec 11 Tab 2, formula: 'max(helideck_mass_t, 0.2 * landing_area_m2)'}
  laden_platform_t: helicopter_mass_t + rule_platform_mass_t
  platform_stiffener_kn:
    clause: Ch 8 Sec 11 [6.3.1], Tab 2
    formula: >-
      (helicopter_mass_t + rule_platform_mass_t * helideck_spacing_m * helideck_span_m / landing_area_m2)
      * (gravity_m_s2 + 1.2 * helideck_vertical_m_s2)
    notes:
      - >-
        One stiffener is taken to carry the whole helicopter and its own share of the evenly spread platform.
        As printed it carries the whole platform too, and one that cannot is referred.
  whole_platform_kn:
    clause: Ch 8 Sec 11 [6.3.1], Tab 2
    formula: laden_platform_t * (gravity_m_s2 + 1.2 * helideck_vertical_m_s2)
  seagoing_stiffener_kn: max(parked_gear_kn if helicopter_parked else 0, platform_stiffener_kn if on_platform else 0)
  wheel_gear_print_m2: {clause: 'Ch 8 Sec 11 [6.2.2]', formula: 'first(gear_print_m2, 0.3 * 0.3)'}
  parked_share_on_panel:
    clause: Ch 8 Sec 11 [6.2.3]
    formula: min(helideck_span_m / first(skid_length_m, 1), 1) if on_skids else 1
  parked_print_m2: {clause: 'Ch 8 Sec 11 [6.2.2]', formula: 'first(gear_print_m2, 1 * 0.01) if on_skids else wheel_gear_print_m2'}
  helideck_plate_factor: helideck_factor / (1 if on_platform else plating_lambda)
  helideck_net_thickness_mm:
    clause: Ch 8 Sec 11 [6.2]
    formula: >-
      max(wheel_thickness(emergency_landing_kn, 0.3 * 0.01 if on_skids else wheel_gear_print_m2,
      helideck_spacing_m, helideck_span_m, helideck_plate_factor),
      wheel_thickness(parked_share_on_panel * parked_gear_kn, parked_share_on_panel * parked_print_m2,
      helideck_spacing_m, helideck_span_m, helideck_plate_factor) if helicopter_parked else 0)
  landing_limit_mpa: {clause: 'Ch 8 Sec 11 [6.3.3], [6.4.3]', formula: 235 / helideck_factor / deck_material_safety}
  seagoing_limit_mpa:
    clause: Ch 8 Sec 11 [6.3.3], [6.4.3]
    formula: landing_limit_mpa / 1.02
    notes: [{when: on_platform, text: The book gives no resistance factor for the loads of a platform. That of the garage load is used.}]
  stiffener_hull_mpa: 0 if on_platform else hull_stress_mpa
  bending_mpa_per_kn:
    clause: Ch 8 Sec 11 [6.3.2]
    formula: 1000 * helideck_span_m / ((10 if on_skids else 6) * helideck_modulus_cm3)
  parked_girder_kn: parked_gear_t * (gravity_m_s2 + 1.1 * 0.5 * helideck_vertical_m_s2)
  platform_vertical_kn: laden_platform_t * (gravity_m_s2 + 1.1 * helideck_vertical_m_s2)
  platform_transverse_kn: >-
    1.1 * (laden_platform_t * worst_transverse_acceleration(helideck_x_m, helideck_z_m) + 1.2 * first(wind_side_m2, landing_area_m2 / 3))
  platform_lengthwise_kn: >-
    1.1 * (laden_platform_t * worst_lengthwise_acceleration(helideck_z_m) + 1.2 * first(wind_front_m2, landing_area_m2 / 3))
  landing_girder_usage: max(landing_normal_mpa, 2 * landing_shear_mpa) / landing_limit_mpa
  seagoing_girder_usage: max(seagoing_normal_mpa, 2 * seagoing_shear_mpa) / seagoing_limit_mpa
checks:
  helideck.plating:
    title: Plating under the helicopter
    clause: Ch 8 Sec 11 [6.2.2]
    actual: helideck_plate_mm
    at_least: rounded_gross_thickness(helideck_net_thickness_mm, helideck_addition_mm)
    unit: mm
    show: [emergency_landing_kn, helideck_net_thickness_mm]
  helideck.landing_stiffener_bending:
    title: Normal stress in a stiffener in an emergency landing
    clause: Ch 8 Sec 11 [6.3]
    actual: emergency_landing_kn * bending_mpa_per_kn + stiffener_hull_mpa
    at_most: landing_limit_mpa
    unit: MPa
  helideck.landing_stiffener_shear:
    title: Shear stress in a stiffener in an emergency landing
    clause: Ch 8 Sec 11 [6.3]
    actual: 10 * emergency_landing_kn / helideck_shear_area_cm2
    at_most: 0.5 * landing_limit_mpa
    unit: MPa
  helideck.seagoing_stiffener_bending:
    title: Normal stress in a stiffener under the garage and platform loads
    clause: Ch 8 Sec 11 [6.3]
    applies: has_seagoing_load
    actual: seagoing_stiffener_kn * bending_mpa_per_kn + stiffener_hull_mpa
    at_most: seagoing_limit_mpa
    unit: MPa
    refer_if: on_platform and seagoing_stiffener_kn <= seagoing_limit_mpa / bending_mpa_per_kn < whole_platform_kn
    refer_because: The stiffener bears its share of the platform, but not the whole platform that the printed formula puts on it.
  helideck.seagoing_stiffener_shear:
    title: Shear stress in a stiffener under the garage and platform loads
    clause: Ch 8 Sec 11 [6.3]
    applies: has_seagoing_load
    actual: 10 * seagoing_stiffener_kn / helideck_shear_area_cm2
    at_most: 0.5 * seagoing_limit_mpa
    unit: MPa
    refer_if: on_platform and seagoing_stiffener_kn <= 0.5 * seagoing_limit_mpa * helideck_shear_area_cm2 / 10 < whole_platform_kn
    refer_because: The stiffener bears its share of the platform, but not the whole platform that the printed formula puts on it.
  helideck.landing_force:
    title: Landing force for which the girders were calculated
    clause: Ch 8 Sec 11 [5.1.1]
    actual: analysed_landing_kn
    at_least: emergency_landing_kn
    unit: kN
  helideck.parked_force:
    title: Force of a parked gear for which the girders were calculated
    clause: Ch 8 Sec 11 [5.2.1]
    applies: helicopter_parked
    actual: analysed_parked_kn
    at_least: parked_girder_kn
    unit: kN
  helideck.vertical_force:
    title: Vertical force for which the platform was calculated
    clause: Ch 8 Sec 11 [5.3.1], Tab 2
    applies: on_platform
    actual: analysed_vertical_kn
    at_least: platform_vertical_kn
    unit: kN
  helideck.transverse_force:
    title: Force across the ship for which the platform was calculated
    clause: Ch 8 Sec 11 [5.3.1], Tab 2
    applies: on_platform
    actual: analysed_transverse_kn
    at_least: platform_transverse_kn
    unit: kN
  helideck.lengthwise_force:
    title: Force along the ship for which the platform was calculated
    clause: Ch 8 Sec 11 [5.3.1], Tab 2
    applies: on_platform
    actual: analysed_lengthwise_kn
    at_least: platform_lengthwise_kn
    unit: kN
  helideck.landing_girders:
    title: Girder stress in an emergency landing, over the permissible
    clause: Ch 8 Sec 11 [6.4]
    actual: landing_girder_usage
    at_most: 1
    refer_if: analysed_landing_kn < emergency_landing_kn and landing_girder_usage <= 1
    refer_because: The stress was not found under the rule's force.
  helideck.seagoing_girders:
    title: Girder stress under the garage and platform loads, over the permissible
    clause: Ch 8 Sec 11 [6.4]
    applies: has_seagoing_load
    actual: seagoing_girder_usage
    at_most: 1
    refer_if: >-
      seagoing_girder_usage <= 1 and (helicopter_parked and analysed_parked_kn < parked_girder_kn
      or on_platform and (analysed_vertical_kn < platform_vertical_kn or analysed_transverse_kn < platform_transverse_kn
      or analysed_lengthwise_kn < platform_lengthwise_kn))
    refer_because: The stress was not found under the rule's forces.
  helideck.obstructions:
    title: Height of kerbs, lights, nets, monitors and rails above the landing area
    clause: Ch 8 Sec 11 [3.1.2]
    actual: obstruction_height_mm
    at_most: 100
    unit: mm
  helideck.layout:
    title: Size, place and approach meet the authority's rules, and nothing else stands above the deck
    clause: Ch 8 Sec 11 [3.1]
    checklist: true
  helideck.outfit:
    title: The area has a non-skid covering, a safety net and drained gutters
    clause: Ch 8 Sec 11 [3.2] to [3.4]
    force: guidance
    checklist: true
  helideck.other_loads:
    title: The structure also bears sea pressure, with the helicopter on it if parked in the open, and the deck is strengthened under any legs
    clause: Ch 8 Sec 11 [4.1.1], [5.2.2], [6.1.1]
    checklist: true

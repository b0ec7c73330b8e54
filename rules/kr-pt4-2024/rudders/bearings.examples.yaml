examples:
  - title: Housing, fishing vessels and tested bushes
    subject: rudder_bearings
    given: {ship_type: general_cargo,
      load_doubt: 1, speed_kn: 14, rudder_type: D, pintle_reaction_n: 900000, neck_reaction_n: -300000,
      upper_reaction_n: 100000, bearing_place: lower_pintle, bearing_material: synthetic, bearing_diameter_mm: 380,
      pintle_yield_mpa: 350, pintle_tensile_mpa: 600}
    cases:
      - given: {housing_length_mm: 380, housing_thickness_mm: 95, bearing_clearance_mm: 2}
        expect: {rudder_pintle.housing_length: pass, rudder_pintle.housing_length.required: 380,
          rudder_pintle.housing_thickness: pass, rudder_pintle.housing_thickness.required: 95,
          rudder_bearing.max_clearance: pass, rudder_bearing.max_clearance.required: 2}
      - given: {housing_length_mm: 379.9, housing_thickness_mm: 94.99, bearing_clearance_mm: 2.001}
        expect: {rudder_pintle.housing_length: fail, rudder_pintle.housing_thickness: fail, rudder_bearing.max_clearance: fail}
      - {given: {ship_type: fishing_vessel}, expect: {rudder_pintle.diameter.required: 314.56}}
      - {given: {ship_type: tug}, expect: {rudder_pintle.diameter.required: 285.97}}
      - {given: {approved_pressure_mpa: 12}, expect: {rudder_bearing.pressure.required: 10}}
  - title: Carrier
    subject: rudder_carriers
    given: {required_upper_stock_mm: 250, carried_mass_t: 12, electro_hydraulic_gear: true}
    cases:
      - given: {thrust_area_mm2: 120200, carrier_bolt_area_mm2: 6250, jumping_clearance_mm: 2}
        expect: {rudder_carrier.pressure: pass, rudder_carrier.pressure.required: 0.98, rudder_carrier.bolt_area: pass,
          rudder_carrier.bolt_area.required: 6250, rudder_carrier.jumping_clearance: pass,
          rudder_carrier.jumping_clearance.required: 2}
      - given: {thrust_area_mm2: 120100, carrier_bolt_area_mm2: 6249, jumping_clearance_mm: 2.001}
        expect: {rudder_carrier.pressure: fail, rudder_carrier.bolt_area: fail, rudder_carrier.jumping_clearance: fail}
      - {given: {balanced_actuators: true, all_reamer_bolts: true}, expect: {rudder_carrier.bolt_area.required: 3000}}
  - title: Glands
    subject: rudder_glands
    cases:
      - {given: {gland_place: neck, gland_clearance_mm: 4}, expect: {rudder_gland.clearance: pass, rudder_gland.clearance.required: 4}}
      - {given: {gland_place: intermediate, gland_clearance_mm: 3.9}, expect: {rudder_gland.clearance: fail}}
      - {given: {gland_place: upper, gland_clearance_mm: 2}, expect: {rudder_gland.clearance: pass, rudder_gland.clearance.required: 2}}
      - {given: {gland_place: upper, gland_clearance_mm: 1.9}, expect: {rudder_gland.clearance: fail}}
      - {given: {gland_place: upper, gland_clearance_mm: 2.1}, expect: {rudder_gland.clearance: refer}}
      - {given: {gland_clearance_mm: 4}, expect: {rudder_gland.clearance: not_assessed}}

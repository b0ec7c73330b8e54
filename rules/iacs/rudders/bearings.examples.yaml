examples:
  - title: Pressure, length and clearance
    subject: rudder_bearings
    given: {ship_type: general_cargo,
      load_doubt: 1, speed_kn: 14, rudder_type: D, pintle_reaction_n: 900000, neck_reaction_n: -300000,
      upper_reaction_n: 100000, bearing_place: lower_pintle, bearing_material: synthetic, bearing_diameter_mm: 380,
      pintle_yield_mpa: 350, pintle_tensile_mpa: 600}
    cases:
      - given: {bearing_length_mm: 430.7, bearing_clearance_mm: 1.5}
        expect: {rudder_bearing.pressure: pass, rudder_bearing.pressure.required: 5.5, rudder_bearing.clearance: pass,
          rudder_bearing.clearance.required: 1.5}
      - given: {bearing_length_mm: 430.6, bearing_clearance_mm: 1.499}
        expect: {rudder_bearing.pressure: fail, rudder_bearing.clearance: fail}
      - {given: {bearing_material: lignum_vitae}, expect: {rudder_bearing.pressure.required: 2.5}}
      - {given: {bearing_material: white_metal}, expect: {rudder_bearing.pressure.required: 4.5}}
      - {given: {bearing_material: steel}, expect: {rudder_bearing.pressure.required: 7}}
      - {given: {approved_pressure_mpa: 8}, expect: {rudder_bearing.pressure.required: 8}}
      - given: {bearing_material: bronze, bearing_length_mm: 456, bearing_clearance_mm: 1.38, pintle_yield_mpa: 200}
        expect: {rudder_bearing.max_length: pass, rudder_bearing.max_length.required: 456, rudder_bearing.clearance: pass,
          rudder_bearing.clearance.required: 1.38, rudder_pintle.steel: pass, rudder_pintle.steel.required: 200}
      - given: {bearing_material: bronze, bearing_length_mm: 456.1, bearing_clearance_mm: 1.379, pintle_yield_mpa: 199.9}
        expect: {rudder_bearing.max_length: fail, rudder_bearing.clearance: fail, rudder_pintle.steel: fail}
      - given: {bearing_place: neck, bearing_length_mm: 300}
        expect: {rudder_bearing.pressure.actual: 2.6316, rudder_pintle.diameter: none}
      - {given: {bearing_place: upper, bearing_length_mm: 300}, expect: {rudder_bearing.pressure.actual: 0.87719}}
      - given: {pintle_reaction_n: null, reaction_n: 570000, bearing_length_mm: 300}
        expect: {rudder_bearing.pressure.actual: 5}
      - {given: {pintle_reaction_n: null, bearing_length_mm: 400}, expect: {rudder_bearing.pressure: not_assessed}}
  - title: Pintle diameter
    subject: rudder_bearings
    editions: [kr-pt4-2024, prs-naval3-2008]
    given: {ship_type: general_cargo,
      load_doubt: 1, speed_kn: 14, rudder_type: D, pintle_reaction_n: 900000, neck_reaction_n: -300000,
      upper_reaction_n: 100000, bearing_place: lower_pintle, bearing_material: synthetic, bearing_diameter_mm: 380,
      pintle_yield_mpa: 350, pintle_tensile_mpa: 600}
    cases:
      - {given: {pintle_diameter_mm: 286}, expect: {rudder_pintle.diameter: pass, rudder_pintle.diameter.required: 285.97}}
      - {given: {pintle_diameter_mm: 285.9}, expect: {rudder_pintle.diameter: fail}}
  - title: Pintle bearing length and bush
    subject: rudder_bearings
    editions: [kr-pt4-2024, bv-nr467b-2019]
    given: {ship_type: general_cargo,
      load_doubt: 1, speed_kn: 14, rudder_type: D, pintle_reaction_n: 900000, neck_reaction_n: -300000,
      upper_reaction_n: 100000, bearing_place: lower_pintle, bearing_material: synthetic, bearing_diameter_mm: 380,
      pintle_yield_mpa: 350, pintle_tensile_mpa: 600}
    cases:
      - given: {bearing_length_mm: 380, bush_thickness_mm: 9.487}
        expect: {rudder_bearing.min_length: pass, rudder_bearing.min_length.required: 380, rudder_bearing.bush: pass,
          rudder_bearing.bush.required: 9.4868}
      - given: {bearing_length_mm: 379.9, bush_thickness_mm: 9.486}
        expect: {rudder_bearing.min_length: fail, rudder_bearing.bush: fail}
      - {given: {bearing_material: lignum_vitae}, expect: {rudder_bearing.bush.required: 22}}
      - {given: {bearing_place: neck}, expect: {rudder_bearing.bush.required: 8}}
      - {given: {bearing_place: neck, reduced_clearance_proven: true}, expect: {rudder_bearing.clearance: none}}

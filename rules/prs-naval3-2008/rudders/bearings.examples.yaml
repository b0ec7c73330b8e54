examples:
  - title: Pintle height and gudgeon
    subject: rudder_bearings
    given: {load_doubt: 1, speed_kn: 14, rudder_type: D, pintle_reaction_n: 900000, neck_reaction_n: -300000,
      upper_reaction_n: 100000, bearing_place: lower_pintle, bearing_material: synthetic, bearing_diameter_mm: 380,
      pintle_yield_mpa: 350, pintle_tensile_mpa: 600}
    cases:
      - given: {pintle_diameter_mm: 320, bearing_length_mm: 286, housing_thickness_mm: 160}
        expect: {rudder_bearing.min_length: pass, rudder_bearing.min_length.required: 285.97,
          rudder_pintle.housing_thickness: pass, rudder_pintle.housing_thickness.required: 160}
      - given: {pintle_diameter_mm: 320, bearing_length_mm: 285.9, housing_thickness_mm: 159.9}
        expect: {rudder_bearing.min_length: fail, rudder_pintle.housing_thickness: fail}
      - {given: {reduced_clearance_proven: true, bearing_clearance_mm: 1.2}, expect: {rudder_bearing.clearance: fail}}

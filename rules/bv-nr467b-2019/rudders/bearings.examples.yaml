examples:
  - title: Pintle and housing
    subject: rudder_bearings
    given: {load_doubt: 1, speed_kn: 14, rudder_type: D, pintle_reaction_n: 900000, neck_reaction_n: -300000,
      upper_reaction_n: 100000, bearing_place: lower_pintle, bearing_material: synthetic, bearing_diameter_mm: 380,
      pintle_yield_mpa: 350, pintle_tensile_mpa: 600}
    cases:
      - given: {pintle_diameter_mm: 281.6, housing_length_mm: 286, housing_thickness_mm: 70.39}
        expect: {rudder_pintle.diameter: pass, rudder_pintle.diameter.required: 281.52, rudder_pintle.housing_length: pass,
          rudder_pintle.housing_length.required: 285.97, rudder_pintle.housing_thickness: pass,
          rudder_pintle.housing_thickness.required: 70.381}
      - given: {pintle_diameter_mm: 281.5, housing_length_mm: 285.9, housing_thickness_mm: 70.38}
        expect: {rudder_pintle.diameter: fail, rudder_pintle.housing_length: fail, rudder_pintle.housing_thickness: fail}
      - {given: {reduced_clearance_proven: true, bearing_clearance_mm: 1.2}, expect: {rudder_bearing.clearance: fail}}
      - {given: {rudder_type: simplex}, expect: {rudder_bearing.max_length: none}}

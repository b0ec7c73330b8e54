examples:
  - title: Horn, sole piece and trunk
    subject: rudder_supports
    given: {rudder_type: D, pintle_reaction_n: 900000, neck_reaction_n: -300000, required_lower_stock_mm: 350,
      support_kind: horn, support_lever_m: 4, support_yield_mpa: 260, support_tensile_mpa: 480, support_torsion_lever_m: 0.8,
      support_enclosed_area_m2: 0.9, support_wall_mm: 12}
    cases:
      - given: {support_modulus_cm3: 49810, support_shear_area_mm2: 17390}
        expect: {rudder_support.bending: pass, rudder_support.bending.required: 72.278, rudder_support.shear: pass,
          rudder_support.shear.required: 51.781}
      - given: {support_modulus_cm3: 49800, support_shear_area_mm2: 17380}
        expect: {rudder_support.bending: fail, rudder_support.shear: fail}
      - given: {support_shear_area_mm2: 20000, support_modulus_cm3: 42000}
        expect: {rudder_support.equivalent: pass, rudder_support.equivalent.required: 129.45}
      - {given: {support_shear_area_mm2: 20000, support_modulus_cm3: 41990}, expect: {rudder_support.equivalent: fail}}
      - given: {neck_bearing_in_horn: true, bearing_gap_m: 3, support_modulus_cm3: 50000, support_shear_area_mm2: 30000}
        expect: {rudder_support.bending.actual: 66, rudder_support.shear.actual: 20}
      - given: {support_kind: solid_horn, support_modulus_cm3: 90000, support_shear_area_mm2: 90000}
        expect: {rudder_support.equivalent: refer}
      - given: {support_kind: sole_piece, support_modulus_cm3: 40000, support_vertical_modulus_cm3: 20000}
        expect: {rudder_support.bending.required: 86.302, rudder_support.vertical_modulus: pass,
          rudder_support.vertical_modulus.required: 20000}
      - given: {support_kind: sole_piece, support_modulus_cm3: 40000, support_vertical_modulus_cm3: 19990}
        expect: {rudder_support.vertical_modulus: fail}
      - given: {support_kind: trunk, support_yield_mpa: 390, support_modulus_cm3: 20000, trunk_fillet_radius_mm: 60}
        expect: {rudder_support.bending.required: 114.29, rudder_support.bending.actual: 60, rudder_support.trunk_fillet: pass,
          rudder_support.trunk_fillet.required: 60}
      - given: {support_kind: trunk, support_yield_mpa: 390, support_modulus_cm3: 20000, trunk_fillet_radius_mm: 59.99}
        expect: {rudder_support.trunk_fillet: fail}
      - given: {support_kind: trunk, support_yield_mpa: 235, support_modulus_cm3: 40000}
        expect: {rudder_support.trunk_fillet.required: 35}
      - given: {support_kind: trunk, support_yield_mpa: 235, required_lower_stock_mm: 250, support_modulus_cm3: 40000}
        expect: {rudder_support.trunk_fillet.required: 30}

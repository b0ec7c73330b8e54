examples:
  - title: Stresses are worked out but not judged
    subject: rudder_supports
    given: {rudder_type: D, pintle_reaction_n: 900000, neck_reaction_n: -300000, required_lower_stock_mm: 350,
      support_kind: horn, support_lever_m: 4, support_yield_mpa: 260, support_tensile_mpa: 480, support_torsion_lever_m: 0.8,
      support_enclosed_area_m2: 0.9, support_wall_mm: 12}
    cases:
      - given: {neck_bearing_in_horn: true, bearing_gap_m: 3, support_modulus_cm3: 50000, support_shear_area_mm2: 30000}
        expect: {rudder_support.bending: refer, support_bending_mpa: 66, support_shear_mpa: 20, horn_torsion_mpa: 22.222}

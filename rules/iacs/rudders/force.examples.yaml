examples:
  - title: Spade rudder
    subject: rudders
    given: {ship_type: general_cargo,
      speed_kn: 14, rule_length_m: 120, rudder_type: C, profile: naca, position: in_jet, area_m2: 12, area_ahead_m2: 3,
      mean_height_m: 4, mean_breadth_m: 3, stock_yield_mpa: 280, stock_tensile_mpa: 480}
    cases:
      - given: {upper_stock_diameter_mm: 194.9}
        expect: {force_ahead_n: 379460, force_astern_n: 68992, torque_ahead_nm: 113840, torque_astern_nm: 84860,
          rudder.upper_stock: pass, rudder.upper_stock.required: 194.83}
      - {given: {upper_stock_diameter_mm: 194.8}, expect: {rudder.upper_stock: fail}}
      - {given: {profile: hollow, position: outside_jet, area_ahead_m2: 1}, expect: {rudder.upper_stock.required: 261.64}}
      - {given: {profile: flat_side, position: behind_nozzle, astern_speed_kn: 11}, expect: {rudder.upper_stock.required: 260.18}}
      - {given: {speed_kn: 7}, expect: {rudder.upper_stock.required: 145.12}}
      - {given: {astern_speed_kn: 3, area_ahead_m2: 6}, expect: {rudder.upper_stock.required: 232.53}}
      - {given: {mean_height_m: 6, mean_breadth_m: 2}, expect: {rudder.upper_stock.required: 180.86}}
      - {given: {stock_yield_mpa: 220}, expect: {rudder.upper_stock.required: 208.08}}
      - {given: {stock_yield_mpa: 400, stock_tensile_mpa: 500}, expect: {rudder.upper_stock.required: 184.26}}
      - {given: {stock_yield_mpa: 600, stock_tensile_mpa: 800}, expect: {rudder.upper_stock.required: 173.04}}
      - {given: {rudder_type: B, horn_area_m2: 2}, expect: {rudder.upper_stock.required: 191.05}}
      - {given: {stock_yield_mpa: 200}, expect: {rudder.stock_steel: pass, rudder.stock_steel.required: 200}}
      - {given: {stock_yield_mpa: 199.9}, expect: {rudder.stock_steel: fail}}
      - {given: {special_design: true, upper_stock_diameter_mm: 400}, expect: {rudder.upper_stock: refer}}
      - {given: {rudder_type: B, upper_stock_diameter_mm: 400}, expect: {rudder.upper_stock: not_assessed}}
      - {given: {rudder_type: D, horn_area_m2: 2, upper_stock_diameter_mm: 400}, expect: {rudder.upper_stock: not_assessed}}
      - {given: {stock_tensile_mpa: null, upper_stock_diameter_mm: 400}, expect: {rudder.upper_stock: not_assessed}}
      - {given: {astern_speed_kn: set_aside, upper_stock_diameter_mm: 400}, expect: {rudder.upper_stock: not_assessed}}
  - title: Stepped blades
    subject: rudders
    given: {ship_type: general_cargo,
      speed_kn: 14, rule_length_m: 120, rudder_type: C, profile: naca, position: in_jet, area_m2: 30, area_ahead_m2: 5,
      mean_height_m: 7.5, mean_breadth_m: 4, stock_yield_mpa: 280, stock_tensile_mpa: 480, horn_area_m2: 6,
      upper_part_area_m2: 12, upper_part_ahead_m2: 0.5, upper_part_breadth_m: 3.2, lower_part_breadth_m: 4.8}
    cases:
      - {given: {rudder_type: D}, expect: {rudder.upper_stock.required: 319.91}}
      - {given: {rudder_type: E, astern_speed_kn: 12}, expect: {rudder.upper_stock.required: 400.95}}
      - {given: {rudder_type: D, area_ahead_m2: 7}, expect: {rudder.upper_stock.required: 301.47}}
      - {editions: [kr-pt4-2024, bv-nr467b-2019], given: {rudder_type: A}, expect: {rudder.upper_stock.required: 340.52}}
      - editions: [kr-pt4-2024, bv-nr467b-2019]
        given: {rudder_type: A, upper_part_sheltered: true}
        expect: {rudder.upper_stock.required: 319.91}
  - title: Further profiles
    subject: rudders
    editions: [kr-pt4-2024, bv-nr467b-2019]
    given: {ship_type: general_cargo,
      speed_kn: 14, rule_length_m: 120, rudder_type: C, profile: naca, position: in_jet, area_m2: 12, area_ahead_m2: 3,
      mean_height_m: 4, mean_breadth_m: 3, stock_yield_mpa: 280, stock_tensile_mpa: 480}
    cases:
      - {given: {profile: high_lift}, expect: {rudder.upper_stock.required: 225.25}}
      - {given: {profile: mixed, astern_speed_kn: 10}, expect: {rudder.upper_stock.required: 233.05}}
      - {given: {profile: single_plate}, expect: {rudder.upper_stock.required: 190.3}}
  - title: Type A without cut-outs
    subject: rudders
    given: {ship_type: general_cargo,
      speed_kn: 14, rule_length_m: 120, rudder_type: C, profile: naca, position: in_jet, area_m2: 12, area_ahead_m2: 3,
      mean_height_m: 4, mean_breadth_m: 3, stock_yield_mpa: 280, stock_tensile_mpa: 480}
    cases:
      - {given: {rudder_type: A, horn_area_m2: 0}, expect: {rudder.upper_stock.required: 194.83}}
  - title: A ship with no rudder gets one line
    subject: ships
    cases:
      - {expect: {rudder.recorded: not_assessed}}
      - {given: {ship_type: barge}, expect: {rudder.recorded: none}}

examples:
  - title: Service and profile
    subject: rudders
    given: {ship_type: general_cargo,
      speed_kn: 14, rule_length_m: 120, rudder_type: C, profile: naca, position: in_jet, area_m2: 12, area_ahead_m2: 3,
      mean_height_m: 4, mean_breadth_m: 3, stock_yield_mpa: 280, stock_tensile_mpa: 480}
    cases:
      - {given: {ship_type: tug}, expect: {rudder.upper_stock.required: 214.31}}
      - {given: {ship_type: fishing_vessel}, expect: {rudder.upper_stock.required: 214.31}}
      - {given: {frequent_hard_helm: true}, expect: {rudder.upper_stock.required: 214.31}}
      - {given: {ship_type: oil_tanker}, expect: {rudder.upper_stock.required: 194.83}}
      - given: {profile: fish_tail, upper_stock_diameter_mm: 233.8}
        expect: {rudder.upper_stock: pass, rudder.upper_stock.required: 233.76}
      - {given: {profile: fish_tail, upper_stock_diameter_mm: 233.7}, expect: {rudder.upper_stock: refer}}
      - {given: {profile: fish_tail, upper_stock_diameter_mm: 212}, expect: {rudder.upper_stock: refer}}
      - {given: {profile: fish_tail, upper_stock_diameter_mm: 211}, expect: {rudder.upper_stock: fail}}
      - {given: {profile: nozzle, upper_stock_diameter_mm: 400}, expect: {rudder.upper_stock: refer, rudder_force_n: 655420}}
      - {given: {rudder_type: A, horn_area_m2: 1.5, upper_stock_diameter_mm: 400}, expect: {rudder.upper_stock: not_assessed}}
      - {given: {ice_class: other}, expect: {rudder.special_service: refer}}
      - {expect: {rudder.special_service: none}}

examples:
  - title: K5, speeds and ice
    subject: rudders
    given: {speed_kn: 14, rule_length_m: 120, rudder_type: C, profile: naca, position: in_jet, area_m2: 12, area_ahead_m2: 3,
      mean_height_m: 4, mean_breadth_m: 3, stock_yield_mpa: 280, stock_tensile_mpa: 480}
    cases:
      - given: {speed_kn: 18, waterline_length_m: 36, upper_stock_diameter_mm: 237.3}
        expect: {rudder.upper_stock: pass, rudder.upper_stock.required: 237.28}
      - {given: {speed_kn: 18, waterline_length_m: 36, upper_stock_diameter_mm: 237.2}, expect: {rudder.upper_stock: refer}}
      - {given: {speed_kn: 18, waterline_length_m: 36, upper_stock_diameter_mm: 230}, expect: {rudder.upper_stock: fail}}
      - {given: {speed_kn: 18, waterline_length_m: 37}, expect: {rudder.upper_stock.required: 230.37}}
      - given: {speed_kn: 36, upper_stock_diameter_mm: 365.7}
        expect: {rudder.upper_stock: pass, rudder.upper_stock.required: 365.68}
      - {given: {speed_kn: 36, upper_stock_diameter_mm: 365.6}, expect: {rudder.upper_stock: refer}}
      - {given: {speed_kn: 36, upper_stock_diameter_mm: 343}, expect: {rudder.upper_stock: fail}}
      - {given: {speed_kn: 43, upper_stock_diameter_mm: 900}, expect: {rudder.upper_stock: refer}}
      - {given: {profile: fish_tail, upper_stock_diameter_mm: 900}, expect: {rudder.upper_stock: refer}}
      - {given: {momentary_speed_kn: 16}, expect: {rudder.upper_stock.required: 212.97}}
      - {given: {momentary_speed_kn: 16, upper_stock_diameter_mm: 195}, expect: {rudder.upper_stock: refer}}
      - {given: {ice_class: L1A}, expect: {rudder.upper_stock.required: 247.13}}
      - {given: {ice_class: L1}, expect: {rudder.upper_stock.required: 230.37}}
      - {given: {ice_class: L2}, expect: {rudder.upper_stock.required: 212.97}}
      - {given: {ice_class: L3, speed_kn: 9}, expect: {rudder.upper_stock.required: 194.83}}
  - title: With no length, K5 is only bounded
    subject: rudders
    given: {speed_kn: 14, rule_length_m: null, rudder_type: C, profile: naca, position: in_jet, area_m2: 12, area_ahead_m2: 3,
      mean_height_m: 4, mean_breadth_m: 3, stock_yield_mpa: 280, stock_tensile_mpa: 480}
    cases:
      - {given: {upper_stock_diameter_mm: 205}, expect: {rudder.upper_stock: pass, rudder.upper_stock.required: 194.83}}
      - {given: {upper_stock_diameter_mm: 195}, expect: {rudder.upper_stock: refer}}
      - {given: {upper_stock_diameter_mm: 194}, expect: {rudder.upper_stock: fail}}
  - title: An azimuth unit is left to the society
    subject: azimuth_units
    cases:
      - {expect: {azimuth.design: refer}}

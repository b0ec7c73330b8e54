examples:
  - title: Navigation and service
    subject: rudders
    given: {speed_kn: 14, rule_length_m: 120, rudder_type: C, profile: naca, position: in_jet, area_m2: 12, area_ahead_m2: 3,
      mean_height_m: 4, mean_breadth_m: 3, stock_yield_mpa: 280, stock_tensile_mpa: 480}
    cases:
      - {given: {navigation: summer_zone}, expect: {rudder.upper_stock.required: 191.53}}
      - {given: {navigation: tropical}, expect: {rudder.upper_stock.required: 184.56}}
      - {given: {navigation: coastal}, expect: {rudder.upper_stock.required: 184.56}}
      - {given: {navigation: sheltered}, expect: {rudder.upper_stock.required: 177.01}}
      - {given: {profile: fish_tail}, expect: {rudder.upper_stock.required: 211.14}}
      - {given: {ship_type: tug}, expect: {rudder.upper_stock.required: 194.83, rudder.special_service: refer}}

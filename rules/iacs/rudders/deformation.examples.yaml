examples:
  - title: Slope of a tapered stock, from the curvature integrated numerically
    subject: rudder_bearings
    given: {rudder_type: C, stock_moment_nm: 600000, neck_bearing_height_m: 5, upper_bearing_height_m: 8.2,
      lower_stock_diameter_mm: 420, upper_stock_diameter_mm: 290, bearing_place: neck, bearing_length_mm: 450}
    cases:
      - given: {bearing_clearance_mm: 1.33}
        expect: {rudder_bearing.stock_slope: pass, rudder_bearing.stock_slope.actual: 1.3256}
      - {given: {bearing_clearance_mm: 1.32}, expect: {rudder_bearing.stock_slope: refer}}
      - {given: {bearing_place: upper, bearing_length_mm: 300}, expect: {rudder_bearing.stock_slope.actual: 0.6399}}
      - {given: {upper_span_inertia_cm4: 90000}, expect: {rudder_bearing.stock_slope.actual: 1.5534}}
      - {given: {upper_stock_diameter_mm: null, bearing_clearance_mm: 9}, expect: {rudder_bearing.stock_slope: not_assessed}}
      - {given: {rudder_type: B, bearing_place: lower_pintle}, expect: {rudder_bearing.stock_slope: none}}
  - title: A 350 MPa stock of 300 mm would be 331.4 mm in ordinary steel
    subject: rudders
    given: {required_lower_stock_mm: 300, stock_yield_mpa: 350, stock_tensile_mpa: 600}
    cases:
      - {given: {lower_stock_diameter_mm: 331}, expect: {rudder.stock_deformation: not_assessed}}
      - {given: {lower_stock_diameter_mm: 332}, expect: {rudder.stock_deformation: none}}
      - {given: {lower_stock_diameter_mm: 290, stock_yield_mpa: 235}, expect: {rudder.stock_deformation: none}}

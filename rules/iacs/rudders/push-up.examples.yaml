examples:
  - title: Stock cones
    subject: rudder_cones
    given: {required_upper_stock_mm: 200, upper_stock_diameter_mm: 260, stock_yield_mpa: 280, stock_tensile_mpa: 480,
      stock_moment_nm: 150000, cone_of: stock, cone_fitting: keyed, cone_top_diameter_mm: 300, cone_bottom_diameter_mm: 250,
      cone_length_mm: 500, contact_length_mm: 480, gudgeon_diameter_mm: 480, gudgeon_yield_mpa: 250, gudgeon_tensile_mpa: 450,
      key_seat_diameter_mm: 275, key_yield_mpa: 340, key_tensile_mpa: 600}
    cases:
      - given: {cone_fitting: hydraulic, cone_length_mm: 750, contact_length_mm: 700, push_up_length_mm: 1.864}
        expect: {rudder_cone.pressure: pass, rudder_cone.pressure.actual: 29.251, rudder_cone.pressure.required: 86.606,
          push_up_force_n: 943440, rudder_cone.min_push_up: pass, rudder_cone.min_push_up.required: 1.8638}
      - given: {cone_fitting: hydraulic, cone_length_mm: 750, contact_length_mm: 700, push_up_length_mm: 1.863}
        expect: {rudder_cone.min_push_up: fail}
      - given: {cone_fitting: hydraulic, cone_length_mm: 750, contact_length_mm: 700, push_up_length_mm: 5.283}
        expect: {rudder_cone.max_push_up: pass, rudder_cone.max_push_up.required: 5.2832}
      - given: {cone_fitting: hydraulic, cone_length_mm: 750, contact_length_mm: 700, push_up_length_mm: 5.284}
        expect: {rudder_cone.max_push_up: fail}
      - {expect: {rudder_cone.min_push_up.required: 0.92769}}
      - given: {cone_fitting: hydraulic, cone_length_mm: 750, contact_length_mm: 700, cone_moment_nm: 900000}
        expect: {rudder_cone.pressure.actual: 40.074, rudder_cone.pressure.required: 67.126}
      - {given: {gudgeon_diameter_mm: 305}, expect: {rudder_cone.pressure: fail}}
      - {given: {gudgeon_diameter_mm: 375}, expect: {rudder_cone.gudgeon: pass, rudder_cone.gudgeon.required: 375}}
      - {given: {gudgeon_diameter_mm: 374.9}, expect: {rudder_cone.gudgeon: fail}}
      - {given: {key_takes_all_torque: true, push_up_length_mm: 3}, expect: {rudder_cone.min_push_up: refer}}

examples:
  - title: Taper and nut
    subject: rudder_cones
    given: {required_upper_stock_mm: 200, upper_stock_diameter_mm: 260, stock_yield_mpa: 280, stock_tensile_mpa: 480,
      stock_moment_nm: 150000, cone_of: stock, cone_fitting: keyed, cone_top_diameter_mm: 300, cone_bottom_diameter_mm: 250,
      cone_length_mm: 500, contact_length_mm: 480, gudgeon_diameter_mm: 480, gudgeon_yield_mpa: 250, gudgeon_tensile_mpa: 450,
      key_seat_diameter_mm: 275, key_yield_mpa: 340, key_tensile_mpa: 600}
    cases:
      - {given: {cone_fitting: keyed, cone_length_mm: 400}, expect: {rudder_cone.taper: pass}}
      - {given: {cone_fitting: keyed, cone_length_mm: 399}, expect: {rudder_cone.taper: fail}}
      - {given: {cone_fitting: keyed, cone_length_mm: 600}, expect: {rudder_cone.taper: pass}}
      - {given: {cone_fitting: keyed, cone_length_mm: 601}, expect: {rudder_cone.taper: fail}}
      - {given: {cone_fitting: hydraulic, cone_length_mm: 600}, expect: {rudder_cone.taper: pass}}
      - {given: {cone_fitting: hydraulic, cone_length_mm: 599}, expect: {rudder_cone.taper: fail}}
      - {given: {cone_fitting: hydraulic, cone_length_mm: 1000}, expect: {rudder_cone.taper: pass}}
      - {given: {cone_fitting: hydraulic, cone_length_mm: 1001}, expect: {rudder_cone.taper: fail}}
      - given: {nut_thread_mm: 210, nut_length_mm: 126, nut_diameter_mm: 315, key_yield_mpa: 200}
        expect: {rudder_cone.nut_length: pass, rudder_cone.nut_length.required: 126, rudder_cone.nut_diameter: pass,
          rudder_cone.nut_diameter.required: 315, rudder_cone.key_steel: pass, rudder_cone.key_steel.required: 200}
      - given: {nut_thread_mm: 210, nut_length_mm: 125.9, nut_diameter_mm: 314.9, key_yield_mpa: 199.9}
        expect: {rudder_cone.nut_length: fail, rudder_cone.nut_diameter: fail, rudder_cone.key_steel: fail}
      - {given: {nut_thread_mm: 196}, expect: {rudder_cone.nut_diameter.required: 300}}
  - title: Thread and length
    subject: rudder_cones
    editions: [kr-pt4-2024, prs-naval3-2008]
    given: {required_upper_stock_mm: 200, upper_stock_diameter_mm: 260, stock_yield_mpa: 280, stock_tensile_mpa: 480,
      stock_moment_nm: 150000, cone_of: stock, cone_fitting: keyed, cone_top_diameter_mm: 300, cone_bottom_diameter_mm: 250,
      cone_length_mm: 500, contact_length_mm: 480, gudgeon_diameter_mm: 480, gudgeon_yield_mpa: 250, gudgeon_tensile_mpa: 450,
      key_seat_diameter_mm: 275, key_yield_mpa: 340, key_tensile_mpa: 600}
    cases:
      - given: {thread_diameter_mm: 195, contact_length_mm: 450}
        expect: {rudder_cone.thread: pass, rudder_cone.thread.required: 195, rudder_cone.length: pass,
          rudder_cone.length.required: 450}
      - given: {thread_diameter_mm: 194.9, contact_length_mm: 449.9}
        expect: {rudder_cone.thread: fail, rudder_cone.length: fail}
  - title: Key, with the stock at its cap of 1.145 diameters
    subject: rudder_cones
    editions: [kr-pt4-2024, bv-nr467b-2019]
    given: {required_upper_stock_mm: 200, upper_stock_diameter_mm: 260, stock_yield_mpa: 280, stock_tensile_mpa: 480,
      stock_moment_nm: 150000, cone_of: stock, cone_fitting: keyed, cone_top_diameter_mm: 300, cone_bottom_diameter_mm: 250,
      cone_length_mm: 500, contact_length_mm: 480, gudgeon_diameter_mm: 480, gudgeon_yield_mpa: 250, gudgeon_tensile_mpa: 450,
      key_seat_diameter_mm: 275, key_yield_mpa: 340, key_tensile_mpa: 600}
    cases:
      - given: {key_shear_area_cm2: 68.49}
        expect: {rudder_cone.key_contact.required: 26.534, rudder_cone.key_shear: pass, rudder_cone.key_shear.required: 68.482}
      - {given: {key_shear_area_cm2: 68.48}, expect: {rudder_cone.key_shear: fail}}

examples:
  - title: Flanges
    subject: rudder_flanges
    given: {load_doubt: 1, required_lower_stock_mm: 300, required_upper_stock_mm: 200, lower_stock_diameter_mm: 300,
      stock_yield_mpa: 280, stock_tensile_mpa: 480, flange_plane: horizontal, flange_welded: false, bolt_count: 10,
      bolt_radius_mm: 320, bolt_yield_mpa: 420, bolt_tensile_mpa: 700, flange_yield_mpa: 220, flange_tensile_mpa: 430}
    cases:
      - given: {flange_fillet_radius_mm: 36, least_bolt_radius_mm: 140, least_bolt_offset_mm: 180}
        expect: {rudder_flange.fillet: pass, rudder_flange.fillet.required: 36, rudder_flange.bolt_radius: pass,
          rudder_flange.bolt_radius.required: 140, rudder_flange.bolt_offset: pass, rudder_flange.bolt_offset.required: 180}
      - given: {flange_fillet_radius_mm: 35.99, least_bolt_radius_mm: 139.9, least_bolt_offset_mm: 179.9}
        expect: {rudder_flange.fillet: fail, rudder_flange.bolt_radius: fail, rudder_flange.bolt_offset: fail}
  - title: Keys, with no cap on the stock
    subject: rudder_cones
    given: {required_upper_stock_mm: 200, upper_stock_diameter_mm: 260, stock_yield_mpa: 280, stock_tensile_mpa: 480,
      stock_moment_nm: 150000, cone_of: stock, cone_fitting: keyed, cone_top_diameter_mm: 300, cone_bottom_diameter_mm: 250,
      cone_length_mm: 500, contact_length_mm: 480, gudgeon_diameter_mm: 480, gudgeon_yield_mpa: 250, gudgeon_tensile_mpa: 450,
      key_seat_diameter_mm: 275, key_yield_mpa: 340, key_tensile_mpa: 600}
    cases:
      - given: {key_width_mm: 70, key_shear_area_cm2: 91.38, key_contact_area_cm2: 38.84, key_height_mm: 35}
        expect: {rudder_cone.key_shear: pass, rudder_cone.key_shear.required: 91.376, rudder_cone.key_contact: pass,
          rudder_cone.key_contact.required: 38.835, rudder_cone.key_height: pass, rudder_cone.key_height.required: 35}
      - given: {key_width_mm: 70, key_shear_area_cm2: 91.37, key_contact_area_cm2: 38.83, key_height_mm: 34.99}
        expect: {rudder_cone.key_shear: fail, rudder_cone.key_contact: fail, rudder_cone.key_height: fail}
      - {given: {key_tensile_mpa: 450}, expect: {rudder_cone.key_shear.required: 98.628}}
      - {given: {cone_fitting: hydraulic, cone_length_mm: 750, contact_length_mm: 700}, expect: {rudder_cone.min_push_up: refer}}

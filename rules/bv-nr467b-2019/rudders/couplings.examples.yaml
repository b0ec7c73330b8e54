examples:
  - title: Flanges
    subject: rudder_flanges
    given: {load_doubt: 1, required_lower_stock_mm: 300, required_upper_stock_mm: 200, lower_stock_diameter_mm: 300,
      stock_yield_mpa: 280, stock_tensile_mpa: 480, flange_plane: horizontal, flange_welded: false, bolt_count: 10,
      bolt_radius_mm: 320, bolt_yield_mpa: 420, bolt_tensile_mpa: 700, flange_yield_mpa: 220, flange_tensile_mpa: 430}
    cases:
      - given: {bolt_edge_mm: 58.71, flange_fillet_radius_mm: 45}
        expect: {rudder_flange.edge: pass, rudder_flange.edge.required: 58.701, rudder_flange.fillet: pass,
          rudder_flange.fillet.required: 45}
      - given: {bolt_edge_mm: 58.7, flange_fillet_radius_mm: 44.99}
        expect: {rudder_flange.edge: fail, rudder_flange.fillet: fail}
      - given: {flange_welded: true, flange_thickness_mm: 77.31, lower_stock_diameter_mm: 350}
        expect: {rudder_flange.thickness: pass, rudder_flange.thickness.required: 77.304, rudder_flange.welded_stock: pass,
          rudder_flange.welded_stock.required: 350}
      - given: {flange_welded: true, flange_thickness_mm: 77.3, lower_stock_diameter_mm: 350.1}
        expect: {rudder_flange.thickness: fail, rudder_flange.welded_stock: fail}
  - title: Stock cones
    subject: rudder_cones
    given: {required_upper_stock_mm: 200, upper_stock_diameter_mm: 260, stock_yield_mpa: 280, stock_tensile_mpa: 480,
      stock_moment_nm: 150000, cone_of: stock, cone_fitting: keyed, cone_top_diameter_mm: 300, cone_bottom_diameter_mm: 250,
      cone_length_mm: 500, contact_length_mm: 480, gudgeon_diameter_mm: 480, gudgeon_yield_mpa: 250, gudgeon_tensile_mpa: 450,
      key_seat_diameter_mm: 275, key_yield_mpa: 340, key_tensile_mpa: 600}
    cases:
      - given: {key_contact_area_cm2: 26.54, thread_core_diameter_mm: 195}
        expect: {rudder_cone.key_contact: pass, rudder_cone.key_contact.required: 26.534, rudder_cone.thread: pass,
          rudder_cone.thread.required: 195}
      - given: {key_contact_area_cm2: 26.53, thread_core_diameter_mm: 194.9}
        expect: {rudder_cone.key_contact: fail, rudder_cone.thread: fail}
      - {given: {contact_length_mm: 439.7}, expect: {rudder_cone.length: pass, rudder_cone.length.required: 439.68}}
      - {given: {contact_length_mm: 439.6}, expect: {rudder_cone.length: refer}}
      - {given: {contact_length_mm: 359}, expect: {rudder_cone.length: fail}}
      - {given: {key_takes_all_torque: true, key_shear_area_cm2: 900}, expect: {rudder_cone.key_shear: refer}}
      - {given: {upper_stock_diameter_mm: 210}, expect: {rudder_cone.key_shear.required: 52.811}}
      - given: {cone_fitting: hydraulic, cone_length_mm: 750, contact_length_mm: 700, thread_core_diameter_mm: 200,
          washer_thickness_mm: 18, washer_diameter_mm: 325}
        expect: {rudder_cone.washer_thickness: pass, rudder_cone.washer_thickness.required: 18,
          rudder_cone.washer_diameter: pass, rudder_cone.washer_diameter.required: 325}
      - given: {cone_fitting: hydraulic, cone_length_mm: 750, contact_length_mm: 700, thread_core_diameter_mm: 200,
          washer_thickness_mm: 17.99, washer_diameter_mm: 324.9}
        expect: {rudder_cone.washer_thickness: fail, rudder_cone.washer_diameter: fail}
      - given: {cone_fitting: hydraulic, cone_length_mm: 750, contact_length_mm: 700, thread_core_diameter_mm: 220}
        expect: {rudder_cone.washer_diameter.required: 352}
  - title: Pintle cones
    subject: rudder_cones
    given: {required_upper_stock_mm: 200, upper_stock_diameter_mm: 260, stock_yield_mpa: 280, stock_tensile_mpa: 480,
      stock_moment_nm: 150000, cone_of: pintle, cone_fitting: keyed, cone_top_diameter_mm: 300, cone_bottom_diameter_mm: 250,
      cone_length_mm: 500, contact_length_mm: 480, gudgeon_diameter_mm: 480, gudgeon_yield_mpa: 250, gudgeon_tensile_mpa: 450,
      key_seat_diameter_mm: 275, key_yield_mpa: 340, key_tensile_mpa: 600, cone_bearing: low, speed_kn: 14, pintle_lever_m: 0.25}
    rows: {rudder_bearings: [{rudder_bearing: low, reaction_n: 900000, pintle_yield_mpa: 350, pintle_tensile_mpa: 600}]}
    cases:
      - {given: {gudgeon_diameter_mm: 444}, expect: {rudder_cone.gudgeon: pass, rudder_cone.gudgeon.required: 443.91}}
      - {given: {gudgeon_diameter_mm: 443.9}, expect: {rudder_cone.gudgeon: fail}}
      - given: {cone_fitting: hydraulic, cone_length_mm: 750, contact_length_mm: 700}
        expect: {rudder_cone.pressure.actual: 2.0401, rudder_cone.min_push_up.required: 0.24163}

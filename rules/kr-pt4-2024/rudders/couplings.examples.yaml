examples:
  - title: Pintle cones
    subject: rudder_cones
    given: {required_upper_stock_mm: 200, upper_stock_diameter_mm: 260, stock_yield_mpa: 280, stock_tensile_mpa: 480,
      stock_moment_nm: 150000, cone_of: pintle, cone_fitting: keyed, cone_top_diameter_mm: 300, cone_bottom_diameter_mm: 250,
      cone_length_mm: 500, contact_length_mm: 480, gudgeon_diameter_mm: 480, gudgeon_yield_mpa: 250, gudgeon_tensile_mpa: 450,
      key_seat_diameter_mm: 275, key_yield_mpa: 340, key_tensile_mpa: 600, cone_bearing: low, speed_kn: 14, pintle_lever_m: 0.25}
    rows: {rudder_bearings: [{rudder_bearing: low, reaction_n: 900000, pintle_yield_mpa: 350, pintle_tensile_mpa: 600}]}
    cases:
      - {expect: {rudder_cone.pressure.actual: 2.9752, rudder_cone.min_push_up.required: 0.19825}}
      - given: {cone_fitting: hydraulic, cone_length_mm: 750, contact_length_mm: 700}
        expect: {rudder_cone.pressure.actual: 10.019, rudder_cone.max_push_up.required: 5.167}
  - title: Keys
    subject: rudder_cones
    given: {required_upper_stock_mm: 200, upper_stock_diameter_mm: 260, stock_yield_mpa: 280, stock_tensile_mpa: 480,
      stock_moment_nm: 150000, cone_of: stock, cone_fitting: keyed, cone_top_diameter_mm: 300, cone_bottom_diameter_mm: 250,
      cone_length_mm: 500, contact_length_mm: 480, gudgeon_diameter_mm: 480, gudgeon_yield_mpa: 250, gudgeon_tensile_mpa: 450,
      key_seat_diameter_mm: 275, key_yield_mpa: 340, key_tensile_mpa: 600}
    cases:
      - {given: {key_contact_area_cm2: 26.54}, expect: {rudder_cone.key_contact: pass, rudder_cone.key_contact.required: 26.534}}
      - {given: {key_contact_area_cm2: 26.53}, expect: {rudder_cone.key_contact: refer}}
      - {given: {cone_top_diameter_mm: 210}, expect: {rudder_cone.key_shear.required: 52.811}}
      - given: {key_takes_all_torque: true, rudder_torque_nm: 120000, key_shear_area_cm2: 99.24}
        expect: {rudder_cone.key_shear: pass, rudder_cone.key_shear.required: 99.234}
      - given: {key_takes_all_torque: true, rudder_torque_nm: 120000, key_shear_area_cm2: 99.23}
        expect: {rudder_cone.key_shear: fail}
      - given: {key_takes_all_torque: true, rudder_torque_nm: 120000, key_contact_area_cm2: 41.66}
        expect: {rudder_cone.key_contact: pass, rudder_cone.key_contact.required: 41.658}
      - given: {key_takes_all_torque: true, rudder_torque_nm: 120000, key_contact_area_cm2: 41.65}
        expect: {rudder_cone.key_contact: refer}
      - given: {key_takes_all_torque: true, rudder_torque_nm: 120000, key_contact_area_cm2: 33}
        expect: {rudder_cone.key_contact: fail}
      - {given: {cone_top_diameter_mm: 200}, expect: {rudder_cone.keyed_size: pass, rudder_cone.keyed_size.required: 200}}
      - {given: {cone_top_diameter_mm: 200.1}, expect: {rudder_cone.keyed_size: fail}}
  - title: Tiller taper
    subject: rudder_tillers
    given: {tiller_fit: dry_cone, boss_bore_mm: 200, boss_small_bore_mm: 180}
    cases:
      - {given: {boss_length_mm: 250}, expect: {rudder_tiller.taper: pass, rudder_tiller.taper.required: 0.08}}
      - {given: {boss_length_mm: 249.9}, expect: {rudder_tiller.taper: fail}}
  - title: Bolt moment follows the stock fitted
    subject: rudder_flanges
    given: {load_doubt: 1, required_lower_stock_mm: 300, required_upper_stock_mm: 200, lower_stock_diameter_mm: 300,
      stock_yield_mpa: 280, stock_tensile_mpa: 480, flange_plane: horizontal, flange_welded: false, bolt_count: 10,
      bolt_radius_mm: 320, bolt_yield_mpa: 420, bolt_tensile_mpa: 700, flange_yield_mpa: 220, flange_tensile_mpa: 430}
    cases:
      - {given: {flange_plane: vertical, lower_stock_diameter_mm: 320}, expect: {rudder_flange.bolt_moment.required: 14090}}

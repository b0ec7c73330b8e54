examples:
  - title: Bearings
    subject: nozzle_bearings
    given: {speed_kn: 12, nozzle_kind: steering, nozzle_bore_m: 2.5, nozzle_length_m: 1.5, nozzle_power_kw: 1800,
      nozzle_propeller_diameter_m: 2.45, nozzle_support: sole_piece, fin_length_m: 0.8, fin_height_m: 2.4,
      nozzle_stock_yield_mpa: 280, nozzle_stock_tensile_mpa: 480, nozzle_pintle_yield_mpa: 350, nozzle_pintle_tensile_mpa: 600,
      propeller_thrust_kn: 150, wake_fraction: 0.2, axis_from_inlet_m: 0.7, fin_from_axis_m: 0.9, nozzle_h1_m: 3,
      nozzle_h2_m: 3.9, nozzle_h3_m: 2, nozzle_bearing_place: pintle, nozzle_bush_material: lignum_vitae,
      nozzle_bearing_diameter_mm: 200}
    cases:
      - {given: {nozzle_bearing_length_mm: 408.9}, expect: {nozzle_bearing.pressure: pass, nozzle_bearing.pressure.required: 2.5}}
      - {given: {nozzle_bearing_length_mm: 408.8}, expect: {nozzle_bearing.pressure: refer}}
      - {given: {nozzle_bearing_length_mm: 345}, expect: {nozzle_bearing.pressure: fail}}
      - given: {nozzle_pintle_mm: 180, nozzle_bearing_length_mm: 200, nozzle_gudgeon_wall_mm: 90}
        expect: {nozzle_bearing.min_length: pass, nozzle_bearing.min_length.required: 200, nozzle_bearing.gudgeon: pass,
          nozzle_bearing.gudgeon.required: 90}
      - given: {nozzle_pintle_mm: 180, nozzle_bearing_length_mm: 199.9, nozzle_gudgeon_wall_mm: 89.99}
        expect: {nozzle_bearing.min_length: fail, nozzle_bearing.gudgeon: fail}
      - given: {nozzle_bearing_length_mm: 260}
        expect: {nozzle_bearing.max_length: pass, nozzle_bearing.max_length.required: 260}
      - {given: {nozzle_bearing_length_mm: 260.1}, expect: {nozzle_bearing.max_length: fail}}
      - {given: {nozzle_bearing_place: upper, nozzle_bearing_length_mm: 200}, expect: {nozzle_bearing.pressure: refer}}
      - {given: {nozzle_bearing_place: lower, nozzle_support: sole_piece}, expect: {nozzle_reaction_n: 159430}}
      - {given: {nozzle_bearing_place: lower, nozzle_support: hanging}, expect: {nozzle_reaction_n: 1073300}}
      - {given: {nozzle_bearing_place: upper, nozzle_support: hanging}, expect: {nozzle_reaction_n: 709480}}
  - title: Couplings
    subject: nozzle_couplings
    given: {speed_kn: 12, nozzle_kind: steering, nozzle_bore_m: 2.5, nozzle_length_m: 1.5, nozzle_power_kw: 1800,
      nozzle_propeller_diameter_m: 2.45, nozzle_support: sole_piece, fin_length_m: 0.8, fin_height_m: 2.4,
      nozzle_stock_yield_mpa: 280, nozzle_stock_tensile_mpa: 480, nozzle_pintle_yield_mpa: 350, nozzle_pintle_tensile_mpa: 600,
      propeller_thrust_kn: 150, wake_fraction: 0.2, axis_from_inlet_m: 0.7, fin_from_axis_m: 0.9, nozzle_h1_m: 3,
      nozzle_h2_m: 3.9, nozzle_h3_m: 2, joint_kind: flange, joint_bolt_count: 6, joint_bolt_radius_mm: 230,
      joint_bolt_yield_mpa: 420, joint_bolt_tensile_mpa: 700, joint_yield_mpa: 220, joint_tensile_mpa: 430}
    cases:
      - given: {joint_bolt_diameter_mm: 44.29, joint_least_radius_mm: 88, joint_least_offset_mm: 115.4}
        expect: {nozzle_coupling.bolt_count: pass, nozzle_coupling.bolt_diameter: pass,
          nozzle_coupling.bolt_diameter.required: 44.288, nozzle_coupling.bolt_radius: pass,
          nozzle_coupling.bolt_radius.required: 87.998, nozzle_coupling.bolt_offset: pass,
          nozzle_coupling.bolt_offset.required: 115.37}
      - given: {joint_bolt_diameter_mm: 44.28, joint_least_radius_mm: 87.99, joint_least_offset_mm: 115.3}
        expect: {nozzle_coupling.bolt_diameter: fail, nozzle_coupling.bolt_radius: fail, nozzle_coupling.bolt_offset: fail}
      - {given: {nozzle_support: hanging}, expect: {nozzle_coupling.bolt_diameter.required: 165.07}}
      - given: {joint_bolt_diameter_mm: 60, nozzle_lower_stock_mm: 250, joint_on_casing: true, joint_flange_mm: 60,
          joint_bolt_edge_mm: 69, joint_fillet_radius_mm: 30, joint_casing_stress_mpa: 88}
        expect: {nozzle_coupling.flange: pass, nozzle_coupling.flange.required: 60, nozzle_coupling.edge: pass,
          nozzle_coupling.edge.required: 69, nozzle_coupling.fillet: pass, nozzle_coupling.fillet.required: 30,
          nozzle_coupling.casing: pass, nozzle_coupling.casing.required: 88}
      - given: {joint_bolt_diameter_mm: 60, nozzle_lower_stock_mm: 250, joint_on_casing: true, joint_flange_mm: 59.99,
          joint_bolt_edge_mm: 68.99, joint_fillet_radius_mm: 29.99, joint_casing_stress_mpa: 88.01}
        expect: {nozzle_coupling.flange: fail, nozzle_coupling.edge: fail, nozzle_coupling.fillet: fail,
          nozzle_coupling.casing: fail}
      - given: {joint_kind: keyed_cone, joint_has_key: false, joint_diameter_mm: 230, joint_small_diameter_mm: 200,
          joint_length_mm: 288.5, joint_boss_diameter_mm: 400, joint_key_yield_mpa: 340, joint_key_tensile_mpa: 600,
          joint_key_area_cm2: 34, joint_thread_mm: 180}
        expect: {nozzle_coupling.cone_length: pass, nozzle_coupling.cone_length.required: 288.43, nozzle_coupling.key: pass,
          nozzle_coupling.key.required: 33.99, nozzle_coupling.thread: pass, nozzle_coupling.thread.required: 180}
      - given: {joint_kind: keyed_cone, joint_has_key: false, joint_diameter_mm: 230, joint_small_diameter_mm: 200,
          joint_length_mm: 288.4, joint_boss_diameter_mm: 400, joint_key_yield_mpa: 340, joint_key_tensile_mpa: 600,
          joint_key_area_cm2: 33.99, joint_thread_mm: 179.9}
        expect: {nozzle_coupling.cone_length: fail, nozzle_coupling.key: fail, nozzle_coupling.thread: fail}
      - given: {joint_kind: keyed_cone, joint_has_key: false, joint_diameter_mm: 230, joint_small_diameter_mm: 200,
          joint_length_mm: 180, joint_boss_diameter_mm: 400, joint_key_yield_mpa: 340, joint_key_tensile_mpa: 600,
          joint_thread_mm: 190, joint_nut_diameter_mm: 285, joint_nut_length_mm: 152}
        expect: {nozzle_coupling.taper: pass, nozzle_coupling.taper.required: 0.16667, nozzle_coupling.nut_diameter: pass,
          nozzle_coupling.nut_diameter.required: 285, nozzle_coupling.nut_length: pass, nozzle_coupling.nut_length.required: 152}
      - given: {joint_kind: keyed_cone, joint_has_key: false, joint_diameter_mm: 230, joint_small_diameter_mm: 200,
          joint_length_mm: 179.9, joint_boss_diameter_mm: 400, joint_key_yield_mpa: 340, joint_key_tensile_mpa: 600,
          joint_thread_mm: 190, joint_nut_diameter_mm: 284.9, joint_nut_length_mm: 151.9}
        expect: {nozzle_coupling.taper: fail, nozzle_coupling.nut_diameter: fail, nozzle_coupling.nut_length: fail}
      - given: {joint_kind: pintle_cone, joint_has_key: false, joint_diameter_mm: 230, joint_small_diameter_mm: 200,
          joint_length_mm: 450, joint_boss_diameter_mm: 400, joint_key_yield_mpa: 340, joint_key_tensile_mpa: 600,
          joint_thread_mm: 190}
        expect: {nozzle_coupling.cone_length.required: 157.79, nozzle_coupling.thread.required: 160,
          nozzle_coupling.nut_length.required: 114}
      - given: {joint_kind: clamp, joint_has_key: false, joint_diameter_mm: 230, joint_small_diameter_mm: 200,
          joint_length_mm: 450, joint_boss_diameter_mm: 400, joint_key_yield_mpa: 340, joint_key_tensile_mpa: 600}
        expect: {nozzle_coupling.bolt_count: fail, nozzle_coupling.bolt_diameter.required: 70.28,
          nozzle_coupling.flange.required: 69, nozzle_coupling.key.required: 31.774}

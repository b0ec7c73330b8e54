examples:
  - title: Stock and pintle
    subject: nozzles
    given: {speed_kn: 12, nozzle_kind: steering, nozzle_bore_m: 2.5, nozzle_length_m: 1.5, nozzle_power_kw: 1800,
      nozzle_propeller_diameter_m: 2.45, nozzle_support: sole_piece, fin_length_m: 0.8, fin_height_m: 2.4,
      nozzle_stock_yield_mpa: 280, nozzle_stock_tensile_mpa: 480, nozzle_pintle_yield_mpa: 350, nozzle_pintle_tensile_mpa: 600,
      nozzle_lever_a_m: 0.9, nozzle_lever_b_m: 0.7}
    cases:
      - given: {nozzle_lower_stock_mm: 211.5, nozzle_upper_stock_mm: 158.6, nozzle_pintle_mm: 119.5}
        expect: {nozzle.lower_stock: pass, nozzle.lower_stock.required: 211.41, nozzle.upper_stock: pass,
          nozzle.upper_stock.required: 158.56, nozzle.pintle: pass, nozzle.pintle.required: 119.49}
      - given: {nozzle_lower_stock_mm: 211.4, nozzle_upper_stock_mm: 158.5, nozzle_pintle_mm: 119.4}
        expect: {nozzle.lower_stock: fail, nozzle.upper_stock: fail, nozzle.pintle: fail}
      - {given: {astern_speed_kn: 9}, expect: {nozzle.lower_stock.required: 263.87}}
      - {given: {nozzle_power_kw: 6760, nozzle_lower_stock_mm: 900}, expect: {nozzle.lower_stock: refer}}
  - title: Plating
    subject: nozzle_plates
    given: {speed_kn: 12, nozzle_kind: steering, nozzle_bore_m: 2.5, nozzle_length_m: 1.5, nozzle_power_kw: 1800,
      nozzle_propeller_diameter_m: 2.45, nozzle_plate_yield_mpa: 315, nozzle_plate_role: propeller_strake}
    cases:
      - given: {nozzle_plate_mm: 13.56, strake_width_m: 0.375}
        expect: {nozzle_plate.thickness: pass, nozzle_plate.thickness.required: 13.558, nozzle_plate.strake_width: pass,
          nozzle_plate.strake_width.required: 0.375}
      - given: {nozzle_plate_mm: 13.55, strake_width_m: 0.3749}
        expect: {nozzle_plate.thickness: fail, nozzle_plate.strake_width: fail}
      - {given: {nozzle_plate_role: outer}, expect: {nozzle_plate.thickness.required: 7}}
      - given: {nozzle_plate_role: outer, nozzle_power_kw: 5000, nozzle_plate_yield_mpa: 235}
        expect: {nozzle_plate.thickness.required: 12.153}
      - given: {nozzle_plate_role: inner, nozzle_power_kw: 5000, nozzle_plate_yield_mpa: 235}
        expect: {nozzle_plate.thickness.required: 14.153}
      - given: {nozzle_plate_role: support_ring, nozzle_power_kw: 5000, nozzle_plate_yield_mpa: 235}
        expect: {nozzle_plate.thickness.required: 21.153}
  - title: Pintle bearing
    subject: nozzle_bearings
    given: {speed_kn: 12, nozzle_kind: steering, nozzle_bore_m: 2.5, nozzle_length_m: 1.5, nozzle_power_kw: 1800,
      nozzle_propeller_diameter_m: 2.45, nozzle_support: sole_piece, fin_length_m: 0.8, fin_height_m: 2.4,
      nozzle_stock_yield_mpa: 280, nozzle_stock_tensile_mpa: 480, nozzle_pintle_yield_mpa: 350, nozzle_pintle_tensile_mpa: 600,
      nozzle_lever_a_m: 0.9, nozzle_lever_b_m: 0.7, nozzle_bearing_place: pintle, nozzle_bush_material: lignum_vitae,
      nozzle_bearing_diameter_mm: 200}
    cases:
      - {given: {nozzle_bearing_length_mm: 181}, expect: {nozzle_bearing.pressure: pass, nozzle_bearing.pressure.required: 2.5}}
      - {given: {nozzle_bearing_length_mm: 180.9}, expect: {nozzle_bearing.pressure: fail}}
      - given: {nozzle_bearing_length_mm: 240}
        expect: {nozzle_bearing.pressure: none, nozzle_bearing.max_length: pass, nozzle_bearing.max_length.required: 240}
      - {given: {nozzle_bearing_length_mm: 240.1}, expect: {nozzle_bearing.max_length: fail}}
  - title: Couplings
    subject: nozzle_couplings
    given: {speed_kn: 12, nozzle_kind: steering, nozzle_bore_m: 2.5, nozzle_length_m: 1.5, nozzle_power_kw: 1800,
      nozzle_propeller_diameter_m: 2.45, nozzle_support: sole_piece, fin_length_m: 0.8, fin_height_m: 2.4,
      nozzle_stock_yield_mpa: 280, nozzle_stock_tensile_mpa: 480, nozzle_pintle_yield_mpa: 350, nozzle_pintle_tensile_mpa: 600,
      nozzle_lever_a_m: 0.9, nozzle_lever_b_m: 0.7, joint_kind: flange, joint_bolt_count: 6, joint_bolt_radius_mm: 230,
      joint_bolt_yield_mpa: 420, joint_bolt_tensile_mpa: 700, joint_yield_mpa: 220, joint_tensile_mpa: 430}
    cases:
      - given: {joint_bolt_diameter_mm: 44.07, joint_bolt_edge_mm: 52.88, joint_flange_mm: 56.63}
        expect: {nozzle_coupling.bolt_count: pass, nozzle_coupling.bolt_diameter: pass,
          nozzle_coupling.bolt_diameter.required: 44.066, nozzle_coupling.edge: pass, nozzle_coupling.edge.required: 52.879,
          nozzle_coupling.flange: pass, nozzle_coupling.flange.required: 56.623}
      - given: {joint_bolt_diameter_mm: 44.06, joint_bolt_edge_mm: 52.87, joint_flange_mm: 56.62}
        expect: {nozzle_coupling.bolt_diameter: fail, nozzle_coupling.edge: fail, nozzle_coupling.flange: fail}
      - {given: {joint_bolt_count: 5}, expect: {nozzle_coupling.bolt_count: fail}}
      - {given: {joint_bolt_count: 4, required_nozzle_stock_mm: 75}, expect: {nozzle_coupling.bolt_count: pass}}
      - given: {joint_kind: hydraulic_cone, joint_has_key: false, joint_diameter_mm: 230, joint_small_diameter_mm: 200,
          joint_length_mm: 450, joint_boss_diameter_mm: 400, joint_push_up_mm: 2}
        expect: {nozzle_coupling.min_push_up: refer, nozzle_coupling.min_push_up.required: 291.73, torsion_push_up_mm: 0.75278}
      - given: {joint_kind: hydraulic_cone, joint_has_key: false, joint_diameter_mm: 230, joint_small_diameter_mm: 200,
          joint_length_mm: 450, joint_boss_diameter_mm: 400, joint_push_up_mm: 0.75}
        expect: {nozzle_coupling.min_push_up: fail}
      - given: {joint_kind: hydraulic_cone, joint_has_key: false, joint_diameter_mm: 230, joint_small_diameter_mm: 200,
          joint_length_mm: 450, joint_boss_diameter_mm: 400, joint_push_up_mm: 292}
        expect: {nozzle_coupling.min_push_up: pass}
      - given: {joint_kind: hydraulic_cone, joint_has_key: false, joint_diameter_mm: 230, joint_small_diameter_mm: 200,
          joint_length_mm: 450, joint_boss_diameter_mm: 400, joint_push_up_mm: 2.976}
        expect: {nozzle_coupling.max_push_up: pass, nozzle_coupling.max_push_up.required: 2.9762}
      - given: {joint_kind: hydraulic_cone, joint_has_key: false, joint_diameter_mm: 230, joint_small_diameter_mm: 200,
          joint_length_mm: 450, joint_boss_diameter_mm: 400, joint_push_up_mm: 2.977}
        expect: {nozzle_coupling.max_push_up: fail}
      - given: {joint_kind: hydraulic_cone, joint_has_key: true, joint_diameter_mm: 230, joint_small_diameter_mm: 200,
          joint_length_mm: 450, joint_boss_diameter_mm: 400}
        expect: {nozzle_coupling.max_push_up.required: 2.3148}

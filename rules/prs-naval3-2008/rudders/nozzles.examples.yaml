examples:
  - title: Loads, stock, pintle and fin
    subject: nozzles
    given: {speed_kn: 12, nozzle_kind: steering, nozzle_bore_m: 2.5, nozzle_length_m: 1.5, nozzle_power_kw: 1800,
      nozzle_propeller_diameter_m: 2.45, nozzle_support: sole_piece, fin_length_m: 0.8, fin_height_m: 2.4,
      nozzle_stock_yield_mpa: 280, nozzle_stock_tensile_mpa: 480, nozzle_pintle_yield_mpa: 350, nozzle_pintle_tensile_mpa: 600,
      propeller_thrust_kn: 150, wake_fraction: 0.2, axis_from_inlet_m: 0.7, fin_from_axis_m: 0.9, nozzle_h1_m: 3,
      nozzle_h2_m: 3.9, nozzle_h3_m: 2}
    cases:
      - given: {gear_torque_nm: 60000, tiller_overhang_m: 0.3, tiller_radius_m: 0.5, fin_yield_mpa: 355, fin_tensile_mpa: 450,
          nozzle_upper_stock_mm: 125.8, nozzle_lower_stock_mm: 192.3, nozzle_carrier_stock_mm: 185.9, fin_modulus_cm3: 553.2,
          fin_joint_stress_mpa: 126}
        expect: {ring_force_n: 278530, fin_force_n: 52232, nozzle_torque_nm: 22795, nozzle.upper_stock: pass,
          nozzle.upper_stock.required: 125.71, nozzle.lower_stock: pass, nozzle.lower_stock.required: 192.29,
          nozzle.carrier_stock: pass, nozzle.carrier_stock.required: 185.82, nozzle.fin_modulus: pass,
          nozzle.fin_modulus.required: 553.16, nozzle.fin_joint: pass, nozzle.fin_joint.required: 126}
      - given: {gear_torque_nm: 60000, tiller_overhang_m: 0.3, tiller_radius_m: 0.5, fin_yield_mpa: 355, fin_tensile_mpa: 450,
          nozzle_upper_stock_mm: 125.7, nozzle_lower_stock_mm: 192.2, nozzle_carrier_stock_mm: 185.8, fin_modulus_cm3: 553.1,
          fin_joint_stress_mpa: 126.1}
        expect: {nozzle.upper_stock: fail, nozzle.lower_stock: fail, nozzle.carrier_stock: fail, nozzle.fin_modulus: fail,
          nozzle.fin_joint: fail}
      - {given: {nozzle_pintle_mm: 157.8}, expect: {nozzle.pintle: pass, nozzle.pintle.required: 157.79}}
      - {given: {nozzle_pintle_mm: 157.7}, expect: {nozzle.pintle: refer}}
      - {given: {nozzle_pintle_mm: 145}, expect: {nozzle.pintle: fail}}
      - {given: {nozzle_support: hanging}, expect: {nozzle.lower_stock.required: 524.19}}
      - {given: {propeller_thrust_kn: 400, nozzle_upper_stock_mm: 900}, expect: {nozzle.upper_stock: refer}}
      - {given: {thrust_loading: 4, nozzle_length_ratio: 0.7}, expect: {ring_force_n: 315300}}
  - title: Plating
    subject: nozzle_plates
    given: {nozzle_kind: steering, nozzle_bore_m: 2.5, nozzle_length_m: 1.5, fin_length_m: 0.8, fin_height_m: 2.4,
      propeller_thrust_kn: 150, ring_force_n: 280000, fin_force_n: 40000, draught_m: 4, rule_length_m: 30,
      nozzle_plate_yield_mpa: 235, nozzle_plate_tensile_mpa: 400, ring_spacing_m: 0.6, lengthwise_web_spacing_m: 0.9,
      nozzle_plate_role: outer}
    cases:
      - {given: {nozzle_plate_mm: 13.73}, expect: {nozzle_plate.thickness: pass, nozzle_plate.thickness.required: 13.728}}
      - {given: {nozzle_plate_mm: 13.72}, expect: {nozzle_plate.thickness: fail}}
      - given: {rule_length_m: 100, ring_spacing_m: 0.3, lengthwise_web_spacing_m: 0.3}
        expect: {nozzle_plate.thickness.required: 9.6706}
      - {given: {nozzle_plate_role: inner}, expect: {nozzle_plate.thickness.required: 18.783}}
      - {given: {nozzle_plate_role: propeller_ring}, expect: {nozzle_plate.thickness.required: 18.783}}
      - {given: {nozzle_plate_role: web}, expect: {nozzle_plate.thickness.required: 13.728}}
      - {given: {nozzle_plate_role: fin, lengthwise_web_spacing_m: 1.5}, expect: {nozzle_plate.thickness.required: 10.016}}
      - {given: {nozzle_plate_role: fin_end}, expect: {nozzle_plate.thickness.required: 14.523}}
      - {given: {lengthwise_web_spacing_m: 0.5, nozzle_plate_mm: 40}, expect: {nozzle_plate.thickness: refer}}
      - given: {nozzle_plate_role: propeller_strake, nozzle_plate_mm: 33.82, strake_width_m: 0.375}
        expect: {nozzle_plate.thickness: pass, nozzle_plate.thickness.required: 33.815, nozzle_plate.strake_width: pass,
          nozzle_plate.strake_width.required: 0.375}
      - given: {nozzle_plate_role: propeller_strake, nozzle_plate_mm: 33.81, strake_width_m: 0.3749}
        expect: {nozzle_plate.thickness: fail, nozzle_plate.strake_width: fail}
      - given: {ring_spacing_m: 0.6, lengthwise_web_spacing_m: 1}
        expect: {nozzle_plate.ring_spacing: pass, nozzle_plate.ring_spacing.required: 0.6, nozzle_plate.web_spacing: pass,
          nozzle_plate.web_spacing.required: 1}
      - given: {ring_spacing_m: 0.6001, lengthwise_web_spacing_m: 1.001}
        expect: {nozzle_plate.ring_spacing: fail, nozzle_plate.web_spacing: fail}

include: [iacs/rudders/nozzles]
subject: nozzles
clause: Ch 9 Sec 1 [10.3.1]
quantities:
  outside_nozzle_rules: {clause: 'Ch 9 Sec 1 [10.1.1]', formula: nozzle_power_kw >= 16900 / nozzle_bore_m}
  nozzle_area_m2:
    formula: >-
      refer("The society considers a nozzle of this power case by case") if outside_nozzle_rules
      else 1.35 * nozzle_length_m * nozzle_bore_m + fin_length_m * fin_height_m
    notes: ['Fig 10 is lost. L1 and H1 are read as the length and height of the fin.']
  nozzle_force_ahead_n: 150 * rudder_speed_kn ** 2 * nozzle_area_m2
  nozzle_force_astern_n: 200 * rudder_astern_speed_kn ** 2 * nozzle_area_m2
  nozzle_torque_nm: max(0.3 * nozzle_force_ahead_n * nozzle_lever_a_m, nozzle_force_astern_n * nozzle_lever_b_m)
  nozzle_stock_factor: forged_steel_factor(nozzle_stock_yield_mpa, nozzle_stock_tensile_mpa)
  mild_nozzle_stock_mm: 6.42 * cbrt(nozzle_torque_nm)
  required_nozzle_stock_mm: mild_nozzle_stock_mm * cbrt(nozzle_stock_factor)
checks:
  nozzle.modulus: {clause: 'Ch 9 Sec 1 [10.1.3]'}
  nozzle.construction:
    title: The double skin is soundly welded to its webs, has a ring at the turning axis, and is protected inside
    clause: Ch 9 Sec 1 [10.1.2], [10.1.4], [10.1.5]
    checklist: true
  nozzle.lower_stock:
    title: Diameter of the nozzle stock
    applies: nozzle_kind == "steering"
    actual: nozzle_lower_stock_mm
    at_least: required_nozzle_stock_mm
    unit: mm
    show: [nozzle_torque_nm]
  nozzle.upper_stock:
    title: Diameter of the nozzle stock at the tiller
    applies: nozzle_kind == "steering"
    actual: nozzle_upper_stock_mm
    at_least: 0.75 * required_nozzle_stock_mm
    unit: mm
  nozzle.pintle:
    title: Diameter of the nozzle pintle
    clause: Ch 9 Sec 1 [10.4.1]
    applies: nozzle_kind == "steering" and nozzle_support == "sole_piece"
    actual: nozzle_pintle_mm
    at_least: >-
      (0.35 * rudder_speed_kn / (rudder_speed_kn + 3) * sqrt(nozzle_force_ahead_n) + 30)
      * sqrt(forged_steel_factor(nozzle_pintle_yield_mpa, nozzle_pintle_tensile_mpa))
    unit: mm
---
subject: nozzle_plates
clause: Ch 9 Sec 1 [10.2]
quantities:
  propeller_strake_mm:
    formula: >-
      (0.085 * sqrt(nozzle_power_kw * nozzle_bore_m) + (9.65 if nozzle_power_kw <= 6100 / nozzle_bore_m else 11.65))
      * sqrt(rolled_steel_factor(nozzle_plate_yield_mpa))
checks:
  nozzle_plate.thickness:
    title: Thickness of nozzle plating or web
    applies: nozzle_plate_role not in ("fin", "fin_web", "fin_end")
    actual: nozzle_plate_mm
    at_least: >-
      propeller_strake_mm if nozzle_plate_role in ("propeller_strake", "support_ring")
      else max(propeller_strake_mm - (9 if nozzle_plate_role == "outer" else 7), 7)
    unit: mm
    refer_if: outside_nozzle_rules
    refer_because: The society considers a nozzle of this power case by case
  nozzle_plate.strake_width:
    title: Width of the strake at the blade tips
    clause: Ch 9 Sec 1 [10.2.1]
    applies: nozzle_plate_role == "propeller_strake"
    actual: strake_width_m
    at_least: nozzle_length_m / 4
    unit: m
---
subject: nozzle_bearings
clause: Ch 9 Sec 1 [10.4.2]
applies: nozzle_bearing_place == "pintle"
checks:
  nozzle_bearing.max_length:
    title: Greatest length of the nozzle's pintle bearing
    actual: nozzle_bearing_length_mm
    at_most: 1.2 * nozzle_bearing_diameter_mm
    unit: mm
  nozzle_bearing.pressure:
    title: Pressure on a pintle bearing shorter than its diameter
    applies: nozzle_bearing_length_mm < nozzle_bearing_diameter_mm
    actual: 0.6 * max(nozzle_force_ahead_n, nozzle_force_astern_n) / (nozzle_bearing_diameter_mm * nozzle_bearing_length_mm)
    at_most: rudder_bearing_materials.pressure_mpa(nozzle_bush_material)
    unit: MPa
---
subject: nozzle_couplings
clause: Ch 9 Sec 1 [10.5.1]
applies: joint_kind == "flange"
quantities:
  joint_bolt_factor: forged_steel_factor(joint_bolt_yield_mpa, joint_bolt_tensile_mpa)
  required_joint_bolt_mm:
    formula: 0.62 * sqrt(required_nozzle_stock_mm ** 3 * joint_bolt_factor / (joint_bolt_count * joint_bolt_radius_mm * nozzle_stock_factor))
    notes: ['Printed with a cube root. The units and [5.1.3] call for a square root, which gives a far thicker bolt.']
checks:
  nozzle_coupling.bolt_count: {title: Number of nozzle coupling bolts, actual: joint_bolt_count, at_least: 4 if required_nozzle_stock_mm <= 75 else 6}
  nozzle_coupling.bolt_diameter: {title: Diameter of the nozzle coupling bolts, actual: joint_bolt_diameter_mm, at_least: required_joint_bolt_mm, unit: mm}
  nozzle_coupling.edge: {title: Distance from bolt axis to flange edge, actual: joint_bolt_edge_mm, at_least: 1.2 * required_joint_bolt_mm, unit: mm}
  nozzle_coupling.flange:
    title: Thickness of the nozzle coupling flange
    clause: Ch 9 Sec 1 [10.5.2]
    actual: joint_flange_mm
    at_least: required_joint_bolt_mm * sqrt(forged_steel_factor(joint_yield_mpa, joint_tensile_mpa) / joint_bolt_factor)
    unit: mm
---
subject: nozzle_couplings
clause: Ch 9 Sec 1 [10.5.3]
quantities:
  joint_taper: (joint_diameter_mm - joint_small_diameter_mm) / joint_length_mm
  joint_mean_mm: (joint_diameter_mm + joint_small_diameter_mm) / 2
  joint_slip_factor: {title: eta, formula: 1 if joint_has_key else 2}
  joint_grip_term: nozzle_torque_nm * joint_slip_factor / (joint_taper * joint_length_mm * (1 - (joint_mean_mm / joint_boss_diameter_mm) ** 2))
  torsion_push_up_mm:
    formula: 0.0062 * joint_grip_term / (joint_mean_mm * sqrt(0.15 ** 2 - 0.25 * joint_taper ** 2))
    notes: ['Printed without the factor 0.001 that the same expression has in [5.2.3].']
  printed_bending_push_up_mm: 16 * joint_grip_term / joint_length_mm * sqrt(1 / 0.75 ** 6 - 1)
  scaled_push_up_mm: max(torsion_push_up_mm, printed_bending_push_up_mm / 1000)
  joint_design_yield_mpa: counted_yield_mpa(joint_yield_mpa, joint_tensile_mpa)
  joint_bending_ratio:
    title: rho1
    formula: >-
      80 * mild_nozzle_stock_mm ** 3 * sqrt(1 - 0.75 ** 6)
      / (joint_design_yield_mpa * joint_mean_mm * joint_length_mm ** 2 * (1 - (joint_small_diameter_mm / joint_boss_diameter_mm) ** 2))
checks:
  nozzle_coupling.min_push_up:
    title: Least push-up length of the nozzle stock
    applies: joint_kind == "hydraulic_cone"
    actual: joint_push_up_mm
    at_least: max(torsion_push_up_mm, printed_bending_push_up_mm)
    unit: mm
    refer_if: scaled_push_up_mm <= joint_push_up_mm < printed_bending_push_up_mm
    refer_because: The second formula, as printed, asks for metres of push-up. The coupling meets it if a factor 0.001 has been lost
    show: [scaled_push_up_mm]
  nozzle_coupling.max_push_up:
    title: Greatest push-up length of the nozzle stock
    applies: joint_kind == "hydraulic_cone"
    actual: joint_push_up_mm
    at_most: (2 * joint_slip_factor + 5) / 1.8 * joint_small_diameter_mm * joint_design_yield_mpa / (10 ** 6 * joint_taper * (1 + joint_bending_ratio))
    unit: mm
  nozzle_coupling.fitting:
    title: The nuts are locked, and any bolts are fitted bolts (or two are, with a key of 0.25 by 0.10 upper stock diameters)
    clause: Ch 9 Sec 1 [10.5.1], [10.5.4]
    checklist: true

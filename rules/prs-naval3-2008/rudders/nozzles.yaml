# Steering nozzles with a fixed fin. The book gives diameters in cm; they are in mm here.
subject: nozzles
clause: 2.3.2
applies: nozzle_kind == "steering"
tables:
  nozzle_load_factors:
    clause: Table 2.3.2.1-1
    file: nozzle-load-factors.csv
    by: [{interpolate: thrust_loading}, {interpolate: length_ratio}]
  nozzle_fin_factors:
    clause: Table 2.3.2.1-2
    csv: |
      aspect,m
      1,2.1
      2,3.1
      3,3.8
      4,4.2
      5,4.5
    by: [{interpolate: aspect}]
  nozzle_centre_factors:
    clause: Table 2.3.2.2
    csv: |
      thrust_loading,b,c
      0.5,0.30,0.096
      1,0.38,0.064
      2,0.51,0.030
      3,0.60,0.000
      4,0.68,-0.026
      5,0.75,-0.044
    by: [{interpolate: thrust_loading}]
quantities:
  inflow_speed_kn: max(ahead_speed_kn, 10) * (1 - wake_fraction)
  thrust_loading: 9.4 * propeller_thrust_kn / (nozzle_propeller_diameter_m * inflow_speed_kn) ** 2
  nozzle_length_ratio: nozzle_length_m / nozzle_bore_m
  fin_area_m2: fin_length_m * fin_height_m
  ring_force_n: 9.81 * nozzle_load_factors.p(thrust_loading, nozzle_length_ratio) * nozzle_bore_m * nozzle_length_m * inflow_speed_kn ** 2
  fin_force_n:
    formula: >-
      9.81 * nozzle_load_factors.q(thrust_loading, nozzle_length_ratio) * nozzle_fin_factors.m(fin_height_m / fin_length_m)
      * fin_area_m2 * inflow_speed_kn ** 2
  nozzle_force_n: ring_force_n + fin_force_n
  ring_centre_m: nozzle_centre_factors.b(thrust_loading) * axis_from_inlet_m + nozzle_centre_factors.c(thrust_loading) * nozzle_length_m
  nozzle_torque_nm:
    clause: 2.3.3
    formula: abs(ring_force_n * (axis_from_inlet_m - ring_centre_m) - fin_force_n * (fin_from_axis_m + 0.25 * fin_length_m))
  hanging_nozzle: nozzle_support == "hanging"
  nozzle_bearing_moment_nm:
    clause: Table 2.3.4
    formula: nozzle_force_n * (1.1 * nozzle_h2_m if hanging_nozzle else 0.13 * (1.17 * nozzle_h2_m - nozzle_h1_m))
  nozzle_joint_moment_nm:
    clause: Table 2.3.4
    formula: nozzle_force_n * (1.1 * nozzle_h1_m if hanging_nozzle else 0.21 * (1.05 * nozzle_h2_m - nozzle_h1_m))
  reaction_shift: {clause: Table 2.3.4, formula: 0.24 * (nozzle_h2_m / nozzle_h1_m - 1.1)}
  nozzle_lower_reaction_n:
    clause: Table 2.3.4
    formula: nozzle_force_n * (1.1 * (1 + nozzle_h2_m / nozzle_h3_m) if hanging_nozzle else abs(0.53 - reaction_shift))
  nozzle_pintle_reaction_n:
    clause: Table 2.3.4
    formula: nozzle_force_n * (0.57 + abs(reaction_shift))
    notes: ['The leading F is lost, and the printed minus sign does not balance the load. The sign that gives more is used.']
  pintle_reaction_doubt: max(0.57 - abs(reaction_shift), 0) / (0.57 + abs(reaction_shift))
  required_nozzle_upper_stock_mm: {clause: 2.5.2.1, formula: 40.3 * cbrt(nozzle_torque_nm / (471 + nozzle_design_yield_mpa))}
  nozzle_design_yield_mpa: {clause: 1.6.2, formula: 'working_yield_mpa(nozzle_stock_yield_mpa, nozzle_stock_tensile_mpa)'}
  required_nozzle_stock_mm:
    clause: 2.5.2.2
    formula: 42.4 * cbrt(sqrt(0.75 * nozzle_torque_nm ** 2 + nozzle_bearing_moment_nm ** 2) / (471 + nozzle_design_yield_mpa))
  required_nozzle_pintle_mm:
    clause: 2.5.3.1
    formula: 10 * sqrt(nozzle_pintle_reaction_n / (471 + working_yield_mpa(nozzle_pintle_yield_mpa, nozzle_pintle_tensile_mpa)))
checks:
  nozzle.upper_stock:
    title: Diameter of the nozzle stock at the tiller
    clause: 2.5.2.1
    actual: nozzle_upper_stock_mm
    at_least: required_nozzle_upper_stock_mm
    unit: mm
    show: [nozzle_force_n, nozzle_torque_nm]
  nozzle.lower_stock:
    title: Diameter of the nozzle stock at the lower bearing
    clause: 2.5.2.2
    actual: nozzle_lower_stock_mm
    at_least: required_nozzle_stock_mm
    unit: mm
  nozzle.carrier_stock:
    title: Diameter of the nozzle stock at the upper bearing
    clause: 2.5.2.3
    actual: nozzle_carrier_stock_mm
    at_least: 42.4 * cbrt(gear_torque_nm * sqrt(0.75 + (tiller_overhang_m / tiller_radius_m) ** 2) / (471 + nozzle_design_yield_mpa))
    unit: mm
  nozzle.pintle:
    title: Diameter of the nozzle pintle
    clause: 2.5.3.1
    applies: not hanging_nozzle
    actual: nozzle_pintle_mm
    at_least: required_nozzle_pintle_mm
    unit: mm
    refer_if: sqrt(pintle_reaction_doubt) <= nozzle_pintle_mm / required_nozzle_pintle_mm < 1
    refer_because: The pintle meets only the lighter of two readings of its reaction
  nozzle.fin_modulus:
    title: Section modulus of the stiffeners joining fin to nozzle
    clause: 2.5.1.10
    actual: fin_modulus_cm3
    at_least: 1.39 * fin_force_n * fin_height_m / working_yield_mpa(fin_yield_mpa, fin_tensile_mpa)
    unit: cm3
  nozzle.fin_joint:
    title: Stress in the joint between fin and nozzle
    clause: 2.5.1.11
    actual: fin_joint_stress_mpa
    at_most: 0.4 * working_yield_mpa(fin_yield_mpa, fin_tensile_mpa)
    unit: MPa
  nozzle.construction:
    title: >-
      There are four or more lengthwise webs and two rings at the propeller, welded with full penetration;
      nozzle and fin drain through stainless plugs; the inner skin has no doublers
    clause: 2.5.1.5 to 2.5.1.7, 2.5.1.9
    checklist: true
  nozzle.carrier:
    title: A thrust bearing on a strengthened deck carries the nozzle, it cannot jump, and its stuffing box can be reached
    clause: 2.5.5.2, 2.5.5.3
    checklist: true
---
subject: nozzle_plates
clause: 2.5.1
applies: nozzle_kind == "steering"
tables:
  nozzle_panel_factors:
    clause: Table 2.5.1.1
    csv: |
      ratio,k1
      1.0,5.7
      1.1,6.0
      1.2,6.3
      1.3,6.6
      1.4,6.8
      1.6,7.0
      1.8,7.2
    by: [{interpolate: ratio}]
quantities:
  on_fin: nozzle_plate_role in ("fin", "fin_web", "fin_end")
  nozzle_panel_mm:
    clause: 2.5.1.1, 2.5.1.8
    formula: >-
      nozzle_panel_factors.k1(min(lengthwise_web_spacing_m / ring_spacing_m, 1.8)) * ring_spacing_m
      * sqrt((98.1 * draught_m + 0.02 * (fin_force_n / fin_area_m2 if on_fin else ring_force_n / (nozzle_bore_m * nozzle_length_m)))
      / working_yield_mpa(nozzle_plate_yield_mpa, nozzle_plate_tensile_mpa)) + 2
  inner_skin_mm: {clause: 2.5.1.2, formula: 6.39 * ring_spacing_m / nozzle_bore_m * sqrt(propeller_thrust_kn)}
  propeller_strake_mm:
    clause: 2.5.1.2
    formula: 7.34 * ring_spacing_m / nozzle_bore_m * sqrt(propeller_thrust_kn) + 0.51 * propeller_thrust_kn / nozzle_bore_m ** 2
  least_skin_mm: {clause: 2.5.1.3, formula: 24 * (rule_length_m + 37) / (rule_length_m + 240)}
checks:
  nozzle_plate.thickness:
    title: Thickness of nozzle or fin plating or web
    actual: nozzle_plate_mm
    at_least: >-
      max(propeller_strake_mm, least_skin_mm) if nozzle_plate_role == "propeller_strake"
      else max(inner_skin_mm, least_skin_mm) if nozzle_plate_role == "inner"
      else max(nozzle_panel_mm, least_skin_mm) if nozzle_plate_role == "outer"
      else inner_skin_mm if nozzle_plate_role == "propeller_ring"
      else 1.5 * nozzle_panel_mm if nozzle_plate_role == "fin_end" else nozzle_panel_mm
    unit: mm
  nozzle_plate.ring_spacing:
    title: Spacing of the nozzle's rings
    clause: 2.5.1.1
    applies: nozzle_plate_role == "outer"
    actual: ring_spacing_m
    at_most: 0.6
    unit: m
  nozzle_plate.web_spacing:
    title: Spacing of the nozzle's lengthwise webs
    clause: 2.5.1.1
    applies: nozzle_plate_role == "outer"
    actual: lengthwise_web_spacing_m
    at_most: 1
    unit: m
  nozzle_plate.strake_width:
    title: Width of the strake at the blade tips
    clause: 2.5.1.4
    applies: nozzle_plate_role == "propeller_strake"
    actual: strake_width_m
    at_least: 0.15 * nozzle_bore_m
    unit: m
  nozzle_plate.strake_place:
    title: The strake reaches 0.05 bores ahead of the blade tips and 0.1 astern, and covers the blade's side view
    clause: 2.5.1.4
    applies: nozzle_plate_role == "propeller_strake"
    checklist: true

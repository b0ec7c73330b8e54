include: [iacs/hatches/cleats]
subject: hatch_cleats
quantities:
  cleat_design_yield_mpa:
    clause: 2.1.3
    formula: min(cleat_yield_mpa, 0.7 * cleat_tensile_mpa, 450)
    notes: ['7.10.9.3 prints no cap on the yield stress. Those that 2.1.3 sets for the whole Part are applied, which asks more.']
  uncapped_share:
    title: Share of the material factor that the uncapped yield stress would leave
    clause: 7.10.9.3
    formula: hatch_cleat_factor(cleat_yield_mpa) / cleat_material_factor
  required_bolt_cm2:
    clause: 7.10.9.3
    formula: cleat_material_factor * bolt_duty_factor * cleat_spacing_m * 0.2 * design_packing_n_mm
  cleat_normal_limit_mpa: {clause: 7.10.9.6, formula: (125 if cleat_type == "rod" else 120) / cleat_material_factor}
  cleat_shear_limit_mpa: {clause: 7.10.9.6, formula: 80 / cleat_material_factor}
  cleat_material_factor:
    clause: 7.10.9.3
    notes: ['The exponent 0.75 is printed for yield above 315 MPa, which leaves a gap; 235 MPa is meant, as in 2.1 and in KR.']
  edge_stiffness_factor: {clause: 7.10.7.5, formula: 6 if cleat_joint == "coaming" else 12}
  bolts_hold_tank: {clause: 7.10.9.3, formula: closes_tank or known(tank_pressure_kpa)}
  bolt_duty_factor:
    clause: 7.10.9.3
    formula: >-
      1.4 if not bolts_hold_tank else 3.0 if cleat_joint == "cross_joint"
      else 0.08 * (0.5 * edge_member_span_m * tank_pressure_kpa + design_packing_n_mm)
    notes:
      - when: not bolts_hold_tank and cleat_joint == "cross_joint"
        text: No factor is printed for the cross-joints of a weathertight cover; that for its coaming bolts is used.
  cleats_are_analysed: {clause: 7.10.9.6, formula: cleat_type == "special" or cover_is_analysed}
checks:
  hatch.cleat_area:
    clause: 7.10.9.3
    actual: cleat_core_area_cm2
    at_least: required_bolt_cm2
    refer_if: uncapped_share * required_bolt_cm2 <= cleat_core_area_cm2 < required_bolt_cm2
    refer_because: Enough only if the yield stress is not capped.
  hatch.cleat_diameter: {clause: 7.10.9.5, actual: rod_core_diameter_mm}
  hatch.edge_inertia:
    clause: 7.10.7.5
    refer_if: >-
      bolts_hold_tank and design_packing_n_mm <= edge_inertia_cm4 / (edge_stiffness_factor * edge_span_m ** 4)
      < design_packing_n_mm + 0.5 * edge_member_span_m * tank_pressure_kpa
    refer_because: The tank's pressure has to be allowed for, by no stated formula. With the edge load of 7.10.9.3 the edge is too weak.
  hatch.cleat_stress:
    clause: 7.10.9.6
    applies: cleats_are_analysed and cleat_type != "rod"
    refer_if: uncapped_share * cleat_equivalent_mpa <= cleat_equivalent_limit_mpa < cleat_equivalent_mpa
    refer_because: Enough only if the yield stress is not capped.
  hatch.cleat_normal_stress:
    title: Normal stress in a securing device
    clause: 7.10.9.6
    applies: cleats_are_analysed
    actual: cleat_normal_stress_mpa
    at_most: cleat_normal_limit_mpa
    unit: MPa
    refer_if: uncapped_share * cleat_normal_stress_mpa <= cleat_normal_limit_mpa < cleat_normal_stress_mpa
    refer_because: Enough only if the yield stress is not capped.
  hatch.cleat_shear_stress:
    title: Shear stress in a securing device
    clause: 7.10.9.6
    applies: cleats_are_analysed and cleat_type != "rod"
    actual: cleat_shear_stress_mpa
    at_most: cleat_shear_limit_mpa
    unit: MPa
    refer_if: uncapped_share * cleat_shear_stress_mpa <= cleat_shear_limit_mpa < cleat_shear_stress_mpa
    refer_because: Enough only if the yield stress is not capped.
  hatch.cleat_count:
    title: Securing devices on each side of a section
    clause: 7.10.9.2
    actual: cleats_per_side
    at_least: 2
  hatch.cleat_spacing:
    title: Spacing of securing devices on a low coaming
    clause: 7.10.9.4
    applies: coaming_is_reduced
    actual: cleat_spacing_m
    at_most: 2.5
    unit: m
  hatch.corner_cleats:
    title: A securing device stands right at each corner of a section
    clause: 7.10.9.2
    checklist: true

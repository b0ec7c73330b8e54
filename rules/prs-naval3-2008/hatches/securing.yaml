include: [iacs/hatches/cleats]
subject: hatch_cleats
quantities:
  cleat_material_factor:
    clause: 7.10.9.3
    notes: ['The exponent 0.75 is printed for yield above 315 MPa, which leaves a gap; 235 MPa is meant, as in 2.1 and in KR.']
  edge_stiffness_factor: {clause: 7.10.7.5, formula: 6 if cleat_joint == "coaming" else 12}
  bolt_duty_factor:
    clause: 7.10.9.3
    formula: >-
      1.4 if not closes_tank else 3.0 if cleat_joint == "cross_joint"
      else 0.08 * (0.5 * edge_member_span_m * tank_pressure_kpa + design_packing_n_mm)
    notes:
      - when: not closes_tank and cleat_joint == "cross_joint"
        text: No factor is printed for the cross-joints of a weathertight cover; that for its coaming bolts is used.
  cleats_are_analysed: {clause: 7.10.9.6, formula: cleat_type == "special" or cover_is_analysed}
checks:
  hatch.cleat_area:
    clause: 7.10.9.3
    actual: cleat_core_area_cm2
    at_least: cleat_material_factor * bolt_duty_factor * cleat_spacing_m * 0.2 * design_packing_n_mm
  hatch.cleat_diameter: {clause: 7.10.9.5, actual: rod_core_diameter_mm}
  hatch.edge_inertia: {clause: 7.10.7.5}
  hatch.cleat_stress: {clause: 7.10.9.6, applies: cleats_are_analysed and cleat_type != "rod"}
  hatch.cleat_normal_stress:
    title: Normal stress in a securing device
    clause: 7.10.9.6
    applies: cleats_are_analysed
    actual: cleat_normal_stress_mpa
    at_most: (125 if cleat_type == "rod" else 120) / cleat_material_factor
    unit: MPa
  hatch.cleat_shear_stress:
    title: Shear stress in a securing device
    clause: 7.10.9.6
    applies: cleats_are_analysed and cleat_type != "rod"
    actual: cleat_shear_stress_mpa
    at_most: 80 / cleat_material_factor
    unit: MPa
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

subject: shaft_brackets
clause: Ch 9 Sec 3 [1.2.2], [1.3.2]
quantities:
  blade_loss_force_kn:
    title: Centrifugal force of one blade
    clause: Ch 9 Sec 3 Symbols
    formula: (2 * pi * propeller_rpm / 60) ** 2 * blade_centre_radius_m * propeller_blade_mass_t
  bracket_force_kn: blade_loss_force_kn * propeller_span_m / bracket_span_m
  two_arms: bracket_kind == "double_arm"
  arm_shear_kn: bracket_force_kn * cos(radians(arm_beta_deg)) / sin(radians(arm_angle_deg)) if two_arms else bracket_force_kn
  arm_moment_knm:
    formula: >-
      arm_shear_kn * arm_length_m + blade_loss_force_kn * (propeller_span_m - bracket_span_m) / sin(radians(arm_angle_deg))
      if two_arms else 0.75 * bracket_force_kn * arm_length_m
  arm_direct_mpa: 10 * bracket_force_kn * sin(radians(arm_beta_deg)) / (arm_area_cm2 * sin(radians(arm_angle_deg))) if two_arms else 0
  arm_stress_mpa:
    formula: >-
      refer("The society sizes bossed brackets case by case") if bracket_kind == "bossed"
      else sqrt((1000 * arm_moment_knm / arm_modulus_cm3 + arm_direct_mpa) ** 2 + 3 * (10 * arm_shear_kn / arm_shear_area_cm2) ** 2)
checks:
  shaft_bracket.stress:
    title: Equivalent stress in a bracket arm
    actual: arm_stress_mpa
    at_most: 70 / rolled_steel_factor(arm_yield_mpa)
    unit: MPa
    show: [blade_loss_force_kn, arm_moment_knm]
  shaft_bracket.single_arm:
    title: Length of a ship with single-arm brackets
    clause: Ch 9 Sec 3 [1.3.1]
    applies: bracket_kind == "single_arm"
    actual: rule_length_m
    less_than: 65
    unit: m
  shaft_bracket.boss_thickness:
    title: Wall thickness of the shaft boss
    clause: Ch 9 Sec 3 [1.2.3], [1.3.3], [1.4.2]
    actual: bossing_thickness_mm
    at_least: 0.33 * propeller_shaft_diameter_mm
    unit: mm
  shaft_bracket.boss_length:
    title: Length of the shaft boss
    clause: Ch 9 Sec 3 [1.2.3], [1.3.3], [1.4.2]
    actual: bossing_length_mm
    at_least: stern_bush_length_mm
    unit: mm
  shaft_bracket.attachment:
    title: Two arms meet about square; arms or bossing are fixed rigidly to thickened floors and shell, and a bossing is framed inside
    clause: Ch 9 Sec 3 [1.2.1], [1.2.4], [1.3.4], [1.4.3], [1.4.4]
    checklist: true

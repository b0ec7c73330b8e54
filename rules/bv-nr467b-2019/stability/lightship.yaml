subject: lightship_surveys
quantities:
  lightship_change_pct: 100 * abs(lightship_t - reference_lightship_t) / reference_lightship_t
  lightship_lcg_shift_m: abs(lightship_lcg_m - reference_lcg_m)
checks:
  lightship.provisional_booklet:
    title: The lightship found is close enough to the estimate for the provisional booklet to stand
    clause: Ch 3 Sec 1 [2.1.3]
    applies: provisional_booklet_kept
    holds: lightship_change_pct < 2 and lightship_lcg_shift_m < 0.01 * perpendiculars_length_m and lightship_kg_m <= reference_kg_m
  lightship.missing_mass:
    title: Mass missing at the survey
    clause: Ch 3 App 1 [1.1.8]
    actual: missing_mass_t
    at_most: 0.02 * lightship_t
    unit: t
    force: guidance
    notes: [This is the normal limit. More may be allowed on a small ship.]
  lightship.surplus_mass:
    title: Surplus mass at the survey
    clause: Ch 3 App 1 [1.1.8]
    actual: surplus_mass_t
    at_most: 0.04 * lightship_t
    unit: t
    force: guidance
    notes: [This is the normal limit. More may be allowed on a small ship.]
  lightship.procedure:
    title: A surveyor witnessed the survey, run to a submitted procedure with ship, tanks, weights and draught readings as prescribed
    clause: Ch 3 Sec 1 [2.2.2], App 1 [1.1]
    checklist: true
---
subject: lightship_surveys
clause: Ch 3 Sec 1 [2.2.4]
applies: lightship_method == "sister_check"
checks:
  lightship.sister_mass:
    title: Difference in lightship displacement from the inclined sister
    actual: lightship_change_pct
    at_most: clamp(2 - (max(rule_length_m, freeboard_length_m) - 50) / 110, 1, 2)
    unit: '%'
    notes: [The book does not say which length. The greater of the rule and load line lengths is used.]
  lightship.sister_lcg:
    title: Shift of the lightship centre of gravity from the inclined sister
    actual: lightship_lcg_shift_m
    at_most: 0.005 * subdivision_length_m
    unit: m
    notes: ['Our copy prints L5, read as the subdivision length Ls.']
---
subject: lightship_surveys
applies: lightship_method == "inclining"
checks:
  lightship.initial_list:
    title: List before inclining
    clause: Ch 3 App 1 [1.1.1]
    force: guidance
    actual: abs(initial_list_deg)
    at_most: 0.5
    unit: deg
  lightship.inclination:
    title: The ship was inclined by 1 to 4 degrees to each side
    clause: Ch 3 App 1 [1.1.2]
    force: guidance
    holds: least_inclination_deg >= 1 and greatest_inclination_deg <= 4
    refer_if: least_inclination_deg < 1 and pendulum_deflection_mm >= 150
    refer_because: The society may accept a smaller angle on a large ship if the pendulums swing far enough
  lightship.pendulums:
    title: Number of pendulums
    clause: Ch 3 App 1 [1.1.4]
    actual: pendulum_count
    at_least: 1 if rule_length_m <= 30 else 2
  lightship.deflection:
    title: Deflection of the pendulums to each side
    clause: Ch 3 App 1 [1.1.4]
    actual: pendulum_deflection_mm
    at_least: 150
    unit: mm
  lightship.movements:
    title: Number of weight movements
    clause: Ch 3 App 1 [1.1.9]
    actual: weight_movement_count
    at_least: 6 if straight_plot or rule_length_m <= 30 else 8
---
subject: slack_tanks
checks:
  lightship.slack_tank:
    title: A tank left slack for inclining is 20 to 80 % full, or 40 to 60 % in the double bottom
    clause: Ch 3 App 1 [1.1.5]
    force: guidance
    holds: 40 <= slack_filling_pct <= 60 if slack_in_double_bottom else 20 <= slack_filling_pct <= 80

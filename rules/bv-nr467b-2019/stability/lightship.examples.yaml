examples:
  - title: Sister ship
    subject: lightship_surveys
    given: {lightship_method: sister_check, rule_length_m: 104, freeboard_length_m: 105, subdivision_length_m: 110, reference_lightship_t: 2000, reference_lcg_m: 50, lightship_t: 2000}
    cases:
      - {given: {lightship_t: 2030}, expect: {lightship.sister_mass: pass, lightship.sister_mass.required: 1.5}}
      - {given: {lightship_t: 1969}, expect: {lightship.sister_mass: fail}}
      - {given: {freeboard_length_m: 200}, expect: {lightship.sister_mass.required: 1}}
      - {given: {freeboard_length_m: 40, rule_length_m: 39}, expect: {lightship.sister_mass.required: 2}}
      - {given: {lightship_lcg_m: 50.55}, expect: {lightship.sister_lcg: pass, lightship.sister_lcg.required: 0.55}}
      - {given: {lightship_lcg_m: 49.44}, expect: {lightship.sister_lcg: fail}}
      - {given: {missing_mass_t: 40}, expect: {lightship.missing_mass: pass}}
      - {given: {missing_mass_t: 41}, expect: {lightship.missing_mass: fail}}
      - {given: {surplus_mass_t: 80}, expect: {lightship.surplus_mass: pass}}
      - {given: {surplus_mass_t: 81}, expect: {lightship.surplus_mass: fail}}
  - title: Provisional booklet
    subject: lightship_surveys
    given: {provisional_booklet_kept: true, perpendiculars_length_m: 100, reference_lightship_t: 2000, reference_lcg_m: 50, reference_kg_m: 7, lightship_t: 2039, lightship_lcg_m: 50.9, lightship_kg_m: 7}
    cases:
      - {expect: {lightship.provisional_booklet: pass}}
      - {given: {lightship_t: 2040}, expect: {lightship.provisional_booklet: fail}}
      - {given: {lightship_lcg_m: 49}, expect: {lightship.provisional_booklet: fail}}
      - {given: {lightship_kg_m: 7.01}, expect: {lightship.provisional_booklet: fail}}
  - title: Inclining test
    subject: lightship_surveys
    given: {lightship_method: inclining, rule_length_m: 100, least_inclination_deg: 1, greatest_inclination_deg: 4, pendulum_deflection_mm: 150}
    cases:
      - {given: {initial_list_deg: 0.5}, expect: {lightship.initial_list: pass}}
      - {given: {initial_list_deg: -0.6}, expect: {lightship.initial_list: fail}}
      - {given: {greatest_inclination_deg: 4}, expect: {lightship.inclination: pass}}
      - {given: {greatest_inclination_deg: 4.1}, expect: {lightship.inclination: fail}}
      - {given: {least_inclination_deg: 0.8}, expect: {lightship.inclination: refer}}
      - {given: {pendulum_count: 2}, expect: {lightship.pendulums: pass}}
      - {given: {pendulum_count: 1}, expect: {lightship.pendulums: fail}}
      - {given: {pendulum_deflection_mm: 150}, expect: {lightship.deflection: pass}}
      - {given: {pendulum_deflection_mm: 149}, expect: {lightship.deflection: fail}}
      - {given: {weight_movement_count: 8}, expect: {lightship.movements: pass}}
      - {given: {weight_movement_count: 7}, expect: {lightship.movements: fail}}
      - {given: {rule_length_m: 30}, expect: {lightship.pendulums.required: 1, lightship.movements.required: 6}}
      - {given: {straight_plot: true}, expect: {lightship.movements.required: 6}}
  - title: Slack tanks
    subject: slack_tanks
    cases:
      - {given: {slack_in_double_bottom: false, slack_filling_pct: 80}, expect: {lightship.slack_tank: pass}}
      - {given: {slack_in_double_bottom: false, slack_filling_pct: 19}, expect: {lightship.slack_tank: fail}}
      - {given: {slack_in_double_bottom: true, slack_filling_pct: 40}, expect: {lightship.slack_tank: pass}}
      - {given: {slack_in_double_bottom: true, slack_filling_pct: 61}, expect: {lightship.slack_tank: fail}}

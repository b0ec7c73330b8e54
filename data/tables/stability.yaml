table: ships
columns:
  bilge_keel_area_m2: {min: 0, max: 1000, about: 'Total area of bilge keels and bar keel, 0 where there are none'}
  sharp_bilge: {type: flag, default: false, about: 'The bilge is sharp, not round'}
  approved_wind_pressure_pa: {min: 50, max: 2000, about: Wind pressure approved for the weather criterion in restricted navigation}
---
table: loading_conditions
title: Loading conditions
about: One row for each condition in the stability booklet. A condition that only a GZ curve names needs no row.
key: [condition]
implied: true
columns:
  condition: {type: text, aliases: [loading condition], about: Name of the loading condition}
  condition_kind:
    choices: [lightship, ballast_departure, ballast_arrival, loaded_departure, loaded_arrival, other]
    about: Which of the standard conditions this is
  displacement_t: {above: 0, max: 800000, about: Displacement in this condition}
  draught_m: {above: 0, max: 35, about: Mean moulded draught in this condition}
  waterline_length_m: {above: 0, max: 500, about: Length of the waterline in this condition}
  waterline_block_coefficient: {min: 0.2, max: 1.1, about: Block coefficient at this draught. Worked out from the displacement if blank}
  kg_m: {above: 0, max: 50, aliases: [vcg], about: Height of the centre of gravity above the baseline}
  gm_m: {min: -5, max: 60, aliases: [gm0, gm fluid, corrected gm], about: 'Initial metacentric height, corrected for free surfaces'}
  list_deg: {min: -45, max: 45, about: Heel at rest}
  flooding_angle_deg: {above: 0, max: 180, aliases: [downflooding angle], about: Heel at which an opening that cannot be closed weathertight goes under. 90 where none does}
  deck_edge_angle_deg: {above: 0, max: 90, about: Heel at which the deck edge goes under}
  windage_area_m2: {above: 0, max: 30000, about: Side area of ship and deck cargo above this waterline}
  windage_lever_m: {above: 0, max: 70, about: 'Height Z of the centre of that area above the centre of the underwater side area, or above half the draught'}
  tested_roll_angle_deg: {above: 0, max: 60, about: 'Angle of roll from model tests or trials, in place of the formula'}
  timber_deck_cargo: {type: flag, default: false, about: Timber is carried on deck}
  timber_criteria: {type: flag, default: false, about: The society has agreed to the timber criteria in place of the general ones}
  timber_mass_t: {above: 0, max: 50000, about: Mass of the timber on deck at departure}
  absorbed_water_t: {min: 0, max: 20000, about: Mass allowed for water soaked up by that timber}
  icing: {type: flag, default: false, about: The condition allows for ice accretion}
  icing_factor: {min: 0.5, max: 10, default: 1, about: Multiple of the standard ice allowance agreed for the sea area}
  iced_deck_area_m2: {above: 0, max: 30000, about: Area of exposed weather decks and gangways}
  iced_deck_height_m: {above: 0, max: 70, about: Height of the centre of that area above the waterline}
  windage_height_m: {above: 0, max: 60, about: Height of the centre of the windage area above the waterline}
  ice_mass_t: {min: 0, max: 20000, about: Mass of ice included in the condition}
  ice_height_m: {min: 0, max: 70, about: Height of the centre of that ice above the waterline}
plausible:
  - holds: windage_lever_m > draught_m / 3
    blames: [windage_lever_m]
    reason: The centre of the windage area would be under water
---
table: gz_curves
title: GZ curves
about: One row for each point of a righting lever curve, corrected for free surfaces. Start at 0 degrees, in steps of 10 degrees or less.
parent: loading_conditions
key: [condition, heel_deg]
columns:
  condition: {type: text, aliases: [loading condition], about: Name of the loading condition}
  heel_deg: {min: -90, max: 180, aliases: [heel angle, angle of heel], about: Angle of heel}
  gz_m: {min: -20, max: 20, aliases: [righting lever, righting arm], about: Righting lever}
---
table: stability_booklets
title: Stability booklets
about: One row for the trim and stability booklet. It brings in the checks on the booklet's contents.
key: [booklet]
columns:
  booklet: {type: text, about: Number or name of the booklet}
  permanent_ballast: {type: flag, default: false, about: The ship carries permanent ballast}
---
table: lightship_surveys
title: Lightship surveys
about: One row for each inclining test or lightweight check.
key: [lightship_survey]
columns:
  lightship_survey: {type: text, about: Number or name of the report}
  lightship_method: {choices: [inclining, sister_check], about: 'An inclining test, or a lightweight check against an inclined sister'}
  lightship_t: {above: 0, max: 150000, about: Lightship displacement found}
  lightship_lcg_m: {min: -250, max: 500, about: Longitudinal centre of gravity found}
  lightship_kg_m: {above: 0, max: 50, about: Vertical centre of gravity found}
  reference_lightship_t: {above: 0, max: 150000, about: 'Lightship displacement of the sister, or of the provisional booklet'}
  reference_lcg_m: {min: -250, max: 500, about: 'Its longitudinal centre of gravity, from the same origin'}
  reference_kg_m: {above: 0, max: 50, about: Its vertical centre of gravity}
  provisional_booklet_kept: {type: flag, default: false, about: The provisional booklet is to stand as the final one}
  perpendiculars_length_m: {above: 0, max: 500, about: Length between perpendiculars}
  initial_list_deg: {min: -10, max: 10, about: List before the first weight was moved}
  least_inclination_deg: {above: 0, max: 15, about: 'Full inclination, to the side where it was smaller'}
  greatest_inclination_deg: {above: 0, max: 15, about: 'Full inclination, to the side where it was larger'}
  pendulum_count: {type: integer, min: 0, max: 10, about: Pendulums used}
  pendulum_deflection_mm: {above: 0, max: 2000, about: Least full deflection of a pendulum to one side}
  weight_movement_count: {type: integer, min: 0, max: 50, about: Distinct weight movements}
  straight_plot: {type: flag, default: false, about: The readings plotted as a straight line}
  missing_mass_t: {min: 0, max: 50000, about: Mass still to come aboard}
  surplus_mass_t: {min: 0, max: 50000, about: 'Mass to go ashore, without liquid ballast'}
---
table: slack_tanks
title: Slack tanks at an inclining test
about: One row for each tank that was neither full nor empty.
key: [slack_tank]
columns:
  slack_tank: {type: text, about: Name of the tank}
  slack_filling_pct: {min: 0, max: 100, about: How full it was}
  slack_in_double_bottom: {type: flag, about: It is a double bottom tank}

subject: bulk_holds
clause: Ch 10 App 1 Symbols
quantities:
  hopper_rise_m: hopper_top_z_m - hold_floor_z_m
  hold_plan_area_m2: 2 * hold_half_breadth_m * hold_length_m
  hopper_and_stool_m3: hold_length_m * hopper_breadth_m * hopper_rise_m + lower_stool_m3
checks:
  hold_mass.recorded:
    title: Loadings of this hold are on record
    clause: Ch 10 App 1 [1.1.2]
    applies: count(hold_loadings) == 0
    holds: missing("hold_loadings")
---
subject: hold_loadings
clause: Ch 10 App 1 [2.2], [2.3]
functions:
  # The book writes each limit out twice. Both are the cargo that fills the hold to a level.
  cargo_to_level:
    title: Cargo up to a level above the inner bottom, by the formula for above or for within the hopper
    of: [level, above_hopper]
    formula: >-
      hold_cargo_density_t_m3 * (hold_plan_area_m2 * level - hopper_and_stool_m3 if above_hopper or hopper_rise_m == 0
      else hold_length_m * (hopper_breadth_m * level / hopper_rise_m + 2 * hold_half_breadth_m - 2 * hopper_breadth_m) * level - lower_stool_m3)
quantities:
  harbour_relief_m:
    title: Half the relative motion h1 at the hold, which the ship is spared in harbour
    formula: >-
      0.5 * upright_relative_motion(hold_middle_x_m / rule_length_m, capped_relative_motion(uncapped_midship_motion_m, hold_draught_m))
      if in_harbour else 0
  bottom_ballast_t:
    title: Ballast MDB
    clause: Ch 10 App 1 [2.1.1], [3.1.1]
    formula: >-
      refer("The ballasted length is greater than that of the holds") if ballasted_length_m > hold_length_m
      else 2 * sea_density_t_m3 * ballasted_length_m * (hold_half_breadth_m - hopper_breadth_m) * hold_floor_z_m
  harbour_ballast_t: bottom_ballast_t if in_harbour else 0
  ballast_level_m: harbour_ballast_t / (hold_plan_area_m2 * hold_cargo_density_t_m3)
  draught_lacking_m:
    formula: max(rule_draught_m - hold_draught_m, 0) - harbour_relief_m
    notes: [{when: hold_draught_m > rule_draught_m, text: No credit is taken for a draught beyond the scantling draught.}]
  draught_excess_m: max(hold_draught_m - harbour_relief_m - empty_hold_draught_m, 0)
  full_cargo_level_m:
    title: Level hm
    clause: Ch 10 App 1 Symbols
    formula: (full_draught_cargo_t / hold_cargo_density_t_m3 + hopper_and_stool_m3) / hold_plan_area_m2
  greatest_level_m: max(full_cargo_level_m - sea_density_t_m3 / hold_cargo_density_t_m3 * draught_lacking_m, 0)
  least_level_m: sea_density_t_m3 / hold_cargo_density_t_m3 * draught_excess_m
  greatest_hold_cargo_t: >-
    max((full_draught_cargo_t - sea_density_t_m3 * hold_plan_area_m2 * draught_lacking_m if hold_pair
    else cargo_to_level(greatest_level_m, greatest_level_m - ballast_level_m >= hopper_rise_m)) - harbour_ballast_t, 0)
  least_hold_cargo_t: >-
    0 if draught_excess_m == 0 else max((sea_density_t_m3 * hold_plan_area_m2 * draught_excess_m if hold_pair
    else cargo_to_level(least_level_m, least_level_m + ballast_level_m >= hopper_rise_m)) - harbour_ballast_t, 0)
checks:
  hold_mass.greatest:
    title: Greatest cargo in a hold or pair at this draught
    actual: hold_cargo_t
    at_most: greatest_hold_cargo_t
    unit: t
    refer_if: not in_harbour and 0 < hold_cargo_t <= greatest_hold_cargo_t < hold_cargo_t + bottom_ballast_t
    refer_because: At sea App 1 limits the cargo alone, but Sec 2 [3.1.2] counts the double bottom's contents too, and with them the limit is passed
    cited_as:
      - {when: not needs_hold_mass_curves, force: screen}
      - {when: hold_pair, clause: 'Ch 10 App 1 [3.2.1], [3.3.1]'}
  hold_mass.least:
    title: Least cargo in a hold or pair at this draught
    actual: hold_cargo_t
    at_least: least_hold_cargo_t
    unit: t
    cited_as:
      - {when: not needs_hold_mass_curves, force: screen}
      - {when: hold_pair, clause: 'Ch 10 App 1 [3.2.2], [3.3.2]'}

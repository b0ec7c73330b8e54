# Green sea on a fore-deck windlass, shared among its bolt groups.
subject: windlass_mounts
clause: Pt 4 Ch 9 302.2
constants:
  windlass_front_pressure_kpa: {value: 200, title: Green-sea pressure at right angles to the shaft}
  windlass_end_pressure_kpa: {value: 150, title: Green-sea pressure along the shaft}
  windlass_friction: {value: 0.5, title: Friction between the windlass and its seat}
  windlass_bolt_safety_factor: {value: 2.0, clause: Pt 4 Ch 9 303.2(1), title: Safety factor on the proof strength of the bolts}
quantities:
  mount_in_green_sea:
    title: The ship is 80 m or longer and the deck is low enough to be swept
    clause: Pt 4 Ch 9 101.1
    formula: rule_length_m >= 80 and mount_deck_height_m < min(0.1 * rule_length_m, 22)
  front_force_kn: windlass_front_pressure_kpa * windlass_front_area_m2
  end_force_kn: windlass_end_pressure_kpa * min(1 + windlass_width_m / windlass_height_m, 2.5) * windlass_end_area_m2
  all_bolts_area_cm2: sum(windlass_bolts, bolt_group_area_cm2)
  bolts_centre_forward_m: sum(windlass_bolts, bolt_group_area_cm2 * bolt_forward_m) / all_bolts_area_cm2
  bolts_centre_across_m: sum(windlass_bolts, bolt_group_area_cm2 * bolt_across_m) / all_bolts_area_cm2
  bolts_inertia_forward: sum(windlass_bolts, bolt_group_area_cm2 * bolt_forward_m ** 2) - all_bolts_area_cm2 * bolts_centre_forward_m ** 2
  bolts_inertia_across: sum(windlass_bolts, bolt_group_area_cm2 * bolt_across_m ** 2) - all_bolts_area_cm2 * bolts_centre_across_m ** 2
  bolts_in_one_line: >-
    least(windlass_bolts, bolt_forward_m) == greatest(windlass_bolts, bolt_forward_m)
    or least(windlass_bolts, bolt_across_m) == greatest(windlass_bolts, bolt_across_m)
  friction_force_kn: windlass_friction * 9.81 * windlass_mass_t
  group_shear_kn:
    title: Horizontal force on each bolt group
    formula: sqrt(max(front_force_kn - friction_force_kn, 0) ** 2 + max(end_force_kn - friction_force_kn, 0) ** 2) / count(windlass_bolts)
checks:
  windlass.bolts_recorded:
    title: The holding-down bolts are on record
    applies: mount_in_green_sea and count(windlass_bolts) == 0
    holds: missing("windlass_bolts")
---
subject: windlass_bolts
clause: Pt 4 Ch 9 302.2
applies: mount_in_green_sea
quantities:
  group_tension_kn:
    title: Axial force in the group, with the sea along the shaft from its worse side
    formula: >-
      refer("Bolt groups in one line cannot hold the windlass down") if bolts_in_one_line
      else shaft_height_m * bolt_group_area_cm2 * (
      front_force_kn * (bolt_forward_m - bolts_centre_forward_m) / bolts_inertia_forward
      + end_force_kn * abs(bolt_across_m - bolts_centre_across_m) / bolts_inertia_across) - static_reaction_kn
  bolt_tensile_stress_mpa: 10 * max(group_tension_kn, 0) / bolt_group_area_cm2
  bolt_shear_stress_mpa: 10 * group_shear_kn / bolt_group_area_cm2 if shear_taken_by == "fitted_bolts" else 0
checks:
  windlass.bolt_stress:
    title: Stress in the holding-down bolts under green sea
    clause: Pt 4 Ch 9 303.2(1)
    actual: sqrt(bolt_tensile_stress_mpa ** 2 + 3 * bolt_shear_stress_mpa ** 2)
    at_most: bolt_proof_stress_mpa / windlass_bolt_safety_factor
    unit: MPa
  windlass.shear_chocks:
    title: Strength of the shear chocks under green sea
    clause: Pt 4 Ch 9 302.2(4) and 303.2(1)
    applies: shear_taken_by == "chocks"
    actual: chock_capacity_kn
    at_least: group_shear_kn
    unit: kN

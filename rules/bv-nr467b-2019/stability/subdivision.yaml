clause: Ch 3 App 3 [1.3.1]
quantities:
  subdivision_index_r0: 1 - 128 / (subdivision_length_m + 152)
  required_subdivision_index:
    title: Required subdivision index R
    formula: >-
      subdivision_index_r0 if subdivision_length_m > 100
      else 1 - 1 / (1 + subdivision_length_m * subdivision_index_r0 / (100 * (1 - subdivision_index_r0))) if subdivision_length_m >= 80
      else refer("No required index is given below a subdivision length of 80 m")
    notes:
      - when: subdivision_length_m <= 100
        text: Our copy prints Ls minus R0. Their product is used, which alone makes the two formulas meet at 100 m.
  outside_cargo_ship_index:
    title: Other damage rules govern this ship
    clause: Ch 3 App 3 [1.1.1], Sec 3 [1.2.1]
    formula: >-
      freeboard_length_m <= 80 or special_personnel
      or ship_type in ("passenger_ship", "ro_ro_passenger", "oil_tanker", "chemical_tanker", "gas_carrier")
checks:
  damage.recorded:
    title: Damage stability results are on record
    clause: Ch 3 Sec 3 [1.1.1]
    applies: sds_notation and count(subdivision_studies) == 0 and count(freeboard_damages) == 0
    holds: missing("subdivision_studies")
---
subject: flooding_cases
constants:
  survival_lever_m: {value: 0.12, clause: 'Ch 3 App 3 [1.6.2]'}
  survival_range_deg: {value: 16, clause: 'Ch 3 App 3 [1.6.2]'}
  survival_heel_deg: {value: 25, clause: 'Ch 3 App 3 [1.6.2]'}
  loss_heel_deg: {value: 30, clause: 'Ch 3 App 3 [1.6.2]'}
quantities:
  initial_draught_m:
    clause: Ch 3 App 3 [1.2.1] to [1.2.3]
    formula: >-
      draught_m if subdivision_draught == "deepest"
      else light_service_draught_m if subdivision_draught == "light"
      else light_service_draught_m + 0.6 * (draught_m - light_service_draught_m)
  lower_height_factor:
    clause: Ch 3 App 3 [1.6.8]
    formula: 0 if breached_deck_m == 0 else damage_height_factor.v(breached_deck_m - initial_draught_m)
  upper_height_factor:
    clause: Ch 3 App 3 [1.6.8]
    formula: damage_height_factor.v(limiting_deck_m - initial_draught_m) if known(limiting_deck_m) or not to_uppermost_boundary else 1
  heel_factor:
    clause: Ch 3 App 3 [1.6.2]
    formula: sqrt(clamp((loss_heel_deg - abs(final_heel_deg)) / (loss_heel_deg - survival_heel_deg), 0, 1))
  survival_factor:
    clause: Ch 3 App 3 [1.6.2], [1.6.3]
    formula: >-
      0 if openings_immersed or residual_gz_m == 0 else
      heel_factor * (min(residual_gz_m / survival_lever_m, 1) * min(residual_range_deg / survival_range_deg, 1)) ** 0.25
tables:
  damage_height_factor:
    clause: Ch 3 App 3 [1.6.8]
    by: [{interpolate: above_waterline_m, clamp: true}]
    csv: |
      above_waterline_m,v
      0,0
      7.8,0.8
      12.5,1
---
subject: subdivision_studies
clause: Ch 3 App 3 [1.4.1]
quantities:
  case_draughts: series(flooding_cases, subdivision_draught)
  case_aft_ends_m:
    clause: Ch 3 App 3 [1.5.1]
    formula: series(flooding_cases, aft_end_m)
    notes: ['The ends of the cases listed mark out the damage zones, so every single-zone case must be listed.']
  case_fore_ends_m: series(flooding_cases, fore_end_m)
  case_outer_barriers_m: series(flooding_cases, outer_barrier_m)
  case_inner_barriers_m: series(flooding_cases, inner_barrier_m)
  case_lower_factors: series(flooding_cases, lower_height_factor)
  case_upper_factors: series(flooding_cases, upper_height_factor)
  case_survival_factors: series(flooding_cases, survival_factor)
  index_deepest:
    or_declared: true
    formula: >-
      partial_subdivision_index("deepest", case_draughts, case_aft_ends_m, case_fore_ends_m, case_outer_barriers_m, case_inner_barriers_m,
      case_lower_factors, case_upper_factors, case_survival_factors, subdivision_length_m, breadth_m)
  index_partial:
    or_declared: true
    formula: >-
      partial_subdivision_index("partial", case_draughts, case_aft_ends_m, case_fore_ends_m, case_outer_barriers_m, case_inner_barriers_m,
      case_lower_factors, case_upper_factors, case_survival_factors, subdivision_length_m, breadth_m)
  index_light:
    or_declared: true
    formula: >-
      partial_subdivision_index("light", case_draughts, case_aft_ends_m, case_fore_ends_m, case_outer_barriers_m, case_inner_barriers_m,
      case_lower_factors, case_upper_factors, case_survival_factors, subdivision_length_m, breadth_m)
checks:
  damage.attained_index:
    title: Attained subdivision index A
    actual: 0.4 * index_deepest + 0.4 * index_partial + 0.2 * index_light
    at_least: required_subdivision_index
    show: [index_deepest, index_partial, index_light]
    refer_if: outside_cargo_ship_index
    refer_because: This index is for dry cargo ships over 80 m. Others fall under Part D or E
  damage.partial_indices:
    title: Least of the three partial indices
    actual: min(index_deepest, index_partial, index_light)
    at_least: 0.5 * required_subdivision_index
    refer_if: outside_cargo_ship_index
    refer_because: This index is for dry cargo ships over 80 m. Others fall under Part D or E
  damage.study_basis:
    title: The study covers the service trims, both sides, lesser damages and flooding through pipes, by lost buoyancy
    clause: Ch 3 App 3 [1.4.3] to [1.4.6], Sec 3 [3.1], [3.3]
    checklist: true
  damage.equalisation:
    title: Any cross-flooding is self-acting or worked from above the bulkhead deck, and is well vented
    clause: Ch 3 App 3 [1.6.4], [1.6.5]
    checklist: true
  damage.limit_curves:
    title: The master has limiting GM or KG curves that cover intact and damage stability
    clause: Ch 3 App 3 [1.8]
    checklist: true
---
subject: floodable_spaces
tables:
  permeability_table:
    clause: Ch 3 App 3 Tab 1, Tab 2
    by: [{key: space_use}, {key: draught}]
    csv: |
      space_use,draught,permeability
      stores,deepest|partial|light,0.60
      accommodation|void|liquids,deepest|partial|light,0.95
      machinery,deepest|partial|light,0.85
      dry_cargo|containers|cargo_liquids,deepest,0.70
      dry_cargo|containers|cargo_liquids,partial,0.80
      ro_ro,deepest|partial,0.90
      dry_cargo|containers|cargo_liquids|ro_ro,light,0.95
quantities:
  rule_permeability: permeability_table.permeability(space_use, subdivision_draught)
checks:
  damage.permeability:
    title: Permeability used for the subdivision index
    clause: Ch 3 App 3 [1.7]
    actual: permeability
    at_least: rule_permeability
    refer_if: >-
      space_use == "liquids" and permeability == 0
      or space_use in ("dry_cargo", "containers", "ro_ro", "cargo_liquids") and permeability < rule_permeability
    refer_because: A tank takes 0 only where that is the worse case, and a lower figure for cargo needs a calculation behind it

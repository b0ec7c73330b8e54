table: ships
columns:
  subdivision_length_m: {above: 0, max: 500, about: Subdivision length Ls}
  sds_notation: {type: flag, default: false, about: 'The ship has the notation SDS, which calls for damage stability'}
  special_personnel: {type: flag, default: false, about: The ship has a service feature SPxxx or SPxxx-capable}
---
table: subdivision_studies
title: Subdivision studies
about: One row for each calculation of the attained subdivision index, such as one for each trim.
key: [study]
implied: true
columns:
  study: {type: text, about: Name of the calculation}
  light_service_draught_m: {above: 0, max: 35, about: Light service draught}
  index_deepest: {min: 0, max: 1, about: 'Partial index at the deepest subdivision draught, where the cases are not listed'}
  index_partial: {min: 0, max: 1, about: The same at the partial subdivision draught}
  index_light: {min: 0, max: 1, about: The same at the light service draught}
plausible:
  - holds: light_service_draught_m <= draught_m
    blames: [light_service_draught_m]
    reason: The light service draught is deeper than the summer draught
---
table: flooding_cases
title: Flooding cases
about: One row for each damage at each of the three draughts, those that sink the ship included.
parent: subdivision_studies
key: [study, subdivision_draught, flooding_case]
columns:
  study: {type: text, about: Name of the calculation}
  subdivision_draught: {choices: [deepest, partial, light], about: Draught before the damage}
  flooding_case: {type: text, about: Name of the damage}
  aft_end_m: {min: 0, max: 500, about: 'Aft end x1 of the damaged zones, from the aft terminal'}
  fore_end_m: {above: 0, max: 500, about: 'Fore end x2 of the damaged zones, from the aft terminal'}
  outer_barrier_m: {min: 0, max: 65, about: 'Distance b from the shell to the last longitudinal bulkhead breached, 0 for the shell alone'}
  inner_barrier_m: {above: 0, max: 130, about: 'Distance b to the bulkhead that stops the damage, half the breadth where none does'}
  breached_deck_m: {min: 0, max: 70, about: 'Height above the baseline of the highest watertight deck breached, 0 where none is'}
  limiting_deck_m: {above: 0, max: 70, about: Height above the baseline of the watertight deck that stops the damage}
  to_uppermost_boundary: {type: flag, default: false, about: 'The damage reaches the uppermost watertight boundary, so that no limiting deck is needed'}
  final_heel_deg: {min: -180, max: 180, about: Heel at the final equilibrium}
  residual_gz_m: {min: 0, max: 20, about: Greatest righting lever within the range. 0 where the ship is lost}
  residual_range_deg: {min: 0, max: 180, about: 'Range of positive levers beyond the equilibrium, up to the first unprotected opening'}
  openings_immersed: {type: flag, about: 'The final waterline covers an opening, escape hatch, control or pipe that voids the case'}
plausible:
  - holds: aft_end_m < fore_end_m
    blames: [aft_end_m, fore_end_m]
    reason: The aft end is not aft of the fore end
  - holds: outer_barrier_m < inner_barrier_m
    blames: [outer_barrier_m, inner_barrier_m]
    reason: The outer barrier is not outboard of the inner one
  - holds: breached_deck_m < limiting_deck_m
    blames: [breached_deck_m, limiting_deck_m]
    reason: The breached deck is not below the limiting deck
---
table: floodable_spaces
title: Floodable spaces
about: One row for each space and draught, with the permeability used for the subdivision index.
key: [floodable_space, subdivision_draught]
columns:
  floodable_space: {type: text, about: Name of the space}
  subdivision_draught: {choices: [deepest, partial, light], about: Draught before the damage}
  space_use: {choices: [stores, accommodation, machinery, void, liquids, dry_cargo, containers, ro_ro, cargo_liquids], about: What the space holds}
  permeability: {min: 0, max: 1, about: Permeability used}
---
table: bottom_damages
title: Bottom damages
about: One row for each bottom damage studied where there is no ordinary double bottom.
key: [bottom_damage]
columns:
  bottom_damage: {type: text, about: Name of the damage and its loading condition}
  in_forward_part: {type: flag, about: The damage lies within 0.3 L of the forward perpendicular}
  lesser_extent: {type: flag, default: false, about: 'An added case, smaller than the standard damage'}
  damage_length_m: {above: 0, max: 500, about: Length of the damage assumed}
  damage_breadth_m: {above: 0, max: 130, about: Breadth of the damage assumed}
  damage_height_m: {above: 0, max: 60, about: Height of the damage assumed}
  final_heel_deg: {min: -180, max: 180, about: Heel at the final equilibrium}
  residual_gz_m: {min: 0, max: 20, about: Greatest righting lever within the range}
  residual_range_deg: {min: 0, max: 180, about: 'Range of positive levers beyond the equilibrium, up to the first unprotected opening'}
  openings_immersed: {type: flag, about: 'The final waterline covers an opening, escape hatch, control or pipe that voids the case'}
---
table: freeboard_damages
title: Damages for a reduced freeboard
about: One row for each damage and stage of flooding of a ship with a type A, B-60 or B-100 freeboard.
key: [freeboard_damage]
columns:
  freeboard_damage: {type: text, about: Name of the damage and stage}
  lesser_extent: {type: flag, default: false, about: 'An added case, smaller than the standard damage'}
  penetration_m: {above: 0, max: 130, about: Transverse extent assumed}
  sponson_breadth_m: {above: 0, max: 150, about: 'Breadth over the sponsons, where the damage is in way of them'}
  machinery_space_flooded: {type: flag, default: false, about: The space flooded is the machinery space}
  permeability: {min: 0, max: 1, about: Permeability used}
  two_compartments: {type: flag, default: false, about: The case floods two adjacent compartments}
  bulkhead_spacing_m: {above: 0, max: 200, about: Least spacing of the bulkheads counted as effective in such a case}
  final_heel_deg: {min: -180, max: 180, about: Heel at equilibrium}
  deck_immersed: {type: flag, about: Some part of the deck is under water}
  opening_clearance_m: {min: -50, max: 50, about: Height above the damaged waterline of the lowest opening that could flood}
  flooded_gm_m: {min: -20, max: 60, about: Metacentric height when flooded}
  residual_range_deg: {min: 0, max: 180, about: Range of positive levers beyond the equilibrium}
  residual_gz_m: {min: 0, max: 20, about: Greatest righting lever within 20 degrees of the equilibrium}
  residual_area_m_rad: {min: 0, max: 5, about: Area under the curve within those 20 degrees}

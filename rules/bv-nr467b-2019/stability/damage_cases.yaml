functions:
  damage_length:
    clause: Ch 3 Sec 3 Tab 1, App 4 [3.3.1]
    of: [length]
    formula: min(length ** (2/3) / 3, 14.5)
quantities:
  standard_damage_length_m:
    clause: Ch 3 Sec 3 Tab 1
    formula: damage_length(rule_length_m)
checks:
  damage.freeboard_fittings:
    title: Crew protection, freeing arrangements, casings, hatchways and doors are those of a ship with a reduced freeboard
    clause: Ch 3 App 4 [4]
    applies: count(freeboard_damages) > 0
    checklist: true
  damage.case_basis:
    title: The damages cover every compartment or pair, start from the prescribed loading and allow for steps over 3.05 m and for pipes
    clause: Ch 3 App 4 [2.1], [3.1], [3.2], [3.4], [3.5.3]
    applies: count(freeboard_damages) > 0
    checklist: true
---
subject: bottom_damages
checks:
  damage.bottom_extent:
    title: The bottom damage assumed is as long, wide and high as the standard one
    clause: Ch 3 Sec 3 [3.4.2], Tab 1
    applies: not lesser_extent
    holds: >-
      damage_length_m >= standard_damage_length_m
      and damage_breadth_m >= min(breadth_m / 6, 10 if in_forward_part else 5)
      and damage_height_m >= min(breadth_m / 20, 2)
    show: [standard_damage_length_m]
  damage.bottom_survival:
    title: The survival factor after bottom damage is 1
    clause: Ch 3 Sec 3 [3.4.3]
    holds: >-
      not openings_immersed and abs(final_heel_deg) <= survival_heel_deg
      and residual_gz_m >= survival_lever_m and residual_range_deg >= survival_range_deg
  damage.bottom_services:
    title: Emergency power, lighting and signals elsewhere survive this flooding
    clause: Ch 3 Sec 3 [3.4.3]
    checklist: true
---
subject: freeboard_damages
checks:
  damage.penetration:
    title: Transverse extent of the damage assumed
    clause: Ch 3 App 4 [3.1.3]
    applies: not lesser_extent
    actual: penetration_m
    at_least: min(max(breadth_m, first(sponson_breadth_m, 0)) / 5, 11.5)
    unit: m
    cited_as: [{when: known(sponson_breadth_m), clause: 'Ch 3 App 4 [3.1.3], Sec 3 [5.1.1]'}]
  damage.flooded_permeability:
    title: Permeability of the flooded space
    clause: Ch 3 App 4 [3.4]
    actual: permeability
    at_least: 0.85 if machinery_space_flooded else 0.95
  damage.bulkhead_spacing:
    title: Spacing of the bulkheads counted as effective
    clause: Ch 3 App 4 [3.3.1]
    applies: two_compartments
    actual: bulkhead_spacing_m
    at_least: damage_length(max(rule_length_m, freeboard_length_m))
    unit: m
    notes: ['The book prints L in a load line requirement. The greater of the rule and load line lengths is used.']
  damage.openings:
    title: Height of openings above the damaged waterline
    clause: Ch 3 App 4 [3.5.2]
    actual: opening_clearance_m
    more_than: 0
    unit: m
  damage.heel:
    title: Heel after flooding
    clause: Ch 3 App 4 [3.6.1]
    actual: abs(final_heel_deg)
    at_most: 15 if deck_immersed else 17
    unit: deg
  damage.flooded_gm:
    title: Metacentric height after flooding
    clause: Ch 3 App 4 [3.6.2]
    actual: flooded_gm_m
    more_than: 0
    unit: m
---
subject: freeboard_damages
clause: Ch 3 App 4 [3.6.3]
applies: deck_immersed or known(residual_range_deg) or known(residual_gz_m) or known(residual_area_m_rad)
checks:
  damage.residual_range:
    title: Range of stability after flooding
    actual: residual_range_deg
    at_least: 20
    unit: deg
    refer_if: residual_range_deg < 20 and not deck_immersed
    refer_because: With the deck dry, the society decides whether residual stability must be shown
  damage.residual_lever:
    title: Greatest righting lever after flooding
    actual: residual_gz_m
    at_least: 0.1
    unit: m
    refer_if: residual_gz_m < 0.1 and not deck_immersed
    refer_because: With the deck dry, the society decides whether residual stability must be shown
  damage.residual_area:
    title: Area under the curve after flooding
    actual: residual_area_m_rad
    at_least: 0.0175
    unit: m rad
    refer_if: residual_area_m_rad < 0.0175 and not deck_immersed
    refer_because: With the deck dry, the society decides whether residual stability must be shown

# Grades are compared by rank: A and AH 0, B 1, D and DH 2, E and EH 3, FH 4.
subject: steel_grades
clause: Ch 4 Sec 1 [2.4]
tables:
  grade_rank_table:
    title: Order of the steel grades
    csv: |
      grade,rank,note
      A|AH,0,
      B,1,
      D|DH,2,
      E|EH,3,
      FH,4,
      none,5,No grade of this strength is allowed at this thickness and temperature.
    by: [{key: grade}]
  material_class_table:
    title: Material classes, 0 for grade A or AH
    clause: Ch 4 Sec 1 Tab 3, Tab 10, [2.4.4]
    csv: |
      category,within_04,within_06,outside_06,least_in_cargo_region,cold_within_04,cold_outside_04
      side_plating|single_side_strake|weather_deck|bulk_side_at_hopper,1,0,0,0,1,1
      longitudinal_bulkhead,1,0,0,0,2,1
      topside_tank,0,0,0,0,2,1
      transverse_bulkhead|superstructure|other,0,0,0,0,1,1
      bottom_plating|strength_deck|above_strength_deck|top_strake,2,0,0,0,2,1
      sheer_strake|stringer_plate|deck_strake_at_bulkhead|bilge_strake|long_hatch_coaming|coaming_end_bracket,3,2,1,0,3,2
      container_hatch_corner,3,2,1,3,3,3
      bulk_hatch_corner,3,3,0,2,3,3
      bilge_strake_double_bottom,2,2,1,0,2,2
      rudder_plating,2,2,2,0,2,2
      rudder_stress_point,3,3,3,0,3,3
    by: [{key: category}]
  class_grade_table:
    title: Grade for each class and thickness
    clause: Ch 4 Sec 1 Tab 9
    file: grades-by-class.csv
    by: [{key: material_class}, {band: [thickness_from_mm, thickness_to_mm], closed: upper}]
  cold_air_grade_table:
    title: Grades exposed to cold air
    clause: Ch 4 Sec 1 Tab 11 to Tab 13
    file: grades-in-cold-air.csv
    by: [{key: material_class}, {band: [air_from_c, air_to_c], closed: lower}, {band: [thickness_from_mm, thickness_to_mm], closed: upper}]
    notes: [A temperature between two whole degrees goes with the colder column.]
  refrigerated_grade_table:
    title: Grades in refrigerated spaces
    clause: Ch 4 Sec 1 Tab 14
    csv: |
      from_c,to_c,thickness_from_mm,thickness_to_mm,secondary,primary
      -10,0,,20,B,B
      -10,0,20,25,B,D
      -10,0,25,,D,E
      -25,-10,,15,B,D
      -25,-10,15,25,D,E
      -25,-10,25,,E,E
      -40,-25,,25,D,E
      -40,-25,25,,E,E
    by: [{band: [from_c, to_c], closed: lower}, {band: [thickness_from_mm, thickness_to_mm], closed: upper}]
quantities:
  is_high_strength: steel_grade in ("AH", "DH", "EH", "FH")
  fitted_grade_rank:
    formula: grade_rank_table.rank(steel_grade)
    notes: ['Grades are ranked A or AH 0, B 1, D or DH 2, E or EH 3, FH 4.']
  rank_of_b_or_ah: 0 if is_high_strength else 1
  from_midship: abs(nearest_x_m / rule_length_m - 0.5)
  within_04: from_midship <= 0.2
  class_category:
    clause: Ch 4 Sec 1 Tab 3
    formula: >-
      "bilge_strake" if grade_category == "bilge_strake_double_bottom" and rule_length_m >= 150
      else "above_strength_deck" if grade_category == "long_hatch_coaming" and rule_length_m < 90 else grade_category
  class_by_place:
    clause: Ch 4 Sec 1 Tab 3
    formula: >-
      material_class_table.within_04(class_category) if within_04
      else material_class_table.within_06(class_category) if from_midship <= 0.3 else material_class_table.outside_06(class_category)
  material_class:
    clause: Ch 4 Sec 1 Tab 3
    formula: >-
      material_class_table.least_in_cargo_region(class_category)
      if material_class_table.least_in_cargo_region(class_category) > class_by_place and in_cargo_region else class_by_place
  class_grade_rank:
    clause: Ch 4 Sec 1 Tab 9
    formula: >-
      0 if material_class == 0 and gross_thickness_mm <= 50
      else grade_rank_table.rank(class_grade_table.high(material_class, gross_thickness_mm) if is_high_strength
      else class_grade_table.normal(material_class, gross_thickness_mm))
  long_ship_grade_rank:
    clause: Ch 4 Sec 1 Tab 4 to Tab 6
    formula: >-
      0 if rule_length_m <= 150
      else 3 if rule_length_m > 250 and class_category in ("sheer_strake", "stringer_plate") and within_04
      else 2 if rule_length_m > 250 and class_category == "bilge_strake" and within_04
      else 0 if several_strength_decks and ship_type != "gas_carrier"
      else rank_of_b_or_ah if (class_category in ("single_side_strake", "bulk_side_at_hopper") and in_cargo_region)
      or (within_04 and class_category in ("strength_deck", "above_strength_deck", "stringer_plate", "deck_strake_at_bulkhead",
      "container_hatch_corner", "bulk_hatch_corner"))
      else 0
    notes: [{when: ship_type == "gas_carrier", text: 'Two cells of Tab 5 are lost in our copy. Members above the deck of a gas carrier take class II and B/AH, as in other ships.'}]
  special_member_grade_rank:
    clause: Ch 4 Sec 1 Tab 3, Tab 7, Tab 8
    formula: >-
      2 if class_category in ("long_hatch_coaming", "coaming_end_bracket", "bulk_side_at_hopper")
      else rank_of_b_or_ah if in_ice_belt else 0
  is_in_cold_air: {clause: 'Ch 4 Sec 1 [2.5.1]', formula: design_air_temperature_c < -10 and exposed_to_air}
  cold_air_class:
    clause: Ch 4 Sec 1 Tab 10
    formula: material_class_table.cold_within_04(class_category) if within_04 else material_class_table.cold_outside_04(class_category)
    notes: [{when: 'class_category in ("container_hatch_corner", "bulk_hatch_corner")', text: 'Hatch corners are taken as highly stressed, so as class III.'}]
  cold_air_grade_rank:
    clause: Ch 4 Sec 1 [2.5.4]
    formula: >-
      grade_rank_table.rank(cold_air_grade_table.high(cold_air_class, design_air_temperature_c, gross_thickness_mm) if is_high_strength
      else cold_air_grade_table.normal(cold_air_class, design_air_temperature_c, gross_thickness_mm))
  refrigerated_grade:
    clause: Ch 4 Sec 1 Tab 14
    formula: >-
      refrigerated_grade_table.primary(refrigerated_temperature_c, gross_thickness_mm) if material_class_table.within_04(class_category) > 1
      else refrigerated_grade_table.secondary(refrigerated_temperature_c, gross_thickness_mm)
  is_special_strake: class_category in ("sheer_strake", "stringer_plate", "deck_strake_at_bulkhead", "bilge_strake")
checks:
  steel.grade:
    title: Steel grade for the member's class and thickness
    actual: fitted_grade_rank
    at_least: max(class_grade_rank, long_ship_grade_rank, special_member_grade_rank)
    unit: rank
    show: [material_class]
  steel.grade_cold_air:
    title: Steel grade exposed to cold air
    clause: Ch 4 Sec 1 [2.5.4]
    applies: is_in_cold_air
    actual: fitted_grade_rank
    at_least: cold_air_grade_rank
    unit: rank
  steel.grade_refrigerated:
    title: Steel grade in a refrigerated space
    clause: Ch 4 Sec 1 [2.6.1]
    applies: refrigerated_temperature_c < 0
    actual: fitted_grade_rank
    at_least: rank_of_b_or_ah if refrigerated_grade == "B" else grade_rank_table.rank(refrigerated_grade)
    unit: rank
  steel.strake_breadth:
    title: Breadth of a single strake of class III or grade E
    clause: Ch 4 Sec 1 Tab 3, Tab 6, [2.5.5]
    applies: >-
      not breadth_limited_by_geometry and is_special_strake
      and (within_04 or (is_in_cold_air and cold_air_grade_rank >= 3))
    actual: strake_breadth_mm
    at_least: min(800 + 5 * rule_length_m, 1800)
    unit: mm
  steel.through_thickness:
    title: A plate pulled across its thickness is tested for laminations, or from 15 mm is of Z quality
    clause: Ch 4 Sec 1 [2.7.1]
    applies: through_thickness_stress_ratio > 0.5
    holds: lamination_tested or (z_quality and gross_thickness_mm >= 15)
  steel.attachment_grade:
    title: Bilge keels, gutter bars and other attachments are of the grade of this strake
    clause: Ch 4 Sec 1 [2.4.9]
    applies: grade_category in ("sheer_strake", "stringer_plate", "bilge_strake", "bilge_strake_double_bottom")
    checklist: true
---
subject: aluminium_alloys
clause: Ch 4 Sec 1 [4.4.1]
tables:
  weld_efficiency_table:
    title: Metallurgical efficiency of series 6000
    clause: Ch 4 Sec 1 Tab 16
    csv: |
      alloy,from_mm,to_mm,beta
      6005a_open,,6,0.45
      6005a_open,6,,0.40
      6005a_closed,,,0.50
      6061,,,0.53
      6082,,,0.45
    by: [{key: alloy}, {band: [from_mm, to_mm], closed: upper}]
quantities:
  welded_limit_mpa:
    clause: Ch 4 Sec 1 [4.4.1], Tab 15
    formula: >-
      min(proof_stress_mpa, 0.7 * tensile_strength_mpa) if alloy_kind == "5000_annealed"
      else min(welded_proof_stress_mpa, 0.7 * welded_tensile_strength_mpa) if alloy_kind == "5000_hardened"
      else min(first(welded_proof_stress_mpa, weld_efficiency_table.beta(alloy_kind, gross_thickness_mm) * proof_stress_mpa),
      0.7 * 0.6 * tensile_strength_mpa)
checks:
  aluminium.material_factor:
    title: Material factor used for a welded aluminium alloy
    actual: design_material_factor
    at_least: aluminium_factor(welded_limit_mpa)

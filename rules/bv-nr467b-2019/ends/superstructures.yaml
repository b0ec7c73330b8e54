# The sides and decks of superstructures, and walls that bound tanks, go in local_members.
subject: house_walls
clause: Ch 8 Sec 4 [2.2.2]
applies: in_part_b_scope
tables:
  wall_end_table:
    title: Coefficient phi for the ends of an upper tier's stiffeners
    clause: Ch 8 Sec 4 Tab 6
    csv: |
      ends,factor
      welded|bracketed_and_sniped,1.00
      bracketed|bracketed_and_welded,0.85
      sniped|sniped_and_welded,1.15
    by: [{key: ends}]
quantities:
  material_factor: hull_material_factor(material, yield_mpa)
  wall_place: wall_x_m / rule_length_m
  wall_length_m: min(rule_length_m, 300)
  is_open_front: wall_facing == "unprotected_front"
  wall_ends_welded: wall_stiffener_ends in ("welded", "bracketed", "bracketed_and_welded")
  wall_tier_factor:
    title: Coefficient a
    clause: Ch 8 Sec 4 Tab 1
    formula: >-
      wall_length_m / 1000 + (0.7 - 0.8 * wall_place if wall_place <= 0.5 else 0.5 - 0.4 * wall_place) if wall_facing == "aft_end"
      else 3 - wall_tier + wall_length_m / 120 if is_open_front and wall_tier <= 2
      else (1 if wall_tier <= 3 else 0.9 if wall_tier == 4 else 0.8) * (0.5 + wall_length_m / 150)
  wall_place_factor:
    title: Coefficient b
    clause: Ch 8 Sec 4 Tab 2
    formula: 1 + (1 if wall_place <= 0.45 else 1.5) * ((wall_place - 0.45) / (clamp(rule_block_coefficient, 0.6, 0.8) + 0.2)) ** 2
  wall_breadth_factor: {title: Coefficient c, formula: '1 if machinery_casing else 0.3 + 0.7 * max(house_breadth_m / weather_deck_breadth_m, 0.25)'}
  wall_wave_m:
    title: Coefficient f
    clause: Ch 8 Sec 4 Tab 3
    formula: 11.03 if rule_length_m >= 300 else rule_length_m / 10 * exp(-rule_length_m / 300) - max(1 - (rule_length_m / 150) ** 2, 0)
  wall_dry_share:
    clause: Ch 8 Sec 4 Tab 4
    formula: clamp(2 * (wall_z_m - rule_draught_m - 0.5 * breadth_m * full_load_roll_rad) / motion_wave_height_m - 1, 0, 1)
  least_wall_kpa:
    clause: Ch 8 Sec 4 Tab 4
    formula: >-
      clamp(25 + 0.1 * rule_length_m, 30, 50) if is_open_front and wall_tier == 1
      else 2.5 + (1 - wall_dry_share) * (clamp(12.5 + 0.05 * rule_length_m, 15, 25) - 2.5)
  wall_kpa: >-
    max(10 * navigation_coefficient_n * wall_tier_factor * wall_breadth_factor * (wall_place_factor * wall_wave_m - (wall_z_m - rule_draught_m)),
    least_wall_kpa)
  least_wall_mm:
    clause: Ch 8 Sec 4 [3.1.2], Tab 5
    formula: >-
      (2.5 if extruded_wall else 4) if material == "aluminium"
      else (5 + 0.01 * wall_length_m if wall_tier == 1 else 4 + 0.01 * max(wall_length_m, 100)) * sqrt(material_factor)
  wall_gross_modulus_cm3:
    clause: Ch 8 Sec 4 [4.1.2]
    formula: 0.35 * (1 if wall_tier == 1 else wall_end_table.factor(wall_stiffener_ends)) * material_factor * wall_spacing_m * max(wall_span_m, 2) ** 2 * wall_kpa
checks:
  house_wall.plating:
    title: Gross thickness of a wall
    clause: Ch 8 Sec 4 [3.1.2]
    actual: wall_mm
    at_least: rounded_gross_thickness(max(0.95 * wall_spacing_m * sqrt(material_factor * wall_kpa), least_wall_mm), 0)
    unit: mm
    show: [wall_kpa]
    notes: [The book takes the corrosion addition off a gross figure; the gross figures are compared.]
  house_wall.stiffener:
    title: Gross section modulus of a wall's stiffeners
    clause: Ch 8 Sec 4 [4.1.2]
    actual: wall_modulus_cm3
    at_least: wall_gross_modulus_cm3
    unit: cm3
    show: [wall_kpa]
    notes: ['The book turns a gross modulus into a net one by Ch 4 Sec 2 Tab 1; the gross moduli are compared.']
  house_wall.lowest_tier:
    title: Stiffeners of the lowest tier are welded at both ends, and an unprotected front there is of steel
    clause: Ch 8 Sec 4 [1.5.6], [1.5.7]
    applies: wall_tier == 1
    holds: wall_ends_welded
    refer_if: wall_ends_welded and is_open_front and material == "aluminium"
    refer_because: An unprotected front of the lowest tier is in general to be of steel
  house_wall.support:
    title: The wall stands on bulkheads, webs or pillars with its frames in line, has web frames at ends, openings and davits, and has attached steel doors
    clause: Ch 8 Sec 4 [1.4], [1.5]
    checklist: true

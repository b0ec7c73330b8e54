clause: Ch 5 Sec 2 Symbols
tables:
  navigation_coefficient_table:
    title: Navigation coefficients
    clause: Ch 5 Sec 1 Tab 1
    csv: |
      navigation,n,n1
      unrestricted,1.00,1.00
      summer_zone,0.90,0.95
      tropical|coastal,0.80,0.90
      sheltered,0.65,0.80
    by: [{key: navigation}]
functions:
  # `place` is x / L.
  moment_distribution:
    title: Distribution factor FM
    clause: Ch 5 Sec 2 Tab 1
    of: [place]
    formula: 2.5 * place if place < 0.4 else 1 if place <= 0.65 else 2.86 * (1 - place)
  flare_distribution:
    title: Coefficient FD
    clause: Ch 5 Sec 2 Tab 4
    of: [place]
    formula: 1 if place <= 0.4 else 1 + 10 * (bow_flare_coefficient - 1) * (min(place, 0.5) - 0.4)
  shear_distribution:
    title: Size of the distribution factor FQ, from its peaks aft and forward
    clause: Ch 5 Sec 2 Tab 3
    of: [place, aft, fore]
    formula: >-
      4.6 * aft * place if place < 0.2 else 0.92 * aft if place <= 0.3
      else (9.2 * aft - 7) * (0.4 - place) + 0.7 if place < 0.4 else 0.7 if place <= 0.6
      else (10 * fore - 7) * (place - 0.6) + 0.7 if place < 0.7 else fore if place <= 0.85
      else 6.67 * fore * (1 - place)
  wave_torque:
    title: Wave torque at a phase of 2 pi x / L (condition 1) or 2 pi (L - x) / L (condition 2)
    clause: Ch 5 Sec 2 [3.3.1]
    of: [phase, lever_m]
    formula: >-
      wave_parameter_h * rule_length_m / 4 * navigation_coefficient_n
      * ((1 - cos(phase)) * 0.45 * breadth_m ** 2 * rule_waterplane_coefficient ** 2
      + sin(phase) * 5 * rule_draught_m * rule_block_coefficient * lever_m)
quantities:
  navigation_coefficient_n: {clause: Ch 5 Sec 1 Tab 1, formula: navigation_coefficient_table.n(navigation)}
  navigation_coefficient_n1: {clause: Ch 5 Sec 1 Tab 1, formula: navigation_coefficient_table.n1(navigation)}
  froude_number: {clause: Ch 5 Symbols, formula: 0.164 * speed_kn / sqrt(rule_length_m)}
  wave_parameter_c:
    title: Wave parameter C
    formula: >-
      refer("The wave parameter is not given below 65 m") if rule_length_m < 65
      else (118 - 0.36 * rule_length_m) * rule_length_m / 1000 if rule_length_m < 90
      else 10.75 - ((300 - rule_length_m) / 100) ** 1.5 if rule_length_m < 300
      else 10.75 if rule_length_m <= 350
      else 10.75 - ((rule_length_m - 350) / 150) ** 1.5
  wave_parameter_h:
    title: Wave parameter H
    formula: min(8.13 - ((250 - 0.7 * rule_length_m) / 125) ** 3, 8.13)
  outside_hull_girder_rules:
    title: Left to the society by size, proportions or cargo
    clause: Ch 5 Sec 2 [1.1.1], Ch 6 Sec 2 [1.1.1]
    formula: >-
      not in_part_b_scope or heated_cargo or rule_length_m >= 500 or rule_length_m / breadth_m <= 5
      or breadth_m / depth_m >= 2.5 or rule_block_coefficient < 0.6
  wave_moment_hogging_knm:
    title: Vertical wave moment amidships, hogging
    clause: Ch 5 Sec 2 [3.1.1]
    formula: 190 * navigation_coefficient_n * wave_parameter_c * rule_length_m ** 2 * breadth_m * rule_block_coefficient / 1000
  wave_moment_sagging_knm:
    title: Vertical wave moment amidships, sagging, before bow flare impact
    clause: Ch 5 Sec 2 [3.1.1]
    formula: -110 * navigation_coefficient_n * wave_parameter_c * rule_length_m ** 2 * breadth_m * (rule_block_coefficient + 0.7) / 1000
  wave_moment_horizontal_knm:
    title: Horizontal wave moment amidships
    clause: Ch 5 Sec 2 [3.2.1]
    formula: 0.42 * navigation_coefficient_n * wave_parameter_h * rule_length_m ** 2 * rule_draught_m * rule_block_coefficient
  reference_wave_shear_kn:
    title: Vertical wave shear force where FQ is 1
    clause: Ch 5 Sec 2 [3.4.1]
    formula: 30 * navigation_coefficient_n * wave_parameter_c * rule_length_m * breadth_m * (rule_block_coefficient + 0.7) / 100
  wave_hog_to_sag_ratio:
    title: Ratio A
    clause: Ch 5 Sec 2 Tab 3
    formula: -wave_moment_hogging_knm / wave_moment_sagging_knm
  greatest_waterplane_coefficient: {clause: 'Ch 5 Sec 2 [3.3.1]', formula: '0.165 + 0.95 * max(rule_block_coefficient, 0.6)'}
  rule_waterplane_coefficient:
    clause: Ch 5 Sec 2 [3.3.1]
    formula: min(waterplane_coefficient, greatest_waterplane_coefficient) if known(waterplane_coefficient) else greatest_waterplane_coefficient
  bow_flare_impact_counts:
    clause: Ch 5 Sec 2 [4.1.1]
    formula: >-
      120 <= rule_length_m <= 200 and speed_kn >= 17.5
      and 100 * froude_number * bow_flare_area_m2 / (rule_length_m * breadth_m) > 1
  bow_flare_coefficient:
    title: Coefficient CD
    clause: Ch 5 Sec 2 Tab 4
    formula: >-
      clamp(262.5 * bow_flare_area_m2 / (wave_parameter_c * rule_length_m * breadth_m * (rule_block_coefficient + 0.7)) - 0.6, 1, 1.2)
      if bow_flare_impact_counts else 1
  preliminary_total_moment_knm:
    clause: Ch 5 Sec 2 [2.2.2]
    formula: 175 * navigation_coefficient_n1 * wave_parameter_c * rule_length_m ** 2 * breadth_m * (rule_block_coefficient + 0.7) / 1000
  preliminary_hogging_knm:
    title: Least still water hogging moment amidships for a preliminary design
    clause: Ch 5 Sec 2 [2.2.2]
    formula: preliminary_total_moment_knm - wave_moment_hogging_knm
  preliminary_sagging_knm:
    title: Least still water sagging moment amidships for a preliminary design
    clause: Ch 5 Sec 2 [2.2.2]
    formula: -(preliminary_total_moment_knm + wave_moment_sagging_knm)
---
subject: hull_sections
clause: Ch 5 Sec 2 [3.1.1]
quantities:
  section_place: {title: x / L, formula: section_x_m / rule_length_m}
  section_moment_factor: moment_distribution(section_place)
  section_wave_hogging_knm: section_moment_factor * wave_moment_hogging_knm
  section_wave_sagging_knm:
    title: Wave sagging moment, with bow flare impact
    clause: Ch 5 Sec 2 [3.1], [4.2.1]
    formula: section_moment_factor * flare_distribution(section_place) * wave_moment_sagging_knm
  section_wave_horizontal_knm: {clause: 'Ch 5 Sec 2 [3.2.1]', formula: section_moment_factor * wave_moment_horizontal_knm}
  section_wave_shear_positive_kn:
    clause: Ch 5 Sec 2 [3.4.1]
    formula: reference_wave_shear_kn * shear_distribution(section_place, wave_hog_to_sag_ratio, 1)
  section_wave_shear_negative_kn:
    clause: Ch 5 Sec 2 [3.4.1]
    formula: -reference_wave_shear_kn * shear_distribution(section_place, 1, wave_hog_to_sag_ratio)
  torque_lever_m: {clause: 'Ch 5 Sec 2 [3.3.1]', formula: 0.6 * rule_draught_m - torsion_centre_z_m}
  section_wave_torque_knm:
    title: The greater wave torque of the two conditions
    clause: Ch 5 Sec 2 [3.3.1]
    formula: >-
      max(abs(wave_torque(2 * pi * section_place, torque_lever_m)), abs(wave_torque(2 * pi * (1 - section_place), torque_lever_m)))
  section_still_sagging_knm: {clause: 'Ch 5 Sec 2 [1.2.1]', formula: -abs(still_water_sagging_knm)}

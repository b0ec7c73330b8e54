# Pressures are in kN/m2. `draught` is T1, and `factor` the partial safety factor on the wave's part.
subject: local_members
clause: Ch 5 Sec 5 [2]
constants:
  local_wave_pressure_factor: {value: 1.2, clause: 'Ch 7 Sec 1 Tab 1, Sec 2 Tab 1, Sec 3 Tab 2', title: Partial safety factor on wave pressure}
  sea_weight_kn_m3: {value: 10.05525, clause: Ch 5 Sec 5 Symbols, title: 'Weight of sea water, 1.025 x 9.81'}
tables:
  deck_tier_table:
    title: Coefficient phi 1
    clause: Ch 5 Sec 5 Tab 2
    csv: |
      tier,factor
      0,1.00
      1,0.75
      2,0.56
      3,0.42
      4,0.32
      5,0.25
      6,0.20
      7,0.15
      8,0.10
    by: [{interpolate: tier, clamp: true}]
functions:
  still_sea: {clause: Ch 5 Sec 5 Tab 1, of: [z, draught], formula: 'sea_weight_kn_m3 * max(draught - z, 0)'}
  wave_decay: {of: [z, draught], formula: 'exp(-2 * pi * max(draught - z, 0) / rule_length_m)'}
  upright_crest:
    clause: Ch 5 Sec 5 Tab 4
    of: [z, draught, motion]
    formula: sea_weight_kn_m3 * max(motion * wave_decay(z, draught) - max(z - draught, 0), 0)
  # `heave` and `roll` are the two terms of Tab 5 at the waterline, in m.
  inclined_crest:
    clause: Ch 5 Sec 5 Tab 5
    of: [z, draught, heave, roll]
    formula: sea_weight_kn_m3 * max(heave * wave_decay(z, draught) + roll * sqrt(wave_decay(z, draught)) - max(z - draught, 0), 0)
  heel_cap:
    title: Coefficient beta
    clause: Ch 5 Sec 5 Tab 5
    of: [motion, roll, draught]
    formula: inclined_relative_motion(motion, roll, waterline_breadth_m, draught) / (0.5 * motion + roll * waterline_breadth_m / 2)
  green_sea_head:
    title: Height H
    clause: Ch 5 Sec 5 Tab 3
    of: [place]
    formula: >-
      max((2.66 * (place - 0.7) ** 2 + 0.14) * sqrt(max(speed_kn, 13) * rule_length_m / rule_block_coefficient)
      - (local_z_m - rule_draught_m), 0.8)
  shell_pressure:
    of: [z, factor, wave]
    formula: still_sea(z, rule_draught_m) + factor * max(wave, least_wave_kpa if z > rule_draught_m else 0)
  # Cases b and d halve the wave of a and c under no greater hull girder stress, so they never govern here.
  upright_sea:
    title: Sea pressure alone, in load case a
    of: [z, factor]
    formula: >-
      max(shell_pressure(z, factor, upright_crest(z, rule_draught_m, local_motion_m)), least_chest_kpa) if on_shell
      else deck_still_kpa + factor * green_sea_kpa if on_weather_deck else 0
  inclined_sea:
    title: Sea pressure alone, in load case c
    of: [z, factor]
    formula: >-
      0 if in_peak else shell_pressure(z, factor, inclined_crest(z, rule_draught_m, local_heave_m, local_roll_m)) if on_shell
      else deck_still_kpa + factor * heeled_deck_kpa if on_weather_deck else 0
quantities:
  local_place: {title: x / L, formula: 'clamp(local_x_m / rule_length_m, 0, 1)'}
  local_motion_m: {clause: Ch 5 Sec 3 Tab 5, formula: 'upright_relative_motion(local_place, full_load_midship_motion_m)'}
  breadth_share: {clause: Ch 5 Sec 5 Tab 5, formula: 'min(local_y_m / waterline_breadth_m, 0.5)'}
  local_heel_cap: heel_cap(local_motion_m, full_load_roll_rad, rule_draught_m)
  local_heave_m: local_heel_cap * breadth_share * local_motion_m
  local_roll_m: local_heel_cap * full_load_roll_rad * local_y_m
  exposure_factor:
    title: phi 1 times phi 2
    clause: Ch 5 Sec 5 Tab 2, Tab 3
    formula: deck_tier_table.factor(deck_tier) * length_l2_m / 120
  least_wave_kpa:
    clause: Ch 5 Sec 5 Tab 4, Ch 8 Sec 1 Tab 3, Sec 2 Tab 3
    formula: 0.15 * rule_length_m * (1 if in_peak else exposure_factor)
  least_chest_kpa: {clause: 'Ch 5 Sec 5 [4.1.1]', formula: 'max(chest_pressure_kpa, 200) if plating_role == "sea_chest" else 0'}
  deck_still_kpa: {clause: 'Ch 5 Sec 5 [3.2.1]', formula: 'max(10 * exposure_factor, peak_deck_load_kpa if in_peak else 0)'}
  green_sea_kpa:
    clause: Ch 5 Sec 5 Tab 3
    formula: >-
      navigation_coefficient_n * exposure_factor * (17.5 if local_place <= 0.5
      else 17.5 + (19.6 * sqrt(green_sea_head(0.75)) - 17.5) * (local_place - 0.5) / 0.25 if local_place < 0.75
      else 19.6 * sqrt(green_sea_head(local_x_m / rule_length_m)))
    notes: ['The text refers to Tab 3 and Tab 4 the wrong way round; the tables are taken by their titles.']
  heeled_deck_kpa:
    clause: Ch 5 Sec 5 Tab 5
    formula: max(0.4 * sea_weight_kn_m3 * (rule_draught_m + local_heave_m + local_roll_m - local_z_m), least_wave_kpa)
  upright_sea_kpa: upright_sea(local_z_m, local_wave_pressure_factor)
  inclined_sea_kpa: inclined_sea(local_z_m, local_wave_pressure_factor)
  upright_sea_slope: >-
    load_slope(upright_sea(foot_z_m, local_wave_pressure_factor), upright_sea(head_z_m, local_wave_pressure_factor)) if stands_upright else 0
  inclined_sea_slope: >-
    load_slope(inclined_sea(foot_z_m, local_wave_pressure_factor), inclined_sea(head_z_m, local_wave_pressure_factor)) if stands_upright else 0

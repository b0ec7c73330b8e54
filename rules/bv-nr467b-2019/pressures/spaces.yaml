# What belongs to a tank, hold or deck load, whichever member it presses on.
subject: loaded_spaces
clause: Ch 5 Sec 6 Symbols
tables:
  least_deck_load_table:
    title: Least still water pressure on a deck
    clause: Ch 5 Sec 6 Tab 6, Tab 10, Tab 11
    csv: |
      contents,pressure_kpa
      uniform_cargo|machinery,10
      public_room,5
      cabin,3
      other_accommodation,2.5
    by: [{key: contents}]
quantities:
  holds_liquid: contents in ("ballast", "consumable", "liquid_cargo")
  taken_in_ballast: {clause: 'Ch 5 Sec 1 [2.4.3]', formula: 'contents in ("ballast", "consumable")'}
  space_draught_m: ballast_draught_m if taken_in_ballast else rule_draught_m
  space_roll_rad: ballast_roll_rad if taken_in_ballast else full_load_roll_rad
  space_roll_rad_s2: ballast_roll_acceleration_rad_s2 if taken_in_ballast else full_load_roll_acceleration_rad_s2
  surge_m_s2: {title: aX1, formula: 'upright_longitudinal_acceleration(centre_z_m, space_draught_m)'}
  heave_m_s2: {title: aZ1, formula: upright_vertical_acceleration(centre_x_m / rule_length_m)}
  heeled_sway_m_s2:
    title: aY2
    formula: inclined_transverse_acceleration(centre_x_m / rule_length_m, centre_z_m, space_draught_m, space_roll_rad, space_roll_rad_s2)
  heeled_heave_m_s2: {title: aZ2, formula: 'inclined_vertical_acceleration(centre_y_m, space_roll_rad_s2)'}
  overflow_z_m: max(air_pipe_z_m, tank_top_z_m)
  liquid_weight_kn_m3: density_t_m3 * gravity_m_s2
  liquid_level_z_m:
    title: Level of still liquid that gives the design pressure
    clause: Ch 5 Sec 6 [1.1.1], [11.1.1]
    formula: >-
      overflow_z_m + (0 if ample_overflow else max(overflow_drop_kpa, 25)) / liquid_weight_kn_m3 if flow_through
      else max((tank_top_z_m + overflow_z_m) / 2, tank_top_z_m + 100 * vapour_pressure_bar / liquid_weight_kn_m3)
  wave_share: {title: Share of the wave loads that is taken, clause: 'Ch 5 Sec 6 [11.2.1], Ch 7 Sec 1 [3.2.5]', formula: 0.8 if flow_through else 1}
  tank_is_stepped: known(top_inboard_y_m) and known(inboard_top_z_m)
  bulk_level_z_m:
    title: Rated surface of the cargo
    clause: Ch 5 Sec 6 [3.1.2]
    formula: >-
      tank_bottom_z_m + ((bulk_mass_t / density_t_m3 + stool_volume_m3) / space_length_m
      + (hopper_top_z_m - tank_bottom_z_m) * hopper_breadth_m) / (2 * hold_half_breadth_m)
  rule_deck_load_kpa:
    clause: Ch 5 Sec 6 [4], [7], [8]
    formula: >-
      max(first(deck_load_kpa, 6.9 * tween_deck_height_m) if contents == "uniform_cargo" else deck_load_kpa,
      least_deck_load_table.pressure_kpa(contents))
  test_head_z_m:
    title: Level of the test water
    clause: Ch 5 Sec 6 Tab 13
    formula: >-
      max(tank_top_z_m + test_head_table.above_top_m(tank_test),
      overflow_z_m if test_head_table.overflow(tank_test) == 1 else 0,
      test_level_z_m if test_head_table.bulkhead_deck(tank_test) == 1 or tank_test in ("ballast_hold", "chain_locker") else 0,
      tank_top_z_m + test_head_m_per_bar * vapour_pressure_bar if test_head_table.relief_valve(tank_test) == 1 else 0)

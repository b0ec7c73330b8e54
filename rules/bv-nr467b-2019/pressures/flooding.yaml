subject: local_members
clause: Ch 5 Sec 6 [9.1]
functions:
  flooding_pressure:
    title: Still water and inertial pressure under a head of flood water
    of: [head, least, vertical_acceleration, factor]
    formula: max(sea_density_t_m3 * gravity_m_s2 * head, least) + factor * max(0.6 * sea_density_t_m3 * vertical_acceleration * head, least)
  least_flooding_pressure: {of: [above_bulkhead_deck], formula: (0.32 if above_bulkhead_deck else 0.4) * gravity_m_s2 * 0.02 * length_l2_m}
  flooded_at:
    of: [z]
    formula: >-
      flooding_pressure(flood_level_z_m - z, least_flooding_pressure(z > flood_level_z_m), local_vertical_m_s2,
      local_wave_pressure_factor if is_plate else 1.05)
quantities:
  stops_flooding: is_tight and not (on_shell or on_weather_deck or no_flooding_boundary)
  local_vertical_m_s2: {clause: Ch 5 Sec 3 Tab 6, formula: upright_vertical_acceleration(local_x_m / rule_length_m)}
  flooded_kpa: flooded_at(local_z_m)
  flooded_slope: load_slope(flooded_at(foot_z_m), flooded_at(head_z_m)) if stands_upright else 0

subject: local_members
clause: Ch 7 Sec 2 [5.4], Tab 10
constants:
  ultimate_wave_pressure_factor: {value: 1.4, clause: Ch 7 Sec 2 Tab 1}
  ultimate_wave_moment_factor: {value: 1.3, clause: Ch 7 Sec 2 Tab 1}
functions:
  ultimate_usage:
    title: Factored compression over the ultimate stress
    of: [compression, pressure, on_stiffener_side]
    formula: 1.02 * deck_material_safety * compression / max(column_ultimate_stress(net_column, compression, pressure, on_stiffener_side), 0.1)
    notes:
      - In our copy the 4 in the factor f stands outside the root, which overrates the strength. It is read as zeta squared over 4, inside.
  worst_ultimate_usage:
    of: [upright, inclined, on_stiffener_side]
    formula: max(ultimate_usage(ultimate_upright_mpa, upright, on_stiffener_side), ultimate_usage(ultimate_inclined_mpa, inclined, on_stiffener_side))
quantities:
  has_ultimate_check: under_local_rules and is_stiffener and rule_length_m >= 170 and buckles_with_hull
  net_column: >-
    refer("Tab 10 is for a web square to the plating") if web_angle_deg < 75
    else describe_column(profile_web_height_mm, net_web_mm, net_flange_width_mm, net_flange_mm, net_thickness_mm, spacing_m, span_m,
    yield_mpa, attached_yield_mpa, young_mpa)
  ultimate_upright_mpa: stiffener_compression(upright_stress(-1, ultimate_wave_moment_factor))
  ultimate_inclined_mpa: stiffener_compression(inclined_stress(-1, ultimate_wave_moment_factor))
  unloaded_ultimate_usage: max(worst_ultimate_usage(0, 0, True), worst_ultimate_usage(0, 0, False))
  ultimate_upright_sea_kpa: upright_sea(local_z_m, ultimate_wave_pressure_factor)
  ultimate_inclined_sea_kpa: inclined_sea(local_z_m, ultimate_wave_pressure_factor)
  sea_ultimate_usage: worst_ultimate_usage(ultimate_upright_sea_kpa, ultimate_inclined_sea_kpa, sea_on_stiffener_side)
checks:
  stiffener.ultimate:
    title: Share of a longitudinal's ultimate strength that is used
    clause: Ch 7 Sec 2 [5.5.1]
    applies: has_ultimate_check
    actual: max(unloaded_ultimate_usage, sea_ultimate_usage, worst_load(inside_ultimate_usage))
    at_most: 1
    show: [ultimate_upright_mpa, ultimate_inclined_mpa]
---
subject: member_loads
clause: Ch 7 Sec 2 [5.3]
quantities:
  inside_ultimate_usage: >-
    0 if loaded_spaces.flow_through
    else worst_ultimate_usage(net_inside(local_z_m, ultimate_wave_pressure_factor, upright_swing_kpa),
    net_inside(local_z_m, ultimate_wave_pressure_factor, inclined_swing_kpa), loaded_side == "stiffener_side")

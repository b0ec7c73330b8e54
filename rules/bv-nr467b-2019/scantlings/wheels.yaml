# The wheel formulas themselves are in doors/wheel-loads.yaml, shared with ramps and helidecks.
subject: member_wheels
clause: Ch 7 Sec 1 [4.3], Sec 2 [3.7.5]
quantities:
  wheel_inertia_share: {clause: Ch 5 Sec 6 Tab 8, formula: 1 if wheel_kind == "trailer_leg" else 0.5}
  wheel_force_kn:
    title: Force P0 of one wheel
    clause: Ch 5 Sec 6 Tab 8
    formula: >-
      axle_load_t / axle_wheel_count * (gravity_m_s2 + local_wave_pressure_factor
      * max(wheel_inertia_share * local_vertical_m_s2, 0.1 * gravity_m_s2 if wheel_kind in ("handling_machine", "solid_tyre") else 0))
  pressure_print_m2: print_from_pressure()
  wheel_print_m2: rule_print()
  print_share_on_panel: {clause: 'Ch 7 Sec 1 [4.3.5]', formula: 'min(spacing_m / print_width_m, 1)'}
  further_wheels_factor: further_wheels(spacing_m)
  wheel_spread_share:
    title: Coefficient delta of two wheels apart across the panel
    clause: Ch 7 Sec 1 [4.3.4]
    formula: >-
      1 - (wheel_gap_m / (spacing_m - wheel_width_m)
      + (3 * wheel_gap_m ** 2 + 6 * wheel_gap_m * wheel_width_m) / (3 * spacing_m ** 2 - 4 * wheel_width_m ** 2)) / 2
      if known(wheel_gap_m) and group_wheel_count == 2 and wheel_gap_m + 2 * wheel_width_m <= spacing_m else 1
  wheel_net_thickness_mm: >-
    further_wheels_factor * sqrt(wheel_spread_share) * wheel_thickness(print_share_on_panel * group_wheel_count * wheel_force_kn,
    print_share_on_panel * wheel_print_m2, spacing_m, span_m, material_factor / upright_reserve)
  stiffener_wheel_kn: wheels_per_stiffener(spacing_m) * wheel_force_kn
  axle_ratio: axle_span_ratio(span_m)
  close_axle_ratio: min(axle_ratio, 1 / sqrt(3))
  axle_bending_factor: axle_bending()
  one_axle_modulus_cm3: >-
    refer("A multispan stiffener needs a direct calculation") if end_support == "multispan"
    else 1000 * stiffener_wheel_kn * span_m / (6 * stress_to_spare(beam_resistance, max(either_upright_mpa, either_inclined_mpa)))
  even_wheel_kpa:
    title: Even pressure that stands for the vehicles on a girder
    clause: Ch 7 Sec 3 Tab 8
    formula: >-
      10 * vehicles_on_girder * axle_load_t / (span_m * spacing_m) * (3 - (axle_pitch_m + vehicle_gap_m) / spacing_m)
      if axle_pitch_m + vehicle_gap_m <= 2 * spacing_m else refer("The axles are too far apart to be taken as an even pressure")
  upright_wheel_kpa: even_wheel_kpa * (1 + local_wave_pressure_factor * wheel_inertia_share * local_vertical_m_s2 / gravity_m_s2)
  inclined_wheel_kpa: >-
    even_wheel_kpa * (1 + local_wave_pressure_factor * wheel_inertia_share / gravity_m_s2
    * inclined_vertical_acceleration(local_y_m, full_load_roll_acceleration_rad_s2))
  wheel_modulus_cm3: >-
    axle_bending_factor * one_axle_modulus_cm3 if is_stiffener
    else max(beam_modulus(upright_wheel_kpa, 0, beam_resistance, upright_stress(1, local_wave_moment_factor)),
    beam_modulus(inclined_wheel_kpa, 0, beam_resistance, inclined_stress(1, local_wave_moment_factor)))
  wheel_shear_area_cm2: >-
    20 * beam_resistance * deck_material_safety * axle_shear() * stiffener_wheel_kn / rule_yield_mpa if is_stiffener
    else beam_shear_area(max(upright_wheel_kpa, inclined_wheel_kpa), 0, beam_resistance)
---
subject: local_members
clause: Ch 7 Sec 2 [3.7.5], Sec 3 [3.4.4]
applies: under_local_rules and has_wheels
quantities:
  wheeled_plate_mm: {clause: 'Ch 7 Sec 1 [4.3]', formula: 'greatest(member_wheels, wheel_net_thickness_mm)'}
  wheeled_modulus_cm3: greatest(member_wheels, wheel_modulus_cm3)
  wheeled_shear_area_cm2: greatest(member_wheels, wheel_shear_area_cm2)
  between_axle_readings: >-
    is_stiffener and greatest(member_wheels, printed_axle_bending() * one_axle_modulus_cm3) <= net_modulus_cm3 < wheeled_modulus_cm3
  carries_its_wheels: >-
    net_thickness_mm >= rounded_plate(wheeled_plate_mm) if is_plate
    else net_modulus_cm3 >= wheeled_modulus_cm3 and net_shear_area_cm2 >= wheeled_shear_area_cm2
checks:
  plating.wheels:
    title: Net thickness under wheels
    clause: Ch 7 Sec 1 [4.3]
    applies: is_plate
    actual: net_thickness_mm
    at_least: rounded_plate(wheeled_plate_mm)
    unit: mm
  scantlings.wheel_modulus:
    title: Net section modulus of a stiffener or girder under wheels
    applies: is_stiffener or judged_as_single_beam
    actual: net_modulus_cm3
    at_least: wheeled_modulus_cm3
    unit: cm3
    refer_if: between_axle_readings
    refer_because: The stiffener lies between two readings of Tab 7
  scantlings.wheel_shear_area:
    title: Net shear area of a stiffener or girder under wheels
    applies: is_stiffener or judged_as_single_beam
    actual: net_shear_area_cm2
    at_least: wheeled_shear_area_cm2
    unit: cm2

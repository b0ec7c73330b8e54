# What ramps, movable decks and helicopter decks borrow from Ch 5 and Ch 7.
constants:
  deck_material_safety: {value: 1.02, clause: Ch 7 Sec 1 to 3 Tab 1 to 3, title: Partial safety factor on the material}
tables:
  tyre_pressure_table:
    title: Tyre pressure where the designer gives none
    clause: Ch 7 Sec 1 Tab 6
    csv: |
      wheel_kind,pressure_kpa
      car,250
      van,600
      truck,800
      handling_machine,1100
      solid_tyre,1600
    by: [{key: wheel_kind}]
functions:
  worst_vertical_acceleration:
    title: The greater of aZ1 and aZ2, loaded or in ballast
    clause: Ch 5 Sec 3 [3.4]
    of: [x, y]
    formula: >-
      max(upright_vertical_acceleration(x / rule_length_m),
      inclined_vertical_acceleration(y, max(full_load_roll_acceleration_rad_s2, ballast_roll_acceleration_rad_s2)))
  worst_transverse_acceleration:
    title: aY2, loaded or in ballast
    clause: Ch 5 Sec 3 [3.4]
    of: [x, z]
    formula: >-
      max(inclined_transverse_acceleration(x / rule_length_m, z, rule_draught_m, full_load_roll_rad, full_load_roll_acceleration_rad_s2),
      inclined_transverse_acceleration(x / rule_length_m, z, ballast_draught_m, ballast_roll_rad, ballast_roll_acceleration_rad_s2))
  worst_lengthwise_acceleration:
    title: aX1, loaded or in ballast
    clause: Ch 5 Sec 3 [3.4]
    of: [z]
    formula: max(upright_longitudinal_acceleration(z, rule_draught_m), upright_longitudinal_acceleration(z, ballast_draught_m))
  wheel_coefficient:
    title: Coefficient CWL, from the sides' ratio and the share of the panel under the print
    clause: Ch 7 Sec 1 [4.3.1]
    of: [aspect, share]
    formula: >-
      2.15 - 0.05 * min(aspect, 3) + 0.02 * (4 - min(aspect, 3)) * sqrt(share) - 1.75 * share ** 0.25
      if share <= 1 else refer("The print is larger than the panel")
  wheel_thickness:
    title: Net thickness under a wheel
    clause: Ch 7 Sec 1 [4.3.1]
    of: [force, print_area, spacing, span, factor]
    formula: 0.9 * wheel_coefficient(span / spacing, print_area / (span * spacing)) * sqrt(force * factor)
  rounded_gross_thickness: {of: [net, addition], formula: 'rounded_net_thickness(net, addition) + addition'}
  # These read the vehicle of the row that calls them.
  print_from_pressure:
    clause: Ch 7 Sec 1 [4.3.2]
    of: []
    formula: >-
      9.81 * group_wheel_count * axle_load_t / axle_wheel_count
      / (tyre_pressure_kpa if known(tyre_pressure_kpa) else tyre_pressure_table.pressure_kpa(wheel_kind))
  rule_print:
    clause: Ch 7 Sec 1 [4.3.1]
    of: []
    formula: >-
      print_area_m2 if wheel_kind == "trailer_leg" else min(print_area_m2, pressure_print_m2) if known(print_area_m2) else pressure_print_m2
  further_wheels:
    clause: Ch 7 Sec 1 [4.3.3]
    of: [spacing]
    formula: >-
      1 if axles_on_span == 1
      else sqrt(1 + min(axles_on_span - 1, 2) * next_wheel_share(axle_pitch_m / spacing)
      + (next_wheel_share(2 * axle_pitch_m / spacing) if axles_on_span == 4 else 0))
    notes:
      - when: axles_on_span > 2
        text: The figure that marks the reference wheel is lost. An inner wheel is taken, which asks the most.
  wheels_per_stiffener:
    title: Coefficient alpha W
    clause: Ch 7 Sec 2 Tab 6
    of: [spacing]
    formula: 1 if group_wheel_count == 1 else max(group_wheel_count - 2 * group_half_width_m / spacing, 1)
  axle_span_ratio:
    of: [span]
    formula: >-
      1 if axles_on_span == 1 else min(axle_pitch_m / span, 1) if axles_on_span == 2
      else refer("Tab 7 covers one or two axles on a span")
  axle_bending:
    title: Coefficient KS
    clause: Ch 7 Sec 2 Tab 7
    of: []
    formula: 1 if axle_ratio == 1 else 172 / 81 - 4 / 3 * close_axle_ratio - close_axle_ratio ** 2 + close_axle_ratio ** 4
    notes:
      - when: close_axle_ratio < axle_ratio < 1
        text: >-
          For axles over 0.577 of the span apart our copy jumps down, and soon asks less than for one axle.
          The value at 0.577 is kept, and a stiffener between the two readings is referred.
  printed_axle_bending:
    clause: Ch 7 Sec 2 Tab 7
    of: []
    formula: >-
      max(4 / 3 - 4 / 3 * axle_ratio + 3 * axle_ratio ** 2 - 8 / 3 * axle_ratio ** 3, 1)
      if axle_ratio > close_axle_ratio else axle_bending_factor
  axle_shear:
    title: Coefficient KT
    clause: Ch 7 Sec 2 Tab 7
    of: []
    formula: 2 - axle_ratio / 2 - 1.5 * axle_ratio ** 2 + axle_ratio ** 3

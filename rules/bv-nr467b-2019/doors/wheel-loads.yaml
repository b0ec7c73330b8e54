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

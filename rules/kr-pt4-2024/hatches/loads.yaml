include: [iacs/hatches/loads]
tables:
  hatch_acceleration_table: {clause: Pt 4 Ch 2 204.1}
  portable_cover_load_table:
    title: Design load of portable beams and pontoon covers
    clause: Pt 4 Ch 2 Table 4.2.10
    csv: |
      length_m,position_1_kpa,position_2_kpa
      24,19.6,14.7
      100,34.3,25.5
    by: [{interpolate: length_m}]
quantities:
  hatch_speed_factor: {clause: Pt 4 Ch 2 204.1}
  hatch_wave_factor: {clause: Pt 4 Ch 2 203.1}
  hatch_load_length_m:
    clause: Pt 4 Ch 2 Table 4.2.3
    formula: min(freeboard_length_m, 340) if freeboard_length_m >= 24 else refer("The loads are given from a length of 24 m")
---
subject: hatch_members
clause: Pt 4 Ch 2 Table 4.2.3
quantities:
  position_1_kpa: 9.81 / 76 * (1.5 * hatch_load_length_m + 116) if hatch_load_length_m <= 100 else 34.3
  fore_deck_kpa: >-
    9.81 / 76 * ((4.28 * hatch_load_length_m + 28) * x_over_lf - 1.71 * hatch_load_length_m + 95)
    if hatch_load_length_m <= 100
    else 9.81 * ((0.0296 * hatch_load_length_m + 3.04) * x_over_lf - 0.0222 * hatch_load_length_m + 1.22)
    if freeboard_type == "B"
    else 9.81 * ((0.1452 * hatch_load_length_m - 8.52) * x_over_lf - 0.1089 * hatch_load_length_m + 9.89)
    if freeboard_type != "A"
    else refer("The table has no fore deck load for a type A ship")
  position_2_kpa: >-
    9.81 / 76 * (1.1 * hatch_load_length_m + 87.6) if hatch_load_length_m <= 100
    else 20.6 if on_raised_deck else 9.81 * 2.6
  portable_cover_kpa:
    clause: Pt 4 Ch 2 602.2
    formula: >-
      portable_cover_load_table.position_1_kpa(min(hatch_load_length_m, 100)) if hatch_position == "position_1"
      else portable_cover_load_table.position_2_kpa(min(hatch_load_length_m, 100))
  vertical_weather_kpa:
    title: Vertical weather load
    formula: >-
      portable_cover_kpa if under_tarpaulins
      else position_2_kpa if hatch_position == "position_2"
      else position_1_kpa if on_raised_deck or x_over_lf <= 0.75
      else fore_deck_kpa
  cargo_pressure_kpa: {clause: Pt 4 Ch 2 204.1}
  horizontal_weather_kpa: {clause: Pt 4 Ch 2 203.1 and Table 4.2.4}
  breadth_factor:
    clause: Pt 4 Ch 2 203.1
    notes: ["The book prints both B' and B for the divisor; the deck breadth at the hatch is meant."]
---
subject: hatch_cargo
quantities:
  stack_lever_m:
    clause: Pt 4 Ch 2 205.2
    notes: ['The height is defined from the supports but summed from the cover top. The supports, which ask more, are used.']
  low_corner_from_top_kn:
    clause: Pt 4 Ch 2 205.2
    formula: low_corner_kn - dynamic_weight_kn / 2 * 0.42 * top_above_supports_m / foot_spacing_m
checks:
  hatch.upright_load: {clause: Pt 4 Ch 2 204.2 and 205.1}
  hatch.heeled_load:
    clause: Pt 4 Ch 2 205.2
    refer_if: low_corner_from_top_kn <= design_heeled_kn < low_corner_kn
    refer_because: The force is enough only if the stack's height is taken from the cover top.
    notes: ['The book leaves b undefined; it is read as the spacing of the feet, as BV defines it.']
  hatch.sideways_load: {clause: Pt 4 Ch 2 205.2}
  hatch.container_cases: {clause: Pt 4 Ch 2 205.3 to 205.6}

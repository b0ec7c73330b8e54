include: [iacs/hatches/loads]
tables:
  hatch_acceleration_table: {clause: 'Ch 8 Sec 7 [3.2.1]'}
quantities:
  hatch_speed_factor: {clause: 'Ch 8 Sec 7 [3.2.1]'}
  hatch_wave_factor: {clause: 'Ch 8 Sec 7 [3.1.2]'}
  hatch_bow_slope_kpa_m:
    clause: Ch 8 Sec 7 Tab 2
    formula: >-
      0.0726 if freeboard_type == "B" else 0.356 if freeboard_type != "A"
      else refer("The table has no fore deck load for a type A ship")
---
subject: hatch_members
clause: Ch 8 Sec 7 Tab 2
quantities:
  takes_fore_deck_load: hatch_position == "position_1" and not on_raised_deck and x_over_lf > 0.75
  position_1_kpa: 14.9 + 0.195 * freeboard_length_m if freeboard_length_m < 100 else 34.3
  position_2_kpa:
    formula: 11.3 + 0.142 * freeboard_length_m if freeboard_length_m < 100 else 20.6 if on_raised_deck else 25.5
    notes: ['The cells for the forward quarter are blank, and are read as merged with those above. KR agrees.']
  fore_deck_kpa: >-
    15.8 + freeboard_length_m / 3 * (1 - 5 / 3 * (1 - x_over_lf)) - 3.6 * (1 - x_over_lf) if freeboard_length_m < 100
    else 34.3 + (49.1 + hatch_bow_slope_kpa_m * (freeboard_length_m - 100) - 34.3) / 0.25 * (x_over_lf - 0.75)
  vertical_weather_kpa:
    title: Vertical weather load
    formula: fore_deck_kpa if takes_fore_deck_load else position_1_kpa if hatch_position == "position_1" else position_2_kpa
    notes:
      - when: freeboard_length_m > 340 and takes_fore_deck_load
        text: The length is used in full, as printed. KR stops at 340 m, and such a cap may have been lost here.
  capped_weather_share:
    title: Share of the weather load that a cap at 340 m would leave
    formula: >-
      1 - hatch_bow_slope_kpa_m * (freeboard_length_m - 340) / 0.25 * (x_over_lf - 0.75) / vertical_weather_kpa
      if freeboard_length_m > 340 and takes_fore_deck_load else 1
  cargo_pressure_kpa: {clause: 'Ch 8 Sec 7 [3.2.1]'}
  horizontal_weather_kpa: {clause: 'Ch 8 Sec 7 [3.1.2] and Tab 3'}
---
subject: hatch_cargo
quantities:
  stack_lever_m:
    clause: Ch 8 Sec 7 [3.2.4]
    formula: stack_centre_m if fe_analysed else stack_centre_m + top_above_supports_m
checks:
  hatch.upright_load: {clause: 'Ch 8 Sec 7 [3.2.2] and [3.2.3]'}
  hatch.heeled_load: {clause: 'Ch 8 Sec 7 [3.2.4]'}
  hatch.sideways_load:
    clause: Ch 8 Sec 7 [3.2.4]
    applies: load_kind == "container_stack" and fe_analysed
  hatch.container_cases: {clause: 'Ch 8 Sec 7 [3.2.4] to [3.2.6]'}

examples:
  - title: Tab 2
    subject: hatch_members
    given: {hatch_position: position_1, freeboard_type: B}
    cases:
      - {given: {freeboard_length_m: 80, member_x_m: 60}, expect: {vertical_weather_kpa: 30.5}}
      - {given: {freeboard_length_m: 80, member_x_m: 72}, expect: {vertical_weather_kpa: 37.662}}
      - {given: {freeboard_length_m: 200, member_x_m: 150}, expect: {vertical_weather_kpa: 34.3}}
      - {given: {freeboard_length_m: 200, member_x_m: 190, on_raised_deck: true}, expect: {vertical_weather_kpa: 34.3}}
      - {given: {freeboard_length_m: 200, member_x_m: 190}, expect: {vertical_weather_kpa: 51.948}}
      - {given: {freeboard_length_m: 360, member_x_m: 324, freeboard_type: B-100}, expect: {vertical_weather_kpa: 98.716}}
      - {given: {freeboard_length_m: 200, member_x_m: 190, freeboard_type: A}, expect: {vertical_weather_kpa: null}}
      - {given: {freeboard_length_m: 80, member_x_m: 72, hatch_position: position_2}, expect: {vertical_weather_kpa: 22.66}}
      - {given: {freeboard_length_m: 200, member_x_m: 190, hatch_position: position_2}, expect: {vertical_weather_kpa: 25.5}}
      - given: {freeboard_length_m: 200, member_x_m: 100, on_raised_deck: true, hatch_position: position_2}
        expect: {vertical_weather_kpa: 20.6}
  - title: Height of a stack by the kind of analysis
    subject: hatch_cargo
    given: {ship_type: container_ship, rule_length_m: 200, speed_kn: 21, load_x_m: 170, load_mass_t: 90,
      load_kind: container_stack, stack_centre_m: 4.5, top_above_supports_m: 0.8, foot_spacing_m: 2.26}
    cases:
      - {expect: {hatch.heeled_load.required: 874.72}}
      - {given: {fe_analysed: true}, expect: {hatch.heeled_load.required: 784.09}}
      - {expect: {hatch.sideways_load: none}}
  - title: Forward of the load line length
    subject: hatch_members
    given: {ship_type: general_cargo, cover_type: single_skin, member_kind: stiffener, hatch_position: position_1, freeboard_length_m: 90,
      member_x_m: 91, cargo_load_kpa: 0, member_yield_mpa: 235, spacing_mm: 600, span_m: 3, end_fixity: clamped, net_modulus_cm3: 900}
    expect: {hatch.stiffener_modulus: refer}

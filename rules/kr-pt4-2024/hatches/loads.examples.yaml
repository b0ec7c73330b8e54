examples:
  - title: Table 4.2.3
    subject: hatch_members
    given: {cover_type: single_skin, hatch_position: position_1, freeboard_type: B}
    cases:
      - {given: {freeboard_length_m: 80, member_x_m: 60}, expect: {vertical_weather_kpa: 30.463}}
      - {given: {freeboard_length_m: 80, member_x_m: 72}, expect: {vertical_weather_kpa: 37.634}}
      - {given: {freeboard_length_m: 200, member_x_m: 150}, expect: {vertical_weather_kpa: 34.3}}
      - {given: {freeboard_length_m: 200, member_x_m: 190, on_raised_deck: true}, expect: {vertical_weather_kpa: 34.3}}
      - {given: {freeboard_length_m: 200, member_x_m: 190}, expect: {vertical_weather_kpa: 51.915}}
      - {given: {freeboard_length_m: 360, member_x_m: 324, freeboard_type: B-60}, expect: {vertical_weather_kpa: 94.443}}
      - {given: {freeboard_length_m: 200, member_x_m: 190, freeboard_type: A}, expect: {vertical_weather_kpa: null}}
      - {given: {freeboard_length_m: 200, member_x_m: 190, freeboard_type: null}, expect: {vertical_weather_kpa: null}}
      - {given: {freeboard_length_m: 200, member_x_m: 201}, expect: {vertical_weather_kpa: null}}
      - {given: {freeboard_length_m: 23, member_x_m: 10}, expect: {vertical_weather_kpa: null}}
      - {given: {freeboard_length_m: 80, member_x_m: 72, hatch_position: position_2}, expect: {vertical_weather_kpa: 22.666}}
      - {given: {freeboard_length_m: 200, member_x_m: 190, hatch_position: position_2}, expect: {vertical_weather_kpa: 25.506}}
      - given: {freeboard_length_m: 200, member_x_m: 100, on_raised_deck: true, hatch_position: position_2}
        expect: {vertical_weather_kpa: 20.6}
      - {given: {freeboard_length_m: 62, member_x_m: 30, cover_type: pontoon}, expect: {vertical_weather_kpa: 26.95}}
      - given: {freeboard_length_m: 130, member_x_m: 30, cover_type: wooden, hatch_position: position_2}
        expect: {vertical_weather_kpa: 25.5}
      - given: {freeboard_length_m: 62, member_x_m: 30, cover_type: wooden, hatch_position: position_2}
        expect: {vertical_weather_kpa: 20.1}
  - title: The two readings of the height of a stack
    subject: hatch_cargo
    given: {ship_type: container_ship, rule_length_m: 200, speed_kn: 21, load_x_m: 170, load_mass_t: 90,
      load_kind: container_stack, stack_centre_m: 4.5, top_above_supports_m: 0.8, foot_spacing_m: 2.26}
    cases:
      - {given: {design_heeled_kn: 878.2}, expect: {hatch.heeled_load: pass, hatch.heeled_load.required: 874.72}}
      - {given: {design_heeled_kn: 871.2}, expect: {hatch.heeled_load: refer}}
      - {given: {design_heeled_kn: 785}, expect: {hatch.heeled_load: refer}}
      - {given: {design_heeled_kn: 784}, expect: {hatch.heeled_load: fail}}

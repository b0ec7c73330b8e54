examples:
  - title: Horizontal weather load
    subject: hatch_members
    given: {ship_type: general_cargo, hatch_breadth_m: 12, local_deck_breadth_m: 20, above_waterline_m: 3}
    cases:
      - given: {rule_length_m: 80, block_coefficient: 0.55, member_x_m: 66, facing: unprotected_front}
        expect: {horizontal_weather_kpa: 118.1}
      - given: {rule_length_m: 140, block_coefficient: 0.75, member_x_m: 120, facing: unprotected_front, excess_freeboard: true}
        expect: {horizontal_weather_kpa: 126.83}
      - {given: {rule_length_m: 140, block_coefficient: 0.85, member_x_m: 40, facing: side}, expect: {horizontal_weather_kpa: 61.524}}
      - given: {rule_length_m: 320, block_coefficient: 0.7, member_x_m: 250, facing: protected_front, hatch_breadth_m: 4}
        expect: {horizontal_weather_kpa: 117.97}
      - {given: {rule_length_m: 380, block_coefficient: 0.7, member_x_m: 60, facing: aft_end}, expect: {horizontal_weather_kpa: 55.253}}
      - {given: {rule_length_m: 200, block_coefficient: 0.65, member_x_m: 160, facing: aft_end}, expect: {horizontal_weather_kpa: 23.37}}
      - given: {rule_length_m: 140, block_coefficient: 0.7, member_x_m: 70, facing: side, above_waterline_m: 12}
        expect: {horizontal_weather_kpa: 19.5}
      - given: {rule_length_m: 40, block_coefficient: 0.7, member_x_m: 20, facing: unprotected_front, above_waterline_m: 12}
        expect: {horizontal_weather_kpa: 30}
      - given: {rule_length_m: 260, block_coefficient: 0.7, member_x_m: 130, facing: aft_end, above_waterline_m: 12}
        expect: {horizontal_weather_kpa: 25}
  - title: Uniform cargo aft, amidships and forward, and on a slow ship
    subject: hatch_members
    given: {ship_type: general_cargo, rule_length_m: 144, speed_kn: 18, cargo_load_kpa: 30}
    cases:
      - {given: {member_x_m: 14}, expect: {cargo_pressure_kpa: 36.642}}
      - {given: {member_x_m: 72}, expect: {cargo_pressure_kpa: 34.95}}
      - {given: {member_x_m: 130}, expect: {cargo_pressure_kpa: 43.867}}
      - {given: {member_x_m: 72, speed_kn: 9}, expect: {cargo_pressure_kpa: 33.3}}
      - {given: {member_x_m: 146}, expect: {cargo_pressure_kpa: null}}
  - title: A stack of 90 t forward
    subject: hatch_cargo
    given: {ship_type: container_ship, rule_length_m: 200, speed_kn: 21, load_x_m: 170, load_mass_t: 90,
      load_kind: container_stack, stack_centre_m: 4.5, top_above_supports_m: 0, foot_spacing_m: 2.26, fe_analysed: true}
    cases:
      - {given: {design_upright_kn: 306}, expect: {hatch.upright_load: pass, hatch.upright_load.required: 304.79}}
      - {given: {design_upright_kn: 303.6}, expect: {hatch.upright_load: fail}}
      - {given: {load_kind: unit}, expect: {hatch.upright_load.required: 1219.2}}
      - {given: {design_heeled_kn: 787.2}, expect: {hatch.heeled_load: pass, hatch.heeled_load.required: 784.09}}
      - {given: {design_heeled_kn: 781}, expect: {hatch.heeled_load: fail}}
      - {expect: {high_corner_kn: -235.47}}
      - {given: {design_sideways_kn: 216}, expect: {hatch.sideways_load: pass, hatch.sideways_load.required: 216}}
      - {given: {design_sideways_kn: 215.1}, expect: {hatch.sideways_load: fail}}

examples:
  - title: On a straight curve both areas are triangles
    subject: loading_conditions
    given: {rule_length_m: 100, breadth_m: 16, bilge_keel_area_m2: 24, draught_m: 6, kg_m: 6.6, gm_m: 1.0, waterline_length_m: 102, displacement_t: 7000, waterline_block_coefficient: 0.66, windage_area_m2: 900, windage_lever_m: 7, flooding_angle_deg: 45, deck_edge_angle_deg: 15}
    rows: {gz_curves: [{heel_deg: 0, gz_m: 0.0}, {heel_deg: 10, gz_m: 0.175}, {heel_deg: 20, gz_m: 0.35}, {heel_deg: 30, gz_m: 0.525}, {heel_deg: 40, gz_m: 0.7}, {heel_deg: 50, gz_m: 0.875}]}
    cases:
      - {expect: {weather_roll_deg: 21.328, stability.weather: pass, stability.weather.actual: 0.25718, stability.weather.required: 0.078343, stability.wind_heel.actual: 2.6422, stability.wind_heel: pass, stability.wind_heel.required: 12}}
      - {given: {flooding_angle_deg: 22}, expect: {weather_roll_deg: 21.328, stability.weather: fail, stability.weather.actual: 0.049682, stability.weather.required: 0.078343, stability.wind_heel.actual: 2.6422}}
      - {given: {flooding_angle_deg: 70}, expect: {weather_roll_deg: 21.328, stability.weather: pass, stability.weather.actual: 0.32366, stability.weather.required: 0.078343, stability.wind_heel.actual: 2.6422}}
      - {given: {sharp_bilge: true}, expect: {weather_roll_deg: 15.716, stability.weather: pass, stability.weather.actual: 0.25718, stability.weather.required: 0.044326, stability.wind_heel.actual: 2.6422}}
      - {given: {bilge_keel_area_m2: 0}, expect: {weather_roll_deg: 22.451, stability.weather: pass, stability.weather.actual: 0.25718, stability.weather.required: 0.086301, stability.wind_heel.actual: 2.6422}}
      - {given: {waterline_block_coefficient: null}, expect: {weather_roll_deg: 21.819, stability.weather: pass, stability.weather.actual: 0.25718, stability.weather.required: 0.081775, stability.wind_heel.actual: 2.6422}}
      - {given: {navigation: coastal, approved_wind_pressure_pa: 252}, expect: {weather_roll_deg: 21.328, stability.weather: pass, stability.weather.actual: 0.28261, stability.weather.required: 0.07384, stability.wind_heel.actual: 1.3211}}
      - {given: {approved_wind_pressure_pa: 252}, expect: {weather_roll_deg: 21.328, stability.weather: pass, stability.weather.actual: 0.25718, stability.weather.required: 0.078343, stability.wind_heel.actual: 2.6422}}
      - {given: {tested_roll_angle_deg: 30, kg_m: 9.5}, expect: {weather_roll_deg: 30.0, stability.weather: pass, stability.weather.actual: 0.25718, stability.weather.required: 0.14982, stability.wind_heel.actual: 2.6422}}
      - {given: {kg_m: 9.5}, expect: {stability.weather: refer}}
      - {given: {draught_m: 4.5, kg_m: 6}, expect: {stability.weather: refer}}
      - {given: {gm_m: -0.1}, expect: {stability.weather: refer}}
      - {given: {deck_edge_angle_deg: 3}, expect: {stability.wind_heel: fail}}
      - {given: {deck_edge_angle_deg: 25}, expect: {stability.wind_heel.required: 16}}
      - {given: {deck_edge_angle_deg: 3, timber_criteria: true}, expect: {stability.wind_heel: pass, stability.wind_heel.required: 16}}
      - {given: {flooding_angle_deg: null}, expect: {stability.weather: not_assessed}}
      - {given: {bilge_keel_area_m2: null}, expect: {stability.weather: not_assessed}}
      - {given: {rule_length_m: 23.9}, expect: {stability.weather: none, stability.wind_heel: none}}
  - title: A short curve, and one that never reaches the wind lever
    subject: loading_conditions
    given: {rule_length_m: 100, breadth_m: 16, bilge_keel_area_m2: 24, draught_m: 6, kg_m: 6.6, gm_m: 1.0, waterline_length_m: 102, displacement_t: 7000, waterline_block_coefficient: 0.66, windage_area_m2: 900, windage_lever_m: 7, flooding_angle_deg: 45, deck_edge_angle_deg: 15}
    cases:
      - rows: {gz_curves: [{heel_deg: 0, gz_m: 0.0}, {heel_deg: 10, gz_m: 0.175}, {heel_deg: 20, gz_m: 0.35}, {heel_deg: 30, gz_m: 0.525}, {heel_deg: 40, gz_m: 0.7}]}
        expect: {stability.weather: not_assessed, stability.wind_heel: pass}
      - rows: {gz_curves: [{heel_deg: 0, gz_m: 0.0}, {heel_deg: 10, gz_m: 0.005}, {heel_deg: 20, gz_m: 0.01}, {heel_deg: 30, gz_m: 0.015}, {heel_deg: 40, gz_m: 0.02}, {heel_deg: 50, gz_m: 0.025}]}
        expect: {stability.weather: fail, stability.wind_heel: fail}

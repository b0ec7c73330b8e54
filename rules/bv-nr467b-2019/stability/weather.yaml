subject: loading_conditions
clause: Ch 3 Sec 2 [3.2.4]
applies: rule_length_m >= 24
tables:
  roll_factor_x1:
    clause: Ch 3 Sec 2 Tab 1
    by: [{interpolate: breadth_over_draught, clamp: true}]
    csv: |
      breadth_over_draught,x1
      2.4,1.00
      2.5,0.98
      2.6,0.96
      2.7,0.95
      2.8,0.93
      2.9,0.91
      3.0,0.90
      3.1,0.88
      3.2,0.86
      3.4,0.82
      3.5,0.80
  roll_factor_x2:
    clause: Ch 3 Sec 2 Tab 2
    by: [{interpolate: block_coefficient, clamp: true}]
    csv: |
      block_coefficient,x2
      0.45,0.75
      0.50,0.82
      0.55,0.89
      0.60,0.95
      0.65,0.97
      0.70,1.00
  roll_factor_k:
    clause: Ch 3 Sec 2 Tab 3
    by: [{interpolate: keel_area_pct, clamp: true}]
    csv: |
      keel_area_pct,k
      0.0,1.00
      1.0,0.98
      1.5,0.95
      2.0,0.88
      2.5,0.79
      3.0,0.74
      3.5,0.72
      4.0,0.70
  roll_factor_s:
    clause: Ch 3 Sec 2 Tab 4
    by: [{interpolate: period_s, clamp: true}]
    csv: |
      period_s,s
      6,0.100
      7,0.098
      8,0.093
      12,0.065
      14,0.053
      16,0.044
      18,0.038
      20,0.035
quantities:
  weather_pressure_pa:
    clause: Ch 3 Sec 2 [3.2.3]
    formula: 504 if navigation == "unrestricted" else first(approved_wind_pressure_pa, 504)
  steady_wind_lever_m:
    clause: Ch 3 Sec 2 [3.2.3]
    formula: weather_pressure_pa * windage_area_m2 * windage_lever_m / (1000 * gravity_m_s2 * displacement_t)
  gust_lever_m: {clause: 'Ch 3 Sec 2 [3.2.3]', formula: 1.5 * steady_wind_lever_m}
  steady_heel_deg:
    formula: gz_intercept(heels_deg, levers_m, steady_wind_lever_m, gz_widest_step_deg)
    notes:
      - when: greatest(gz_curves, gz_m) < steady_wind_lever_m
        text: The curve never reaches the wind lever, so its last angle is given.
  weather_block_coefficient:
    formula: first(waterline_block_coefficient, displacement_t / (sea_density_t_m3 * waterline_length_m * breadth_m * draught_m))
  weather_keel_factor:
    formula: 0.7 if sharp_bilge else roll_factor_k.k(100 * bilge_keel_area_m2 / (rule_length_m * breadth_m))
  weather_roll_period_s:
    formula: >-
      2 * (0.373 + 0.023 * breadth_m / draught_m - 0.043 * waterline_length_m / 100) * breadth_m / sqrt(gm_m)
      if gm_m > 0 else refer("A ship without positive GM has no roll period")
  weather_gravity_factor:
    formula: 0.73 + 0.6 * (kg_m - draught_m) / draught_m
    notes: [The book prints plus or minus. Plus is used since OG carries its own sign.]
  weather_roll_deg:
    title: Roll to windward
    formula: >-
      tested_roll_angle_deg if known(tested_roll_angle_deg) else
      109 * weather_keel_factor * roll_factor_x1.x1(breadth_m / draught_m) * roll_factor_x2.x2(weather_block_coefficient)
      * sqrt(weather_gravity_factor * roll_factor_s.s(weather_roll_period_s))
    notes: ['Our copy has r alone under the root. The factor s, defined and tabulated but otherwise unused, is restored.']
  roll_formula_in_range:
    clause: Ch 3 Sec 2 [3.2.5]
    formula: breadth_m / draught_m < 3.5 and -0.3 <= kg_m / draught_m - 1 <= 0.5 and weather_roll_period_s < 20
  weather_end_deg:
    formula: min(50, flooding_angle_deg)
    notes: [Our copy gives the flooding angle the symbol of the roll angle here. The flooding angle is used.]
  weather_area_a_m_rad:
    clause: Ch 3 Sec 2 [3.2.2]
    formula: gust_energy(heels_deg, levers_m, gust_lever_m, steady_heel_deg - weather_roll_deg, weather_end_deg, gz_widest_step_deg)
    notes: [Beyond the points given to windward the curve is mirrored about the upright.]
  weather_area_b_m_rad:
    clause: Ch 3 Sec 2 [3.2.2]
    formula: gust_reserve(heels_deg, levers_m, gust_lever_m, weather_end_deg, gz_widest_step_deg)
  steady_heel_limit_deg:
    clause: Ch 3 Sec 2 [3.2.2], [5.3.5]
    formula: 16 if timber_criteria else min(16, 0.8 * deck_edge_angle_deg)
checks:
  stability.wind_heel:
    title: Heel under a steady wind
    clause: Ch 3 Sec 2 [3.2.2]
    actual: steady_heel_deg
    at_most: steady_heel_limit_deg
    unit: deg
    show: [steady_wind_lever_m]
  stability.weather:
    title: Reserve against a gust after a roll to windward, area b against area a
    clause: Ch 3 Sec 2 [3.2.2]
    actual: weather_area_b_m_rad
    at_least: weather_area_a_m_rad
    unit: m rad
    show: [steady_wind_lever_m, gust_lever_m, steady_heel_deg, weather_roll_deg, weather_end_deg]
    fail_if: weather_area_b_m_rad <= 0
    refer_if: weather_area_b_m_rad > 0 and not known(tested_roll_angle_deg) and not roll_formula_in_range
    refer_because: B/T, KG/T or the roll period is outside the data behind the roll formula, and model tests may be called for

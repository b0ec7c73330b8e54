# Filling levels under half the tank's height are left out, as [2.4.1] and [2.5.1] allow.
subject: loaded_spaces
clause: Ch 5 Sec 6 [2.2.1]
functions:
  filling_for_period:
    title: Depth of liquid with this natural period. Where no depth gives so short a period, one above the tank
    of: [surface, period]
    formula: >-
      surface / (2 * pi) * ln((gravity_m_s2 * period ** 2 + 4 * pi * surface) / (gravity_m_s2 * period ** 2 - 4 * pi * surface))
      if gravity_m_s2 * period ** 2 > 4 * pi * surface else 2 * tank_height_m
    notes: [The free surface is taken to be of one length and breadth at all levels above half height.]
  lowest_resonant: {of: [surface, period], formula: 'max(0.5 * tank_height_m, 0.1 * surface, filling_for_period(surface, period))'}
  highest_resonant: {of: [surface, period], formula: 'min(0.95 * tank_height_m, filling_for_period(surface, period))'}
quantities:
  tank_height_m: tank_top_z_m - tank_bottom_z_m
  surface_length_m: first(wash_length_m, space_length_m)
  surface_breadth_m: first(wash_breadth_m, outboard_y_m - inboard_y_m)
  space_roll_period_s: ballast_roll_period_s if taken_in_ballast else full_load_roll_period_s
  pitch_lowest_m: lowest_resonant(surface_length_m, 1.3 * pitch_period_s)
  pitch_highest_m: highest_resonant(surface_length_m, 0.6 * pitch_period_s)
  roll_lowest_m: lowest_resonant(surface_breadth_m, 1.2 * space_roll_period_s)
  roll_highest_m: highest_resonant(surface_breadth_m, 0.8 * space_roll_period_s)
  may_slosh: holds_liquid and not never_part_filled and not flow_through
  pitch_resonance: may_slosh and pitch_lowest_m < pitch_highest_m
  roll_resonance: may_slosh and roll_lowest_m < roll_highest_m
  pitch_damping: {clause: Ch 5 Sec 6 Tab 4, formula: 0.4 if deep_transverses else 1}
  roll_damping: {clause: Ch 5 Sec 6 Tab 4, formula: 0 if surface_breadth_m <= 0.3 * breadth_m else 0.4 if deep_girders else 1}
  pitch_sloshing_head_m:
    title: Reference pressure p0, as a head of the liquid
    clause: Ch 5 Sec 6 Tab 4
    formula: 0.84 * pitch_damping * min(1 + 0.02 * rule_length_m, 3 + 0.01 * rule_length_m) * surface_length_m * pitch_amplitude_rad
  roll_sloshing_head_m:
    clause: Ch 5 Sec 6 Tab 4
    formula: 1.93 * roll_damping * space_roll_rad * sqrt(breadth_m) * (surface_breadth_m - 0.3 * breadth_m)
  pitch_impact_kpa:
    clause: Ch 5 Sec 6 [2.3.2], [2.5.1]
    formula: >-
      100 * vapour_pressure_bar + pitch_damping * liquid_weight_kn_m3 * surface_length_m * pitch_amplitude_rad
      * (0.9 + surface_length_m / rule_length_m) * (5 + 0.015 * rule_length_m)
      if pitch_resonance and surface_length_m > 0.13 * rule_length_m else 0
  roll_impact_kpa:
    clause: Ch 5 Sec 6 [2.3.2], [2.5.2]
    formula: >-
      100 * vapour_pressure_bar + 0.61 * roll_damping * liquid_weight_kn_m3 * (0.75 * breadth_m - 8) * surface_breadth_m * space_roll_rad
      if roll_resonance and surface_breadth_m > 0.56 * breadth_m else 0
---
subject: member_loads
clause: Ch 5 Sec 6 [2.3], [2.4]
quantities:
  sloshed_by_pitch: plating_faces == "lengthwise" and loaded_spaces.pitch_resonance
  sloshed_by_roll: plating_faces == "sideways" and loaded_spaces.roll_resonance and loaded_spaces.roll_damping > 0
  in_sloshing_flow: athwart_tank and not is_tight and loaded_spaces.pitch_resonance
  is_sloshed: sloshed_by_pitch or sloshed_by_roll or in_sloshing_flow
  flow_sloshing_kpa:
    title: Pressure on a bottom transverse or wash bulkhead, at its highest point
    clause: Ch 5 Sec 6 [2.4.4]
    formula: 0.84 * loaded_spaces.liquid_weight_kn_m3 * (1.95 - 0.12 * loaded_spaces.bottom_transverse_count) * (reach_z_m - loaded_spaces.tank_bottom_z_m)
  sloshing_kpa:
    title: Still water and sloshing pressure at the worst resonant filling level
    formula: >-
      (1.05 if is_plate else 1.1) * flow_sloshing_kpa if in_sloshing_flow
      else 100 * loaded_spaces.vapour_pressure_bar + loaded_spaces.liquid_weight_kn_m3 * worst_sloshing_head(
      local_z_m - loaded_spaces.tank_bottom_z_m, loaded_spaces.tank_height_m,
      loaded_spaces.pitch_lowest_m if sloshed_by_pitch else loaded_spaces.roll_lowest_m,
      loaded_spaces.pitch_highest_m if sloshed_by_pitch else loaded_spaces.roll_highest_m,
      (1.05 if is_plate else 1.1) * (loaded_spaces.pitch_sloshing_head_m if sloshed_by_pitch else loaded_spaces.roll_sloshing_head_m))
      if is_sloshed else 0
  tank_impact_kpa:
    clause: Ch 5 Sec 6 [2.5]
    formula: >-
      max(0 if plating_faces == "sideways" else loaded_spaces.pitch_impact_kpa, 0 if plating_faces == "lengthwise" else loaded_spaces.roll_impact_kpa)
      if is_liquid and reach_z_m >= loaded_spaces.tank_top_z_m - 0.15 * loaded_spaces.tank_height_m else 0
    notes:
      - when: tank_impact_kpa > 0
        text: Impact is taken over the whole tank top and on any member that reaches the top 15 % of the tank, with no relief for a chamfer.

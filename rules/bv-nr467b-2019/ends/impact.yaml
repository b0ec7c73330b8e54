# Slamming, bow flare and liquid impact, and the scantlings of Ch 7 that resist them.
subject: local_members
clause: Ch 8 Sec 1 [3.2.1]
applies: under_local_rules and takes_impact
quantities:
  forward_draught_ratio: least_forward_draught_m / rule_length_m
  is_slammed_bottom:
    clause: Ch 8 Sec 1 [3.1]
    formula: >-
      on_shell and navigation != "sheltered" and (foot_z_m if stands_upright else local_z_m) <= min(0.002 * rule_length_m, 0.3)
      and 1 - clamp(0.25 * (1.6 - rule_block_coefficient), 0.2, 0.25) <= local_place <= 0.95 and forward_draught_ratio < 0.04
  slamming_draught_factor:
    title: Coefficient C1
    formula: >-
      min((119 - 2300 * forward_draught_ratio) / (156 + 3600 * forward_draught_ratio) + 0.09, 0.59) if unpropelled_hull
      else min((119 - 2300 * forward_draught_ratio) / (78 + 1800 * forward_draught_ratio), 1)
  slamming_start: 0.55 + rule_length_m / 2000
  slamming_full: 0.35 + 0.5 * clamp(rule_block_coefficient, 0.6, 0.85) + rule_length_m / 3000
  bottom_impact_kpa:
    formula: >-
      (62 * rule_length_m ** 0.6 if rule_length_m <= 135 else 1510 - 2.5 * rule_length_m) * slamming_draught_factor
      * clamp((local_place - slamming_start) / (slamming_full - slamming_start), 0, 1) if is_slammed_bottom else 0
    notes: [{when: is_slammed_bottom and navigation == "coastal", text: The society may allow 20 % less in a coastal area.}]
  is_bow_flare:
    clause: Ch 8 Sec 1 [4.1.2]
    formula: on_shell and local_place >= 0.9 and reach_z_m > rule_draught_m and not above_knuckle
  flare_impact_kpa:
    clause: Ch 8 Sec 1 [4.2.1]
    formula: >-
      navigation_coefficient_n * (0.5 if is_girder else 1.8) * min(0.0125 * rule_length_m, 1)
      * clamp(wave_parameter_c - 0.5 * (local_z_m - rule_draught_m), 0, 5.5) * (0.22 + 0.15 * tan(radians(flare_angle_deg)))
      * (0.4 * speed_kn * sin(radians(entry_angle_deg)) + 0.6 * sqrt(rule_length_m)) ** 2 if is_bow_flare else 0
  is_slammed_stern:
    clause: Ch 8 Sec 2 [4.1]
    formula: on_shell and rule_length_m >= 170 and local_place <= 0.2 and ship_type in ("passenger_ship", "gas_carrier") and deadrise_deg <= 30
  stern_wave_m:
    title: Relative wave height hSL
    clause: Ch 8 Sec 2 [4.2.1]
    formula: >-
      (11.65 - 9.35 * local_place / 0.2) * (1 - 1.5 * (1 - sqrt(rule_length_m / 418)) ** 2.2)
      * stern_block_coefficient ** 2.5 / stern_waterplane_coefficient ** 4.9
  stern_impact_kpa:
    clause: Ch 8 Sec 2 [4.2.1]
    formula: >-
      100 * max(stern_wave_m ** 2 - (local_z_m - stern_draught_m) ** 2, 0)
      / ((3 * rule_length_m ** 0.26) ** 2 * tan(radians(max(deadrise_deg, 10)))) if is_slammed_stern else 0
  liquid_impact_kpa: {clause: 'Ch 5 Sec 6 [2.5]', formula: worst_load(tank_impact_kpa) if bounds_tank else 0}
  impact_kpa: {clause: 'Ch 7 Sec 2 [3.10.1]', formula: 'max(bottom_impact_kpa, flare_impact_kpa, stern_impact_kpa, liquid_impact_kpa)'}
  takes_impact: impact_kpa > 0
  impact_plate_mm:
    clause: Ch 7 Sec 1 [3.6.1]
    formula: >-
      15.8 * min(1.2 - spacing_m / (2.1 * span_m), 1) * spacing_m
      * sqrt(max(bottom_impact_kpa, liquid_impact_kpa, flare_impact_kpa / 1.2 ** 2, stern_impact_kpa / 1.3 ** 2) / yield_mpa)
  fixed_end_count:
    clause: Ch 7 Sec 2 [3.10.1]
    formula: >-
      refer("A multispan stiffener needs a direct calculation") if end_support == "multispan"
      else refer("A vertical stiffener under liquid impact needs a direct calculation") if stands_upright and liquid_impact_kpa > 0
      else 2 if end_support == "clamped" else 1 if end_support == "one_end_clamped" else 0
  impact_patch_m: {clause: 'Ch 7 Sec 3 [6.1.1]', formula: sqrt(1.1 * rule_length_m * breadth_m * rule_block_coefficient / 1000)}
  patch_breadth_m: {clause: 'Ch 7 Sec 3 [6.1.1]', formula: 'min(impact_patch_m, spacing_m)'}
  patch_span_share: {title: fpb, clause: 'Ch 7 Sec 3 [6.1.1]', formula: 'min(impact_patch_m / span_m, 1)'}
  patch_breadth_share: {title: fps, clause: 'Ch 7 Sec 3 [6.1.1]', formula: 0.5 * patch_breadth_m / spacing_m}
  impact_shear_kn:
    clause: Ch 7 Sec 3 [6.1.1]
    formula: >-
      0.5 * (patch_breadth_share ** 3 - 2 * patch_breadth_share ** 2 + 2) * impact_kpa * min(impact_patch_m, 0.5 * span_m) * patch_breadth_m
    notes: ['The figure that spreads the shear force along the span is lost in our copy. The whole force is taken, as at an end.']
checks:
  plating.impact:
    title: Net thickness under slamming, bow flare or liquid impact
    clause: Ch 7 Sec 1 [3.6.1]
    applies: is_plate
    actual: net_thickness_mm
    at_least: rounded_plate(impact_plate_mm)
    unit: mm
    show: [bottom_impact_kpa, flare_impact_kpa, stern_impact_kpa, liquid_impact_kpa]
  stiffener.impact_modulus:
    title: Net plastic modulus of a stiffener under impact
    clause: Ch 7 Sec 2 [3.10.1]
    applies: is_stiffener
    actual: net_plastic_modulus_cm3
    at_least: 1000 * impact_kpa * spacing_m * span_m ** 2 / (0.9 * (fixed_end_count + 2) * 4 * yield_mpa)
    unit: cm3
    show: [impact_kpa]
  stiffener.impact_web:
    title: Net web thickness of a stiffener under impact
    clause: Ch 7 Sec 2 [3.10.1]
    applies: is_stiffener
    actual: net_web_mm
    at_least: 1000 * sqrt(3) / 2 * impact_kpa * spacing_m * span_m / ((profile_web_height_mm + net_thickness_mm) * yield_mpa)
    unit: mm
  stiffener.flare_intercostals:
    title: A stiffener of the bow flare that leans to under 70 degrees is held by an intercostal at mid-span
    clause: Ch 8 Sec 1 [4.3.5]
    applies: is_stiffener and is_bow_flare and web_angle_deg < 70
    checklist: true
  girder.impact_modulus:
    title: Net section modulus of a girder under impact
    clause: Ch 7 Sec 3 [6.1.1]
    applies: is_girder
    actual: net_modulus_cm3
    at_least: >-
      1000 * (3 * patch_span_share ** 3 - 8 * patch_span_share ** 2 + 6 * patch_span_share) * impact_kpa * patch_span_share
      * span_m ** 2 * patch_breadth_m / ((12 if is_shell_girder else 10) * yield_mpa)
    unit: cm3
    show: [impact_kpa]
  girder.impact_shear_area:
    title: Net shear area of a girder under impact
    clause: Ch 7 Sec 3 [6.1.1]
    applies: is_girder
    actual: net_shear_area_cm2
    at_least: 10 * sqrt(3) * impact_shear_kn / (0.9 * yield_mpa)
    unit: cm2

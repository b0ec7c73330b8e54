# A range is the "-max" case less the "-min" case, signed: tension in the flange at the stiffener's end is positive.
subject: local_members
clause: Ch 7 Sec 4 [6.2]
tables:
  weld_notch_table:
    title: Weld coefficient lambda and toe angle; for a cut edge, KF itself
    clause: Ch 7 Sec 4 [4.3.1], Tab 11, Tab 12
    csv: |
      weld,coefficient,toe_deg,ground_gain
      butt_parallel,2.10,30,2.2
      butt_across,2.40,30,2.2
      fillet_parallel,1.80,45,2.2
      fillet_across,2.15,45,2.2
      fillet_intermittent,2.90,45,2.2
      cruciform_toe,2.10,45,2.2
      root,4.50,45,1
      edge_machined,1.4,30,1
      edge_machine_cut,1.6,30,1
      edge_hand_cut,2.0,30,1
      edge_uncontrolled,2.5,30,1
    by: [{key: weld}]
functions:
  notch_factor:
    title: 0.7 KF Km
    clause: Ch 7 Sec 4 [4.3.1]
    of: []
    formula: 0.7 * weld_notch_table.coefficient(weld_detail) * sqrt(max(first(weld_toe_deg, weld_notch_table.toe_deg(weld_detail)), 30) / 30) * misalignment_factor
  weibull_shape:
    clause: Ch 7 Sec 4 [3.1.1]
    of: [z, draught]
    formula: max((73 - 0.07 * rule_length_m) / 60, 0.85) * max(1.04 - 0.14 * abs(z - draught) / (depth_m - draught), 0.9)
  curve_constant: {title: Kp, clause: 'Ch 7 Sec 4 [3.1.1]', of: [thickness], formula: '5.802 * 10 ** 12 * (22 / max(thickness, 22)) ** 0.9'}
  range_damage:
    title: Elementary damage ratio of a hot spot stress range
    clause: Ch 7 Sec 4 [3.1.1], [4.3.1]
    of: [hot_spot, shape]
    formula: >-
      fatigue_cycles * damage_per_cycle(clamp(0.4 * yield_mpa + 0.6 * notch_ratio * hot_spot, 0.8 * notch_ratio * hot_spot, notch_ratio * hot_spot),
      shape, sn_constant)
  laden_damage:
    clause: Ch 7 Sec 4 [3.1.2]
    of: [a, b, c, d]
    formula: (range_damage(a, laden_shape) + range_damage(b, laden_shape)) / 6 + (range_damage(c, laden_shape) + range_damage(d, laden_shape)) / 3
  ballast_damage:
    clause: Ch 7 Sec 4 [3.1.2]
    of: [a, b, c]
    formula: (range_damage(a, ballast_shape) + range_damage(b, ballast_shape) + range_damage(c, ballast_shape)) / 3
  life_damage:
    clause: Ch 7 Sec 4 [3.1.2], [3.1.3]
    of: [laden, ballast]
    formula: >-
      (1.5 if space == "cargo_oil_tank" else 1.1 if space == "ballast_tank" else 1) * (laden_share * laden + (1 - laden_share) * ballast)
    notes: [{when: space == "ballast_tank", text: The ballast tank is taken to be effectively coated.}]
  saved_by_grinding:
    clause: Ch 7 Sec 4 [3.1.3]
    of: [damage]
    formula: toe_ground and 1 < 1.02 * damage <= weld_notch_table.ground_gain(weld_detail)
  sea_range:
    title: Range of the sea pressure, from that of the wave at the waterline
    clause: Ch 7 Sec 4 Tab 2, Tab 3
    of: [height, draught]
    formula: >-
      0 if not on_shell else sea_weight_kn_m3 * max(draught + height - local_z_m, 0) if local_z_m > draught
      else sea_weight_kn_m3 * height * (draught + local_z_m) / (2 * draught)
      + min(sea_weight_kn_m3 * height * (draught + local_z_m) / (2 * draught), still_sea(local_z_m, draught) / local_wave_pressure_factor)
  heeled_wave:
    clause: Ch 7 Sec 4 Tab 3
    of: [motion, roll, draught]
    formula: 2 * breadth_share * min(0.5 * motion + roll * waterline_breadth_m / 2, draught, depth_m - 0.9 * draught)
  loaded_hot_spot:
    title: Range with the worse of the spaces loaded in that condition; at full load the sea also acts alone
    clause: Ch 7 Sec 4 [2.1.4], Ch 5 Sec 1 [2.4.2]
    of: [empty, loaded_range, in_ballast]
    formula: >-
      max(greatest(member_loads, loaded_range, where=cycles_in(in_ballast)), abs(empty) if on_shell and not in_ballast else 0)
      if count(member_loads, where=cycles_in(in_ballast)) > 0 else abs(empty)
  range_in_c:
    of: [empty, in_ballast]
    formula: loaded_hot_spot(empty, with_liquid(empty, 0.7, outward_c_kpa), in_ballast) + warping_range_mpa + deflection_range_mpa
  range_in_d: {of: [empty], formula: 'loaded_hot_spot(empty, with_liquid(empty, 1, outward_d_kpa), False) + deflection_range_mpa'}
  cycles_in:
    of: [in_ballast]
    formula: not loaded_spaces.flow_through and (loaded_spaces.contents == "consumable" or loaded_spaces.taken_in_ballast == in_ballast)
quantities:
  fatigue_cycles:
    subject: ships
    clause: Ch 7 Sec 4 [3.1.1]
    formula: 31.55 * 10 ** 6 * 0.85 * fatigue_life_years / (4 * log10(rule_length_m))
  laden_share:
    subject: ships
    clause: Ch 7 Sec 4 Tab 9
    formula: 0.6 if ship_type in ("oil_tanker", "chemical_tanker", "gas_carrier", "bulk_carrier", "ore_carrier", "combination_carrier") else 0.75
  notch_ratio: notch_factor()
  sn_constant: curve_constant(max(net_web_mm, net_flange_mm))
  laden_shape: weibull_shape(local_z_m, rule_draught_m)
  ballast_shape: weibull_shape(local_z_m, ballast_draught_m)
  hot_spot_per_kpa:
    formula: >-
      missing("member_loads") if not loads_recorded
      else local_wave_pressure_factor * bending_concentration * (skew_concentration if profile in ("angle", "bulb") else 1)
      * 1000 * beam_load_area_m2 * span_m / (12 * net_modulus_cm3)
    notes:
      - The book gives pressure no sign. It is taken to stretch the flange at the end when it acts on the stiffener's side, and to compress it otherwise.
  sea_hot_spot_per_kpa: hot_spot_per_kpa * (1 if sea_on_stiffener_side else -1)
  deflection_range_mpa:
    formula: bending_concentration * 4 * end_deflection_mm * young_mpa * exact_inertia_cm4 / (net_modulus_cm3 * span_m ** 2) / 100000
    notes: [{when: end_deflection_mm > 0, text: 'The factor on this term is printed as Kf, a symbol otherwise used for cut edges only. The term is a bending stress, so Kl is taken.'}]
  vertical_range_mpa:
    clause: Ch 7 Sec 4 Tab 5
    formula: axial_concentration * local_wave_moment_factor * (wave_hogging_mpa - wave_sagging_mpa) if carries_hull_stress else 0
  horizontal_range_mpa:
    clause: Ch 7 Sec 4 Tab 5
    formula: -2 * axial_concentration * local_wave_moment_factor * horizontal_mpa if carries_hull_stress else 0
  warping_range_mpa: 2 * axial_concentration * local_wave_moment_factor * local_warping_mpa if carries_hull_stress else 0
  ballast_wave_share: {clause: Ch 7 Sec 4 Tab 2, formula: 'min(ballast_draught_m / rule_draught_m, 1) ** 0.25'}
  ballast_motion_m: upright_relative_motion(local_place, ballast_midship_motion_m)
  laden_heeled_wave_m: heeled_wave(local_motion_m, full_load_roll_rad, rule_draught_m)
  ballast_heeled_wave_m: ballast_wave_share * heeled_wave(ballast_motion_m, ballast_roll_rad, ballast_draught_m)
  laden_sea_range_mpa: sea_hot_spot_per_kpa * sea_range(local_motion_m, rule_draught_m)
  ballast_sea_range_mpa: sea_hot_spot_per_kpa * sea_range(ballast_wave_share * ballast_motion_m, ballast_draught_m)
  laden_a_mpa: abs(vertical_range_mpa + laden_sea_range_mpa) + deflection_range_mpa
  ballast_a_mpa: abs(vertical_range_mpa + ballast_sea_range_mpa) + deflection_range_mpa
  empty_laden_c_mpa: horizontal_range_mpa + sea_hot_spot_per_kpa * sea_range(laden_heeled_wave_m, rule_draught_m)
  empty_laden_d_mpa: horizontal_range_mpa + sea_hot_spot_per_kpa * sea_range(0.5 * laden_heeled_wave_m, rule_draught_m)
  empty_ballast_c_mpa: horizontal_range_mpa + sea_hot_spot_per_kpa * sea_range(ballast_heeled_wave_m, ballast_draught_m)
  laden_b_mpa: loaded_hot_spot(0, upright_range_mpa, False) + deflection_range_mpa
  ballast_b_mpa: loaded_hot_spot(0, upright_range_mpa, True) + deflection_range_mpa
  laden_c_mpa: range_in_c(empty_laden_c_mpa, False)
  laden_d_mpa: range_in_d(empty_laden_d_mpa)
  ballast_c_mpa: range_in_c(empty_ballast_c_mpa, True)
  laden_damage_ratio: laden_damage(laden_a_mpa, laden_b_mpa, laden_c_mpa, laden_d_mpa)
  ballast_damage_ratio: ballast_damage(ballast_a_mpa, ballast_b_mpa, ballast_c_mpa)
  damage_ratio: life_damage(laden_damage_ratio, ballast_damage_ratio)
  # As printed, the sea's stress is always positive. On the far side that is the same as reversing the hull girder's range.
  unsigned_laden_a_mpa: abs(laden_sea_range_mpa - vertical_range_mpa) + deflection_range_mpa
  unsigned_ballast_a_mpa: abs(ballast_sea_range_mpa - vertical_range_mpa) + deflection_range_mpa
  unsigned_laden_c_mpa: range_in_c(empty_laden_c_mpa - 2 * horizontal_range_mpa, False)
  unsigned_laden_d_mpa: range_in_d(empty_laden_d_mpa - 2 * horizontal_range_mpa)
  unsigned_ballast_c_mpa: range_in_c(empty_ballast_c_mpa - 2 * horizontal_range_mpa, True)
  unsigned_laden_damage_ratio: laden_damage(unsigned_laden_a_mpa, laden_b_mpa, unsigned_laden_c_mpa, unsigned_laden_d_mpa)
  unsigned_ballast_damage_ratio: ballast_damage(unsigned_ballast_a_mpa, ballast_b_mpa, unsigned_ballast_c_mpa)
  unsigned_damage_ratio: life_damage(unsigned_laden_damage_ratio, unsigned_ballast_damage_ratio)
  passes_by_sign_alone: on_shell and not sea_on_stiffener_side and 1.02 * damage_ratio <= 1 < 1.02 * unsigned_damage_ratio
checks:
  stiffener.fatigue:
    title: Fatigue damage at the end of a stiffener
    clause: Ch 7 Sec 4 [5.1.1], [6]
    applies: >-
      under_local_rules and is_stiffener and (known(bending_concentration) or has_ultimate_check and not no_fatigue_detail
      and plating_role in ("keel", "bottom", "inner_bottom", "side", "inner_side", "longitudinal_bulkhead"))
    actual: damage_ratio
    at_most: 1 / 1.02
    refer_if: saved_by_grinding(damage_ratio) or passes_by_sign_alone
    refer_because: Enough only with credit for grinding, which the society grants case by case, or only with our sign for the sea pressure
    cited_as: [{when: rule_length_m < 170, force: screen}]
    show: [laden_a_mpa, laden_b_mpa, laden_c_mpa, laden_d_mpa, ballast_a_mpa, ballast_b_mpa, ballast_c_mpa]
---
subject: member_loads
clause: Ch 7 Sec 4 Tab 4
functions:
  with_liquid:
    title: Range with this space loaded, on whichever side of the ship it is greater
    of: [empty, share, outward]
    formula: >-
      abs(empty + hot_spot_per_kpa * (1 if loaded_side == "stiffener_side" else -1) * (outward - share * inward_base_kpa))
      + 2 * hot_spot_per_kpa * share * heeled_gradient_kpa_m * depth_of_load(local_z_m)
quantities:
  upright_range_mpa: 2 * hot_spot_per_kpa * upright_inertia(local_z_m)
---
subject: hot_spots
clause: Ch 7 Sec 4 [3.1]
quantities:
  notch_ratio: notch_factor()
  sn_constant: curve_constant(hot_spot_net_mm)
  laden_shape: weibull_shape(hot_spot_z_m, rule_draught_m)
  ballast_shape: weibull_shape(hot_spot_z_m, ballast_draught_m)
  laden_damage_ratio: laden_damage(laden_a_mpa, laden_b_mpa, laden_c_mpa, laden_d_mpa)
  ballast_damage_ratio: ballast_damage(ballast_a_mpa, ballast_b_mpa, ballast_c_mpa)
  damage_ratio: life_damage(laden_damage_ratio, ballast_damage_ratio)
checks:
  hot_spot.fatigue:
    title: Fatigue damage from supplied stress ranges
    clause: Ch 7 Sec 4 [5.1.1], App 1 [7]
    applies: in_part_b_scope
    actual: damage_ratio
    at_most: 1 / 1.02
    refer_if: saved_by_grinding(damage_ratio)
    refer_because: Enough only with credit for grinding the weld, which the society grants case by case
    cited_as: [{when: rule_length_m < 170, force: screen}]

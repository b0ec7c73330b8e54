# Each space presses alone. On the shell the sea, at that space's draught, is taken off (Ch 5 Sec 1 [2.4.2]).
subject: member_loads
clause: Ch 5 Sec 6 [1.1]
functions:
  still_inside: {of: [z], formula: 'max(still_gradient_kpa_m * (still_level_z_m - z), least_still_kpa)'}
  depth_of_load: {of: [z], formula: 'max(load_top_z_m - z, 0)'}
  upright_inertia: {title: Inertial pressure in case b, of: [z], formula: upright_base_kpa + upright_gradient_kpa_m * depth_of_load(z)}
  trough_relief:
    title: Fall of the sea pressure in a trough
    clause: Ch 5 Sec 5 Tab 4, Tab 5
    of: [z, crest]
    formula: min(crest, still_sea(z, backing_draught_m))
  upright_swing:
    title: The greater wave part of cases a and b
    of: [z]
    formula: >-
      max(trough_relief(z, upright_crest(z, backing_draught_m, backing_motion_m)),
      upright_inertia(z) + trough_relief(z, 0.5 * upright_crest(z, backing_draught_m, backing_motion_m)))
  # `share` is CFA. `outward` is the pressure at the tank top's level when the member's side is down.
  heeled_case:
    of: [z, share, outward, crest]
    formula: share * heeled_gradient_kpa_m * depth_of_load(z) + max(outward - crest, share * inward_base_kpa + trough_relief(z, crest))
  inclined_swing:
    title: The greater wave part of cases c and d, heeling either way
    of: [z, crest]
    formula: max(heeled_case(z, 0.7, outward_c_kpa, crest), heeled_case(z, 1, outward_d_kpa, 0.5 * crest))
  backing_crest: {of: [z], formula: 'inclined_crest(z, backing_draught_m, backing_heave_m, backing_roll_m)'}
  net_inside:
    of: [z, factor, swing]
    formula: max(still_inside(z) - still_sea(z, backing_draught_m) + factor * loaded_spaces.wave_share * swing, 0)
  outward_base:
    clause: Ch 5 Sec 6 Tab 1, Tab 2, App 1
    of: [share]
    formula: >-
      share * heeled_deck_load_kpa if not is_liquid
      else max(share * sway_gradient_kpa_m * (local_y_m - top_corner_y_m),
      share * sway_gradient_kpa_m * (local_y_m - loaded_spaces.inboard_y_m) - (share * heeled_gradient_kpa_m + still_gradient_kpa_m) * shoulder_drop_m)
    notes:
      - when: is_liquid
        text: The highest point of the heeled tank is the worst of its two top corners and the top of its inboard edge.
  tested_at:
    clause: Ch 5 Sec 6 Tab 13, Ch 7 Sec 1 [3.2.4]
    of: [z]
    formula: >-
      max(max(10 * (loaded_spaces.test_head_z_m - z), loaded_spaces.pump_pressure_kpa if loaded_spaces.tank_test == "ballast_duct" else 0)
      - (still_sea(z, first(loaded_spaces.test_draught_m, ballast_draught_m)) if on_shell else 0), 0)
quantities:
  is_liquid: loaded_spaces.holds_liquid
  is_bulk: loaded_spaces.contents == "bulk_cargo"
  bulk_slope_factor:
    clause: Ch 5 Sec 6 Tab 5
    formula: >-
      0 if plating_role == "sloping_plate" and slope_deg > 90 and local_z_m > loaded_spaces.hopper_top_z_m
      else (sin(radians(slope_deg)) * tan(radians(45 - loaded_spaces.repose_angle_deg / 2))) ** 2 + cos(radians(slope_deg)) ** 2
    notes: [{when: slope_deg > 90, text: 'Of plating that overhangs a hold, only the slope of a topside tank is free of bulk pressure.'}]
  pressing_density_t_m3: >-
    loaded_spaces.density_t_m3 * bulk_slope_factor if is_bulk else 0 if not is_liquid
    else refer("The member lies outside the tank named for it") if outside_tank
    else max(loaded_spaces.density_t_m3, sea_density_t_m3 if ship_part == "aft_peak" else 0)
  outside_tank: >-
    not (loaded_spaces.tank_bottom_z_m - 0.1 <= local_z_m <= loaded_spaces.tank_top_z_m + 0.1
    and loaded_spaces.inboard_y_m - 0.1 <= local_y_m <= loaded_spaces.outboard_y_m + 0.1)
  still_gradient_kpa_m: pressing_density_t_m3 * gravity_m_s2
  load_top_z_m: loaded_spaces.tank_top_z_m if is_liquid else loaded_spaces.bulk_level_z_m if is_bulk else 0
  still_level_z_m: loaded_spaces.liquid_level_z_m if is_liquid else load_top_z_m
  least_still_kpa:
    clause: Ch 5 Sec 6 [1.1.1]
    formula: >-
      (0 if in_peak else still_gradient_kpa_m * 0.8 * length_l1_m / (420 - length_l1_m)) if is_liquid
      else 0 if is_bulk else loaded_spaces.rule_deck_load_kpa
  upright_gradient_kpa_m: pressing_density_t_m3 * loaded_spaces.heave_m_s2
  upright_base_kpa:
    clause: Ch 5 Sec 6 Tab 1, Tab 6, Ch 8 Sec 1 Tab 5, Sec 2 Tab 5
    formula: >-
      (0 if in_peak else 0.5 * pressing_density_t_m3 * loaded_spaces.surge_m_s2 * loaded_spaces.space_length_m) if is_liquid
      else least_still_kpa * loaded_spaces.heave_m_s2 / gravity_m_s2
  sway_gradient_kpa_m: 0.7 * pressing_density_t_m3 * loaded_spaces.heeled_sway_m_s2
  heeled_gradient_kpa_m: 0.7 * pressing_density_t_m3 * loaded_spaces.heeled_heave_m_s2 if is_liquid else 0
  heeled_deck_load_kpa:
    clause: Ch 5 Sec 6 Tab 6
    formula: least_still_kpa * loaded_spaces.heeled_heave_m_s2 / gravity_m_s2 if loaded_spaces.contents == "uniform_cargo" else 0
  top_corner_y_m: loaded_spaces.top_inboard_y_m if loaded_spaces.tank_is_stepped else loaded_spaces.inboard_y_m
  shoulder_drop_m: load_top_z_m - loaded_spaces.inboard_top_z_m if loaded_spaces.tank_is_stepped else 0
  outward_c_kpa: outward_base(0.7)
  outward_d_kpa: outward_base(1)
  inward_base_kpa: sway_gradient_kpa_m * (loaded_spaces.outboard_y_m - local_y_m) if is_liquid else heeled_deck_load_kpa

  backed_by_sea: {clause: 'Ch 5 Sec 1 [2.4.2], Ch 8 Sec 1 [2.3.2]', formula: on_shell and not in_peak}
  backing_draught_m: loaded_spaces.space_draught_m if backed_by_sea else 0
  backing_motion_m: >-
    upright_relative_motion(local_place, ballast_midship_motion_m if loaded_spaces.taken_in_ballast else full_load_midship_motion_m)
    if backed_by_sea else 0
  backing_heel_cap: heel_cap(backing_motion_m, loaded_spaces.space_roll_rad, backing_draught_m)
  backing_heave_m: backing_heel_cap * breadth_share * backing_motion_m if backed_by_sea else 0
  backing_roll_m: backing_heel_cap * loaded_spaces.space_roll_rad * local_y_m if backed_by_sea else 0
  backing_crest_kpa: backing_crest(local_z_m)
  backing_foot_kpa: backing_crest(foot_z_m)
  backing_head_kpa: backing_crest(head_z_m)

  upright_swing_kpa: upright_swing(local_z_m)
  inclined_swing_kpa: 0 if in_peak else inclined_swing(local_z_m, backing_crest_kpa)
  upright_inside_kpa: net_inside(local_z_m, local_wave_pressure_factor, upright_swing_kpa)
  inclined_inside_kpa: net_inside(local_z_m, local_wave_pressure_factor, inclined_swing_kpa)
  foot_inside_kpa: >-
    net_inside(foot_z_m, local_wave_pressure_factor, max(upright_swing(foot_z_m), 0 if in_peak else inclined_swing(foot_z_m, backing_foot_kpa)))
  head_inside_kpa: >-
    net_inside(head_z_m, local_wave_pressure_factor, max(upright_swing(head_z_m), 0 if in_peak else inclined_swing(head_z_m, backing_head_kpa)))
  inside_slope: load_slope(foot_inside_kpa, head_inside_kpa) if stands_upright else 0
  least_upright_member_kpa:
    formula: (foot_inside_kpa + head_inside_kpa) / 2 if stands_upright else 0
    notes:
      - when: stands_upright
        text: The worst load case is taken at each end of the span, and at mid-span no less than the mean of the two.
  test_kpa: tested_at(local_z_m) if is_liquid else 0
  test_slope: load_slope(tested_at(foot_z_m), tested_at(head_z_m)) if is_liquid and stands_upright else 0
---
subject: local_members
clause: Ch 5 Sec 1 [2.4.2]
functions:
  is_load_space:
    of: [kind]
    formula: >-
      kind in ("ballast_tank", "cargo_oil_tank", "fuel_oil_tank", "lined_chemical_tank", "fresh_water_tank", "mud_tank", "brine_tank",
      "dry_bulk_hold", "hopper_well")
  side_recorded:
    of: [kind, side]
    formula: >-
      not is_load_space(kind) or count(member_loads, where=loaded_side == side and not loaded_spaces.flow_through
      and (is_bulk if kind in ("dry_bulk_hold", "hopper_well") else is_liquid)) > 0
  worst_load:
    title: The greatest over the spaces that bear on the member, once all of them are on record
    of: [value]
    formula: missing("member_loads") if not loads_recorded else greatest(member_loads, value) if has_loads else 0
quantities:
  has_loads: count(member_loads) > 0
  has_wheels: count(member_wheels) > 0
  bounds_tank: >-
    is_tight and ((is_load_space(space) and space != "dry_bulk_hold") or (is_load_space(other_space) and other_space != "dry_bulk_hold")
    or count(member_loads, where=is_liquid) > 0)
  needs_deck_load: >-
    plating_role in ("cargo_deck", "accommodation_deck", "engine_platform")
    or plating_role in ("strength_deck", "stringer_plate") and not on_weather_deck and not has_wheels
    or plating_role == "inner_bottom" and (space in ("dry_space", "machinery_space") or other_space in ("dry_space", "machinery_space"))
  loads_recorded: >-
    (has_loads or not athwart_tank) if not is_tight else side_recorded(space, "stiffener_side") and side_recorded(other_space, "far_side")
    and (not needs_deck_load or count(member_loads, where=not is_liquid) > 0)

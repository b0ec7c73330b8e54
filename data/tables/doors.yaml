table: shell_doors
title: Shell doors
about: One row for each bow, inner, side or stern door.
key: [shell_door]
columns:
  shell_door: {type: text, about: Name of the door}
  shell_door_kind:
    choices: [visor, side_opening_bow, other_bow, inner, side, stern]
    about: Kind of door. A pair of side-opening bow doors is one row
  door_mass_t: {above: 0, max: 1000, about: Mass W of the door}
  device_clearance_mm: {min: 0, max: 100, about: Greatest design clearance between securing and supporting devices}
  serves_as_ramp: {type: flag, about: Vehicles drive over it}
  opened_at_sea: {type: flag, default: false, about: It is meant to be opened at sea}
  bow_flare_deg: {min: 0, max: 85, about: 'Bow door: flare angle at half height, half its length aft of the stem'}
  bow_entry_deg: {min: 0, max: 90, about: 'Bow door: entry angle at that point'}
  unusual_bow_form: {type: flag, default: false, about: 'Bow door of unusual form, such as a round nose with a large stem angle'}
  projected_front_m2: {above: 0, max: 1000, about: 'Bow door: area Ax, seen from ahead'}
  projected_side_m2: {above: 0, max: 1000, about: 'Bow door: area Ay, seen from the side'}
  projected_plan_m2: {above: 0, max: 1000, about: 'Bow door: area Az, seen from below'}
  hull_rule_pressure_kpa: {above: 0, max: 2000, about: 'Bow door, PRS: greatest sea pressure on it by Part II'}
  visor_lever_a_m: {above: 0, max: 30, about: 'Visor: pivot down to the centroid of Ax'}
  visor_lever_b_m: {min: -30, max: 30, about: 'Visor: pivot forward to the centroid of Az'}
  visor_lever_c_m: {min: -30, max: 30, about: 'Visor: pivot forward to the centre of gravity'}
  visor_lever_d_m: {min: 0, max: 30, about: 'Visor: pivot down to the centre of gravity'}
  lower_securing_count: {type: integer, min: 0, max: 20, about: 'Visor: securing devices at its lower part'}
  lower_securing_moment_knm: {above: 0, max: 1000000, about: 'Visor: opening moment that the weaker of them holds alone, within the permissible stresses'}
  vertical_holding_kn: {min: 0, max: 500000, about: 'Visor: upward force that the devices hold without the hinges, within those stresses'}
  lifting_wind_kpa: {min: 0, max: 20, about: 'Visor: wind pressure for which the lifting arms were calculated'}
  drain_alarm_level_m: {above: 0, max: 5, about: 'Bow door: water level behind it that sounds the bridge alarm'}
  analysed_force_x_kn: {above: 0, max: 500000, about: 'Bow door: force Fx for which the devices were calculated'}
  analysed_force_y_kn: {above: 0, max: 500000, about: 'Bow door: the same for Fy'}
  analysed_force_z_kn: {above: 0, max: 500000, about: 'Bow door: the same for Fz'}
  cargo_space_height_m: {above: 0, max: 30, about: 'Inner door: from its foot to the top of the cargo space'}
  analysed_outer_kpa: {above: 0, max: 2000, about: 'Inner door: outside pressure at its foot for which the devices were calculated'}
  analysed_inner_kpa: {above: 0, max: 2000, about: 'Inner door: the same from inside'}
  door_opening_m2: {above: 0, max: 600, about: 'Side or stern door: area A of the opening'}
  door_centre_z_m: {above: 0, max: 60, about: 'Side or stern door: centre of the opening above the baseline'}
  door_x_m: {min: -30, max: 530, about: 'Side or stern door, BV: forward of the aft end of the rule length'}
  opens_inwards: {type: flag, about: Side or stern door that opens inwards}
  ship_has_bow_door: {type: flag, about: 'Stern door: the ship has a bow door. Not needed where one is on record'}
  packing_length_m: {min: 0, max: 300, about: 'Side or stern door: length of the packing'}
  packing_pressure_n_mm: {min: 0, max: 100, about: 'Side or stern door: line pressure of the packing'}
  loose_cargo_exposure:
    choices: [exposed, small_door, shielded]
    default: exposed
    about: 'Relief from the force of loose cargo: a bunker or pilot door, or one shielded by an inner ramp'
  loose_cargo_force_kn: {min: 0, max: 20000, about: 'Force of loose cargo: the reduced one of a small door, or one above 300 kN'}
  analysed_outer_force_kn: {above: 0, max: 500000, about: 'Side or stern door: outside force for which the devices were calculated'}
  analysed_inner_force_kn: {above: 0, max: 500000, about: 'Side or stern door: the same from inside'}
  sill_above_load_line_mm: {min: -20000, max: 50000, about: 'Side or stern door: sill above the top of the highest load line; negative below'}
  reaches_below_freeboard_deck: {type: flag, about: 'Some of the door lies below the freeboard deck (PRS: the margin line)'}
  bounds_ro_ro_space: {type: flag, about: 'Side or stern door through which a ro-ro or special category space can flood'}
  second_door_fitted: {type: flag, default: false, about: A second watertight door stands behind it}
  sill_immersion_m: {min: -50, max: 30, about: 'Side or stern door, BV: sill below the deepest damaged waterline; negative above'}
  analysed_damage_kpa: {above: 0, max: 2000, about: 'BV: pressure at the sill for which the damaged condition was calculated'}
plausible:
  - holds: packing_length_m == 0 or packing_length_m >= 3 * sqrt(door_opening_m2)
    blames: [packing_length_m]
    reason: The packing is too short to go round the opening
---
table: shell_door_members
title: Shell door members
about: One row for each plate, stiffener, girder, device, bearing or bolt of a shell door that is judged.
parent: shell_doors
key: [shell_door, door_member]
columns:
  shell_door: {type: text, about: Name of the door}
  door_member: {type: text, about: Name of the member or of the section in it}
  door_member_kind:
    choices: [plating, stiffener, primary_beam, primary_analysed, edge_girder, device, steel_bearing, other_bearing, bolt]
    about: A primary_beam is worked out as simply supported; a primary_analysed and a device bring their stresses
  door_yield_mpa: {min: 150, max: 1200, about: Yield stress of its steel}
  door_tensile_mpa: {min: 250, max: 1500, about: 'PRS, bearings: tensile strength'}
  fatigue_analysed: {type: flag, default: false, about: 'BV: a fatigue analysis allows a material factor under 0.72'}
  member_flare_deg: {min: 0, max: 85, about: 'Bow door: flare angle at the member'}
  member_entry_deg: {min: 0, max: 90, about: 'Bow door: entry angle at the member'}
  below_space_top_m: {min: 0, max: 30, about: 'Inner door: load point below the top of the cargo space'}
  door_span_m: {above: 0, max: 40, about: 'Span; for an edge girder, the distance between closing devices'}
  loaded_breadth_m: {above: 0, max: 15, about: Breadth of plating that it carries}
  door_thickness_mm: {above: 0, max: 100, about: Gross thickness of plating}
  door_modulus_cm3: {above: 0, max: 1000000, about: Gross section modulus}
  door_web_area_cm2: {above: 0, max: 5000, about: 'Web area, less cut-outs'}
  door_inertia_cm4: {above: 0, max: 100000000, about: Moment of inertia of an edge girder}
  hull_rule_thickness_mm: {above: 0, max: 100, about: 'What the hull rules ask of the shell there, at the spacing of the door'}
  hull_rule_modulus_cm3: {above: 0, max: 100000, about: What the hull rules ask of the frames there}
  member_analysed_kpa: {above: 0, max: 2000, about: Pressure under which the stresses of a primary_analysed were found}
  door_normal_mpa: {min: 0, max: 2000, about: 'Size of the normal stress; for a bolt, tension at the thread'}
  door_shear_mpa: {min: 0, max: 2000, about: Size of the shear stress at the same place}
  one_failed_normal_mpa: {min: 0, max: 2000, about: 'Device: normal stress after the worst failure of one other device'}
  one_failed_shear_mpa: {min: 0, max: 2000, about: 'Device: shear stress in that case'}
  damaged_normal_mpa: {min: 0, max: 2000, about: 'BV: normal stress with the ship damaged'}
  damaged_shear_mpa: {min: 0, max: 2000, about: 'BV: shear stress with the ship damaged'}
  bearing_force_kn: {above: 0, max: 500000, about: Design force on a bearing}
  bearing_area_cm2: {above: 0, max: 50000, about: Its projected area}
  maker_bearing_mpa: {above: 0, max: 1000, about: Pressure that the maker allows on a bearing that is not steel on steel}
plausible:
  - holds: door_yield_mpa <= door_tensile_mpa
    blames: [door_yield_mpa, door_tensile_mpa]
    reason: Yield stress is above tensile strength

table: subdivision_doors
columns:
  door_powered: {type: flag, about: It can be closed by power as well as by hand}
  in_collision_bulkhead: {type: flag, about: It is in the collision bulkhead}
  between_cargo_spaces: {type: flag, about: It joins two cargo spaces}
  vehicle_hold_door: {type: flag, default: false, about: 'PRS: it joins vehicle holds of a ro-ro ship'}
  shaft_tunnel_door: {type: flag, default: false, about: It leads to a shaft tunnel}
  sill_below_waterline: {type: flag, about: Its sill is below the deepest waterline}
  sill_above_damage_mm: {min: -30000, max: 30000, about: 'Sill above the worst damaged waterline on either side; negative below'}
  two_compartment_ship: {type: flag, about: 'PRS: the ship must survive the flooding of two compartments'}
  shell_distance_m: {min: 0, max: 65, about: 'From its outer edge to the shell, at the deepest waterline'}
  closing_heel_deg: {min: 0, max: 90, about: Heel to either side at which it can still be worked}
  closing_trim_deg: {min: 0, max: 45, about: Trim at which it can still be closed}
  hand_force_n: {above: 0, max: 3000, about: Force on the handle that slides it}
  hand_closing_s: {above: 0, max: 1800, about: 'Time to close it by hand, upright'}
  power_closing_s: {above: 0, max: 600, about: 'Time to close it by power, upright'}
  closing_warning_s: {min: 0, max: 120, about: Time from the warning to its first movement under central control}
---
table: tight_doors
title: Tight doors
about: One row for the strength and tests of each watertight or weathertight door, or set of like doors.
key: [tight_door]
links: {house_walls: [in_house_wall], local_members: [in_shell_plate]}
columns:
  tight_door: {type: text, about: Name of the door}
  tight_door_place: {choices: [bulkhead, collision_bulkhead, shell, superstructure], about: The wall that it is in}
  tightness: {choices: [watertight, semi_watertight, weathertight], about: How tight it must be}
  leaf_x_m: {min: -30, max: 530, about: Forward of the aft end of the rule length}
  leaf_height_m: {above: 0, max: 15, about: Height of the opening}
  leaf_width_m: {above: 0, max: 30, about: Width of the opening}
  deck_head_m: {min: -40, max: 50, about: 'From the sill up to the bulkhead deck; negative above it'}
  damage_head_m: {min: -40, max: 50, about: 'From the sill up to the worst damaged waterline; negative above it'}
  damage_stability_required: {type: flag, about: 'BV: the ship needs a damage stability calculation'}
  in_house_wall: {type: text, about: 'BV: the house_wall that it is in, from which its pressure is worked out'}
  in_shell_plate: {type: text, about: 'BV: the same for a local_member, a plate of the shell or superstructure side there with its load point at or below the sill'}
  leaf_sill_z_m: {above: 0, max: 120, about: 'BV, in a shell plate: sill above the baseline'}
  wall_pressure_kpa: {above: 0, max: 2000, about: 'BV, shell or superstructure: greatest sea or flooding pressure at the sill, with its safety factors'}
  wall_rule_thickness_mm: {above: 0, max: 60, about: 'BV, superstructure: gross thickness that Ch 8 Sec 4 asks of the leaf'}
  wall_rule_modulus_cm3: {above: 0, max: 100000, about: 'BV, superstructure: net modulus that Ch 8 Sec 4 asks of its stiffeners'}
  leaf_design_kpa: {above: 0, max: 2000, about: Pressure at the sill for which the door and its devices were calculated}
  leaf_yield_mpa: {min: 150, max: 1200, about: Yield stress of the steel of leaf and frame}
  leaf_tensile_mpa: {min: 250, max: 1500, about: Its tensile strength}
  leaf_stress_mpa: {min: 0, max: 2000, about: 'PRS: greatest equivalent stress in leaf and frame'}
  leaf_thickness_mm: {above: 0, max: 100, about: Gross thickness of the leaf}
  leaf_addition_mm: {min: 0, max: 6, about: Its corrosion addition}
  leaf_spacing_m: {above: 0, max: 3, about: Spacing of its stiffeners}
  leaf_span_m: {above: 0, max: 15, about: Their span}
  leaf_stiffening: {choices: [horizontal, vertical], about: How they run}
  stiffener_foot_m: {min: 0, max: 15, about: 'The lowest stiffener, or its lower end, above the sill'}
  leaf_modulus_cm3: {above: 0, max: 100000, about: Net section modulus of a stiffener}
  leaf_shear_area_cm2: {above: 0, max: 1000, about: Its net shear area}
  device_yield_mpa: {min: 150, max: 1200, about: Yield stress of the securing and supporting devices}
  device_normal_mpa: {min: 0, max: 2000, about: Greatest normal stress in them}
  device_shear_mpa: {min: 0, max: 2000, about: Greatest shear stress in them}
  device_contact_mpa: {min: 0, max: 2000, about: Greatest pressure between parts in contact}
  device_clearance_mm: {min: 0, max: 100, about: Greatest design clearance between securing and supporting devices}
  door_seal: {choices: [gasket, metallic], about: Kind of seal}
  large_cargo_door: {type: flag, default: false, about: 'A large gasketed door of a cargo space, or a guillotine door of a conveyor tunnel'}
  proved_by_analysis: {type: flag, default: false, about: A structural analysis stands in for the pressure test of a cargo door over 6 m2}
  test_head_m: {above: 0, max: 100, about: Head of water above the sill in the pressure test}
  test_minutes: {above: 0, max: 10000, about: Length of that test}
  leak_litres_per_minute: {min: 0, max: 1000, about: Leakage in that test}
  lower_cleat_count: {type: integer, min: 1, max: 100, about: 'PRS, vehicle hold door: cleats along the lower edge'}
  upper_cleat_count: {type: integer, min: 1, max: 100, about: The same along the upper edge}
plausible:
  - holds: leaf_yield_mpa <= leaf_tensile_mpa
    blames: [leaf_yield_mpa, leaf_tensile_mpa]
    reason: Yield stress is above tensile strength
  - holds: stiffener_foot_m <= leaf_height_m
    blames: [stiffener_foot_m]
    reason: The stiffener lies above the door
---
table: door_cleats
title: Door cleats
about: One row for each cleat, or set of like cleats, of a gasketed door between vehicle holds (PRS).
parent: tight_doors
key: [tight_door, door_cleat]
columns:
  tight_door: {type: text, about: Name of the door}
  door_cleat: {type: text, about: Name of the cleat}
  cleat_edge: {choices: [lower, upper, vertical], about: The edge that it is on}
  below_door_top_m: {min: 0, max: 15, about: 'Vertical edge: distance below the top of the door'}
  cleat_pitch_m: {above: 0, max: 10, about: 'Vertical edge: mean distance to the cleats above and below'}
  cleat_design_kn: {above: 0, max: 50000, about: Force for which it was calculated}
  cleat_stress_mpa: {min: 0, max: 2000, about: Greatest equivalent stress under that force}
  door_cleat_yield_mpa: {min: 150, max: 1200, about: Yield stress of its steel}
  door_cleat_tensile_mpa: {min: 250, max: 1500, about: Its tensile strength}

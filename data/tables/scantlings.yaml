table: ships
columns:
  least_forward_draught_m: {above: 0, max: 30, about: Least forward draught in any ballast or part-load condition}
  unpropelled_hull: {type: flag, default: false, about: 'The ship has no propulsion, which lessens bottom slamming'}
  fatigue_life_years: {min: 20, max: 40, default: 20, about: Design fatigue life in the class notation}
---
table: local_members
title: Plates, stiffeners and girders
about: One row for each plate panel, stiffener or girder whose local strength is checked (BV). Fill the columns that its kind uses.
key: [local_member]
links: {hull_sections: [at_section], hatches: [on_hatch]}
columns:
  local_member: {type: text, about: 'Name of the member. Gaugings whose element has the same name are its readings'}
  local_kind: {choices: [plate, stiffener, girder], about: 'Plate panel, ordinary stiffener or primary supporting member'}
  plating_role:
    choices: [keel, bottom, bilge, sea_chest, side, sheer_strake, upper_side, inner_bottom, inner_side, sloping_plate, strength_deck,
      stringer_plate, cross_deck, end_deck, cargo_deck, vehicle_deck, accommodation_deck, engine_platform, transverse_bulkhead,
      collision_bulkhead, longitudinal_bulkhead, wash_plate, girder_web, hatch_cover]
    about: >-
      The plating, or that which the member supports. upper_side is above the freeboard deck, cross_deck between hatches, end_deck
      any other weather deck. wash_plate and girder_web are not tight. hatch_cover is for wheel loads only
  ship_part: {choices: [central, machinery_space, fore_peak, aft_peak], about: 'central is all else between the peak bulkheads'}
  local_x_m: {min: -30, max: 530, about: 'Load point, forward of the aft end of the rule length'}
  local_y_m: {min: 0, max: 65, about: 'Load point, from the centreline. Of a level plate, its inboard edge'}
  local_z_m: {min: 0, max: 120, about: 'Load point, above the baseline: the lower edge of a plate, mid-span of a stiffener or girder'}
  panel_foot_z_m: {min: 0, max: 120, about: 'Lower edge of a transversely framed panel, where the load point is a seam within it'}
  slope_deg: {min: 0, max: 180, about: 'Angle of the plating to the horizontal; over 90 where it overhangs a hold'}
  waterline_breadth_m: {above: 0, max: 130, about: 'Shell and weather decks: breadth of the waterline at that section'}
  deck_tier: {type: integer, min: 0, max: 20, default: 0, about: Tiers of houses below an exposed deck; 0 for the freeboard deck}
  in_hull_girder: {type: flag, about: The member shares in the longitudinal strength}
  at_section: {type: text, about: The hull_section that gives its hull girder stresses}
  on_hatch: {type: text, about: The hatch to whose cover it belongs}
  space:
    choices: [ballast_tank, cargo_oil_tank, fuel_oil_tank, lined_chemical_tank, gas_cofferdam, dry_bulk_hold, fresh_water_tank,
      mud_tank, brine_tank, moonpool, asphalt_tank_surround, hopper_well, accommodation, void, machinery_space, dry_space, sea, air]
    about: Space on the side of the stiffeners
  other_space:
    choices: [ballast_tank, cargo_oil_tank, fuel_oil_tank, lined_chemical_tank, gas_cofferdam, dry_bulk_hold, fresh_water_tank,
      mud_tank, brine_tank, moonpool, asphalt_tank_surround, hopper_well, accommodation, void, machinery_space, dry_space, sea, air]
    about: Space on the far side
  zone: {choices: [upper, middle, lower], default: middle, about: 'upper: within 1.5 m of a tank top that is the weather deck. lower: within 3 m of the bottom of the tank or hold'}
  cover_addition_mm: {min: 0, max: 6, about: 'On a hatch cover: the corrosion addition'}
  material: {choices: [steel, stainless_steel, clad_steel, aluminium], default: steel, about: Material}
  yield_mpa: {min: 50, max: 1000, about: 'Least yield stress of the member; of aluminium, the limit as welded'}
  attached_yield_mpa: {min: 50, max: 1000, about: 'Yield stress of the plating of a longitudinal, for its ultimate strength'}
  gross_thickness_mm: {min: 2, max: 150, about: 'Thickness as built of the plate, or of the plating attached to a stiffener'}
  framing: {choices: [longitudinal, transverse, vertical], about: 'Direction of the member, or of the stiffeners of a plate'}
  spacing_m: {min: 0.05, max: 30, about: 'Spacing of the stiffeners or girders; the short side of a panel'}
  span_m: {min: 0.1, max: 60, about: 'Rule span; the long side of a panel'}
  curve_radius_m: {min: 0, max: 500, default: 0, about: Radius of a curved plate; 0 where it is flat}
  panel_edge: {choices: [flat_bar, bulb, angle, tee, girder], about: What stiffens the long sides of a transversely framed panel}
  adjacent_net_mm: {min: 2, max: 150, about: 'Net thickness of the thicker plating beside a bilge; the side below a sheer strake (the deck, if it is rounded); the deck beside a stringer plate'}
  superstructure_break: {choices: [none, long, short, quarterdeck], default: none, about: 'A sheer strake or stringer plate at the end of a long or short superstructure, or of one on a raised quarterdeck'}
  wooden_ceiling: {type: flag, default: false, about: The inner bottom has a continuous wooden ceiling}
  wood_sheathed: {type: flag, default: false, about: A deck of a superstructure or deckhouse is sheathed with wood}
  profile: {choices: [flat_bar, bulb, angle, tee, corrugation], synonyms: {flat_bar: [fb], bulb: [hp, bulb flat], angle: [l], tee: [t]}, about: Shape of a stiffener}
  web_height_mm: {min: 30, max: 6000, about: 'Height of the web without the flange; of a bulb, the whole height'}
  web_thickness_mm: {min: 2, max: 150, about: Web thickness as built}
  flange_width_mm: {min: 0, max: 1500, about: Flange width of an angle or tee}
  flange_thickness_mm: {min: 0, max: 150, about: 'Flange thickness of an angle, a tee or a single bottom girder, as built'}
  corrugation_flange_mm: {min: 50, max: 3000, about: 'A corrugation taken as a stiffener: width of its flange. Its spacing is half the pitch'}
  corrugation_slope_mm: {min: 50, max: 3000, about: Width of its sloping web}
  corrugation_depth_mm: {min: 30, max: 3000, about: Its depth}
  corrugation_web_continuous: {type: flag, default: false, about: Its web is supported at both ends of the span}
  web_angle_deg: {min: 20, max: 90, default: 90, about: Angle between a slanted web and the plating}
  end_support: {choices: [clamped, one_end_clamped, simple, multispan], about: 'Ends of a stiffener. multispan needs a direct calculation'}
  first_bracket_m: {min: 0, max: 15, default: 0, about: Length of the bracket at one end}
  second_bracket_m: {min: 0, max: 15, default: 0, about: Length of the bracket at the other}
  girder_kind:
    choices: [centre_girder, side_girder, floor, duct_keel, margin_plate, single_bottom_centre, single_bottom_other, other]
    about: 'For a girder or girder_web. The first five are those of a double bottom'
  athwart_tank: {type: flag, default: false, about: 'A wash_plate or girder_web that stands across a tank, as a wash bulkhead or bottom transverse'}
  girder_modulus_cm3: {above: 0, max: 5000000, about: Net section modulus of a girder with its plating}
  girder_shear_area_cm2: {above: 0, max: 10000, about: 'Its net shear area, less openings'}
  axial_stress_mpa: {min: 0, max: 400, about: Stress in a vertical girder from the load above it}
  carried_area_m2: {above: 0, max: 2000, about: 'Vertical stiffener of a bulkhead that acts as a pillar: area of deck that it carries'}
  carried_load_kpa: {above: 0, max: 1000, about: Still water pressure on that deck}
  carried_from_above_kn: {min: 0, max: 200000, about: 'Factored load on it from pillars in line above, as for a pillar; 0 for none'}
  still_shear_mpa: {min: 0, max: 300, about: Hull girder shear stress in still water from a shear flow calculation. The book's figure serves where it is blank}
  wave_shear_mpa: {min: 0, max: 300, about: The same in waves}
  flood_level_z_m: {min: 0, max: 70, about: 'Deepest damaged waterline or, where no damage calculation is required, the bulkhead deck'}
  no_flooding_boundary: {type: flag, default: false, about: This inner plating is not relied on to stop flooding}
  peak_deck_load_kpa: {min: 0, max: 500, default: 0, about: Load carried on the weather deck over a peak}
  chest_pressure_kpa: {min: 0, max: 2000, about: Pressure of the system that clears a sea chest's grating}
  flare_angle_deg: {min: 0, max: 85, about: 'Forward of 0.9 L: angle of the side to the vertical'}
  entry_angle_deg: {min: 0, max: 90, about: 'Forward of 0.9 L: angle of the waterline to the centreline'}
  above_knuckle: {type: flag, default: false, about: Above a knuckle of over 15 degrees in the bow}
  deadrise_deg: {min: 0, max: 90, about: 'Aft of 0.2 L on a passenger ship or gas carrier: the greater of the lengthwise and transverse deadrise'}
  stern_draught_m: {above: 0, max: 35, about: Draught of the condition checked for stern slamming}
  stern_block_coefficient: {min: 0.2, max: 1, about: Block coefficient at that draught}
  stern_waterplane_coefficient: {min: 0.4, max: 1, about: Waterplane coefficient at that draught}
plausible:
  - holds: local_kind == "girder" or spacing_m <= span_m
    blames: [spacing_m, span_m]
    reason: The spacing is greater than the span
  - holds: local_y_m <= 0.55 * breadth_m
    blames: [local_y_m]
    reason: The member lies outside the ship's breadth
  - holds: -0.1 * rule_length_m <= local_x_m <= 1.1 * rule_length_m
    blames: [local_x_m]
    reason: The member lies outside the ship's length
  - holds: waterline_breadth_m <= 1.05 * breadth_m
    blames: [waterline_breadth_m]
    reason: The waterline is broader than the ship
  - holds: local_kind != "stiffener" or profile not in ("angle", "tee") or min(flange_width_mm, flange_thickness_mm) > 0
    blames: [flange_width_mm, flange_thickness_mm]
    reason: An angle or tee has no flange
  - holds: >-
      in_hull_girder or not 0.3 * rule_length_m <= local_x_m <= 0.7 * rule_length_m or local_kind != "plate"
      or plating_role not in ("keel", "bottom", "bilge", "side", "sheer_strake", "strength_deck", "stringer_plate")
    blames: [in_hull_girder]
    reason: Shell and strength deck plating amidships is always part of the hull girder
  - holds: plating_role not in ("wash_plate", "girder_web") or space == other_space
    blames: [plating_role]
    reason: Plating between unlike spaces is tight
  - holds: >-
      space not in ("sea", "moonpool") and other_space not in ("sea", "moonpool")
      or plating_role in ("keel", "bottom", "bilge", "sea_chest", "side", "sheer_strake", "upper_side", "strength_deck", "stringer_plate", "cross_deck", "end_deck")
    blames: [plating_role]
    reason: Only the shell and the weather decks face the sea. Enter the wall of a moonpool as side
---
table: gaugings
links: {local_members: [element]}
columns: {}
---
table: loaded_spaces
title: Tanks, holds and deck loads
about: One row for each tank, bulk hold or loaded deck that presses on a local member (BV). Breadths run towards the member's side of the ship.
key: [loaded_space]
columns:
  loaded_space: {type: text, about: Name of the space}
  contents:
    choices: [ballast, consumable, liquid_cargo, bulk_cargo, uniform_cargo, machinery, public_room, cabin, other_accommodation]
    about: What loads it. Ballast and consumables are taken at the ballast draught
  density_t_m3: {min: 0.3, max: 6, about: Density of the liquid or bulk cargo}
  centre_x_m: {min: -30, max: 530, about: 'Centre of the space, forward of the aft end of the rule length'}
  centre_y_m: {min: 0, max: 65, about: 'That centre, from the centreline'}
  centre_z_m: {min: 0, max: 120, about: 'That centre, above the baseline'}
  space_length_m: {min: 0.3, max: 150, about: Length between its tight bulkheads}
  tank_bottom_z_m: {min: 0, max: 70, about: Bottom of the tank; inner bottom of a hold}
  tank_top_z_m: {above: 0, max: 80, about: 'Highest point of the tank, without small hatches'}
  air_pipe_z_m: {above: 0, max: 90, about: 'Top of the air pipe; the tank top where there is none'}
  vapour_pressure_bar: {min: 0, max: 20, about: '1.1 times the setting of the safety valve, 0 where there is none'}
  inboard_y_m: {min: -65, max: 65, about: 'Inboard edge of the tank, negative beyond the centreline'}
  outboard_y_m: {min: 0, max: 65, about: Outboard edge of the tank}
  top_inboard_y_m: {min: -65, max: 65, about: 'L-shaped or hopper tank: inboard edge of its top. Blank takes the tank as a box'}
  inboard_top_z_m: {above: 0, max: 80, about: Height of such a tank at its inboard edge}
  tank_test:
    choices: [double_bottom, double_side, deep_tank, peak, cargo_oil, ballast_hold, chain_locker, ballast_duct, chemical_cargo, fuel_oil]
    about: Kind of tank for the test head
  test_level_z_m: {above: 0, max: 90, about: 'Bulkhead deck for a double bottom, double side or fuel tank; top of the coaming or chain pipe for ballast_hold and chain_locker'}
  pump_pressure_kpa: {above: 0, max: 3000, about: Greatest pressure of the pump that feeds a ballast duct}
  test_draught_m: {min: 0, max: 35, about: Draught at the tank test. The ballast draught serves where it is blank}
  flow_through: {type: flag, default: false, about: 'This row is the tank during flow-through exchange; give its normal state in another row'}
  overflow_drop_kpa: {min: 0, max: 300, about: Overpressure in that exchange}
  ample_overflow: {type: flag, default: false, about: The overflows have over twice the area of the filling pipe}
  never_part_filled: {type: flag, default: false, about: The tank goes to sea only empty or full}
  wash_length_m: {min: 0.3, max: 150, about: 'Length of the free surface, where wash bulkheads shorten it'}
  wash_breadth_m: {min: 0.3, max: 130, about: 'Breadth of the free surface above half height, where less than the tank''s'}
  deep_transverses: {type: flag, default: false, about: The bottom transverses reach a tenth of the tank's height}
  bottom_transverse_count: {type: integer, min: 0, max: 16, about: Number of bottom transverses in the tank}
  deep_girders: {type: flag, default: false, about: The bottom girders reach a tenth of the tank's height}
  bulk_mass_t: {above: 0, max: 100000, about: Cargo in the hold}
  repose_angle_deg: {min: 0, max: 60, about: 'Angle of repose: 30 in general, 35 for iron ore, 25 for cement'}
  stool_volume_m3: {min: 0, max: 10000, about: 'Volume of the lower stool, 0 for none'}
  hopper_top_z_m: {min: 0, max: 40, about: 'Top of the hopper tank; the inner bottom where there is none'}
  hopper_breadth_m: {min: 0, max: 30, about: 'Breadth of the hopper tank, 0 for none'}
  hold_half_breadth_m: {above: 0, max: 65, about: Half the breadth of the hold at the top of the hopper}
  deck_load_kpa: {min: 0, max: 1000, about: Design load on the deck}
  tween_deck_height_m: {above: 0, max: 30, about: 'Height of a cargo space at side, where no load is specified'}
plausible:
  - holds: tank_top_z_m > tank_bottom_z_m
    blames: [tank_top_z_m, tank_bottom_z_m]
    reason: The tank's top is not above its bottom
  - holds: outboard_y_m > inboard_y_m
    blames: [outboard_y_m, inboard_y_m]
    reason: The tank's outboard edge is not outboard of its inboard edge
  - holds: inboard_y_m <= top_inboard_y_m <= outboard_y_m and inboard_top_z_m <= tank_top_z_m
    blames: [top_inboard_y_m, inboard_top_z_m]
    reason: The corner lies outside the tank
  - holds: hopper_top_z_m >= tank_bottom_z_m
    blames: [hopper_top_z_m]
    reason: The hopper ends below the inner bottom
---
table: member_loads
title: Loads on local members
about: One row for each tank, hold or deck load that bears on a local member. The sea needs no row.
parent: local_members
key: [local_member, loaded_space]
links: {loaded_spaces: [loaded_space]}
columns:
  local_member: {type: text, about: The member}
  loaded_space: {type: text, about: The space}
  loaded_side: {choices: [stiffener_side, far_side], about: Side of the plating on which the space lies}
---
table: member_wheels
title: Wheels on local members
about: One row for each kind of vehicle that runs on a local member of a deck or hatch cover (BV).
parent: local_members
key: [local_member, vehicle]
columns:
  local_member: {type: text, about: The member}
  vehicle: {type: text, about: Name of the vehicle}
  wheel_kind:
    choices: [car, van, truck, handling_machine, solid_tyre, trailer_leg]
    about: What stands on it. A solid_tyre is that of a handling machine
  axle_load_t: {above: 0, max: 300, about: 'Load on the axle; for a fork-lift, its whole loaded mass'}
  axle_wheel_count: {type: integer, min: 1, max: 16, about: Wheels on that axle}
  group_wheel_count: {type: integer, min: 1, max: 3, about: Wheels side by side in one group}
  group_half_width_m: {min: 0, max: 2, about: 'Two or three wheels: from the middle of the group to the middle of its outer wheel'}
  tyre_pressure_kpa: {min: 50, max: 10000, about: Tyre pressure. The book's figure serves where it is blank}
  print_area_m2: {above: 0, max: 2, about: Print of the group. Worked out from the tyre pressure where it is blank}
  print_width_m: {above: 0, max: 3, about: Width of that print across the stiffeners}
  wheel_gap_m: {above: 0, max: 2, about: 'Clear gap between the two wheels of a group, where both stand on one panel. Blank claims no relief'}
  wheel_width_m: {above: 0, max: 2, about: Width of one of those wheels}
  axles_on_span: {type: integer, min: 1, max: 4, about: Like axles that can stand on one span together}
  axle_pitch_m: {above: 0, max: 15, about: Distance from one axle of the vehicle to the next}
  vehicles_on_girder: {type: integer, min: 1, max: 50, about: Most vehicles that can stand along a girder}
  vehicle_gap_m: {above: 0, max: 30, about: Least distance between the axles of two vehicles in line}
plausible:
  - holds: group_wheel_count <= axle_wheel_count
    blames: [group_wheel_count, axle_wheel_count]
    reason: The group has more wheels than its axle
---
table: wash_girders
title: Girders of a fore peak wash bulkhead
about: One row for each vertical or lengthwise girder of the centreline wash bulkhead in the fore peak (BV).
parent: local_members
key: [local_member, wash_girder]
columns:
  local_member: {type: text, about: The side transverse or side girder that corresponds to it}
  wash_girder: {type: text, about: Name of the wash bulkhead's girder}
  wash_girder_modulus_cm3: {above: 0, max: 5000000, about: Its net section modulus with its plating}

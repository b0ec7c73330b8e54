table: arrangements
title: General arrangement
about: One row for the ship's general arrangement plan.
key: [arrangement_plan]
columns:
  arrangement_plan: {type: text, about: Number or name of the plan}
  watertight_bulkhead_count: {type: integer, min: 0, max: 60, about: 'Transverse watertight bulkheads, the peak bulkheads included'}
  machinery_aft: {type: flag, about: 'The machinery is aft, with the after peak bulkhead as its aft boundary'}
  subdivision_regulated: {type: flag, default: false, about: The ship has to meet subdivision regulations}
  outside_solas: {type: flag, default: false, about: SOLAS does not cover the ship}
  collision_bulkhead_m: {min: 0, max: 100, about: 'Distance of the collision bulkhead aft of the load line forward perpendicular; if stepped, of its foremost part'}
  collision_bulkhead_step_m: {min: 0, max: 50, default: 0, about: 'Length of its steps or recesses, where it is not plane'}
  bulb_extension_m: {min: 0, max: 30, about: 'Reach of the underwater body forward of that perpendicular, 0 where there is none'}
  double_bottom_height_mm: {min: 0, max: 10000, about: 'Least height of the inner bottom above the keel line, 0 where there is none'}
  well_clearance_mm: {min: 0, max: 10000, about: 'Least height above the keel line of a drain well, or of the inner bottom where there is none. Leave out a well at the aft end of the shaft tunnel'}
  bow_height_mm: {min: 100, max: 40000, about: Height of the exposed deck at side above the summer waterline at the forward perpendicular}
  bow_height_by: {choices: [freeboard, sheer, forecastle], about: What gives the bow its height}
  bow_rise_length_m: {min: 0, max: 500, about: Reach of that sheer or forecastle aft of the forward perpendicular}
  load_line_draught_m: {above: 0, max: 50, about: 85 % of the least moulded depth}
  load_line_block_coefficient: {min: 0.2, max: 1.1, about: Block coefficient at that draught}
  fore_waterplane_area_m2: {above: 0, max: 30000, about: 'Waterplane area at that draught, forward of half the load line length'}
  shaft_tunnel: {type: flag, default: false, about: The ship has a shaft tunnel}
  fuel_capacity_m3: {min: 0, max: 50000, about: Total capacity of the fuel oil tanks}
plausible:
  - holds: fore_waterplane_area_m2 <= 0.5 * freeboard_length_m * breadth_m
    blames: [fore_waterplane_area_m2]
    reason: The fore waterplane is larger than the rectangle around it
  - holds: double_bottom_height_mm == 0 or double_bottom_height_mm >= 100
    blames: [double_bottom_height_mm]
    reason: The height seems to be in metres
---
table: subdivision_doors
title: Subdivision doors
about: One row for each door in a watertight bulkhead.
key: [subdivision_door]
columns:
  subdivision_door: {type: text, about: Name of the door}
  door_motion: {choices: [sliding, hinged, rolling], about: How it opens}
  door_use: {choices: [open_at_sea, normally_closed, kept_closed], about: Its use at sea}
  door_control: {choices: [remote, indicated, local], about: 'Remote: closed from the bridge, with indicators. Indicated: local, shown there and on the bridge. Local: neither'}
  below_freeboard_deck: {type: flag, about: The door is below the freeboard deck}
---
table: tank_separations
title: Tank separations
about: One row for each pair of neighbouring tanks that need a cofferdam.
key: [tank_pair]
columns:
  tank_pair: {type: text, about: Names of the two tanks}
  separated_liquids: {choices: [fuel_lube, fuel_water, lube_water, fuel_foam, lube_foam], about: 'Fuel oil, lubricating oil, fresh water or foam liquid'}
  cofferdam_fitted: {type: flag, about: A cofferdam lies between them}
  fire_fighting_ship: {type: flag, default: false, about: The ship has the service notation fire-fighting}
  boundary_thickness_mm: {above: 0, max: 100, about: Thickness of the common plate}
  boundary_rule_thickness_mm: {above: 0, max: 100, about: 'Thickness that the plating rules ask of it, on the same basis'}
  boundary_throat_sum_mm: {min: 0, max: 100, about: Sum of the fillet throats at its edges}
  extra_test_head_m: {min: 0, max: 20, about: Head added to the usual structural test}
---
table: tank_accesses
title: Access to tanks
about: One row for each tank in or forward of the cargo area, other than double bottom and double side tanks.
key: [accessed_tank]
columns:
  accessed_tank: {type: text, about: Name of the tank}
  accessed_length_m: {above: 0, max: 200, about: Length of the tank}
  has_wash_bulkhead: {type: flag, about: A wash bulkhead divides it}
  access_hatch_count: {type: integer, min: 0, max: 20, about: 'Access hatchways, each with a ladder'}
---
table: access_openings
title: Access openings
about: One row for each manhole, access hatchway or opening, or for each standard size.
key: [access_opening]
columns:
  access_opening: {type: text, about: Name of the opening}
  access_kind:
    choices: [inner_bottom_manhole, double_bottom_web_hole, tank_hatchway, wash_bulkhead_opening, tank_floor_manhole]
    about: A web hole is in a double bottom floor or girder. A tank floor manhole stands in for a passageway
  clear_length_mm: {min: 50, max: 10000, about: 'Clear length, or clear height of an opening in a vertical plate'}
  clear_width_mm: {min: 50, max: 10000, about: Clear width}
  local_bottom_height_mm: {min: 100, max: 10000, about: Height of the double bottom at a web hole}
  edge_reinforced: {type: flag, default: false, about: The edge of a web hole is stiffened}
  height_above_shell_mm: {min: 0, max: 10000, about: Height of a tank floor manhole above the bottom shell}
---
table: access_ways
title: Ladders and passageways
about: One row for each ladder or passageway in the tanks listed under access to tanks.
key: [access_way]
columns:
  access_way: {type: text, about: Name of the ladder or passageway}
  way_kind: {choices: [vertical_ladder, inclined_ladder, passageway, elevated_passageway], about: Kind of way}
  way_width_mm: {min: 50, max: 5000, about: Clear width}
  ladder_slope_deg: {above: 0, max: 90, about: Slope of an inclined ladder to the horizontal}
  flight_length_m: {above: 0, max: 60, about: Longest flight between platforms}
  tread_spacing_mm: {min: 50, max: 1000, about: Vertical spacing of the treads}
  tread_bar_mm: {min: 5, max: 100, about: Side of the square tread bars}
  rung_clearance_mm: {min: 0, max: 10000, about: Distance from the centre of a vertical ladder's rungs to the surface behind}
  way_rail_height_mm: {min: 0, max: 3000, about: Height of an elevated passageway's guard rails}

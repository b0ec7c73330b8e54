quantities:
  access_under_part_d:
    title: Access in the cargo area falls under Part D
    clause: Ch 2 Sec 3 [3.1.1]
    formula: >-
      ship_type in ("bulk_carrier", "ore_carrier", "combination_carrier") and gross_tonnage >= 20000
      or ship_type == "oil_tanker" and gross_tonnage >= 500
---
subject: arrangements
checks:
  access.double_bottom:
    title: Manholes reach all of the double bottom, have watertight protected covers, and avoid the centre girder and pillars
    clause: Ch 2 Sec 3 [2.1], [2.2.1], [2.2.3]
    applies: double_bottom_height_mm > 0
    checklist: true
  access.steering_gear:
    title: The steering gear room is easy to reach, with handrails and a non-slip floor
    clause: Ch 2 Sec 3 [5.1]
    checklist: true
---
subject: access_openings
quantities:
  smaller_side_mm: min(clear_length_mm, clear_width_mm)
  larger_side_mm: max(clear_length_mm, clear_width_mm)
checks:
  access.manhole_size:
    title: Smaller side of an inner bottom manhole
    clause: Ch 2 Sec 3 [2.1.1]
    applies: access_kind == "inner_bottom_manhole"
    actual: smaller_side_mm
    at_least: 400
    unit: mm
  access.web_hole_size:
    title: Size of a hole in a double bottom floor or girder
    clause: Ch 2 Sec 3 [2.2.2]
    applies: access_kind == "double_bottom_web_hole"
    actual: larger_side_mm
    less_than: 0.5 * local_bottom_height_mm
    unit: mm
    refer_if: edge_reinforced and larger_side_mm >= 0.5 * local_bottom_height_mm
    refer_because: The society judges the reinforcement of a larger hole
    notes: [The book does not say which dimension is the size. The larger is used.]
  access.hatchway_size:
    title: Smaller side of a tank hatchway
    clause: Ch 2 Sec 3 [3.2.3]
    applies: access_kind == "tank_hatchway"
    actual: smaller_side_mm
    at_least: 600
    unit: mm
    refer_if: access_under_part_d
    refer_because: Part D governs access on oil tankers and large bulk carriers
  access.passage_size:
    title: An opening for passage within a tank is at least 600 by 800 mm
    clause: Ch 2 Sec 3 [3.3.1], [3.3.2]
    applies: access_kind in ("wash_bulkhead_opening", "tank_floor_manhole")
    holds: smaller_side_mm >= 600 and larger_side_mm >= 800
    refer_if: access_under_part_d
    refer_because: Part D governs access on oil tankers and large bulk carriers
  access.manhole_height:
    title: Height of a tank floor manhole above the shell
    clause: Ch 2 Sec 3 [3.3.2]
    applies: access_kind == "tank_floor_manhole"
    actual: height_above_shell_mm
    at_most: 600
    unit: mm
    refer_if: access_under_part_d
    refer_because: Part D governs access on oil tankers and large bulk carriers
---
subject: tank_accesses
checks:
  access.hatchway_count:
    title: Number of access hatchways with ladders
    clause: Ch 2 Sec 3 [3.2.1], [3.2.2], [3.2.4]
    actual: access_hatch_count
    at_least: 2 if accessed_length_m >= 35 or has_wash_bulkhead else 1
    refer_if: access_under_part_d
    refer_because: Part D governs access on oil tankers and large bulk carriers
---
subject: access_ways
checks:
  access.scope:
    title: Ladders and passageways of an oil tanker or large bulk carrier
    clause: Ch 2 Sec 3 [3.1.1]
    applies: access_under_part_d
    holds: refer("Part D governs access on oil tankers and large bulk carriers")
---
subject: access_ways
applies: not access_under_part_d
quantities:
  is_ladder: way_kind in ("vertical_ladder", "inclined_ladder")
checks:
  access.width:
    title: Width of a ladder or passageway
    clause: Ch 2 Sec 3 [3.3.3], [3.4.4]
    actual: way_width_mm
    at_least: 350 if way_kind == "vertical_ladder" else 400 if way_kind == "inclined_ladder" else 600
    unit: mm
  access.ladder_slope:
    title: Slope of an inclined ladder
    clause: Ch 2 Sec 3 [3.4.1]
    applies: way_kind == "inclined_ladder"
    actual: ladder_slope_deg
    at_most: 70
    unit: deg
  access.flight_length:
    title: Length of a ladder flight
    clause: Ch 2 Sec 3 [3.4.1]
    applies: is_ladder
    actual: flight_length_m
    at_most: 9
    unit: m
  access.tread_spacing:
    title: Spacing of treads
    clause: Ch 2 Sec 3 [3.4.5]
    applies: is_ladder
    actual: tread_spacing_mm
    at_most: 300
    unit: mm
  access.tread_bar:
    title: Size of tread bars
    clause: Ch 2 Sec 3 [3.4.5]
    applies: is_ladder
    actual: tread_bar_mm
    at_least: 22
    unit: mm
  access.rung_clearance:
    title: Room behind the rungs
    clause: Ch 2 Sec 3 [3.3.3]
    applies: way_kind == "vertical_ladder"
    actual: rung_clearance_mm
    at_least: 150
    unit: mm
  access.rail_height:
    title: Height of guard rails in a tank
    clause: Ch 2 Sec 3 [3.3.5]
    applies: way_kind == "elevated_passageway"
    actual: way_rail_height_mm
    at_least: 900
    unit: mm
  access.construction:
    title: The way is stout, well stayed and fit for the cargo, with the prescribed rails, platforms and footing
    clause: Ch 2 Sec 3 [3.3.3] to [3.3.5], [3.4.2], [3.4.3], [3.4.6]
    checklist: true

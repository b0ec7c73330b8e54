quantities:
  needs_permanent_access:
    title: Chapter 11 covers the ship
    clause: Pt 4 Ch 11 101
    formula: >-
      (ship_type in ("oil_tanker", "combination_carrier") and gross_tonnage >= 500
      or ship_type in ("bulk_carrier", "ore_carrier") and gross_tonnage >= 20000)
      and (contract_date >= date("2005-01-01") or first(keel_laying_date >= date("2005-01-01"),
      False if build_date < date("2005-01-01") else missing("keel_laying_date")))
  small_tanker: ship_type == "oil_tanker" and deadweight_t < 5000
checks:
  access.recorded:
    title: Means of access are on record
    clause: Pt 4 Ch 11 102
    applies: needs_permanent_access and count(inspected_spaces) == 0
    holds: missing("inspected_spaces")
  access.manual:
    title: An approved access manual is on board, with its plans, instructions, inventory and inspection records
    clause: Pt 4 Ch 11 102.3, 104 and Guidance
    applies: needs_permanent_access and count(inspected_spaces) > 0
    checklist: true
---
subject: tank_accesses
applies: needs_permanent_access
checks:
  access.hatchway_count:
    title: Number of access hatchways with ladders
    clause: Pt 4 Ch 11 103.2
    actual: access_hatch_count
    at_least: 2 if accessed_length_m >= 35 or has_wash_bulkhead else 1
---
subject: access_openings
applies: needs_permanent_access
quantities:
  in_horizontal_plate: access_kind in ("inner_bottom_manhole", "tank_hatchway")
  smaller_side_mm: min(clear_length_mm, clear_width_mm)
  larger_side_mm: max(clear_length_mm, clear_width_mm)
  passage_is_large_enough: smaller_side_mm >= 600 and larger_side_mm >= 800
  opening_height_mm: height_above_shell_mm if access_kind == "tank_floor_manhole" else opening_sill_mm
functions:
  rounded_shape_fits:
    title: A rectangle with rounded corners fits inside the opening, judged at the corners
    of: [short, long, radius]
    formula: >-
      corner_radius_mm <= radius
      or sqrt(max(corner_radius_mm - radius - (smaller_side_mm - short) / 2, 0) ** 2
      + max(corner_radius_mm - radius - (larger_side_mm - long) / 2, 0) ** 2) <= corner_radius_mm - radius
checks:
  access.hatchway_size:
    title: Smaller side of a horizontal opening
    clause: Pt 4 Ch 11 105.1 and 202.10
    applies: in_horizontal_plate
    actual: smaller_side_mm
    at_least: 600
    unit: mm
    refer_if: smaller_side_mm < 600 and small_tanker
    refer_because: Smaller openings may be approved on a tanker below 5000 t deadweight
  access.passage_size:
    title: A vertical opening is at least 600 by 800 mm
    clause: Pt 4 Ch 11 105.2 and 202.11
    applies: not in_horizontal_plate
    holds: passage_is_large_enough
    refer_if: not passage_is_large_enough and small_tanker
    refer_because: Smaller openings may be approved on a tanker below 5000 t deadweight
  access.corner_radius:
    title: The corners leave the required opening clear
    clause: Guidance Pt 4 Ch 11 105
    applies: smaller_side_mm >= 600 if in_horizontal_plate else passage_is_large_enough
    holds: in_horizontal_plate and rounded_shape_fits(600, 600, 100) or passage_is_large_enough and rounded_shape_fits(600, 800, 300)
    notes: [{when: in_horizontal_plate, text: The Guidance also accepts 600 by 800 mm with 300 mm radii here.}]
  access.manhole_height:
    title: Height of a vertical opening that has no footholds
    clause: Pt 4 Ch 11 105.2, 202.4 and 202.11
    applies: not in_horizontal_plate and not footholds_fitted
    actual: opening_height_mm
    at_most: 600
    unit: mm

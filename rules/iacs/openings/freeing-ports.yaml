subject: deck_wells
functions:
  port_area_for_length: {of: [length], formula: 0.7 + 0.035 * length if length <= 20 else 0.07 * length}
  port_area_for_height:
    title: Correction for a bulwark above 1.2 m or below 0.9 m
    of: [length]
    formula: 0.04 * length * (well_bulwark_height_m - clamp(well_bulwark_height_m, 0.9, 1.2))
quantities:
  counted_well_length_m: min(well_length_m, 0.7 * freeboard_length_m)
  sheer_factor: 1.5 - 0.5 * min(sheer_ratio, 1)
  well_deck_factor: 1 if well_deck == "freeboard" else 0.5
  plain_well_area_m2:
    title: Port area of a well with nothing in the way
    formula: (port_area_for_length(counted_well_length_m) + port_area_for_height(counted_well_length_m)) * well_deck_factor * sheer_factor
checks:
  freeing_port.recorded:
    subject: ships
    title: The wells that the bulwarks form are on record
    applies: count(bulwarks) > 0 and count(deck_wells) == 0
    holds: missing("deck_wells")
  freeing_port.area:
    title: Freeing port area on one side of a well
    actual: freeing_area_m2
    at_least: required_freeing_area_m2
    unit: m2

subject: deck_wells
functions:
  open_space_area:
    title: Port area of an open superstructure, from that of a well as long as both together
    of: [whole_area, standard_height, deck_height]
    formula: >-
      whole_area * sheer_factor * (1 - (well_length_m / whole_well_length_m) ** 2)
      * open_end_breadth_m * standard_height / (2 * whole_well_length_m * deck_height)
quantities:
  well_bulwark_area_m2: well_length_m * well_bulwark_height_m
  whole_well_length_m: well_length_m + open_space_length_m
  unobstructed_area_m2: open_well_area_m2 if open_space_length_m > 0 else plain_well_area_m2
  obstructed_area_m2:
    title: Port area, allowing for hatches or a trunk
    formula: >-
      unobstructed_area_m2 if well_obstruction == "none"
      else unobstructed_area_m2 + max(trunk_well_area_m2 - max(free_flow_area_m2, unobstructed_area_m2), 0) if well_obstruction == "broken"
      else max(unobstructed_area_m2, trunk_well_area_m2)
checks:
  freeing_port.low_half:
    title: Port area in the lower half of a sheered well
    applies: sheer_ratio > 0
    actual: low_half_area_m2
    at_least: 2 / 3 * required_freeing_area_m2
    unit: m2
    notes: [Any sheer at all is taken to call for this. The society may treat a very small sheer as none.]
  freeing_port.open_superstructure:
    title: Freeing port area on one side of an open superstructure
    applies: open_space_length_m > 0
    actual: open_space_port_area_m2
    at_least: open_superstructure_area_m2
    unit: m2
  freeing_port.construction:
    title: Ports lie close to the deck, are spread along a level well, have bars about 230 mm apart, and no shutter can jam
    checklist: true

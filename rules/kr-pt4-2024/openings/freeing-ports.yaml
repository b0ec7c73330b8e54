include: [iacs/openings/freeing-ports, iacs/openings/obstructed-wells]
subject: deck_wells
tables:
  trunk_port_table:
    title: Port area over bulwark area
    clause: Pt 4 Ch 4 Table 4.4.2
    csv: |
      breadth_ratio,share
      0.4,0.2
      0.75,0.1
    by: [{interpolate: breadth_ratio, clamp: true}]
quantities:
  plain_well_area_m2: {clause: Pt 4 Ch 4 202.1 and 202.2}
  obstructed_area_m2: {clause: Pt 4 Ch 4 202.3 and Guidance 202.7}
  trunk_well_area_m2:
    clause: Pt 4 Ch 4 202.3
    formula: trunk_port_table.share(obstruction_breadth_m / breadth_m) * well_bulwark_area_m2
  open_well_deck_m: >-
    well_above_deck_m if well_above_deck_m > 0
    else refer("The formulas for an open superstructure have no value on the freeboard deck itself")
  open_well_area_m2:
    clause: Guidance Pt 4 Ch 4 201.1(2)
    formula: >-
      (port_area_for_length(well_length_m) + port_area_for_height(well_length_m))
      * sheer_factor * standard_house_height_m / (2 * open_well_deck_m)
  open_superstructure_area_m2:
    clause: Guidance Pt 4 Ch 4 201.1(1)
    formula: open_space_area(port_area_for_length(whole_well_length_m), standard_house_height_m, open_well_deck_m)
  required_freeing_area_m2:
    clause: Guidance Pt 4 Ch 4 202.8
    formula: >-
      obstructed_area_m2 * (0.5 if near_sheltered_water and navigation in ("coastal", "sheltered") and open_space_length_m == 0 else 1)
checks:
  freeing_port.recorded: {clause: Pt 4 Ch 4 201}
  freeing_port.area: {clause: Pt 4 Ch 4 202}
  freeing_port.low_half: {clause: Pt 4 Ch 4 203}
  freeing_port.open_superstructure: {clause: Pt 4 Ch 4 201.3 and Guidance 201.1}
  freeing_port.construction: {clause: Pt 4 Ch 4 203 and 204}
  freeing_port.bulwark_share:
    title: Freeing port area where the freeboard is reduced
    clause: Pt 4 Ch 4 201.4, Guidance 202.3, 202.4 and 203.2
    applies: well_deck == "freeboard" and freeboard_type != "B"
    actual: freeing_area_m2
    at_least: (0.25 if freeboard_type == "B-60" or open_rail_share >= 0.5 else 0.33) * well_bulwark_area_m2
    unit: m2

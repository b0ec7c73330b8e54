include: [iacs/openings/freeing-ports, iacs/openings/obstructed-wells]
subject: deck_wells
quantities:
  plain_well_area_m2: {clause: 'Ch 8 Sec 10 [6.2.1], Tab 5'}
  obstructed_area_m2:
    clause: Ch 8 Sec 10 [6.3], Tab 7
    notes: [{when: well_obstruction != "none", text: A1 is taken with its increase for lack of sheer.}]
  counted_well_deck_m: {clause: Ch 8 Sec 10 Tab 6, formula: 'max(well_above_deck_m, 0.5 * standard_superstructure_height_m)'}
  well_height_factor: standard_superstructure_height_m / (2 * counted_well_deck_m)
  trunk_breadth_ratio: obstruction_breadth_m / breadth_m
  trunk_well_area_m2:
    clause: Ch 8 Sec 10 Tab 6
    formula: >-
      (0.1 if trunk_breadth_ratio >= 0.75 else 0.2 - 0.286 * max(trunk_breadth_ratio - 0.4, 0))
      * well_bulwark_area_m2 * well_height_factor
  open_well_area_m2: {clause: 'Ch 8 Sec 10 [6.4.3]', formula: plain_well_area_m2 * well_height_factor}
  open_superstructure_area_m2:
    clause: Ch 8 Sec 10 [6.4.2]
    formula: >-
      open_space_area(well_deck_factor * port_area_for_length(min(whole_well_length_m, 0.7 * freeboard_length_m)),
      standard_superstructure_height_m, counted_well_deck_m)
    notes: ['The sheer factor is given for no sheer and for standard sheer. Between them it is interpolated, as in [6.2.1].']
  required_freeing_area_m2: obstructed_area_m2
  needs_rails_or_third: open_rail_share < 0.5 and (well_obstruction == "freeboard_trunk" or freeboard_type in ("A", "B-100"))
checks:
  freeing_port.recorded: {clause: 'Ch 8 Sec 10 [6.1.1]'}
  freeing_port.area:
    clause: Ch 8 Sec 10 [6.1.2]
    refer_if: >-
      well_obstruction != "none" and trunk_well_area_m2 <= freeing_area_m2 < unobstructed_area_m2
      and (well_obstruction != "broken" or free_flow_area_m2 <= unobstructed_area_m2)
    refer_because: The ports meet Tab 6, but are smaller than the same well would need with nothing in the way
  freeing_port.low_half: {clause: 'Ch 8 Sec 10 [6.1.3]'}
  freeing_port.open_superstructure: {clause: 'Ch 8 Sec 10 [6.4.2]'}
  freeing_port.construction: {clause: 'Ch 8 Sec 10 [6.1.3] to [6.1.5]'}
  freeing_port.bulwark_share:
    title: Freeing port area where the freeboard is reduced or rests on a trunk
    clause: Ch 8 Sec 10 [6.3.1], [6.5], Ch 9 Sec 2 [1.2.4], [1.2.5]
    applies: well_deck == "freeboard" and (freeboard_type == "B-60" or needs_rails_or_third)
    actual: freeing_area_m2
    at_least: (0.33 if needs_rails_or_third else 0.25) * well_bulwark_area_m2
    unit: m2

# The table of anchors and chains that the societies share, and the way into it.
tables:
  anchor_table:
    file: anchor_table.csv
    by:
      - {band: [en_from, en_to], closed: upper}
constants:
  bower_anchor_count: {value: 2, title: Bower anchors in every line of the table}
functions:
  settled_for_tug:
    title: Unknown where the verdict turns on breadths of houses that are not on record
    of: [same_at_any_breadth]
    formula: True if not number_is_upper_bound or same_at_any_breadth else missing("house_front_area_m2")
quantities:
  table_entry_number:
    title: Equipment number after this book's reductions and increases
    formula: equipment_number
  equipment_number_floor:
    title: Least equipment number that the particulars on record allow
    # Blanks count as nothing here, since this is only a lower bound. A tug's tier is at least B/4 wide. 2 covers rounding.
    formula: >-
      first(displacement_t, 0) ** (2/3)
      + equipment_front_factor * first(breadth_m, 0)
      * (first(freeboard_m, 0) + first(house_height_m, 0) / (4 if first(ship_type, "other") == "tug" else 1))
      + equipment_side_factor * first(side_area_m2, 0) - 2
  declared_below_floor: >-
    equipment_number_floor > equipment_number
    and known(recorded(equipment_number)) and recorded(equipment_number) == equipment_number
  # Never true. As a check's fail_if it turns a pass into refer, and lets a failure stand.
  declared_number_doubt:
    title: Doubt on the declared equipment number
    formula: >-
      refer("The declared equipment number is in a lower band than the particulars on record allow")
      if declared_below_floor and anchor_table.mass_kg(equipment_number_floor) > anchor_table.mass_kg(equipment_number)
      else False
  credible_equipment_number:
    title: Equipment number, where it is neither a bound nor in doubt
    formula: >-
      missing("house_front_area_m2") if number_is_upper_bound
      else equipment_number_floor if declared_below_floor and not declared_number_doubt else equipment_number
    notes:
      - when: declared_below_floor
        text: The declared equipment number is less than the particulars on record allow, so their least figure is used.
  floor_anchor_share:
    title: Table mass at the least equipment number over that at the number used
    formula: first(anchor_table.mass_kg(equipment_number_floor), 0) / table_anchor_mass_kg
  anchoring_number:
    title: Number with which the anchor table is entered
    formula: table_entry_number
    notes:
      - when: >-
          known(recorded(equipment_number)) and (
          recorded(equipment_number) < anchor_table.en_from(equipment_number)
          or recorded(equipment_number) > anchor_table.en_to(equipment_number)
          or anchor_table.mass_kg(recorded(equipment_number)) != anchor_table.mass_kg(equipment_number))
        text: The declared equipment number falls in a different band from the computed one. The computed one is used.
  table_anchor_mass_kg:
    title: Table mass of one ordinary stockless anchor
    formula: anchor_table.mass_kg(anchoring_number)
  table_chain_length_m:
    title: Table length of both cables together
    formula: anchor_table.chain_length_m(anchoring_number)
  grade_1_diameter_mm: anchor_table.grade_1_mm(anchoring_number)
  grade_2_diameter_mm: anchor_table.grade_2_mm(anchoring_number)
  grade_3_diameter_mm: anchor_table.grade_3_mm(anchoring_number)
  required_anchor_count:
    title: Bower anchors required
    formula: bower_anchor_count
  anchors_on_wire:
    title: Wire rope stands in for a bower chain
    formula: count(chains, where=chain_use == "bower" and cable_kind == "wire") > 0
  sized_by_anchor_table:
    title: No other method has replaced the table
    formula: 'True'

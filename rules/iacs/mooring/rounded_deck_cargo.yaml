# For books that round each term of the equipment number: the side-area term is rounded with the deck cargo in it.
include: [iacs/mooring/mooring_lines]
quantities:
  line_equipment_number: >-
    credible_equipment_number + (0 if counted_deck_cargo_m2 == 0
    else round(equipment_side_factor * line_side_area_m2) - round(equipment_side_factor * equipment_side_area_m2))

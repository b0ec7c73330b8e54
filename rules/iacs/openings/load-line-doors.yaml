subject: doorways
quantities:
  required_sill_mm:
    formula: >-
      230 if doorway_kind == "inner_casing_door" or doorway_position == "higher"
      else 380 if doorway_kind == "house" and (doorway_position == "position_2" or access_from_above)
      else position_sill_mm
checks:
  doorway.double_door:
    title: An exposed machinery casing has double doors where the freeboard is reduced
    applies: doorway_kind == "machinery_casing" and doorway_position == "position_1" and freeboard_type != "B"
    holds: double_door

subject: passages
quantities:
  least_passage_width_m:
    formula: >-
      0.9 if passage_kind == "main_corridor"
      else (0.8 if displacement_t >= 500 else 0.7) if passage_kind == "branch_corridor"
      else (0.8 if displacement_t >= 500 else 0.6) if passage_kind == "wheelhouse"
      else 0.8 if passage_kind == "to_lifeboats" else 0.6
checks:
  passage.width:
    title: Width of a passage, stair or exit
    clause: Pt III 10.2.6, 10.3.2, 10.3.4, 10.3.5 and 10.4.2
    applies: passage_kind != "ammunition_route"
    actual: passage_width_m
    at_least: least_passage_width_m
    unit: m
  passage.ammunition_width:
    title: Width of a deck route for explosives
    clause: Pt III 10.3.3
    applies: passage_kind == "ammunition_route"
    actual: passage_width_m
    more_than: 1
    unit: m
  passage.dead_end:
    title: Length of corridor with one exit
    clause: Pt III 10.3.1
    applies: passage_kind in ("main_corridor", "branch_corridor")
    actual: dead_end_m
    at_most: 7
    unit: m
---
checks:
  passage.escape:
    title: Each living space has two exits far apart, the wheelhouse opens to both wings, stairs are of steel, and stretchers can pass
    clause: Pt III 10.1 to 10.4
    applies: count(passages) > 0
    checklist: true
---
subject: boarding_gear
checks:
  boarding.width:
    title: Width of a gangway or Jacob's ladder
    clause: Pt III 10.6.3 and 10.6.10
    actual: boarding_width_mm
    at_least: 480 if boarding_kind == "jacobs_ladder" else 600
    unit: mm
  boarding.gangway_reach:
    title: Length of a gangway that reaches the lowest waterline at 50 degrees
    clause: Pt III 10.6.4
    applies: boarding_kind == "gangway"
    actual: boarding_length_m
    at_least: boarding_height_m / sin(radians(50))
    unit: m
  boarding.board_reach:
    title: Length of a gang board that slopes less than 20 degrees
    clause: Pt III 10.6.7
    applies: boarding_kind == "gang_board"
    actual: boarding_length_m
    more_than: boarding_height_m / sin(radians(20))
    unit: m
  boarding.greatest_length:
    title: Length of a single-span gangway, gang board or Jacob's ladder
    clause: Pt III 10.6.5, 10.6.8 and 10.6.12
    applies: boarding_kind != "gangway" or not two_span
    actual: boarding_length_m
    at_most: 10 if boarding_kind == "gangway" else 9
    unit: m
  boarding.outfit:
    title: It serves either side; a gangway has a davit, and a ladder has a light and lifebuoy
    clause: Pt III 10.6.1, 10.6.2, 10.6.6 and 10.6.11
    checklist: true
---
checks:
  boarding.jacobs_ladder:
    title: A ship whose side is over 2 m high carries a Jacob's ladder
    clause: Pt III 10.6.9
    applies: count(boarding_gear) > 0 and greatest(boarding_gear, boarding_height_m) > 2
    holds: any_of(boarding_gear, boarding_kind == "jacobs_ladder")

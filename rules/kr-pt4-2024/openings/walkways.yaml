subject: crew_walkways
clause: Guidance Pt 4 Ch 4 Table 4.4.3
quantities:
  tanker_walkway: ship_type in ("oil_tanker", "chemical_tanker", "gas_carrier", "combination_carrier")
  tanker_pattern: walkway_arrangement in ("e", "f1", "f2", "f3", "f4", "f5")
  is_lifeline: walkway_arrangement in ("d1", "d2", "d3", "d4")
  is_deck_walkway: walkway_arrangement in ("c1", "c2", "c3", "c4")
  walkway_grade:
    title: How much the table allows, from 0 (least) to 5
    formula: >-
      5 if freeboard_type == "B"
      else ((2 if freeboard_m > 3 else 1) if freeboard_type == "B-60" else 0) if walkway_route == "midship"
      else (1 if freeboard_type == "A" else 2) if freeboard_m <= 3
      else 1 if freeboard_type == "A" else 3 if freeboard_type == "B-100" else 4
  walkway_is_listed:
    formula: >-
      walkway_arrangement in ("a", "e", "f1") or walkway_arrangement == ("f5" if low_tanker_freeboard else "f2")
      if tanker_walkway and walkway_route == "bow"
      else walkway_arrangement in ("a", "b", "e")
      or walkway_arrangement in ("c1", "f1") and walkway_grade >= 1
      or walkway_arrangement in ("c2", "f2") and walkway_grade >= 2
      or walkway_arrangement == "d1" and (walkway_grade >= 3 or walkway_route != "midship" and freeboard_m > 3)
      or walkway_arrangement == "d2" and walkway_grade >= 3
      or walkway_arrangement in ("d3", "f4") and walkway_grade >= 4
      or walkway_arrangement == "c4" and walkway_grade == 4
    notes: [The table's merged cells are shifted in our copy. The one list for type B is read as covering every row.]
checks:
  walkway.arrangement:
    title: The arrangement is one listed for this ship and route
    holds: walkway_is_listed
    refer_if: >-
      not walkway_is_listed and (walkway_arrangement == "c4" and freeboard_type == "B"
      or tanker_walkway and walkway_route == "bow" and walkway_arrangement in ("b", "c1", "c2") and contract_date < date("1998-07-01"))
    refer_because: Our copy of the list for type B may lack c(4), and 501.3 lets an older tanker keep (b) or (c)
  walkway.width:
    title: Width of a crew walkway
    clause: Pt 4 Ch 4 503, Guidance 501.4 and Table 4.4.3
    applies: not is_lifeline
    actual: walkway_width_m
    at_least: >-
      0.8 if walkway_arrangement == "a"
      else 1.0 if tanker_pattern and not (tanker_walkway and freeboard_length_m < 100) else 0.6
    unit: m
  walkway.greatest_width:
    title: Greatest width of a walkway on deck
    clause: Guidance Pt 4 Ch 4 501.2(7)
    force: guidance
    applies: not is_lifeline and walkway_arrangement != "a"
    actual: walkway_width_m
    at_most: 1.5
    unit: m
  walkway.headroom: {title: Height of a passage below deck, applies: walkway_arrangement == "a", actual: walkway_headroom_m, at_least: 2.0, unit: m}
  walkway.rail_height:
    title: Height of a walkway's rails
    clause: Pt 4 Ch 4 503 and Guidance Table 4.4.3
    applies: not is_lifeline and walkway_arrangement != "a"
    actual: walkway_rail_height_mm
    at_least: least_barrier_height_mm
    unit: mm
    notes: [{when: tanker_pattern, text: The height is missing from item (e) in our copy. That of item (b) is used.}]
  walkway.stanchion_spacing:
    title: Spacing of a walkway's stanchions
    applies: walkway_arrangement != "a"
    actual: walkway_stanchion_spacing_m
    at_most: 10 if is_lifeline else 3 if is_deck_walkway else 1.5
    unit: m
  walkway.lifeline: {title: Diameter of a lifeline, applies: is_lifeline, actual: lifeline_diameter_mm, at_least: 10, unit: mm}
  walkway.exit_spacing: {title: Distance between ways down to the deck, applies: tanker_pattern, actual: walkway_exit_spacing_m, at_most: 40, unit: m}
  walkway.shelter_spacing:
    title: Distance between shelters
    applies: tanker_pattern and walkway_exposed_length_m > 70
    actual: walkway_shelter_spacing_m
    at_most: 45
    unit: m
  walkway.construction:
    title: The way has the footing, foot stops, courses, stays and crossings that its arrangement calls for
    clause: Pt 4 Ch 4 501 to 503 and Guidance 501.2
    checklist: true

subject: inspected_spaces
applies: needs_permanent_access
functions:
  within_reach_of_deck: {of: [depth], formula: 1.6 <= depth <= 3}
quantities:
  is_tall: inspected_height_m >= 6
  needs_tank_walkways: inspected_kind == "wide_tank" and is_tall and not bare_inside
  needs_frame_ladders: inspected_kind == "hold" and not frame_access_carried and hold_frame_count > 0
  hopper_walkway_is_right: >-
    below_web_opening_m >= 1.2
    or (within_reach_of_deck(deckhead_walkway_m) if ship_type == "oil_tanker" else deckhead_walkway_m >= 1.6)
checks:
  access.deckhead_walkway:
    title: A walkway runs 1.6 to 3 m below the deck head
    clause: Pt 4 Ch 11 Table 4.11.1 1.1.2 and 2.1.1, Table 4.11.2 1.1 to 1.5 and 2.1
    applies: >-
      needs_tank_walkways or inspected_kind == "topside" and is_tall
      or inspected_kind == "double_side" and top_stringer_depth_m >= 6
      or inspected_kind == "hold" and not bare_inside and not (movable_access and inspected_height_m <= 17)
    holds: within_reach_of_deck(deckhead_walkway_m)
  access.second_walkway:
    title: The walkway on the other side runs 1.6 to 6 m below the deck head
    clause: Pt 4 Ch 11 Table 4.11.1 1.1.2
    applies: needs_tank_walkways
    holds: 1.6 <= second_walkway_m <= 6
  access.cross_walkway:
    title: Walkways on the transverse bulkheads run 1.6 to 3 m below the deck head
    clause: Pt 4 Ch 11 Table 4.11.1 1.1.1
    applies: needs_tank_walkways
    holds: within_reach_of_deck(cross_walkway_m)
  access.walkway_pitch:
    title: Height between walkways in a double side
    clause: Pt 4 Ch 11 Table 4.11.1 2.1.2
    applies: inspected_kind == "double_side"
    actual: walkway_pitch_m
    at_most: 1.1 * 6
    unit: m
    fail_if: walkway_pitch_m > 6 and not walkways_integral
    notes:
      - when: walkway_pitch_m > 6
        text: The limit is 6 m. The table and Annex 4-1 2.1.2 allow 10 % more only where the walkways are part of the structure.
  access.hopper_walkway:
    title: A tall hopper tank has a walkway at one of the permitted levels
    clause: Pt 4 Ch 11 Table 4.11.1 2.2, Table 4.11.2 2.5
    applies: inspected_kind == "hopper" and is_tall
    holds: hopper_walkway_is_right
    refer_if: not hopper_walkway_is_right and movable_access
    refer_because: Other means may be accepted in a double-skin bulk carrier, or in an end tank with a raised bottom
  access.movable_means:
    title: Portable or alternative means serve what no fixed walkway or ladder reaches
    clause: Pt 4 Ch 11 Table 4.11.1 1.2, 1.3 and 2.3, Table 4.11.2 1.7, 2.4, 2.7 and 2.9
    applies: >-
      is_tall and walkway_pitch_m >= 6 if inspected_kind == "fore_peak"
      else needs_frame_ladders and frames_reached_count < hold_frame_count if inspected_kind == "hold"
      else inspected_kind in ("wide_tank", "hopper", "topside") and not is_tall and not bare_inside and deckhead_walkway_m == 0
    holds: movable_access
  access.slope_ladders:
    title: Ways up the sloping plate of a topside tank
    clause: Pt 4 Ch 11 Table 4.11.2 2.3
    applies: inspected_kind == "topside" and is_tall
    actual: fixed_ladder_count
    at_least: 3
  access.hold_ways:
    title: Ways into a cargo hold
    clause: Pt 4 Ch 11 103.3
    applies: inspected_kind == "hold"
    actual: hold_access_count
    at_least: 2
  access.frame_ladders:
    title: Fixed ladders to the frames on one side of a hold
    clause: Pt 4 Ch 11 Table 4.11.2 1.6
    applies: needs_frame_ladders
    actual: fixed_ladder_count
    at_least: 3
  access.frames_reached:
    title: Hold frames that fixed ladders reach
    clause: Pt 4 Ch 11 Table 4.11.2 1.6
    applies: needs_frame_ladders
    actual: frames_reached_count
    at_least: 0.25 * hold_frame_count
  access.portable_ladder:
    title: Length of a free-standing portable ladder
    clause: Pt 4 Ch 11 202.8 and 202.9
    applies: movable_access or frame_access_carried
    actual: portable_ladder_m
    at_most: 5
    unit: m
  access.layout:
    title: Entry is safe and by the prescribed kind of ladder, and walkways link up and reach webs, cross ties and knuckles
    clause: Pt 4 Ch 11 103.1, 202.13, Tables 4.11.1 and 4.11.2, Annexes 4-1 and 4-2
    checklist: true

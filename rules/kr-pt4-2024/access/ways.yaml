subject: access_ways
applies: needs_permanent_access
quantities:
  is_vertical: way_kind == "vertical_ladder"
  is_inclined: way_kind == "inclined_ladder"
  is_elevated: way_kind == "elevated_passageway"
  is_ladder: is_vertical or is_inclined
  is_frame_ladder: is_vertical and way_serves == "hold_frames"
  has_handrail_break: is_elevated and handrail_break != "none"
checks:
  access.width:
    title: Width of a ladder or passageway
    clause: Pt 4 Ch 11 201.4, 202.3, 202.6, Table 4.11.2 and Guidance 202.5
    actual: way_width_mm
    at_least: (300 if is_frame_ladder else 350) if is_vertical else (450 if way_serves == "hold" else 400) if is_inclined else 600
    unit: mm
  access.width_at_webs:
    title: Width of a passageway round a web
    clause: Pt 4 Ch 11 202.3
    applies: is_elevated
    actual: width_at_webs_mm
    at_least: 450
    unit: mm
  access.rail_height:
    title: Height of guard rails in a tank
    clause: Pt 4 Ch 11 202.3
    applies: is_elevated
    actual: way_rail_height_mm
    at_least: 1000
    unit: mm
  access.rail_gap:
    title: Gap beside the middle rail
    clause: Guidance Pt 4 Ch 11 202.2(2)
    applies: is_elevated
    actual: way_rail_gap_mm
    at_most: 500
    unit: mm
  access.stanchion_spacing:
    title: Spacing of stanchions in a tank
    clause: Pt 4 Ch 11 202.3
    applies: is_elevated
    actual: way_stanchion_spacing_m
    at_most: 3
    unit: m
  access.handrail_break:
    title: Break in a top rail
    clause: Guidance Pt 4 Ch 11 202.2(3)
    applies: has_handrail_break
    actual: handrail_break_mm
    at_most: 50
    unit: mm
  access.break_stanchions:
    title: Distance between the stanchions across a break
    clause: Guidance Pt 4 Ch 11 202.2(3)
    applies: has_handrail_break
    actual: break_stanchions_mm
    at_most: 550 if handrail_break == "joined_ends" else 350
    unit: mm
  access.break_structure:
    title: Distance from an end stanchion to the structure
    clause: Guidance Pt 4 Ch 11 202.2(3)
    applies: has_handrail_break
    actual: break_structure_mm
    at_most: 300 if handrail_break == "joined_ends" else 200
    unit: mm
  access.handrail_bend:
    title: Radius of the bend that joins two rails
    clause: Guidance Pt 4 Ch 11 202.2(3)
    applies: is_elevated and handrail_break == "joined_ends"
    actual: handrail_bend_mm
    at_most: 100
    unit: mm
  access.ladder_slope:
    title: Slope of an inclined ladder
    clause: Pt 4 Ch 11 202.5
    applies: is_inclined
    actual: ladder_slope_deg
    less_than: 70
    unit: deg
  access.ladder_skew:
    title: Sideways lean of a vertical ladder
    clause: Pt 4 Ch 11 201.5
    applies: is_vertical
    actual: ladder_skew_deg
    at_most: 2
    unit: deg
  access.face_clearance:
    title: Clearance in front of an inclined ladder
    clause: Pt 4 Ch 11 202.5
    applies: is_inclined
    actual: ladder_face_clearance_mm
    at_least: 750
    unit: mm
  access.opening_clearance:
    title: Clearance of an inclined ladder at an opening
    clause: Pt 4 Ch 11 202.5
    applies: is_inclined
    actual: ladder_opening_clearance_mm
    at_least: 600
    unit: mm
  access.flight_length:
    title: Length of an inclined flight
    clause: Pt 4 Ch 11 202.13(5)
    applies: is_inclined and ship_type != "oil_tanker"
    actual: flight_length_m
    at_most: 9
    unit: m
  access.flight_rise:
    title: Height between platforms
    clause: Pt 4 Ch 11 202.5, 202.13 and Guidance 202.4
    applies: is_ladder and not is_frame_ladder
    actual: flight_rise_m
    at_most: 6
    unit: m
  access.tread_spacing:
    title: Greatest spacing of treads or rungs
    clause: Pt 4 Ch 11 202.6, Guidance 202.5(5) and Annex 4-2 1.6
    applies: is_ladder
    actual: tread_spacing_mm
    at_most: 350 if is_vertical else 300
    unit: mm
  access.least_tread_spacing:
    title: Least spacing of treads or rungs
    clause: Pt 4 Ch 11 202.6 and Guidance 202.5(5)
    applies: is_ladder
    actual: tread_spacing_mm
    at_least: 250 if is_vertical else 200
    unit: mm
  access.tread_bar:
    title: Size of tread bars
    clause: Pt 4 Ch 11 202.6 and Guidance 202.5(2)
    applies: is_ladder
    actual: tread_bar_mm
    at_least: 22
    unit: mm
  access.rung_clearance:
    title: Room behind the rungs
    clause: Pt 4 Ch 11 202.4
    applies: is_vertical
    actual: rung_clearance_mm
    at_least: 150
    unit: mm
  access.ladder_handrail:
    title: Height of a ladder's handrails
    clause: Guidance Pt 4 Ch 11 202.5(1)
    applies: is_inclined
    actual: ladder_handrail_mm
    at_least: 890
    unit: mm
  access.climbing_width:
    title: Clear width around a vertical ladder
    clause: Guidance Pt 4 Ch 11 202.5(6)
    applies: is_vertical and not is_frame_ladder
    actual: climbing_width_mm
    at_least: 600
    unit: mm
  access.ladder_fixings:
    title: Distance between a vertical ladder's fixings
    clause: Guidance Pt 4 Ch 11 202.5(7)
    applies: is_vertical
    actual: ladder_fixing_spacing_m
    at_most: 2.5
    unit: m
  access.ladder_offset:
    title: Distance between staggered sections
    clause: Guidance Pt 4 Ch 11 202.9(2)
    applies: is_vertical and staggered_ladder
    actual: ladder_offset_mm
    at_least: 200
    unit: mm
  access.ladder_overlap:
    title: Overlap of staggered sections
    clause: Guidance Pt 4 Ch 11 202.9(2)
    applies: is_vertical and staggered_ladder
    actual: ladder_overlap_mm
    at_least: 1500
    unit: mm
  access.ladder_ends:
    title: No section of the ladder ends over an access opening, even in part
    clause: Guidance Pt 4 Ch 11 202.9(2)(C)
    applies: is_vertical and staggered_ladder
    checklist: true
  access.entrance_section:
    title: The vertical top section is 2.5 to 3 m high, or from 1.6 m where it lands on a walkway
    clause: Pt 4 Ch 11 202.13, 202.14 and Guidance 202.4
    applies: is_ladder and not is_frame_ladder and ladder_entrance != "none"
    holds: (1.6 if ladder_entrance == "to_walkway" else 2.5) <= entrance_section_m <= 3
  access.construction:
    title: The way is stout, well stayed, non-slip and protected from corrosion, with the prescribed rails and platforms
    clause: Pt 4 Ch 11 202.2 to 202.7, 203 and Guidance
    checklist: true

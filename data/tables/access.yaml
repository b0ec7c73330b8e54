table: ships
columns:
  keel_laying_date: {type: date, aliases: [keel laid], about: Date of keel laying}
---
table: access_openings
columns:
  corner_radius_mm: {min: 0, max: 5000, about: 'KR: radius of the corners'}
  footholds_fitted: {type: flag, default: false, about: 'KR: steps and grips serve an opening that is high above the floor'}
  opening_sill_mm: {min: 0, max: 10000, about: 'KR: height of a web hole or wash bulkhead opening above the walking level'}
---
table: access_ways
columns:
  way_serves: {choices: [tank, hold, hold_frames], about: 'KR: access to a tank or other space, to a cargo hold, or to the frames of a hold'}
  width_at_webs_mm: {min: 50, max: 5000, about: 'KR: least width of a passageway where it goes round webs'}
  way_rail_gap_mm: {min: 50, max: 3000, about: 'KR: the larger of the gaps below and above the middle rail'}
  way_stanchion_spacing_m: {min: 0.1, max: 20, about: 'KR: greatest spacing of the stanchions'}
  handrail_break: {choices: [none, open_ends, joined_ends], default: none, about: 'KR: the top rail is broken, with or without its ends joined to the middle rail'}
  handrail_break_mm: {min: 0, max: 2000, about: Widest such break}
  break_stanchions_mm: {min: 0, max: 5000, about: 'Greatest distance between the stanchions across a break, 0 with none'}
  break_structure_mm: {min: 0, max: 5000, about: 'Greatest distance from an end stanchion to the structure, 0 with none'}
  handrail_bend_mm: {min: 0, max: 1000, about: Outside radius of the bend that joins the rails}
  flight_rise_m: {min: 0.1, max: 60, about: 'KR: greatest height between platforms'}
  ladder_face_clearance_mm: {min: 0, max: 20000, about: 'KR: clear distance square to the face of an inclined ladder'}
  ladder_opening_clearance_mm: {min: 0, max: 20000, about: The same where it passes an opening}
  ladder_handrail_mm: {min: 0, max: 3000, about: 'KR: height of an inclined ladder''s handrails above the treads'}
  climbing_width_mm: {min: 100, max: 20000, about: 'KR: clear width around a vertical ladder'}
  ladder_fixing_spacing_m: {min: 0.1, max: 30, about: 'KR: greatest distance between its fixings'}
  ladder_skew_deg: {min: 0, max: 45, about: 'KR: its sideways lean'}
  staggered_ladder: {type: flag, about: 'KR: a vertical ladder in several sections'}
  ladder_offset_mm: {min: 0, max: 5000, about: Least distance between the stringers of neighbouring sections}
  ladder_overlap_mm: {min: 0, max: 10000, about: Least height by which they overlap}
  ladder_entrance: {choices: [none, to_platform, to_walkway], about: 'KR: where the vertical top section from the deck lands. None: no such section is needed'}
  entrance_section_m: {min: 0, max: 30, about: 'Height of that section, clear of overhead structure'}
---
table: inspected_spaces
title: Spaces to be inspected
about: One row for each hold or tank in or forward of the cargo area of an oil tanker or bulk carrier (KR).
key: [inspected_space]
columns:
  inspected_space: {type: text, about: Name of the space}
  inspected_kind:
    choices: [wide_tank, double_side, hopper, topside, fore_peak, hold]
    about: 'A wide tank is a cargo oil tank, or a ballast tank that is none of the others. A double side is under 5 m wide. Wing voids, and cargo area voids of a tank''s size, count as ballast tanks'
  inspected_height_m: {min: 0.5, max: 60, about: 'Greatest height; of a hold, from tank top to cross deck'}
  bare_inside: {type: flag, default: false, about: 'A wide tank with no structure inside, not even deck brackets, or a hold whose full upper stools give the access'}
  movable_access: {type: flag, default: false, about: 'Portable, movable or other alternative means are provided'}
  deckhead_walkway_m: {min: 0, max: 60, about: 'Depth below the deck head of the upper walkway (in a hold, under the cross deck); 0 with none'}
  second_walkway_m: {min: 0, max: 60, about: 'Wide tank: the same of the walkway on the other side'}
  cross_walkway_m: {min: 0, max: 60, about: 'Wide tank: the same of the walkways on the transverse bulkheads'}
  top_stringer_depth_m: {min: 0.1, max: 60, about: 'Double side: from the deck head to the top plated stringer'}
  walkway_pitch_m: {min: 0.1, max: 60, about: 'Double side, fore peak: greatest height between stringers or walkways, deck and bottom included'}
  walkways_integral: {type: flag, about: 'Double side: the walkways are part of the structure. Needed where they are over 6 m apart'}
  below_web_opening_m: {min: 0, max: 30, about: 'Hopper: depth of the walkway below the top of the web ring''s opening; 0 with none there'}
  hold_access_count: {type: integer, min: 0, max: 20, about: Separate ways into a hold}
  hold_frame_count: {type: integer, min: 0, max: 500, about: 'Frames on one side of a hold, 0 with a double skin'}
  frames_reached_count: {type: integer, min: 0, max: 500, about: Those that fixed ladders reach on the worse side}
  fixed_ladder_count: {type: integer, min: 0, max: 200, about: 'Fixed ladders to the frames on that side, or up the sloping plate of a topside tank'}
  frame_access_carried: {type: flag, default: false, about: Portable or movable means for all hold frames are carried on board}
  portable_ladder_m: {min: 0, max: 40, about: 'Longest portable ladder not secured at its top, 0 with none'}
plausible:
  - holds: frames_reached_count <= hold_frame_count
    blames: [frames_reached_count]
    reason: More frames are reached than there are

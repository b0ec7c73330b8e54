table: bottom_layouts
title: Layout of the bottom
about: One row for each length of bottom framed in one way. Spacings are the greatest in it.
key: [bottom_layout]
columns:
  bottom_layout: {type: text, about: Name of the region}
  bottom_build: {choices: [single, double], about: Single or double bottom}
  bottom_framing: {choices: [longitudinal, transverse], about: Direction of its stiffeners}
  keel_width_m: {min: 0.1, max: 6, about: Width of the keel plate}
  frame_spacing_m: {min: 0.2, max: 2, about: Frame spacing}
  floor_spacing_m: {min: 0.2, max: 20, about: Spacing of plate floors}
  bottom_girder_spacing_m: {min: 0.2, max: 40, about: 'Spacing of girders, the margin plate included'}
  in_fore_quarter: {type: flag, about: The region reaches forward of 0.75 L from the aft end}
  floor_height_m: {min: 0.1, max: 10, about: 'Height of the floors at the centreline, or of the double bottom'}
  floor_span_m: {min: 0.5, max: 130, about: Span of the floors of a single bottom}
  floor_stiffener_spacing_m: {min: 0.1, max: 40, about: Spacing of vertical stiffeners on the floors and girders of a transversely framed double bottom}
  floor_stiffener_width_mm: {min: 20, max: 1000, about: Width of those stiffeners}
  floor_stiffener_net_mm: {min: 2, max: 60, about: Their net thickness}
  open_floor_stiffener_mm: {min: 0, max: 1000, about: Depth of the stiffeners on side girders at open floors}
  margin_bracket_flange_mm: {min: 0, max: 1000, about: Flange width of the brackets at the centre girder and margin plate}
  duct_keel_width_m: {min: 0, max: 10, default: 0, about: Distance between the girders of a duct keel}
  bilge_well_clearance_mm: {min: 0, max: 10000, about: 'Least height of a bilge well above the shell, or of the inner bottom where there is none'}
---
table: bilge_keels
title: Bilge keels
about: One row for each kind of bilge keel.
key: [bilge_keel]
columns:
  bilge_keel: {type: text, about: Name of the keel}
  ground_bar_net_mm: {min: 0, max: 100, about: 'Net thickness of the flat between keel and shell, 0 for none'}
  bilge_strake_net_mm: {min: 2, max: 100, about: Net thickness of the bilge strake}
  keel_butts_examined: {type: flag, default: false, about: The keel's butts had non-destructive examination}
  arrest_hole_mm: {min: 0, max: 200, about: 'Diameter of the crack arresting holes, 0 for none'}
  keel_butt_width_mm: {above: 0, max: 100, about: Width of the butt welds}
---
table: side_layouts
title: Layout of the side
about: One row for each length of side framed in one way.
key: [side_layout]
columns:
  side_layout: {type: text, about: Name of the region}
  side_build: {choices: [single, double], about: Single or double side}
  side_framing: {choices: [longitudinal, transverse], about: Direction of its stiffeners}
  sheer_strake_width_m: {min: 0.1, max: 6, about: 'Width of the sheer strake, measured vertically'}
  sheer_strake_radius_mm: {min: 0, max: 5000, default: 0, about: Radius of a rounded sheer strake}
  sheer_strake_net_mm: {min: 2, max: 150, about: Its greatest net thickness}
  sheer_seam_clearance_mm: {min: 0, max: 5000, about: Distance of its seams from the bend}
  frame_spacing_m: {min: 0.2, max: 2, about: Frame spacing}
  side_web_spacing_m: {min: 0.2, max: 60, about: Greatest spacing of the web frames}
  side_web_taper_mm_per_m: {min: 0, max: 1000, default: 0, about: Taper of the web frames of a double side}
  side_girder_count: {type: integer, min: 0, max: 20, about: Number of side girders that support transverse frames}
  side_girder_net_mm: {min: 2, max: 100, about: Net web thickness of those girders}
  side_girder_flange_mm: {min: 0, max: 2000, about: Width of their flange or face plate}
  side_girder_depth_mm: {min: 100, max: 5000, about: Their depth}
  side_girder_bracket_mm: {min: 0, max: 5000, about: Height of their end brackets}
---
table: deck_layouts
title: Layout of the strength deck
about: One row for each length of strength deck framed in one way.
key: [deck_layout]
columns:
  deck_layout: {type: text, about: Name of the region}
  deck_framing: {choices: [longitudinal, transverse], about: Direction of its stiffeners outside the line of openings}
  stringer_width_m: {min: 0.1, max: 6, about: Width of the stringer plate}
  frame_spacing_m: {min: 0.2, max: 2, about: Frame spacing}
  deck_transverse_spacing_m: {min: 0.2, max: 60, about: 'Greatest spacing of deck transverses, or of the beams of a transversely framed deck'}
---
table: pillar_doublers
title: Doublers at pillars
about: One row for each doubling plate at the head or heel of a pillar.
key: [pillar_doubler]
columns:
  pillar_doubler: {type: text, about: Name of the pillar and end}
  pillar_wall_net_mm: {min: 2, max: 100, about: Net thickness of the pillar}
  pillar_doubler_net_mm: {min: 2, max: 150, about: Net thickness of the doubler}
---
table: frame_brackets
title: Brackets of frames and bulkhead stiffeners
about: One row for each kind of end bracket. Scantlings are net.
key: [frame_bracket]
columns:
  frame_bracket: {type: text, about: Name of the bracket}
  frame_bracket_place:
    choices: [frame_top, frame_foot, bulkhead_top, bulkhead_foot]
    about: Where it stands. Either end of a horizontal bulkhead stiffener is bulkhead_foot
  bracket_net_mm: {min: 2, max: 100, about: Thickness}
  bracket_face_cm2: {min: 0, max: 1000, about: 'Area of its flange or face plate, 0 for none'}
  free_edge_m: {above: 0, max: 15, about: Length of the free edge}
  stiffener_arm_mm: {min: 20, max: 10000, about: Arm along the frame or stiffener; a on a bulkhead}
  support_arm_mm: {min: 20, max: 10000, about: The other arm; b on a bulkhead}
  bracketed_modulus_cm3: {above: 0, max: 100000, about: 'Section modulus w: at a frame, the required one that BV Ch 4 Sec 5 [6.2] or [6.3] selects; on a bulkhead, that of the stiffener'}
  bracket_overlap_mm: {min: 0, max: 3000, about: 'Overlap on the frame, where the bracket is lapped'}
  bracketed_depth_mm: {min: 30, max: 3000, about: Depth of the frame}
  bracketed_span_m: {min: 0.3, max: 40, about: Span of the bulkhead stiffener}
  bracketed_spacing_m: {min: 0.1, max: 3, about: Its spacing}
  bracketed_pressure_kn_m2: {above: 0, max: 1000, about: Design pressure at its mid-span}
  on_tank_bulkhead: {type: flag, about: The bulkhead bounds a tank}
---
table: plating_openings
title: Openings in shell and strength deck
about: One row for each circular or elliptical opening in the side shell or strength deck.
key: [plating_opening]
columns:
  plating_opening: {type: text, about: Name of the opening}
  opening_plating: {choices: [side_shell, sheer_strake, strength_deck], about: Plating in which it is cut}
  opening_along_mm: {min: 10, max: 10000, about: Its size fore and aft}
  opening_across_mm: {min: 10, max: 10000, about: Its size at right angles to that; the same for a circle}
  corner_clearance_mm: {min: 0, max: 65000, about: 'In the shell, distance from the nearest deck. In the deck, from the side or the nearest longitudinal bulkhead or large girder'}
  opening_made_good: {type: flag, default: false, about: It is compensated by an insert or doubler}
  opening_deducted: {type: flag, default: false, about: An opening in the deck is deducted from the hull girder section}
  near_hatch_width_m: {min: 0.5, max: 120, about: 'Width b of the nearest hatchway, for an opening in the deck near one'}
  near_cross_deck_m: {min: 0.2, max: 60, about: 'Length l of BV Ch 4 Sec 6 Fig 1 at that hatchway, the cross deck'}
  from_corner_along_m: {min: 0, max: 200, about: Clear distance fore and aft from its nearest corner}
  from_corner_across_m: {min: 0, max: 65, about: Clear distance athwartships from that corner}
plausible:
  - holds: near_hatch_width_m < breadth_m
    blames: [near_hatch_width_m]
    reason: The hatchway is as wide as the ship
---
table: hatch_corners
title: Hatch corners
about: One row for each kind of hatchway corner in the strength deck. Thicknesses are as built.
key: [hatch_corner]
columns:
  hatch_corner: {type: text, about: Name of the corner}
  corner_shape: {choices: [circular, elliptical, parabolic], about: Shape of the cut-out}
  hatchway_width_m: {min: 0.5, max: 120, about: Width of the hatchway}
  corner_across_mm: {min: 10, max: 10000, about: 'Radius, or half axis athwartships'}
  corner_along_mm: {min: 10, max: 20000, about: Half axis fore and aft}
  girder_under_coaming: {type: flag, default: false, about: A continuous deck girder runs under the coaming}
  hatchways_abreast: {type: flag, default: false, about: Two or more hatchways lie side by side}
  outside_cargo_area: {type: flag, default: false, about: The hatchway is outside the cargo area}
  extreme_corner: {type: flag, about: An outer corner of the foremost or aftmost hatchway}
  cross_deck_length_m: {min: 0.2, max: 60, about: Length of the cross deck between the hatchways at this corner}
  corner_deck_mm: {min: 2, max: 150, about: Thickness of the deck beside the hatchway}
  corner_plate_mm: {min: 2, max: 200, about: 'Thickness of the insert, or of the deck at the corner where there is none'}
  insert_reach_m: {min: 0, max: 20, about: Least of the insert's extents d1 to d4 of BV Ch 11 App 2 Tab 66}
  frame_spacing_m: {min: 0.2, max: 2, about: Frame spacing}
---
table: bulkhead_layouts
title: Layout of bulkheads
about: One row for each kind of bulkhead. A feature left blank, such as a stool or a knuckle, is taken to be absent.
key: [bulkhead_layout]
columns:
  bulkhead_layout: {type: text, about: Name of the bulkhead}
  bulkhead_form: {choices: [plane, vertical_corrugations, horizontal_corrugations, wash], about: How it is built}
  bulkhead_direction: {choices: [transverse, longitudinal], about: Its direction}
  bulkhead_net_mm: {min: 2, max: 100, about: 'Net thickness; of corrugations, the greatest; at a stern tube, of the plating around'}
  bulkhead_yield_mpa: {min: 200, max: 1000, about: Yield stress}
  corrugation_a_mm: {min: 50, max: 5000, about: 'Dimension a of BV Ch 4 Sec 7 Fig 3, the projected width of a sloping web'}
  corrugation_d_mm: {min: 50, max: 5000, about: 'Dimension d of that figure, the depth'}
  corrugation_radius_mm: {min: 0, max: 1000, about: Inner radius of the bends}
  plane_strake_m: {min: 0, max: 30, about: Lesser depth of the plane parts above and below horizontal corrugations}
  bulkhead_web_taper_mm_per_m: {min: 0, max: 1000, default: 0, about: Taper of the vertical webs of a longitudinal bulkhead}
  knuckle_offset_mm: {min: 0, max: 10000, about: Distance from a vertical knuckle to its primary member}
  snipe_angle_deg: {above: 0, max: 90, about: Angle of sniped stiffener ends}
  floor_strake_rise_mm: {min: 0, max: 10000, about: Height of the lowest strake above an inner bottom that ends on it}
  stern_tube_net_mm: {min: 2, max: 200, about: 'Net thickness at the stern tube, with any doubler'}
  stern_tube_doubled: {type: flag, about: That thickness includes a doubler}
  stool_net_mm: {min: 2, max: 100, about: Net thickness of the top strake of the lower stool}
  stool_yield_mpa: {min: 200, max: 1000, about: Its yield stress}
  stool_foot_net_mm: {min: 2, max: 100, about: Net thickness of the bottom strake of that stool}
  stool_floor_net_mm: {min: 2, max: 100, about: Net thickness of the floors under it}
  upper_openings_pct: {min: 0, max: 100, about: Open share of the upper third of a wash bulkhead}
  middle_openings_pct: {min: 0, max: 100, about: Open share of its middle third}
  lower_openings_pct: {min: 0, max: 100, about: Open share of its lower third}
  total_openings_pct: {min: 0, max: 100, about: Open share of the whole}
  wash_opening_clearance_m: {min: 0, max: 30, about: Least distance of its openings from bottom and deck}

table: support_brackets
title: Brackets
about: One row for each kind of end or tripping bracket. Scantlings are net.
key: [support_bracket]
columns:
  support_bracket: {type: text, about: Name of the bracket}
  bracket_role: {choices: [stiffener_end, girder_end, tripping], about: 'At a cut stiffener, at the end of a primary member, or against tripping'}
  bracket_net_mm: {min: 2, max: 100, about: Thickness}
  free_edge_m: {above: 0, max: 15, about: Length of the free edge}
  bracket_arm_m: {above: 0, max: 15, about: 'The shorter arm; of a tripping bracket, the arm along the plating'}
  bracket_face_cm2: {min: 0, max: 1000, about: 'Area of its flange or face plate, 0 for none'}
  bracket_face_net_mm: {min: 0, max: 100, about: Thickness of its face plate}
  bracket_modulus_cm3: {above: 0, max: 1000000, about: 'Section modulus through the bracket, without a sniped face plate'}
  bracket_area_cm2: {above: 0, max: 5000, about: Sectional area through a stiffener's bracket}
  bracket_yield_mpa: {min: 50, max: 1000, about: Yield stress of the bracket}
  bracket_toe_mm: {min: 0, max: 300, about: Height of its toe}
  face_taper_deg: {above: 0, max: 180, about: 'Total angle of taper of a face plate that ends at the toe'}
  face_tip_mm: {min: 0, max: 1500, about: 'Breadth of a symmetrical face plate at that end'}
  bracket_stiffener_cm2: {min: 0, max: 500, about: 'Web area of the stiffener on the bracket, 0 for none'}
  bracket_stiffener_span_m: {min: 0, max: 15, about: Span of that stiffener}
  tripping_height_m: {above: 0, max: 10, about: Height of a tripping bracket}
  tripping_spacing_m: {above: 0, max: 20, about: Spacing of the tripping brackets}
  ordinary_spacing_m: {above: 0, max: 3, about: Spacing of the ordinary stiffeners there}
  supported_web_net_mm: {min: 2, max: 100, about: Web thickness of the member it supports}
  supported_depth_m: {above: 0, max: 10, about: Web depth of that member}
  supported_modulus_cm3: {above: 0, max: 1000000, about: Section modulus of that member at mid-span}
  supported_required_modulus_cm3: {above: 0, max: 1000000, about: Section modulus required of that primary member}
  supported_area_cm2: {above: 0, max: 5000, about: Sectional area of that stiffener}
  supported_yield_mpa: {min: 50, max: 1000, about: Yield stress of that member}
---
table: girder_webs
title: Webs of primary members
about: One row for each girder, floor or web frame whose cut-outs and stiffening are checked. Scantlings are net.
key: [girder_web]
columns:
  girder_web: {type: text, about: Name of the member}
  girder_depth_mm: {min: 100, max: 10000, about: Depth of the web}
  girder_web_net_mm: {min: 2, max: 100, about: Thickness of the web}
  girder_yield_mpa: {min: 50, max: 1000, about: Yield stress of the web}
  girder_face_width_mm: {above: 0, max: 10000, about: 'Width of the face plate; in a double skin, of the plating that works as one'}
  cut_out_depth_mm: {min: 0, max: 3000, about: 'Depth of the cut-outs for stiffeners, 0 for none'}
  hole_height_mm: {min: 0, max: 5000, about: 'Height of the lightening holes, 0 for none'}
  hole_width_mm: {above: 0, max: 10000, about: Width of those holes}
  hole_radius_mm: {min: 0, max: 5000, about: Least radius of their corners}
  holes_highly_stressed: {type: flag, about: They lie in a highly stressed area}
  mid_hole_length_ratio: {min: 0, max: 20, about: 'Hole length over the distance between holes, in the middle half of the span'}
  end_hole_length_ratio: {min: 0, max: 20, about: The same at the ends of the span}
  web_stiffening: {choices: [none, longitudinal, parallel, normal], about: 'Web stiffeners: parallel to the flange and longitudinal, otherwise parallel, or normal to it'}
  web_stiffener_spacing_m: {above: 0, max: 10, about: Their spacing}
  web_stiffener_length_m: {above: 0, max: 15, about: Their length}
  web_stiffener_area_cm2: {above: 0, max: 500, about: 'Their area, without plating'}
  web_stiffener_inertia_cm4: {above: 0, max: 1000000, about: Their moment of inertia with plating}
  stiffener_connection: {choices: [not_welded, no_collar, collar, large_collar], about: 'Collar at the ordinary stiffener, where the web stiffener is welded to it'}
  connection_still_kn_m2: {min: 0, max: 1000, about: Still water pressure on that ordinary stiffener}
  connection_wave_kn_m2: {min: 0, max: 1000, about: Wave pressure on it}
  connection_load_area_m2: {above: 0, max: 50, about: Its spacing times its span}
---
table: web_openings
title: Large openings in webs
about: One row for each large opening in a primary member, with the strips of web above (1) and below (2) it. Scantlings are net.
key: [web_opening]
columns:
  web_opening: {type: text, about: Name of the opening}
  opening_span_m: {above: 0, max: 20, about: Length of the opening}
  strip_distance_m: {above: 0, max: 10, about: Distance between the neutral axes of the two strips}
  moment_a_knm: {min: -1000000, max: 1000000, about: Bending moment in the member at one end of the opening}
  moment_b_knm: {min: -1000000, max: 1000000, about: Bending moment at the other end}
  opening_shear_kn: {min: 0, max: 100000, about: The greater shear force of the two ends}
  strip_1_area_cm2: {above: 0, max: 10000, about: Sectional area of strip 1}
  strip_2_area_cm2: {above: 0, max: 10000, about: Sectional area of strip 2}
  strip_1_web_cm2: {above: 0, max: 5000, about: Web area of strip 1}
  strip_2_web_cm2: {above: 0, max: 5000, about: Web area of strip 2}
  strip_1_modulus_cm3: {above: 0, max: 1000000, about: Section modulus of strip 1}
  strip_2_modulus_cm3: {above: 0, max: 1000000, about: Section modulus of strip 2}
  strip_1_inertia_cm4: {above: 0, max: 100000000, about: Moment of inertia of strip 1 with plating}
  strip_2_inertia_cm4: {above: 0, max: 100000000, about: Moment of inertia of strip 2 with plating}
  girder_allowable_mpa: {min: 50, max: 500, about: Ry over the partial factors for resistance and material of BV Ch 7 Sec 3}
---
table: bracketless_joints
title: Bracketless joints
about: One row for each crossing of primary members without a bracket. Scantlings are net.
key: [bracketless_joint]
columns:
  bracketless_joint: {type: text, about: Name of the joint}
  common_web_net_mm: {min: 2, max: 100, about: Web thickness where the members cross}
  common_web_stiffened: {type: flag, about: The common part is stiffened}
  second_flange_continuous: {type: flag, default: false, about: 'Three members meet, and the flange of the second runs on into the third'}
  first_depth_mm: {min: 100, max: 10000, about: Depth of the first member}
  second_depth_mm: {min: 100, max: 10000, about: Depth of the second}
  first_web_net_mm: {min: 2, max: 100, about: Web thickness of the first}
  second_web_net_mm: {min: 2, max: 100, about: Web thickness of the second}
  first_flange_mm2: {min: 0, max: 200000, about: Flange area of the first}
  second_flange_mm2: {min: 0, max: 200000, about: Flange area of the second}
  first_stress_mpa: {min: -600, max: 600, about: Normal stress in the first}
  second_stress_mpa: {min: -600, max: 600, about: Normal stress in the second}
  girder_allowable_mpa: {min: 50, max: 500, about: Ry over the partial factors for resistance and material of BV Ch 7 Sec 3}
---
table: doublers
title: Doublers
about: One row for each doubling plate.
key: [doubler]
columns:
  doubler: {type: text, about: Name of the doubler}
  doubler_width_mm: {above: 0, max: 5000, about: Width}
  doubler_thickness_mm: {min: 2, max: 100, about: Thickness}
  slot_welded: {type: flag, about: It has slot welds}
  on_midship_envelope: {type: flag, about: It is on the shell or strength deck within 0.6 L amidships}

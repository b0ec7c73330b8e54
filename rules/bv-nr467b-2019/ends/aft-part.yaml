subject: aft_parts
clause: Ch 8 Sec 2 Tab 9, Tab 10
applies: in_part_b_scope
tables:
  propeller_post_table:
    title: Gross scantlings of a propeller post in mm, over the root of L
    clause: Ch 8 Sec 2 Tab 9, Tab 10
    csv: |
      post,length,breadth,first_wall,second_wall,third_wall,diaphragm
      single_fabricated,50,35,2.5,,,1.3
      single_cast,33,23,3.2,4.4,,2.0
      twin_fabricated,25,25,2.5,3.2,,1.3
      twin_cast,12.5,25,2.5,3.2,4.4,2.0
    by: [{key: post}]
functions:
  post_wall: {of: [coefficient], formula: 'max(coefficient * root_l, 0.05 * rule_length_m + 9.5, 19 if propeller_post == "single_cast" else 0)'}
quantities:
  root_k: sqrt(hull_material_factor("steel", yield_mpa))
  greatest_rudder_force_kn: {subject: ships, clause: 'Ch 9 Sec 1 [2.1.2]', formula: 'greatest(rudders, rudder_force_n) / 1000'}
  rudder_post_force_kn: {clause: 'Ch 8 Sec 2 [6.4.1]', formula: greatest_rudder_force_kn, or_declared: true}
  has_gudgeons: has_rudder_post or known(post_pintle_mm)
  root_l: sqrt(rule_length_m)
  has_propeller_post: propeller_post != "none"
  has_hollow_post: propeller_post not in ("none", "single_bar", "twin_bar")
  single_bar_breadth_mm: 10 * sqrt(1.6 * (rule_length_m + 10) if rule_length_m <= 60 else 4.6 * rule_length_m - 164)
  rule_post_length_mm: >-
    propeller_post_table.length(propeller_post) * root_l if has_hollow_post
    else 10 * sqrt(2.5 * (rule_length_m + 10) if rule_length_m <= 60 else 7.2 * rule_length_m - 256) if propeller_post == "single_bar"
    else max(0.72 * rule_length_m + 90, 2.4 * rule_length_m + 6)
  rule_post_breadth_mm: >-
    propeller_post_table.breadth(propeller_post) * root_l if has_hollow_post
    else single_bar_breadth_mm if propeller_post == "single_bar" else max(0.24 * rule_length_m + 30, 0.8 * rule_length_m + 2)
checks:
  aft_part.frame_supports:
    title: Distance between the supports of the side frames in the aft peak
    clause: Ch 8 Sec 2 [3.1.3]
    applies: aft_peak_framing == "transverse"
    actual: aft_frame_span_m
    at_most: 2.5
    unit: m
  aft_part.floor_stiffeners:
    title: Spacing of the stiffeners on its floors
    clause: Ch 8 Sec 2 [3.1.2]
    applies: aft_peak_framing == "transverse"
    actual: aft_floor_stiffener_spacing_m
    at_most: 0.8
    unit: m
  aft_part.shell_at_sternframe:
    title: Net thickness of the shell at the sternframe
    clause: Ch 8 Sec 2 [6.2.1]
    applies: has_propeller_post
    actual: sternframe_shell_mm
    at_least: 0.045 * rule_length_m * root_k + 8.5
    unit: mm
  aft_part.keel_connection:
    title: Reach of the sternframe forward of the propeller post
    clause: Ch 8 Sec 2 [6.2.1]
    applies: has_propeller_post and not sternframe_reaches_bulkhead
    actual: sternframe_reach_mm
    at_least: 1500 + 6 * rule_length_m
    unit: mm
  aft_part.transom_floor:
    title: Net thickness of the transom floor
    clause: Ch 8 Sec 2 [6.2.3]
    applies: has_rudder_post or has_propeller_post and rule_length_m > 90
    actual: transom_floor_mm
    at_least: 9 + 0.023 * length_l1_m * root_k
    unit: mm
  aft_part.post_length:
    title: Length a of the propeller post's section
    clause: Ch 8 Sec 2 [6.3.2]
    applies: has_propeller_post
    actual: post_length_mm
    at_least: rule_post_length_mm
    unit: mm
    refer_if: post_modulus_equivalent and post_length_mm < rule_post_length_mm
    refer_because: Other proportions may be accepted on an equal section modulus
  aft_part.post_breadth:
    title: Breadth b of the propeller post's section
    clause: Ch 8 Sec 2 [6.3.2]
    applies: has_propeller_post
    actual: post_breadth_mm
    at_least: rule_post_breadth_mm
    unit: mm
    refer_if: post_modulus_equivalent and post_breadth_mm < rule_post_breadth_mm
    refer_because: Other proportions may be accepted on an equal section modulus
  aft_part.post_first_wall:
    title: Thickness t1 of the propeller post
    clause: Ch 8 Sec 2 [6.3.2]
    applies: has_hollow_post
    actual: post_first_wall_mm
    at_least: post_wall(propeller_post_table.first_wall(propeller_post))
    unit: mm
  aft_part.post_second_wall:
    title: Thickness t2 of the propeller post
    clause: Ch 8 Sec 2 [6.3.2]
    applies: has_hollow_post and propeller_post != "single_fabricated"
    actual: post_second_wall_mm
    at_least: post_wall(propeller_post_table.second_wall(propeller_post))
    unit: mm
  aft_part.post_third_wall:
    title: Thickness t3 of the propeller post
    clause: Ch 8 Sec 2 [6.3.2]
    applies: propeller_post == "twin_cast"
    actual: post_third_wall_mm
    at_least: post_wall(propeller_post_table.third_wall(propeller_post))
    unit: mm
  aft_part.post_diaphragm:
    title: Thickness of the propeller post's diaphragms
    clause: Ch 8 Sec 2 [6.3.2]
    applies: has_hollow_post
    actual: post_diaphragm_mm
    at_least: propeller_post_table.diaphragm(propeller_post) * root_l
    unit: mm
  aft_part.bossing:
    title: Thickness of the shaft bossing
    clause: Ch 8 Sec 2 [6.5.1]
    applies: propeller_post in ("single_fabricated", "single_cast", "single_bar")
    actual: bossing_mm
    at_least: 0.6 * single_bar_breadth_mm
    unit: mm
  aft_part.rudder_post:
    title: Net section modulus of an integral rudder post
    clause: Ch 8 Sec 2 [6.4.1]
    applies: has_rudder_post
    actual: rudder_post_modulus_cm3
    at_least: 14.4 * rudder_post_force_kn * rudder_post_length_m
    unit: cm3
    refer_if: 0.001 <= rudder_post_modulus_cm3 / (14.4 * rudder_post_force_kn * rudder_post_length_m) < 1
    refer_because: The post lies between two readings of the formula
    notes: ['With the length in metres, as printed, the formula asks for far too little to carry the rudder force. The length is taken in mm.']
  aft_part.gudgeon_height:
    title: Height of the sternframe's gudgeons
    clause: Ch 8 Sec 2 [6.6.1]
    applies: has_gudgeons
    actual: post_gudgeon_height_mm
    at_most: 1.2 * post_pintle_mm
    unit: mm
  aft_part.gudgeon_wall:
    title: Metal round the bore of those gudgeons
    clause: Ch 8 Sec 2 [6.6.1]
    applies: has_gudgeons
    actual: post_gudgeon_wall_mm
    at_least: 0.5 * post_pintle_mm
    unit: mm
  aft_part.sterntube:
    title: Net thickness of the sterntube against the shell at the sternframe
    clause: Ch 8 Sec 2 [6.7.1]
    applies: has_propeller_post
    actual: sterntube_mm
    at_least: sternframe_shell_mm
    unit: mm
    notes: ['This is the least that the book allows; the society sets the thickness case by case.']
  aft_part.framing:
    title: The peak is tapered into the hull, with solid floors at every frame up over the sterntube, platforms in line with those forward, and a centreline wash bulkhead
    clause: Ch 8 Sec 2 [1.2], [3.1]
    checklist: true
  aft_part.rudder_horn:
    title: A direct calculation covers the horn's seat, and side transverses above the peak are two frames apart at the horn, four beside it and six at the bulkhead
    clause: Ch 8 Sec 2 [5]
    applies: has_rudder_horn
    checklist: true
  aft_part.sternframe:
    title: The sternframe is stiffened and tapered to the keel, with radii over 50 mm, and any gudgeon is solid with it and of the rule's proportions
    clause: Ch 8 Sec 2 [6.1], [6.2], [6.6]
    applies: has_propeller_post
    checklist: true

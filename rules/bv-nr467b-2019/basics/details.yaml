subject: support_brackets
clause: Ch 4 Sec 3 [4.4.2]
quantities:
  least_girder_bracket_mm: (2 + 0.2 * sqrt(supported_required_modulus_cm3)) * sqrt(supported_yield_mpa / bracket_yield_mpa)
checks:
  bracket.thickness:
    title: Thickness of an end bracket
    applies: bracket_role != "tripping"
    actual: bracket_net_mm
    at_least: max(supported_web_net_mm, least_girder_bracket_mm) if bracket_role == "girder_end" else supported_web_net_mm
    unit: mm
    cited_as: [{when: bracket_role == "stiffener_end", clause: 'Ch 4 Sec 3 [3.5.2]'}]
  bracket.modulus:
    title: Section modulus through an end bracket
    applies: bracket_role != "tripping"
    actual: bracket_modulus_cm3
    at_least: supported_modulus_cm3
    unit: cm3
    cited_as: [{when: bracket_role == "stiffener_end", clause: 'Ch 4 Sec 3 [3.5.2]'}]
  bracket.area:
    title: Sectional area through the bracket of a cut stiffener
    clause: Ch 4 Sec 3 [3.5.2]
    applies: bracket_role == "stiffener_end"
    actual: bracket_area_cm2
    at_least: supported_area_cm2
    unit: cm2
  bracket.face_area:
    title: Area of a bracket's flange or face plate
    applies: bracket_role == "girder_end" or bracket_net_mm < 15 * free_edge_m
    actual: bracket_face_cm2
    at_least: free_edge_m * (least_girder_bracket_mm if bracket_role == "girder_end" else 10)
    unit: cm2
    cited_as:
      - {when: bracket_role == "stiffener_end", clause: 'Ch 4 Sec 3 [3.5.2]'}
      - {when: bracket_role == "tripping", clause: 'Ch 4 Sec 3 [4.7.7]'}
  bracket.face_thickness:
    title: Thickness of a bracket's face plate
    applies: bracket_role == "girder_end"
    actual: bracket_face_net_mm
    at_least: bracket_net_mm
    unit: mm
  bracket.arm:
    title: Arm length of a bracket
    applies: bracket_role != "stiffener_end"
    actual: bracket_arm_m
    at_least: >-
      supported_depth_m if bracket_role == "girder_end"
      else tripping_height_m * max(0.38, 0.85 * sqrt(tripping_spacing_m / bracket_net_mm))
    unit: m
    cited_as: [{when: bracket_role == "tripping", clause: 'Ch 4 Sec 3 [4.7.6]'}]
  bracket.toe:
    title: Height of a bracket's toe
    clause: Ch 4 Sec 3 [4.4.3]
    applies: bracket_role == "girder_end"
    actual: bracket_toe_mm
    at_most: max(bracket_net_mm, 15)
    unit: mm
  bracket.stiffener:
    title: Stiffener on a large bracket
    clause: Ch 4 Sec 3 [4.4.3]
    applies: bracket_role == "girder_end" and free_edge_m > 1.5
    actual: bracket_stiffener_cm2
    at_least: 16.5 * bracket_stiffener_span_m if bracket_stiffener_span_m > 0 else missing("bracket_stiffener_span_m")
    fail_if: bracket_stiffener_cm2 == 0
    unit: cm2
  bracket.deep_tripping:
    title: A tripping bracket deeper than 3 m has a stiffener along its free edge
    clause: Ch 4 Sec 3 [4.7.7]
    applies: bracket_role == "tripping" and tripping_height_m > 3
    holds: bracket_stiffener_cm2 > 0
  bracket.tripping_spacing:
    title: Spacing of tripping brackets
    clause: Ch 4 Sec 3 [4.7.4]
    applies: bracket_role == "tripping"
    actual: tripping_spacing_m
    at_most: min(4 * ordinary_spacing_m, 4)
    unit: m
  bracket.face_taper:
    title: Angle at which a face plate is tapered at the toe
    clause: Ch 4 Sec 3 [4.4.3], [4.4.4]
    applies: bracket_role == "girder_end" and known(face_taper_deg)
    actual: face_taper_deg
    at_most: 30
    unit: deg
  bracket.face_tip:
    title: Breadth of a symmetrical face plate at its end
    clause: Ch 4 Sec 3 [4.4.4]
    applies: bracket_role == "girder_end" and known(face_tip_mm)
    actual: face_tip_mm
    at_most: 25
    unit: mm
  bracket.toe_details:
    title: The toes are soft, land on stiffened plating and are clear of openings, and the face plate is tapered and braced as required
    clause: Ch 4 Sec 3 [4.4.3], [4.4.4], [4.6.3]
    applies: bracket_role == "girder_end"
    checklist: true
---
subject: girder_webs
clause: Ch 4 Sec 3 [4.6]
functions:
  connection_pressure:
    title: Factored pressure on an ordinary stiffener
    clause: Ch 7 Sec 2 Tab 1
    of: []
    formula: connection_still_kn_m2 + local_wave_pressure_factor * connection_wave_kn_m2
tables:
  collar_table:
    title: Coefficient k1
    clause: Ch 4 Sec 3 [4.7.2]
    csv: |
      connection,k1
      no_collar,0.30
      collar,0.225
      large_collar,0.20
    by: [{key: connection}]
checks:
  girder_web.cut_out:
    title: Depth of cut-outs
    clause: Ch 4 Sec 3 [4.6.1]
    actual: cut_out_depth_mm
    at_most: 0.5 * girder_depth_mm
    unit: mm
  girder_web.hole_height:
    title: Height of lightening holes
    clause: Ch 4 Sec 3 [4.6.2]
    actual: hole_height_mm
    at_most: 0.2 * girder_depth_mm
    unit: mm
    notes: ['A larger hole is a large opening, to be checked for secondary stresses in web_openings.']
  girder_web.hole_length:
    title: Length of holes, as a share of that allowed by their spacing
    clause: Ch 4 Sec 3 [4.6.4]
    applies: hole_height_mm > 0
    actual: max(mid_hole_length_ratio, end_hole_length_ratio / 0.25)
    at_most: 1
  girder_web.hole_radius:
    title: Corner radius of holes
    clause: Ch 4 Sec 3 [1.1.5]
    applies: hole_height_mm > 0
    actual: hole_radius_mm
    at_least: max(50, 0.08 * hole_width_mm) if holes_highly_stressed else 50
    unit: mm
  girder_web.stiffened:
    title: A web deeper than 100 thicknesses has stiffeners at most 110 thicknesses apart
    clause: Ch 4 Sec 3 [4.7.1]
    applies: girder_depth_mm > 100 * girder_web_net_mm
    actual: 1000 * web_stiffener_spacing_m
    at_most: 110 * girder_web_net_mm
    fail_if: web_stiffening == "none"
    unit: mm
  girder_web.stiffener_area:
    title: Area of a web stiffener welded to an ordinary stiffener
    clause: Ch 4 Sec 3 [4.7.2]
    applies: web_stiffening == "normal" and stiffener_connection != "not_welded"
    actual: web_stiffener_area_cm2
    at_least: 0.1 * collar_table.k1(stiffener_connection) * connection_pressure() * connection_load_area_m2
    unit: cm2
  girder_web.stiffener_inertia:
    title: Moment of inertia of a web stiffener
    clause: Ch 4 Sec 3 [4.7.3]
    applies: web_stiffening != "none"
    actual: web_stiffener_inertia_cm4
    at_least: >-
      girder_yield_mpa / 235 * (11.4 * web_stiffener_spacing_m * girder_web_net_mm * (2.5 * web_stiffener_length_m ** 2 - 2 * web_stiffener_spacing_m ** 2)
      if web_stiffening == "normal" else (1.43 if web_stiffening == "longitudinal" else 0.72) * web_stiffener_length_m ** 2
      * (web_stiffener_area_cm2 + 10 * 0.8 * web_stiffener_spacing_m * girder_web_net_mm))
    unit: cm4
    refer_if: web_stiffening == "normal" and 2.5 * web_stiffener_length_m ** 2 <= 2 * web_stiffener_spacing_m ** 2
    refer_because: The formula gives no positive inertia for stiffeners so short against their spacing
  girder_web.face_width:
    title: Width of the face plate
    clause: Ch 4 Sec 3 [4.7.5]
    actual: girder_face_width_mm
    at_least: girder_depth_mm / 10
    unit: mm
  girder_web.details:
    title: Openings are rounded and clear of high stress, depth changes gradually, and tripping brackets stand at toes, cross ties and point loads
    clause: Ch 4 Sec 3 [1.1.5], [1.1.6], [4.7.4]
    checklist: true
---
subject: web_openings
clause: Ch 4 Sec 3 [4.6.5]
functions:
  strip_stress:
    title: Combined stress in one strip, which takes `share` of the shear
    of: [area, modulus, web, share]
    formula: >-
      sqrt((10 * strip_force_kn / area + 1000 * abs(moment_a_knm - moment_b_knm) / 2 * share / modulus) ** 2
      + 3 * (10 * share * opening_shear_kn / web) ** 2)
  strip_shear_area:
    clause: Ch 4 Sec 3 [4.3.3]
    of: [web, inertia]
    formula: web / (1 + 0.0032 * (100 * opening_span_m) ** 2 * web / inertia)
quantities:
  strip_force_kn: abs(moment_a_knm + moment_b_knm) / (2 * strip_distance_m)
  strip_1_share: strip_1_inertia_cm4 / (strip_1_inertia_cm4 + strip_2_inertia_cm4)
  equivalent_shear_area_cm2:
    clause: Ch 4 Sec 3 [4.3.3]
    formula: strip_shear_area(strip_1_web_cm2, strip_1_inertia_cm4) + strip_shear_area(strip_2_web_cm2, strip_2_inertia_cm4)
checks:
  girder_web.opening_stress:
    title: Combined stress beside a large opening
    actual: >-
      max(strip_stress(strip_1_area_cm2, strip_1_modulus_cm3, strip_1_web_cm2, strip_1_share),
      strip_stress(strip_2_area_cm2, strip_2_modulus_cm3, strip_2_web_cm2, 1 - strip_1_share))
    at_most: girder_allowable_mpa
    unit: N/mm2
    show: [equivalent_shear_area_cm2]
---
subject: bracketless_joints
checks:
  bracketless.thickness:
    title: Web thickness where the members cross
    clause: Ch 4 Sec 3 [4.5.1], [4.5.2]
    actual: common_web_net_mm
    at_least: >-
      max(first_web_net_mm, second_web_net_mm, first_flange_mm2 * abs(first_stress_mpa) / (0.5 * second_depth_mm * girder_allowable_mpa),
      0 if second_flange_continuous else second_flange_mm2 * abs(second_stress_mpa) / (0.5 * first_depth_mm * girder_allowable_mpa))
    unit: mm
  bracketless.stiffened:
    title: A common part deeper than 100 thicknesses is stiffened
    clause: Ch 4 Sec 3 [4.5.3]
    applies: min(first_depth_mm, second_depth_mm) > 100 * common_web_net_mm
    holds: common_web_stiffened
---
subject: doublers
checks:
  doubler.width:
    title: Width of a doubler that has no slot welds, or may not rely on them
    clause: Ch 4 Sec 3 [2.1.2], [2.1.3]
    applies: on_midship_envelope or not slot_welded
    actual: doubler_width_mm
    at_most: (20 if doubler_thickness_mm <= 15 else 25) * doubler_thickness_mm
    unit: mm
  doubler.accepted:
    title: The society has accepted the doubler, and its steel is at least as good as the plate's
    clause: Ch 4 Sec 3 [2.1.1]
    checklist: true

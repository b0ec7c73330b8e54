subject: fore_parts
clause: Ch 8 Sec 1 [2]
applies: in_part_b_scope
functions:
  least_fore_floor_web: {clause: 'Ch 8 Sec 1 Tab 8, Tab 9', of: [], formula: 'min(least_floor_web(), 10)'}
quantities:
  fore_floor_height_m: {subject: ships, clause: 'Ch 8 Sec 1 Tab 8, Tab 9', formula: 0.085 * depth_m + 0.15}
  root_k: sqrt(hull_material_factor("steel", yield_mpa))
  bottom_slams: {clause: 'Ch 8 Sec 1 [3.1]', formula: navigation != "sheltered" and least_forward_draught_m < 0.04 * rule_length_m}
  panting_area_cm2: {clause: 'Ch 8 Sec 1 [2.7.6]', formula: (0.5 * rule_length_m - 18) * panting_spacing_m / 2}
  platform_strut_slenderness: {clause: 'Ch 8 Sec 1 [2.9.2]', formula: 100 * platform_strut_length_m / sqrt(platform_strut_inertia_cm4 / platform_strut_area_cm2)}
checks:
  fore_part.floor_height:
    title: Height of the floors in the fore peak
    clause: Ch 8 Sec 1 Tab 8, Tab 9
    actual: peak_floor_height_m
    at_least: fore_floor_height_m
    unit: m
  fore_part.floor_web:
    title: Net web thickness of those floors
    clause: Ch 8 Sec 1 Tab 8, Tab 9
    actual: peak_floor_web_mm
    at_least: least_fore_floor_web()
    unit: mm
  fore_part.floor_flange_area:
    title: Net area of their face plates
    clause: Ch 8 Sec 1 Tab 8, Tab 9
    actual: peak_floor_flange_cm2
    at_least: (3.15 if peak_bottom_framing == "longitudinal" else 1.67) * depth_m
    unit: cm2
  fore_part.floor_flange:
    title: Net thickness of their face plates
    clause: Ch 8 Sec 1 Tab 8
    applies: peak_bottom_framing == "longitudinal"
    actual: peak_floor_flange_mm
    at_least: min(0.4 * depth_m + 5, 14)
    unit: mm
  fore_part.floor_spacing:
    title: Spacing of the floors in the fore peak
    clause: Ch 8 Sec 1 [2.4.2], [2.5.2]
    actual: peak_floor_spacing_m
    at_most: min(4 * peak_frame_spacing_m, 2.5) if peak_bottom_framing == "longitudinal" else peak_frame_spacing_m
    unit: m
  fore_part.panting_spacing:
    title: Spacing of the side girders or open platforms
    clause: Ch 8 Sec 1 [2.7.3], [2.7.8]
    applies: panting_structure != "longitudinal_framing"
    actual: panting_spacing_m
    at_most: 2.5 if panting_structure == "platforms" else 2
    unit: m
    refer_if: panting_structure != "platforms" and panting_spacing_m > 2
    refer_because: The spacing is over that which the book asks for in general
  fore_part.panting_beam_area:
    title: Net area of a panting beam
    clause: Ch 8 Sec 1 [2.7.6]
    applies: panting_structure == "beams"
    actual: panting_beam_cm2
    at_least: panting_area_cm2
    unit: cm2
  fore_part.panting_beam_inertia:
    title: Net moment of inertia of a panting beam
    clause: Ch 8 Sec 1 [2.7.6]
    applies: panting_structure == "beams"
    actual: panting_beam_cm4
    at_least: 0.34 * panting_area_cm2 * panting_beam_length_m ** 2
    unit: cm4
  fore_part.platform_strut:
    title: Net area of a platform transverse
    clause: Ch 8 Sec 1 [2.9.2]
    applies: panting_structure == "platforms"
    actual: platform_strut_area_cm2
    at_least: >-
      10 * 1.6 * deck_material_safety * platform_side_kpa * platform_strut_load_m2 / (min(1.7 - 0.01 * platform_strut_slenderness, 1) * 235 / root_k ** 2)
      if platform_strut_slenderness <= 140 else refer("The strut is more slender than the formula allows")
    unit: cm2
  fore_part.slamming_floor_spacing:
    title: Spacing of the solid floors under a longitudinally framed flat bottom forward
    clause: Ch 8 Sec 1 [3.4.3], Ch 4 Sec 4 [4.3.1]
    applies: bottom_slams and forward_bottom_framing == "longitudinal"
    actual: forward_floor_spacing_m
    at_most: min(0.9 + 0.0045 * rule_length_m if least_forward_draught_m < 0.02 * rule_length_m else 1.35 + 0.007 * rule_length_m, 3.8)
    unit: m
  fore_part.slamming_girder_spacing:
    title: Spacing of the side girders under a transversely framed flat bottom forward
    clause: Ch 8 Sec 1 [3.5.3]
    applies: bottom_slams and forward_bottom_framing == "transverse"
    actual: forward_girder_spacing_m
    at_most: 2.4
    unit: m
  fore_part.stem_plate:
    title: Gross thickness of a plate stem, and of the fore end of a bulb
    clause: Ch 8 Sec 1 [5.2.1], [2.11.2]
    applies: stem_kind == "plate"
    actual: stem_thickness_mm
    at_least: rounded_gross_thickness(1.37 * (0.95 + sqrt(min(rule_length_m, 300))) * root_k, 0)
    unit: mm
  fore_part.stem_diaphragms:
    title: Spacing of the diaphragms of a plate stem
    clause: Ch 8 Sec 1 [5.2.3], [2.11.4]
    applies: stem_kind == "plate"
    actual: stem_diaphragm_spacing_m
    at_most: 1 if bulbous_stem else 1.2
    unit: m
  fore_part.stem_bar_area:
    title: Gross area of a bar stem
    clause: Ch 8 Sec 1 [5.3.1]
    applies: stem_kind == "bar"
    actual: stem_area_cm2
    at_least: >-
      (0.4 + 10 * clamp(rule_draught_m / rule_length_m, 0.05, 0.075)) * root_k * (0.009 * rule_length_m ** 2 + 20 if rule_length_m <= 90
      else 1.8 * rule_length_m - 69 if rule_length_m <= 200 else refer("No bar stem is given above 200 m"))
    unit: cm2
  fore_part.stem_bar:
    title: Gross thickness of a bar stem
    clause: Ch 8 Sec 1 [5.3.2]
    applies: stem_kind == "bar"
    actual: stem_thickness_mm
    at_least: (0.4 * rule_length_m + 13) * root_k
    unit: mm
  fore_part.thruster_tunnel:
    title: Thickness of a thruster tunnel against the shell beside it
    clause: Ch 8 Sec 1 [6.1.1]
    applies: known(thruster_tunnel_mm) or known(thruster_shell_mm)
    actual: thruster_tunnel_mm
    at_least: thruster_shell_mm
    unit: mm
  fore_part.framing:
    title: The peak is tapered into the hull, and has its bottom girders, side transverses, brackets, breasthooks and wash bulkheads, with 10 % openings in open plating
    clause: Ch 8 Sec 1 [1.2], [2.4] to [2.10]
    checklist: true
  fore_part.bulb:
    title: Longitudinals run 30 % into the bulb, whose rings are at most three frames apart
    clause: Ch 8 Sec 1 [2.11]
    applies: bulbous_stem
    checklist: true
  fore_part.flat_bottom:
    title: The least forward draught is in the loading manual; the longitudinals run well forward, or floors stand at every second frame from 0.75 L and at every frame from 0.8 L
    clause: Ch 8 Sec 1 [3.1.3], [3.4.2], [3.5.2]
    applies: bottom_slams
    checklist: true
  fore_part.stem_continuity:
    title: The stem is as wide as the rule keel and changes section gradually
    clause: Ch 8 Sec 1 [5.1.1], [5.2.2]
    checklist: true

subject: frame_brackets
clause: Ch 4 Sec 5 [6.2.1], [6.3.2]
quantities:
  is_on_frame: frame_bracket_place in ("frame_top", "frame_foot")
  frame_bracket_factor: >-
    (43.5 if bracket_face_cm2 > 0 else 48) if frame_bracket_place == "frame_top"
    else (45 if bracket_face_cm2 > 0 else 50)
checks:
  frame_bracket.arms:
    title: Shorter arm of a frame's bracket
    clause: Ch 4 Sec 5 [6.2.1], [6.3.2]
    applies: is_on_frame
    actual: min(stiffener_arm_mm, support_arm_mm)
    at_least: frame_bracket_factor * sqrt((bracketed_modulus_cm3 + 30) / bracket_net_mm)
    unit: mm
  frame_bracket.flange:
    title: Flange of a frame's lower bracket
    clause: Ch 4 Sec 5 [6.3.3]
    applies: frame_bracket_place == "frame_foot" and bracket_net_mm < 15 * free_edge_m
    actual: bracket_face_cm2
    at_least: 10 * free_edge_m
    unit: cm2
  frame_bracket.overlap:
    title: Overlap of a lapped bracket
    clause: Ch 4 Sec 5 [6.1.3]
    applies: is_on_frame and known(bracket_overlap_mm)
    actual: bracket_overlap_mm
    at_least: bracketed_depth_mm
    unit: mm
  frame_bracket.bulkhead_arm_a:
    title: Arm along a bulkhead stiffener
    clause: Ch 4 Sec 7 [2.3.1]
    applies: not is_on_frame
    actual: stiffener_arm_mm
    at_least: (80 if frame_bracket_place == "bulkhead_top" else 100) * bracketed_span_m
    unit: mm
  frame_bracket.bulkhead_arm_b:
    title: Arm at right angles to a bulkhead stiffener
    clause: Ch 4 Sec 7 [2.3.1]
    applies: not is_on_frame
    actual: support_arm_mm
    at_least: >-
      max(80 * sqrt((bracketed_modulus_cm3 + 20) / bracket_net_mm),
      (4.9 if on_tank_bulkhead else 3.6) * bracketed_pressure_kn_m2 * bracketed_spacing_m * bracketed_span_m / bracket_net_mm)
    unit: mm
    notes:
      - The S of our copy is read as the spacing s. The figures are lost; a is taken to lie along the stiffener.

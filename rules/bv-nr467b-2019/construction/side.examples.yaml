examples:
  - title: Side
    subject: side_layouts
    given: {rule_length_m: 140, depth_m: 6, side_build: single, side_framing: longitudinal, frame_spacing_m: 0.7, sheer_strake_net_mm: 20}
    cases:
      - {given: {sheer_strake_width_m: 1.5}, expect: {side.sheer_strake_width: pass, side.sheer_strake_width.required: 1.5}}
      - {given: {sheer_strake_width_m: 1.492}, expect: {side.sheer_strake_width: fail}}
      - {given: {rule_length_m: 250}, expect: {side.sheer_strake_width.required: 1.8}}
      - {given: {sheer_strake_radius_mm: 340}, expect: {side.sheer_strake_radius: pass, side.sheer_strake_radius.required: 340}}
      - {given: {sheer_strake_radius_mm: 338.3}, expect: {side.sheer_strake_radius: fail}}
      - {given: {sheer_strake_radius_mm: 400, sheer_seam_clearance_mm: 100}, expect: {side.sheer_strake_seam: pass, side.sheer_strake_seam.required: 100}}
      - {given: {sheer_strake_radius_mm: 400, sheer_seam_clearance_mm: 99.5}, expect: {side.sheer_strake_seam: fail}}
      - {given: {side_web_spacing_m: 3.5}, expect: {side.web_spacing: pass, side.web_spacing.required: 3.5}}
      - {given: {side_web_spacing_m: 3.517}, expect: {side.web_spacing: fail}}
      - {given: {side_build: double, side_framing: transverse}, expect: {side.web_spacing.required: 3.8}}
      - {given: {depth_m: 5.9, side_build: double, side_framing: transverse}, expect: {side.web_spacing.required: 3.5}}
      - {given: {depth_m: 4.5, side_build: double, side_framing: transverse}, expect: {side.web_spacing: none}}
      - {given: {side_girder_count: 1, side_build: double, side_framing: transverse}, expect: {side.girders: pass}}
      - {given: {side_girder_count: 0, side_build: double, side_framing: transverse}, expect: {side.girders: fail}}
      - {given: {side_web_taper_mm_per_m: 80}, expect: {side.web_taper: pass, side.web_taper.required: 80}}
      - {given: {side_web_taper_mm_per_m: 80.4}, expect: {side.web_taper: fail}}
      - {given: {side_girder_net_mm: 8, side_framing: transverse, side_girder_count: 1, side_girder_flange_mm: 176}, expect: {side.girder_flange: pass, side.girder_flange.required: 176}}
      - {given: {side_girder_net_mm: 8, side_framing: transverse, side_girder_count: 1, side_girder_flange_mm: 175.12}, expect: {side.girder_flange: fail}}
      - {given: {side_girder_depth_mm: 600, side_framing: transverse, side_girder_count: 1, side_girder_bracket_mm: 300}, expect: {side.girder_bracket: pass, side.girder_bracket.required: 300}}
      - {given: {side_girder_depth_mm: 600, side_framing: transverse, side_girder_count: 1, side_girder_bracket_mm: 298.5}, expect: {side.girder_bracket: fail}}
  - title: Sea chest
    subject: sea_chests
    given: {adjacent_shell_mm: 10}
    cases:
      - {given: {adjacent_shell_mm: 15, chest_thickness_mm: 15}, expect: {sea_chest.thickness: pass, sea_chest.thickness.required: 15}}
      - {given: {adjacent_shell_mm: 15, chest_thickness_mm: 14.925}, expect: {sea_chest.thickness: fail}}
      - {given: {chest_thickness_mm: 11.5}, expect: {sea_chest.thickness: fail}}
      - {given: {chest_thickness_mm: 12}, expect: {sea_chest.thickness: refer}}
      - {given: {chest_thickness_mm: 13.5}, expect: {sea_chest.thickness: pass}}

examples:
  - title: Nothing on record
    subject: ships
    given: {rule_length_m: 100}
    cases:
      - {expect: {layout.recorded: not_assessed}}
      - {rows: {bottom_layouts: [{bottom_layout: Holds}]}, expect: {layout.side_recorded: not_assessed, layout.deck_recorded: not_assessed, layout.bulkhead_recorded: not_assessed}}
  - title: Longitudinally framed double bottom
    subject: bottom_layouts
    given: {rule_length_m: 140, bottom_build: double, bottom_framing: longitudinal, frame_spacing_m: 0.7, floor_height_m: 1.5}
    cases:
      - {given: {keel_width_m: 1.5}, expect: {bottom.keel_width: pass, bottom.keel_width.required: 1.5}}
      - {given: {keel_width_m: 1.492}, expect: {bottom.keel_width: fail}}
      - {expect: {bottom.framing: pass}}
      - {given: {bottom_framing: transverse}, expect: {bottom.framing: refer}}
      - {given: {bottom_framing: transverse, rule_length_m: 120}, expect: {bottom.framing: none}}
      - {given: {bottom_girder_spacing_m: 6.5}, expect: {bottom.girder_spacing: pass, bottom.girder_spacing.required: 6.5}}
      - {given: {bottom_girder_spacing_m: 6.532}, expect: {bottom.girder_spacing: fail}}
      - {given: {floor_spacing_m: 3.8}, expect: {bottom.floor_spacing: pass, bottom.floor_spacing.required: 3.8}}
      - {given: {floor_spacing_m: 3.819}, expect: {bottom.floor_spacing: fail}}
      - {given: {rule_length_m: 70}, expect: {bottom.floor_spacing.required: 3.5}}
      - {given: {margin_bracket_flange_mm: 150}, expect: {bottom.bracket_flange: pass, bottom.bracket_flange.required: 150}}
      - {given: {margin_bracket_flange_mm: 149.25}, expect: {bottom.bracket_flange: fail}}
      - {given: {duct_keel_width_m: 2}, expect: {bottom.duct_keel: pass, bottom.duct_keel.required: 2}}
      - {given: {duct_keel_width_m: 2.01}, expect: {bottom.duct_keel: fail}}
      - {given: {sds_notation: true, bilge_well_clearance_mm: 460}, expect: {bottom.bilge_well: pass, bottom.bilge_well.required: 460}}
      - {given: {sds_notation: true, bilge_well_clearance_mm: 457.7}, expect: {bottom.bilge_well: fail}}
      - {given: {bilge_well_clearance_mm: 400}, expect: {bottom.bilge_well: refer}}
      - {given: {bottom_build: single}, expect: {bottom.floor_spacing.required: 3.5, bottom.girder_spacing.required: 2.5}}
  - title: Transversely framed bottom
    subject: bottom_layouts
    given: {rule_length_m: 100, bottom_build: double, bottom_framing: transverse, frame_spacing_m: 0.7, floor_height_m: 1.1, floor_spacing_m: 2.1}
    cases:
      - {expect: {bottom.girder_spacing.required: 4.5}}
      - {given: {in_fore_quarter: false}, expect: {bottom.floor_spacing.required: 3}}
      - {given: {in_fore_quarter: true}, expect: {bottom.floor_spacing.required: 0.7}}
      - {given: {bottom_build: single}, expect: {bottom.floor_spacing.required: 0.7}}
      - {given: {bottom_build: single, floor_span_m: 12, floor_height_m: 0.75}, expect: {bottom.floor_height: pass, bottom.floor_height.required: 0.75}}
      - {given: {bottom_build: single, floor_span_m: 12, floor_height_m: 0.746}, expect: {bottom.floor_height: fail}}
      - {given: {floor_stiffener_spacing_m: 1.5}, expect: {bottom.stiffener_spacing: pass, bottom.stiffener_spacing.required: 1.5}}
      - {given: {floor_stiffener_spacing_m: 1.507}, expect: {bottom.stiffener_spacing: fail}}
      - {given: {floor_height_m: 0.9}, expect: {bottom.stiffener_spacing: none}}
      - {given: {floor_stiffener_width_mm: 110}, expect: {bottom.stiffener_width: pass, bottom.stiffener_width.required: 110}}
      - {given: {floor_stiffener_width_mm: 109.45}, expect: {bottom.stiffener_width: fail}}
      - {given: {floor_stiffener_net_mm: 8}, expect: {bottom.stiffener_thickness: pass, bottom.stiffener_thickness.required: 8}}
      - {given: {floor_stiffener_net_mm: 7.96}, expect: {bottom.stiffener_thickness: fail}}
      - {given: {open_floor_stiffener_mm: 150}, expect: {bottom.open_floor_stiffener: pass, bottom.open_floor_stiffener.required: 150}}
      - {given: {open_floor_stiffener_mm: 149.25}, expect: {bottom.open_floor_stiffener: fail}}
  - title: Bilge keel
    subject: bilge_keels
    given: {bilge_strake_net_mm: 12, keel_butt_width_mm: 18}
    cases:
      - {given: {ground_bar_net_mm: 12}, expect: {bilge_keel.ground_bar: pass, bilge_keel.ground_bar.required: 12}}
      - {given: {ground_bar_net_mm: 11.94}, expect: {bilge_keel.ground_bar: fail}}
      - {given: {bilge_strake_net_mm: 20}, expect: {bilge_keel.ground_bar.required: 15}}
      - {given: {ground_bar_net_mm: 14}, expect: {bilge_keel.ground_bar: refer}}
      - {given: {arrest_hole_mm: 25}, expect: {bilge_keel.arrest_hole: pass, bilge_keel.arrest_hole.required: 25}}
      - {given: {arrest_hole_mm: 24.875}, expect: {bilge_keel.arrest_hole: fail}}
      - {given: {arrest_hole_mm: 28, keel_butt_width_mm: 28}, expect: {bilge_keel.arrest_hole: fail}}
      - {given: {keel_butts_examined: true}, expect: {bilge_keel.arrest_hole: none}}

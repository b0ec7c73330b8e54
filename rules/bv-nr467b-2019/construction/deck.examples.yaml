examples:
  - title: Deck
    subject: deck_layouts
    given: {rule_length_m: 140, deck_framing: longitudinal, frame_spacing_m: 0.7}
    cases:
      - {given: {stringer_width_m: 1.5}, expect: {deck.stringer_width: pass, deck.stringer_width.required: 1.5}}
      - {given: {stringer_width_m: 1.492}, expect: {deck.stringer_width: fail}}
      - {expect: {deck.framing: pass}}
      - {given: {deck_framing: transverse}, expect: {deck.framing: refer, deck.transverse_spacing.required: 0.7}}
      - {given: {deck_transverse_spacing_m: 3.5}, expect: {deck.transverse_spacing: pass, deck.transverse_spacing.required: 3.5}}
      - {given: {deck_transverse_spacing_m: 3.517}, expect: {deck.transverse_spacing: fail}}
  - title: Pillar
    subject: pillar_doublers
    given: {pillar_wall_net_mm: 10}
    cases:
      - {given: {pillar_doubler_net_mm: 15}, expect: {deck.pillar_doubler: pass, deck.pillar_doubler.required: 15}}
      - {given: {pillar_doubler_net_mm: 14.925}, expect: {deck.pillar_doubler: fail}}
  - title: Openings
    subject: plating_openings
    given: {rule_length_m: 140, opening_plating: strength_deck, opening_along_mm: 300, opening_across_mm: 300}
    cases:
      - {given: {corner_clearance_mm: 600}, expect: {plating_opening.clearance: pass, plating_opening.clearance.required: 600}}
      - {given: {corner_clearance_mm: 597.0}, expect: {plating_opening.clearance: fail}}
      - {given: {opening_along_mm: 600}, expect: {plating_opening.clearance.required: 300}}
      - {given: {opening_plating: side_shell, opening_along_mm: 200}, expect: {plating_opening.clearance.required: 200}}
      - {given: {opening_deducted: true}, expect: {plating_opening.clearance: none, plating_opening.deck: none}}
      - {expect: {plating_opening.deck: pass}}
      - {given: {opening_along_mm: 350, opening_across_mm: 350}, expect: {plating_opening.deck: fail}}
      - {given: {opening_along_mm: 600}, expect: {plating_opening.deck: pass}}
      - {given: {opening_along_mm: 590}, expect: {plating_opening.deck: fail}}
      - {given: {opening_plating: sheer_strake}, expect: {plating_opening.sheer_strake: pass}}
      - {given: {opening_plating: sheer_strake, opening_along_mm: 301, opening_across_mm: 301}, expect: {plating_opening.sheer_strake: fail}}
      - {given: {opening_plating: sheer_strake, opening_along_mm: 600}, expect: {plating_opening.sheer_strake: refer}}
  - title: Hatch corners
    subject: hatch_corners
    given: {corner_shape: circular, hatchway_width_m: 15, extreme_corner: false, cross_deck_length_m: 12, corner_deck_mm: 20, frame_spacing_m: 0.8}
    cases:
      - {given: {corner_across_mm: 1200}, expect: {hatch_corner.radius: pass, hatch_corner.radius.required: 1200}}
      - {given: {corner_across_mm: 1194.0}, expect: {hatch_corner.radius: fail}}
      - {given: {girder_under_coaming: true}, expect: {hatch_corner.radius.required: 750}}
      - {given: {hatchways_abreast: true, corner_across_mm: 1200}, expect: {hatch_corner.radius: refer}}
      - {given: {corner_plate_mm: 22.4}, expect: {hatch_corner.insert: pass, hatch_corner.insert.required: 22.4}}
      - {given: {corner_plate_mm: 22.288}, expect: {hatch_corner.insert: fail}}
      - {given: {cross_deck_length_m: 3}, expect: {hatch_corner.insert.required: 20}}
      - {given: {cross_deck_length_m: 40}, expect: {hatch_corner.insert.required: 32}}
      - {given: {extreme_corner: true}, expect: {hatch_corner.insert.required: 32}}
      - {given: {corner_plate_mm: 20, outside_cargo_area: true}, expect: {hatch_corner.insert: refer}}
      - {given: {insert_reach_m: 0.8}, expect: {hatch_corner.insert_reach: pass, hatch_corner.insert_reach.required: 0.8}}
      - {given: {insert_reach_m: 0.796}, expect: {hatch_corner.insert_reach: fail}}
      - {given: {corner_across_mm: 600, corner_along_mm: 1200, corner_shape: elliptical, corner_plate_mm: 20}, expect: {hatch_corner.shape: pass, hatch_corner.insert: none}}
      - {given: {corner_across_mm: 590, corner_along_mm: 1200, corner_shape: elliptical, corner_plate_mm: 20}, expect: {hatch_corner.shape: fail, hatch_corner.insert: fail}}
      - {given: {corner_across_mm: 600, corner_along_mm: 1190, corner_shape: elliptical, corner_plate_mm: 20}, expect: {hatch_corner.shape: fail}}
      - {given: {hatchway_width_m: 10, corner_across_mm: 500, corner_along_mm: 1000, corner_shape: elliptical, corner_plate_mm: 20}, expect: {hatch_corner.shape: pass}}
  - title: The zone at the corner of a hatchway 12 m wide is 3 m long and 2.75 m broad
    subject: plating_openings
    given: {breadth_m: 23, opening_plating: strength_deck, near_hatch_width_m: 12, near_cross_deck_m: 8, from_corner_along_m: 2.9, from_corner_across_m: 2.7}
    cases:
      - {expect: {plating_opening.hatch_corner: refer}}
      - {given: {from_corner_along_m: 3}, expect: {plating_opening.hatch_corner: pass}}
      - {given: {from_corner_across_m: 2.75}, expect: {plating_opening.hatch_corner: pass}}
      - {given: {from_corner_along_m: 3, near_cross_deck_m: 30}, expect: {plating_opening.hatch_corner: refer, corner_zone_length_m: 3.3}}

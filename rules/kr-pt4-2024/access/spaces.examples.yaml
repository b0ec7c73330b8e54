examples:
  - title: Tanks
    subject: inspected_spaces
    given: {ship_type: oil_tanker, gross_tonnage: 30000, deadweight_t: 49000, contract_date: 2015-01-22, inspected_kind: wide_tank,
      inspected_height_m: 6}
    cases:
      - {given: {deckhead_walkway_m: 1.6}, expect: {access.deckhead_walkway: pass}}
      - {given: {deckhead_walkway_m: 1.59}, expect: {access.deckhead_walkway: fail}}
      - {given: {deckhead_walkway_m: 3}, expect: {access.deckhead_walkway: pass}}
      - {given: {deckhead_walkway_m: 3.01}, expect: {access.deckhead_walkway: fail}}
      - {given: {second_walkway_m: 1.6}, expect: {access.second_walkway: pass}}
      - {given: {second_walkway_m: 1.59}, expect: {access.second_walkway: fail}}
      - {given: {second_walkway_m: 6}, expect: {access.second_walkway: pass}}
      - {given: {second_walkway_m: 6.01}, expect: {access.second_walkway: fail}}
      - {given: {cross_walkway_m: 1.6}, expect: {access.cross_walkway: pass}}
      - {given: {cross_walkway_m: 1.59}, expect: {access.cross_walkway: fail}}
      - {given: {cross_walkway_m: 3}, expect: {access.cross_walkway: pass}}
      - {given: {cross_walkway_m: 3.01}, expect: {access.cross_walkway: fail}}
      - {given: {inspected_height_m: 5.9}, expect: {access.deckhead_walkway: none}}
      - {given: {inspected_kind: double_side, top_stringer_depth_m: 6, deckhead_walkway_m: 0}, expect: {access.deckhead_walkway: fail}}
      - {given: {inspected_kind: double_side, top_stringer_depth_m: 5.9}, expect: {access.deckhead_walkway: none}}
      - {given: {inspected_kind: double_side, walkway_pitch_m: 6.6, walkways_integral: true}, expect: {access.walkway_pitch: pass,
        access.walkway_pitch.required: 6.6}}
      - {given: {inspected_kind: double_side, walkway_pitch_m: 6.61}, expect: {access.walkway_pitch: fail}}
      - {given: {inspected_kind: hopper, deckhead_walkway_m: 4, below_web_opening_m: 1.2}, expect: {access.hopper_walkway: pass}}
      - {given: {inspected_kind: hopper, deckhead_walkway_m: 4, below_web_opening_m: 1.19}, expect: {access.hopper_walkway: fail}}
      - {given: {inspected_kind: hopper, deckhead_walkway_m: 4, ship_type: bulk_carrier}, expect: {access.hopper_walkway: pass}}
      - {given: {inspected_kind: hopper, deckhead_walkway_m: 0, below_web_opening_m: 0, movable_access: true},
        expect: {access.hopper_walkway: refer}}
      - {given: {inspected_kind: hold, hold_frame_count: 30, frames_reached_count: 8}, expect: {access.movable_means: fail}}
      - {given: {inspected_kind: hold, hold_frame_count: 30, frames_reached_count: 30}, expect: {access.movable_means: none}}
      - {given: {inspected_kind: fore_peak, walkway_pitch_m: 6}, expect: {access.movable_means: fail}}
      - {given: {inspected_kind: fore_peak, walkway_pitch_m: 5.9}, expect: {access.movable_means: none}}
      - {given: {inspected_height_m: 5, deckhead_walkway_m: 0, movable_access: true}, expect: {access.movable_means: pass}}
      - {given: {inspected_kind: topside, fixed_ladder_count: 3}, expect: {access.slope_ladders: pass, access.slope_ladders.required: 3}}
      - {given: {inspected_kind: topside, fixed_ladder_count: 2}, expect: {access.slope_ladders: fail}}
      - {given: {movable_access: true, portable_ladder_m: 5}, expect: {access.portable_ladder: pass, access.portable_ladder.required: 5}}
      - {given: {movable_access: true, portable_ladder_m: 5.01}, expect: {access.portable_ladder: fail}}
      - {rows: {checklist: [{item: access.layout, answer: true}]}, expect: {access.layout: pass}}
      - {rows: {checklist: [{item: access.layout, answer: false}]}, expect: {access.layout: fail}}
  - title: Holds
    subject: inspected_spaces
    given: {ship_type: bulk_carrier, gross_tonnage: 30000, deadweight_t: 49000, contract_date: 2015-01-22, inspected_kind: hold,
      hold_frame_count: 32}
    cases:
      - {given: {hold_access_count: 2}, expect: {access.hold_ways: pass, access.hold_ways.required: 2}}
      - {given: {hold_access_count: 1}, expect: {access.hold_ways: fail}}
      - {given: {fixed_ladder_count: 3}, expect: {access.frame_ladders: pass, access.frame_ladders.required: 3}}
      - {given: {fixed_ladder_count: 2}, expect: {access.frame_ladders: fail}}
      - {given: {frames_reached_count: 8}, expect: {access.frames_reached: pass, access.frames_reached.required: 8}}
      - {given: {frames_reached_count: 7}, expect: {access.frames_reached: fail}}
      - {given: {frame_access_carried: true}, expect: {access.frame_ladders: none}}
      - {given: {movable_access: true, inspected_height_m: 17}, expect: {access.deckhead_walkway: none}}
      - {given: {movable_access: true, inspected_height_m: 17.1, deckhead_walkway_m: 0}, expect: {access.deckhead_walkway: fail}}

examples:
  - title: Widths
    subject: passages
    cases:
      - {given: {passage_kind: main_corridor, displacement_t: 400, passage_width_m: 0.9}, expect: {passage.width: pass,
        passage.width.required: 0.9}}
      - {given: {passage_kind: main_corridor, displacement_t: 400, passage_width_m: 0.899}, expect: {passage.width: fail}}
      - {given: {passage_kind: branch_corridor, displacement_t: 500, passage_width_m: 0.8}, expect: {passage.width: pass,
        passage.width.required: 0.8}}
      - {given: {passage_kind: branch_corridor, displacement_t: 500, passage_width_m: 0.799}, expect: {passage.width: fail}}
      - {given: {passage_kind: branch_corridor, displacement_t: 499, passage_width_m: 0.7}, expect: {passage.width: pass,
        passage.width.required: 0.7}}
      - {given: {passage_kind: branch_corridor, displacement_t: 499, passage_width_m: 0.699}, expect: {passage.width: fail}}
      - {given: {passage_kind: wheelhouse, displacement_t: 500, passage_width_m: 0.8}, expect: {passage.width: pass,
        passage.width.required: 0.8}}
      - {given: {passage_kind: wheelhouse, displacement_t: 500, passage_width_m: 0.799}, expect: {passage.width: fail}}
      - {given: {passage_kind: wheelhouse, displacement_t: 499, passage_width_m: 0.6}, expect: {passage.width: pass,
        passage.width.required: 0.6}}
      - {given: {passage_kind: wheelhouse, displacement_t: 499, passage_width_m: 0.599}, expect: {passage.width: fail}}
      - {given: {passage_kind: to_lifeboats, displacement_t: 400, passage_width_m: 0.8}, expect: {passage.width: pass,
        passage.width.required: 0.8}}
      - {given: {passage_kind: to_lifeboats, displacement_t: 400, passage_width_m: 0.799}, expect: {passage.width: fail}}
      - {given: {passage_kind: exit, displacement_t: 900, passage_width_m: 0.6}, expect: {passage.width: pass, passage.width.required: 0.6}}
      - {given: {passage_kind: exit, displacement_t: 900, passage_width_m: 0.599}, expect: {passage.width: fail}}
      - {given: {passage_kind: ammunition_route, passage_width_m: 1.01}, expect: {passage.ammunition_width: pass,
        passage.ammunition_width.required: 1}}
      - {given: {passage_kind: ammunition_route, passage_width_m: 1}, expect: {passage.ammunition_width: fail}}
      - {given: {passage_kind: main_corridor, dead_end_m: 7}, expect: {passage.dead_end: pass, passage.dead_end.required: 7}}
      - {given: {passage_kind: main_corridor, dead_end_m: 7.01}, expect: {passage.dead_end: fail}}
  - title: Boarding
    subject: boarding_gear
    given: {boarding_kind: gangway, boarding_height_m: 3}
    cases:
      - {given: {boarding_width_mm: 600}, expect: {boarding.width: pass, boarding.width.required: 600}}
      - {given: {boarding_width_mm: 599}, expect: {boarding.width: fail}}
      - {given: {boarding_kind: jacobs_ladder, boarding_width_mm: 480}, expect: {boarding.width: pass, boarding.width.required: 480}}
      - {given: {boarding_kind: jacobs_ladder, boarding_width_mm: 479}, expect: {boarding.width: fail}}
      - {given: {boarding_length_m: 3.92122}, expect: {boarding.gangway_reach: pass, boarding.gangway_reach.required: 3.91622}}
      - {given: {boarding_length_m: 3.91122}, expect: {boarding.gangway_reach: fail}}
      - {given: {boarding_kind: gang_board, boarding_length_m: 8.77641}, expect: {boarding.board_reach: pass,
        boarding.board_reach.required: 8.77141}}
      - {given: {boarding_kind: gang_board, boarding_length_m: 8.76641}, expect: {boarding.board_reach: fail}}
      - {given: {boarding_length_m: 10}, expect: {boarding.greatest_length: pass, boarding.greatest_length.required: 10}}
      - {given: {boarding_length_m: 10.01}, expect: {boarding.greatest_length: fail}}
      - {given: {boarding_kind: gang_board, boarding_length_m: 9}, expect: {boarding.greatest_length: pass,
        boarding.greatest_length.required: 9}}
      - {given: {boarding_kind: gang_board, boarding_length_m: 9.01}, expect: {boarding.greatest_length: fail}}
      - {rows: {checklist: [{item: boarding.outfit, answer: true}]}, expect: {boarding.outfit: pass}}
      - {rows: {checklist: [{item: boarding.outfit, answer: false}]}, expect: {boarding.outfit: fail}}
  - title: The ship as a whole
    subject: ships
    cases:
      - {rows: {passages: [{passage: p}], checklist: [{item: passage.escape, answer: true}]}, expect: {passage.escape: pass}}
      - {rows: {passages: [{passage: p}], checklist: [{item: passage.escape, answer: false}]}, expect: {passage.escape: fail}}
      - {rows: {boarding_gear: [{boarding_item: b, boarding_kind: jacobs_ladder, boarding_height_m: 2.1}]},
        expect: {boarding.jacobs_ladder: pass}}
      - {rows: {boarding_gear: [{boarding_item: b, boarding_kind: gangway, boarding_height_m: 2.1}]},
        expect: {boarding.jacobs_ladder: fail}}
      - {rows: {boarding_gear: [{boarding_item: b, boarding_kind: gangway, boarding_height_m: 2}]}, expect: {boarding.jacobs_ladder: none}}

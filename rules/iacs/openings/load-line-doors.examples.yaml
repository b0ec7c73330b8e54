examples:
  - title: Reduced freeboard
    subject: doorways
    given: {doorway_kind: machinery_casing, doorway_position: position_1, freeboard_type: B-60}
    cases:
      - {given: {doorway_kind: inner_casing_door, doorway_position: position_1, sill_height_mm: 230}, expect: {doorway.sill: pass,
        doorway.sill.required: 230}}
      - {given: {doorway_kind: inner_casing_door, doorway_position: position_1, sill_height_mm: 229}, expect: {doorway.sill: fail}}
      - {given: {double_door: true}, expect: {doorway.double_door: pass}}
      - {given: {double_door: false}, expect: {doorway.double_door: fail}}
      - {given: {freeboard_type: B}, expect: {doorway.double_door: none}}

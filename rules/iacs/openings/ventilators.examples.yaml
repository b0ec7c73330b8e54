examples:
  - title: Heights and covers
    subject: vent_pipes
    given: {vent_kind: ventilator, vent_position: position_1, rule_length_m: 120, freeboard_length_m: 121}
    cases:
      - {given: {vent_height_mm: 900}, expect: {ventilator.height: pass, ventilator.height.required: 900}}
      - {given: {vent_height_mm: 899}, expect: {ventilator.height: fail}}
      - {given: {vent_position: position_2, vent_height_mm: 760}, expect: {ventilator.height: pass, ventilator.height.required: 760}}
      - {given: {vent_position: position_2, vent_height_mm: 759}, expect: {ventilator.height: fail}}
      - {given: {vent_closure: none, vent_height_mm: 4501}, expect: {ventilator.closure: pass}}
      - {given: {vent_closure: none, vent_height_mm: 4500}, expect: {ventilator.closure: fail}}
      - {given: {vent_closure: none, vent_position: position_2, vent_height_mm: 2301}, expect: {ventilator.closure: pass}}
      - {given: {vent_closure: none, vent_position: position_2, vent_height_mm: 2300}, expect: {ventilator.closure: fail}}
      - {given: {vent_height_mm: 900, vent_closure: stowed}, expect: {ventilator.closure: pass}}
      - {given: {vent_height_mm: 900, vent_closure: stowed, freeboard_length_m: 99}, expect: {ventilator.closure: fail}}
      - {rows: {checklist: [{item: ventilator.construction, answer: true}]}, expect: {ventilator.construction: pass}}
      - {rows: {checklist: [{item: ventilator.construction, answer: false}]}, expect: {ventilator.construction: fail}}

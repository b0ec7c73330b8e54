examples:
  - title: Restricted service
    subject: vent_pipes
    given: {vent_kind: ventilator, vent_position: position_1, prs_service_mark: III}
    cases:
      - {given: {vent_height_mm: 760}, expect: {ventilator.height: pass, ventilator.height.required: 760}}
      - {given: {vent_height_mm: 759}, expect: {ventilator.height: fail}}
      - {given: {vent_position: position_2, vent_height_mm: 600}, expect: {ventilator.height: pass, ventilator.height.required: 600}}
      - {given: {vent_position: position_2, vent_height_mm: 599}, expect: {ventilator.height: fail}}
      - {given: {vent_height_mm: 900, vent_closure: stowed, freeboard_length_m: 100}, expect: {ventilator.closure: pass}}

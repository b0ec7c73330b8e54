examples:
  - title: Sills
    subject: doorways
    given: {on_sunken_deck: false}
    cases:
      - {given: {doorway_kind: machinery_casing, doorway_position: position_1, sill_height_mm: 600}, expect: {doorway.sill: pass,
        doorway.sill.required: 600}}
      - {given: {doorway_kind: machinery_casing, doorway_position: position_1, sill_height_mm: 599}, expect: {doorway.sill: fail}}
      - {given: {doorway_kind: machinery_casing, doorway_position: position_2, sill_height_mm: 380}, expect: {doorway.sill: pass,
        doorway.sill.required: 380}}
      - {given: {doorway_kind: machinery_casing, doorway_position: position_2, sill_height_mm: 379}, expect: {doorway.sill: fail}}
      - {given: {doorway_kind: companionway, doorway_position: position_1, sill_height_mm: 600}, expect: {doorway.sill: pass,
        doorway.sill.required: 600}}
      - {given: {doorway_kind: companionway, doorway_position: position_1, sill_height_mm: 599}, expect: {doorway.sill: fail}}
      - {given: {doorway_kind: companionway, doorway_position: position_2, sill_height_mm: 380}, expect: {doorway.sill: pass,
        doorway.sill.required: 380}}
      - {given: {doorway_kind: companionway, doorway_position: position_2, sill_height_mm: 379}, expect: {doorway.sill: fail}}
      - {given: {doorway_kind: house, doorway_position: position_1, access_from_above: true, sill_height_mm: 600},
        expect: {doorway.sill: pass, doorway.sill.required: 380}}
      - {given: {doorway_kind: house, doorway_position: position_1, access_from_above: true, sill_height_mm: 379},
        expect: {doorway.sill: fail}}
      - {given: {doorway_kind: house, doorway_position: position_1, access_from_above: false, sill_height_mm: 600},
        expect: {doorway.sill: pass, doorway.sill.required: 600}}
      - {given: {doorway_kind: house, doorway_position: position_1, access_from_above: false, sill_height_mm: 599},
        expect: {doorway.sill: fail}}
      - {given: {doorway_kind: machinery_casing}, rows: {checklist: [{item: doorway.construction, answer: true}, {item: doorway.casing,
        answer: true}]}, expect: {doorway.construction: pass, doorway.casing: pass}}
      - {given: {doorway_kind: machinery_casing}, rows: {checklist: [{item: doorway.construction, answer: false}, {item: doorway.casing,
        answer: false}]}, expect: {doorway.construction: fail, doorway.casing: fail}}
  - title: Deck openings
    subject: ships
    cases:
      - {rows: {doorways: [{doorway: d}], checklist: [{item: doorway.deck_openings, answer: true}]}, expect: {doorway.deck_openings: pass}}
      - {rows: {doorways: [{doorway: d}], checklist: [{item: doorway.deck_openings, answer: false}]}, expect: {doorway.deck_openings: fail}}
  - title: Manholes
    subject: manhole_covers
    cases:
      - {rows: {checklist: [{item: manhole.cover, answer: true}]}, expect: {manhole.cover: pass}}
      - {rows: {checklist: [{item: manhole.cover, answer: false}]}, expect: {manhole.cover: fail}}

examples:
  - title: A casing higher up
    subject: doorways
    cases:
      - {given: {doorway_kind: machinery_casing, doorway_position: higher, sill_height_mm: 230}, expect: {doorway.sill: pass,
        doorway.sill.required: 230}}
      - {given: {doorway_kind: machinery_casing, doorway_position: higher, sill_height_mm: 229}, expect: {doorway.sill: fail}}

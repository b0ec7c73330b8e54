examples:
  - title: Sunken decks and restricted service
    subject: doorways
    given: {on_sunken_deck: false}
    cases:
      - {given: {doorway_kind: house, doorway_position: position_1, access_from_above: true, on_sunken_deck: true, sill_height_mm: 450},
        expect: {doorway.sill: refer, doorway.sill.required: 450}}
      - {given: {doorway_kind: house, doorway_position: position_1, access_from_above: true, sill_height_mm: 600}, expect: {doorway.sill: pass}}
      - {given: {doorway_kind: house, doorway_position: position_1, access_from_above: true, on_sunken_deck: true, sill_height_mm: 449},
        expect: {doorway.sill: fail}}
      - {given: {doorway_kind: house, doorway_position: higher, sill_height_mm: 380}, expect: {doorway.sill: pass,
        doorway.sill.required: 380}}
      - {given: {doorway_kind: house, doorway_position: higher, sill_height_mm: 379}, expect: {doorway.sill: fail}}
      - {given: {doorway_kind: machinery_casing, doorway_position: position_1, prs_service_mark: III, sill_height_mm: 450},
        expect: {doorway.sill: pass, doorway.sill.required: 450}}
      - {given: {doorway_kind: machinery_casing, doorway_position: position_1, prs_service_mark: III, sill_height_mm: 449},
        expect: {doorway.sill: fail}}
      - {given: {doorway_kind: house, doorway_position: position_2, access_from_above: false, prs_service_mark: III, sill_height_mm: 230},
        expect: {doorway.sill: refer, doorway.sill.required: 230}}
      - {given: {doorway_kind: house, doorway_position: position_2, access_from_above: false, prs_service_mark: III, sill_height_mm: 229},
        expect: {doorway.sill: fail}}
      - {given: {doorway_kind: machinery_casing, doorway_position: position_1, prs_service_mark: II, sill_height_mm: 600},
        expect: {doorway.sill: pass, doorway.sill.required: 600}}
      - {given: {doorway_kind: machinery_casing, doorway_position: position_1, prs_service_mark: II, sill_height_mm: 599},
        expect: {doorway.sill: fail}}
  - title: Manhole
    subject: manhole_covers
    given: {manhole_plating_mm: 8}
    cases:
      - {given: {manhole_cover_mm: 8}, expect: {manhole.thickness: pass, manhole.thickness.required: 8}}
      - {given: {manhole_cover_mm: 7.99}, expect: {manhole.thickness: fail}}
  - title: Door leaf
    subject: tight_doors
    given: {tight_door_place: superstructure, leaf_yield_mpa: 235, leaf_tensile_mpa: 400, part_ii_thickness_mm: 5}
    cases:
      - {given: {leaf_stress_mpa: 188}, expect: {doorway.leaf_stress: pass, doorway.leaf_stress.required: 188}}
      - {given: {leaf_stress_mpa: 189}, expect: {doorway.leaf_stress: fail}}
      - {given: {leaf_yield_mpa: 355, leaf_tensile_mpa: 490, leaf_stress_mpa: 274.4}, expect: {doorway.leaf_stress: pass,
        doorway.leaf_stress.required: 274.4}}
      - {given: {leaf_yield_mpa: 355, leaf_tensile_mpa: 490, leaf_stress_mpa: 275.4}, expect: {doorway.leaf_stress: fail}}
      - {given: {leaf_thickness_mm: 5}, expect: {doorway.leaf_thickness: pass, doorway.leaf_thickness.required: 5}}
      - {given: {leaf_thickness_mm: 4.99}, expect: {doorway.leaf_thickness: fail}}
      - {given: {stamped_leaf: true, leaf_thickness_mm: 4}, expect: {doorway.leaf_thickness: pass, doorway.leaf_thickness.required: 4}}
      - {given: {stamped_leaf: true, leaf_thickness_mm: 3.99}, expect: {doorway.leaf_thickness: fail}}

examples:
  - title: A dry cargo ship with no hatch on record
    subject: ships
    cases:
      - {given: {ship_type: general_cargo}, expect: {hatch.recorded: not_assessed}}
      - {given: {ship_type: oil_tanker}, expect: {hatch.recorded: none}}
      - {given: {ship_type: general_cargo}, rows: {hatches: [{hatch: 1}]}, expect: {hatch.recorded: none}}
  - title: Coaming heights
    subject: hatches
    given: {ship_type: general_cargo, cover_type: pontoon}
    cases:
      - given: {hatch_position: position_1, coaming_height_mm: 600}
        expect: {hatch.coaming_height: pass, hatch.coaming_height.required: 600}
      - {given: {hatch_position: position_1, coaming_height_mm: 597.6}, expect: {hatch.coaming_height: fail}}
      - given: {hatch_position: position_2, cover_type: single_skin, coaming_height_mm: 450}
        expect: {hatch.coaming_height: pass, hatch.coaming_height.required: 450}
      - {given: {hatch_position: position_2, cover_type: single_skin, coaming_height_mm: 448.2}, expect: {hatch.coaming_height: refer}}
      - {given: {coaming_height_mm: 900}, expect: {hatch.coaming_height: not_assessed}}
  - title: Parts on record
    subject: hatches
    given: {ship_type: general_cargo, cover_type: single_skin, cargo_load_kpa: 0, lashed_cargo_t: 0}
    cases:
      - rows: {hatch_members: [{member_kind: top_plating}, {member_kind: girder}], hatch_stresses: [{stressed_part: cover, hatch_load_case: vertical_weather}], hatch_cleats: [{cleat_run: a}]}
        expect: {hatch.parts_recorded: pass}
      - rows: {hatch_members: [{member_kind: top_plating}, {member_kind: girder}], hatch_stresses: [{stressed_part: cover, hatch_load_case: vertical_weather}]}
        expect: {hatch.parts_recorded: not_assessed}
      - rows: {hatch_members: [{member_kind: girder}], hatch_stresses: [{stressed_part: cover, hatch_load_case: vertical_weather}], hatch_cleats: [{cleat_run: a}]}
        expect: {hatch.parts_recorded: not_assessed}
      - given: {cover_type: wooden}
        rows: {hatch_members: [{member_kind: girder}], hatch_stresses: [{stressed_part: cover, hatch_load_case: vertical_weather}], portable_covers: [{portable_cover: a}]}
        expect: {hatch.parts_recorded: pass}
      - {expect: {hatch.drainage: not_assessed}}
      - {given: {cover_type: wooden}, expect: {hatch.drainage: none}}
  - title: A second skin, a load case or the devices that hold cargo down are not on record
    subject: hatches
    editions: [kr-pt4-2024, bv-nr467b-2019]
    given: {ship_type: container_ship, cover_type: single_skin, gaskets_omitted: true, cargo_load_kpa: 0, lashed_cargo_t: 0}
    rows:
      hatch_members: [{member_kind: top_plating}, {member_kind: girder}]
      hatch_stresses: [{stressed_part: cover, hatch_load_case: vertical_weather}]
    cases:
      - {expect: {hatch.parts_recorded: pass}}
      - {given: {cover_type: double_skin}, expect: {hatch.parts_recorded: not_assessed}}
      - {given: {cargo_load_kpa: 20}, expect: {hatch.parts_recorded: not_assessed}}
      - {given: {lashed_cargo_t: 90, load_cases_on_record: true}, expect: {hatch.parts_recorded: not_assessed}}
  - title: Stresses under the deck say nothing of the cover
    subject: hatches
    editions: [kr-pt4-2024, bv-nr467b-2019]
    given: {ship_type: general_cargo, cover_type: single_skin, cargo_load_kpa: 0, lashed_cargo_t: 0}
    rows:
      hatch_members: [{member_kind: top_plating}, {member_kind: girder}]
      hatch_cleats: [{cleat_run: a}]
      hatch_stresses: [{stressed_part: under_deck, hatch_load_case: vertical_weather}]
    expect: {hatch.parts_recorded: not_assessed}

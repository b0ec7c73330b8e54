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
    given: {ship_type: general_cargo, cover_type: single_skin}
    cases:
      - rows: {hatch_members: [{member_kind: top_plating}, {member_kind: girder}], hatch_stresses: [{stress_point: a}], hatch_cleats: [{cleat_run: a}]}
        expect: {hatch.parts_recorded: pass}
      - rows: {hatch_members: [{member_kind: top_plating}, {member_kind: girder}], hatch_stresses: [{stress_point: a}]}
        expect: {hatch.parts_recorded: not_assessed}
      - rows: {hatch_members: [{member_kind: girder}], hatch_stresses: [{stress_point: a}], hatch_cleats: [{cleat_run: a}]}
        expect: {hatch.parts_recorded: not_assessed}
      - given: {cover_type: wooden}
        rows: {hatch_members: [{member_kind: girder}], hatch_stresses: [{stress_point: a}], portable_covers: [{portable_cover: a}]}
        expect: {hatch.parts_recorded: pass}
      - {expect: {hatch.drainage: not_assessed}}
      - {given: {cover_type: wooden}, expect: {hatch.drainage: none}}

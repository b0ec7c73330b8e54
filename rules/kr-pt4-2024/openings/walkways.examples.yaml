examples:
  - title: Arrangements in Table 4.4.3
    subject: crew_walkways
    given: {ship_type: bulk_carrier, contract_date: 2024-08-01}
    cases:
      - {given: {freeboard_type: A, walkway_route: midship, freeboard_m: 4, walkway_arrangement: b}, expect: {walkway.arrangement: pass}}
      - {given: {freeboard_type: A, walkway_route: midship, freeboard_m: 4, walkway_arrangement: c1}, expect: {walkway.arrangement: fail}}
      - {given: {freeboard_type: B-100, walkway_route: midship, freeboard_m: 4, walkway_arrangement: e},
        expect: {walkway.arrangement: pass}}
      - {given: {freeboard_type: B-100, walkway_route: midship, freeboard_m: 4, walkway_arrangement: f1},
        expect: {walkway.arrangement: fail}}
      - {given: {freeboard_type: B-60, walkway_route: midship, freeboard_m: 3, walkway_arrangement: f1},
        expect: {walkway.arrangement: pass}}
      - {given: {freeboard_type: B-60, walkway_route: midship, freeboard_m: 3, walkway_arrangement: c2},
        expect: {walkway.arrangement: fail}}
      - {given: {freeboard_type: B-60, walkway_route: midship, freeboard_m: 4, walkway_arrangement: c2},
        expect: {walkway.arrangement: pass}}
      - {given: {freeboard_type: B-60, walkway_route: midship, freeboard_m: 4, walkway_arrangement: d1},
        expect: {walkway.arrangement: fail}}
      - {given: {freeboard_type: A, walkway_route: bow, freeboard_m: 3, walkway_arrangement: c1}, expect: {walkway.arrangement: pass}}
      - {given: {freeboard_type: A, walkway_route: bow, freeboard_m: 3, walkway_arrangement: d1}, expect: {walkway.arrangement: fail}}
      - {given: {freeboard_type: B-100, walkway_route: bow, freeboard_m: 3, walkway_arrangement: f2}, expect: {walkway.arrangement: pass}}
      - {given: {freeboard_type: B-100, walkway_route: bow, freeboard_m: 3, walkway_arrangement: d1}, expect: {walkway.arrangement: fail}}
      - {given: {freeboard_type: A, walkway_route: stern, freeboard_m: 4, walkway_arrangement: d1}, expect: {walkway.arrangement: pass}}
      - {given: {freeboard_type: A, walkway_route: stern, freeboard_m: 4, walkway_arrangement: c2}, expect: {walkway.arrangement: fail}}
      - {given: {freeboard_type: B-100, walkway_route: bow, freeboard_m: 4, walkway_arrangement: d2}, expect: {walkway.arrangement: pass}}
      - {given: {freeboard_type: B-100, walkway_route: bow, freeboard_m: 4, walkway_arrangement: d3}, expect: {walkway.arrangement: fail}}
      - {given: {freeboard_type: B-60, walkway_route: bow, freeboard_m: 4, walkway_arrangement: c4}, expect: {walkway.arrangement: pass}}
      - {given: {freeboard_type: B-60, walkway_route: bow, freeboard_m: 4, walkway_arrangement: c3}, expect: {walkway.arrangement: fail}}
      - {given: {freeboard_type: B, walkway_route: midship, freeboard_m: 2, walkway_arrangement: f4}, expect: {walkway.arrangement: pass}}
      - {given: {freeboard_type: B, walkway_route: midship, freeboard_m: 2, walkway_arrangement: f5}, expect: {walkway.arrangement: fail}}
      - {given: {freeboard_type: B, walkway_route: bow, walkway_arrangement: c4}, expect: {walkway.arrangement: refer}}
      - {given: {ship_type: oil_tanker, freeboard_type: A, walkway_route: bow, low_tanker_freeboard: true, walkway_arrangement: f5},
        expect: {walkway.arrangement: pass}}
      - {given: {ship_type: oil_tanker, freeboard_type: A, walkway_route: bow, low_tanker_freeboard: true, walkway_arrangement: f2},
        expect: {walkway.arrangement: fail}}
      - {given: {ship_type: oil_tanker, freeboard_type: A, walkway_route: bow, low_tanker_freeboard: false, walkway_arrangement: f2},
        expect: {walkway.arrangement: pass}}
      - {given: {ship_type: oil_tanker, freeboard_type: A, walkway_route: bow, low_tanker_freeboard: false, walkway_arrangement: b},
        expect: {walkway.arrangement: fail}}
  - title: Sizes
    subject: crew_walkways
    given: {ship_type: oil_tanker, freeboard_length_m: 100, walkway_arrangement: e, walkway_exposed_length_m: 71}
    cases:
      - {given: {walkway_width_m: 1.0}, expect: {walkway.width: pass, walkway.width.required: 1.0}}
      - {given: {walkway_width_m: 0.99}, expect: {walkway.width: fail}}
      - {given: {freeboard_length_m: 99, walkway_width_m: 0.6}, expect: {walkway.width: pass, walkway.width.required: 0.6}}
      - {given: {freeboard_length_m: 99, walkway_width_m: 0.599}, expect: {walkway.width: fail}}
      - {given: {walkway_arrangement: a, walkway_width_m: 0.8}, expect: {walkway.width: pass, walkway.width.required: 0.8}}
      - {given: {walkway_arrangement: a, walkway_width_m: 0.799}, expect: {walkway.width: fail}}
      - {given: {walkway_width_m: 1.5}, expect: {walkway.greatest_width: pass, walkway.greatest_width.required: 1.5}}
      - {given: {walkway_width_m: 1.51}, expect: {walkway.greatest_width: fail}}
      - {given: {walkway_arrangement: a, walkway_headroom_m: 2.0}, expect: {walkway.headroom: pass, walkway.headroom.required: 2.0}}
      - {given: {walkway_arrangement: a, walkway_headroom_m: 1.99}, expect: {walkway.headroom: fail}}
      - {given: {walkway_rail_height_mm: 1000}, expect: {walkway.rail_height: pass, walkway.rail_height.required: 1000}}
      - {given: {walkway_rail_height_mm: 999}, expect: {walkway.rail_height: fail}}
      - {given: {walkway_arrangement: e, walkway_stanchion_spacing_m: 1.5}, expect: {walkway.stanchion_spacing: pass,
        walkway.stanchion_spacing.required: 1.5}}
      - {given: {walkway_arrangement: e, walkway_stanchion_spacing_m: 1.51}, expect: {walkway.stanchion_spacing: fail}}
      - {given: {walkway_arrangement: c1, walkway_stanchion_spacing_m: 3}, expect: {walkway.stanchion_spacing: pass,
        walkway.stanchion_spacing.required: 3}}
      - {given: {walkway_arrangement: c1, walkway_stanchion_spacing_m: 3.01}, expect: {walkway.stanchion_spacing: fail}}
      - {given: {walkway_arrangement: d1, walkway_stanchion_spacing_m: 10}, expect: {walkway.stanchion_spacing: pass,
        walkway.stanchion_spacing.required: 10}}
      - {given: {walkway_arrangement: d1, walkway_stanchion_spacing_m: 10.01}, expect: {walkway.stanchion_spacing: fail}}
      - {given: {walkway_arrangement: d2, lifeline_diameter_mm: 10}, expect: {walkway.lifeline: pass, walkway.lifeline.required: 10}}
      - {given: {walkway_arrangement: d2, lifeline_diameter_mm: 9.99}, expect: {walkway.lifeline: fail}}
      - {given: {walkway_exit_spacing_m: 40}, expect: {walkway.exit_spacing: pass, walkway.exit_spacing.required: 40}}
      - {given: {walkway_exit_spacing_m: 41}, expect: {walkway.exit_spacing: fail}}
      - {given: {walkway_shelter_spacing_m: 45}, expect: {walkway.shelter_spacing: pass, walkway.shelter_spacing.required: 45}}
      - {given: {walkway_shelter_spacing_m: 46}, expect: {walkway.shelter_spacing: fail}}
      - {given: {walkway_exposed_length_m: 70}, expect: {walkway.shelter_spacing: none}}
      - {rows: {checklist: [{item: walkway.construction, answer: true}]}, expect: {walkway.construction: pass}}
      - {rows: {checklist: [{item: walkway.construction, answer: false}]}, expect: {walkway.construction: fail}}

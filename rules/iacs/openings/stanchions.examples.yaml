examples:
  - title: Courses and broad stanchions
    subject: guard_rails
    given: {stanchion_support: broad}
    cases:
      - {given: {barrier_deck: superstructure, rail_courses: 3}, expect: {guard_rail.courses: pass, guard_rail.courses.required: 3}}
      - {given: {barrier_deck: superstructure, rail_courses: 2}, expect: {guard_rail.courses: fail}}
      - {given: {barrier_deck: other, rail_courses: 2}, expect: {guard_rail.courses: pass, guard_rail.courses.required: 2}}
      - {given: {barrier_deck: other, rail_courses: 1}, expect: {guard_rail.courses: fail}}
      - {given: {supported_every: 1, stanchion_breadth_ratio: 1.9}, expect: {guard_rail.stanchion_breadth: pass,
        guard_rail.stanchion_breadth.required: 1.9}}
      - {given: {supported_every: 1, stanchion_breadth_ratio: 1.89}, expect: {guard_rail.stanchion_breadth: fail}}
      - {given: {supported_every: 2, stanchion_breadth_ratio: 2.4}, expect: {guard_rail.stanchion_breadth: pass,
        guard_rail.stanchion_breadth.required: 2.4}}
      - {given: {supported_every: 2, stanchion_breadth_ratio: 2.39}, expect: {guard_rail.stanchion_breadth: fail}}
      - {given: {supported_every: 3, stanchion_breadth_ratio: 2.9}, expect: {guard_rail.stanchion_breadth: pass,
        guard_rail.stanchion_breadth.required: 2.9}}
      - {given: {supported_every: 3, stanchion_breadth_ratio: 2.89}, expect: {guard_rail.stanchion_breadth: fail}}
      - {rows: {checklist: [{item: guard_rail.stanchion_backing, answer: true}]}, expect: {guard_rail.stanchion_backing: pass}}
      - {rows: {checklist: [{item: guard_rail.stanchion_backing, answer: false}]}, expect: {guard_rail.stanchion_backing: fail}}
      - {given: {stanchion_spacing_m: 1.6}, expect: {guard_rail.stanchion_spacing: refer}}
      - {given: {supported_every: 3}, expect: {guard_rail.stanchion_support: pass}}

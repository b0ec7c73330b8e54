examples:
  - title: What is on record
    subject: ships
    cases:
      - {expect: {openings.recorded: not_assessed}}
      - {rows: {guard_rails: [{guard_rail: r}]}, expect: {openings.recorded: not_assessed}}
      - {rows: {guard_rails: [{guard_rail: r}], vent_pipes: [{vent_pipe: v}]}, expect: {openings.recorded: not_assessed}}
      - {rows: {guard_rails: [{guard_rail: r}], vent_pipes: [{vent_pipe: v}], doorways: [{doorway: d}]}, expect: {openings.recorded: none}}
      - {rows: {guard_rails: [{guard_rail: r}], checklist: [{item: guard_rail.extent, answer: true}]}, expect: {guard_rail.extent: pass}}
      - {rows: {guard_rails: [{guard_rail: r}], checklist: [{item: guard_rail.extent, answer: false}]}, expect: {guard_rail.extent: fail}}
  - title: Height
    subject: bulwarks
    cases:
      - {given: {barrier_height_mm: 1000}, expect: {bulwark.height: pass, bulwark.height.required: 1000}}
      - {given: {barrier_height_mm: 999}, expect: {bulwark.height: fail}}
      - {given: {barrier_height_mm: 800, lower_height_claimed: true}, expect: {bulwark.height: refer}}
      - {rows: {checklist: [{item: bulwark.construction, answer: true}]}, expect: {bulwark.construction: pass}}
      - {rows: {checklist: [{item: bulwark.construction, answer: false}]}, expect: {bulwark.construction: fail}}
  - title: Height
    subject: guard_rails
    cases:
      - {given: {barrier_height_mm: 1000}, expect: {guard_rail.height: pass, guard_rail.height.required: 1000}}
      - {given: {barrier_height_mm: 999}, expect: {guard_rail.height: fail}}
      - {given: {barrier_height_mm: 800, lower_height_claimed: true}, expect: {guard_rail.height: refer}}
      - {given: {lowest_gap_mm: 230}, expect: {guard_rail.lowest_gap: pass, guard_rail.lowest_gap.required: 230}}
      - {given: {lowest_gap_mm: 231}, expect: {guard_rail.lowest_gap: fail}}
      - {given: {course_gap_mm: 380}, expect: {guard_rail.course_gap: pass, guard_rail.course_gap.required: 380}}
      - {given: {course_gap_mm: 381}, expect: {guard_rail.course_gap: fail}}
      - {rows: {checklist: [{item: guard_rail.construction, answer: true}]}, expect: {guard_rail.construction: pass}}
      - {rows: {checklist: [{item: guard_rail.construction, answer: false}]}, expect: {guard_rail.construction: fail}}
      - {given: {stanchion_spacing_m: 1.5}, expect: {guard_rail.stanchion_spacing: pass}}
      - {given: {stanchion_spacing_m: 1.66}, expect: {guard_rail.stanchion_spacing: fail}}
      - {given: {stanchion_support: stay, supported_every: 3}, expect: {guard_rail.stanchion_support: pass}}
      - {given: {stanchion_support: stay, supported_every: 4}, expect: {guard_rail.stanchion_support: fail}}
      - {given: {stanchion_support: none}, expect: {guard_rail.stanchion_support: fail}}

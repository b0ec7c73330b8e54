examples:
  - title: General
    subject: ships
    cases:
      - {rows: {doorways: [{doorway: d}], checklist: [{item: openings.external, answer: true}, {item: openings.discharges, answer: true},
        {item: openings.tank_cleaning, answer: true}]}, expect: {openings.external: pass, openings.discharges: pass,
        openings.tank_cleaning: pass}}
      - {rows: {doorways: [{doorway: d}], checklist: [{item: openings.external, answer: false}, {item: openings.discharges, answer: false},
        {item: openings.tank_cleaning, answer: false}]}, expect: {openings.external: fail, openings.discharges: fail,
        openings.tank_cleaning: fail}}
  - title: Chutes
    subject: garbage_chutes
    cases:
      - {given: {chute_diameter_mm: 60, chute_wall_mm: 7.0}, expect: {garbage_chute.wall: pass, garbage_chute.wall.required: 7.0}}
      - {given: {chute_diameter_mm: 60, chute_wall_mm: 6.99}, expect: {garbage_chute.wall: fail}}
      - {given: {chute_diameter_mm: 130, chute_wall_mm: 8.5}, expect: {garbage_chute.wall: pass, garbage_chute.wall.required: 8.5}}
      - {given: {chute_diameter_mm: 130, chute_wall_mm: 8.49}, expect: {garbage_chute.wall: fail}}
      - {given: {chute_diameter_mm: 200, chute_wall_mm: 11.26}, expect: {garbage_chute.wall: pass, garbage_chute.wall.required: 11.26}}
      - {given: {chute_diameter_mm: 200, chute_wall_mm: 11.16}, expect: {garbage_chute.wall: fail}}
      - {given: {chute_diameter_mm: 221, chute_wall_mm: 12.5}, expect: {garbage_chute.wall: pass, garbage_chute.wall.required: 12.5}}
      - {given: {chute_diameter_mm: 221, chute_wall_mm: 12.4}, expect: {garbage_chute.wall: fail}}
      - {given: {chute_end_offset_m: 4, chute_end_height_m: 1.0}, expect: {garbage_chute.height: pass, garbage_chute.height.required: 1.0}}
      - {given: {chute_end_offset_m: 4, chute_end_height_m: 0.99}, expect: {garbage_chute.height: fail}}
      - {given: {chute_end_offset_m: 10, chute_end_height_m: 1.49951}, expect: {garbage_chute.height: pass,
        garbage_chute.height.required: 1.49451}}
      - {given: {chute_end_offset_m: 10, chute_end_height_m: 1.48951}, expect: {garbage_chute.height: fail}}
      - {rows: {checklist: [{item: garbage_chute.valves, answer: true}]}, expect: {garbage_chute.valves: pass}}
      - {rows: {checklist: [{item: garbage_chute.valves, answer: false}]}, expect: {garbage_chute.valves: fail}}
  - title: Transducers
    subject: hull_transducers
    given: {depth_m: 12, transducer_space: main_compartment}
    cases:
      - {expect: {transducer.space: pass}}
      - {given: {transducer_space: fuel_tank}, expect: {transducer.space: fail}}
      - {given: {transducer_test_head_m: 18}, expect: {transducer.test_head: pass, transducer.test_head.required: 18}}
      - {given: {transducer_test_head_m: 17.99}, expect: {transducer.test_head: fail}}
      - {rows: {checklist: [{item: transducer.fitting, answer: true}]}, expect: {transducer.fitting: pass}}
      - {rows: {checklist: [{item: transducer.fitting, answer: false}]}, expect: {transducer.fitting: fail}}

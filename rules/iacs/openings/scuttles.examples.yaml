examples:
  - title: Sills
    subject: ship_windows
    given: {pane_shape: round, pane_width_mm: 300, window_tier: 0}
    cases:
      - {given: {breadth_m: 12, window_sill_m: 0.5}, expect: {window.sill: pass, window.sill.required: 0.5}}
      - {given: {breadth_m: 12, window_sill_m: 0.499}, expect: {window.sill: fail}}
      - {given: {breadth_m: 32, window_sill_m: 0.8}, expect: {window.sill: pass, window.sill.required: 0.8}}
      - {given: {breadth_m: 32, window_sill_m: 0.799}, expect: {window.sill: fail}}
      - {given: {pane_width_mm: 452}, expect: {window.sill: none}}
      - {rows: {checklist: [{item: window.construction, answer: true}]}, expect: {window.construction: pass}}
      - {rows: {checklist: [{item: window.construction, answer: false}]}, expect: {window.construction: fail}}

examples:
  - title: Low scuttles and covers
    subject: ship_windows
    given: {pane_shape: round, pane_width_mm: 300, window_tier: 0, window_opens: true, breadth_m: 20, window_sill_m: 1.89,
      ship_type: passenger_ship}
    cases:
      - {rows: {checklist: [{item: window.locked_at_sea, answer: true}]}, expect: {window.locked_at_sea: pass}}
      - {rows: {checklist: [{item: window.locked_at_sea, answer: false}]}, expect: {window.locked_at_sea: fail}}
      - {given: {window_sill_m: 1.9}, expect: {window.locked_at_sea: none}}
      - {given: {window_cover: portable, window_sill_m: 4.3}, expect: {window.cover: refer}}
      - {given: {window_cover: portable, window_sill_m: 4.2}, expect: {window.cover: fail}}
      - {given: {window_tier: 2, window_wall: shell, counted_buoyant: true, window_cover: storm_cover}, expect: {window.cover: fail}}

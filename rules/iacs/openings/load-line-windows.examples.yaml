examples:
  - title: Scuttles
    subject: ship_windows
    given: {pane_shape: round, pane_width_mm: 300, window_tier: 0, window_opens: true}
    cases:
      - {given: {in_cargo_space: false}, expect: {window.cargo_space: pass}}
      - {given: {in_cargo_space: true}, expect: {window.cargo_space: fail}}
      - {given: {immersed_when_damaged: false}, expect: {window.non_opening: pass}}
      - {given: {immersed_when_damaged: true}, expect: {window.non_opening: fail}}
      - {rows: {checklist: [{item: window.locking, answer: true}]}, expect: {window.locking: pass}}
      - {rows: {checklist: [{item: window.locking, answer: false}]}, expect: {window.locking: fail}}
      - {given: {window_cover: deadlight}, expect: {window.cover: pass}}
      - {given: {window_cover: storm_cover}, expect: {window.cover: fail}}
  - title: Windows
    subject: ship_windows
    given: {pane_shape: rectangular, pane_width_mm: 500, pane_height_mm: 710, in_superstructure: false, counted_buoyant: false,
      leads_below: false, window_tier: 1, window_wall: house_side}
    cases:
      - {expect: {window.position: pass}}
      - {given: {window_tier: 0}, expect: {window.position: fail}}
      - {given: {in_superstructure: true}, expect: {window.position: fail}}
      - {given: {counted_buoyant: true}, expect: {window.position: fail}}
      - {given: {leads_below: true}, expect: {window.position: fail}}
      - {given: {window_tier: 2, leads_below: true, window_cover: storm_cover}, expect: {window.cover: pass}}
      - {given: {window_tier: 2, leads_below: true, window_cover: none}, expect: {window.cover: fail}}
      - {given: {window_tier: 2, leads_below: true, screened_from_stairs: true}, expect: {window.cover: none}}
  - title: Skylights
    subject: ships
    cases:
      - {rows: {ship_windows: [{ship_window: w}], checklist: [{item: window.skylights, answer: true}]}, expect: {window.skylights: pass}}
      - {rows: {ship_windows: [{ship_window: w}], checklist: [{item: window.skylights, answer: false}]}, expect: {window.skylights: fail}}

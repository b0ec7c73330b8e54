include: [iacs/openings/doorways, iacs/openings/load-line-doors]
subject: doorways
quantities:
  sill_is_ruled: doorway_position != "higher" or doorway_kind in ("machinery_casing", "inner_casing_door")
checks:
  doorway.sill: {clause: 'Ch 8 Sec 10 [7.2.3], [7.2.4], [8.3.2]'}
  doorway.double_door: {clause: 'Ch 8 Sec 10 [7.2.2], [7.2.4]'}
  doorway.construction: {clause: 'Ch 8 Sec 10 [7.2.1], [8.2.1], [8.3.1]'}
  doorway.casing: {clause: 'Ch 8 Sec 10 [7.1.1], [7.2.1], [7.2.5], [7.3.1]'}
  doorway.deck_openings: {clause: 'Ch 8 Sec 10 [8.1]'}
  manhole.cover: {clause: 'Ch 8 Sec 10 [3.2.5]'}

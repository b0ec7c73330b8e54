include: [iacs/openings/doorways, iacs/openings/load-line-doors]
subject: doorways
quantities:
  sill_is_ruled: doorway_position != "higher" or doorway_kind == "inner_casing_door"
checks:
  doorway.sill:
    clause: Pt 4 Ch 2 701.3, 701.4 and 702.2
    notes: [{when: doorway_kind == "house", text: A bridge or poop with no way in from above is held to the sill of such a deckhouse.}]
  doorway.double_door: {clause: Pt 4 Ch 2 701.4}
  doorway.construction: {clause: Pt 4 Ch 2 701.2 and 702.2(3)}
  doorway.casing: {clause: Pt 4 Ch 2 701.1}
  doorway.deck_openings: {clause: Pt 4 Ch 2 702.2}
  manhole.cover: {clause: Pt 4 Ch 2 702.1}

include: [iacs/openings/scuttles, iacs/openings/load-line-windows]
subject: ship_windows
checks:
  window.sill: {clause: 'Ch 8 Sec 10 [3.2.1]'}
  window.locking: {clause: 'Ch 8 Sec 10 [3.1.7], [3.2.7]'}
  window.cargo_space: {clause: 'Ch 8 Sec 10 [3.2.3]', applies: is_scuttle}
  window.non_opening: {clause: 'Ch 8 Sec 10 [3.2.4]'}
  window.position: {clause: 'Ch 8 Sec 10 [3.2.8]'}
  window.skylights: {clause: 'Ch 8 Sec 10 [3.2.9]'}
  window.construction: {clause: 'Ch 8 Sec 10 [3.1.5], [3.1.6], [3.3.1]'}
  window.locked_at_sea:
    title: The low side scuttles of this deck are locked before the ship sails
    clause: Ch 8 Sec 10 [3.2.2]
    applies: is_scuttle and window_tier == 0 and window_opens and window_sill_m < 1.4 + 0.025 * breadth_m
    checklist: true
  window.cover:
    title: The deadlight or storm cover that the place calls for is fitted
    clause: Ch 8 Sec 10 [3.4]
    applies: >-
      is_scuttle and in_watertight_envelope or window_tier == 2
      and (counted_buoyant or leads_below if window_wall == "shell" else leads_below and not screened_from_stairs)
    holds: window_cover == "deadlight" or window_cover == "storm_cover" and window_tier == 2 and window_wall != "shell"
    refer_if: window_cover == "portable" and ship_type in ("passenger_ship", "ro_ro_passenger") and window_sill_m > 3.7 + 0.025 * breadth_m
    refer_because: Portable deadlights may be allowed this high in passenger spaces abaft the forward eighth

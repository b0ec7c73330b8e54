subject: ship_windows
quantities:
  in_watertight_envelope:
    title: Below the freeboard deck, or in a first tier that keeps the sea out of the hull
    formula: window_tier == 0 or window_tier == 1 and (in_superstructure or counted_buoyant or leads_below)
  second_tier_needs_cover: window_tier == 2 and (counted_buoyant or leads_below and not screened_from_stairs)
  pane_short_side_mm: min(pane_width_mm, pane_height_mm)
  is_laminated: count(window_plies) > 0
  loose_plies_mm:
    title: Solid thickness equal to plies that act apart
    formula: sqrt(sum(window_plies, ply_thickness_mm ** 3) / greatest(window_plies, ply_thickness_mm))
checks:
  window.position:
    title: No window is fitted where only side scuttles may be
    applies: not is_scuttle
    holds: not in_watertight_envelope
  window.cargo_space:
    title: No side scuttle opens into a space for cargo alone
    applies: is_scuttle and window_tier == 0
    holds: not in_cargo_space
  window.non_opening:
    title: A side scuttle that flooding would immerse cannot be opened
    applies: is_scuttle
    holds: not window_opens or not immersed_when_damaged
  window.locking:
    title: An opening side scuttle below the freeboard deck can be locked
    applies: is_scuttle and window_tier == 0 and window_opens
    checklist: true
---
checks:
  window.skylights:
    title: Skylight glass is guarded, with attached deadlights or storm covers in positions 1 and 2
    applies: count(ship_windows) > 0
    checklist: true

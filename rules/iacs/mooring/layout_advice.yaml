# IACS Rec. 10 on the layout of the deck.
force: guidance
checks:
  mooring_fitting.layout:
    title: >-
      Lines lead straight, over large radii and clear of one another, mooring lines to winches where possible
      and tow lines through closed chocks near the centreline at each end
    applies: count(mooring_fittings) > 0
    checklist: true
---
subject: mooring_fittings
force: guidance
checks:
  mooring_fitting.bitt_distance:
    title: Distance from a towing bollard to its chock
    applies: fitting_kind == "bollard" and serves_towing
    actual: distance_to_chock_m
    at_least: 2
    unit: m
  mooring_fitting.drum_distance:
    title: Distance from a warping drum used in towing to the chock
    applies: fitting_kind in ("winch", "capstan") and serves_towing
    actual: distance_to_chock_m
    at_most: 20
    unit: m

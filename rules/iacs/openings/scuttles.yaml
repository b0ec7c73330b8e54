subject: ship_windows
quantities:
  is_scuttle:
    title: A side scuttle rather than a window
    formula: pane_shape == "round" and pi / 4 * (pane_width_mm / 1000) ** 2 <= 0.16
checks:
  window.sill:
    title: Height of a side scuttle's sill above the waterline
    applies: is_scuttle and window_tier <= 1
    actual: window_sill_m
    at_least: max(0.025 * breadth_m, 0.5)
    unit: m
  window.construction:
    title: Frame, glazing, gaskets and fastenings are of an approved make and material
    checklist: true

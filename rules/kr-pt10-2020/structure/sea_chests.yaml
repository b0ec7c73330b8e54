# No thinner than the shell around it.
subject: sea_chests
quantities:
  required_chest_thickness_mm: max(chest_formula_mm, adjacent_shell_mm)

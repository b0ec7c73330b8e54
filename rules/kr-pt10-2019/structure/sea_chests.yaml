subject: sea_chests
clause: Pt 10 Ch 4 602
quantities:
  chest_formula_mm: 0.07 * rule_length_m + 4.0
  required_chest_thickness_mm: chest_formula_mm
checks:
  sea_chest.thickness:
    title: Thickness of a sea chest
    actual: chest_thickness_mm
    at_least: required_chest_thickness_mm
    unit: mm
  sea_chest.stiffening:
    title: The sea chest is stiffened enough to be rigid
    checklist: true

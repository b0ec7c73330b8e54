# The margin as a factor by material. A book supplies the table synthetic_margin.
subject: mooring_lines
quantities:
  synthetic_breaking_load_kn: synthetic_margin.factor(rope_material) * design_breaking_load_kn
---
subject: tow_lines
quantities:
  synthetic_breaking_load_kn: synthetic_margin.factor(rope_material) * tow_breaking_load_kn

# A book supplies synthetic_breaking_load_kn for each kind of line.
constants:
  least_fibre_rope_mm: {value: 20, title: Least diameter of a fibre rope}
---
subject: mooring_lines
force: guidance
applies: known(mooring_line)
checks:
  mooring_line.synthetic_strength:
    title: Breaking load of a synthetic mooring line, with its margin
    applies: rope_material in ("polyamide", "polypropylene", "other_synthetic")
    actual: breaking_load_kn
    at_least: synthetic_breaking_load_kn
    unit: kN
  mooring_line.fibre_diameter:
    title: Diameter of a fibre mooring line
    applies: rope_material != "steel_wire"
    actual: rope_diameter_mm
    at_least: least_fibre_rope_mm
    unit: mm
---
subject: tow_lines
force: guidance
applies: known(tow_line)
checks:
  tow_line.synthetic_strength:
    title: Breaking load of a synthetic tow line, with its margin
    applies: rope_material in ("polyamide", "polypropylene", "other_synthetic")
    actual: breaking_load_kn
    at_least: synthetic_breaking_load_kn
    unit: kN
  tow_line.fibre_diameter:
    title: Diameter of a fibre tow line
    applies: rope_material != "steel_wire"
    actual: rope_diameter_mm
    at_least: least_fibre_rope_mm
    unit: mm

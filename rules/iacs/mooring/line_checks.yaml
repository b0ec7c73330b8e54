# The comparisons that every book makes. Each book supplies the three required figures.
force: guidance
quantities:
  credible_equipment_number:
    title: Equipment number, unless a declared one is less than the particulars allow
    formula: >-
      refer("The declared equipment number is lower than the particulars on record allow")
      if known(recorded(equipment_number)) and recorded(equipment_number) == equipment_number
      and equipment_number_floor > equipment_number else equipment_number
checks:
  mooring_line.number:
    title: Number of mooring lines
    actual: sum(mooring_lines, line_count)
    at_least: required_mooring_line_count
    show: [line_equipment_number]
---
subject: mooring_lines
force: guidance
checks:
  mooring_line.length:
    title: Length of a mooring line
    actual: line_length_m
    at_least: shortest_mooring_line_m
    unit: m
    show: [required_mooring_line_length_m]
  mooring_line.strength:
    title: Breaking load of a mooring line
    actual: breaking_load_kn
    at_least: design_breaking_load_kn
    unit: kN
    show: [line_equipment_number]

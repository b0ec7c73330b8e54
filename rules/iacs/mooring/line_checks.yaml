# The comparisons that every book makes. Each book supplies the three required figures.
force: guidance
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

# Single lines may be short, if others make up for it.
force: guidance
constants:
  mooring_length_allowance: {value: 0.07, title: Fraction by which a single mooring line may be short}
quantities:
  shortest_mooring_line_m: (1 - mooring_length_allowance) * required_mooring_line_length_m
  counted_mooring_length_m:
    title: Total length of the longest lines, up to the required number
    formula: >-
      total_of_longest(series(mooring_lines, line_length_m), series(mooring_lines, line_count),
      required_mooring_line_count)
checks:
  mooring_line.total_length:
    title: Total length of the required number of mooring lines
    applies: count(mooring_lines) > 0
    actual: counted_mooring_length_m
    at_least: required_mooring_line_count * required_mooring_line_length_m
    unit: m

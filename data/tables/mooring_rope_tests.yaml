table: rope_tests
title: Works tests of ropes
about: One row for each tested length of wire or fibre rope.
key: [rope_certificate]
columns:
  rope_certificate: {type: text, about: Number of the test certificate}
  rope_construction:
    choices: [6x7, 6x12, 6x19, 6x24, 6x30, 6x37, 6xws36, fibre_3_strand, fibre_8_strand]
    about: 'Composition of a fibre-cored wire rope of 1470 N/mm2 wire, or the strands of a fibre rope'
  nominal_rope_mm: {above: 0, max: 250, about: Nominal diameter}
  measured_rope_mm: {above: 0, max: 300, about: Mean measured diameter}
  test_breaking_load_kn: {above: 0, max: 15000, about: Load at which the test piece broke}
  test_length_mm: {above: 0, max: 20000, about: Length of the test piece between the grips}
  standard_breaking_load_kn: {above: 0, max: 15000, about: Breaking load that the industry standard gives a fibre rope}
  strand_lead_mm: {above: 0, max: 2000, about: Lead of the strands of a fibre rope}
  single_wire_mm: {above: 0, max: 10, about: Nominal diameter of the single wires}
  single_wire_spread_mm: {min: 0, max: 2, about: Largest less smallest measured diameter of the single wires}
  wires_tested: {type: integer, min: 0, max: 300, about: Number of single wires tested}
  wires_failed: {type: integer, min: 0, max: 300, about: 'Most wires that failed any one test: breaking (within 8 % of the mean) or wrapping'}
  deciding_twists: {min: 0, max: 200, about: 'Fewest twists to break over 100 diameters, after leaving out the failures that the rule allows'}

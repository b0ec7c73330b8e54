# Test loads of stud link chain: the listed figure for a listed size, otherwise the formula.
subject: chains
tables:
  chain_test_loads:
    file: chain_test_loads.csv
    by: [{key: diameter_mm}]
  chain_load_factors:
    csv: |
      grade,breaking,proof
      1,0.00981,0.00686
      2,0.01373,0.00981
      3,0.01961,0.01373
    by: [{key: grade}]
quantities:
  chain_size_term: diameter_mm ** 2 * (44 - 0.08 * diameter_mm)
  chain_breaking_load_kn:
    title: Breaking test load of the chain fitted
    formula: >-
      refer("The test loads are for stud link chain") if cable_kind != "stud_link"
      else first(
      chain_test_loads.breaking_1_kn(diameter_mm) if grade == 1
      else chain_test_loads.breaking_2_kn(diameter_mm) if grade == 2
      else chain_test_loads.breaking_3_kn(diameter_mm),
      chain_load_factors.breaking(grade) * chain_size_term)
  chain_proof_load_kn:
    title: Proof load of the chain fitted
    formula: >-
      refer("The test loads are for stud link chain") if cable_kind != "stud_link"
      else first(
      chain_test_loads.proof_1_kn(diameter_mm) if grade == 1
      else chain_test_loads.proof_2_kn(diameter_mm) if grade == 2
      else chain_test_loads.proof_3_kn(diameter_mm),
      chain_load_factors.proof(grade) * chain_size_term)
  chain_metre_mass_kg:
    title: Standard mass of a metre of the chain fitted
    formula: first(chain_test_loads.mass_kg_per_m(diameter_mm), 0.0219 * diameter_mm ** 2)
  cable_breaking_load_kn:
    title: Breaking load of the cable fitted
    formula: wire_breaking_load_kn if cable_kind == "wire" else chain_breaking_load_kn
  table_grade_1_breaking_kn:
    title: Breaking load of the Grade 1 chain in the anchor table
    formula: chain_test_loads.breaking_1_kn(grade_1_diameter_mm)
  table_chain_breaking_kn:
    title: Breaking load of the chain of this grade in the anchor table
    formula: >-
      table_grade_1_breaking_kn if grade == 1
      else chain_test_loads.breaking_2_kn(grade_2_diameter_mm) if grade == 2
      else chain_test_loads.breaking_3_kn(grade_3_diameter_mm)

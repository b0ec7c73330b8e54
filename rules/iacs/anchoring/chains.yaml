constants:
  anchor_wire_length_factor: {value: 1.5, title: Length of wire rope over that of the chain it replaces}
quantities:
  bower_cables_fitted: count(chains, where=chain_use == "bower")
  all_cables_m: sum(chains, length_m, where=chain_use == "bower")
  shortest_cable_m: least(chains, length_m, where=chain_use == "bower")
  longest_cable_m: greatest(chains, length_m, where=chain_use == "bower")
  required_chain_length_m: >-
    table_chain_length_m * required_anchor_count / bower_anchor_count
    * (anchor_wire_length_factor if anchors_on_wire else 1)
  total_chain_length_m:
    title: Length of the bower cables, counting no more of them than anchors are required
    formula: >-
      all_cables_m if bower_cables_fitted <= required_anchor_count
      else all_cables_m - longest_cable_m if bower_cables_fitted == required_anchor_count + 1
      else required_anchor_count * shortest_cable_m
    notes:
      - when: bower_cables_fitted > required_anchor_count
        text: More bower cables are on record than are required, so the shortest are counted. Mark a spare in chain_use.
  floor_length_share: first(anchor_table.chain_length_m(equipment_number_floor), 0) / table_chain_length_m
  cable_choice_decides: >-
    bower_cables_fitted > required_anchor_count and total_chain_length_m < required_chain_length_m
    and min(all_cables_m - shortest_cable_m, required_anchor_count * longest_cable_m) >= required_chain_length_m
checks:
  chain.length:
    title: Total length of the bower cables
    applies: >-
      sized_by_anchor_table and settled_for_tug(not floor_length_share <= total_chain_length_m / required_chain_length_m < 1)
    actual: total_chain_length_m
    at_least: required_chain_length_m
    unit: m
    fail_if: declared_number_doubt
    refer_if: cable_choice_decides
    refer_because: The verdict depends on which of the cables on record are the bowers
    show: [equipment_number, grade_1_diameter_mm, grade_2_diameter_mm, grade_3_diameter_mm]
---
subject: chains
quantities:
  required_chain_diameter_mm:
    title: Table diameter for this cable's grade
    formula: grade_1_diameter_mm if grade == 1 else grade_2_diameter_mm if grade == 2 else grade_3_diameter_mm
  floor_chain_diameter_mm:
    title: Table diameter at the least equipment number
    formula: >-
      first(anchor_table.grade_1_mm(equipment_number_floor) if grade == 1
      else anchor_table.grade_2_mm(equipment_number_floor) if grade == 2
      else anchor_table.grade_3_mm(equipment_number_floor), 0)
checks:
  chain.diameter:
    title: Diameter of the bower chain
    applies: >-
      chain_use == "bower" and cable_kind != "wire" and sized_by_anchor_table
      and settled_for_tug(not floor_chain_diameter_mm <= diameter_mm < required_chain_diameter_mm)
    actual: diameter_mm
    at_least: required_chain_diameter_mm
    unit: mm
    fail_if: declared_number_doubt
    refer_if: cable_kind == "studless"
    refer_because: The table is for stud link chain, and the size of studless chain is left to the society
    show: [equipment_number, grade_1_diameter_mm, grade_2_diameter_mm, grade_3_diameter_mm]

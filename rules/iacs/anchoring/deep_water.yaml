# Anchoring in unsheltered water up to 120 m deep, for ships that claim it.
force: guidance
applies: deep_water_anchoring
tables:
  deep_water_table:
    file: deep_water_table.csv
    by:
      - {band: [en_from, en_to], closed: lower}
constants:
  deep_water_least_length_m: {value: 135, title: Shortest ship that the method covers}
  deep_water_hoist_m_per_min: {value: 4.5, title: Least mean hoisting speed from 120 m}
quantities:
  deep_water_a: 1.83e-9 * rule_length_m ** 3 + 2.09e-6 * rule_length_m ** 2 - 6.21e-4 * rule_length_m + 0.0866
  deep_water_b: 0.156 * rule_length_m + 8.372
  deep_water_number:
    title: Equipment number for deep, unsheltered water
    formula: >-
      refer("The deep-water method does not cover a ship this short") if rule_length_m < deep_water_least_length_m
      else 0.628 * (deep_water_a * (credible_equipment_number / 0.628) ** (1 / 2.3) + deep_water_b * (1 - deep_water_a)) ** 2.3
  deep_water_anchor_kg: deep_water_table.mass_kg(deep_water_number)
  deep_water_diameter_mm:
    subject: chains
    formula: >-
      deep_water_table.grade_2_mm(deep_water_number) if grade == 2
      else deep_water_table.grade_3_mm(deep_water_number) if grade == 3
      else refer("The deep-water table has no Grade 1 chain")
checks:
  deep_water.total_mass:
    title: Total mass of the bower anchors for deep water
    actual: total_anchor_mass_kg
    at_least: bower_anchor_count * deep_water_anchor_kg
    unit: kg
    # Converting anchors of mixed kinds to one kind must not make up the mass.
    fail_if: sum(anchors, mass_kg, where=anchor_use == "bower") < bower_anchor_count * deep_water_anchor_kg
  deep_water.chain_length:
    title: Total length of cable for deep water
    actual: total_chain_length_m
    at_least: deep_water_table.chain_length_m(deep_water_number)
    unit: m
  deep_water.anchor_type:
    subject: anchors
    title: Deep-water anchors are of high holding power
    applies: anchor_use == "bower" and known(mass_kg)
    holds: anchor_type == "hhp"
  deep_water.anchor_mass:
    subject: anchors
    title: Mass of each bower anchor for deep water
    applies: anchor_use == "bower"
    actual: mass_kg
    at_least: (1 - anchor_mass_tolerance) * deep_water_anchor_kg
    unit: kg
  deep_water.chain_kind:
    subject: chains
    title: Deep-water cable is stud link chain of Grade 2 or 3
    applies: chain_use == "bower"
    holds: cable_kind == "stud_link" and grade > 1
  deep_water.chain_diameter:
    subject: chains
    title: Diameter of the bower chain for deep water
    applies: chain_use == "bower" and cable_kind == "stud_link"
    actual: diameter_mm
    at_least: deep_water_diameter_mm
    unit: mm
  deep_water.windlass_pull:
    subject: windlasses
    title: Continuous pull of the windlass for deep water
    actual: continuous_pull_kn
    at_least: (35 * deep_water_diameter_mm ** 2 + 13.4 * deep_water_anchor_kg) / 1000
    unit: kN
  deep_water.hoist_speed:
    subject: windlasses
    title: Mean hoisting speed from 120 m to 82.5 m
    actual: 37.5 * 60 / deep_hoist_time_s
    at_least: deep_water_hoist_m_per_min
    unit: m/min

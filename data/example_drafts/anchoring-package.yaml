# An invented draft with one change of each kind.
title: Anchoring package
amends: kr-pt4-2024
constants:
  chain_wear_limit: 0.10
quantities:
  equipment_side_area_m2:
    formula: 1.5 * (side_area_m2 + funnel_counted_side_m2)
tables:
  anchor_table:
    rows:
      - {en_from: 1140, en_to: 1220, mass_kg: 3650}
checks:
  anchor.excess_mass:
    applies: anchor_use == "bower" and known(mass_kg) and rule_length_m < 150
  chain.least_grade:
    title: Grade 3 chain on ships of 200 m and over
    clause: Pt 4 Ch 8 203.9 (new)
    subject: chains
    applies: chain_use == "bower" and rule_length_m >= 200
    actual: grade
    at_least: 3
remove: [anchor.shhp_mass]

subject: anchor_tests
include: [iacs/anchoring/head_mass]
tables:
  anchor_proof_loads:
    clause: Pt 4 Table 4.8.4
    file: anchor_proof_loads.csv
    by: [{interpolate: mass_kg}]
  shackle_clearances:
    clause: Pt 4 Table 4.8.2
    csv: |
      mass_from_kg,mass_to_kg,clearance_mm
      0,3000,3
      3000,5000,4
      5000,7000,6
      7000,,12
    by: [{band: [mass_from_kg, mass_to_kg], closed: upper}]
    notes:
      - The band headings are printed out of line. They are read as splitting at 3, 5 and 7 t.
constants:
  anchor_head_share: {clause: Pt 4 Ch 8 308.2}
  anchor_stock_ratio: {clause: Pt 4 Ch 8 308.1}
  anchor_impact_j: {value: 27, clause: Pt 4 Ch 8 303.5(2) and 309.1(2), title: Least mean impact energy of a cast anchor}
quantities:
  proof_test_mass_kg:
    title: Mass of the ordinary anchor whose proof load applies
    clause: Pt 4 Ch 8 309.3
    formula: mass_kg * (4/3 if anchor_type == "hhp" else 2 if anchor_type == "shhp" else 1)
checks:
  anchor.head_mass: {clause: Pt 4 Ch 8 308.2}
  anchor.stock_mass: {clause: Pt 4 Ch 8 308.1}
  anchor.proof_load:
    title: Proof load of the anchor
    clause: Pt 4 Ch 8 309.3
    actual: proof_load_kn
    at_least: anchor_proof_loads.proof_load_kn(proof_test_mass_kg)
    unit: kN
  anchor.proof_set:
    title: Lasting set after the proof load
    clause: Pt 4 Ch 8 309.3
    actual: proof_set_pct
    at_most: 1
    unit: '%'
  anchor.shackle_clearance:
    title: Clearance of the shank in the shackle
    clause: Pt 4 Ch 8 307.2(1)
    actual: shackle_clearance_mm
    at_most: shackle_clearances.clearance_mm(mass_kg)
    unit: mm
  anchor.shackle_pin_play:
    title: Clearance of the shackle pin in its hole
    clause: Pt 4 Ch 8 307.2(2)
    actual: shackle_pin_play_mm
    at_most: 0.5 if shackle_pin_mm <= 57 else 1.0
    unit: mm
  anchor.trunnion_gap:
    title: End gap of the trunnion pin
    clause: Pt 4 Ch 8 307.2(3)
    applies: anchor_type != "stock"
    actual: trunnion_gap_mm
    at_most: 0.01 * trunnion_chamber_mm
    unit: mm
  anchor.shank_play:
    title: Sideways movement of the shank
    clause: Pt 4 Ch 8 307.2(4)
    applies: anchor_type != "stock"
    actual: shank_play_deg
    at_most: 3
    unit: deg
  anchor.test_programme:
    title: Programme A is used for cast anchors only
    clause: Pt 4 Ch 8 309.1
    holds: test_programme == "B" or anchor_make == "cast"
  anchor.impact:
    title: Impact energy of the cast steel
    clause: Pt 4 Ch 8 303.5 and 309.1(2)
    applies: anchor_make == "cast" and (anchor_type == "shhp" or test_programme == "B")
    actual: impact_mean_j
    at_least: anchor_impact_j
    unit: J
    fail_if: anchor_type == "shhp" and (impact_middle_j < anchor_impact_j or impact_least_j < 19)
  anchor.drop_test:
    title: Each casting came sound through a drop from 4 m, and through hammering under programme A
    clause: Pt 4 Ch 8 309.2
    applies: anchor_make == "cast"
    checklist: true
  anchor.examination:
    title: The visual and non-destructive examinations of its programme found the anchor sound
    clause: Pt 4 Ch 8 306 and 309.4-6
    checklist: true
  anchor.holding_power:
    title: The type has shown twice the hold of an ordinary anchor, or four times if super high holding
    clause: Pt 4 Ch 8 304.2 and Guidance Pt 4 Ch 8 304
    applies: anchor_type in ("hhp", "shhp")
    checklist: true
  anchor.marking:
    title: The anchor is stamped with its mass, kind, test number and the society's brand
    clause: Pt 4 Ch 8 311
    checklist: true

include: [iacs/mooring/emergency_towing]
tables:
  emergency_towing_table:
    clause: Ch 9 Sec 4 Tab 5, [3.8.6] and [3.11.4]
    csv: |
      dwt_from,dwt_to,swl_kn,chain_mm,deck_mm
      20000,50000,1000,52,12
      50000,,2000,76,15
    by:
      - {band: [dwt_from, dwt_to], closed: lower}
quantities:
  emergency_swl_kn: {clause: 'Ch 9 Sec 4 [3.6.1]', formula: emergency_towing_table.swl_kn(deadweight_t)}
checks:
  emergency_towing.both_ends: {clause: 'Ch 9 Sec 4 [3.2.2]'}
---
subject: emergency_towing
quantities:
  has_pennant: pre_rigged or known(pennant_length_m) or known(pennant_breaking_load_kn) or known(pennant_diameter_mm)
  pennant_bending_ratio: fairlead_bearing_diameter_mm / pennant_diameter_mm
  pennant_chafe_factor:
    title: Factor on the strength of a pennant that bears on the fairlead
    clause: Ch 9 Sec 4 [3.7.4]
    formula: >-
      1 if chafing_gear != "not_fitted" or pennant_bend_tested
      else 2 * sqrt(max(pennant_bending_ratio, 7)) / (2 * sqrt(max(pennant_bending_ratio, 7)) - 1)
checks:
  emergency_towing.approval: {clause: 'Ch 9 Sec 4 [3.5] and [3.13]'}
  emergency_towing.without_power: {clause: 'Ch 9 Sec 4 [3.4.2]'}
  emergency_towing.pre_rigged:
    title: The aft arrangement is rigged ready for use
    clause: Ch 9 Sec 4 [3.12.3]
    applies: towing_end == "aft"
    holds: pre_rigged
  emergency_towing.deployment_time:
    title: Time to deploy the arrangement
    clause: Ch 9 Sec 4 [3.12.3] and [3.12.4]
    actual: deployment_time_min
    at_most: 15 if towing_end == "aft" else 60
    unit: min
  emergency_towing.swl:
    title: Safe working load of the main parts
    clause: Ch 9 Sec 4 [3.6.1]
    actual: towing_swl_kn
    at_least: emergency_swl_kn
    unit: kN
  emergency_towing.pennant_length:
    title: Length of the towing pennant
    clause: Ch 9 Sec 4 [3.7.2]
    applies: has_pennant
    actual: pennant_length_m
    at_least: 2 * fairlead_freeboard_m + 50
    unit: m
  emergency_towing.pennant_strength:
    title: Breaking load of the towing pennant
    clause: Ch 9 Sec 4 [3.7.3] and [3.7.4]
    applies: has_pennant
    actual: pennant_breaking_load_kn
    at_least: pennant_chafe_factor * 2 * emergency_swl_kn
    unit: kN
  emergency_towing.bending_ratio:
    title: Bearing diameter of the fairlead over the diameter of the pennant
    clause: Ch 9 Sec 4 [3.9.5]
    applies: has_pennant
    actual: pennant_bending_ratio
    at_least: 7
  emergency_towing.chafing_gear:
    title: The forward arrangement has chafing gear
    clause: Ch 9 Sec 4 Tab 4
    applies: towing_end == "forward"
    holds: chafing_gear != "not_fitted"
  emergency_towing.deck_thickness:
    title: Gross thickness of the deck
    clause: Ch 9 Sec 4 [3.11.4]
    actual: strongpoint_deck_mm
    at_least: emergency_towing_table.deck_mm(deadweight_t)
    unit: mm
  emergency_towing.stresses_recorded:
    title: The strength of fairlead, strongpoint and deck is on record
    clause: Ch 9 Sec 4 [3.9.7], [3.10.7] and [3.11.3]
    applies: count(emergency_towing_parts, where=towing_part in ("fairlead", "strongpoint", "deck")) < 3
    holds: missing("emergency_towing_parts")
  emergency_towing.components:
    title: >-
      The arrangement has the parts of Tab 4, clearly marked; any pennant ends in a hard eye, and pick-up gear is
      sheltered and can be worked by one person
    clause: Ch 9 Sec 4 [3.4.4], [3.7.5] and [3.12]
    checklist: true
  emergency_towing.fairlead:
    title: The fairlead is closed, ductile, faired and low near the centreline, and supports a pull 90° to each side and 30° down
    clause: Ch 9 Sec 4 [3.9.1] to [3.9.6]
    checklist: true
  emergency_towing.strongpoint:
    title: >-
      The strongpoint is of the specified materials, marked with its SWL and cannot work open; its main welds are fully
      tested, and any bolts are pre-stressed grade 8.8 or better behind thrust chocks
    clause: Ch 9 Sec 4 [3.10] and [3.11.1]
    checklist: true
---
subject: emergency_towing
applies: chafing_gear == "chain"
checks:
  emergency_towing.chain_diameter:
    title: Diameter of the chafing chain
    clause: Ch 9 Sec 4 [3.8.6]
    actual: chafing_chain_diameter_mm
    at_least: emergency_towing_table.chain_mm(deadweight_t)
    unit: mm
  emergency_towing.chain_strength:
    title: Breaking load of the chafing chain
    clause: Ch 9 Sec 4 [3.8.5]
    actual: chafing_chain_breaking_load_kn
    at_least: 2 * emergency_swl_kn
    unit: kN
  emergency_towing.chain_length:
    title: Length of chafing chain beyond the fairlead
    clause: Ch 9 Sec 4 [3.8.4]
    actual: chafing_chain_overhang_m
    at_least: 3
    unit: m
    refer_if: 0 < chafing_chain_overhang_m < 3
    refer_because: Three metres is deemed enough. A shorter chain must be shown to keep the tow line clear of the fairlead.
  emergency_towing.chain_make:
    title: The chafing chain is stud link of grade Q3, ends in a pear link and is stowed for quick connection
    clause: Ch 9 Sec 4 [3.8]
    checklist: true
  emergency_towing.fairlead_width:
    title: Width of the fairlead opening
    clause: Ch 9 Sec 4 [3.9.1]
    actual: fairlead_width_mm
    at_least: 600
    unit: mm
  emergency_towing.fairlead_height:
    title: Height of the fairlead opening
    clause: Ch 9 Sec 4 [3.9.1]
    actual: fairlead_height_mm
    at_least: 450
    unit: mm
---
subject: emergency_towing_parts
quantities:
  is_towing_fitting: towing_part in ("fairlead", "strongpoint")
  proved_by_test: is_towing_fitting and known(witnessed_test_load_kn)
  part_design_load_kn: (1.3 if towing_part in ("deck", "thrust_chock") else 1) * emergency_swl_kn
  part_allowable_stress_mpa:
    clause: Ch 9 Sec 4 Symbols
    formula: >-
      min(0.67 * member_yield_mpa, 0.40 * member_tensile_mpa)
      * (1.1 if is_towing_fitting and analysis_method == "finite_element" else 1)
checks:
  emergency_towing.design_load:
    title: Load for which the part was calculated
    clause: Ch 9 Sec 4 [3.9.7], [3.10.7], [3.10.9] and [3.11]
    applies: not proved_by_test
    actual: analysed_load_kn
    at_least: part_design_load_kn
    unit: kN
  emergency_towing.stress:
    title: Equivalent stress
    clause: Ch 9 Sec 4 [3.9.7], [3.10.7], [3.10.9] and [3.11]
    applies: not proved_by_test
    actual: von_mises_stress_mpa
    at_most: part_allowable_stress_mpa
    unit: MPa
    refer_if: analysed_load_kn < part_design_load_kn and von_mises_stress_mpa <= part_allowable_stress_mpa
    refer_because: The stress was found under less than the design load.
  emergency_towing.test_load:
    title: Load of the test that replaces the calculation
    clause: Ch 9 Sec 4 [3.9.8] and [3.10.8]
    applies: proved_by_test
    actual: witnessed_test_load_kn
    at_least: 2 * emergency_swl_kn
    unit: kN

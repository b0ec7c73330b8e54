subject: chain_tests
include: [iacs/anchoring/chain_strength]
applies: cable_kind != "wire"
tables:
  chain_test_loads: {clause: Pt 4 Table 4.8.8}
  chain_load_factors: {clause: Note to Pt 4 Table 4.8.8}
  crown_tolerances:
    clause: Pt 4 Table 4.8.7
    csv: |
      diameter_from_mm,diameter_to_mm,under_mm
      0,40,1
      40,84,2
      84,122,3
      122,,4
    by: [{band: [diameter_from_mm, diameter_to_mm], closed: upper}]
  chain_steels:
    clause: Pt 4 Table 4.8.10
    csv: |
      grade,yield_mpa,tensile_mpa,elongation_pct,impact_j,weld_impact_j
      2,295,490,22,27,27
      3,410,690,17,60,50
    by: [{key: grade}]
quantities:
  needs_tensile_test:
    clause: Pt 4 Table 4.8.9
    formula: grade == 3 or (grade == 2 and (chain_make != "flash_welded" or chain_supply == "as_welded"))
  needs_impact_test:
    clause: Pt 4 Table 4.8.9
    formula: grade == 3 or (grade == 2 and chain_make == "flash_welded" and chain_supply == "as_welded")
  link_impact_limit_j:
    clause: Pt 4 Table 4.8.10
    formula: 35 if grade == 3 and impact_at_minus_20 else chain_steels.impact_j(grade)
  link_weld_impact_limit_j:
    clause: Pt 4 Table 4.8.10
    formula: 27 if grade == 3 and impact_at_minus_20 else chain_steels.weld_impact_j(grade)
checks:
  chain.proof_load:
    title: Proof load of the chain
    clause: Pt 4 Ch 8 412.3
    actual: proof_load_kn
    at_least: chain_proof_load_kn
    unit: kN
  chain.breaking_load:
    title: Breaking test load of the chain
    clause: Pt 4 Ch 8 412.2
    actual: breaking_load_kn
    at_least: chain_breaking_load_kn
    unit: kN
  chain.metre_mass:
    title: Mass of a metre of chain
    clause: Pt 4 Ch 8 411
    actual: metre_mass_kg
    at_least: chain_metre_mass_kg
    unit: kg
    refer_if: metre_mass_kg < chain_metre_mass_kg
    refer_because: The book gives a standard mass and no tolerance on it
  chain.crown_diameter:
    title: Diameter at the crown, within its tolerances and with no loss of section
    clause: Pt 4 Ch 8 410.1(1)
    actual: crown_least_mm
    at_least: diameter_mm - crown_tolerances.under_mm(diameter_mm)
    unit: mm
    fail_if: crown_greatest_mm > 1.05 * diameter_mm or (crown_least_mm + crown_greatest_mm) / 2 < diameter_mm
    notes:
      - The section is taken from the mean of the two diameters, as the Guidance does for offshore chain.
  chain.body_diameter:
    title: Diameter away from the crown, from nominal to 5 % over
    clause: Pt 4 Ch 8 410.1(2)
    actual: link_body_mm
    at_least: diameter_mm
    unit: mm
    fail_if: link_body_mm > 1.05 * diameter_mm
  chain.five_links:
    title: Length over five links, from nominal to 2.5 % over
    clause: Pt 4 Ch 8 410.1(3)
    actual: five_links_mm
    at_least: 22 * diameter_mm
    unit: mm
    fail_if: five_links_mm > 1.025 * 22 * diameter_mm
    notes:
      - The tolerance is printed as ±2.5 % yet never negative, and is read as 0 to +2.5 %. The nominal 22 diameters is from Guidance Table 4.8.5.
  chain.stud_offset:
    title: Distance of the stud from the centre
    clause: Pt 4 Ch 8 410.1(5)
    actual: stud_offset_mm
    at_most: 0.1 * diameter_mm
    unit: mm
  chain.stud_skew:
    title: Angle of the stud from square
    clause: Pt 4 Ch 8 410.1(5)
    actual: stud_skew_deg
    at_most: 4
    unit: deg
  chain.heat_treatment:
    title: The chain is supplied in a condition allowed for its grade
    clause: Pt 4 Ch 8 406 and Table 4.8.6
    holds: >-
      chain_supply != "as_welded" if grade == 3
      else chain_supply == "normalized" or (chain_supply == "as_welded" and chain_make == "flash_welded")
  chain.yield_stress:
    title: Yield stress of the finished link
    clause: Pt 4 Ch 8 412.5
    applies: needs_tensile_test
    actual: link_yield_mpa
    at_least: chain_steels.yield_mpa(grade)
    unit: MPa
  chain.tensile_strength:
    title: Tensile strength of the finished link, at most 690 MPa for Grade 2
    clause: Pt 4 Ch 8 412.5
    applies: needs_tensile_test
    actual: link_tensile_mpa
    at_least: chain_steels.tensile_mpa(grade)
    unit: MPa
    fail_if: grade == 2 and link_tensile_mpa > 690
  chain.ductility:
    title: Elongation of the finished link, with 40 % reduction of area for Grade 3
    clause: Pt 4 Ch 8 412.5
    applies: needs_tensile_test
    actual: elongation_pct
    at_least: chain_steels.elongation_pct(grade)
    unit: '%'
    fail_if: grade == 3 and area_reduction_pct < 40
  chain.impact:
    title: Impact energy of the base metal
    clause: Pt 4 Ch 8 412.5
    applies: needs_impact_test
    actual: impact_mean_j
    at_least: link_impact_limit_j
    unit: J
    fail_if: impact_middle_j < link_impact_limit_j or impact_least_j < 0.7 * link_impact_limit_j
  chain.weld_impact:
    title: Impact energy of the weld
    clause: Pt 4 Ch 8 412.5
    applies: needs_impact_test and chain_make == "flash_welded"
    actual: weld_impact_mean_j
    at_least: link_weld_impact_limit_j
    unit: J
    fail_if: weld_impact_middle_j < link_weld_impact_limit_j or weld_impact_least_j < 0.7 * link_weld_impact_limit_j
  chain.workmanship:
    title: Links and studs are of the grade's steel, to a recognised standard, soundly made and ground no deeper than 5 %
    clause: Pt 4 Ch 8 403-405 and 407-409
    checklist: true
  chain.marking:
    title: Both ends of each length are stamped, and the certificate is complete
    clause: Pt 4 Ch 8 414
    checklist: true
---
subject: chain_accessories
checks:
  chain_accessory.proof_load:
    title: Proof load of the accessory
    clause: Pt 4 Ch 8 413.1
    actual: proof_load_kn
    at_least: chain_proof_load_kn
    unit: kN
  chain_accessory.breaking_load:
    title: Breaking test load of the accessory's batch
    clause: Pt 4 Ch 8 413.2
    actual: breaking_load_kn
    at_least: chain_breaking_load_kn
    unit: kN
  chain_accessory.manufacture:
    title: The accessory is of Grade 2 steel or better, heat treated, and within its tolerances and mechanical limits
    clause: Pt 4 Ch 8 405.4, 406, 410.2 and 413.3
    checklist: true

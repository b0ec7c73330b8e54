subject: offshore_chains
clause: Guidance Pt 4 Ch 8 401.2
tables:
  offshore_load_factors:
    clause: Guidance Pt 4 Table 4.8.5
    csv: |
      grade,stud_proof,studless_proof,breaking
      R3,0.0148,0.0148,0.0223
      R3S,0.0180,0.0174,0.0249
      R4,0.0216,0.0192,0.0274
      R4S,0.0240,0.0213,0.0304
      R5,0.0251,0.0223,0.0320
    by: [{key: grade}]
  offshore_steels:
    clause: Guidance Pt 4 Table 4.8.4
    csv: |
      grade,yield_mpa,tensile_mpa,elongation_pct,impact_j,weld_impact_j,impact_at_zero_j,weld_impact_at_zero_j
      R3,410,690,17,40,30,60,50
      R3S,490,770,15,45,33,65,53
      R4,580,860,12,50,36,,
      R4S,700,960,12,56,40,,
      R5,760,1000,12,58,42,,
    by: [{key: grade}]
  offshore_crown_tolerances:
    csv: |
      diameter_from_mm,diameter_to_mm,under_mm
      122,152,4
      152,184,6
      184,222,7.5
    by: [{band: [diameter_from_mm, diameter_to_mm], closed: upper}]
  offshore_sampling:
    clause: Guidance Pt 4 Table 4.8.6
    csv: |
      diameter_from_mm,diameter_to_mm,interval_m
      0,48,91
      48,60,110
      60,73,131
      73,85,152
      85,98,175
      98,111,198
      111,124,222
      124,137,250
      137,149,274
      149,162,297
      162,175,322
      175,186,346
      186,198,370
      198,210,395
      210,222,420
    by: [{band: [diameter_from_mm, diameter_to_mm], closed: upper}]
quantities:
  offshore_size_term: diameter_mm ** 2 * (44 - 0.08 * diameter_mm)
  offshore_proof_load_kn:
    formula: >-
      round(offshore_size_term * (offshore_load_factors.stud_proof(offshore_grade) if offshore_link != "studless"
      else offshore_load_factors.studless_proof(offshore_grade)))
    notes:
      - Test loads are rounded to the kilonewton, which gives the figures that 401.3 prints for 76 mm chain.
  offshore_impact_limit_j: offshore_steels.impact_at_zero_j(offshore_grade) if impact_at_zero else offshore_steels.impact_j(offshore_grade)
  offshore_weld_impact_limit_j: >-
    offshore_steels.weld_impact_at_zero_j(offshore_grade) if impact_at_zero else offshore_steels.weld_impact_j(offshore_grade)
checks:
  offshore_chain.proof_load:
    title: Proof load, from the rule figure to 10 % over
    actual: proof_load_kn
    at_least: offshore_proof_load_kn
    unit: kN
    refer_if: offshore_link != "accessory" and proof_load_kn > 1.1 * offshore_proof_load_kn
    refer_because: A load more than 10 % over is allowed only as approved for the maker
  offshore_chain.breaking_load:
    title: Breaking test load
    actual: breaking_load_kn
    at_least: round(offshore_load_factors.breaking(offshore_grade) * offshore_size_term)
    unit: kN
  offshore_chain.sampling:
    title: Length of chain to each breaking test
    applies: offshore_link != "accessory"
    actual: sampling_interval_m
    at_most: offshore_sampling.interval_m(diameter_mm)
    unit: m
  offshore_chain.crown_diameter:
    title: Diameter at the crown, within its tolerances and with no loss of section
    applies: offshore_link != "accessory"
    actual: crown_least_mm
    # Up to 122 mm the tolerances are those of ship's chain.
    at_least: >-
      diameter_mm - (crown_tolerances.under_mm(diameter_mm) if diameter_mm <= 122
      else offshore_crown_tolerances.under_mm(diameter_mm))
    unit: mm
    fail_if: crown_greatest_mm > 1.05 * diameter_mm or (crown_least_mm + crown_greatest_mm) / 2 < diameter_mm
  offshore_chain.link_length:
    title: Departure of the link's length from six diameters
    applies: offshore_link != "accessory"
    actual: abs(link_length_mm - 6 * diameter_mm)
    at_most: 0.15 * diameter_mm
    unit: mm
  offshore_chain.link_width:
    title: Departure of the link's width from nominal
    applies: offshore_link != "accessory"
    actual: abs(link_width_mm - (3.6 if offshore_link == "stud_link" else 3.35) * diameter_mm)
    at_most: 0.09 * diameter_mm
    unit: mm
  offshore_chain.five_links:
    title: Length over five links, from 22 to 22.55 diameters
    applies: offshore_link != "accessory"
    actual: five_links_mm
    at_least: 22 * diameter_mm
    unit: mm
    fail_if: five_links_mm > 22.55 * diameter_mm
  offshore_chain.yield_stress:
    title: Yield stress of the finished link
    actual: link_yield_mpa
    at_least: offshore_steels.yield_mpa(offshore_grade)
    unit: MPa
  offshore_chain.tensile_strength:
    title: Tensile strength of the finished link
    actual: link_tensile_mpa
    at_least: offshore_steels.tensile_mpa(offshore_grade)
    unit: MPa
  offshore_chain.ductility:
    title: Elongation of the finished link, with 50 % reduction of area
    actual: elongation_pct
    at_least: offshore_steels.elongation_pct(offshore_grade)
    unit: '%'
    fail_if: area_reduction_pct < 50
  offshore_chain.impact:
    title: Impact energy of the base metal
    actual: impact_mean_j
    at_least: offshore_impact_limit_j
    unit: J
    fail_if: impact_middle_j < offshore_impact_limit_j or impact_least_j < 0.7 * offshore_impact_limit_j
  offshore_chain.weld_impact:
    title: Impact energy of the weld
    applies: offshore_link != "accessory"
    actual: weld_impact_mean_j
    at_least: offshore_weld_impact_limit_j
    unit: J
    fail_if: weld_impact_middle_j < offshore_weld_impact_limit_j or weld_impact_least_j < 0.7 * offshore_weld_impact_limit_j
  offshore_chain.examination:
    title: Every piece passed its non-destructive examination, is within its remaining tolerances, and is marked
    checklist: true
  offshore_chain.chafing_kind:
    title: A single-point chafing chain is stud link, of Grade R3 or R4
    clause: Guidance Pt 4 Ch 8 401.3(4)
    applies: single_point_chafing
    holds: offshore_link == "stud_link" and offshore_grade in ("R3", "R4")

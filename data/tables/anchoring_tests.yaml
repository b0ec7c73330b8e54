table: anchor_tests
title: Anchor certificates
about: One row for each anchor's works test.
parent: anchors
key: [anchor, anchor_certificate]
columns:
  anchor: {type: text, about: 'The anchor, as named in the anchors table'}
  anchor_certificate: {type: text, about: Number of the certificate}
  proof_load_kn: {above: 0, max: 6000, about: Proof load applied}
  proof_set_pct: {min: 0, max: 20, about: 'Lasting change of the gauge length after the proof load, as a share of that length'}
  head_mass_kg: {above: 0, max: 100000, about: 'Mass of the head of a stockless anchor, with pins and fittings'}
  anchor_make: {choices: [cast, forged, fabricated], about: How the anchor was made}
  test_programme: {choices: [A, B], about: Test programme followed}
  shackle_clearance_mm: {min: 0, max: 100, about: Greater clearance between the shank and the jaws of the shackle}
  shackle_pin_mm: {above: 0, max: 500, about: Diameter of the shackle pin}
  shackle_pin_play_mm: {min: 0, max: 50, about: Clearance of the shackle pin in its hole}
  trunnion_gap_mm: {min: 0, max: 200, about: End gap of the trunnion pin in its chamber}
  trunnion_chamber_mm: {above: 0, max: 3000, about: Length of that chamber}
  shank_play_deg: {min: 0, max: 45, about: Sideways movement of the shank}
  impact_mean_j: {above: 0, max: 500, about: Mean of the three Charpy results for the cast steel at 0 °C}
  impact_middle_j: {above: 0, max: 500, about: Middle one of the three}
  impact_least_j: {above: 0, max: 500, about: Least of the three}
plausible:
  - holds: impact_least_j <= impact_middle_j and impact_least_j <= impact_mean_j
    blames: [impact_least_j]
    reason: The least impact result is above the middle one or the mean
---
table: chain_tests
title: Chain certificates
about: One row for each works test of a cable.
parent: chains
key: [chain, chain_certificate]
columns:
  chain: {type: text, about: 'The cable, as named in the chains table'}
  chain_certificate: {type: text, about: Number of the certificate}
  proof_load_kn: {above: 0, max: 30000, about: Proof load applied}
  breaking_load_kn: {above: 0, max: 40000, about: Breaking test load withstood}
  metre_mass_kg: {above: 0, max: 1500, about: Mass of one metre of the chain}
  shot_length_m: {above: 0, max: 100, about: Length of one intermediate length}
  crown_least_mm: {above: 0, max: 300, about: Smaller of two diameters at right angles at the crown of a common link}
  crown_greatest_mm: {above: 0, max: 300, about: Greater of those two}
  link_body_mm: {above: 0, max: 300, about: Diameter of the link away from the crown and the weld}
  five_links_mm: {above: 0, max: 6000, about: Length over five links after the proof load}
  stud_offset_mm: {min: 0, max: 100, about: Distance of the stud from the centre of the link}
  stud_skew_deg: {min: 0, max: 45, about: Angle of the stud from square}
  chain_make: {choices: [flash_welded, forged, cast], about: How the links were made}
  chain_supply: {choices: [as_welded, normalized, normalized_tempered, quenched_tempered], about: Heat treatment as supplied}
  link_yield_mpa: {min: 100, max: 1500, about: Yield stress of the finished link}
  link_tensile_mpa: {min: 200, max: 2000, about: Tensile strength of the finished link}
  elongation_pct: {min: 0, max: 100, about: Elongation on five diameters}
  area_reduction_pct: {min: 0, max: 100, about: Reduction of area}
  impact_at_minus_20: {type: flag, default: false, about: A Grade 3 chain was impact tested at -20 °C by consent and not at 0 °C}
  impact_mean_j: {above: 0, max: 500, about: Mean of the three Charpy results for the base metal}
  impact_middle_j: {above: 0, max: 500, about: Middle one of the three}
  impact_least_j: {above: 0, max: 500, about: Least of the three}
  weld_impact_mean_j: {above: 0, max: 500, about: Mean of the three Charpy results for the weld}
  weld_impact_middle_j: {above: 0, max: 500, about: Middle one of the three}
  weld_impact_least_j: {above: 0, max: 500, about: Least of the three}
plausible:
  - holds: crown_least_mm <= crown_greatest_mm
    blames: [crown_least_mm, crown_greatest_mm]
    reason: The smaller crown diameter is above the greater
---
table: chain_accessories
title: Chain accessories
about: One row for each shackle, swivel or special link of a cable.
parent: chains
key: [chain, accessory]
columns:
  chain: {type: text, about: 'The cable, as named in the chains table'}
  accessory: {type: text, about: Name of the piece}
  accessory_kind: {choices: [end_shackle, open_end_link, enlarged_link, lugless_shackle, swivel], about: Kind of piece}
  accessory_diameter_mm: {above: 0, max: 400, about: Diameter of the piece}
  proof_load_kn: {above: 0, max: 30000, about: Proof load applied}
  breaking_load_kn: {above: 0, max: 40000, about: Breaking test load withstood by its batch}
---
table: offshore_chains
title: Offshore mooring chains
about: One row for each certificate of offshore mooring chain or single-point chafing chain.
key: [offshore_chain]
columns:
  offshore_chain: {type: text, about: Name or certificate of the chain}
  offshore_grade: {choices: [R3, R3S, R4, R4S, R5], about: Steel grade}
  offshore_link: {choices: [stud_link, studless, accessory], about: 'Kind of link, or an accessory for chain of this grade and size'}
  single_point_chafing: {type: flag, default: false, about: A chafing chain for single-point mooring}
  diameter_mm: {above: 0, max: 250, about: Nominal diameter}
  proof_load_kn: {above: 0, max: 50000, about: Proof load applied}
  breaking_load_kn: {above: 0, max: 60000, about: Breaking test load withstood}
  sampling_interval_m: {above: 0, max: 5000, about: Length of chain to each breaking test}
  crown_least_mm: {above: 0, max: 300, about: Smaller of two diameters at right angles at the crown}
  crown_greatest_mm: {above: 0, max: 300, about: Greater of those two}
  link_length_mm: {above: 0, max: 2000, about: Outside length of a common link}
  link_width_mm: {above: 0, max: 1200, about: Outside width of a common link}
  five_links_mm: {above: 0, max: 6000, about: Length over five links after the proof load}
  link_yield_mpa: {min: 100, max: 1500, about: Yield stress of the finished link}
  link_tensile_mpa: {min: 200, max: 2000, about: Tensile strength of the finished link}
  elongation_pct: {min: 0, max: 100, about: Elongation on five diameters}
  area_reduction_pct: {min: 0, max: 100, about: Reduction of area}
  impact_at_zero: {type: flag, default: false, about: An R3 or R3S chain was impact tested at 0 °C by approval and not at -20 °C}
  impact_mean_j: {above: 0, max: 500, about: Mean of the three Charpy results for the base metal}
  impact_middle_j: {above: 0, max: 500, about: Middle one of the three}
  impact_least_j: {above: 0, max: 500, about: Least of the three}
  weld_impact_mean_j: {above: 0, max: 500, about: Mean of the three Charpy results for the weld}
  weld_impact_middle_j: {above: 0, max: 500, about: Middle one of the three}
  weld_impact_least_j: {above: 0, max: 500, about: Least of the three}
---
table: emergency_towing
columns:
  chafing_chain_grade: {type: integer, min: 1, max: 3, about: Steel grade of a stud link chafing chain}

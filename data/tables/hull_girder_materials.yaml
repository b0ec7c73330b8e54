table: ships
columns:
  design_air_temperature_c: {min: -80, max: 30, default: 0, about: 'Design air temperature of a ship meant for service below -10 degrees C'}
  spectral_fatigue_verified: {type: flag, default: false, about: 'The hull passed finite element and spectral fatigue analyses to BV NI 611, which earns k = 0.66 for steel of 390 N/mm2'}
  several_strength_decks: {type: flag, default: false, about: The ship has more than one strength deck}
---
table: steel_grades
title: Steel grades
about: One row for each strake or member whose grade is checked.
key: [graded_member]
columns:
  graded_member: {type: text, about: Name of the strake or member}
  grade_category:
    choices: [side_plating, single_side_strake, weather_deck, longitudinal_bulkhead, transverse_bulkhead, topside_tank,
      superstructure, bottom_plating, strength_deck, above_strength_deck, top_strake, sheer_strake, stringer_plate,
      deck_strake_at_bulkhead, container_hatch_corner, bulk_hatch_corner, bilge_strake, bilge_strake_double_bottom,
      long_hatch_coaming, coaming_end_bracket, bulk_side_at_hopper, rudder_plating, rudder_stress_point, other]
    about: Category of member; see the page on the hull girder
  steel_grade:
    choices: [A, B, D, E, AH, DH, EH, FH]
    synonyms: {AH: [AH32, AH36, AH40], DH: [DH32, DH36, DH40], EH: [EH32, EH36, EH40, EH47, EH36CAS, EH40CAS, EH47CAS], FH: [FH32, FH36, FH40, FH36CAS, FH40CAS]}
    about: Grade fitted
  gross_thickness_mm: {min: 2, max: 150, about: Thickness as fitted}
  nearest_x_m: {min: -30, max: 530, about: 'Its point nearest to midship, forward of the aft end of the rule length'}
  in_cargo_region: {type: flag, about: It lies in the cargo region}
  strake_breadth_mm: {min: 100, max: 6000, about: Breadth of the strake}
  breadth_limited_by_geometry: {type: flag, default: false, about: The ship's form leaves no room for a wider strake}
  in_ice_belt: {type: flag, default: false, about: A shell strake in an ice-strengthened area}
  exposed_to_air: {type: flag, about: Exposed above the lowest ballast waterline. Needed below -10 degrees C}
  refrigerated_temperature_c: {min: -200, max: 30, default: 0, about: Design temperature of a member in a refrigerated space}
  through_thickness_stress_ratio: {min: 0, max: 2, default: 0, about: Tensile stress across the thickness over the yield stress Ry}
  z_quality: {type: flag, default: false, about: The steel has tested through-thickness properties}
  lamination_tested: {type: flag, default: false, about: Tested ultrasonically round the weld before and after welding}
---
table: aluminium_alloys
title: Aluminium alloys
about: One row for each alloy in welded structure.
key: [welded_alloy]
columns:
  welded_alloy: {type: text, about: Name of the alloy and its use}
  alloy_kind: {choices: [5000_annealed, 5000_hardened, 6005a_open, 6005a_closed, '6061', '6082'], about: 'Series and condition; annealed is 0 or H111'}
  gross_thickness_mm: {min: 1, max: 150, about: Thickness}
  proof_stress_mpa: {min: 30, max: 500, about: 0.2 % proof stress as delivered}
  tensile_strength_mpa: {min: 50, max: 600, about: Tensile strength as delivered}
  welded_proof_stress_mpa: {min: 30, max: 500, about: Proof stress as welded}
  welded_tensile_strength_mpa: {min: 50, max: 600, about: Tensile strength as welded}
  design_material_factor: {min: 0.4, max: 8, about: Material factor k used for the scantlings}
---
table: hot_steels
title: Heated steel
about: One row for each hull steel that works at 90 degrees C or more, with the properties used for its scantlings.
key: [hot_steel]
columns:
  hot_steel: {type: text, about: Name of the steel and its use}
  working_temperature_c: {min: 20, max: 600, about: Temperature of the steel in service}
  ambient_yield_mpa: {min: 200, max: 1000, about: Least yield stress when cold}
  hot_design_yield_mpa: {min: 50, max: 1000, about: Yield stress used for the scantlings}
  hot_design_young_mpa: {min: 100000, max: 220000, about: Young's modulus used for the scantlings}

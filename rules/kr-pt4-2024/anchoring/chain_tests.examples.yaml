subject: chain_tests
examples:
  - title: 50 mm Grade 2
    given: {grade: 2, diameter_mm: 50, chain_make: flash_welded, chain_supply: as_welded}
    cases:
      - given: {proof_load_kn: 981, breaking_load_kn: 1370, metre_mass_kg: 54.75, stud_offset_mm: 5, stud_skew_deg: 4}
        expect: {chain.proof_load: pass, chain.breaking_load: pass, chain.metre_mass: pass, chain.stud_offset: pass, chain.stud_skew: pass}
      - given: {proof_load_kn: 980, breaking_load_kn: 1369, metre_mass_kg: 54, stud_offset_mm: 5.1, stud_skew_deg: 4.1}
        expect: {chain.proof_load: fail, chain.breaking_load: fail, chain.metre_mass: refer, chain.stud_offset: fail, chain.stud_skew: fail}
      - given: {crown_least_mm: 48, crown_greatest_mm: 52.5, link_body_mm: 50, five_links_mm: 1127.5}
        expect: {chain.crown_diameter: pass, chain.body_diameter: pass, chain.five_links: pass}
      - given: {crown_least_mm: 47.9, crown_greatest_mm: 52.5, link_body_mm: 49.9, five_links_mm: 1099}
        expect: {chain.crown_diameter: fail, chain.body_diameter: fail, chain.five_links: fail}
      - given: {crown_least_mm: 50, crown_greatest_mm: 52.6, link_body_mm: 52.6, five_links_mm: 1128}
        expect: {chain.crown_diameter: fail, chain.body_diameter: fail, chain.five_links: fail}
      - {given: {crown_least_mm: 49, crown_greatest_mm: 50.5}, expect: {chain.crown_diameter: fail}}
      - given: {link_yield_mpa: 295, link_tensile_mpa: 490, elongation_pct: 22}
        expect: {chain.yield_stress: pass, chain.tensile_strength: pass, chain.ductility: pass, chain.heat_treatment: pass}
      - given: {link_yield_mpa: 294, link_tensile_mpa: 691, elongation_pct: 21}
        expect: {chain.yield_stress: fail, chain.tensile_strength: fail, chain.ductility: fail}
      - {given: {chain_supply: normalized}, expect: {chain.yield_stress: none, chain.impact: none}}
      - {given: {chain_make: cast}, expect: {chain.heat_treatment: fail, chain.impact: none}}
      - {expect: {chain.impact.required: 27, chain.weld_impact.required: 27}}
  - title: Grade 3
    given: {grade: 3, chain_make: flash_welded, chain_supply: quenched_tempered}
    expect: {chain.heat_treatment: pass, chain.yield_stress.required: 410, chain.tensile_strength.required: 690}
    cases:
      - {given: {chain_supply: as_welded}, expect: {chain.heat_treatment: fail}}
      - {given: {elongation_pct: 17, area_reduction_pct: 40}, expect: {chain.ductility: pass}}
      - {given: {elongation_pct: 17, area_reduction_pct: 39}, expect: {chain.ductility: fail}}
      - given: {impact_mean_j: 60, impact_middle_j: 60, impact_least_j: 42, weld_impact_mean_j: 50, weld_impact_middle_j: 50, weld_impact_least_j: 35}
        expect: {chain.impact: pass, chain.weld_impact: pass}
      - given: {impact_mean_j: 60, impact_middle_j: 60, impact_least_j: 41, weld_impact_mean_j: 50, weld_impact_middle_j: 49, weld_impact_least_j: 35}
        expect: {chain.impact: fail, chain.weld_impact: fail}
      - {given: {impact_at_minus_20: true}, expect: {chain.impact.required: 35, chain.weld_impact.required: 27}}
  - subject: chain_accessories
    given: {grade: 3, diameter_mm: 50}
    cases:
      - {given: {proof_load_kn: 1370, breaking_load_kn: 1960}, expect: {chain_accessory.proof_load: pass, chain_accessory.breaking_load: pass}}
      - {given: {proof_load_kn: 1369, breaking_load_kn: 1959}, expect: {chain_accessory.proof_load: fail, chain_accessory.breaking_load: fail}}

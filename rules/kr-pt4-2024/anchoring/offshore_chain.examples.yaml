subject: offshore_chains
examples:
  - title: 76 mm, whose loads the Guidance prints in 401.3
    given: {offshore_grade: R4, offshore_link: stud_link, diameter_mm: 76, single_point_chafing: true}
    cases:
      - given: {proof_load_kn: 4731, breaking_load_kn: 6001, sampling_interval_m: 152}
        expect: {offshore_chain.proof_load: pass, offshore_chain.breaking_load: pass, offshore_chain.sampling: pass, offshore_chain.chafing_kind: pass}
      - given: {offshore_grade: R3, proof_load_kn: 3241, breaking_load_kn: 4883, sampling_interval_m: 153}
        expect: {offshore_chain.proof_load: fail, offshore_chain.breaking_load: fail, offshore_chain.sampling: fail}
      - {given: {offshore_link: accessory}, expect: {offshore_chain.proof_load.required: 4731, offshore_chain.five_links: none}}
      - {given: {proof_load_kn: 5205}, expect: {offshore_chain.proof_load: refer}}
      - {given: {offshore_link: studless}, expect: {offshore_chain.proof_load.required: 4205, offshore_chain.chafing_kind: fail}}
  - given: {offshore_grade: R3S, offshore_link: stud_link, diameter_mm: 100}
    cases:
      - given: {crown_least_mm: 97, crown_greatest_mm: 103, link_length_mm: 615, link_width_mm: 351, five_links_mm: 2255}
        expect: {offshore_chain.crown_diameter: pass, offshore_chain.link_length: pass, offshore_chain.link_width: pass, offshore_chain.five_links: pass}
      - given: {crown_least_mm: 96.9, crown_greatest_mm: 104, link_length_mm: 584, link_width_mm: 370, five_links_mm: 2256}
        expect: {offshore_chain.crown_diameter: fail, offshore_chain.link_length: fail, offshore_chain.link_width: fail, offshore_chain.five_links: fail}
      - {given: {offshore_link: studless, link_width_mm: 335}, expect: {offshore_chain.link_width: pass}}
      - {given: {diameter_mm: 160}, expect: {offshore_chain.crown_diameter.required: 154}}
      - given: {link_yield_mpa: 490, link_tensile_mpa: 770, elongation_pct: 15, area_reduction_pct: 50}
        expect: {offshore_chain.yield_stress: pass, offshore_chain.tensile_strength: pass, offshore_chain.ductility: pass}
      - given: {link_yield_mpa: 489, link_tensile_mpa: 769, elongation_pct: 15, area_reduction_pct: 49}
        expect: {offshore_chain.yield_stress: fail, offshore_chain.tensile_strength: fail, offshore_chain.ductility: fail}
      - given: {impact_mean_j: 45, impact_middle_j: 45, impact_least_j: 31.5, weld_impact_mean_j: 33, weld_impact_middle_j: 33, weld_impact_least_j: 30}
        expect: {offshore_chain.impact: pass, offshore_chain.weld_impact: pass}
        cases:
          - given: {impact_at_zero: true}
            expect: {offshore_chain.impact: fail, offshore_chain.impact.required: 65, offshore_chain.weld_impact: fail, offshore_chain.weld_impact.required: 53}

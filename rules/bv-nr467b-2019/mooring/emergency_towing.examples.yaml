examples:
  - title: 'Deadweight 50000 t'
    subject: emergency_towing
    given: {deadweight_t: 50000, towing_end: aft, pre_rigged: true, chafing_gear: chain}
    cases:
      - {given: {towing_swl_kn: 2000}, expect: {emergency_towing.swl: pass, emergency_towing.swl.required: 2000}}
      - {given: {towing_swl_kn: 1999.9}, expect: {emergency_towing.swl: fail}}
      - {given: {deadweight_t: 49999}, expect: {emergency_towing.swl.required: 1000}}
      - {given: {deadweight_t: 19999}, expect: {emergency_towing.swl: refer}}
      - {expect: {emergency_towing.pre_rigged: pass, emergency_towing.stresses_recorded: not_assessed}}
      - {given: {pre_rigged: false}, expect: {emergency_towing.pre_rigged: fail, emergency_towing.pennant_length: none}}
      - {given: {deployment_time_min: 15}, expect: {emergency_towing.deployment_time: pass, emergency_towing.deployment_time.required: 15}}
      - {given: {deployment_time_min: 15.1}, expect: {emergency_towing.deployment_time: fail}}
      - {given: {towing_end: forward}, expect: {emergency_towing.deployment_time.required: 60}}
      - {given: {fairlead_freeboard_m: 12, pennant_length_m: 74}, expect: {emergency_towing.pennant_length: pass, emergency_towing.pennant_length.required: 74}}
      - {given: {fairlead_freeboard_m: 12, pennant_length_m: 73.9}, expect: {emergency_towing.pennant_length: fail}}
      - {given: {pennant_breaking_load_kn: 4000}, expect: {emergency_towing.pennant_strength: pass, emergency_towing.pennant_strength.required: 4000}}
      - {given: {pennant_breaking_load_kn: 3999.9}, expect: {emergency_towing.pennant_strength: fail}}
      - {given: {chafing_gear: not_fitted, pennant_diameter_mm: 80, fairlead_bearing_diameter_mm: 720}, expect: {emergency_towing.pennant_strength.required: 4800}}
      - {given: {chafing_gear: not_fitted, pennant_bend_tested: true}, expect: {emergency_towing.pennant_strength.required: 4000}}
      - {given: {pennant_diameter_mm: 80, fairlead_bearing_diameter_mm: 560}, expect: {emergency_towing.bending_ratio: pass}}
      - {given: {pennant_diameter_mm: 80, fairlead_bearing_diameter_mm: 559}, expect: {emergency_towing.bending_ratio: fail}}
      - {given: {towing_end: forward, chafing_gear: other}, expect: {emergency_towing.chafing_gear: pass}}
      - {given: {towing_end: forward, chafing_gear: not_fitted}, expect: {emergency_towing.chafing_gear: fail}}
      - {given: {strongpoint_deck_mm: 15}, expect: {emergency_towing.deck_thickness: pass, emergency_towing.deck_thickness.required: 15}}
      - {given: {strongpoint_deck_mm: 14.9}, expect: {emergency_towing.deck_thickness: fail}}
      - {given: {deadweight_t: 20000}, expect: {emergency_towing.deck_thickness.required: 12}}
      - {given: {chafing_chain_diameter_mm: 76}, expect: {emergency_towing.chain_diameter: pass, emergency_towing.chain_diameter.required: 76}}
      - {given: {chafing_chain_diameter_mm: 75.9}, expect: {emergency_towing.chain_diameter: fail}}
      - {given: {deadweight_t: 20000}, expect: {emergency_towing.chain_diameter.required: 52}}
      - {given: {chafing_chain_breaking_load_kn: 4000}, expect: {emergency_towing.chain_strength: pass, emergency_towing.chain_strength.required: 4000}}
      - {given: {chafing_chain_breaking_load_kn: 3999.9}, expect: {emergency_towing.chain_strength: fail}}
      - {given: {chafing_chain_overhang_m: 3}, expect: {emergency_towing.chain_length: pass, emergency_towing.chain_length.required: 3}}
      - {given: {chafing_chain_overhang_m: 2.9}, expect: {emergency_towing.chain_length: refer}}
      - {given: {chafing_chain_overhang_m: 0}, expect: {emergency_towing.chain_length: fail}}
      - {given: {fairlead_width_mm: 600}, expect: {emergency_towing.fairlead_width: pass, emergency_towing.fairlead_width.required: 600}}
      - {given: {fairlead_width_mm: 599.9}, expect: {emergency_towing.fairlead_width: fail}}
      - {given: {fairlead_height_mm: 450}, expect: {emergency_towing.fairlead_height: pass, emergency_towing.fairlead_height.required: 450}}
      - {given: {fairlead_height_mm: 449.9}, expect: {emergency_towing.fairlead_height: fail}}
  - title: 'Stresses'
    subject: emergency_towing_parts
    given: {deadweight_t: 50000, towing_end: aft, towing_part: strongpoint, analysis_method: beam, member_yield_mpa: 235, member_tensile_mpa: 400}
    cases:
      - {given: {analysed_load_kn: 2000}, expect: {emergency_towing.design_load: pass, emergency_towing.design_load.required: 2000}}
      - {given: {analysed_load_kn: 1999.9}, expect: {emergency_towing.design_load: fail}}
      - {given: {towing_part: deck}, expect: {emergency_towing.design_load.required: 2600}}
      - {given: {analysed_load_kn: 2000, von_mises_stress_mpa: 157.4}, expect: {emergency_towing.stress: pass, emergency_towing.stress.required: 157.45}}
      - {given: {analysed_load_kn: 2000, von_mises_stress_mpa: 157.5}, expect: {emergency_towing.stress: fail}}
      - {given: {analysis_method: finite_element, member_yield_mpa: 355, member_tensile_mpa: 490}, expect: {emergency_towing.stress.required: 215.6}}
      - {given: {analysis_method: finite_element, towing_part: deck}, expect: {emergency_towing.stress.required: 157.45}}
      - {given: {witnessed_test_load_kn: 4000}, expect: {emergency_towing.test_load: pass, emergency_towing.test_load.required: 4000}}
      - {given: {witnessed_test_load_kn: 3999.9}, expect: {emergency_towing.test_load: fail}}

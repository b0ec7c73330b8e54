# 50 mm Grade 2 chain breaks at 1370 kN. Twice a 3000 kg anchor weighs 58.86 kN.
examples:
  - subject: windlasses
    given: {grade: 2, diameter_mm: 50, chain_stopper: separate, stopper_yield_mpa: 300}
    rows: {anchors: [{mass_kg: 3000}]}
    cases:
      - given: {stopper_stress_mpa: 285, hawse_pipe_thickness_mm: 20, lashing_working_load_kn: 58.86, lashing_chain_strength_kn: 6850}
        expect: {chain_stopper.stress: pass, hawse_pipe.thickness: pass, anchor_lashing.strength: pass, anchor_lashing.chain: pass}
      - given: {stopper_stress_mpa: 286, hawse_pipe_thickness_mm: 19.5, lashing_working_load_kn: 58.8, lashing_chain_strength_kn: 294}
        expect: {chain_stopper.stress: fail, hawse_pipe.thickness: fail, anchor_lashing.strength: fail, anchor_lashing.chain: fail}
      - {given: {lashing_chain_strength_kn: 294.3}, expect: {anchor_lashing.chain: refer}}
  - subject: chain_tests
    cases:
      - {given: {shot_length_m: 25}, expect: {chain.shot_length: pass}}
      - {given: {shot_length_m: 27.5}, expect: {chain.shot_length: pass}}
      - {given: {shot_length_m: 24.9}, expect: {chain.shot_length: fail}}
      - {given: {shot_length_m: 27.6}, expect: {chain.shot_length: fail}}

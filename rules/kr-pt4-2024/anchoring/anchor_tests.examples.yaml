subject: anchor_tests
examples:
  - {given: {mass_kg: 3000, proof_load_kn: 474}, expect: {anchor.proof_load: pass}}
  - {title: 'Between 3000 and 3100 kg', given: {mass_kg: 3060, proof_load_kn: 479}, expect: {anchor.proof_load: fail, anchor.proof_load.required: 480}}
  - {given: {mass_kg: 3000, anchor_type: hhp}, expect: {anchor.proof_load.required: 577}}
  - {given: {mass_kg: 1000, anchor_type: shhp}, expect: {anchor.proof_load.required: 349}}
  - {given: {mass_kg: 48001, proof_load_kn: 3000}, expect: {anchor.proof_load: refer}}
  - given: {mass_kg: 3000, shackle_pin_mm: 57, trunnion_chamber_mm: 400}
    cases:
      - given: {proof_set_pct: 1, shackle_clearance_mm: 3, shackle_pin_play_mm: 0.5, trunnion_gap_mm: 4, shank_play_deg: 3}
        expect: {anchor.proof_set: pass, anchor.shackle_clearance: pass, anchor.shackle_pin_play: pass, anchor.trunnion_gap: pass, anchor.shank_play: pass}
      - given: {proof_set_pct: 1.1, shackle_clearance_mm: 3.1, shackle_pin_play_mm: 0.6, trunnion_gap_mm: 4.1, shank_play_deg: 3.1}
        expect: {anchor.proof_set: fail, anchor.shackle_clearance: fail, anchor.shackle_pin_play: fail, anchor.trunnion_gap: fail, anchor.shank_play: fail}
      - {given: {mass_kg: 7001, shackle_pin_mm: 58}, expect: {anchor.shackle_clearance.required: 12, anchor.shackle_pin_play.required: 1}}
  - {given: {anchor_make: forged, test_programme: A}, expect: {anchor.test_programme: fail, anchor.impact: none}}
  - given: {anchor_make: cast, test_programme: B}
    cases:
      - {given: {impact_mean_j: 27}, expect: {anchor.test_programme: pass, anchor.impact: pass}}
      - {given: {impact_mean_j: 26}, expect: {anchor.impact: fail}}
      - {given: {anchor_type: shhp, impact_mean_j: 30, impact_middle_j: 27, impact_least_j: 19}, expect: {anchor.impact: pass}}
      - {given: {anchor_type: shhp, impact_mean_j: 30, impact_middle_j: 26, impact_least_j: 19}, expect: {anchor.impact: fail}}
      - {given: {anchor_type: shhp, impact_mean_j: 30, impact_middle_j: 27, impact_least_j: 18}, expect: {anchor.impact: fail}}

examples:
  - title: Bulwarks
    subject: bulwarks
    given: {barrier_deck: freeboard}
    cases:
      - {given: {bulwark_thickness_mm: 6}, expect: {bulwark.thickness: pass, bulwark.thickness.required: 6}}
      - {given: {bulwark_thickness_mm: 5.99}, expect: {bulwark.thickness: fail}}
      - {given: {bulwark_stay_spacing_m: 1.8}, expect: {bulwark.stay_spacing: pass, bulwark.stay_spacing.required: 1.8}}
      - {given: {bulwark_stay_spacing_m: 1.81}, expect: {bulwark.stay_spacing: fail}}
      - {given: {timber_deck: true, bulwark_stay_spacing_m: 1.5}, expect: {bulwark.stay_spacing: pass, bulwark.stay_spacing.required: 1.5}}
      - {given: {timber_deck: true, bulwark_stay_spacing_m: 1.51}, expect: {bulwark.stay_spacing: fail}}
      - {given: {timber_deck: true, barrier_height_mm: 1001}, expect: {bulwark.timber_height: pass, bulwark.timber_height.required: 1000}}
      - {given: {timber_deck: true, barrier_height_mm: 1000}, expect: {bulwark.timber_height: fail}}
      - {given: {barrier_height_mm: 600, lower_height_claimed: true}, expect: {bulwark.height: fail}}
      - {given: {barrier_height_mm: 500, navigation: coastal}, expect: {bulwark.height: refer}}

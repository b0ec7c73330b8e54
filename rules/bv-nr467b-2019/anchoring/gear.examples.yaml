# 50 mm Grade 2 chain breaks at 1370 kN and weighs 54.75 kg a metre.
examples:
  - subject: windlasses
    given: {grade: 2, diameter_mm: 50}
    rows: {anchors: [{mass_kg: 3060}]}
    cases:
      - {given: {chain_stopper: no_stopper, brake_holding_load_kn: 1096}, expect: {windlass.brake: pass}}
      - {given: {chain_stopper: no_stopper, brake_holding_load_kn: 1095}, expect: {windlass.brake: fail}}
      - {given: {chain_stopper: separate, brake_holding_load_kn: 616.5}, expect: {windlass.brake: pass}}
      - {given: {brake_holding_load_kn: 700}, expect: {windlass.brake: not_assessed}}
      - {given: {lashing_working_load_kn: 65.5}, expect: {anchor_lashing.strength: pass, anchor_lashing.strength.required: 65.41}}
      - {given: {lashing_working_load_kn: 65.4}, expect: {anchor_lashing.strength: fail}}
  - subject: chain_accessories
    given: {grade: 2, diameter_mm: 50}
    cases:
      - given: {accessory_kind: end_shackle, accessory_diameter_mm: 70, breaking_load_kn: 1370}
        expect: {chain_accessory.diameter: pass, chain_accessory.breaking_load: pass}
      - given: {accessory_kind: swivel, accessory_diameter_mm: 59, breaking_load_kn: 1369}
        expect: {chain_accessory.diameter: fail, chain_accessory.diameter.required: 60, chain_accessory.breaking_load: fail}

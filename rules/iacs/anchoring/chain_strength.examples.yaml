subject: chains
examples:
  - title: A listed size
    given: {diameter_mm: 58}
    cases:
      - {given: {grade: 1}, expect: {chain_breaking_load_kn: 1290, chain_proof_load_kn: 909, chain_metre_mass_kg: 73.67}}
      - {given: {grade: 2}, expect: {chain_breaking_load_kn: 1810, chain_proof_load_kn: 1290}}
      - {given: {grade: 3}, expect: {cable_breaking_load_kn: 2600, chain_proof_load_kn: 1810}}
      - {given: {grade: null}, expect: {chain_breaking_load_kn: null}}
      - {given: {grade: 2, cable_kind: studless}, expect: {chain_breaking_load_kn: null, chain_proof_load_kn: null}}
      - {given: {cable_kind: wire, wire_breaking_load_kn: 2000}, expect: {cable_breaking_load_kn: 2000}}
  - title: A size between those listed
    given: {diameter_mm: 45}
    cases:
      - {given: {grade: 1}, expect: {chain_breaking_load_kn: 802.56, chain_proof_load_kn: 561.22, chain_metre_mass_kg: 44.35}}
      - {given: {grade: 2}, expect: {chain_breaking_load_kn: 1123.25, chain_proof_load_kn: 802.56}}
      - {given: {grade: 3}, expect: {chain_breaking_load_kn: 1604.29, chain_proof_load_kn: 1123.25}}

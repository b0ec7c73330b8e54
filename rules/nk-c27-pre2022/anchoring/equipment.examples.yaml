subject: chains
examples:
  - {given: {diameter_mm: 20}, expect: {chain.studless: pass}}
  - {given: {diameter_mm: 20, cable_kind: studless}, expect: {chain.studless: fail}}

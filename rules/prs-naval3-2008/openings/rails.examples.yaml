examples:
  - title: No allowance for wider or broad stanchions
    subject: guard_rails
    cases:
      - {given: {stanchion_spacing_m: 1.51}, expect: {guard_rail.stanchion_spacing: fail}}
      - {given: {stanchion_support: broad, supported_every: 1}, expect: {guard_rail.stanchion_support: fail}}

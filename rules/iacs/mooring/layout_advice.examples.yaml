examples:
  - title: 'Distances to the chock'
    subject: mooring_fittings
    given: {fitting_use: normal_towing}
    cases:
      - {given: {fitting_kind: bollard, distance_to_chock_m: 2}, expect: {mooring_fitting.bitt_distance: pass, mooring_fitting.bitt_distance.required: 2}}
      - {given: {fitting_kind: bollard, distance_to_chock_m: 1.9}, expect: {mooring_fitting.bitt_distance: fail}}
      - {given: {fitting_kind: capstan, distance_to_chock_m: 20}, expect: {mooring_fitting.drum_distance: pass, mooring_fitting.drum_distance.required: 20}}
      - {given: {fitting_kind: capstan, distance_to_chock_m: 20.1}, expect: {mooring_fitting.drum_distance: fail}}

examples:
  - title: 'The brake holds less than the line'
    subject: mooring_fittings
    given: {ship_type: bulk_carrier, equipment_number: 1000, equipment_side_area_m2: 300, gross_tonnage: 5000, fitting_kind: winch, fitting_use: mooring, contract_date: 2024-01-01, brake_holding_load_kn: 250}
    cases:
      - {expect: {mooring_fitting.brake_load: fail}}
      - {given: {brake_holding_load_kn: 249}, expect: {mooring_fitting.brake_load: pass}}
      - {given: {contract_date: 2023-12-31}, expect: {mooring_fitting.brake_load: none}}
      - {given: {gross_tonnage: 2999}, expect: {mooring_fitting.brake_load: none}}

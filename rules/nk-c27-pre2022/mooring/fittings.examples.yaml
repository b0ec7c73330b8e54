examples:
  - title: 'A winch support on gross scantlings'
    subject: mooring_fitting_members
    given: {ship_type: bulk_carrier, equipment_number: 1000, equipment_side_area_m2: 300, gross_tonnage: 5000, fitting_kind: winch, fitting_use: mooring, analysed_load_kn: 300, member_role: hull_support, member_yield_mpa: 235, to_industry_standard: false, analysed_thickness_mm: 10, hull_corrosion_addition_mm: 1.5}
    cases:
      - {given: {built_thickness_mm: 9.9}, expect: {mooring_fitting.thickness: fail, mooring_fitting.thickness.required: 10}}
      - {given: {built_thickness_mm: 10}, expect: {mooring_fitting.thickness: refer, mooring_fitting.thickness.required: 10}}
      - {given: {built_thickness_mm: 11.5}, expect: {mooring_fitting.thickness: pass, mooring_fitting.thickness.required: 10}}

examples:
  - title: 'Net scantlings and 2.0 mm for every support'
    subject: mooring_fitting_members
    given: {ship_type: bulk_carrier, equipment_number: 1000, equipment_side_area_m2: 300, gross_tonnage: 5000, fitting_kind: winch, fitting_use: mooring, analysed_load_kn: 300, member_role: hull_support, member_yield_mpa: 235, to_industry_standard: false, analysed_thickness_mm: 10, hull_corrosion_addition_mm: 1.5}
    cases:
      - {given: {built_thickness_mm: 12}, expect: {mooring_fitting.thickness: pass, mooring_fitting.thickness.required: 12}}
      - {given: {built_thickness_mm: 11.9}, expect: {mooring_fitting.thickness: fail}}
      - {given: {fitting_kind: bollard, hull_corrosion_addition_mm: 3}, expect: {mooring_fitting.thickness.required: 12}}
      - {given: {ship_type: container_ship}, expect: {mooring_fitting.thickness.required: 11.5}}
  - title: 'Marks follow the design breaking load alone'
    subject: mooring_fittings
    given: {ship_type: bulk_carrier, equipment_number: 1000, equipment_side_area_m2: 300, gross_tonnage: 5000, fitting_kind: bollard, fitting_use: mooring_and_other_towing, analysed_load_kn: 920}
    cases:
      - {given: {marked_swl_t: 25.4}, expect: {mooring_fitting.swl: pass, mooring_fitting.swl.required: 25.4842}}
      - {given: {marked_swl_t: 25.5}, expect: {mooring_fitting.swl: fail}}
      - {given: {marked_tow_t: 49.1}, expect: {mooring_fitting.tow: pass, mooring_fitting.tow.required: 49.1743}}
      - {given: {marked_tow_t: 49.2}, expect: {mooring_fitting.tow: fail}}
      - {given: {ship_design_mbl_kn: 400}, expect: {mooring_fitting.swl.required: 40.7747}}

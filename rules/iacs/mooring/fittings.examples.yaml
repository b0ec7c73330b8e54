examples:
  - title: 'Mooring line 250 kN, tow line 603 kN'
    subject: mooring_fittings
    given: {ship_type: bulk_carrier, equipment_number: 1000, equipment_side_area_m2: 300, gross_tonnage: 5000, fitting_kind: bollard, fitting_use: mooring}
    cases:
      - {given: {analysed_load_kn: 287.5}, expect: {mooring_fitting.design_load: pass, mooring_fitting.design_load.required: 287.5}}
      - {given: {analysed_load_kn: 287.4}, expect: {mooring_fitting.design_load: fail}}
      - {given: {fitting_kind: fairlead, line_turn_deg: 90}, expect: {mooring_fitting.design_load.required: 406.5864}}
      - {given: {line_turn_deg: 180}, expect: {mooring_fitting.design_load.required: 575}}
      - {given: {fitting_kind: fairlead, analysed_load_kn: 900}, expect: {mooring_fitting.design_load: not_assessed}}
      - {given: {fitting_use: normal_towing, greatest_towing_load_kn: 400}, expect: {mooring_fitting.design_load.required: 500}}
      - {given: {fitting_use: other_towing}, expect: {mooring_fitting.design_load.required: 603}}
      - {given: {fitting_use: mooring_and_all_towing, greatest_towing_load_kn: 500}, expect: {mooring_fitting.design_load.required: 625}}
      - {given: {fitting_kind: winch, brake_holding_load_kn: 150}, expect: {mooring_fitting.design_load.required: 250}}
      - {given: {fitting_kind: winch, brake_holding_load_kn: 240}, expect: {mooring_fitting.design_load.required: 300}}
      - {given: {fitting_kind: capstan, hauling_force_kn: 100}, expect: {mooring_fitting.design_load.required: 125}}
      - {given: {gross_tonnage: 499}, expect: {mooring_fitting.design_load: none}}
      - {given: {bollard_height_mm: 600, analysed_load_height_mm: 480}, expect: {mooring_fitting.load_height: pass, mooring_fitting.load_height.required: 480}}
      - {given: {bollard_height_mm: 600, analysed_load_height_mm: 479.9}, expect: {mooring_fitting.load_height: fail}}
      - {given: {bollard_height_mm: 600, bollard_fin_height_mm: 200}, expect: {mooring_fitting.load_height.required: 200}}
      - {given: {bollard_height_mm: 600, bollard_fin_height_mm: 200, fitting_use: other_towing}, expect: {mooring_fitting.load_height.required: 480}}
      - {given: {to_industry_standard: true, standard_line_load_kn: 250}, expect: {mooring_fitting.standard_rating: pass, mooring_fitting.standard_rating.required: 250}}
      - {given: {to_industry_standard: true, standard_line_load_kn: 249.9}, expect: {mooring_fitting.standard_rating: fail}}
      - {given: {to_industry_standard: true, fitting_use: all_towing, greatest_towing_load_kn: 700}, expect: {mooring_fitting.standard_rating.required: 700}}
      - {given: {analysed_load_kn: 287.5, marked_swl_t: 25.4}, expect: {mooring_fitting.swl: pass, mooring_fitting.swl.required: 25.4842}}
      - {given: {analysed_load_kn: 287.5, marked_swl_t: 25.5}, expect: {mooring_fitting.swl: fail}}
      - {given: {fitting_use: other_towing, analysed_load_kn: 603, marked_tow_t: 49.1}, expect: {mooring_fitting.tow: pass, mooring_fitting.tow.required: 49.1743}}
      - {given: {fitting_use: other_towing, analysed_load_kn: 603, marked_tow_t: 49.2}, expect: {mooring_fitting.tow: fail}}
      - {given: {to_industry_standard: false}, expect: {mooring_fitting.support_recorded: not_assessed, mooring_fitting.body_recorded: not_assessed}}
  - title: 'A higher design load allows a higher mark'
    subject: mooring_fittings
    editions: [kr-pt4-2024, bv-nr467b-2019, nk-c27-pre2022]
    given: {ship_type: bulk_carrier, equipment_number: 1000, equipment_side_area_m2: 300, gross_tonnage: 5000, fitting_kind: bollard, fitting_use: mooring_and_other_towing, analysed_load_kn: 920}
    cases:
      - {given: {marked_swl_t: 81.5}, expect: {mooring_fitting.swl: pass, mooring_fitting.swl.required: 81.5494}}
      - {given: {marked_swl_t: 81.6}, expect: {mooring_fitting.swl: fail}}
      - {given: {marked_tow_t: 75}, expect: {mooring_fitting.tow: pass, mooring_fitting.tow.required: 75.0255}}
      - {given: {marked_tow_t: 75.1}, expect: {mooring_fitting.tow: fail}}
  - title: 'Members, in mild and higher-strength steel'
    subject: mooring_fitting_members
    given: {ship_type: bulk_carrier, equipment_number: 1000, equipment_side_area_m2: 300, gross_tonnage: 5000, fitting_kind: bollard, fitting_use: mooring, analysed_load_kn: 300, member_role: pedestal, member_yield_mpa: 235, to_industry_standard: false, analysed_thickness_mm: 10}
    cases:
      - {given: {built_thickness_mm: 12}, expect: {mooring_fitting.thickness: pass, mooring_fitting.thickness.required: 12}}
      - {given: {built_thickness_mm: 11.9}, expect: {mooring_fitting.thickness: fail}}
      - {given: {member_role: fitting_body}, expect: {mooring_fitting.thickness.required: 12}}
      - {given: {member_role: rope_surface}, expect: {mooring_fitting.thickness.required: 13}}
      - {given: {analysis_method: beam, normal_stress_mpa: 235}, expect: {mooring_fitting.normal_stress: pass, mooring_fitting.normal_stress.required: 235}}
      - {given: {analysis_method: beam, normal_stress_mpa: 235.1}, expect: {mooring_fitting.normal_stress: fail}}
      - {given: {analysis_method: beam, member_yield_mpa: 355, shear_stress_mpa: 213}, expect: {mooring_fitting.shear_stress: pass, mooring_fitting.shear_stress.required: 213}}
      - {given: {analysis_method: beam, member_yield_mpa: 355, shear_stress_mpa: 213.1}, expect: {mooring_fitting.shear_stress: fail}}
      - {given: {analysis_method: finite_element, member_yield_mpa: 315, von_mises_stress_mpa: 315}, expect: {mooring_fitting.equivalent_stress: pass, mooring_fitting.equivalent_stress.required: 315}}
      - {given: {analysis_method: finite_element, member_yield_mpa: 315, von_mises_stress_mpa: 315.1}, expect: {mooring_fitting.equivalent_stress: fail}}
      - {given: {analysis_method: beam, normal_stress_mpa: 200, analysed_load_kn: 200}, expect: {mooring_fitting.normal_stress: refer}}
  - title: 'The hull takes the addition of its surroundings'
    subject: mooring_fitting_members
    editions: [kr-pt4-2024, bv-nr467b-2019, nk-c27-pre2022]
    given: {ship_type: bulk_carrier, equipment_number: 1000, equipment_side_area_m2: 300, gross_tonnage: 5000, fitting_kind: bollard, fitting_use: mooring, analysed_load_kn: 300, member_role: hull_support, member_yield_mpa: 235, to_industry_standard: false, analysed_thickness_mm: 10}
    cases:
      - {given: {hull_corrosion_addition_mm: 1.5, built_thickness_mm: 11.5}, expect: {mooring_fitting.thickness: pass, mooring_fitting.thickness.required: 11.5}}
      - {given: {hull_corrosion_addition_mm: 1.5, built_thickness_mm: 11.4}, expect: {mooring_fitting.thickness: fail}}
      - {given: {built_thickness_mm: 20}, expect: {mooring_fitting.thickness: not_assessed}}
  - title: 'Nothing on record'
    subject: ships
    cases:
      - {given: {gross_tonnage: 500}, expect: {mooring_fitting.recorded: not_assessed}}
      - {given: {gross_tonnage: 499}, expect: {mooring_fitting.recorded: none}}

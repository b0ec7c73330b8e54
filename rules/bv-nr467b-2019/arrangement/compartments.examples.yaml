examples:
  - title: Double bottom
    subject: arrangements
    given: {ship_type: general_cargo, breadth_m: 22, double_bottom_height_mm: 1200}
    cases:
      - {given: {double_bottom_height_mm: 1100}, expect: {arrangement.double_bottom_height: pass}}
      - {given: {double_bottom_height_mm: 1099}, expect: {arrangement.double_bottom_height: fail}}
      - {given: {breadth_m: 12}, expect: {arrangement.double_bottom_height.required: 760}}
      - {given: {breadth_m: 45}, expect: {arrangement.double_bottom_height.required: 2000}}
      - given: {double_bottom_height_mm: 0}
        rows: {bottom_damages: [{bottom_damage: hold 1}]}
        expect: {arrangement.double_bottom_height: refer, arrangement.well_clearance: none}
      - {given: {ship_type: oil_tanker}, expect: {arrangement.double_bottom_height: none}}
      - {given: {well_clearance_mm: 500}, expect: {arrangement.well_clearance: pass}}
      - {given: {well_clearance_mm: 499}, expect: {arrangement.well_clearance: fail}}
  - title: Bow height
    subject: arrangements
    given: {freeboard_length_m: 140, breadth_m: 22, load_line_draught_m: 10.2, load_line_block_coefficient: 0.8, fore_waterplane_area_m2: 1350}
    cases:
      - {given: {bow_height_mm: 5298}, expect: {arrangement.bow_height: pass, arrangement.bow_height.required: 5297.7}}
      - {given: {bow_height_mm: 5297}, expect: {arrangement.bow_height: fail}}
      - {given: {load_line_draught_m: 1.02, bow_height_mm: 5000}, expect: {arrangement.bow_height: refer}}
      - {given: {bow_height_by: sheer, bow_rise_length_m: 21}, expect: {arrangement.bow_rise_length: pass}}
      - {given: {bow_height_by: sheer, bow_rise_length_m: 20.9}, expect: {arrangement.bow_rise_length: fail}}
      - {given: {bow_height_by: forecastle, bow_rise_length_m: 9.8}, expect: {arrangement.bow_rise_length: pass}}
      - {given: {bow_height_by: forecastle, bow_rise_length_m: 9.7}, expect: {arrangement.bow_rise_length: fail}}
  - title: Cofferdams
    subject: tank_separations
    given: {cofferdam_fitted: false, boundary_thickness_mm: 11, boundary_rule_thickness_mm: 10, boundary_throat_sum_mm: 12, extra_test_head_m: 1}
    cases:
      - {given: {cofferdam_fitted: true}, expect: {arrangement.cofferdam: pass}}
      - {given: {separated_liquids: fuel_lube}, expect: {arrangement.cofferdam: refer}}
      - {given: {separated_liquids: fuel_water}, expect: {arrangement.cofferdam: fail}}
      - {given: {separated_liquids: lube_water}, expect: {arrangement.cofferdam: fail}}
      - {given: {separated_liquids: fuel_foam}, expect: {arrangement.cofferdam: fail}}
      - {given: {separated_liquids: lube_water, boundary_thickness_mm: 12}, expect: {arrangement.cofferdam: refer}}

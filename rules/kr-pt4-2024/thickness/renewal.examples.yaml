subject: gaugings
examples:
  - title: Every cell of Table 4.2.1
    given: {as_built_mm: 12, gauged_mm: 12}
    cases:
      - {given: {ship_type: container_ship, structure: hatch_cover_single_skin}, expect: {corrosion_addition_mm: 1, thickness.renewal.required: 11}}
      - {given: {ship_type: container_ship, structure: hatch_cover_double_skin_plating}, expect: {corrosion_addition_mm: 1, thickness.renewal.required: 11}}
      - {given: {ship_type: container_ship, structure: hatch_cover_double_skin_internal}, expect: {corrosion_addition_mm: 1, thickness.renewal.required: 11}}
      - {given: {ship_type: container_ship, structure: hatch_cover_box_girder}, expect: {corrosion_addition_mm: 1, thickness.renewal.required: 11}}
      - {given: {ship_type: container_ship, structure: hatch_coaming}, expect: {corrosion_addition_mm: 1.5, thickness.renewal.required: 11}}
      - {given: {ship_type: container_ship, structure: hatch_coaming_stay}, expect: {corrosion_addition_mm: 1.5, thickness.renewal.required: 11}}
      - {given: {ship_type: car_carrier, structure: hatch_cover_single_skin}, expect: {corrosion_addition_mm: 1, thickness.renewal.required: 11}}
      - {given: {ship_type: passenger_ship, structure: hatch_cover_single_skin}, expect: {corrosion_addition_mm: 1, thickness.renewal.required: 11}}
      - {given: {ship_type: ro_ro_passenger, structure: hatch_cover_single_skin}, expect: {corrosion_addition_mm: 1, thickness.renewal.required: 11}}
      - {given: {ship_type: bulk_carrier, structure: hatch_cover_single_skin}, expect: {corrosion_addition_mm: 2, thickness.renewal.required: 10.5}}
      - {given: {ship_type: bulk_carrier, structure: hatch_cover_double_skin_plating}, expect: {corrosion_addition_mm: 2, thickness.renewal.required: 10.5}}
      - {given: {ship_type: bulk_carrier, structure: hatch_cover_double_skin_internal}, expect: {corrosion_addition_mm: 1.5, thickness.renewal.required: 10.5}}
      - {given: {ship_type: bulk_carrier, structure: hatch_cover_box_girder}, expect: {corrosion_addition_mm: 1.5, thickness.renewal.required: 11}}
      - {given: {ship_type: bulk_carrier, structure: hatch_coaming}, expect: {corrosion_addition_mm: 1.5, thickness.renewal.required: 11}}
      - {given: {ship_type: bulk_carrier, structure: hatch_coaming_stay}, expect: {corrosion_addition_mm: 1.5, thickness.renewal.required: 11}}
      - {given: {ship_type: bulk_carrier, structure: hatch_coaming_stiffener}, expect: {corrosion_addition_mm: 1.5, thickness.renewal.required: 11}}
      - {given: {ship_type: ore_carrier, structure: hatch_cover_double_skin_plating}, expect: {corrosion_addition_mm: 2, thickness.renewal.required: 10.5}}
      - {given: {ship_type: combination_carrier, structure: hatch_cover_double_skin_plating}, expect: {corrosion_addition_mm: 2, thickness.renewal.required: 10.5}}
      - {given: {ship_type: general_cargo, structure: hatch_cover_single_skin}, expect: {corrosion_addition_mm: 2, thickness.renewal.required: 10.5}}
      - {given: {ship_type: general_cargo, structure: hatch_cover_double_skin_plating}, expect: {corrosion_addition_mm: 1.5, thickness.renewal.required: 11}}
      - {given: {ship_type: general_cargo, structure: hatch_cover_double_skin_internal}, expect: {corrosion_addition_mm: 1, thickness.renewal.required: 11}}
      - {given: {ship_type: general_cargo, structure: hatch_cover_box_girder}, expect: {corrosion_addition_mm: 1, thickness.renewal.required: 11}}
      - {given: {ship_type: general_cargo, structure: hatch_coaming}, expect: {corrosion_addition_mm: 1.5, thickness.renewal.required: 11}}
      - {given: {ship_type: general_cargo, structure: hatch_coaming_stay}, expect: {corrosion_addition_mm: 1.5, thickness.renewal.required: 11}}
      - {given: {ship_type: general_cargo, structure: hatch_coaming_stiffener}, expect: {corrosion_addition_mm: 1.5, thickness.renewal.required: 11}}
      - {given: {ship_type: general_cargo, paper_carrier: true, structure: hatch_cover_single_skin}, expect: {corrosion_addition_mm: 1}}
  - title: Addition 2.0 mm, net 6.3 mm
    given: {ship_type: general_cargo, structure: hatch_cover_single_skin, as_built_mm: 8.3}
    cases:
      - {given: {gauged_mm: 6.79}, expect: {thickness.renewal: fail, thickness.renewal.required: 6.8}}
      - {given: {gauged_mm: 6.8}, expect: {thickness.renewal: monitor}}
      - {given: {gauged_mm: 7.29}, expect: {thickness.renewal: monitor}}
      - {given: {gauged_mm: 7.3}, expect: {thickness.renewal: pass}}
  - title: Addition 1.5 mm, net 9.5 mm
    given: {ship_type: container_ship, structure: hatch_coaming, as_built_mm: 11}
    cases:
      - {given: {gauged_mm: 9.99}, expect: {thickness.renewal: fail, thickness.renewal.required: 10}}
      - {given: {gauged_mm: 10}, expect: {thickness.renewal: monitor}}
      - {given: {gauged_mm: 10.49}, expect: {thickness.renewal: monitor}}
      - {given: {gauged_mm: 10.5}, expect: {thickness.renewal: pass}}
  - title: Addition 1.0 mm, net 7.2 mm
    given: {ship_type: container_ship, structure: hatch_cover_single_skin, as_built_mm: 8.2}
    cases:
      - {given: {gauged_mm: 7.19}, expect: {thickness.renewal: fail, thickness.renewal.required: 7.2}}
      - {given: {gauged_mm: 7.2}, expect: {thickness.renewal: fail}}
      - {given: {gauged_mm: 7.21}, expect: {thickness.renewal: monitor}}
      - {given: {gauged_mm: 7.69}, expect: {thickness.renewal: monitor}}
      - {given: {gauged_mm: 7.7}, expect: {thickness.renewal: pass}}
  - title: Double-skin internals, addition 1.5 mm
    given: {ship_type: bulk_carrier, structure: hatch_cover_double_skin_internal, as_built_mm: 9}
    cases:
      - {given: {gauged_mm: 7.49}, expect: {thickness.renewal: fail, thickness.renewal.required: 7.5}}
      - {given: {gauged_mm: 7.5}, expect: {thickness.renewal: monitor}}
      - {given: {gauged_mm: 8.49}, expect: {thickness.renewal: monitor}}
      - {given: {gauged_mm: 8.5}, expect: {thickness.renewal: pass}}
  - title: Double-skin internals, addition 1.0 mm
    given: {ship_type: general_cargo, structure: hatch_cover_double_skin_internal, as_built_mm: 9}
    cases:
      - {given: {gauged_mm: 7.99}, expect: {thickness.renewal: fail, thickness.renewal.required: 8}}
      - {given: {gauged_mm: 8}, expect: {thickness.renewal: monitor}}
      - {given: {gauged_mm: 8.49}, expect: {thickness.renewal: monitor}}
      - {given: {gauged_mm: 8.5}, expect: {thickness.renewal: pass}}
  - title: Cases that the table does not settle
    given: {ship_type: general_cargo, structure: hatch_cover_single_skin, as_built_mm: 10, gauged_mm: 10}
    cases:
      - {given: {material: aluminium}, expect: {thickness.renewal: refer, corrosion_addition_mm: 0}}
      - {given: {material: stainless_steel}, expect: {thickness.renewal: refer}}
      - {given: {material: clad_steel}, expect: {thickness.renewal: refer}}
      - {given: {material: aluminium, structure: hatch_cover_double_skin_internal}, expect: {thickness.renewal: refer}}
      - {given: {material: aluminium, renewal_mm: 9}, expect: {thickness.renewal: pass}}
      - {given: {ship_type: null}, expect: {thickness.renewal: not_assessed}}
      - {given: {ship_type: null, renewal_mm: 9}, expect: {thickness.renewal: pass}}
      - {given: {structure: null}, expect: {thickness.renewal: not_assessed}}
      - {given: {structure: null, renewal_mm: 9}, expect: {thickness.renewal: pass}}
      - {given: {as_built_mm: null}, expect: {thickness.renewal: not_assessed}}
      - {given: {structure: deck_plating}, expect: {thickness.renewal: not_assessed}}
      - {given: {ship_type: bulk_carrier, csr: true}, expect: {thickness.renewal: not_assessed}}
      - {given: {ship_type: bulk_carrier, csr: true, renewal_mm: 8, gauged_mm: 8.6}, expect: {thickness.renewal: pass}}
  - title: A voluntary addition of 1 mm is the Society's to credit
    given: {ship_type: general_cargo, structure: hatch_cover_single_skin, as_built_mm: 11, voluntary_addition_mm: 1}
    cases:
      - {given: {gauged_mm: 8.4}, expect: {thickness.renewal: fail}}
      - {given: {gauged_mm: 8.6}, expect: {thickness.renewal: refer}}
      - {given: {gauged_mm: 9.4}, expect: {thickness.renewal: refer}}
      - {given: {gauged_mm: 9.5}, expect: {thickness.renewal: monitor}}
      - {given: {gauged_mm: 10}, expect: {thickness.renewal: pass}}
      - {given: {ship_type: container_ship, gauged_mm: 10}, expect: {thickness.renewal: refer}}
  - title: A stated limit comes first; the table's treatment stays unless that limit is laxer
    given: {ship_type: general_cargo, structure: hatch_cover_single_skin, as_built_mm: 10}
    cases:
      - {given: {renewal_mm: 9, gauged_mm: 8.9}, expect: {thickness.renewal: fail, thickness.renewal.required: 9}}
      - {given: {renewal_mm: 9, gauged_mm: 9.2}, expect: {thickness.renewal: monitor}}
      - {given: {renewal_mm: 8.5, gauged_mm: 8.9}, expect: {thickness.renewal: monitor, stated_limit_is_laxer: false}}
      - {given: {renewal_mm: 8.5, gauged_mm: 9}, expect: {thickness.renewal: pass}}
      - {given: {renewal_mm: 7, gauged_mm: 8}, expect: {thickness.renewal: pass, stated_limit_is_laxer: true}}
      - {given: {ship_type: container_ship, renewal_mm: 9, gauged_mm: 9}, expect: {thickness.renewal: fail}}

# A second reading: the expected values are worked from the book, apart from the other examples.
examples:
  - title: Hatch covers and coamings at each limit
    subject: gaugings
    given: {as_built_mm: 12.3}
    cases:
      - {given: {ship_type: general_cargo, structure: hatch_cover_single_skin, gauged_mm: 10.7}, expect: {thickness.renewal: fail, thickness.renewal.required: 10.8}}
      - {given: {ship_type: general_cargo, structure: hatch_cover_single_skin, gauged_mm: 10.8}, expect: {thickness.renewal: monitor, thickness.renewal.required: 10.8}}
      - {given: {ship_type: general_cargo, structure: hatch_cover_single_skin, gauged_mm: 11.2}, expect: {thickness.renewal: monitor, thickness.renewal.required: 10.8}}
      - {given: {ship_type: general_cargo, structure: hatch_cover_single_skin, gauged_mm: 11.3}, expect: {thickness.renewal: pass, thickness.renewal.required: 10.8}}
      - {given: {ship_type: general_cargo, structure: hatch_cover_double_skin_plating, gauged_mm: 11.2}, expect: {thickness.renewal: fail, thickness.renewal.required: 11.3}}
      - {given: {ship_type: general_cargo, structure: hatch_cover_double_skin_plating, gauged_mm: 11.3}, expect: {thickness.renewal: monitor, thickness.renewal.required: 11.3}}
      - {given: {ship_type: general_cargo, structure: hatch_cover_double_skin_plating, gauged_mm: 11.7}, expect: {thickness.renewal: monitor, thickness.renewal.required: 11.3}}
      - {given: {ship_type: general_cargo, structure: hatch_cover_double_skin_plating, gauged_mm: 11.8}, expect: {thickness.renewal: pass, thickness.renewal.required: 11.3}}
      - {given: {ship_type: ore_carrier, structure: hatch_cover_double_skin_plating, gauged_mm: 10.7}, expect: {thickness.renewal: fail, thickness.renewal.required: 10.8}}
      - {given: {ship_type: ore_carrier, structure: hatch_cover_double_skin_plating, gauged_mm: 10.8}, expect: {thickness.renewal: monitor, thickness.renewal.required: 10.8}}
      - {given: {ship_type: ore_carrier, structure: hatch_cover_double_skin_plating, gauged_mm: 11.2}, expect: {thickness.renewal: monitor, thickness.renewal.required: 10.8}}
      - {given: {ship_type: ore_carrier, structure: hatch_cover_double_skin_plating, gauged_mm: 11.3}, expect: {thickness.renewal: pass, thickness.renewal.required: 10.8}}
      - {given: {ship_type: container_ship, structure: hatch_cover_single_skin, gauged_mm: 11.3}, expect: {thickness.renewal: fail, thickness.renewal.required: 11.3}}
      - {given: {ship_type: container_ship, structure: hatch_cover_single_skin, gauged_mm: 11.4}, expect: {thickness.renewal: monitor, thickness.renewal.required: 11.3}}
      - {given: {ship_type: container_ship, structure: hatch_cover_single_skin, gauged_mm: 11.7}, expect: {thickness.renewal: monitor, thickness.renewal.required: 11.3}}
      - {given: {ship_type: container_ship, structure: hatch_cover_single_skin, gauged_mm: 11.8}, expect: {thickness.renewal: pass, thickness.renewal.required: 11.3}}
      - {given: {ship_type: car_carrier, structure: hatch_coaming, gauged_mm: 11.2}, expect: {thickness.renewal: fail, thickness.renewal.required: 11.3}}
      - {given: {ship_type: car_carrier, structure: hatch_coaming, gauged_mm: 11.3}, expect: {thickness.renewal: monitor, thickness.renewal.required: 11.3}}
      - {given: {ship_type: car_carrier, structure: hatch_coaming, gauged_mm: 11.7}, expect: {thickness.renewal: monitor, thickness.renewal.required: 11.3}}
      - {given: {ship_type: car_carrier, structure: hatch_coaming, gauged_mm: 11.8}, expect: {thickness.renewal: pass, thickness.renewal.required: 11.3}}
      - {given: {ship_type: bulk_carrier, structure: hatch_coaming_stay, gauged_mm: 11.2}, expect: {thickness.renewal: fail, thickness.renewal.required: 11.3}}
      - {given: {ship_type: bulk_carrier, structure: hatch_coaming_stay, gauged_mm: 11.3}, expect: {thickness.renewal: monitor, thickness.renewal.required: 11.3}}
      - {given: {ship_type: bulk_carrier, structure: hatch_coaming_stay, gauged_mm: 11.7}, expect: {thickness.renewal: monitor, thickness.renewal.required: 11.3}}
      - {given: {ship_type: bulk_carrier, structure: hatch_coaming_stay, gauged_mm: 11.8}, expect: {thickness.renewal: pass, thickness.renewal.required: 11.3}}
      - {given: {ship_type: general_cargo, structure: hatch_cover_box_girder, gauged_mm: 11.3}, expect: {thickness.renewal: fail, thickness.renewal.required: 11.3}}
      - {given: {ship_type: general_cargo, structure: hatch_cover_box_girder, gauged_mm: 11.4}, expect: {thickness.renewal: monitor, thickness.renewal.required: 11.3}}
      - {given: {ship_type: general_cargo, structure: hatch_cover_box_girder, gauged_mm: 11.7}, expect: {thickness.renewal: monitor, thickness.renewal.required: 11.3}}
      - {given: {ship_type: general_cargo, structure: hatch_cover_box_girder, gauged_mm: 11.8}, expect: {thickness.renewal: pass, thickness.renewal.required: 11.3}}
      - {given: {ship_type: general_cargo, structure: hatch_cover_double_skin_internal, gauged_mm: 11.2}, expect: {thickness.renewal: fail, thickness.renewal.required: 11.3}}
      - {given: {ship_type: general_cargo, structure: hatch_cover_double_skin_internal, gauged_mm: 11.3}, expect: {thickness.renewal: monitor, thickness.renewal.required: 11.3}}
      - {given: {ship_type: general_cargo, structure: hatch_cover_double_skin_internal, gauged_mm: 11.7}, expect: {thickness.renewal: monitor, thickness.renewal.required: 11.3}}
      - {given: {ship_type: general_cargo, structure: hatch_cover_double_skin_internal, gauged_mm: 11.8}, expect: {thickness.renewal: pass, thickness.renewal.required: 11.3}}
      - {given: {ship_type: combination_carrier, structure: hatch_cover_double_skin_internal, gauged_mm: 10.7}, expect: {thickness.renewal: fail, thickness.renewal.required: 10.8}}
      - {given: {ship_type: combination_carrier, structure: hatch_cover_double_skin_internal, gauged_mm: 10.8}, expect: {thickness.renewal: monitor, thickness.renewal.required: 10.8}}
      - {given: {ship_type: combination_carrier, structure: hatch_cover_double_skin_internal, gauged_mm: 11.7}, expect: {thickness.renewal: monitor, thickness.renewal.required: 10.8}}
      - {given: {ship_type: combination_carrier, structure: hatch_cover_double_skin_internal, gauged_mm: 11.8}, expect: {thickness.renewal: pass, thickness.renewal.required: 10.8}}
      - {given: {ship_type: passenger_ship, structure: hatch_cover_double_skin_plating, gauged_mm: 11.3}, expect: {thickness.renewal: fail, thickness.renewal.required: 11.3}}
      - {given: {ship_type: passenger_ship, structure: hatch_cover_double_skin_plating, gauged_mm: 11.4}, expect: {thickness.renewal: monitor, thickness.renewal.required: 11.3}}
      - {given: {ship_type: passenger_ship, structure: hatch_cover_double_skin_plating, gauged_mm: 11.7}, expect: {thickness.renewal: monitor, thickness.renewal.required: 11.3}}
      - {given: {ship_type: passenger_ship, structure: hatch_cover_double_skin_plating, gauged_mm: 11.8}, expect: {thickness.renewal: pass, thickness.renewal.required: 11.3}}
  - title: Outside the formula
    subject: gaugings
    given: {as_built_mm: 12, gauged_mm: 11.9, ship_type: bulk_carrier, structure: hatch_cover_single_skin}
    cases:
      - {given: {material: aluminium}, expect: {thickness.renewal: refer}}
      - {given: {csr: true}, expect: {thickness.renewal: not_assessed}}
      - {given: {ship_type: null}, expect: {thickness.renewal: not_assessed}}
      - {given: {structure: side_shell}, expect: {thickness.renewal: not_assessed}}
      - {given: {as_built_mm: null}, expect: {thickness.renewal: not_assessed}}
      - {given: {gauged_mm: null}, expect: {thickness.renewal: not_assessed, thickness.renewal.required: 10.5}}
      - {given: {csr: true, renewal_mm: 10}, expect: {thickness.renewal: pass, thickness.renewal.required: 10}}
      - {given: {csr: true, renewal_mm: 10, gauged_mm: 10.4}, expect: {thickness.renewal: monitor, thickness.renewal.required: 10}}
      - {given: {renewal_mm: 11.5, gauged_mm: 11.4}, expect: {thickness.renewal: fail, thickness.renewal.required: 11.5}}

# A second reading: the expected values are worked from the book, apart from the other examples.
examples:
  - title: Limits stated on the row
    subject: gaugings
    given: {as_built_mm: 12, structure: side_shell, ship_type: general_cargo}
    cases:
      - {given: {max_diminution_pct: 25, gauged_mm: 9}, expect: {thickness.renewal: monitor, thickness.renewal.required: 9}}
      - {given: {max_diminution_pct: 25, gauged_mm: 8.9}, expect: {thickness.renewal: fail, thickness.renewal.required: 9}}
      - {given: {max_diminution_mm: 3, gauged_mm: 9.75}, expect: {thickness.renewal: pass, thickness.renewal.required: 9}}
      - {given: {max_diminution_mm: 3, gauged_mm: 9.7}, expect: {thickness.renewal: monitor, thickness.renewal.required: 9}}
      - {given: {renewal_mm: 10, max_diminution_mm: 3, gauged_mm: 9.9}, expect: {thickness.renewal: fail, thickness.renewal.required: 10}}
      - {given: {gauged_mm: 12}, expect: {thickness.renewal: not_assessed}}
  - title: Net thickness by space
    subject: gaugings
    given: {ship_type: general_cargo}
    cases:
      - {given: {structure: side_shell, space: ballast_tank, other_space: sea, as_built_mm: 15, gauged_mm: 13.5}, expect: {thickness.net: pass, thickness.net.required: 13.5}}
      - {given: {structure: deck_plating, space: ballast_tank, other_space: air, zone: upper, as_built_mm: 15, gauged_mm: 13.15}, expect: {thickness.net: fail, thickness.net.required: 13.25}}
      - {given: {structure: deck_plating, space: cargo_oil_tank, other_space: air, zone: upper, as_built_mm: 15, gauged_mm: 13.5}, expect: {thickness.net: pass, thickness.net.required: 13.5}}
      - {given: {structure: inner_bottom, space: cargo_oil_tank, other_space: ballast_tank, zone: lower, as_built_mm: 15, gauged_mm: 13.15}, expect: {thickness.net: fail, thickness.net.required: 13.25}}
      - {given: {structure: transverse_bulkhead, space: cargo_oil_tank, other_space: ballast_tank, as_built_mm: 15, gauged_mm: 13.5}, expect: {thickness.net: pass, thickness.net.required: 13.5}}
      - {given: {structure: stiffener, space: fuel_oil_tank, as_built_mm: 15, gauged_mm: 13.4}, expect: {thickness.net: fail, thickness.net.required: 13.5}}
      - {given: {structure: inner_bottom, space: dry_bulk_hold, other_space: ballast_tank, as_built_mm: 15, gauged_mm: 12.25}, expect: {thickness.net: pass, thickness.net.required: 12.25}}
      - {given: {structure: inner_bottom, space: ballast_tank, other_space: dry_bulk_hold, as_built_mm: 10, gauged_mm: 7.9}, expect: {thickness.net: fail, thickness.net.required: 8}}
      - {given: {structure: inner_bottom, space: ballast_tank, other_space: dry_bulk_hold, as_built_mm: 10.5, gauged_mm: 7.75}, expect: {thickness.net: pass, thickness.net.required: 7.75}}
      - {given: {structure: transverse_bulkhead, space: dry_bulk_hold, other_space: dry_bulk_hold, as_built_mm: 10, gauged_mm: 6.4}, expect: {thickness.net: fail, thickness.net.required: 6.5}}
      - {given: {structure: side_shell, space: dry_bulk_hold, other_space: sea, as_built_mm: 15, gauged_mm: 12.75}, expect: {thickness.net: pass, thickness.net.required: 12.75}}
      - {given: {structure: hopper_plating, space: dry_bulk_hold, other_space: ballast_tank, as_built_mm: 15, gauged_mm: 12.15}, expect: {thickness.net: fail, thickness.net.required: 12.25}}
      - {given: {structure: deck_plating, space: dry_bulk_hold, other_space: air, zone: upper, as_built_mm: 15, gauged_mm: 13.5}, expect: {thickness.net: pass, thickness.net.required: 13.5}}
      - {given: {structure: frame, space: dry_bulk_hold, zone: lower, as_built_mm: 10, gauged_mm: 6.9}, expect: {thickness.net: fail, thickness.net.required: 7}}
      - {given: {structure: frame, space: dry_bulk_hold, as_built_mm: 10, gauged_mm: 8}, expect: {thickness.net: pass, thickness.net.required: 8}}
      - {given: {structure: stiffener, space: ballast_tank, zone: upper, as_built_mm: 8, gauged_mm: 5.4}, expect: {thickness.net: fail, thickness.net.required: 5.5}}
      - {given: {structure: lower_deck_plating, space: accommodation, other_space: void, as_built_mm: 8, gauged_mm: 7.5}, expect: {thickness.net: pass, thickness.net.required: 7.5}}
      - {given: {structure: side_shell, space: hopper_well, other_space: sea, as_built_mm: 20, gauged_mm: 17.4}, expect: {thickness.net: fail, thickness.net.required: 17.5}}
      - {given: {structure: longitudinal_bulkhead, space: moonpool, other_space: mud_tank, as_built_mm: 20, gauged_mm: 17}, expect: {thickness.net: pass, thickness.net.required: 17}}
      - {given: {structure: transverse_bulkhead, space: fresh_water_tank, other_space: brine_tank, as_built_mm: 8, gauged_mm: 6.3}, expect: {thickness.net: fail, thickness.net.required: 6.4}}
      - {given: {structure: hatch_cover_single_skin, as_built_mm: 9, gauged_mm: 7}, expect: {thickness.net: pass, thickness.net.required: 7}}
      - {given: {structure: hatch_cover_double_skin_plating, as_built_mm: 9, gauged_mm: 7.4}, expect: {thickness.net: fail, thickness.net.required: 7.5}}
      - {given: {structure: hatch_cover_double_skin_internal, as_built_mm: 9, gauged_mm: 8}, expect: {thickness.net: pass, thickness.net.required: 8}}
      - {given: {structure: hatch_coaming, as_built_mm: 12, gauged_mm: 10.4}, expect: {thickness.net: fail, thickness.net.required: 10.5}}
      - {given: {structure: longitudinal_bulkhead, space: cargo_oil_tank, other_space: ballast_tank, as_built_mm: 15, gauged_mm: 14, material: clad_steel}, expect: {thickness.net.required: 14}}
      - {given: {structure: longitudinal_bulkhead, space: cargo_oil_tank, other_space: ballast_tank, as_built_mm: 15, gauged_mm: 14, material: stainless_steel}, expect: {thickness.net.required: 15}}
      - {given: {structure: longitudinal_bulkhead, space: null, other_space: ballast_tank, as_built_mm: 15, gauged_mm: 14}, expect: {thickness.net: not_assessed}}
  - title: Plating with one space on record
    subject: gaugings
    given: {space: ballast_tank, as_built_mm: 10, gauged_mm: 8}
    cases:
      - {given: {structure: transverse_bulkhead}, expect: {thickness.net: pass, thickness.net.required: 8}}
      - {given: {structure: side_shell}, expect: {thickness.net: not_assessed}}

subject: gaugings
examples:
  - title: Internal members take twice one side, with no cap
    given: {structure: stiffener, as_built_mm: 8, gauged_mm: 8}
    cases:
      - {given: {space: ballast_tank}, expect: {corrosion_addition_mm: 2}}
      - {given: {space: cargo_oil_tank}, expect: {corrosion_addition_mm: 1.5}}
      - {given: {space: fuel_oil_tank}, expect: {corrosion_addition_mm: 1.5}}
      - {given: {space: lined_chemical_tank}, expect: {corrosion_addition_mm: 0}}
      - {given: {space: independent_gas_tank}, expect: {corrosion_addition_mm: 0}}
      - {given: {space: gas_cofferdam}, expect: {corrosion_addition_mm: 2}}
      - {given: {space: dry_bulk_hold}, expect: {corrosion_addition_mm: 2}}
      - {given: {space: fresh_water_tank}, expect: {corrosion_addition_mm: 1}}
      - {given: {space: mud_tank}, expect: {corrosion_addition_mm: 2.5}}
      - {given: {space: brine_tank}, expect: {corrosion_addition_mm: 2.5}}
      - {given: {space: moonpool}, expect: {corrosion_addition_mm: 3.5}}
      - {given: {space: asphalt_tank_surround}, expect: {corrosion_addition_mm: 2}}
      - {given: {space: hopper_well}, expect: {corrosion_addition_mm: 4}}
      - {given: {space: accommodation}, expect: {corrosion_addition_mm: 0}}
      - {given: {space: void}, expect: {corrosion_addition_mm: 1}}
      - {given: {space: machinery_space}, expect: {corrosion_addition_mm: 1}}
      - {given: {space: dry_space}, expect: {corrosion_addition_mm: 1}}
      - {given: {space: air}, expect: {corrosion_addition_mm: 1}}
      - {given: {space: ballast_tank, zone: upper}, expect: {corrosion_addition_mm: 2.5}}
      - {given: {space: ballast_tank, zone: lower}, expect: {corrosion_addition_mm: 2}}
      - {given: {space: cargo_oil_tank, zone: upper}, expect: {corrosion_addition_mm: 2}}
      - {given: {space: dry_bulk_hold, zone: lower}, expect: {corrosion_addition_mm: 3}}
      - {given: {space: dry_bulk_hold, zone: upper}, expect: {corrosion_addition_mm: 2}}
      - {given: {space: cargo_oil_tank, structure: other}, expect: {corrosion_addition_mm: 1}}
  - title: Plating takes the sum of its sides
    given: {as_built_mm: 14, gauged_mm: 14}
    cases:
      - {given: {structure: bottom_plating, space: ballast_tank, other_space: sea}, expect: {corrosion_addition_mm: 1.5}}
      - {given: {structure: deck_plating, space: ballast_tank, other_space: air, zone: upper}, expect: {corrosion_addition_mm: 1.75}}
      - {given: {structure: deck_plating, space: cargo_oil_tank, other_space: air, zone: upper}, expect: {corrosion_addition_mm: 1.5}}
      - {given: {structure: inner_bottom, space: cargo_oil_tank, other_space: ballast_tank}, expect: {corrosion_addition_mm: 1.75}}
      - {given: {structure: longitudinal_bulkhead, space: cargo_oil_tank, other_space: ballast_tank}, expect: {corrosion_addition_mm: 1.5}}
      - {given: {structure: inner_bottom, space: dry_bulk_hold, other_space: ballast_tank}, expect: {corrosion_addition_mm: 2.75}}
      - {given: {structure: side_shell, space: sea, other_space: dry_bulk_hold}, expect: {corrosion_addition_mm: 2.25}}
      - {given: {structure: inner_side, space: dry_bulk_hold, other_space: void}, expect: {corrosion_addition_mm: 2.25}}
      - {given: {structure: hopper_plating, space: dry_bulk_hold, other_space: ballast_tank}, expect: {corrosion_addition_mm: 2.75}}
      - {given: {structure: stool_plating, space: dry_bulk_hold, other_space: void}, expect: {corrosion_addition_mm: 2.25}}
      - {given: {structure: transverse_bulkhead, space: dry_bulk_hold, other_space: dry_bulk_hold}, expect: {corrosion_addition_mm: 3.5}}
      - {given: {structure: deck_plating, space: dry_bulk_hold, other_space: air}, expect: {corrosion_addition_mm: 1.5}}
      - {given: {structure: lower_deck_plating, space: accommodation, other_space: machinery_space}, expect: {corrosion_addition_mm: 0.5}}
      - {given: {structure: inner_side, space: cargo_oil_tank, other_space: ballast_tank, material: clad_steel}, expect: {corrosion_addition_mm: 1}}
      - {given: {structure: inner_side, space: cargo_oil_tank, other_space: ballast_tank, material: stainless_steel}, expect: {corrosion_addition_mm: 0}}
      - {given: {structure: side_shell, space: void, other_space: sea, material: aluminium}, expect: {corrosion_addition_mm: 0}}
  - title: The cap on thin plates
    given: {structure: inner_bottom, space: dry_bulk_hold, other_space: ballast_tank, gauged_mm: 8}
    cases:
      - {given: {as_built_mm: 10.5}, expect: {corrosion_addition_mm: 2.75}}
      - {given: {as_built_mm: 10}, expect: {corrosion_addition_mm: 2}}
      - {given: {as_built_mm: 8}, expect: {corrosion_addition_mm: 1.6}}
      - {given: {as_built_mm: 8, space: void}, expect: {corrosion_addition_mm: 1.5}}
      - {given: {as_built_mm: 8, space: ballast_tank}, expect: {corrosion_addition_mm: 2}}
  - title: The screen at net 10.8 mm, which is no renewal limit
    given: {structure: bottom_plating, space: ballast_tank, other_space: sea, as_built_mm: 12.3, gauged_mm: 12}
    cases:
      - {given: {gauged_mm: 10.79}, expect: {thickness.net: fail, thickness.net.required: 10.8}}
      - {given: {gauged_mm: 10.8}, expect: {thickness.net: pass}}
      - {given: {gauged_mm: 10.81}, expect: {thickness.net: pass}}
      - {given: {gauged_mm: 5}, expect: {thickness.renewal: not_assessed}}
      - {given: {other_space: null}, expect: {thickness.net: not_assessed}}
      - {given: {space: null}, expect: {thickness.net: not_assessed}}
      - {given: {as_built_mm: null}, expect: {thickness.net: not_assessed}}
      - {given: {renewal_mm: 10}, expect: {thickness.net: pass}}
      - {given: {space: null, renewal_mm: 10}, expect: {thickness.net: none}}
      - {given: {csr: true}, expect: {thickness.net: none}}
  - title: Ch 8 Sec 7 Tab 1
    given: {as_built_mm: 9, gauged_mm: 7.2}
    cases:
      - {given: {ship_type: container_ship, structure: hatch_cover_single_skin}, expect: {corrosion_addition_mm: 1, thickness.net: fail}}
      - {given: {ship_type: container_ship, structure: hatch_cover_double_skin_plating}, expect: {corrosion_addition_mm: 1, thickness.net: fail}}
      - {given: {ship_type: container_ship, structure: hatch_coaming}, expect: {corrosion_addition_mm: 1.5, thickness.net: fail}}
      - {given: {ship_type: general_cargo, structure: hatch_cover_single_skin}, expect: {corrosion_addition_mm: 2, thickness.net: pass}}
      - {given: {ship_type: general_cargo, structure: hatch_cover_double_skin_plating}, expect: {corrosion_addition_mm: 1.5, thickness.net: fail}}
      - {given: {ship_type: general_cargo, structure: hatch_cover_double_skin_internal}, expect: {corrosion_addition_mm: 1, thickness.net: fail}}
      - {given: {ship_type: general_cargo, structure: hatch_cover_box_girder}, expect: {corrosion_addition_mm: 1, thickness.net: fail}}
      - {given: {ship_type: general_cargo, structure: hatch_coaming}, expect: {corrosion_addition_mm: 1.5, thickness.net: fail}}
      - {given: {ship_type: general_cargo, structure: hatch_coaming_stay}, expect: {corrosion_addition_mm: 1.5, thickness.net: fail}}
      - {given: {ship_type: general_cargo, structure: hatch_coaming_stiffener}, expect: {corrosion_addition_mm: 1.5, thickness.net: fail}}
      - {given: {ship_type: bulk_carrier, structure: hatch_cover_single_skin}, expect: {thickness.net: refer}}
      - {given: {ship_type: general_cargo, structure: hatch_cover_single_skin, material: clad_steel}, expect: {thickness.net: refer}}
      - {given: {ship_type: general_cargo, structure: hatch_cover_single_skin, material: aluminium}, expect: {corrosion_addition_mm: 0}}

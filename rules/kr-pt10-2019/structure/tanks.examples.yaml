examples:
  - title: 'h1 = 5.5 m, h3 = 5.6 m; flow-through head 8.5 m'
    subject: tank_members
    given: {ship_type: general_cargo, rule_length_m: 81, tank_kind: deep_tank, tank_member_kind: plating, member_spacing_m: 0.6, member_span_m: 3, height_to_tank_top_m: 5, overflow_above_tank_m: 1, large_tank_head_m: 0, overflow_overpressure_m: 2, end_fixity_factor: 1.2}
    cases:
      - {given: {built_thickness_mm: 7.7}, expect: {tank.plating: pass, tank.plating.required: 7.6115}}
      - {given: {built_thickness_mm: 7.6}, expect: {tank.plating: fail}}
      - {given: {large_tank_head_m: 2}, expect: {tank.plating.required: 8.4154}}
      - {given: {flow_through_ballast_exchange: true}, expect: {tank.plating.required: 7.6115}}
      - {given: {tank_member_kind: stiffener, built_modulus_cm3: 36.3}, expect: {tank.stiffener: pass, tank.stiffener.required: 36.288}}
      - {given: {tank_member_kind: stiffener, built_modulus_cm3: 36.2}, expect: {tank.stiffener: fail}}
      - {given: {tank_member_kind: stiffener, tank_kind: double_hull_deep_tank}, expect: {tank.stiffener.required: 254.016}}
      - {given: {tank_member_kind: girder, tank_kind: double_hull_deep_tank, built_modulus_cm3: 215.7}, expect: {tank.girder: pass, tank.girder.required: 215.6112}}
      - {given: {tank_member_kind: girder, tank_kind: double_hull_deep_tank, built_modulus_cm3: 215.6}, expect: {tank.girder: fail}}
      - {given: {tank_member_kind: girder}, expect: {tank.girder: refer}}
      - {given: {tank_kind: double_hull_deep_tank, flow_through_ballast_exchange: true}, expect: {tank.plating.required: 8.7974}}
      - {given: {tank_kind: double_hull_deep_tank, flow_through_ballast_exchange: true, large_tank_head_m: 3}, expect: {tank.plating.required: 9.2532}}
      - {given: {tank_member_kind: stiffener, tank_kind: double_hull_deep_tank, flow_through_ballast_exchange: true}, expect: {tank.stiffener.required: 385.56}}
      - {given: {tank_member_kind: girder, tank_kind: double_hull_deep_tank, flow_through_ballast_exchange: true}, expect: {tank.girder.required: 215.6112}}
      - {given: {tank_kind: double_hull_cargo_tank, height_to_hatch_top_m: 6}, expect: {tank.plating.required: 7.7909}}
      - {given: {tank_kind: double_hull_cargo_tank, height_to_hatch_top_m: 2}, expect: {tank.plating.required: 6.0492}}
      - {given: {tank_kind: single_hull_cargo_tank}, expect: {tank.plating: refer}}
      - {expect: {tank.minimum_thickness: none}}
      - {given: {ship_type: oil_tanker, built_thickness_mm: 8}, expect: {tank.minimum_thickness: pass, tank.minimum_thickness.required: 8}}
      - {given: {ship_type: oil_tanker, built_thickness_mm: 7.9}, expect: {tank.minimum_thickness: fail}}
      - {given: {ship_type: oil_tanker, tank_member_kind: stiffener, built_thickness_mm: 7}, expect: {tank.minimum_thickness: pass, tank.minimum_thickness.required: 7}}
      - {given: {ship_type: oil_tanker, tank_member_kind: stiffener, built_thickness_mm: 6.9}, expect: {tank.minimum_thickness: fail}}
  - title: 'Pt 3, with its coefficients given'
    subject: tank_members
    given: {ship_type: general_cargo, rule_length_m: 81, tank_kind: part_3_deep_tank, tank_member_kind: plating, member_spacing_m: 0.6, member_span_m: 3, height_to_tank_top_m: 5, overflow_above_tank_m: 1, large_tank_head_m: 0, overflow_overpressure_m: 2, end_fixity_factor: 1.2, part_3_c1: 1.05, part_3_c2_for_h1: 3.4, part_3_plating_c2: 3.6, part_3_h1_m: 5.5, part_3_h2_h3_m: 5.6, member_material_factor: 0.78}
    cases:
      - {given: {flow_through_ballast_exchange: true}, expect: {tank.plating.required: 7.8671}}
      - {given: {tank_member_kind: stiffener, part_3_c2_for_h1: 0.04}, expect: {tank.stiffener.required: 206.388}}
      - {given: {tank_member_kind: stiffener, part_3_c2_for_h1: 0.06}, expect: {tank.stiffener.required: 280.665}}

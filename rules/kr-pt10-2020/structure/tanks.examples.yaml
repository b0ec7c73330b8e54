examples:
  - title: 'h4 = 5 + 1 + 2.5 = 8.5 m'
    subject: tank_members
    given: {ship_type: general_cargo, rule_length_m: 81, tank_kind: deep_tank, tank_member_kind: plating, member_spacing_m: 0.6, member_span_m: 3, height_to_tank_top_m: 5, overflow_above_tank_m: 1, large_tank_head_m: 0, overflow_overpressure_m: 2, end_fixity_factor: 1.2, flow_through_ballast_exchange: true}
    cases:
      - {given: {built_thickness_mm: 8.8}, expect: {tank.plating: pass, tank.plating.required: 8.7974}}
      - {given: {built_thickness_mm: 8.7}, expect: {tank.plating: fail}}
      - {given: {overflow_overpressure_m: 3}, expect: {tank.plating.required: 8.98}}
      - {given: {large_tank_head_m: 2}, expect: {tank.plating.required: 9.4992}}
      - {given: {flow_through_ballast_exchange: false}, expect: {tank.plating.required: 7.6115}}
      - {given: {overflow_overpressure_m: null, built_thickness_mm: 12}, expect: {tank.plating: not_assessed}}
      - {given: {tank_member_kind: stiffener}, expect: {tank.stiffener.required: 55.08}}
      - {given: {tank_member_kind: girder, tank_kind: double_hull_deep_tank}, expect: {tank.girder.required: 327.267}}
      - {given: {tank_kind: double_hull_cargo_tank, height_to_hatch_top_m: 6}, expect: {tank.plating.required: 7.7909}}
  - title: 'Pt 3 takes h4 and h5'
    subject: tank_members
    given: {ship_type: general_cargo, rule_length_m: 81, tank_kind: part_3_deep_tank, tank_member_kind: plating, member_spacing_m: 0.6, member_span_m: 3, height_to_tank_top_m: 5, overflow_above_tank_m: 1, large_tank_head_m: 0, overflow_overpressure_m: 2, end_fixity_factor: 1.2, part_3_c1: 1.05, part_3_c2_for_h1: 3.4, part_3_plating_c2: 3.6, part_3_h1_m: 5.5, part_3_h2_h3_m: 5.6, member_material_factor: 0.78, flow_through_ballast_exchange: true}
    cases:
      - {expect: {tank.plating.required: 9.1123}}
      - {given: {large_tank_head_m: 3}, expect: {tank.plating.required: 9.5909}}
      - {given: {tank_member_kind: stiffener, part_3_c2_for_h1: 0.06}, expect: {tank.stiffener.required: 313.2675}}
  - title: 'The minima bind tanks longer or wider than 13.1 m'
    subject: tank_members
    given: {ship_type: oil_tanker, rule_length_m: 81, tank_kind: deep_tank, tank_member_kind: plating, member_spacing_m: 0.6, member_span_m: 3, height_to_tank_top_m: 5, overflow_above_tank_m: 1, large_tank_head_m: 0, overflow_overpressure_m: 2, end_fixity_factor: 1.2, built_thickness_mm: 7.5, tank_length_m: 13.1, tank_width_m: 6}
    cases:
      - {expect: {tank.minimum_thickness: none}}
      - {given: {tank_length_m: 13.2}, expect: {tank.minimum_thickness: fail}}
      - {given: {tank_width_m: 13.2}, expect: {tank.minimum_thickness: fail}}
      - {given: {tank_length_m: null}, expect: {tank.minimum_thickness: not_assessed}}

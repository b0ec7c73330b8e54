# A second reading: the expected values are worked from the book, apart from the other examples.
examples:
  - title: Sea chest
    subject: sea_chests
    given: {rule_length_m: 60, adjacent_shell_mm: 9}
    cases:
      - {given: {chest_thickness_mm: 8.2}, expect: {sea_chest.thickness: fail, sea_chest.thickness.required: 9}}
      - {given: {chest_thickness_mm: 8.1}, expect: {sea_chest.thickness: fail}}
  - title: Tank heads
    subject: tank_members
    given: {rule_length_m: 64, member_spacing_m: 0.6, member_span_m: 3, height_to_tank_top_m: 4, overflow_above_tank_m: 1, large_tank_head_m: 0, end_fixity_factor: 1.2, height_to_hatch_top_m: 2, overflow_overpressure_m: 2}
    cases:
      - {given: {tank_kind: deep_tank, flow_through_ballast_exchange: false, tank_member_kind: plating}, expect: {tank.plating.required: 7.2814}}
      - {given: {tank_kind: deep_tank, flow_through_ballast_exchange: false, tank_member_kind: stiffener}, expect: {tank.stiffener.required: 31.752}}
      - {given: {tank_kind: deep_tank, flow_through_ballast_exchange: true, tank_member_kind: plating}, expect: {tank.plating.required: 8.4154}}
      - {given: {tank_kind: deep_tank, flow_through_ballast_exchange: true, tank_member_kind: stiffener}, expect: {tank.stiffener.required: 48.6}}
      - {given: {tank_kind: double_hull_deep_tank, flow_through_ballast_exchange: true, tank_member_kind: plating}, expect: {tank.plating.required: 8.4154}}
      - {given: {tank_kind: double_hull_deep_tank, flow_through_ballast_exchange: true, tank_member_kind: stiffener}, expect: {tank.stiffener.required: 340.2}}
      - {given: {tank_kind: double_hull_deep_tank, flow_through_ballast_exchange: true, tank_member_kind: girder}, expect: {tank.girder.required: 288.765}}
      - {given: {tank_kind: double_hull_cargo_tank, flow_through_ballast_exchange: false, tank_member_kind: plating}, expect: {tank.plating.required: 5.8463}}
      - {given: {tank_kind: double_hull_cargo_tank, flow_through_ballast_exchange: false, tank_member_kind: stiffener}, expect: {tank.stiffener.required: 108.864}}
      - {given: {tank_kind: double_hull_cargo_tank, flow_through_ballast_exchange: false, tank_member_kind: girder}, expect: {tank.girder.required: 92.4048}}
  - title: 'Least thickness, in tanks over and within 11 m'
    subject: tank_members
    given: {rule_length_m: 60, ship_type: oil_tanker, tank_kind: single_hull_cargo_tank, tank_member_kind: plating, built_thickness_mm: 7.9, tank_width_m: 5}
    cases:
      - {given: {tank_length_m: 11.1}, expect: {tank.minimum_thickness: fail, tank.minimum_thickness.required: 8}}
      - {given: {tank_length_m: 11}, expect: {tank.minimum_thickness: none}}

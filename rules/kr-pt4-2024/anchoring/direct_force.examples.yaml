subject: anchoring_forces
examples:
  - title: 2 x (4.118 + 7.061 + 10.582) kN, which asks for 621.75 kg
    given: {rule_length_m: 39, equipment_number: 220, anchored_length_m: 40, anchored_breadth_m: 9, anchored_draught_m: 3,
      anchored_displacement_t: 650, hull_front_area_m2: 25, hull_lateral_area_m2: 60, bow_angle_deg: 60}
    rows:
      wind_tiers:
        - {tier_front_area_m2: 20, tier_lateral_area_m2: 30, tier_height_m: 2.5, tier_length_m: 12, tier_front_angle_deg: 80}
        - {tier_front_area_m2: 12, tier_lateral_area_m2: 10, tier_height_m: 2.5, tier_length_m: 6, tier_front_angle_deg: 100}
    expect: {current_force_kn: 4.118, hull_wind_force_kn: 7.061, tier_wind_force_kn: 10.582, direct_force.permitted: pass, anchor.total_mass: none}
    cases:
      - {given: {wetted_surface_m2: 500}, expect: {anchoring_force_kn: 44.433}}
      - {given: {rule_length_m: 90}, expect: {direct_force.permitted: fail, anchor.total_mass: not_assessed}}
      - rows: {anchors: [{mass_kg: 622}], chains: [{grade: 1, diameter_mm: 26, length_m: 151.25}]}
        expect: {direct_force.anchor_mass: pass, direct_force.chain_strength: pass, direct_force.chain_strength.required: 261.14, direct_force.chain_length: pass}
      - rows: {anchors: [{mass_kg: 621}], chains: [{grade: 2, diameter_mm: 22, length_m: 151}]}
        expect: {direct_force.anchor_mass: fail, direct_force.chain_strength: fail, direct_force.chain_strength.required: 295.95, direct_force.chain_length: fail}
      - title: A heavy anchor raises the force to 50 kN
        rows: {anchors: [{mass_kg: 500, anchor_type: hhp}], chains: [{grade: 3}]}
        expect: {direct_force.anchor_mass.required: 435.23, direct_force.chain_strength.required: 375}
      - {rows: {anchors: [{anchor_type: shhp}]}, expect: {direct_force.anchor_mass.required: 290.15}}
      - {rows: {chains: [{cable_kind: wire}]}, expect: {direct_force.anchor_mass.required: 777.19, direct_force.chain_length.required: 226.875}}
      - {given: {equipment_number: 200}, rows: {chains: [{length_m: 200}]}, expect: {direct_force.chain_length: refer}}
      - title: A tug whose houses could give a number from 377 to 587, and so 192.5 to 220 m a cable
        given: {ship_type: tug, equipment_number: null, displacement_t: 3375, breadth_m: 14, freeboard_m: 1.5, house_height_m: 10, side_area_m2: 400, funnel_front_area_m2: 0}
        rows: {chains: [{length_m: 200}]}
        expect: {direct_force.chain_length: not_assessed}
      - title: A boat whose anchor is 50.59 kg
        given: {rule_length_m: 15, anchored_length_m: 15, anchored_breadth_m: 4, anchored_draught_m: 1, anchored_displacement_t: 30,
          hull_front_area_m2: 5, hull_lateral_area_m2: 10, bow_angle_deg: 45}
        rows: {wind_tiers: [{tier_front_area_m2: 0, tier_lateral_area_m2: 0, tier_height_m: 0, tier_length_m: 0, tier_front_angle_deg: 90}]}
        expect: {direct_force.anchor_mass.required: 50.587, direct_force.chain_length.required: 75.71}

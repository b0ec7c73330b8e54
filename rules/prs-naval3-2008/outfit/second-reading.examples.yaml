# Worked from the book by a second reader, without sight of the rule files.
examples:
  - title: Unstayed mast
    subject: masts
    given: {mast_material: steel, mast_yield_mpa: 235, heavy_aloft: false, mast_kind: unstayed, mast_length_m: 9.4, heel_above_axis_m: 11.7}
    expect: {mast.diameter.required: 300.725, mast.wall.required: 4.29608, mast.upper_diameter.required: 150.363}
  - title: Stayed mast
    subject: masts
    given: {mast_material: steel, mast_yield_mpa: 235, heavy_aloft: false, mast_kind: stayed, mast_length_m: 14.1, hounds_height_m: 10.4,
      shrouds_per_side: 2, shroud_drop_m: 10.4, shroud_aft_m: 1.7, shroud_out_m: 3.3}
    expect: {mast.diameter.required: 228.8, mast.wall.required: 5.08, mast.top_length: fail, mast.shroud_strength.required: 116.208}
  - title: Loads on a part
    subject: mast_parts
    given: {rule_length_m: 131, mast_part_mass_kg: 340, mast_front_area_m2: 1.3, mast_side_area_m2: 2.1, mast_longitudinal_m_s2: 5.2,
      mast_transverse_m_s2: 11.4}
    expect: {mast.force_x.required: 4316.0, mast.force_y.required: 7123.46}
  - title: Gangway
    subject: boarding_gear
    given: {boarding_kind: gangway, boarding_height_m: 6.3, boarding_length_m: 8.2}
    expect: {boarding.gangway_reach: fail, boarding.gangway_reach.required: 8.22407}
  - title: Rocket chamber on the limit
    subject: magazines
    given: {magazine_kind: chamber, rocket_charge_kg: 4.3, magazine_volume_m3: 43, relief_opening_count: 1, relief_opening_m2: 0.35,
      beside_hot_space: true, safety_gap_mm: 590, hand_fed: true, under_its_weapon: true, magazine_height_mm: 1950, ammunition_pack_kg: 31}
    expect: {magazine.relief_count: fail, magazine.relief_area: fail, magazine.safety_gap: fail, magazine.feed: fail}
  - title: Detonator cabinets with a thin screen
    subject: magazines
    given: {magazine_kind: detonators, cabinet_count: 2, cabinet_gap_mm: 150, cabinet_screen_mm: 7, magazine_clearance_mm: 110,
      magazine_warmest_c: 33}
    expect: {magazine.cabinet_gap: fail, magazine.clearance: pass, magazine.detonator_temperature: fail}
  - title: Branch corridor of a small ship
    subject: passages
    given: {displacement_t: 480, passage_kind: branch_corridor, passage_width_m: 0.72, dead_end_m: 7.2}
    expect: {passage.width: pass, passage.width.required: 0.7, passage.dead_end: fail}

examples:
  - title: Stayed mast
    subject: masts
    given: {mast_material: steel, mast_yield_mpa: 235, mast_tensile_mpa: 400, heavy_aloft: false, mast_length_m: 12, mast_kind: stayed,
      hounds_height_m: 9, shrouds_per_side: 2, shroud_drop_m: 10, shroud_aft_m: 1.5, shroud_out_m: 3}
    cases:
      - {given: {heel_diameter_mm: 198}, expect: {mast.diameter: pass, mast.diameter.required: 198}}
      - {given: {heel_diameter_mm: 197}, expect: {mast.diameter: fail}}
      - {given: {heel_wall_mm: 4.8}, expect: {mast.wall: pass, mast.wall.required: 4.8}}
      - {given: {heel_wall_mm: 4.79}, expect: {mast.wall: fail}}
      - {given: {mast_upper_diameter_mm: 148.5}, expect: {mast.upper_diameter: pass, mast.upper_diameter.required: 148.5}}
      - {given: {mast_upper_diameter_mm: 147.5}, expect: {mast.upper_diameter: fail}}
      - {given: {mast_upper_wall_mm: 4.8}, expect: {mast.upper_wall: pass, mast.upper_wall.required: 4.8}}
      - {given: {mast_upper_wall_mm: 4.79}, expect: {mast.upper_wall: fail}}
      - {given: {mast_length_m: 12}, expect: {mast.top_length: pass}}
      - {given: {mast_length_m: 12.01}, expect: {mast.top_length: fail}}
      - {given: {shroud_breaking_kn: 96.04}, expect: {mast.shroud_strength: pass, mast.shroud_strength.required: 96.04}}
      - {given: {shroud_breaking_kn: 95.94}, expect: {mast.shroud_strength: fail}}
      - {given: {shroud_breaking_kn: 100, shroud_fitting_swl_kn: 25}, expect: {mast.shroud_fittings: pass,
        mast.shroud_fittings.required: 25}}
      - {given: {shroud_breaking_kn: 100, shroud_fitting_swl_kn: 24}, expect: {mast.shroud_fittings: fail}}
      - {rows: {checklist: [{item: mast.arrangement, answer: true}]}, expect: {mast.arrangement: pass}}
      - {rows: {checklist: [{item: mast.arrangement, answer: false}]}, expect: {mast.arrangement: fail}}
      - {given: {shroud_aft_m: 1.4}, expect: {mast.diameter: none, mast.loads_recorded: not_assessed}}
      - {given: {shroud_out_m: 2.9}, expect: {mast.diameter: none, mast.loads_recorded: not_assessed}}
      - {given: {shroud_aft_m: 3}, expect: {mast.diameter: none, mast.loads_recorded: not_assessed}}
      - {given: {mast_yield_mpa: 256}, expect: {mast.diameter: none, mast.loads_recorded: not_assessed}}
      - {given: {heavy_aloft: true, shroud_tension_kn: 50, shroud_breaking_kn: 150}, expect: {mast.shroud_strength: pass,
        mast.shroud_strength.required: 150}}
      - {given: {heavy_aloft: true, shroud_tension_kn: 50, shroud_breaking_kn: 149}, expect: {mast.shroud_strength: fail}}
      - {given: {heavy_aloft: true, mast_stress_mpa: 164.5}, expect: {mast.stress: pass, mast.stress.required: 164.5}}
      - {given: {heavy_aloft: true, mast_stress_mpa: 165.5}, expect: {mast.stress: fail}}
      - {given: {mast_yield_mpa: 355, mast_tensile_mpa: 490, mast_stress_mpa: 240.1}, expect: {mast.stress: pass,
        mast.stress.required: 240.1}}
      - {given: {mast_yield_mpa: 355, mast_tensile_mpa: 490, mast_stress_mpa: 241.1}, expect: {mast.stress: fail}}
      - {given: {mast_kind: modular, mast_stress_mpa: 50}, expect: {mast.stress: refer}}
  - title: Unstayed mast
    subject: masts
    given: {mast_material: steel, mast_yield_mpa: 235, mast_tensile_mpa: 400, heavy_aloft: false, mast_length_m: 12, mast_kind: unstayed,
      heel_above_axis_m: 8}
    cases:
      - {given: {heel_diameter_mm: 413.448}, expect: {mast.diameter: pass, mast.diameter.required: 412.948}}
      - {given: {heel_diameter_mm: 412.448}, expect: {mast.diameter: fail}}
      - {given: {heel_wall_mm: 5.90426}, expect: {mast.wall: pass, mast.wall.required: 5.89926}}
      - {given: {heel_wall_mm: 5.89426}, expect: {mast.wall: fail}}
      - {given: {mast_length_m: 5, heel_wall_mm: 4}, expect: {mast.wall: pass, mast.wall.required: 4}}
      - {given: {mast_length_m: 5, heel_wall_mm: 3.99}, expect: {mast.wall: fail}}
      - {given: {mast_upper_diameter_mm: 206.974}, expect: {mast.upper_diameter: pass, mast.upper_diameter.required: 206.474}}
      - {given: {mast_upper_diameter_mm: 205.974}, expect: {mast.upper_diameter: fail}}
      - {given: {mast_upper_wall_mm: 4}, expect: {mast.upper_wall: pass, mast.upper_wall.required: 4}}
      - {given: {mast_upper_wall_mm: 3.99}, expect: {mast.upper_wall: fail}}
  - title: Forces
    subject: mast_parts
    given: {mast_length_m: 12, rule_length_m: 88, mast_part_mass_kg: 300, mast_front_area_m2: 2, mast_side_area_m2: 1.5,
      mast_longitudinal_m_s2: 4, mast_transverse_m_s2: 9}
    cases:
      - {given: {mast_part_height_m: 1.2}, expect: {mast.part_height: pass, mast.part_height.required: 1.2}}
      - {given: {mast_part_height_m: 1.21}, expect: {mast.part_height: fail}}
      - {given: {mast_force_x_n: 5120}, expect: {mast.force_x: pass, mast.force_x.required: 5120}}
      - {given: {mast_force_x_n: 5119}, expect: {mast.force_x: fail}}
      - {given: {mast_force_y_n: 4952.04}, expect: {mast.force_y: pass, mast.force_y.required: 4952.04}}
      - {given: {mast_force_y_n: 4942.04}, expect: {mast.force_y: fail}}
      - {given: {rule_length_m: 150, mast_force_y_n: 5078.46}, expect: {mast.force_y: pass, mast.force_y.required: 5078.46}}
      - {given: {rule_length_m: 150, mast_force_y_n: 5068.46}, expect: {mast.force_y: fail}}
  - title: A stress found under less than the 2460 N lengthwise that the rule asks
    subject: masts
    given: {rule_length_m: 80, mast: m, mast_kind: stayed, mast_material: steel, mast_yield_mpa: 355, mast_tensile_mpa: 510, mast_stress_mpa: 100,
      shroud_tension_kn: 50, shroud_breaking_kn: 200}
    rows:
      mast_parts: [{mast: m, mast_part: radar, mast_part_mass_kg: 100, mast_longitudinal_m_s2: 5, mast_front_area_m2: 1, mast_force_x_n: 2400}]
    expect: {mast.stress: refer, mast.shroud_strength: refer}

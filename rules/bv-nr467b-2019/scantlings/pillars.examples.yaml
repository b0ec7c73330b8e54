# Expected values were worked from the book, load case by load case, apart from the rule files.
examples:
  - title: Pillars
    subject: pillars
    given: {rule_length_m: 180, ship_type: oil_tanker, yield_mpa: 315, pillar_shape: tube, pillar_ends: pinned, pillar_length_m: 4, pillar_depth_mm: 200,
      pillar_web_mm: 10}
    cases:
      - {given: {pillar_stress_mpa: 231.3}, expect: {pillar.buckling: pass, pillar.buckling.required: 231.763}}
      - {given: {pillar_stress_mpa: 254.94}, expect: {pillar.buckling: fail}}
      - {given: {pillar_shape: box, pillar_width_mm: 150, pillar_flange_mm: 8, pillar_web_mm: 6, pillar_ends: fixed, pillar_stress_mpa: 256.011},
          expect: {pillar.buckling: pass, pillar.buckling.required: 256.524}}
      - {given: {pillar_shape: box, pillar_width_mm: 150, pillar_flange_mm: 8, pillar_web_mm: 6, pillar_ends: fixed, pillar_stress_mpa: 282.177},
          expect: {pillar.buckling: fail}}
      - {given: {pillar_shape: built_up, pillar_depth_mm: 300, pillar_width_mm: 300, pillar_flange_mm: 8, pillar_web_mm: 6, pillar_ends: fixed_and_pinned,
          pillar_stress_mpa: 191.948}, expect: {pillar.buckling: pass, pillar.buckling.required: 192.333}}
      - {given: {pillar_shape: built_up, pillar_depth_mm: 300, pillar_width_mm: 300, pillar_flange_mm: 8, pillar_web_mm: 6, pillar_ends: fixed_and_pinned,
          pillar_stress_mpa: 211.566}, expect: {pillar.buckling: fail}}
      - {given: {pillar_shape: built_up, pillar_depth_mm: 300, pillar_width_mm: 300, pillar_flange_mm: 8, pillar_web_mm: 6, pillar_ends: fixed_and_pinned},
          expect: {twist_euler_mpa: 1367.16, pillar_area_cm2: 65.04, pillar.slenderness: pass}}
      - {given: {pillar_shape: built_up, pillar_depth_mm: 300, pillar_width_mm: 330, pillar_flange_mm: 8, pillar_web_mm: 6, pillar_ends: fixed_and_pinned},
          expect: {pillar.slenderness: fail}}
      - {given: {pillar_web_mm: 5.5}, expect: {pillar.wall: pass, pillar.slenderness: pass}}
      - {given: {pillar_shape: box, pillar_width_mm: 150, pillar_flange_mm: 5, pillar_web_mm: 6, pillar_ends: fixed}, expect: {pillar.wall: fail}}
      - {given: {pillar_web_mm: 3.6}, expect: {pillar.slenderness: fail}}
      - {given: {supported_area_m2: 20, supported_load_kpa: 25, load_from_above_kn: 100, pillar_x_m: 90, heave_acceleration_m_s2: 3,
          pitch_acceleration_rad_s2: 0}, expect: {pillar_load_kn: 783.486}}
      - {given: {pillar_load_kn: 600, seat_yield_mpa: 235, contact_area_cm2: 32}, expect: {pillar.contact: pass}}
      - {given: {pillar_load_kn: 600, seat_yield_mpa: 235, contact_area_cm2: 31.8}, expect: {pillar.contact: fail}}
      - {given: {pillar_load_kn: 600, pillar_eccentricity_mm: 10, head_moment_knm: 10, heel_moment_knm: 12}, expect: {pillar.bending: pass,
          pillar.bending.actual: 179.219}}
      - {given: {pillar_load_kn: 600, heel_moment_knm: 50}, expect: {pillar.bending: fail, pillar.bending.actual: 285.637}}
  - title: Strut
    subject: struts
    given: {rule_length_m: 180, strut_spacing_m: 0.8, strut_span_m: 3, strut_length_m: 1.5, strut_area_cm2: 25, first_outer_kpa: 150, second_outer_kpa: 100,
      strut_inner_kpa: 140}
    cases:
      - {given: {strut_area_cm2: 16.8336}, expect: {strut.area: pass, strut.area.required: 16.8}}
      - {given: {strut_area_cm2: 15.12}, expect: {strut.area: fail}}
      - {given: {strut_inertia_cm4: 43.7295}, expect: {strut.inertia: pass, strut.inertia.required: 43.6422}}
      - {given: {strut_inertia_cm4: 39.278}, expect: {strut.inertia: fail}}
      - {given: {strut_area_cm2: 12, strut_inertia_cm4: 5000}, expect: {strut.inertia: fail}}

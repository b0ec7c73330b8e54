# Px = 800 kN and Py = 1125 kN, 1 m above four groups of 40 cm² on a rectangle of 1.6 m by 3 m.
# A forward group takes 250 + 187.5 - 25 = 412.5 kN, and every group 328.02 kN of shear.
subject: windlass_mounts
examples:
  - given: {rule_length_m: 150, mount_deck_height_m: 10, windlass_mass_t: 10, windlass_width_m: 4, windlass_height_m: 2,
      shaft_height_m: 1, windlass_front_area_m2: 4, windlass_end_area_m2: 3, shear_taken_by: chocks}
    expect: {windlass.bolts_recorded: not_assessed}
    cases:
      - rows:
          windlass_bolts:
            - {bolt_group: a, bolt_forward_m: 1.6, bolt_across_m: 0, bolt_group_area_cm2: 40, static_reaction_kn: 25, bolt_proof_stress_mpa: 206.25, chock_capacity_kn: 328.1}
            - {bolt_group: b, bolt_forward_m: 1.6, bolt_across_m: 3, bolt_group_area_cm2: 40, static_reaction_kn: 25, bolt_proof_stress_mpa: 206, chock_capacity_kn: 328}
            - {bolt_group: c, bolt_forward_m: 0, bolt_across_m: 0, bolt_group_area_cm2: 40, static_reaction_kn: 25, bolt_proof_stress_mpa: 206}
            - {bolt_group: d, bolt_forward_m: 0, bolt_across_m: 3, bolt_group_area_cm2: 40, static_reaction_kn: 25}
        expect: {group_tension_kn@a: 412.5, group_tension_kn@c: -87.5, windlass.bolt_stress@a: pass, windlass.bolt_stress@b: fail,
          windlass.bolt_stress@d: not_assessed, windlass.shear_chocks@a: pass, windlass.shear_chocks@b: fail}
        cases:
          - {given: {shear_taken_by: fitted_bolts}, expect: {windlass.bolt_stress.actual@a: 175.53, windlass.shear_chocks@a: none}}
          - {given: {windlass_width_m: 2}, expect: {end_force_kn: 900}}
          - {given: {mount_deck_height_m: 15}, expect: {windlass.bolt_stress@b: none}}
          - {given: {rule_length_m: 79, mount_deck_height_m: 4}, expect: {windlass.bolt_stress@b: none}}
      - rows:
          windlass_bolts:
            - {bolt_forward_m: 0.7, bolt_across_m: 0, bolt_group_area_cm2: 40, static_reaction_kn: 25, bolt_proof_stress_mpa: 600}
            - {bolt_forward_m: 0.7, bolt_across_m: 3, bolt_group_area_cm2: 40, static_reaction_kn: 25, bolt_proof_stress_mpa: 600}
        expect: {windlass.bolt_stress: refer}

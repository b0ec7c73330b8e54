examples:
  - title: Beam stresses; the yield stress is capped at 350 MPa
    subject: hatch_stresses
    given: {stressed_part: cover, point_yield_mpa: 390, point_tensile_mpa: 500, part_ii_pressure: p3, sigma_y_mpa: 0}
    cases:
      - {given: {sigma_x_mpa: 203}, expect: {hatch.bending_stress: pass, hatch.bending_stress.required: 203}}
      - {given: {sigma_x_mpa: 203.8}, expect: {hatch.bending_stress: fail}}
      - {given: {part_ii_pressure: p15}, expect: {hatch.bending_stress.required: 95}}
      - {given: {part_ii_pressure: p12}, expect: {hatch.bending_stress.required: 234.5}}
      - {given: {tau_mpa: 129.5}, expect: {hatch.shear_stress: pass, hatch.shear_stress.required: 129.5}}
      - {given: {tau_mpa: 130}, expect: {hatch.shear_stress: fail}}
      - {given: {tau_mpa: 1, cover_material: aluminium}, expect: {hatch.shear_stress: refer}}
      - {given: {sigma_x_mpa: -200, stiffener_bending_mpa: 80}, expect: {hatch.combined_stress: pass}}
      - {given: {sigma_x_mpa: -200, stiffener_bending_mpa: 81}, expect: {hatch.combined_stress: fail}}
      - given: {sigma_x_mpa: 154, part_ii_critical_stress_mpa: 200}
        expect: {hatch.critical_stress: pass, hatch.critical_stress.required: 200}
      - {given: {sigma_x_mpa: 154, part_ii_critical_stress_mpa: 199.2}, expect: {hatch.critical_stress: fail}}
      - {given: {sigma_x_mpa: -154}, expect: {hatch.critical_stress: none}}

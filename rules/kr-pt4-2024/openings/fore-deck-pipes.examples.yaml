examples:
  - title: Standard air pipes
    subject: vent_pipes
    given: {vent_position: position_1, rule_length_m: 140, vent_x_m: 130, vent_deck_height_m: 6, contract_date: 2024-08-01,
      ship_type: general_cargo, vent_kind: air_pipe, vent_height_mm: 760, vent_nominal_mm: 125, vent_wall_mm: 8, vent_bracket_count: 3,
      vent_bracket_thickness_mm: 8, vent_bracket_length_mm: 100, vent_bracket_height_mm: 300}
    cases:
      - {given: {vent_wall_mm: 7.8}, expect: {fore_deck_pipe.thickness: pass, fore_deck_pipe.thickness.required: 7.8}}
      - {given: {vent_wall_mm: 7.79}, expect: {fore_deck_pipe.thickness: fail}}
      - {given: {vent_nominal_mm: 80, vent_wall_mm: 6.3}, expect: {fore_deck_pipe.thickness: pass, fore_deck_pipe.thickness.required: 6.3}}
      - {given: {vent_nominal_mm: 80, vent_wall_mm: 6.29}, expect: {fore_deck_pipe.thickness: fail}}
      - {given: {vent_x_m: 104}, expect: {fore_deck_pipe.thickness: none}}
      - {given: {vent_deck_height_m: 14}, expect: {fore_deck_pipe.thickness: none}}
      - {given: {vent_nominal_mm: null}, expect: {fore_deck_pipe.thickness: not_assessed}}
      - {given: {vent_nominal_mm: 90}, expect: {fore_deck_pipe.thickness: none}}
      - {expect: {fore_deck_pipe.stress: none}}
      - {given: {contract_date: 2001-01-01, vents_fore_peak: true}, expect: {fore_deck_pipe.thickness: pass}}
      - {given: {contract_date: 2001-01-01, vents_fore_peak: false}, expect: {fore_deck_pipe.thickness: none}}
      - {given: {vent_bracket_count: 3}, expect: {fore_deck_pipe.brackets: pass}}
      - {given: {vent_bracket_count: 2}, expect: {fore_deck_pipe.brackets: fail}}
      - {given: {vent_bracket_thickness_mm: 8}, expect: {fore_deck_pipe.brackets: pass}}
      - {given: {vent_bracket_thickness_mm: 7.99}, expect: {fore_deck_pipe.brackets: fail}}
      - {given: {vent_bracket_length_mm: 100}, expect: {fore_deck_pipe.brackets: pass}}
      - {given: {vent_bracket_length_mm: 99}, expect: {fore_deck_pipe.brackets: fail}}
      - {given: {vent_bracket_height_mm: 300}, expect: {fore_deck_pipe.brackets: pass}}
      - {given: {vent_bracket_height_mm: 299}, expect: {fore_deck_pipe.brackets: fail}}
      - {given: {vent_nominal_mm: 200, vent_wall_mm: 10.5, head_area_cm2: 1900}, expect: {fore_deck_pipe.brackets: none}}
      - {given: {vent_nominal_mm: 200, vent_wall_mm: 10.5, head_area_cm2: 1901, vent_bracket_count: 0},
        expect: {fore_deck_pipe.brackets: fail}}
      - {given: {vent_nominal_mm: 200, vent_wall_mm: 10.4, vent_bracket_count: 0}, expect: {fore_deck_pipe.brackets: fail}}
      - {given: {vent_nominal_mm: 65}, expect: {fore_deck_pipe.size: pass}}
      - {given: {vent_nominal_mm: 50}, expect: {fore_deck_pipe.size: fail}}
      - {rows: {checklist: [{item: fore_deck_pipe.parts, answer: true}]}, expect: {fore_deck_pipe.parts: pass}}
      - {rows: {checklist: [{item: fore_deck_pipe.parts, answer: false}]}, expect: {fore_deck_pipe.parts: fail}}
  - title: A tall ventilator
    subject: vent_pipes
    given: {vent_position: position_1, rule_length_m: 140, vent_x_m: 130, vent_deck_height_m: 6, contract_date: 2024-08-01,
      ship_type: general_cargo, vent_kind: ventilator, vent_height_mm: 1500, vent_nominal_mm: 300, vent_diameter_mm: 318, vent_wall_mm: 9,
      head_area_cm2: 4000, head_centre_mm: 1700, vent_head: other, vent_bracket_count: 0}
    cases:
      - {given: {vent_yield_mpa: 784}, expect: {fore_deck_pipe.stress: pass, fore_deck_pipe.stress.actual: 626.75}}
      - {given: {vent_yield_mpa: 783}, expect: {fore_deck_pipe.stress: fail}}
      - {given: {vent_yield_mpa: 214, vent_deck_height_m: 10, vent_head: upright_cylinder, behind_breakwater: true},
        expect: {fore_deck_pipe.stress: pass, fore_deck_pipe.stress.actual: 170.5}}
      - {given: {vent_yield_mpa: 213, vent_deck_height_m: 10, vent_head: upright_cylinder, behind_breakwater: true},
        expect: {fore_deck_pipe.stress: fail}}
      - {given: {vent_yield_mpa: 374, vent_bracket_count: 4, vent_bracket_height_mm: 800, bracketed_stress_mpa: 100},
        expect: {fore_deck_pipe.stress: pass, fore_deck_pipe.stress.actual: 298.94}}
      - {given: {vent_yield_mpa: 373, vent_bracket_count: 4, vent_bracket_height_mm: 800, bracketed_stress_mpa: 100},
        expect: {fore_deck_pipe.stress: fail}}
      - {given: {vent_wall_mm: 2, vent_yield_mpa: 235}, expect: {fore_deck_pipe.stress: refer}}
      - {given: {vent_height_mm: 900, head_area_cm2: 1200}, expect: {fore_deck_pipe.stress: none}}
      - {expect: {fore_deck_pipe.head: pass}}
      - {given: {vent_head: rotating_mushroom}, expect: {fore_deck_pipe.head: fail}}
      - {rows: {checklist: [{item: fore_deck_pipe.tall_support, answer: true}]}, expect: {fore_deck_pipe.tall_support: pass}}
      - {rows: {checklist: [{item: fore_deck_pipe.tall_support, answer: false}]}, expect: {fore_deck_pipe.tall_support: fail}}
  - title: An older ship's deck above the range of the speed formula
    subject: vent_pipes
    given: {vent_position: position_1, rule_length_m: 140, vent_x_m: 130, vent_deck_height_m: 14, contract_date: 2001-08-01, vents_fore_peak: true,
      ship_type: bulk_carrier, vent_kind: ventilator, vent_height_mm: 1200, vent_diameter_mm: 320, vent_wall_mm: 8, vent_bracket_count: 0,
      vent_head: other, head_area_cm2: 2000, head_centre_mm: 1300, vent_yield_mpa: 235}
    expect: {fore_deck_pipe.stress: refer}

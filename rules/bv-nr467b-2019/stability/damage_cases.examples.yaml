examples:
  - title: Bottom damage of a ship 216 by 36 m
    subject: bottom_damages
    given: {rule_length_m: 216, breadth_m: 36, in_forward_part: false, damage_length_m: 12, damage_breadth_m: 5, damage_height_m: 1.8, openings_immersed: false, final_heel_deg: 25, residual_gz_m: 0.12, residual_range_deg: 16}
    cases:
      - {expect: {damage.bottom_extent: pass, damage.bottom_survival: pass}}
      - {given: {in_forward_part: true, final_heel_deg: -25.1}, expect: {damage.bottom_extent: fail, damage.bottom_survival: fail}}
      - {given: {damage_length_m: 11.9, residual_gz_m: 0.11}, expect: {damage.bottom_extent: fail, damage.bottom_survival: fail}}
      - {given: {damage_height_m: 1.7, residual_range_deg: 15}, expect: {damage.bottom_extent: fail, damage.bottom_survival: fail}}
  - title: Reduced freeboard
    subject: freeboard_damages
    given: {rule_length_m: 214, freeboard_length_m: 216, breadth_m: 36, deck_immersed: true, two_compartments: true}
    cases:
      - {given: {penetration_m: 7.2}, expect: {damage.penetration: pass}}
      - {given: {penetration_m: 7.1}, expect: {damage.penetration: fail}}
      - {given: {breadth_m: 60}, expect: {damage.penetration.required: 11.5}}
      - {given: {sponson_breadth_m: 40, penetration_m: 8}, expect: {damage.penetration: pass, damage.penetration.required: 8}}
      - {given: {sponson_breadth_m: 40, penetration_m: 7.2}, expect: {damage.penetration: fail}}
      - {given: {permeability: 0.95}, expect: {damage.flooded_permeability: pass}}
      - {given: {permeability: 0.85}, expect: {damage.flooded_permeability: fail}}
      - {given: {machinery_space_flooded: true}, expect: {damage.flooded_permeability.required: 0.85}}
      - {given: {bulkhead_spacing_m: 12}, expect: {damage.bulkhead_spacing: pass}}
      - {given: {bulkhead_spacing_m: 11.9}, expect: {damage.bulkhead_spacing: fail}}
      - {given: {opening_clearance_m: 0.01}, expect: {damage.openings: pass}}
      - {given: {opening_clearance_m: 0}, expect: {damage.openings: fail}}
      - {given: {final_heel_deg: 15}, expect: {damage.heel: pass}}
      - {given: {final_heel_deg: -15.1}, expect: {damage.heel: fail}}
      - {given: {flooded_gm_m: 0.01}, expect: {damage.flooded_gm: pass}}
      - {given: {flooded_gm_m: 0}, expect: {damage.flooded_gm: fail}}
      - {given: {residual_range_deg: 20}, expect: {damage.residual_range: pass}}
      - {given: {residual_range_deg: 19.9}, expect: {damage.residual_range: fail}}
      - {given: {residual_gz_m: 0.1}, expect: {damage.residual_lever: pass}}
      - {given: {residual_gz_m: 0.099}, expect: {damage.residual_lever: fail}}
      - {given: {residual_area_m_rad: 0.0175}, expect: {damage.residual_area: pass}}
      - {given: {residual_area_m_rad: 0.0174}, expect: {damage.residual_area: fail}}
      - {given: {deck_immersed: false}, expect: {damage.heel.required: 17, damage.residual_range: none}}
      - {given: {deck_immersed: false, residual_range_deg: 10, residual_gz_m: 0.05, residual_area_m_rad: 0.01}, expect: {damage.residual_range: refer, damage.residual_lever: refer, damage.residual_area: refer}}

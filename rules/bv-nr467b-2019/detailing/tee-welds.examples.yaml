examples:
  - title: Nothing on record
    subject: ships
    given: {rule_length_m: 100}
    cases:
      - {expect: {weld.recorded: not_assessed}}
  - title: Continuous fillets
    subject: tee_welds
    given: {weld_connection: watertight_boundary, weld_pattern: continuous, thinner_plate_mm: 14}
    cases:
      - {given: {throat_mm: 4.9}, expect: {weld.throat: pass, weld.throat.required: 4.9}}
      - {given: {throat_mm: 4.875}, expect: {weld.throat: fail}}
      - {given: {thinner_plate_mm: 5.5}, expect: {weld.throat.required: 3}}
      - {given: {thinner_plate_mm: 6}, expect: {weld.throat.required: 3.5}}
      - {given: {cut_out_ratio: 1.25}, expect: {weld.throat.required: 6.125}}
      - {given: {root_gap_mm: 3.5}, expect: {weld.throat.required: 5.95}}
      - {given: {throat_mm: 6, root_gap_mm: set_aside}, expect: {weld.throat: not_assessed}}
      - {given: {throat_mm: 4.165, deep_penetration: true}, expect: {weld.throat: refer}}
      - {given: {throat_mm: 4.1, deep_penetration: true}, expect: {weld.throat: fail}}
      - {given: {throat_mm: 12.4, thinner_plate_mm: 40, deep_penetration: true}, expect: {weld.throat: fail}}
      - {given: {throat_mm: 9.8}, expect: {weld.greatest_throat: pass, weld.greatest_throat.required: 9.8}}
      - {given: {throat_mm: 9.849}, expect: {weld.greatest_throat: fail}}
      - {given: {thinner_plate_mm: 4}, expect: {weld.greatest_throat.required: 3}}
      - {given: {leg_mm: 6.86}, expect: {weld.leg: pass, weld.leg.required: 6.86}}
      - {given: {leg_mm: 6.826}, expect: {weld.leg: fail}}
      - {given: {leg_mm: 6.5, deep_penetration: true}, expect: {weld.leg: refer}}
      - {given: {root_gap_mm: 4}, expect: {weld.gap: pass, weld.gap.required: 4}}
      - {given: {root_gap_mm: 4.02}, expect: {weld.gap: fail}}
      - {expect: {weld.pattern: pass}}
      - {given: {weld_pattern: chain}, expect: {weld.pattern: fail}}
      - {given: {weld_connection: bottom_longitudinal, in_water_tank: true}, expect: {weld.throat.required: 4.9}}
      - {given: {weld_connection: bottom_longitudinal, in_water_tank: false}, expect: {weld.throat.required: 3.5}}
      - {given: {weld_connection: bottom_longitudinal, throat_mm: 4}, expect: {weld.throat: not_assessed}}
      - {given: {weld_connection: strength_deck_to_side, thinner_plate_mm: 15}, expect: {weld.pattern: pass, weld.throat.required: 6.75}}
      - {given: {weld_connection: strength_deck_to_side, thinner_plate_mm: 15.5}, expect: {weld.pattern: fail}}
      - {given: {weld_connection: corrugation_foot, weld_pattern: partial_penetration}, expect: {weld.pattern: fail}}
      - {given: {weld_connection: corrugation_foot, weld_pattern: full_penetration}, expect: {weld.pattern: pass, weld.throat: none}}
      - {given: {weld_connection: pillar_in_tension, weld_material_factor: 0.78, weld_tension_mpa: 64.038}, expect: {weld.pillar_tension: pass, weld.pillar_tension.required: 64.1026}}
      - {given: {weld_connection: pillar_in_tension, weld_material_factor: 0.78, weld_tension_mpa: 64.423}, expect: {weld.pillar_tension: fail}}
  - title: Factors with two readings
    subject: tee_welds
    given: {weld_connection: heavy_primary_to_plating, weld_pattern: continuous, thinner_plate_mm: 20}
    cases:
      - {given: {throat_mm: 7}, expect: {weld.throat: pass}}
      - {given: {throat_mm: 5}, expect: {weld.throat: refer}}
      - {given: {throat_mm: 4.9}, expect: {weld.throat: fail}}
      - {given: {weld_pattern: chain}, expect: {weld.pattern: refer}}
      - {given: {weld_connection: fore_bottom_longitudinal, in_water_tank: true, throat_mm: 4}, expect: {weld.throat: refer}}
      - {given: {weld_connection: fore_bottom_longitudinal, in_water_tank: true, throat_mm: 3.9}, expect: {weld.throat: fail}}
  - title: Intermittent fillets
    subject: tee_welds
    given: {weld_connection: stiffener, weld_pattern: chain, thinner_plate_mm: 12, weld_length_mm: 100, weld_pitch_mm: 300}
    cases:
      - {given: {throat_mm: 4.68}, expect: {weld.throat: pass, weld.throat.required: 4.68}}
      - {given: {throat_mm: 4.657}, expect: {weld.throat: fail}}
      - {given: {weld_length_mm: 75}, expect: {weld.length: pass, weld.length.required: 75}}
      - {given: {weld_length_mm: 74.625}, expect: {weld.length: fail}}
      - {given: {weld_pitch_mm: 300}, expect: {weld.pitch: pass, weld.pitch.required: 300}}
      - {given: {weld_pitch_mm: 301.5}, expect: {weld.pitch: fail}}
      - {given: {weld_length_mm: 75}, expect: {weld.pitch.required: 262.5}}
      - {given: {weld_pattern: scallop}, expect: {weld.pitch.required: 250}}
      - {given: {weld_pattern: staggered}, expect: {weld.pitch.required: 460}}
      - {given: {weld_pattern: staggered, weld_length_mm: 150}, expect: {weld.pitch.required: 600}}
      - {given: {weld_pattern: staggered, high_alternating_stress: true}, expect: {weld.pitch.required: 200}}
      - {given: {weld_pattern: scallop, scalloped_web_mm: 200, scallop_height_mm: 50}, expect: {weld.scallop: pass, weld.scallop.required: 50}}
      - {given: {weld_pattern: scallop, scalloped_web_mm: 200, scallop_height_mm: 50.25}, expect: {weld.scallop: fail}}
      - {given: {weld_pattern: scallop, scalloped_web_mm: 400}, expect: {weld.scallop.required: 75}}
      - {expect: {weld.pattern: pass}}
      - {given: {must_be_continuous: true}, expect: {weld.pattern: fail}}
      - {given: {weld_connection: girder_to_floor, weld_pattern: scallop}, expect: {weld.pattern: fail}}
      - {given: {weld_connection: light_tank_primary_to_plating, in_water_tank: true}, expect: {weld.pattern: fail}}
      - {given: {weld_pattern: one_side}, expect: {weld.pattern: fail}}
      - {given: {weld_pattern: one_side, dry_house_stiffener: true, thinner_plate_mm: 16}, expect: {weld.pattern: pass, weld.throat.required: 4.16}}
  - title: Welds of 75 mm at the tabulated spacing
    subject: tee_welds
    given: {weld_connection: girder_to_floor, weld_pattern: chain, thinner_plate_mm: 16, weld_length_mm: 75, weld_pitch_mm: 160}
    cases:
      - {expect: {weld.throat.required: 6.5}}
      - {given: {weld_pitch_mm: 161}, expect: {weld.throat.required: 6.8693}}
      - {given: {thinner_plate_mm: 20, weld_pitch_mm: 150}, expect: {weld.throat.required: 7.5}}
      - {given: {thinner_plate_mm: 20}, expect: {weld.throat.required: 8.5333}}
      - {given: {weld_connection: stiffener, weld_pattern: staggered, thinner_plate_mm: 20, weld_pitch_mm: 240}, expect: {weld.throat.required: 7.5}}
      - {given: {weld_connection: stiffener, weld_pattern: staggered, thinner_plate_mm: 7.5, weld_pitch_mm: 280}, expect: {weld.throat.required: 3.5}}
  - title: Penetration welds
    subject: tee_welds
    given: {weld_connection: strength_deck_to_side, weld_pattern: partial_penetration, thinner_plate_mm: 18, bevel_angle_deg: 45, root_face_mm: 6}
    cases:
      - {expect: {weld.preparation: pass, weld.pattern: pass}}
      - {given: {root_face_mm: 6.1}, expect: {weld.preparation: fail}}
      - {given: {root_face_mm: 2.9}, expect: {weld.preparation: fail}}
      - {given: {bevel_angle_deg: 61}, expect: {weld.preparation: fail}}
      - {given: {weld_pattern: full_penetration}, expect: {weld.preparation: fail}}
      - {given: {weld_pattern: full_penetration, root_face_mm: 3}, expect: {weld.preparation: pass}}

examples:
  - title: From particulars and declared values
    subject: ships
    given: {rule_length_m: 200, breadth_m: 32, depth_m: 18, draught_m: 12, block_coefficient: 0.8, speed_kn: 15, ship_type: bulk_carrier, deck_material_factor: 0.72, bottom_material_factor: 0.78, section_modulus_deck_m3: 30}
    cases:
      - {given: {section_modulus_deck_m3: 13.4784}, expect: {hull_girder.min_modulus_deck: pass, hull_girder.min_modulus_deck.required: 13.4784}}
      - {given: {section_modulus_deck_m3: 13.41}, expect: {hull_girder.min_modulus_deck: fail}}
      - {given: {section_modulus_bottom_m3: 14.67}, expect: {hull_girder.min_modulus_bottom: pass, hull_girder.min_modulus_bottom.required: 14.6016}}
      - {given: {section_modulus_bottom_m3: 14.53}, expect: {hull_girder.min_modulus_bottom: fail}}
      - {given: {midship_inertia_m4: 112.9}, expect: {hull_girder.min_inertia: pass, hull_girder.min_inertia.required: 112.32}}
      - {given: {midship_inertia_m4: 111.8}, expect: {hull_girder.min_inertia: fail}}
      - {given: {navigation: coastal}, expect: {hull_girder.min_modulus_deck.required: 12.1306, hull_girder.min_inertia.required: 89.856}}
      - {given: {small_openings_deducted: true}, expect: {hull_girder.min_modulus_deck.required: 13.074, hull_girder.recorded: not_assessed}}
      - {given: {breadth_m: 40}, expect: {hull_girder.min_modulus_deck: refer}}
      - {given: {depth_m: 12.8}, expect: {hull_girder.min_modulus_deck: refer}}
      - {given: {block_coefficient: 0.59}, expect: {hull_girder.min_modulus_deck: refer}}
      - {given: {heated_cargo: true}, expect: {hull_girder.min_modulus_deck: refer}}
      - {given: {rule_length_m: 60, breadth_m: 10}, expect: {hull_girder.min_modulus_deck: refer}}
      - {given: {rule_length_m: 80, breadth_m: 12, displacement_t: 3000, deadweight_t: 800}, expect: {hull_girder.min_modulus_deck: refer}}
      - {given: {deck_material_factor: null}, expect: {hull_girder.min_modulus_deck: not_assessed}}
      - {given: {section_modulus_deck_m3: null}, expect: {hull_girder.min_modulus_deck: not_assessed}}
      - {given: {depth_m: null}, expect: {hull_girder.min_modulus_deck: not_assessed}}
      - {given: {block_coefficient: 0.8}, rows: {hull_sections: [{section_x_m: 100, gross_modulus_deck_m3: 15}, {section_x_m: 65, gross_modulus_deck_m3: 13}, {section_x_m: 50, gross_modulus_deck_m3: 9}]}, expect: {hull_girder.min_modulus_deck: pass, hull_girder.min_modulus_deck.actual: 15}}
      - {given: {block_coefficient: 0.81}, rows: {hull_sections: [{section_x_m: 100, gross_modulus_deck_m3: 15}, {section_x_m: 65, gross_modulus_deck_m3: 13}, {section_x_m: 50, gross_modulus_deck_m3: 9}]}, expect: {hull_girder.min_modulus_deck: fail, hull_girder.min_modulus_deck.actual: 13}}
      - {rows: {hull_sections: [{section_x_m: 100, gross_modulus_bottom_m3: 19, section_bottom_factor: 1, gross_inertia_m4: 120}]}, expect: {hull_girder.min_modulus_bottom: pass, hull_girder.min_modulus_bottom.required: 18.72, hull_girder.min_inertia.actual: 120, hull_girder.recorded: none}}
  - title: Declared factors below those of the table
    subject: ships
    given: {rule_length_m: 200, breadth_m: 32, depth_m: 18, block_coefficient: 0.8, section_modulus_deck_m3: 12.5}
    cases:
      - {given: {deck_material_factor: 0.68}, expect: {hull_girder.min_modulus_deck: fail}}
      - {given: {deck_material_factor: 0.66}, expect: {hull_girder.min_modulus_deck: refer}}
      - {given: {deck_material_factor: 0.66, spectral_fatigue_verified: true}, expect: {hull_girder.min_modulus_deck: pass, hull_girder.min_modulus_deck.required: 12.3552}}
      - {given: {deck_material_factor: 0.62}, expect: {hull_girder.min_modulus_deck: pass, hull_girder.min_modulus_deck.required: 11.6064}}
      - {given: {deck_material_factor: 0.55, spectral_fatigue_verified: true}, expect: {hull_girder.min_modulus_deck: refer}}
  - title: A section without a modulus does not let the declared one hide a weak section
    subject: ships
    given: {rule_length_m: 200, breadth_m: 32, depth_m: 18, block_coefficient: 0.8, section_modulus_deck_m3: 20, deck_material_factor: 1}
    rows: {hull_sections: [{hull_section: a, section_x_m: 98, gross_modulus_deck_m3: 15}, {hull_section: b, section_x_m: 102}]}
    expect: {hull_girder.min_modulus_deck: fail, hull_girder.min_modulus_deck.actual: 15}

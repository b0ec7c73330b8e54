examples:
  - title: Wave loads amidships
    subject: ships
    given: {rule_length_m: 200, breadth_m: 32, depth_m: 18, draught_m: 12, block_coefficient: 0.8, speed_kn: 15, ship_type: bulk_carrier}
    source: The two vertical moments are those of IACS UR S11 for this ship
    cases:
      - {expect: {wave_parameter_c: 9.75, wave_moment_hogging_knm: 1896960, wave_moment_sagging_knm: -2059200, wave_moment_horizontal_knm: 1201300, preliminary_hogging_knm: 1379040, preliminary_sagging_knm: -1216800}}
      - {given: {navigation: summer_zone}, expect: {wave_moment_hogging_knm: 1707260, navigation_coefficient_n1: 0.95}}
      - {given: {navigation: tropical}, expect: {wave_moment_hogging_knm: 1517570, navigation_coefficient_n1: 0.9}}
      - {given: {navigation: coastal}, expect: {wave_moment_hogging_knm: 1517570, navigation_coefficient_n1: 0.9}}
      - {given: {navigation: sheltered}, expect: {wave_moment_hogging_knm: 1233020, navigation_coefficient_n1: 0.8}}
      - {given: {rule_length_m: 65}, expect: {wave_parameter_c: 6.149}}
      - {given: {rule_length_m: 89}, expect: {wave_parameter_c: 7.65044}}
      - {given: {rule_length_m: 90}, expect: {wave_parameter_c: 7.70681}}
      - {given: {rule_length_m: 320}, expect: {wave_parameter_c: 10.75}}
      - {given: {rule_length_m: 400}, expect: {wave_parameter_c: 10.5575}}
      - {given: {rule_length_m: 64}, expect: {wave_parameter_c: null}}
      - {given: {rule_length_m: 400}, expect: {wave_parameter_h: 8.13}}
  - title: Along the length
    subject: hull_sections
    given: {rule_length_m: 200, breadth_m: 32, depth_m: 18, draught_m: 12, block_coefficient: 0.8, speed_kn: 15, ship_type: bulk_carrier}
    cases:
      - {given: {section_x_m: 20}, expect: {section_wave_hogging_knm: 474240, section_wave_shear_positive_kn: 11899.1, section_wave_shear_negative_kn: -12916.8}}
      - {given: {section_x_m: 50}, expect: {section_wave_hogging_knm: 1185600, section_wave_shear_positive_kn: 23798.2, section_wave_shear_negative_kn: -25833.6}}
      - {given: {section_x_m: 70}, expect: {section_wave_hogging_knm: 1659840, section_wave_shear_positive_kn: 21727.1, section_wave_shear_negative_kn: -22744.8}}
      - {given: {section_x_m: 100}, expect: {section_wave_hogging_knm: 1896960, section_wave_shear_positive_kn: 19656, section_wave_shear_negative_kn: -19656}}
      - {given: {section_x_m: 130}, expect: {section_wave_hogging_knm: 1896960, section_wave_shear_positive_kn: 23868, section_wave_shear_negative_kn: -22761.8}}
      - {given: {section_x_m: 160}, expect: {section_wave_hogging_knm: 1085060, section_wave_shear_positive_kn: 28080, section_wave_shear_negative_kn: -25867.6}}
      - {given: {section_x_m: 180}, expect: {section_wave_hogging_knm: 542531, section_wave_shear_positive_kn: 18729.4, section_wave_shear_negative_kn: -17253.7}}
      - {given: {section_x_m: 60, torsion_centre_z_m: -4}, expect: {section_wave_torque_knm: 382630, section_wave_horizontal_knm: 900974}}
      - {given: {section_x_m: 60, torsion_centre_z_m: -4, waterplane_coefficient: 0.88}, expect: {section_wave_torque_knm: 364383}}
      - {given: {section_x_m: 100, speed_kn: 20, bow_flare_area_m2: 620}, expect: {section_wave_sagging_knm: -2344980}}
      - {given: {section_x_m: 90, speed_kn: 20, bow_flare_area_m2: 620}, expect: {section_wave_sagging_knm: -2202090}}
      - {given: {section_x_m: 60, speed_kn: 20, bow_flare_area_m2: 620}, expect: {section_wave_sagging_knm: -1544400}}
      - {given: {section_x_m: 100, speed_kn: 20, bow_flare_area_m2: 900}, expect: {section_wave_sagging_knm: -2471040}}
      - {given: {section_x_m: 100, speed_kn: 17, bow_flare_area_m2: 900}, expect: {section_wave_sagging_knm: -2059200}}
      - {given: {section_x_m: 100, speed_kn: 20, bow_flare_area_m2: 200}, expect: {section_wave_sagging_knm: -2059200}}
      - {given: {section_x_m: 100, speed_kn: 20, bow_flare_area_m2: null}, expect: {section_wave_sagging_knm: null}}

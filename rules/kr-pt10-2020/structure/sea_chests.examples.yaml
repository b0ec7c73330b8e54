examples:
  - title: 'Length 80 m'
    subject: sea_chests
    given: {rule_length_m: 80, adjacent_shell_mm: 11}
    cases:
      - {given: {chest_thickness_mm: 11}, expect: {sea_chest.thickness: pass, sea_chest.thickness.required: 11}}
      - {given: {chest_thickness_mm: 10.9}, expect: {sea_chest.thickness: fail}}
      - {given: {adjacent_shell_mm: 9}, expect: {sea_chest.thickness.required: 9.6}}
      - {given: {adjacent_shell_mm: null, chest_thickness_mm: 12}, expect: {sea_chest.thickness: not_assessed}}

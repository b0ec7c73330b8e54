examples:
  - title: 'Length 80 m'
    subject: sea_chests
    given: {rule_length_m: 80, adjacent_shell_mm: 11}
    cases:
      - {given: {chest_thickness_mm: 9.6}, expect: {sea_chest.thickness: pass, sea_chest.thickness.required: 9.6}}
      - {given: {chest_thickness_mm: 9.5}, expect: {sea_chest.thickness: fail}}

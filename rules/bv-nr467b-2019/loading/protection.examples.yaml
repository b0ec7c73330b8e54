examples:
  - title: Timber
    subject: protective_timbers
    given: {timber_use: ceiling, timber_wood: pine}
    cases:
      - {given: {plank_thickness_mm: 60}, expect: {protection.timber_thickness: pass, protection.timber_thickness.required: 60}}
      - {given: {plank_thickness_mm: 59.7}, expect: {protection.timber_thickness: fail}}
      - {given: {timber_use: hatchway_ceiling}, expect: {protection.timber_thickness.required: 75}}
      - {given: {timber_wood: hardwood, plank_thickness_mm: 55}, expect: {protection.timber_thickness: refer}}
      - {given: {timber_use: deck_sheathing}, expect: {protection.timber_thickness.required: 65}}
      - {given: {timber_use: deck_sheathing, timber_wood: hardwood}, expect: {protection.timber_thickness.required: 50}}
      - {given: {timber_use: cargo_batten}, expect: {protection.timber_thickness.required: 50}}
      - {given: {over_fuel_tank: true, ceiling_clearance_mm: 30}, expect: {protection.ceiling_clearance: pass, protection.ceiling_clearance.required: 30}}
      - {given: {over_fuel_tank: true, ceiling_clearance_mm: 29.85}, expect: {protection.ceiling_clearance: fail}}
      - {given: {timber_use: deck_sheathing, plank_thickness_mm: 65, plank_width_mm: 130}, expect: {protection.plank_width: pass, protection.plank_width.required: 130}}
      - {given: {timber_use: deck_sheathing, plank_thickness_mm: 65, plank_width_mm: 130.65}, expect: {protection.plank_width: fail}}
      - {given: {timber_use: deck_sheathing, sheathing_stud_mm: 12}, expect: {protection.sheathing_studs: pass, protection.sheathing_studs.required: 12}}
      - {given: {timber_use: deck_sheathing, sheathing_stud_mm: 11.94}, expect: {protection.sheathing_studs: fail}}
      - {given: {timber_use: cargo_batten, plank_width_mm: 150}, expect: {protection.batten_width: pass, protection.batten_width.required: 150}}
      - {given: {timber_use: cargo_batten, plank_width_mm: 149.25}, expect: {protection.batten_width: fail}}
      - {given: {timber_use: cargo_batten, batten_gap_mm: 300}, expect: {protection.batten_gap: pass, protection.batten_gap.required: 300}}
      - {given: {timber_use: cargo_batten, batten_gap_mm: 301.5}, expect: {protection.batten_gap: fail}}

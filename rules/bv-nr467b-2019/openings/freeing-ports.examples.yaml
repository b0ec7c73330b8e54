examples:
  - title: Trunks
    subject: deck_wells
    given: {freeboard_length_m: 100, breadth_m: 20, well_deck: freeboard, well_length_m: 40, well_bulwark_height_m: 1.1, sheer_ratio: 1,
      well_obstruction: none, well_above_deck_m: 0, obstruction_breadth_m: 11.5}
    cases:
      - {given: {well_obstruction: continuous, freeing_area_m2: 6.6028}, expect: {freeing_port.area: pass,
        freeing_port.area.required: 6.5978}}
      - {given: {well_obstruction: continuous, freeing_area_m2: 6.5928}, expect: {freeing_port.area: fail}}
      - {given: {freeboard_type: B, well_obstruction: freeboard_trunk, freeing_area_m2: 14.52}, expect: {freeing_port.bulwark_share: pass,
        freeing_port.bulwark_share.required: 14.52}}
      - {given: {freeboard_type: B, well_obstruction: freeboard_trunk, freeing_area_m2: 14.42}, expect: {freeing_port.bulwark_share: fail}}
      - {given: {freeboard_type: A, open_rail_share: 0.5}, expect: {freeing_port.bulwark_share: none}}
      - {given: {well_obstruction: continuous, obstruction_breadth_m: 16, well_above_deck_m: 1.55, sheer_ratio: 0, freeing_area_m2: 4.6},
        expect: {freeing_port.area: pass}}
      - {given: {well_obstruction: continuous, obstruction_breadth_m: 16, well_above_deck_m: 1.55, sheer_ratio: 0, freeing_area_m2: 3},
        expect: {freeing_port.area: refer}}
      - {given: {well_obstruction: continuous, obstruction_breadth_m: 16, well_above_deck_m: 1.55, sheer_ratio: 0, freeing_area_m2: 2.9},
        expect: {freeing_port.area: fail}}

examples:
  - title: Reliefs and an intermediate trunk
    subject: deck_wells
    given: {freeboard_length_m: 100, breadth_m: 20, well_deck: freeboard, well_length_m: 40, well_bulwark_height_m: 1.1, sheer_ratio: 1,
      well_obstruction: none}
    cases:
      - {given: {well_obstruction: continuous, obstruction_breadth_m: 11.5, freeing_area_m2: 6.6}, expect: {freeing_port.area: pass,
        freeing_port.area.required: 6.6}}
      - {given: {well_obstruction: continuous, obstruction_breadth_m: 11.5, freeing_area_m2: 6.59}, expect: {freeing_port.area: fail}}
      - {given: {navigation: coastal, near_sheltered_water: true, freeing_area_m2: 1.4}, expect: {freeing_port.area: pass,
        freeing_port.area.required: 1.4}}
      - {given: {navigation: coastal, near_sheltered_water: true, freeing_area_m2: 1.39}, expect: {freeing_port.area: fail}}
      - {given: {near_sheltered_water: true, freeing_area_m2: 2.8}, expect: {freeing_port.area: pass, freeing_port.area.required: 2.8}}
      - {given: {near_sheltered_water: true, freeing_area_m2: 2.79}, expect: {freeing_port.area: fail}}
      - {given: {freeboard_type: A, open_rail_share: 0.5, freeing_area_m2: 11.0}, expect: {freeing_port.bulwark_share: pass,
        freeing_port.bulwark_share.required: 11.0}}
      - {given: {freeboard_type: A, open_rail_share: 0.5, freeing_area_m2: 10.9}, expect: {freeing_port.bulwark_share: fail}}
      - {given: {open_space_length_m: 10, open_end_breadth_m: 4, well_above_deck_m: 0, standard_house_height_m: 2.05, sheer_ratio: 0,
        freeing_area_m2: 9}, expect: {freeing_port.area: refer}}

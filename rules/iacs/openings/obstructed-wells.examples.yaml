examples:
  - title: Hatches and trunks
    subject: deck_wells
    given: {freeboard_length_m: 100, breadth_m: 20, well_deck: freeboard, well_length_m: 40, well_bulwark_height_m: 1.1, sheer_ratio: 1,
      well_obstruction: none, well_above_deck_m: 0, obstruction_breadth_m: 7}
    cases:
      - {given: {well_obstruction: continuous, freeing_area_m2: 8.8}, expect: {freeing_port.area: pass, freeing_port.area.required: 8.8}}
      - {given: {well_obstruction: continuous, freeing_area_m2: 8.79}, expect: {freeing_port.area: fail}}
      - {given: {well_obstruction: continuous, obstruction_breadth_m: 16, freeing_area_m2: 4.4}, expect: {freeing_port.area: pass,
        freeing_port.area.required: 4.4}}
      - {given: {well_obstruction: continuous, obstruction_breadth_m: 16, freeing_area_m2: 4.39}, expect: {freeing_port.area: fail}}
      - {given: {well_obstruction: broken, free_flow_area_m2: 2, freeing_area_m2: 8.8}, expect: {freeing_port.area: pass,
        freeing_port.area.required: 8.8}}
      - {given: {well_obstruction: broken, free_flow_area_m2: 2, freeing_area_m2: 8.79}, expect: {freeing_port.area: fail}}
      - {given: {well_obstruction: broken, free_flow_area_m2: 5, freeing_area_m2: 6.6}, expect: {freeing_port.area: pass,
        freeing_port.area.required: 6.6}}
      - {given: {well_obstruction: broken, free_flow_area_m2: 5, freeing_area_m2: 6.59}, expect: {freeing_port.area: fail}}
      - {given: {well_obstruction: broken, free_flow_area_m2: 9, freeing_area_m2: 2.8}, expect: {freeing_port.area: pass,
        freeing_port.area.required: 2.8}}
      - {given: {well_obstruction: broken, free_flow_area_m2: 9, freeing_area_m2: 2.79}, expect: {freeing_port.area: fail}}
      - {given: {low_half_area_m2: 1.87167}, expect: {freeing_port.low_half: pass, freeing_port.low_half.required: 1.86667}}
      - {given: {low_half_area_m2: 1.86167}, expect: {freeing_port.low_half: fail}}
      - {given: {sheer_ratio: 0}, expect: {freeing_port.low_half: none}}
      - {rows: {checklist: [{item: freeing_port.construction, answer: true}]}, expect: {freeing_port.construction: pass}}
      - {rows: {checklist: [{item: freeing_port.construction, answer: false}]}, expect: {freeing_port.construction: fail}}
      - {given: {freeboard_type: B-60, freeing_area_m2: 11.0}, expect: {freeing_port.bulwark_share: pass,
        freeing_port.bulwark_share.required: 11.0}}
      - {given: {freeboard_type: B-60, freeing_area_m2: 10.9}, expect: {freeing_port.bulwark_share: fail}}
      - {given: {freeboard_type: A, freeing_area_m2: 14.52}, expect: {freeing_port.bulwark_share: pass,
        freeing_port.bulwark_share.required: 14.52}}
      - {given: {freeboard_type: A, freeing_area_m2: 14.42}, expect: {freeing_port.bulwark_share: fail}}
      - {given: {freeboard_type: B-100, freeing_area_m2: 14.52}, expect: {freeing_port.bulwark_share: pass,
        freeing_port.bulwark_share.required: 14.52}}
      - {given: {freeboard_type: B-100, freeing_area_m2: 14.42}, expect: {freeing_port.bulwark_share: fail}}
      - {given: {freeboard_type: B}, expect: {freeing_port.bulwark_share: none}}
      - {given: {open_space_length_m: 10, open_end_breadth_m: 4, well_above_deck_m: 2.5, standard_house_height_m: 2.05, sheer_ratio: 0,
        freeing_area_m2: 1.722}, expect: {freeing_port.area: pass, freeing_port.area.required: 1.722}}
      - {given: {open_space_length_m: 10, open_end_breadth_m: 4, well_above_deck_m: 2.5, standard_house_height_m: 2.05, sheer_ratio: 0,
        freeing_area_m2: 1.712}, expect: {freeing_port.area: fail}}
      - {given: {open_space_length_m: 10, open_end_breadth_m: 4, well_above_deck_m: 2.5, standard_house_height_m: 2.05, sheer_ratio: 0,
        open_space_port_area_m2: 0.062042}, expect: {freeing_port.open_superstructure: pass,
        freeing_port.open_superstructure.required: 0.061992}}
      - {given: {open_space_length_m: 10, open_end_breadth_m: 4, well_above_deck_m: 2.5, standard_house_height_m: 2.05, sheer_ratio: 0,
        open_space_port_area_m2: 0.061942}, expect: {freeing_port.open_superstructure: fail}}
      - {given: {open_space_length_m: 10, open_end_breadth_m: 4, well_above_deck_m: 2.5, standard_house_height_m: 2.05, sheer_ratio: 0,
        well_length_m: 10, freeing_area_m2: 0.64625}, expect: {freeing_port.area: pass, freeing_port.area.required: 0.64575}}
      - {given: {open_space_length_m: 10, open_end_breadth_m: 4, well_above_deck_m: 2.5, standard_house_height_m: 2.05, sheer_ratio: 0,
        well_length_m: 10, freeing_area_m2: 0.64525}, expect: {freeing_port.area: fail}}
      - {given: {open_space_length_m: 10, open_end_breadth_m: 4, well_above_deck_m: 2.5, standard_house_height_m: 2.05, sheer_ratio: 0,
        well_length_m: 10, open_space_port_area_m2: 0.12965}, expect: {freeing_port.open_superstructure: pass,
        freeing_port.open_superstructure.required: 0.12915}}
      - {given: {open_space_length_m: 10, open_end_breadth_m: 4, well_above_deck_m: 2.5, standard_house_height_m: 2.05, sheer_ratio: 0,
        well_length_m: 10, open_space_port_area_m2: 0.12865}, expect: {freeing_port.open_superstructure: fail}}

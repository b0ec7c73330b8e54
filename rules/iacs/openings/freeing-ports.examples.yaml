examples:
  - title: A plain well
    subject: deck_wells
    given: {freeboard_length_m: 100, breadth_m: 20, well_deck: freeboard, well_length_m: 40, well_bulwark_height_m: 1.1, sheer_ratio: 1,
      well_obstruction: none}
    cases:
      - {given: {freeing_area_m2: 2.8}, expect: {freeing_port.area: pass, freeing_port.area.required: 2.8}}
      - {given: {freeing_area_m2: 2.79}, expect: {freeing_port.area: fail}}
      - {given: {well_length_m: 10, freeing_area_m2: 1.05}, expect: {freeing_port.area: pass, freeing_port.area.required: 1.05}}
      - {given: {well_length_m: 10, freeing_area_m2: 1.04}, expect: {freeing_port.area: fail}}
      - {given: {well_length_m: 90, freeing_area_m2: 4.9}, expect: {freeing_port.area: pass, freeing_port.area.required: 4.9}}
      - {given: {well_length_m: 90, freeing_area_m2: 4.89}, expect: {freeing_port.area: fail}}
      - {given: {well_bulwark_height_m: 1.5, freeing_area_m2: 3.28}, expect: {freeing_port.area: pass, freeing_port.area.required: 3.28}}
      - {given: {well_bulwark_height_m: 1.5, freeing_area_m2: 3.27}, expect: {freeing_port.area: fail}}
      - {given: {well_bulwark_height_m: 0.7, freeing_area_m2: 2.48}, expect: {freeing_port.area: pass, freeing_port.area.required: 2.48}}
      - {given: {well_bulwark_height_m: 0.7, freeing_area_m2: 2.47}, expect: {freeing_port.area: fail}}
      - {given: {sheer_ratio: 0, freeing_area_m2: 4.2}, expect: {freeing_port.area: pass, freeing_port.area.required: 4.2}}
      - {given: {sheer_ratio: 0, freeing_area_m2: 4.19}, expect: {freeing_port.area: fail}}
      - {given: {sheer_ratio: 0.5, freeing_area_m2: 3.5}, expect: {freeing_port.area: pass, freeing_port.area.required: 3.5}}
      - {given: {sheer_ratio: 0.5, freeing_area_m2: 3.49}, expect: {freeing_port.area: fail}}
      - {given: {sheer_ratio: 2, freeing_area_m2: 2.8}, expect: {freeing_port.area: pass, freeing_port.area.required: 2.8}}
      - {given: {sheer_ratio: 2, freeing_area_m2: 2.79}, expect: {freeing_port.area: fail}}
      - {given: {well_deck: superstructure, freeing_area_m2: 1.4}, expect: {freeing_port.area: pass, freeing_port.area.required: 1.4}}
      - {given: {well_deck: superstructure, freeing_area_m2: 1.39}, expect: {freeing_port.area: fail}}
      - {given: {freeing_area_m2: 9, sheer_ratio: null}, expect: {freeing_port.area: not_assessed}}
  - title: Bulwarks without wells
    subject: ships
    cases:
      - {rows: {bulwarks: [{bulwark: b}]}, expect: {freeing_port.recorded: not_assessed}}
      - {expect: {freeing_port.recorded: none}}

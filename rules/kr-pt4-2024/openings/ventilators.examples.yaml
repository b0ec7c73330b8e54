examples:
  - title: Coamings and cowls
    subject: vent_pipes
    given: {vent_kind: ventilator, vent_position: position_1}
    cases:
      - {given: {vent_diameter_mm: 70, vent_position: position_1, vent_wall_mm: 6}, expect: {ventilator.thickness: pass,
        ventilator.thickness.required: 6}}
      - {given: {vent_diameter_mm: 70, vent_position: position_1, vent_wall_mm: 5.99}, expect: {ventilator.thickness: fail}}
      - {given: {vent_diameter_mm: 120, vent_position: position_1, vent_wall_mm: 7.25}, expect: {ventilator.thickness: pass,
        ventilator.thickness.required: 7.25}}
      - {given: {vent_diameter_mm: 120, vent_position: position_1, vent_wall_mm: 7.24}, expect: {ventilator.thickness: fail}}
      - {given: {vent_diameter_mm: 500, vent_position: position_1, vent_wall_mm: 8.5}, expect: {ventilator.thickness: pass,
        ventilator.thickness.required: 8.5}}
      - {given: {vent_diameter_mm: 500, vent_position: position_1, vent_wall_mm: 8.49}, expect: {ventilator.thickness: fail}}
      - {given: {vent_diameter_mm: 195, vent_position: open_superstructure, vent_wall_mm: 5.25}, expect: {ventilator.thickness: pass,
        ventilator.thickness.required: 5.25}}
      - {given: {vent_diameter_mm: 195, vent_position: open_superstructure, vent_wall_mm: 5.24}, expect: {ventilator.thickness: fail}}
      - {given: {vent_diameter_mm: 329, vent_position: open_superstructure, vent_wall_mm: 6}, expect: {ventilator.thickness: pass,
        ventilator.thickness.required: 6}}
      - {given: {vent_diameter_mm: 329, vent_position: open_superstructure, vent_wall_mm: 5.99}, expect: {ventilator.thickness: fail}}
      - {given: {vent_diameter_mm: 330, vent_position: open_superstructure, vent_wall_mm: 8.5}, expect: {ventilator.thickness: pass,
        ventilator.thickness.required: 8.5}}
      - {given: {vent_diameter_mm: 330, vent_position: open_superstructure, vent_wall_mm: 8.49}, expect: {ventilator.thickness: fail}}
      - {given: {vent_head: cowl, vent_diameter_mm: 201, cowl_housing_mm: 380}, expect: {ventilator.cowl_housing: pass,
        ventilator.cowl_housing.required: 380}}
      - {given: {vent_head: cowl, vent_diameter_mm: 201, cowl_housing_mm: 379}, expect: {ventilator.cowl_housing: fail}}
      - {given: {vent_head: cowl, vent_diameter_mm: 200, cowl_housing_mm: 300}, expect: {ventilator.cowl_housing: refer}}
      - {given: {vent_height_mm: 500, serves_open_space: true}, expect: {ventilator.height: refer}}
      - {rows: {checklist: [{item: ventilator.fire_closure, answer: true}]}, expect: {ventilator.fire_closure: pass}}
      - {rows: {checklist: [{item: ventilator.fire_closure, answer: false}]}, expect: {ventilator.fire_closure: fail}}
      - {given: {vent_height_mm: 900, vent_closure: stowed, freeboard_length_m: 100}, expect: {ventilator.closure: fail}}

examples:
  - title: Coamings
    subject: vent_pipes
    given: {vent_kind: ventilator, vent_position: position_1, serves_machinery: true}
    cases:
      - {given: {vent_diameter_mm: 150, vent_wall_mm: 7.5}, expect: {ventilator.thickness: pass, ventilator.thickness.required: 7.5}}
      - {given: {vent_diameter_mm: 150, vent_wall_mm: 7.49}, expect: {ventilator.thickness: fail}}
      - {given: {vent_diameter_mm: 317, vent_wall_mm: 8.5}, expect: {ventilator.thickness: pass, ventilator.thickness.required: 8.5}}
      - {given: {vent_diameter_mm: 317, vent_wall_mm: 8.49}, expect: {ventilator.thickness: fail}}
      - {given: {vent_diameter_mm: 800, vent_wall_mm: 10.0}, expect: {ventilator.thickness: pass, ventilator.thickness.required: 10.0}}
      - {given: {vent_diameter_mm: 800, vent_wall_mm: 9.9}, expect: {ventilator.thickness: fail}}
      - {given: {vent_closure: none, vent_height_mm: 4501}, expect: {ventilator.machinery_height: pass}}
      - {given: {vent_closure: none, vent_height_mm: 4500}, expect: {ventilator.machinery_height: fail}}
      - {given: {vent_height_mm: 2000, vent_closure: attached}, expect: {ventilator.machinery_height: refer}}

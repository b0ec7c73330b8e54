examples:
  - title: Chamber
    subject: magazines
    given: {magazine_kind: chamber, displacement_t: 2000, magazine_coldest_c: 5, magazine_warmest_c: 25, magazine_daily_change_c: 5,
      magazine_driest_pct: 40, magazine_dampest_pct: 43, rocket_charge_kg: 4, magazine_volume_m3: 40, hand_fed: true,
      under_its_weapon: true, magazine_height_mm: 2000, ammunition_pack_kg: 30}
    cases:
      - {given: {magazine_coldest_c: 5}, expect: {magazine.temperature: pass}}
      - {given: {magazine_coldest_c: 4.99}, expect: {magazine.temperature: fail}}
      - {given: {magazine_warmest_c: 30}, expect: {magazine.temperature: refer}}
      - {given: {magazine_warmest_c: 31}, expect: {magazine.temperature: fail}}
      - {given: {magazine_daily_change_c: 6}, expect: {magazine.temperature: fail}}
      - {given: {magazine_driest_pct: 40}, expect: {magazine.humidity: pass}}
      - {given: {magazine_driest_pct: 39}, expect: {magazine.humidity: fail}}
      - {given: {magazine_dampest_pct: 85}, expect: {magazine.humidity: refer}}
      - {given: {magazine_dampest_pct: 86}, expect: {magazine.humidity: fail}}
      - {given: {magazine_wall_mm: 8}, expect: {magazine.wall: pass, magazine.wall.required: 8}}
      - {given: {magazine_wall_mm: 7.99}, expect: {magazine.wall: fail}}
      - {given: {magazine_fire_class: 60}, expect: {magazine.fire_class: pass, magazine.fire_class.required: 60}}
      - {given: {magazine_fire_class: 59}, expect: {magazine.fire_class: fail}}
      - {given: {displacement_t: 500}, expect: {magazine.fire_class: none}}
      - {given: {beside_hot_space: true, safety_gap_mm: 600}, expect: {magazine.safety_gap: pass, magazine.safety_gap.required: 600}}
      - {given: {beside_hot_space: true, safety_gap_mm: 599}, expect: {magazine.safety_gap: fail}}
      - {given: {magazine_opening_mm: 600}, expect: {magazine.manhole: pass, magazine.manhole.required: 600}}
      - {given: {magazine_opening_mm: 599}, expect: {magazine.manhole: fail}}
      - {given: {ammunition_pack_kg: 30}, expect: {magazine.feed: pass}}
      - {given: {ammunition_pack_kg: 31}, expect: {magazine.feed: fail}}
      - {given: {magazine_height_mm: 2000}, expect: {magazine.feed: pass}}
      - {given: {magazine_height_mm: 2001}, expect: {magazine.feed: fail}}
      - {given: {relief_opening_count: 2}, expect: {magazine.relief_count: pass, magazine.relief_count.required: 2}}
      - {given: {relief_opening_count: 1}, expect: {magazine.relief_count: fail}}
      - {given: {magazine_volume_m3: 41}, expect: {magazine.relief_count: none}}
      - {given: {relief_opening_m2: 0.36}, expect: {magazine.relief_area: pass, magazine.relief_area.required: 0.36}}
      - {given: {relief_opening_m2: 0.359}, expect: {magazine.relief_area: fail}}
      - {given: {sprinkler_m3_h: 40, magazine_drain_m3_h: 50}, expect: {magazine.drainage: pass, magazine.drainage.required: 50}}
      - {given: {sprinkler_m3_h: 40, magazine_drain_m3_h: 49}, expect: {magazine.drainage: fail}}
      - {rows: {checklist: [{item: magazine.relief_layout, answer: true}, {item: magazine.location, answer: true}, {item: magazine.routes,
        answer: true}, {item: magazine.systems, answer: true}]}, expect: {magazine.relief_layout: pass, magazine.location: pass,
        magazine.routes: pass, magazine.systems: pass}}
      - {rows: {checklist: [{item: magazine.relief_layout, answer: false}, {item: magazine.location, answer: false}, {item: magazine.routes,
        answer: false}, {item: magazine.systems, answer: false}]}, expect: {magazine.relief_layout: fail, magazine.location: fail,
        magazine.routes: fail, magazine.systems: fail}}
  - title: Park
    subject: magazines
    given: {magazine_kind: park, free_standing: true}
    cases:
      - {given: {magazine_wall_mm: 3}, expect: {magazine.wall: pass, magazine.wall.required: 3}}
      - {given: {magazine_wall_mm: 2.99}, expect: {magazine.wall: fail}}
      - {given: {park_area_m2: 3}, expect: {magazine.park_area: pass, magazine.park_area.required: 3}}
      - {given: {park_area_m2: 3.01}, expect: {magazine.park_area: fail}}
      - {given: {park_door_deg: 180}, expect: {magazine.park_door: pass, magazine.park_door.required: 180}}
      - {given: {park_door_deg: 179}, expect: {magazine.park_door: fail}}
      - {given: {magazine_clearance_mm: 300}, expect: {magazine.clearance: pass, magazine.clearance.required: 300}}
      - {given: {magazine_clearance_mm: 299}, expect: {magazine.clearance: fail}}
      - {rows: {checklist: [{item: magazine.park, answer: true}]}, expect: {magazine.park: pass}}
      - {rows: {checklist: [{item: magazine.park, answer: false}]}, expect: {magazine.park: fail}}
      - {given: {magazine_kind: grenades}, rows: {checklist: [{item: magazine.small_arms, answer: true}]},
        expect: {magazine.small_arms: pass}}
      - {given: {magazine_kind: grenades}, rows: {checklist: [{item: magazine.small_arms, answer: false}]},
        expect: {magazine.small_arms: fail}}
  - title: Detonators
    subject: magazines
    given: {magazine_kind: detonators, cabinet_count: 2}
    cases:
      - {given: {magazine_clearance_mm: 100}, expect: {magazine.clearance: pass, magazine.clearance.required: 100}}
      - {given: {magazine_clearance_mm: 99}, expect: {magazine.clearance: fail}}
      - {given: {cabinet_gap_mm: 300}, expect: {magazine.cabinet_gap: pass, magazine.cabinet_gap.required: 300}}
      - {given: {cabinet_gap_mm: 299}, expect: {magazine.cabinet_gap: fail}}
      - {given: {cabinet_screen_mm: 8, cabinet_gap_mm: 100}, expect: {magazine.cabinet_gap: pass, magazine.cabinet_gap.required: 100}}
      - {given: {cabinet_screen_mm: 8, cabinet_gap_mm: 99}, expect: {magazine.cabinet_gap: fail}}
      - {given: {magazine_warmest_c: 32}, expect: {magazine.detonator_temperature: pass, magazine.detonator_temperature.required: 32}}
      - {given: {magazine_warmest_c: 33}, expect: {magazine.detonator_temperature: fail}}
      - {given: {detonator_charge_kg: 1.1, magazine_fire_class: 60}, expect: {magazine.fire_class: pass, magazine.fire_class.required: 60}}
      - {given: {detonator_charge_kg: 1.1, magazine_fire_class: 59}, expect: {magazine.fire_class: fail}}
      - {rows: {checklist: [{item: magazine.detonators, answer: true}]}, expect: {magazine.detonators: pass}}
      - {rows: {checklist: [{item: magazine.detonators, answer: false}]}, expect: {magazine.detonators: fail}}

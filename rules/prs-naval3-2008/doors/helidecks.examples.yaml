examples:
  - title: Hangar
    subject: helidecks
    given: {helideck_kind: deck, has_hangar: true}
    cases:
      - {given: {hangar_headroom_m: 0.5}, expect: {helideck.hangar_headroom: pass, helideck.hangar_headroom.required: 0.5}}
      - {given: {hangar_headroom_m: 0.4999}, expect: {helideck.hangar_headroom: fail}}
      - {given: {hangar_low_gap_m: 1}, expect: {helideck.hangar_low_gap: pass, helideck.hangar_low_gap.required: 1}}
      - {given: {hangar_low_gap_m: 0.999}, expect: {helideck.hangar_low_gap: fail}}
      - {given: {hangar_high_gap_m: 0.5}, expect: {helideck.hangar_high_gap: pass, helideck.hangar_high_gap.required: 0.5}}
      - {given: {hangar_high_gap_m: 0.4999}, expect: {helideck.hangar_high_gap: fail}}
      - {given: {hangar_door_headroom_m: 0.3}, expect: {helideck.hangar_door_headroom: pass, helideck.hangar_door_headroom.required: 0.3}}
      - {given: {hangar_door_headroom_m: 0.2999}, expect: {helideck.hangar_door_headroom: fail}}
      - {given: {hangar_door_gap_m: 0.6}, expect: {helideck.hangar_door_gap: pass, helideck.hangar_door_gap.required: 0.6}}
      - {given: {hangar_door_gap_m: 0.5999}, expect: {helideck.hangar_door_gap: fail}}
      - {given: {workshop_area_m2: 12}, expect: {helideck.workshop: pass, helideck.workshop.required: 12}}
      - {given: {workshop_area_m2: 11.99}, expect: {helideck.workshop: fail}}
      - {given: {has_hangar: false}, expect: {helideck.workshop: none}}

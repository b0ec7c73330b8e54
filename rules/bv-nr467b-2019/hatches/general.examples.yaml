examples:
  - title: Scope and bearing surfaces
    subject: hatches
    given: {ship_type: general_cargo}
    cases:
      - {given: {ship_type: bulk_carrier}, expect: {hatch.scope: refer, hatch.coaming_height: none}}
      - {given: {bearing_width_mm: 65}, expect: {hatch.bearing_width: pass, hatch.bearing_width.required: 65}}
      - {given: {bearing_width_mm: 64.74}, expect: {hatch.bearing_width: fail}}

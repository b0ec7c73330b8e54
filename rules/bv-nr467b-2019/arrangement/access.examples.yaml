examples:
  - title: Openings
    subject: access_openings
    given: {ship_type: general_cargo, gross_tonnage: 9000, clear_length_mm: 800, clear_width_mm: 600}
    cases:
      - {given: {access_kind: inner_bottom_manhole, clear_width_mm: 400}, expect: {access.manhole_size: pass}}
      - {given: {access_kind: inner_bottom_manhole, clear_width_mm: 399}, expect: {access.manhole_size: fail}}
      - {given: {access_kind: double_bottom_web_hole, local_bottom_height_mm: 1601}, expect: {access.web_hole_size: pass}}
      - {given: {access_kind: double_bottom_web_hole, local_bottom_height_mm: 1600}, expect: {access.web_hole_size: fail}}
      - {given: {access_kind: double_bottom_web_hole, local_bottom_height_mm: 1200, edge_reinforced: true}, expect: {access.web_hole_size: refer}}
      - {given: {access_kind: tank_hatchway, clear_width_mm: 600}, expect: {access.hatchway_size: pass}}
      - {given: {access_kind: tank_hatchway, clear_width_mm: 599}, expect: {access.hatchway_size: fail}}
      - {given: {access_kind: wash_bulkhead_opening, clear_length_mm: 800}, expect: {access.passage_size: pass}}
      - {given: {access_kind: wash_bulkhead_opening, clear_length_mm: 799}, expect: {access.passage_size: fail}}
      - {given: {access_kind: tank_floor_manhole, height_above_shell_mm: 600}, expect: {access.manhole_height: pass}}
      - {given: {access_kind: tank_floor_manhole, height_above_shell_mm: 601}, expect: {access.manhole_height: fail}}
      - {given: {access_kind: tank_hatchway, ship_type: bulk_carrier, gross_tonnage: 20000}, expect: {access.hatchway_size: refer}}
  - title: Hatchways
    subject: tank_accesses
    given: {ship_type: general_cargo, gross_tonnage: 9000, access_hatch_count: 1, has_wash_bulkhead: false, accessed_length_m: 20}
    cases:
      - {given: {accessed_length_m: 34.9}, expect: {access.hatchway_count: pass}}
      - {given: {accessed_length_m: 35}, expect: {access.hatchway_count: fail}}
      - {given: {has_wash_bulkhead: true}, expect: {access.hatchway_count: fail}}
      - {given: {ship_type: oil_tanker}, expect: {access.hatchway_count: refer}}
  - title: Ladders and passageways
    subject: access_ways
    given: {ship_type: general_cargo, gross_tonnage: 9000, way_kind: vertical_ladder}
    cases:
      - {given: {way_width_mm: 350}, expect: {access.width: pass}}
      - {given: {way_width_mm: 349}, expect: {access.width: fail}}
      - {given: {way_kind: inclined_ladder}, expect: {access.width.required: 400}}
      - {given: {way_kind: passageway}, expect: {access.width.required: 600, access.flight_length: none}}
      - {given: {way_kind: inclined_ladder, ladder_slope_deg: 70}, expect: {access.ladder_slope: pass}}
      - {given: {way_kind: inclined_ladder, ladder_slope_deg: 71}, expect: {access.ladder_slope: fail}}
      - {given: {flight_length_m: 9}, expect: {access.flight_length: pass}}
      - {given: {flight_length_m: 9.1}, expect: {access.flight_length: fail}}
      - {given: {tread_spacing_mm: 300}, expect: {access.tread_spacing: pass}}
      - {given: {tread_spacing_mm: 301}, expect: {access.tread_spacing: fail}}
      - {given: {tread_bar_mm: 22}, expect: {access.tread_bar: pass}}
      - {given: {tread_bar_mm: 21}, expect: {access.tread_bar: fail}}
      - {given: {rung_clearance_mm: 150}, expect: {access.rung_clearance: pass}}
      - {given: {rung_clearance_mm: 149}, expect: {access.rung_clearance: fail}}
      - {given: {way_kind: elevated_passageway, way_rail_height_mm: 900}, expect: {access.rail_height: pass}}
      - {given: {way_kind: elevated_passageway, way_rail_height_mm: 899}, expect: {access.rail_height: fail}}
      - {given: {ship_type: oil_tanker}, expect: {access.scope: refer, access.width: none}}

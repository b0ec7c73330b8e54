examples:
  - title: Passageways
    subject: access_ways
    given: {ship_type: oil_tanker, gross_tonnage: 30000, deadweight_t: 49000, contract_date: 2015-01-22, way_kind: elevated_passageway}
    cases:
      - {given: {way_width_mm: 600}, expect: {access.width: pass, access.width.required: 600}}
      - {given: {way_width_mm: 599}, expect: {access.width: fail}}
      - {given: {width_at_webs_mm: 450}, expect: {access.width_at_webs: pass, access.width_at_webs.required: 450}}
      - {given: {width_at_webs_mm: 449}, expect: {access.width_at_webs: fail}}
      - {given: {way_rail_height_mm: 1000}, expect: {access.rail_height: pass, access.rail_height.required: 1000}}
      - {given: {way_rail_height_mm: 999}, expect: {access.rail_height: fail}}
      - {given: {way_rail_gap_mm: 500}, expect: {access.rail_gap: pass, access.rail_gap.required: 500}}
      - {given: {way_rail_gap_mm: 501}, expect: {access.rail_gap: fail}}
      - {given: {way_stanchion_spacing_m: 3}, expect: {access.stanchion_spacing: pass, access.stanchion_spacing.required: 3}}
      - {given: {way_stanchion_spacing_m: 3.01}, expect: {access.stanchion_spacing: fail}}
      - {rows: {checklist: [{item: access.construction, answer: true}]}, expect: {access.construction: pass}}
      - {rows: {checklist: [{item: access.construction, answer: false}]}, expect: {access.construction: fail}}
      - {given: {handrail_break: open_ends, break_stanchions_mm: 350}, expect: {access.break_stanchions: pass,
        access.break_stanchions.required: 350}}
      - {given: {handrail_break: open_ends, break_stanchions_mm: 351}, expect: {access.break_stanchions: fail}}
      - {given: {handrail_break: open_ends, break_structure_mm: 200}, expect: {access.break_structure: pass,
        access.break_structure.required: 200}}
      - {given: {handrail_break: open_ends, break_structure_mm: 201}, expect: {access.break_structure: fail}}
      - {given: {handrail_break: joined_ends, break_stanchions_mm: 550}, expect: {access.break_stanchions: pass,
        access.break_stanchions.required: 550}}
      - {given: {handrail_break: joined_ends, break_stanchions_mm: 551}, expect: {access.break_stanchions: fail}}
      - {given: {handrail_break: joined_ends, break_structure_mm: 300}, expect: {access.break_structure: pass,
        access.break_structure.required: 300}}
      - {given: {handrail_break: joined_ends, break_structure_mm: 301}, expect: {access.break_structure: fail}}
      - {given: {handrail_break: joined_ends, handrail_break_mm: 50}, expect: {access.handrail_break: pass,
        access.handrail_break.required: 50}}
      - {given: {handrail_break: joined_ends, handrail_break_mm: 51}, expect: {access.handrail_break: fail}}
      - {given: {handrail_break: joined_ends, handrail_bend_mm: 100}, expect: {access.handrail_bend: pass,
        access.handrail_bend.required: 100}}
      - {given: {handrail_break: joined_ends, handrail_bend_mm: 101}, expect: {access.handrail_bend: fail}}
  - title: Inclined ladders
    subject: access_ways
    given: {ship_type: oil_tanker, gross_tonnage: 30000, deadweight_t: 49000, contract_date: 2015-01-22, way_kind: inclined_ladder,
      way_serves: tank}
    cases:
      - {given: {way_width_mm: 400}, expect: {access.width: pass, access.width.required: 400}}
      - {given: {way_width_mm: 399}, expect: {access.width: fail}}
      - {given: {way_serves: hold, way_width_mm: 450}, expect: {access.width: pass, access.width.required: 450}}
      - {given: {way_serves: hold, way_width_mm: 449}, expect: {access.width: fail}}
      - {given: {ladder_slope_deg: 69}, expect: {access.ladder_slope: pass, access.ladder_slope.required: 70}}
      - {given: {ladder_slope_deg: 70}, expect: {access.ladder_slope: fail}}
      - {given: {ladder_face_clearance_mm: 750}, expect: {access.face_clearance: pass, access.face_clearance.required: 750}}
      - {given: {ladder_face_clearance_mm: 749}, expect: {access.face_clearance: fail}}
      - {given: {ladder_opening_clearance_mm: 600}, expect: {access.opening_clearance: pass, access.opening_clearance.required: 600}}
      - {given: {ladder_opening_clearance_mm: 599}, expect: {access.opening_clearance: fail}}
      - {given: {ship_type: bulk_carrier, flight_length_m: 9}, expect: {access.flight_length: pass, access.flight_length.required: 9}}
      - {given: {ship_type: bulk_carrier, flight_length_m: 9.01}, expect: {access.flight_length: fail}}
      - {given: {flight_rise_m: 6}, expect: {access.flight_rise: pass, access.flight_rise.required: 6}}
      - {given: {flight_rise_m: 6.01}, expect: {access.flight_rise: fail}}
      - {given: {tread_spacing_mm: 300}, expect: {access.tread_spacing: pass, access.tread_spacing.required: 300}}
      - {given: {tread_spacing_mm: 301}, expect: {access.tread_spacing: fail}}
      - {given: {tread_spacing_mm: 200}, expect: {access.least_tread_spacing: pass, access.least_tread_spacing.required: 200}}
      - {given: {tread_spacing_mm: 199}, expect: {access.least_tread_spacing: fail}}
      - {given: {tread_bar_mm: 22}, expect: {access.tread_bar: pass, access.tread_bar.required: 22}}
      - {given: {tread_bar_mm: 21}, expect: {access.tread_bar: fail}}
      - {given: {ladder_handrail_mm: 890}, expect: {access.ladder_handrail: pass, access.ladder_handrail.required: 890}}
      - {given: {ladder_handrail_mm: 889}, expect: {access.ladder_handrail: fail}}
  - title: Vertical ladders
    subject: access_ways
    given: {ship_type: oil_tanker, gross_tonnage: 30000, deadweight_t: 49000, contract_date: 2015-01-22, way_kind: vertical_ladder,
      way_serves: tank, staggered_ladder: true, ladder_entrance: to_platform}
    cases:
      - {given: {way_width_mm: 350}, expect: {access.width: pass, access.width.required: 350}}
      - {given: {way_width_mm: 349}, expect: {access.width: fail}}
      - {given: {way_serves: hold_frames, way_width_mm: 300}, expect: {access.width: pass, access.width.required: 300}}
      - {given: {way_serves: hold_frames, way_width_mm: 299}, expect: {access.width: fail}}
      - {given: {way_serves: hold_frames}, expect: {access.flight_rise: none}}
      - {given: {tread_spacing_mm: 350}, expect: {access.tread_spacing: pass, access.tread_spacing.required: 350}}
      - {given: {tread_spacing_mm: 351}, expect: {access.tread_spacing: fail}}
      - {given: {tread_spacing_mm: 250}, expect: {access.least_tread_spacing: pass, access.least_tread_spacing.required: 250}}
      - {given: {tread_spacing_mm: 249}, expect: {access.least_tread_spacing: fail}}
      - {given: {ladder_skew_deg: 2}, expect: {access.ladder_skew: pass, access.ladder_skew.required: 2}}
      - {given: {ladder_skew_deg: 2.01}, expect: {access.ladder_skew: fail}}
      - {given: {rung_clearance_mm: 150}, expect: {access.rung_clearance: pass, access.rung_clearance.required: 150}}
      - {given: {rung_clearance_mm: 149}, expect: {access.rung_clearance: fail}}
      - {given: {climbing_width_mm: 600}, expect: {access.climbing_width: pass, access.climbing_width.required: 600}}
      - {given: {climbing_width_mm: 599}, expect: {access.climbing_width: fail}}
      - {given: {ladder_fixing_spacing_m: 2.5}, expect: {access.ladder_fixings: pass, access.ladder_fixings.required: 2.5}}
      - {given: {ladder_fixing_spacing_m: 2.51}, expect: {access.ladder_fixings: fail}}
      - {given: {ladder_offset_mm: 200}, expect: {access.ladder_offset: pass, access.ladder_offset.required: 200}}
      - {given: {ladder_offset_mm: 199}, expect: {access.ladder_offset: fail}}
      - {given: {ladder_overlap_mm: 1500}, expect: {access.ladder_overlap: pass, access.ladder_overlap.required: 1500}}
      - {given: {ladder_overlap_mm: 1499}, expect: {access.ladder_overlap: fail}}
      - {given: {entrance_section_m: 2.5}, expect: {access.entrance_section: pass}}
      - {given: {entrance_section_m: 2.49}, expect: {access.entrance_section: fail}}
      - {given: {entrance_section_m: 3}, expect: {access.entrance_section: pass}}
      - {given: {entrance_section_m: 3.01}, expect: {access.entrance_section: fail}}
      - {given: {ladder_entrance: to_walkway, entrance_section_m: 1.6}, expect: {access.entrance_section: pass}}
      - {given: {ladder_entrance: to_walkway, entrance_section_m: 1.59}, expect: {access.entrance_section: fail}}

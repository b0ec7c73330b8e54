# Worked from the book by a second reader; all but the last without sight of the rule files.
examples:
  - title: Single-skin hold
    subject: inspected_spaces
    given: {ship_type: bulk_carrier, gross_tonnage: 31400, deadweight_t: 56000, contract_date: '2011-03-04', keel_laying_date: '2012-01-09',
      build_date: '2012-11-20', inspected_kind: hold, inspected_height_m: 17.4, movable_access: true, deckhead_walkway_m: 0,
      hold_access_count: 2, hold_frame_count: 34, frames_reached_count: 8, fixed_ladder_count: 4, portable_ladder_m: 5.2}
    expect: {access.frames_reached: fail, access.frame_ladders: pass, access.hold_ways: pass, access.deckhead_walkway: fail, access.portable_ladder: fail}
  - title: Double side
    subject: inspected_spaces
    given: {ship_type: bulk_carrier, gross_tonnage: 31400, deadweight_t: 56000, contract_date: '2011-03-04', keel_laying_date: '2012-01-09',
      build_date: '2012-11-20', inspected_kind: double_side, inspected_height_m: 14, top_stringer_depth_m: 6, deckhead_walkway_m: 3.1,
      walkway_pitch_m: 6.7}
    expect: {access.deckhead_walkway: fail, access.walkway_pitch: fail}
  - title: Inclined ladder
    subject: access_ways
    given: {ship_type: bulk_carrier, gross_tonnage: 31400, deadweight_t: 56000, contract_date: '2011-03-04', keel_laying_date: '2012-01-09',
      build_date: '2012-11-20', way_kind: inclined_ladder, way_serves: tank, ladder_slope_deg: 70, way_width_mm: 410,
      tread_spacing_mm: 195, tread_bar_mm: 20, flight_length_m: 9.1, ladder_face_clearance_mm: 740, ladder_opening_clearance_mm: 610}
    expect: {access.ladder_slope: fail, access.width: pass, access.least_tread_spacing: fail, access.tread_bar: fail, access.flight_length: fail,
      access.face_clearance: fail, access.opening_clearance: pass}
  - title: The 10 % of Annex 4-1 is for walkways that are part of the structure
    subject: inspected_spaces
    given: {ship_type: oil_tanker, gross_tonnage: 30000, deadweight_t: 49000, contract_date: '2015-01-22', inspected_kind: double_side}
    cases:
      - {given: {walkway_pitch_m: 6}, expect: {access.walkway_pitch: pass}}
      - {given: {walkway_pitch_m: 6.1}, expect: {access.walkway_pitch: not_assessed}}
      - {given: {walkway_pitch_m: 6.1, walkways_integral: false}, expect: {access.walkway_pitch: fail}}
      - {given: {walkway_pitch_m: 6.6, walkways_integral: true}, expect: {access.walkway_pitch: pass}}

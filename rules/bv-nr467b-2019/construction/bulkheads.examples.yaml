examples:
  - title: Corrugated bulkheads
    subject: bulkhead_layouts
    given: {rule_length_m: 171, depth_m: 15, bulkhead_form: horizontal_corrugations, bulkhead_direction: longitudinal, bulkhead_net_mm: 14, bulkhead_yield_mpa: 315, corrugation_d_mm: 800}
    cases:
      - {expect: {bulkhead.corrugation_direction: pass}}
      - {given: {bulkhead_form: vertical_corrugations}, expect: {bulkhead.corrugation_direction: fail}}
      - {given: {bulkhead_form: vertical_corrugations, rule_length_m: 170}, expect: {bulkhead.corrugation_direction: none}}
      - {given: {corrugation_a_mm: 960}, expect: {bulkhead.corrugation_shape: pass, bulkhead.corrugation_shape.required: 960}}
      - {given: {corrugation_a_mm: 964.8}, expect: {bulkhead.corrugation_shape: fail}}
      - {given: {corrugation_radius_mm: 42}, expect: {bulkhead.bend_radius: pass, bulkhead.bend_radius.required: 42}}
      - {given: {corrugation_radius_mm: 41.79}, expect: {bulkhead.bend_radius: fail}}
      - {given: {bulkhead_yield_mpa: 235}, expect: {bulkhead.bend_radius.required: 35}}
      - {given: {plane_strake_m: 1.5}, expect: {bulkhead.plane_strakes: pass, bulkhead.plane_strakes.required: 1.5}}
      - {given: {plane_strake_m: 1.492}, expect: {bulkhead.plane_strakes: fail}}
      - {given: {stool_yield_mpa: 315, stool_net_mm: 14}, expect: {bulkhead.stool_top: pass, bulkhead.stool_top.required: 14}}
      - {given: {stool_yield_mpa: 315, stool_net_mm: 13.93}, expect: {bulkhead.stool_top: fail}}
      - {given: {stool_net_mm: 16, stool_yield_mpa: 235}, expect: {bulkhead.stool_top: fail}}
      - {given: {stool_foot_net_mm: 12, bulkhead_direction: transverse, stool_floor_net_mm: 12}, expect: {bulkhead.stool_floor: pass, bulkhead.stool_floor.required: 12}}
      - {given: {stool_foot_net_mm: 12, bulkhead_direction: transverse, stool_floor_net_mm: 11.94}, expect: {bulkhead.stool_floor: fail}}
  - title: Plane bulkheads
    subject: bulkhead_layouts
    given: {bulkhead_form: plane, bulkhead_net_mm: 10}
    cases:
      - {given: {bulkhead_web_taper_mm_per_m: 80}, expect: {bulkhead.web_taper: pass, bulkhead.web_taper.required: 80}}
      - {given: {bulkhead_web_taper_mm_per_m: 80.4}, expect: {bulkhead.web_taper: fail}}
      - {given: {floor_strake_rise_mm: 300}, expect: {bulkhead.floor_strake: pass, bulkhead.floor_strake.required: 300}}
      - {given: {floor_strake_rise_mm: 298.5}, expect: {bulkhead.floor_strake: fail}}
      - {given: {knuckle_offset_mm: 70}, expect: {bulkhead.knuckle: pass, bulkhead.knuckle.required: 70}}
      - {given: {knuckle_offset_mm: 70.35}, expect: {bulkhead.knuckle: fail}}
      - {given: {stern_tube_doubled: false, stern_tube_net_mm: 16}, expect: {bulkhead.stern_tube: pass, bulkhead.stern_tube.required: 16}}
      - {given: {stern_tube_doubled: false, stern_tube_net_mm: 15.92}, expect: {bulkhead.stern_tube: fail}}
      - {given: {stern_tube_doubled: true}, expect: {bulkhead.stern_tube.required: 20}}
      - {given: {snipe_angle_deg: 30}, expect: {bulkhead.snipe: pass, bulkhead.snipe.required: 30}}
      - {given: {snipe_angle_deg: 30.15}, expect: {bulkhead.snipe: fail}}
  - title: Wash bulkhead
    subject: bulkhead_layouts
    given: {depth_m: 12, bulkhead_form: wash, bulkhead_direction: transverse, total_openings_pct: 10, upper_openings_pct: 15, middle_openings_pct: 10, lower_openings_pct: 2}
    cases:
      - {expect: {bulkhead.wash_openings: pass, bulkhead.wash_thirds: pass}}
      - {given: {total_openings_pct: 9}, expect: {bulkhead.wash_openings: fail}}
      - {given: {total_openings_pct: 31}, expect: {bulkhead.wash_openings: fail}}
      - {given: {upper_openings_pct: 9}, expect: {bulkhead.wash_thirds: fail}}
      - {given: {upper_openings_pct: 16}, expect: {bulkhead.wash_thirds: fail}}
      - {given: {middle_openings_pct: 9}, expect: {bulkhead.wash_thirds: fail}}
      - {given: {middle_openings_pct: 51}, expect: {bulkhead.wash_thirds: fail}}
      - {given: {lower_openings_pct: 1}, expect: {bulkhead.wash_thirds: fail}}
      - {given: {lower_openings_pct: 11}, expect: {bulkhead.wash_thirds: fail}}
      - {given: {wash_opening_clearance_m: 1.8}, expect: {bulkhead.wash_clearance: pass, bulkhead.wash_clearance.required: 1.8}}
      - {given: {wash_opening_clearance_m: 1.791}, expect: {bulkhead.wash_clearance: fail}}

subject: bulkhead_layouts
clause: Ch 4 Sec 7 [1.1]
quantities:
  is_corrugated: bulkhead_form in ("vertical_corrugations", "horizontal_corrugations")
  is_transverse_wash: bulkhead_form == "wash" and bulkhead_direction == "transverse"
  has_stool: known(stool_net_mm) or known(stool_foot_net_mm) or known(stool_floor_net_mm)
checks:
  bulkhead.corrugation_direction:
    title: A corrugated longitudinal bulkhead of a ship over 170 m is corrugated horizontally
    clause: Ch 4 Sec 7 [1.2.2]
    applies: is_corrugated and bulkhead_direction == "longitudinal" and rule_length_m > 170
    holds: bulkhead_form == "horizontal_corrugations"
  bulkhead.corrugation_shape:
    title: Projected width of a corrugation's web
    clause: Ch 4 Sec 7 [3.1.2]
    applies: is_corrugated
    actual: corrugation_a_mm
    at_most: 1.2 * corrugation_d_mm
    unit: mm
    notes:
      - Fig 3 is lost from our copy. Since b and c are the flange and web elsewhere in the book, a is read as the projection of the web.
  bulkhead.bend_radius:
    title: Inner radius of the bends
    clause: Ch 4 Sec 7 [3.1.3]
    applies: is_corrugated
    actual: corrugation_radius_mm
    at_least: (3.0 if bulkhead_yield_mpa > 235 else 2.5) * bulkhead_net_mm
    unit: mm
  bulkhead.plane_strakes:
    title: Plane parts above and below horizontal corrugations
    clause: Ch 4 Sec 7 [1.2.2], [3.2.6]
    applies: bulkhead_form == "horizontal_corrugations"
    actual: plane_strake_m
    at_least: 0.1 * depth_m
    unit: m
  bulkhead.web_taper:
    title: Taper of vertical webs
    clause: Ch 4 Sec 7 [1.2.7]
    applies: bulkhead_web_taper_mm_per_m > 0
    actual: bulkhead_web_taper_mm_per_m
    at_most: greatest_web_taper_mm_per_m
    unit: mm/m
  bulkhead.floor_strake:
    title: Height of the lowest strake above an inner bottom that ends on it
    clause: Ch 4 Sec 7 [1.2.3]
    applies: known(floor_strake_rise_mm)
    actual: floor_strake_rise_mm
    at_least: 300
    unit: mm
  bulkhead.knuckle:
    title: Distance from a knuckle to its support
    clause: Ch 4 Sec 7 [2.1.4]
    applies: known(knuckle_offset_mm)
    actual: knuckle_offset_mm
    at_most: 70
    unit: mm
  bulkhead.stern_tube:
    title: Net thickness at the stern tube
    clause: Ch 4 Sec 7 [2.1.6]
    applies: known(stern_tube_net_mm) or known(stern_tube_doubled)
    actual: stern_tube_net_mm
    at_least: (2 if stern_tube_doubled else 1.6) * bulkhead_net_mm
    unit: mm
  bulkhead.snipe:
    title: Angle of sniped stiffener ends
    clause: Ch 4 Sec 7 [2.2.4]
    applies: known(snipe_angle_deg)
    actual: snipe_angle_deg
    at_most: 30
    unit: deg
  bulkhead.stool_top:
    title: Net thickness of a stool's top strake, which must also match the bulkhead's yield stress
    clause: Ch 4 Sec 7 [3.3.3]
    applies: has_stool
    actual: stool_net_mm
    at_least: bulkhead_net_mm
    unit: mm
    fail_if: stool_yield_mpa < bulkhead_yield_mpa
  bulkhead.stool_floor:
    title: Net thickness of the floors under a stool
    clause: Ch 4 Sec 7 [3.2.7]
    applies: has_stool and bulkhead_direction == "transverse"
    actual: stool_floor_net_mm
    at_least: stool_foot_net_mm
    unit: mm
  bulkhead.wash_openings:
    title: Openings take 10 to 30 % of a wash bulkhead
    clause: Ch 4 Sec 7 [4.2.1]
    applies: is_transverse_wash
    holds: 10 <= total_openings_pct <= 30
  bulkhead.wash_thirds:
    title: Openings take 10 to 15 % of the upper third, 10 to 50 % of the middle and 2 to 10 % of the lower
    clause: Ch 4 Sec 7 [4.2.1], Tab 1
    applies: is_transverse_wash
    holds: 10 <= upper_openings_pct <= 15 and 10 <= middle_openings_pct <= 50 and 2 <= lower_openings_pct <= 10
  bulkhead.wash_clearance:
    title: Distance of the openings from bottom and deck
    clause: Ch 4 Sec 7 [4.2.2]
    applies: bulkhead_form == "wash"
    actual: wash_opening_clearance_m
    at_least: 0.15 * depth_m
    unit: m
  bulkhead.continuity:
    title: The bulkhead lines up with floors, girders and stool webs, is tapered at its ends, and keeps its strength at brackets, doors and trunks
    clause: Ch 4 Sec 7 [1.2] to [1.5], [2], [3.2], [3.3]
    checklist: true

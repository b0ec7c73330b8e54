# A second reading: the expected values are worked from the book, apart from the other examples.
examples:
  - title: Tow line at a band edge
    subject: tow_lines
    given: {ship_type: general_cargo, gross_tonnage: 2500, rule_length_m: 80, side_area_m2: 10, rope_material: steel_wire, breaking_load_kn: 836, line_length_m: 200}
    cases:
      - {given: {equipment_number: 1480}, expect: {tow_line.length.required: 200, tow_line.strength.required: 836, tow_line.strength: pass}}
      - {given: {equipment_number: 1480.4}, expect: {tow_line.length.required: 220, tow_line.strength.required: 888, tow_line.strength: fail}}
  - title: Mooring line at a band edge
    subject: mooring_lines
    given: {ship_type: general_cargo, gross_tonnage: 2500, rule_length_m: 80, side_area_m2: 10, rope_material: steel_wire}
    cases:
      - {given: {equipment_number: 1480}, expect: {mooring_line.length.required: 167.4, mooring_line.strength.required: 352}}
      - {given: {equipment_number: 1480.4}, expect: {mooring_line.length.required: 176.7, mooring_line.strength.required: 352}}
  - title: 'Number of lines, with those added for side area'
    subject: ships
    given: {ship_type: general_cargo, gross_tonnage: 2500, rule_length_m: 80, side_area_m2: 10, funnel_front_area_m2: 0}
    cases:
      - {given: {equipment_number: 1480}, expect: {mooring_line.number.required: 4}}
      - {given: {equipment_number: 1480.4}, expect: {mooring_line.number.required: 5}}
      - {given: {equipment_number: 1000, side_area_m2: 900, funnel_front_area_m2: 0}, expect: {mooring_line.number.required: 4}}
      - {given: {equipment_number: 1000, side_area_m2: 901, funnel_front_area_m2: 0}, expect: {mooring_line.number.required: 5}}
      - {given: {equipment_number: 1000, side_area_m2: 1100, funnel_front_area_m2: 0}, expect: {mooring_line.number.required: 5}}
      - {given: {equipment_number: 1000, side_area_m2: 1101, funnel_front_area_m2: 0}, expect: {mooring_line.number.required: 6}}
      - {given: {equipment_number: 1000, side_area_m2: 1200, funnel_front_area_m2: 0}, expect: {mooring_line.number.required: 6}}
      - {given: {equipment_number: 1000, side_area_m2: 1201, funnel_front_area_m2: 0}, expect: {mooring_line.number.required: 7}}
  - title: Synthetic ropes
    subject: mooring_lines
    given: {ship_type: general_cargo, gross_tonnage: 2500, rule_length_m: 80, side_area_m2: 10, equipment_number: 1000}
    cases:
      - {given: {rope_material: polyamide, breaking_load_kn: 260, elongation_pct: 35}, expect: {mooring_line.synthetic_strength: fail, mooring_line.synthetic_strength.required: 300}}
      - {given: {rope_material: polypropylene, breaking_load_kn: 260, elongation_pct: 35}, expect: {mooring_line.synthetic_strength: fail, mooring_line.synthetic_strength.required: 275}}
      - {given: {rope_material: other_synthetic, breaking_load_kn: 260, elongation_pct: 35}, expect: {mooring_line.synthetic_strength: fail, mooring_line.synthetic_strength.required: 275}}
  - title: Number of lines above equipment number 2000
    subject: ships
    given: {equipment_number: 3000, gross_tonnage: 40000, mooring_side_area_m2: 4000, ship_type: bulk_carrier}
    cases:
      - {expect: {mooring_line.head_number.required: 7, mooring_line.spring_number.required: 2, mooring_line.number.required: 9}}
      - {given: {ship_type: gas_carrier, equipment_number: 5000}, expect: {mooring_line.head_number.required: 9, mooring_line.spring_number.required: 4}}
      - {given: {adjusted_mooring_line_count: 12}, expect: {mooring_line.head_number.required: 12, mooring_line.spring_number.required: 4}}
  - title: Strength above equipment number 2000
    subject: mooring_lines
    given: {equipment_number: 3000, gross_tonnage: 40000, mooring_side_area_m2: 4000, ship_type: bulk_carrier, rope_material: steel_wire}
    cases:
      - {expect: {mooring_line.strength.required: 750}}
      - {given: {adjusted_mooring_line_count: 12}, expect: {mooring_line.strength.required: 549}}
      - {given: {adjusted_mooring_line_count: 8}, expect: {mooring_line.strength.required: 750}}
      - {given: {adjusted_mooring_line_count: 6}, expect: {mooring_line.strength.required: 915}}
      - {given: {mooring_wind_speed_m_s: 28}, expect: {mooring_line.strength.required: 940.8}}
      - {given: {mooring_wind_speed_m_s: 25, ship_type: passenger_ship}, expect: {mooring_line.strength.required: 1062.9252}}
      - {given: {mooring_side_area_m2: 12000, mooring_wind_speed_m_s: 23}, expect: {mooring_line.strength.required: 1311.92}}
  - title: Side area in ballast
    subject: mooring_lines
    given: {equipment_number: 3000, gross_tonnage: 40000, side_area_m2: 1500, rule_length_m: 200, draught_m: 12, freeboard_m: 6, lightest_ballast_draught_m: 7, funnel_front_area_m2: 0, rope_material: steel_wire}
    cases:
      - {given: {ship_type: bulk_carrier}, expect: {mooring_line.strength.required: 600}}
      - {given: {ship_type: bulk_carrier, moors_behind_pier: true}, expect: {mooring_line.strength.required: 540}}
      - {given: {ship_type: general_cargo}, expect: {mooring_line.strength.required: 500}}
      - {given: {ship_type: container_ship, deck_cargo_side_area_m2: 3000}, expect: {mooring_line.strength.required: 800}}
      - {given: {ship_type: bulk_carrier, lightest_ballast_draught_m: null, breaking_load_kn: 510}, expect: {mooring_line.strength: not_assessed}}
  - title: Design loads of fittings
    subject: mooring_fittings
    given: {equipment_number: 1000, gross_tonnage: 4000, side_area_m2: 500, ship_type: general_cargo, fitting_kind: fairlead, line_turn_deg: 60}
    cases:
      - {given: {fitting_use: mooring}, expect: {mooring_fitting.design_load.required: 287.5, mooring_fitting.swl.required: 25.4842}}
      - {given: {fitting_use: mooring, line_turn_deg: 180}, expect: {mooring_fitting.design_load.required: 575}}
      - {given: {fitting_use: other_towing}, expect: {mooring_fitting.design_load.required: 603, mooring_fitting.tow.required: 49.1743}}
      - {given: {fitting_use: all_towing, greatest_towing_load_kn: 500}, expect: {mooring_fitting.design_load.required: 625}}
      - {given: {fitting_use: mooring, fitting_kind: winch, brake_holding_load_kn: 150}, expect: {mooring_fitting.design_load.required: 250}}
      - {given: {fitting_use: mooring, fitting_kind: capstan, hauling_force_kn: 100}, expect: {mooring_fitting.design_load.required: 125}}
  - title: 'A declared number that is low, within its band and beyond'
    subject: tow_lines
    given: {ship_type: general_cargo, displacement_t: 3375, breadth_m: 14, freeboard_m: 1.5, house_height_m: 10, breaking_load_kn: 306}
    cases:
      - {given: {equipment_number: 520}, expect: {tow_line.strength: pass}}
      - {given: {equipment_number: 300}, expect: {tow_line.strength: refer}}
  - title: What a container ship needs whatever her deck cargo
    subject: tow_lines
    given: {ship_type: container_ship, equipment_number: 4000, side_area_m2: 3000, funnel_front_area_m2: 0}
    cases:
      - {expect: {tow_line.strength.required: 1471, tow_line.length.required: 300}}
      - {given: {equipment_number: 2530, breaking_load_kn: 1453}, expect: {tow_line.strength: not_assessed}}
  - title: Her mooring lines
    subject: mooring_lines
    given: {ship_type: container_ship, equipment_number: 4000, side_area_m2: 3000, funnel_front_area_m2: 0, breaking_load_kn: 700}
    cases:
      - {expect: {mooring_line.length.required: 186, mooring_line.strength: not_assessed, bare_mooring_load_kn: 650}}
  - title: The greater of a declared and an estimated side area
    subject: mooring_lines
    given: {ship_type: bulk_carrier, equipment_number: 4000, side_area_m2: 3000, funnel_front_area_m2: 0, rule_length_m: 200, draught_m: 12, lightest_ballast_draught_m: 7}
    cases:
      - {given: {mooring_side_area_m2: 5000}, expect: {mooring_line.strength.required: 850}}
      - {given: {mooring_side_area_m2: 3500}, expect: {mooring_line.strength.required: 750}}

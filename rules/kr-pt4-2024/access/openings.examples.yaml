examples:
  - title: Scope
    subject: ships
    given: {ship_type: oil_tanker, gross_tonnage: 30000, deadweight_t: 49000, contract_date: 2015-01-22}
    cases:
      - {given: {gross_tonnage: 500}, expect: {access.recorded: not_assessed}}
      - {given: {gross_tonnage: 499}, expect: {access.recorded: none}}
      - {given: {ship_type: bulk_carrier, gross_tonnage: 19999}, expect: {access.recorded: none}}
      - {given: {ship_type: bulk_carrier, gross_tonnage: 20000}, expect: {access.recorded: not_assessed}}
      - {given: {contract_date: 2002-01-01, build_date: 2004-12-31}, expect: {access.recorded: none}}
      - {given: {contract_date: 2003-01-01, keel_laying_date: 2004-12-31}, expect: {access.recorded: none}}
      - {given: {contract_date: 2003-01-01, keel_laying_date: 2005-01-01}, expect: {needs_permanent_access: true}}
      - {given: {contract_date: 2003-01-01, build_date: 2006-01-01}, expect: {access.recorded: not_assessed}}
      - {rows: {inspected_spaces: [{inspected_space: s}], checklist: [{item: access.manual, answer: true}]}, expect: {access.manual: pass}}
      - {rows: {inspected_spaces: [{inspected_space: s}], checklist: [{item: access.manual, answer: false}]}, expect: {access.manual: fail}}
  - title: Hatchways
    subject: tank_accesses
    given: {ship_type: oil_tanker, gross_tonnage: 30000, deadweight_t: 49000, contract_date: 2015-01-22, has_wash_bulkhead: false,
      accessed_length_m: 34}
    cases:
      - {given: {access_hatch_count: 1}, expect: {access.hatchway_count: pass, access.hatchway_count.required: 1}}
      - {given: {access_hatch_count: 0}, expect: {access.hatchway_count: fail}}
      - {given: {accessed_length_m: 35, access_hatch_count: 2}, expect: {access.hatchway_count: pass, access.hatchway_count.required: 2}}
      - {given: {accessed_length_m: 35, access_hatch_count: 1}, expect: {access.hatchway_count: fail}}
      - {given: {has_wash_bulkhead: true, access_hatch_count: 2}, expect: {access.hatchway_count: pass, access.hatchway_count.required: 2}}
      - {given: {has_wash_bulkhead: true, access_hatch_count: 1}, expect: {access.hatchway_count: fail}}
  - title: Horizontal openings
    subject: access_openings
    given: {ship_type: oil_tanker, gross_tonnage: 30000, deadweight_t: 49000, contract_date: 2015-01-22, access_kind: tank_hatchway,
      clear_length_mm: 600, clear_width_mm: 600}
    cases:
      - {given: {clear_width_mm: 600}, expect: {access.hatchway_size: pass, access.hatchway_size.required: 600}}
      - {given: {clear_width_mm: 599}, expect: {access.hatchway_size: fail}}
      - {given: {clear_width_mm: 500, deadweight_t: 4999}, expect: {access.hatchway_size: refer}}
      - {given: {corner_radius_mm: 100}, expect: {access.corner_radius: pass}}
      - {given: {corner_radius_mm: 101}, expect: {access.corner_radius: fail}}
      - {given: {clear_length_mm: 1000, corner_radius_mm: 300}, expect: {access.corner_radius: pass}}
      - {given: {clear_length_mm: 770, clear_width_mm: 770, corner_radius_mm: 385}, expect: {access.corner_radius: pass}}
      - {given: {clear_length_mm: 760, clear_width_mm: 760, corner_radius_mm: 380}, expect: {access.corner_radius: fail}}
      - {given: {clear_length_mm: 800, corner_radius_mm: 300}, expect: {access.corner_radius: pass}}
      - {given: {clear_length_mm: 790, corner_radius_mm: 300}, expect: {access.corner_radius: fail}}
  - title: Vertical openings
    subject: access_openings
    given: {ship_type: oil_tanker, gross_tonnage: 30000, deadweight_t: 49000, contract_date: 2015-01-22, access_kind: wash_bulkhead_opening,
      clear_length_mm: 800, clear_width_mm: 600}
    cases:
      - {given: {clear_length_mm: 800}, expect: {access.passage_size: pass}}
      - {given: {clear_length_mm: 799}, expect: {access.passage_size: fail}}
      - {given: {clear_width_mm: 600}, expect: {access.passage_size: pass}}
      - {given: {clear_width_mm: 599}, expect: {access.passage_size: fail}}
      - {given: {clear_width_mm: 400, deadweight_t: 4999}, expect: {access.passage_size: refer}}
      - {given: {corner_radius_mm: 300}, expect: {access.corner_radius: pass}}
      - {given: {opening_sill_mm: 600}, expect: {access.manhole_height: pass, access.manhole_height.required: 600}}
      - {given: {opening_sill_mm: 601}, expect: {access.manhole_height: fail}}
      - {given: {access_kind: tank_floor_manhole, height_above_shell_mm: 600}, expect: {access.manhole_height: pass,
        access.manhole_height.required: 600}}
      - {given: {access_kind: tank_floor_manhole, height_above_shell_mm: 601}, expect: {access.manhole_height: fail}}
      - {given: {footholds_fitted: true}, expect: {access.manhole_height: none}}

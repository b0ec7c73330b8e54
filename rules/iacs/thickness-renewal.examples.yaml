subject: gaugings
examples:
  - title: A renewal thickness; 75 % of the 2.4 mm allowed is gone at 10.2 mm
    given: {structure: deck_plating, as_built_mm: 12, renewal_mm: 9.6}
    cases:
      - {given: {gauged_mm: 9.59}, expect: {thickness.renewal: fail, thickness.renewal.required: 9.6}}
      - {given: {gauged_mm: 9.6}, expect: {thickness.renewal: monitor}}
      - {given: {gauged_mm: 10.19}, expect: {thickness.renewal: monitor}}
      - {given: {gauged_mm: 10.2}, expect: {thickness.renewal: pass}}
  - title: A loss in mm; 75 % of the 2.4 mm allowed is gone at 10.2 mm
    given: {structure: deck_plating, as_built_mm: 12, max_diminution_mm: 2.4}
    cases:
      - {given: {gauged_mm: 9.59}, expect: {thickness.renewal: fail, thickness.renewal.required: 9.6}}
      - {given: {gauged_mm: 9.6}, expect: {thickness.renewal: monitor}}
      - {given: {gauged_mm: 10.19}, expect: {thickness.renewal: monitor}}
      - {given: {gauged_mm: 10.2}, expect: {thickness.renewal: pass}}
  - title: A loss in percent; 75 % of the 2.4 mm allowed is gone at 10.2 mm
    given: {structure: deck_plating, as_built_mm: 12, max_diminution_pct: 20}
    cases:
      - {given: {gauged_mm: 9.59}, expect: {thickness.renewal: fail, thickness.renewal.required: 9.6}}
      - {given: {gauged_mm: 9.6}, expect: {thickness.renewal: monitor}}
      - {given: {gauged_mm: 10.19}, expect: {thickness.renewal: monitor}}
      - {given: {gauged_mm: 10.2}, expect: {thickness.renewal: pass}}
  - title: The order of the limits, and gaps in the record
    given: {structure: deck_plating, as_built_mm: 12, gauged_mm: 11.9}
    cases:
      - {given: {renewal_mm: 9, max_diminution_mm: 2}, expect: {thickness.renewal.required: 9}}
      - {given: {max_diminution_mm: 2, max_diminution_pct: 25}, expect: {thickness.renewal.required: 10}}
      - {given: {max_diminution_mm: 3, max_diminution_pct: 10}, expect: {thickness.renewal.required: 10.8}}
      - {given: {mark: R}, expect: {thickness.renewal: not_assessed}}
      - {given: {as_built_mm: null, max_diminution_pct: 20}, expect: {thickness.renewal: not_assessed}}
      - {given: {as_built_mm: null, renewal_mm: 9}, expect: {thickness.renewal: not_assessed}}
      - {given: {as_built_mm: null, renewal_mm: 12}, expect: {thickness.renewal: fail}}
      - {given: {csr_addition_mm: 3}, expect: {thickness.renewal: not_assessed}}
  - title: A CSR ship is watched in the 0.5 mm above renewal
    given: {csr: true, structure: deck_plating, as_built_mm: 18, renewal_mm: 14}
    cases:
      - {given: {gauged_mm: 13.99}, expect: {thickness.renewal: fail}}
      - {given: {gauged_mm: 14}, expect: {thickness.renewal: monitor}}
      - {given: {gauged_mm: 14.5}, expect: {thickness.renewal: monitor}}
      - {given: {gauged_mm: 14.51}, expect: {thickness.renewal: pass}}
  - title: A CSR ship without a renewal thickness on the form
    given: {csr: true, structure: deck_plating, as_built_mm: 18, csr_addition_mm: 3.5, voluntary_addition_mm: 1}
    cases:
      - {given: {gauged_mm: 13.49}, expect: {thickness.renewal: fail, thickness.renewal.required: 13.5}}
      - {given: {gauged_mm: 13.5}, expect: {thickness.renewal: monitor}}
      - {given: {gauged_mm: 14.1}, expect: {thickness.renewal: pass}}
      - {given: {renewal_mm: 13, gauged_mm: 13.2}, expect: {thickness.renewal: monitor, stated_limit_is_laxer: true}}
  - title: A wastage profile that is named and not found
    given: {structure: deck_plating, as_built_mm: 12, gauged_mm: 11.9}
    cases:
      - {given: {wastage_profile: absent}, expect: {thickness.renewal: not_assessed, thickness.profile: not_assessed}}
      - {given: {wastage_profile: null}, expect: {thickness.profile: none}}

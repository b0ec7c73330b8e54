examples:
  - title: Tarpaulins and battening
    subject: portable_covers
    given: {ship_type: general_cargo, wedge_length_mm: 200, wedge_width_mm: 50, wedge_taper_one_in: 6, wedge_toe_mm: 13}
    cases:
      - {given: {tarpaulin_layers: 2}, expect: {hatch.tarpaulin_layers: pass, hatch.tarpaulin_layers.required: 2}}
      - {given: {tarpaulin_layers: 1}, expect: {hatch.tarpaulin_layers: fail}}
      - given: {tarpaulin_fibre: vegetable, tarpaulin_grade: A, tarpaulin_proofing: tar, tarpaulin_mass_g_m2: 650}
        expect: {hatch.tarpaulin_mass: pass, hatch.tarpaulin_mass.required: 650}
      - given: {tarpaulin_fibre: vegetable, tarpaulin_grade: A, tarpaulin_proofing: tar, tarpaulin_mass_g_m2: 647.4}
        expect: {hatch.tarpaulin_mass: fail}
      - {given: {tarpaulin_fibre: synthetic, tarpaulin_mass_g_m2: 900}, expect: {hatch.tarpaulin_mass: refer}}
      - {expect: {hatch.wedges: pass}}
      - {given: {wedge_length_mm: 201}, expect: {hatch.wedges: fail}}
      - {given: {wedge_width_mm: 51}, expect: {hatch.wedges: fail}}
      - {given: {wedge_taper_one_in: 5}, expect: {hatch.wedges: fail}}
      - {given: {wedge_toe_mm: 12}, expect: {hatch.wedges: fail}}
      - {given: {portable_span_m: 1.6, locking_bars: 2}, expect: {hatch.locking_bars: pass, hatch.locking_bars.required: 2}}
      - {given: {portable_span_m: 1.6, locking_bars: 1}, expect: {hatch.locking_bars: fail}}
      - {given: {portable_span_m: 1.5}, expect: {hatch.locking_bars.required: 1}}
      - {given: {hatch_length_m: 8, coaming_angle_mm: 180}, expect: {hatch.coaming_angle: pass, hatch.coaming_angle.required: 180}}
      - {given: {hatch_length_m: 8, coaming_angle_mm: 179.3}, expect: {hatch.coaming_angle: fail}}
      - {given: {hatch_length_m: 3, coaming_height_mm: 600}, expect: {hatch.coaming_angle: none}}

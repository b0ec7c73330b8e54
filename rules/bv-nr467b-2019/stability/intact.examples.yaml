examples:
  - title: Nothing on record
    subject: ships
    cases:
      - {given: {rule_length_m: 100}, expect: {stability.recorded: not_assessed}}
  - title: A straight curve of 0.01 m a degree, given out of order
    subject: loading_conditions
    rows: {gz_curves: [{heel_deg: 30, gz_m: 0.3}, {heel_deg: 0, gz_m: 0.0}, {heel_deg: 50, gz_m: 0.5}, {heel_deg: 10, gz_m: 0.1}, {heel_deg: 40, gz_m: 0.4}, {heel_deg: 20, gz_m: 0.2}]}
    cases:
      - {expect: {stability.area_0_30: pass, stability.area_0_30.actual: 0.07854, stability.area_0_30.required: 0.055, stability.lever_beyond_30: pass, stability.lever_beyond_30.actual: 0.5, stability.peak_angle: pass, stability.area_0_40: not_assessed, stability.area_30_40: not_assessed, stability.initial_gm: not_assessed, stability.list: none, stability.curve_side: none}}
      - {given: {flooding_angle_deg: 60}, expect: {stability.area_0_40: pass, stability.area_0_40.actual: 0.13963, stability.area_0_40.required: 0.09, stability.area_30_40: pass, stability.area_30_40.actual: 0.061087, stability.area_30_40.required: 0.03}}
      - {given: {flooding_angle_deg: 35}, expect: {stability.area_0_40: pass, stability.area_0_40.actual: 0.1069, stability.area_30_40: fail, stability.area_30_40.actual: 0.028362, stability.lever_beyond_30.actual: 0.35}}
      - {given: {flooding_angle_deg: 14}, expect: {stability.area_0_30: fail, stability.area_0_30.actual: 0.017104, stability.area_0_40: fail, stability.area_30_40: fail, stability.lever_beyond_30: fail, stability.peak_angle: fail}}
      - {given: {timber_criteria: true}, expect: {stability.area_0_30: none, stability.initial_gm: none}}
  - title: A weak curve fails whatever the flooding angle, except in the lightship condition
    subject: loading_conditions
    rows: {gz_curves: [{heel_deg: 0, gz_m: 0.0}, {heel_deg: 10, gz_m: 0.03}, {heel_deg: 20, gz_m: 0.06}, {heel_deg: 30, gz_m: 0.09}, {heel_deg: 40, gz_m: 0.12}, {heel_deg: 50, gz_m: 0.15}]}
    cases:
      - {expect: {stability.area_0_30: fail, stability.area_0_40: fail, stability.area_30_40: fail, stability.lever_beyond_30: not_assessed}}
      - {given: {flooding_angle_deg: 50}, expect: {stability.lever_beyond_30: fail, stability.lever_beyond_30.actual: 0.15}}
      - {given: {flooding_angle_deg: 50, condition_kind: lightship, gm_m: 0.1}, expect: {stability.area_0_30: refer, stability.area_0_40: refer, stability.area_30_40: refer, stability.lever_beyond_30: refer, stability.initial_gm: refer, stability.list: none}}
  - title: Near the limits
    subject: loading_conditions
    given: {flooding_angle_deg: 50}
    cases:
      - rows: {gz_curves: [{heel_deg: 0, gz_m: 0.0}, {heel_deg: 10, gz_m: 0.0701}, {heel_deg: 20, gz_m: 0.1402}, {heel_deg: 30, gz_m: 0.2103}, {heel_deg: 40, gz_m: 0.2804}, {heel_deg: 50, gz_m: 0.3505}]}
        expect: {stability.area_0_30: pass}
      - rows: {gz_curves: [{heel_deg: 0, gz_m: 0.0}, {heel_deg: 10, gz_m: 0.07}, {heel_deg: 20, gz_m: 0.14}, {heel_deg: 30, gz_m: 0.21}, {heel_deg: 40, gz_m: 0.28}, {heel_deg: 50, gz_m: 0.35}]}
        expect: {stability.area_0_30: fail}
      - rows: {gz_curves: [{heel_deg: 0, gz_m: 0.0}, {heel_deg: 10, gz_m: 0.04}, {heel_deg: 20, gz_m: 0.08}, {heel_deg: 30, gz_m: 0.12}, {heel_deg: 40, gz_m: 0.16}, {heel_deg: 50, gz_m: 0.2}]}
        expect: {stability.lever_beyond_30: pass}
      - {given: {gm_m: 0.15}, expect: {stability.initial_gm: pass}}
      - {given: {gm_m: 0.149}, expect: {stability.initial_gm: fail}}
      - {given: {list_deg: 1}, expect: {stability.list: pass}}
      - {given: {list_deg: -1.1}, expect: {stability.list: fail}}
  - title: Curves that cannot be judged
    subject: loading_conditions
    given: {flooding_angle_deg: 60}
    cases:
      - rows: {gz_curves: [{heel_deg: 0, gz_m: 0.0}, {heel_deg: 10, gz_m: 0.5}, {heel_deg: 20, gz_m: 1.0}, {heel_deg: 29, gz_m: 1.45}]}
        expect: {stability.area_0_30: not_assessed, stability.area_0_40: not_assessed, stability.lever_beyond_30: not_assessed, stability.peak_angle: not_assessed}
      - rows: {gz_curves: [{heel_deg: 0, gz_m: 0.0}, {heel_deg: 10, gz_m: 0.5}, {heel_deg: 20, gz_m: 1.0}, {heel_deg: 30, gz_m: 1.5}]}
        expect: {stability.area_0_30: pass, stability.area_0_40: not_assessed, stability.area_30_40: not_assessed}
      - rows: {gz_curves: [{heel_deg: 10, gz_m: 0.5}, {heel_deg: 20, gz_m: 1.0}, {heel_deg: 30, gz_m: 1.5}, {heel_deg: 40, gz_m: 2.0}]}
        expect: {stability.area_0_30: not_assessed}
      - rows: {gz_curves: [{heel_deg: 0, gz_m: 0.0}, {heel_deg: 30, gz_m: 1.5}, {heel_deg: 60, gz_m: 3.0}]}
        expect: {stability.area_0_30: refer, stability.area_0_40: refer, stability.area_30_40: refer, stability.lever_beyond_30: refer, stability.peak_angle: refer}
      - rows: {gz_curves: [{heel_deg: 0, gz_m: 0.05}, {heel_deg: 10, gz_m: 0.15}]}
        expect: {stability.curve_side: refer}
  - title: A parabola whose area is 0.0556 m rad, or 0.0546 by straight lines
    subject: loading_conditions
    rows: {gz_curves: [{heel_deg: 0, gz_m: 0.0}, {heel_deg: 10, gz_m: 0.0826}, {heel_deg: 20, gz_m: 0.1416}, {heel_deg: 30, gz_m: 0.177}, {heel_deg: 40, gz_m: 0.1888}]}
    cases:
      - {expect: {stability.area_0_30: refer}}
  - title: Angle of the maximum
    subject: loading_conditions
    cases:
      - rows: {gz_curves: [{heel_deg: 0, gz_m: 0.0}, {heel_deg: 5, gz_m: 0.15278}, {heel_deg: 10, gz_m: 0.27778}, {heel_deg: 15, gz_m: 0.375}, {heel_deg: 20, gz_m: 0.44444}, {heel_deg: 25, gz_m: 0.48611}, {heel_deg: 30, gz_m: 0.5}, {heel_deg: 35, gz_m: 0.48611}]}
        expect: {stability.peak_angle: pass, stability.peak_angle.actual: 30}
      - rows: {gz_curves: [{heel_deg: 0, gz_m: 0.0}, {heel_deg: 10, gz_m: 0.27778}, {heel_deg: 20, gz_m: 0.44444}, {heel_deg: 30, gz_m: 0.5}, {heel_deg: 40, gz_m: 0.44444}]}
        expect: {stability.peak_angle: refer}
      - rows: {gz_curves: [{heel_deg: 0, gz_m: 0.0}, {heel_deg: 5, gz_m: 0.13125}, {heel_deg: 10, gz_m: 0.225}, {heel_deg: 15, gz_m: 0.28125}, {heel_deg: 20, gz_m: 0.3}, {heel_deg: 25, gz_m: 0.28125}, {heel_deg: 30, gz_m: 0.225}]}
        expect: {stability.peak_angle: refer, stability.peak_angle.actual: 20, early_peak_may_be_accepted: true}
      - rows: {gz_curves: [{heel_deg: 0, gz_m: 0.0}, {heel_deg: 5, gz_m: 0.10938}, {heel_deg: 10, gz_m: 0.1875}, {heel_deg: 15, gz_m: 0.23438}, {heel_deg: 20, gz_m: 0.25}, {heel_deg: 25, gz_m: 0.23438}, {heel_deg: 30, gz_m: 0.1875}]}
        expect: {stability.peak_angle: fail}
      - rows: {gz_curves: [{heel_deg: 0, gz_m: 0}, {heel_deg: 5, gz_m: 0.3}, {heel_deg: 10, gz_m: 0.4}, {heel_deg: 15, gz_m: 0.3}, {heel_deg: 20, gz_m: 0.5}, {heel_deg: 30, gz_m: 0.8}, {heel_deg: 40, gz_m: 0.9}, {heel_deg: 50, gz_m: 0.7}]}
        expect: {stability.peak_angle: fail}

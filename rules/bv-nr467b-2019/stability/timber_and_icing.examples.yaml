examples:
  - title: Timber criteria
    subject: loading_conditions
    given: {timber_criteria: true, breadth_m: 16, flooding_angle_deg: 40}
    cases:
      - rows: {gz_curves: [{heel_deg: 0, gz_m: 0.0}, {heel_deg: 10, gz_m: 0.0625}, {heel_deg: 20, gz_m: 0.125}, {heel_deg: 30, gz_m: 0.1875}, {heel_deg: 40, gz_m: 0.25}, {heel_deg: 50, gz_m: 0.3125}]}
        expect: {stability.timber_area: pass, stability.timber_area.actual: 0.087266, stability.timber_lever: pass, stability.timber_lever.actual: 0.25}
      - rows: {gz_curves: [{heel_deg: 0, gz_m: 0.0}, {heel_deg: 10, gz_m: 0.057}, {heel_deg: 20, gz_m: 0.114}, {heel_deg: 30, gz_m: 0.171}, {heel_deg: 40, gz_m: 0.228}, {heel_deg: 50, gz_m: 0.285}]}
        expect: {stability.timber_area: fail, stability.timber_lever: fail}
      - given: {flooding_angle_deg: null}
        rows: {gz_curves: [{heel_deg: 0, gz_m: 0.0}, {heel_deg: 10, gz_m: 0.0625}, {heel_deg: 20, gz_m: 0.125}, {heel_deg: 30, gz_m: 0.1875}, {heel_deg: 40, gz_m: 0.25}, {heel_deg: 50, gz_m: 0.3125}]}
        expect: {stability.timber_area: not_assessed}
      - {given: {gm_m: 0.1}, expect: {stability.timber_gm: pass}}
      - {given: {gm_m: 0.099}, expect: {stability.timber_gm: fail}}
      - {given: {gm_m: 0.48}, expect: {stability.timber_stiffness: pass}}
      - {given: {gm_m: 0.49}, expect: {stability.timber_stiffness: fail}}
      - {given: {condition_kind: loaded_arrival, timber_mass_t: 900, absorbed_water_t: 90}, expect: {stability.timber_absorption: pass}}
      - {given: {condition_kind: loaded_arrival, timber_mass_t: 900, absorbed_water_t: 89}, expect: {stability.timber_absorption: fail}}
  - title: Ice on 1500 m2 of deck and 800 m2 of side
    subject: loading_conditions
    given: {icing: true, iced_deck_area_m2: 1500, windage_area_m2: 800, iced_deck_height_m: 5, windage_height_m: 4, ice_mass_t: 60}
    cases:
      - {given: {ice_mass_t: 57.6}, expect: {stability.ice_mass: pass, stability.ice_mass.required: 57.6}}
      - {given: {ice_mass_t: 57.5}, expect: {stability.ice_mass: fail}}
      - {given: {ice_height_m: 4.63}, expect: {stability.ice_moment: pass, stability.ice_moment.required: 277.8}}
      - {given: {ice_height_m: 4.62}, expect: {stability.ice_moment: fail}}
      - {given: {icing_factor: 2}, expect: {stability.ice_mass: fail, stability.ice_mass.required: 115.2}}

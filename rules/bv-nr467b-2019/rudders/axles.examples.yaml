examples:
  - title: Simplex axle
    subject: rudder_axles
    given: {speed_kn: 14, area_m2: 12, rudder_force_n: 400000, axle_span_m: 4.6, axle_upper_offset_m: 0.5,
      axle_lower_offset_m: 0.7, axle_yield_mpa: 350, axle_tensile_mpa: 600}
    cases:
      - given: {axle_diameter_mm: 400, axle_upper_diameter_mm: 400, axle_middle_diameter_mm: 227.7,
          axle_bearing_length_mm: 273.2, axle_flange_thickness_mm: 56.92, axle_bolt_diameter_mm: 56.92, axle_bolt_edge_mm: 66.59,
          axle_housing_length_mm: 250.5}
        expect: {rudder_axle.diameter: pass, rudder_axle.diameter.required: 227.64, rudder_axle.bearing_length: pass,
          rudder_axle.bearing_length.required: 273.17, rudder_axle.flange: pass, rudder_axle.flange.required: 56.911,
          rudder_axle.bolt_diameter: pass, rudder_axle.bolt_diameter.required: 56.911, rudder_axle.edge: pass,
          rudder_axle.edge.required: 66.586, rudder_axle.housing: pass, rudder_axle.housing.required: 250.41}
      - given: {axle_diameter_mm: 400, axle_upper_diameter_mm: 400, axle_middle_diameter_mm: 227.6,
          axle_bearing_length_mm: 273.1, axle_flange_thickness_mm: 56.91, axle_bolt_diameter_mm: 56.91, axle_bolt_edge_mm: 66.58,
          axle_housing_length_mm: 250.4}
        expect: {rudder_axle.diameter: fail, rudder_axle.bearing_length: fail, rudder_axle.flange: fail,
          rudder_axle.bolt_diameter: fail, rudder_axle.edge: fail, rudder_axle.housing: fail}
      - {given: {axle_upper_offset_m: 0.7, axle_lower_offset_m: 0.5}, expect: {rudder_axle.diameter.required: 227.64}}
      - given: {axle_diameter_mm: 400, axle_upper_diameter_mm: 400, propeller_post_area_cm2: 600, axle_middle_diameter_mm: 231.3}
        expect: {rudder_axle.area: pass, rudder_axle.area.required: 420}
      - given: {axle_diameter_mm: 400, axle_upper_diameter_mm: 400, propeller_post_area_cm2: 600, axle_middle_diameter_mm: 231.2}
        expect: {rudder_axle.area: fail}
      - given: {axle_upper_diameter_mm: 400, axle_diameter_mm: 146.4}
        expect: {rudder_axle.journal: pass, rudder_axle.journal.required: 146.37}
      - {given: {axle_upper_diameter_mm: 400, axle_diameter_mm: 146.3}, expect: {rudder_axle.journal: fail}}
      - {given: {axle_bolt_count: 6}, expect: {rudder_axle.bolt_count: pass}}
      - {given: {axle_bolt_count: 5}, expect: {rudder_axle.bolt_count: fail}}

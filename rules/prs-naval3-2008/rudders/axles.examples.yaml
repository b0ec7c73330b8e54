examples:
  - title: Simplex axle
    subject: rudder_axles
    given: {speed_kn: 14, area_m2: 12, rudder_force_n: 400000, axle_span_m: 4.6, axle_upper_offset_m: 0.5,
      axle_lower_offset_m: 0.7, axle_yield_mpa: 350, axle_tensile_mpa: 600}
    cases:
      - given: {axle_diameter_mm: 209.5, axle_upper_diameter_mm: 230.4, axle_middle_diameter_mm: 188.5}
        expect: {rudder_axle.diameter: pass, rudder_axle.diameter.required: 209.4, rudder_axle.upper_diameter: pass,
          rudder_axle.upper_diameter.required: 230.34, rudder_axle.middle_diameter: pass,
          rudder_axle.middle_diameter.required: 188.46}
      - given: {axle_diameter_mm: 209.4, axle_upper_diameter_mm: 230.3, axle_middle_diameter_mm: 188.4}
        expect: {rudder_axle.diameter: fail, rudder_axle.upper_diameter: fail, rudder_axle.middle_diameter: fail}
      - given: {axle_upper_diameter_mm: 250, axle_coated: true, axle_fillet_radius_mm: 30}
        expect: {rudder_axle.upper_diameter.required: 209.4, rudder_axle.fillet: pass, rudder_axle.fillet.required: 30}
      - given: {axle_upper_diameter_mm: 250, axle_coated: true, axle_fillet_radius_mm: 29.99}
        expect: {rudder_axle.fillet: fail}

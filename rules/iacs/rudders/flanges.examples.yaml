examples:
  - title: Three different steels
    subject: rudder_flanges
    given: {load_doubt: 1, required_lower_stock_mm: 300, required_upper_stock_mm: 200, lower_stock_diameter_mm: 300,
      stock_yield_mpa: 280, stock_tensile_mpa: 480, flange_plane: horizontal, flange_welded: false, bolt_count: 10,
      bolt_radius_mm: 320, bolt_yield_mpa: 420, bolt_tensile_mpa: 700, flange_yield_mpa: 220, flange_tensile_mpa: 430}
    cases:
      - given: {bolt_diameter_mm: 48.92, flange_thickness_mm: 70.28}
        expect: {rudder_flange.bolt_diameter: pass, rudder_flange.bolt_diameter.required: 48.918, rudder_flange.thickness: pass,
          rudder_flange.thickness.required: 70.276}
      - given: {bolt_diameter_mm: 48.91, flange_thickness_mm: 70.27}
        expect: {rudder_flange.bolt_diameter: fail, rudder_flange.thickness: fail}
      - given: {bolt_count: 6, bolt_yield_mpa: 235, flange_yield_mpa: 400, flange_tensile_mpa: 700}
        expect: {rudder_flange.thickness.required: 70.664}
      - given: {flange_plane: vertical, bolt_diameter_mm: 66.01, flange_thickness_mm: 66.01, bolt_first_moment_cm3: 11610}
        expect: {rudder_flange.bolt_diameter: pass, rudder_flange.bolt_diameter.required: 66.004, rudder_flange.thickness: pass,
          rudder_flange.thickness.required: 66.004, rudder_flange.bolt_moment: pass, rudder_flange.bolt_moment.required: 11610}
      - given: {flange_plane: vertical, bolt_diameter_mm: 66, flange_thickness_mm: 66, bolt_first_moment_cm3: 11600}
        expect: {rudder_flange.bolt_diameter: fail, rudder_flange.thickness: fail, rudder_flange.bolt_moment: fail}
      - {given: {bolt_yield_mpa: 200}, expect: {rudder_flange.bolt_steel: pass, rudder_flange.bolt_steel.required: 200}}
      - {given: {bolt_yield_mpa: 199.9}, expect: {rudder_flange.bolt_steel: fail}}
      - {given: {bolt_count: 6}, expect: {rudder_flange.bolt_count: pass}}
      - {given: {bolt_count: 5}, expect: {rudder_flange.bolt_count: fail}}
      - {given: {bolt_count: 7, flange_plane: vertical}, expect: {rudder_flange.bolt_count: fail}}
  - title: Width outside the holes
    subject: rudder_flanges
    editions: [kr-pt4-2024, prs-naval3-2008]
    given: {load_doubt: 1, required_lower_stock_mm: 300, required_upper_stock_mm: 200, lower_stock_diameter_mm: 300,
      stock_yield_mpa: 280, stock_tensile_mpa: 480, flange_plane: horizontal, flange_welded: false, bolt_count: 10,
      bolt_radius_mm: 320, bolt_yield_mpa: 420, bolt_tensile_mpa: 700, flange_yield_mpa: 220, flange_tensile_mpa: 430}
    cases:
      - given: {bolt_diameter_mm: 60, bolt_edge_mm: 62.78}
        expect: {rudder_flange.edge: pass, rudder_flange.edge.required: 32.775}
      - {given: {bolt_diameter_mm: 60, bolt_edge_mm: 62.77}, expect: {rudder_flange.edge: fail}}

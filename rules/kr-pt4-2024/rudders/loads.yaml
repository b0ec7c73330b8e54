include: [iacs/rudders/loads]
subject: rudders
clause: Guidance Pt 4 Ch 1 401.6
quantities:
  spade_centre_height_m:
    clause: Guidance Pt 4 Ch 1 401.3
    notes: ['The figure is lost. x1 is read as the bottom chord and x2 as the top, which gives the centroid.']
  spade_stock_moment_nm:
    clause: Guidance Pt 4 Ch 1 401.3, 401.4
    formula: max(abs(spade_moment_nm), moment_below_neck_nm) if in_trunk else spade_moment_nm
    notes:
      - when: in_trunk
        text: The worse of the whole blade loaded and only the part below the neck bearing. Both are paired with the full torque.
  spade_neck_reaction_n:
    clause: Guidance Pt 4 Ch 1 401.3, 401.4
    formula: >-
      max(rudder_force_n + spade_moment_nm / stock_span_m,
      force_below_neck_n + moment_below_neck_nm / stock_span_m if in_trunk else 0)
  beam_pintle_reaction_n: {clause: 'Guidance Pt 4 Ch 1 401.5 to 401.7'}
  outside_models:
    clause: Guidance Pt 4 Ch 1 101.1
    formula: rudder_type in ("three_pintle", "simplex")
  approximate_moments: outside_models or (rudder_type == "D" and not direct_calculation and not neck_bearing_in_horn)
  approximate_blade_moment_nm: missing("section_moment_nm") if outside_models else lower_force_n * load_step_height_m / 2
  approximate_blade_shear_n: missing("section_shear_n") if outside_models else lower_force_n
  neck_moment_nm: rudder_force_n * load_step_height_m ** 2 / (10 * bearing_gap_m)
  coupling_moment_nm: 2 * approximate_blade_moment_nm * lower_pintle_height_m * (neck_bearing_height_m - mean_height_m) / bearing_gap_m ** 2
  approximate_stock_moment_nm: missing("stock_moment_nm") if outside_models else max(neck_moment_nm, coupling_moment_nm)
  approximate_pintle_reaction_n:
    formula: >-
      missing("reaction_n") if outside_models
      else rudder_force_n * (neck_bearing_height_m - load_centre_height_m) / bearing_gap_m
    notes: ['The lever hc is defined only in a lost figure. It is read as running from the centre of load to the neck bearing.']
  approximate_neck_reaction_n: max(rudder_force_n - approximate_pintle_reaction_n, rudder_force_n / 4)
  approximate_upper_reaction_n: missing("reaction_n") if outside_models else neck_moment_nm / stock_span_m
checks:
  rudder.lower_stock:
    clause: Pt 4 Ch 1 502
    fail_if: lower_stock_diameter_mm < service_increase * basic_lower_stock_mm and lower_stock_diameter_mm < required_lower_stock_mm

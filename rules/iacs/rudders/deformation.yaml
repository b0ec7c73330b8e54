# Deformation of the stock. Each book warns of edge pressure in the bearings, and none gives a limit.
subject: rudder_bearings
quantities:
  stock_taper_ratio: min(upper_stock_diameter_mm / lower_stock_diameter_mm, 1)
  # End slopes of the span between the stock bearings, bent by a moment at the neck.
  # A straight taper to r times the diameter divides them by r at the neck and by r squared at the top.
  span_slope_factor:
    formula: >-
      (1 / 3 if bearing_place == "neck" else 1 / 6)
      / (upper_span_inertia_cm4 if known(upper_span_inertia_cm4)
      else lower_stock_inertia_cm4 * stock_taper_ratio ** (1 if bearing_place == "neck" else 2))
    notes:
      - when: not known(upper_span_inertia_cm4)
        text: The stock is taken to taper evenly from its lower diameter at the neck bearing to its upper diameter at the upper bearing.
  stock_slope_rad:
    title: Slope of the stock in the bearing, under its greatest moment and on rigid supports
    formula: stock_moment_nm * stock_span_m * span_slope_factor * 10 ** 8 / rudder_young_modulus_pa
  stock_tilt_mm: stock_slope_rad * bearing_length_mm
checks:
  rudder_bearing.stock_slope:
    title: Tilt of the bent stock over the length of the bearing, against the clearance
    force: screen
    applies: not at_pintle and rudder_type in ("B", "C", "D")
    actual: stock_tilt_mm
    at_most: bearing_clearance_mm
    unit: mm
    refer_if: stock_tilt_mm > bearing_clearance_mm
    refer_because: Under the design force the stock would bear on the edges of the bush. The book sets no limit, so the society decides
    show: [stock_slope_rad]
  rudder.stock_deformation:
    subject: rudders
    title: The stock is thinner than ordinary steel would allow, and the society has accepted its deformation or waived the calculation
    applies: >-
      known(lower_stock_diameter_mm) and stock_material_factor < 1
      and lower_stock_diameter_mm < required_lower_stock_mm / cbrt(stock_material_factor)
    checklist: true

# Cones of stocks and pintles, their keys and nuts, as in IACS UR S10.
subject: rudder_cones
functions:
  shaft_yield_torque: {of: [shaft, shaft_factor], formula: 0.02664 * shaft ** 3 / shaft_factor}
quantities:
  stock_cone: cone_of == "stock"
  hydraulic_cone: cone_fitting == "hydraulic"
  keyed_stock: stock_cone and not hydraulic_cone
  cone_taper: (cone_top_diameter_mm - cone_bottom_diameter_mm) / cone_length_mm
  cone_mean_diameter_mm: (cone_top_diameter_mm + cone_bottom_diameter_mm) / 2
  yield_diameter_mm: clamp(upper_stock_diameter_mm, required_upper_stock_mm, 1.145 * required_upper_stock_mm)
  yield_torque_nm: {title: Design yield torque of the stock, formula: 'shaft_yield_torque(yield_diameter_mm, stock_material_factor)'}
  key_shear_coefficient: 17.55
  key_strength_mpa: key_yield_mpa
  keyway_strength_mpa: min(stock_yield_mpa, gudgeon_yield_mpa)
  friction_key_shear_cm2: key_shear_coefficient * yield_torque_nm / (key_seat_diameter_mm * key_strength_mpa)
  friction_key_contact_cm2: 5 * yield_torque_nm / (key_seat_diameter_mm * min(key_strength_mpa, keyway_strength_mpa))
  nut_thread_mm: thread_diameter_mm
checks:
  rudder_cone.taper:
    title: The taper is 1:8 to 1:12 if keyed, 1:12 to 1:20 if hydraulic
    holds: 1 / 20 <= cone_taper <= 1 / 12 if hydraulic_cone else 1 / 12 <= cone_taper <= 1 / 8
    show: [cone_taper]
  rudder_cone.length:
    title: Length of the stock cone
    applies: keyed_stock
    actual: contact_length_mm
    at_least: 1.5 * cone_top_diameter_mm
    unit: mm
  rudder_cone.key_shear:
    title: Shear area of the key
    applies: keyed_stock
    actual: key_shear_area_cm2
    at_least: friction_key_shear_cm2
    unit: cm2
  rudder_cone.key_contact:
    title: Bearing area of the key
    applies: keyed_stock
    actual: key_contact_area_cm2
    at_least: friction_key_contact_cm2
    unit: cm2
  rudder_cone.key_steel:
    title: Yield stress of the key
    applies: keyed_stock
    actual: key_yield_mpa
    at_least: rudder_least_yield_mpa
    unit: MPa
  rudder_cone.thread:
    title: Diameter of the thread
    actual: nut_thread_mm
    at_least: 0.65 * cone_top_diameter_mm
    unit: mm
  rudder_cone.nut_length:
    title: Length of the nut
    actual: nut_length_mm
    at_least: 0.6 * nut_thread_mm
    unit: mm
  rudder_cone.nut_diameter:
    title: Outer diameter of the nut
    actual: nut_diameter_mm
    at_least: max(1.2 * cone_bottom_diameter_mm, 1.5 * nut_thread_mm)
    unit: mm
  rudder_cone.fitting:
    title: The cone fits closely and its nut is locked
    checklist: true

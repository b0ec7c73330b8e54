# Properties of stiffeners. Heights and thicknesses are in mm, plate widths in m.
clause: Ch 4 Sec 3 [3.1.2]
functions:
  bulb_flange_thickness: {of: [height], formula: height / 9.2 - 2}
  bulb_flange_width:
    of: [height, web]
    formula: (1.1 + (120 - height) ** 2 / 3000 if height <= 120 else 1) * (web + height / 6.7 - 2)
  flange_width_after:
    title: Flange width of a longitudinal whose web has lost some thickness
    of: [loss]
    formula: bulb_flange_width(web_height_mm, web_thickness_mm - loss) if profile == "bulb" else profile_flange_width_mm
  flange_after: {of: [loss], formula: '0 if profile == "flat_bar" else thinned(profile_flange_mm, loss)'}
  built_section_modulus:
    title: Section modulus with attached plating, in cm3
    clause: Ch 4 Sec 3 [3.4.1]
    of: [height, web, flange_mm2, plate_mm2]
    formula: >-
      height * flange_mm2 / 1000
      + web * height ** 2 / 6000 * (1 + (plate_mm2 - flange_mm2) / (plate_mm2 + web * height / 2))
  built_section_lever:
    title: Distance from the face plate to the neutral axis, in cm
    clause: Ch 4 Sec 3 [3.4.1]
    of: [height, web, flange_mm2, plate_mm2]
    formula: height * (plate_mm2 + 0.5 * web * height) / (10 * (plate_mm2 + flange_mm2 + web * height))
  corrugation_modulus:
    title: Section modulus of a corrugation in cm3, from its flange, sloping web and depth
    clause: Ch 4 Sec 3 [3.4.2]
    of: [thickness, flange, web, depth, web_is_continuous]
    formula: thickness * depth * (3 * flange + (web if web_is_continuous else 0)) / 6000
  girder_attached_width:
    title: Width of plating that works with a primary member, in m
    clause: Ch 4 Sec 3 [4.2.1]
    of: [spacing, span, one_sided]
    formula: (0.5 if one_sided else 1) * min(spacing, 0.2 * span)
  # These read the profile and net dimensions of the stiffener that calls them.
  equivalent_web_height:
    of: []
    formula: web_height_mm - bulb_flange_thickness(web_height_mm) if profile == "bulb" else web_height_mm
  equivalent_flange_width:
    of: []
    formula: >-
      0 if profile == "flat_bar"
      else bulb_flange_width(web_height_mm, web_thickness_mm) if profile == "bulb" else flange_width_mm
  equivalent_flange:
    of: []
    formula: >-
      0 if profile == "flat_bar"
      else bulb_flange_thickness(web_height_mm) if profile == "bulb" else flange_thickness_mm
  short_formulas_hold:
    clause: Ch 4 Sec 3 [3.4.1]
    of: [plate_mm]
    formula: >-
      attached_net_mm2 >= net_flange_mm2
      and profile_web_height_mm >= 10 * max(plate_mm, net_flange_mm)
  profile_axis:
    title: Neutral axis above the face of the plating
    clause: Ch 4 Sec 2 [2.1.3]
    of: [plate_mm2, plate_mm]
    formula: >-
      (net_web_mm2 * profile_web_height_mm / 2 + net_flange_mm2 * (profile_web_height_mm + net_flange_mm / 2)
      - plate_mm2 * plate_mm / 2) / (plate_mm2 + net_web_mm2 + net_flange_mm2)
  profile_inertia:
    clause: Ch 4 Sec 2 [2.1.3]
    of: [plate_mm2, plate_mm, axis]
    formula: >-
      (plate_mm2 * plate_mm ** 2 / 3 + net_web_mm2 * profile_web_height_mm ** 2 / 3
      + net_flange_mm2 * (net_flange_mm ** 2 / 12 + (profile_web_height_mm + net_flange_mm / 2) ** 2)
      - (plate_mm2 + net_web_mm2 + net_flange_mm2) * axis ** 2) / 10000
  square_modulus:
    title: Net section modulus, were the web square to the plating
    clause: Ch 4 Sec 3 [3.4.1]
    of: [plate_mm]
    formula: >-
      built_section_modulus(profile_web_height_mm, net_web_mm, net_flange_mm2, attached_net_mm2) if built_section_formulas_hold
      else 10 * exact_inertia_cm4
      / max(profile_web_height_mm + net_flange_mm - exact_axis_mm, exact_axis_mm + plate_mm)
  plastic_axis:
    title: Plastic neutral axis along the web, 0 where it is in the plating
    clause: Ch 4 Sec 3 [3.4.3]
    of: []
    formula: max(net_flange_mm2 + net_web_mm2 - attached_net_mm2, 0) / (2 * net_web_mm)
  flange_offset:
    title: From the middle of the web to the middle of the flange
    clause: Ch 4 Sec 3 [3.4.3]
    of: []
    formula: (net_flange_width_mm - net_web_mm) / 2 if profile in ("angle", "bulb") else 0
  plastic_modulus:
    clause: Ch 4 Sec 3 [3.4.3]
    of: [plate_mm]
    formula: >-
      (min(attached_net_mm2, net_web_mm2 + net_flange_mm2)
      * (plastic_axis_mm * web_sine + min((net_web_mm2 + net_flange_mm2) / (2000 * attached_width_m), plate_mm / 2))
      + net_web_mm * ((profile_web_height_mm - plastic_axis_mm) ** 2 + plastic_axis_mm ** 2) * web_sine / 2
      + net_flange_mm2 * ((profile_web_height_mm + net_flange_mm / 2 - plastic_axis_mm) * web_sine
      - flange_offset_mm * sqrt(max(1 - web_sine ** 2, 0)))) / 1000
      if plastic_axis_mm <= profile_web_height_mm else refer("The plastic neutral axis lies in the flange")
    notes: [Cases a) and b) are written as one formula. A slanted flange is taken to lean towards the plating.]
---
subject: section_longitudinals
clause: Ch 4 Sec 3 [3.1.2]
quantities:
  # A bulb is taken as its equivalent angle throughout.
  profile_web_height_mm: equivalent_web_height()
  profile_flange_width_mm: equivalent_flange_width()
  profile_flange_mm: equivalent_flange()
  net_web_mm:
    clause: Ch 4 Sec 2 [2.1.3]
    formula: thinned(web_thickness_mm, corrosion_addition_mm)
  net_flange_mm:
    clause: Ch 4 Sec 2 [2.1.3]
    formula: flange_after(corrosion_addition_mm)
  net_flange_width_mm: flange_width_after(corrosion_addition_mm)
  net_flange_mm2: net_flange_width_mm * net_flange_mm
  net_web_mm2: profile_web_height_mm * net_web_mm
  rule_span_m:
    clause: Ch 4 Sec 3 [3.2]
    formula: 0.7 * span_m if strutted else span_m
  attached_width_m:
    clause: Ch 4 Sec 3 [3.3.1]
    formula: (0.5 if bounds_opening else 1) * section_plates.panel_spacing_m
  attached_net_mm2: 1000 * attached_width_m * section_plates.net_thickness_mm
  web_sine:
    title: Sine of the angle between web and plating
    clause: Ch 4 Sec 3 [3.1.1]
    formula: >-
      1 if section_plates.curve_radius_m > 0
      else abs(web_rise * section_plates.run_y_m - web_reach * section_plates.run_z_m) / section_plates.chord_m
    notes: [{when: section_plates.curve_radius_m > 0, text: A longitudinal on a curved plate is taken as square to it.}]
  built_section_formulas_hold:
    clause: Ch 4 Sec 3 [3.4.1]
    formula: short_formulas_hold(section_plates.net_thickness_mm)
  # Outside the range of the book's short formulas the rectangles are summed exactly.
  exact_axis_mm:
    title: Neutral axis above the face of the plating
    clause: Ch 4 Sec 2 [2.1.3]
    formula: profile_axis(attached_net_mm2, section_plates.net_thickness_mm)
  exact_inertia_cm4:
    clause: Ch 4 Sec 2 [2.1.3]
    formula: profile_inertia(attached_net_mm2, section_plates.net_thickness_mm, exact_axis_mm)
  square_modulus_cm3:
    title: Net section modulus, were the web square to the plating
    clause: Ch 4 Sec 3 [3.4.1]
    formula: square_modulus(section_plates.net_thickness_mm)
  net_modulus_cm3: {clause: 'Ch 4 Sec 3 [3.1.1]', formula: square_modulus_cm3 * web_sine}
  net_shear_area_cm2: {clause: 'Ch 4 Sec 3 [3.4.1]', formula: net_web_mm2 / 100 * web_sine}
  net_inertia_cm4:
    clause: Ch 4 Sec 3 [3.4.1]
    formula: >-
      web_sine ** 2 * (square_modulus_cm3 * built_section_lever(profile_web_height_mm, net_web_mm, net_flange_mm2, attached_net_mm2)
      if built_section_formulas_hold else exact_inertia_cm4)
  plastic_axis_mm:
    title: Plastic neutral axis along the web, 0 where it is in the plating
    clause: Ch 4 Sec 3 [3.4.3]
    formula: plastic_axis()
  flange_offset_mm:
    title: From the middle of the web to the middle of the flange
    clause: Ch 4 Sec 3 [3.4.3]
    formula: flange_offset()
  net_plastic_modulus_cm3:
    clause: Ch 4 Sec 3 [3.4.3]
    formula: plastic_modulus(section_plates.net_thickness_mm)

examples:
  - title: Horizontal flange of an axle
    subject: rudder_axle_flanges
    given: {speed_kn: 14, area_m2: 12, rudder_force_n: 400000, axle_span_m: 4.6, axle_upper_offset_m: 0.5,
      axle_lower_offset_m: 0.7, axle_yield_mpa: 350, axle_tensile_mpa: 600, bolt_count: 10, bolt_diameter_mm: 60,
      bolt_yield_mpa: 420, bolt_tensile_mpa: 700, flange_yield_mpa: 220, flange_tensile_mpa: 430, flange_plane: horizontal, bolt_radius_mm: 250}
    cases:
      - {given: {bolt_count: 6}, expect: {rudder_axle_flange.bolt_count: pass, rudder_axle_flange.bolt_count.required: 6}}
      - {given: {bolt_count: 5}, expect: {rudder_axle_flange.bolt_count: fail}}
      - {given: {bolt_diameter_mm: 40.5}, expect: {rudder_axle_flange.bolt_diameter: pass, rudder_axle_flange.bolt_diameter.required: 40.485}}
      - {given: {bolt_diameter_mm: 40.4}, expect: {rudder_axle_flange.bolt_diameter: fail}}
      - {given: {bolt_yield_mpa: 200}, expect: {rudder_axle_flange.bolt_steel: pass, rudder_axle_flange.bolt_steel.required: 200}}
      - {given: {bolt_yield_mpa: 199.9}, expect: {rudder_axle_flange.bolt_steel: fail}}
      - {given: {least_bolt_radius_mm: 161.3}, expect: {rudder_axle_flange.bolt_radius: pass, rudder_axle_flange.bolt_radius.required: 161.24}}
      - {given: {least_bolt_radius_mm: 161.2}, expect: {rudder_axle_flange.bolt_radius: fail}}
      - {given: {least_bolt_offset_mm: 138.3}, expect: {rudder_axle_flange.bolt_offset: pass, rudder_axle_flange.bolt_offset.required: 138.21}}
      - {given: {least_bolt_offset_mm: 138.1}, expect: {rudder_axle_flange.bolt_offset: fail}}
      - {given: {flange_thickness_mm: 58.2}, expect: {rudder_axle_flange.thickness: pass, rudder_axle_flange.thickness.required: 58.162}}
      - {given: {flange_thickness_mm: 58.1}, expect: {rudder_axle_flange.thickness: fail}}
      - {given: {bolt_edge_mm: 57.2}, expect: {rudder_axle_flange.edge: pass, rudder_axle_flange.edge.required: 27.125}}
      - {given: {bolt_edge_mm: 57.1}, expect: {rudder_axle_flange.edge: fail}}
      - {given: {axle_coated: true}, expect: {rudder_axle_flange.bolt_diameter.required: 35.092}}
      - {given: {bolt_radius_mm: null}, expect: {rudder_axle_flange.bolt_diameter: not_assessed}}
  - title: Vertical flange of an axle
    subject: rudder_axle_flanges
    given: {speed_kn: 14, area_m2: 12, rudder_force_n: 400000, axle_span_m: 4.6, axle_upper_offset_m: 0.5,
      axle_lower_offset_m: 0.7, axle_yield_mpa: 350, axle_tensile_mpa: 600, bolt_count: 10, bolt_diameter_mm: 60,
      bolt_yield_mpa: 420, bolt_tensile_mpa: 700, flange_yield_mpa: 220, flange_tensile_mpa: 430, flange_plane: vertical}
    cases:
      - {given: {bolt_count: 8}, expect: {rudder_axle_flange.bolt_count: pass, rudder_axle_flange.bolt_count.required: 8}}
      - {given: {bolt_count: 7}, expect: {rudder_axle_flange.bolt_count: fail}}
      - {given: {bolt_diameter_mm: 55.2}, expect: {rudder_axle_flange.bolt_diameter: pass, rudder_axle_flange.bolt_diameter.required: 55.102}}
      - {given: {bolt_diameter_mm: 55}, expect: {rudder_axle_flange.bolt_diameter: fail}}
      - {given: {bolt_first_moment_cm3: 5255.4}, expect: {rudder_axle_flange.bolt_moment: pass, rudder_axle_flange.bolt_moment.required: 5255.4}}
      - {given: {bolt_first_moment_cm3: 5255.3}, expect: {rudder_axle_flange.bolt_moment: fail}}
      - {given: {flange_thickness_mm: 60}, expect: {rudder_axle_flange.thickness: pass, rudder_axle_flange.thickness.required: 55.102}}
      - {given: {flange_thickness_mm: 59}, expect: {rudder_axle_flange.thickness: refer}}
      - {given: {flange_thickness_mm: 55}, expect: {rudder_axle_flange.thickness: fail}}
  - title: Lower cone of an axle
    subject: rudder_axle_cones
    given: {speed_kn: 14, area_m2: 12, rudder_force_n: 400000, axle_span_m: 4.6, axle_upper_offset_m: 0.5,
      axle_lower_offset_m: 0.7, axle_yield_mpa: 350, axle_tensile_mpa: 600, axle_diameter_mm: 220, cone_fitting: keyed,
      cone_top_diameter_mm: 220, cone_bottom_diameter_mm: 180, thread_diameter_mm: 150, key_seat_diameter_mm: 200, key_width_mm: 60,
      key_yield_mpa: 340, key_tensile_mpa: 600, gudgeon_yield_mpa: 250, gudgeon_tensile_mpa: 450}
    cases:
      - {given: {cone_length_mm: 319}, expect: {rudder_axle_cone.taper: fail}}
      - {given: {cone_length_mm: 320}, expect: {rudder_axle_cone.taper: pass}}
      - {given: {cone_length_mm: 480}, expect: {rudder_axle_cone.taper: pass}}
      - {given: {cone_length_mm: 481}, expect: {rudder_axle_cone.taper: fail}}
      - {given: {cone_fitting: hydraulic, cone_length_mm: 479}, expect: {rudder_axle_cone.taper: fail}}
      - {given: {cone_fitting: hydraulic, cone_length_mm: 480}, expect: {rudder_axle_cone.taper: pass}}
      - {given: {cone_fitting: hydraulic, cone_length_mm: 800}, expect: {rudder_axle_cone.taper: pass}}
      - {given: {cone_fitting: hydraulic, cone_length_mm: 801}, expect: {rudder_axle_cone.taper: fail}}
      - {given: {contact_length_mm: 330}, expect: {rudder_axle_cone.length: pass, rudder_axle_cone.length.required: 330}}
      - {given: {contact_length_mm: 329.9}, expect: {rudder_axle_cone.length: fail}}
      - {given: {key_shear_area_cm2: 90}, expect: {rudder_axle_cone.key_shear: pass, rudder_axle_cone.key_shear.required: 89.984}}
      - {given: {key_shear_area_cm2: 89.9}, expect: {rudder_axle_cone.key_shear: fail}}
      - {given: {key_contact_area_cm2: 38.3}, expect: {rudder_axle_cone.key_contact: pass, rudder_axle_cone.key_contact.required: 38.243}}
      - {given: {key_contact_area_cm2: 38.2}, expect: {rudder_axle_cone.key_contact: fail}}
      - {given: {key_height_mm: 30}, expect: {rudder_axle_cone.key_height: pass, rudder_axle_cone.key_height.required: 30}}
      - {given: {key_height_mm: 29.9}, expect: {rudder_axle_cone.key_height: fail}}
      - {given: {key_yield_mpa: 200}, expect: {rudder_axle_cone.key_steel: pass, rudder_axle_cone.key_steel.required: 200}}
      - {given: {key_yield_mpa: 199.9}, expect: {rudder_axle_cone.key_steel: fail}}
      - {given: {thread_diameter_mm: 143}, expect: {rudder_axle_cone.thread: pass, rudder_axle_cone.thread.required: 143}}
      - {given: {thread_diameter_mm: 142.9}, expect: {rudder_axle_cone.thread: fail}}
      - {given: {nut_length_mm: 90}, expect: {rudder_axle_cone.nut_length: pass, rudder_axle_cone.nut_length.required: 90}}
      - {given: {nut_length_mm: 89.9}, expect: {rudder_axle_cone.nut_length: fail}}
      - {given: {nut_diameter_mm: 225}, expect: {rudder_axle_cone.nut_diameter: pass, rudder_axle_cone.nut_diameter.required: 225}}
      - {given: {nut_diameter_mm: 224.9}, expect: {rudder_axle_cone.nut_diameter: fail}}
      - {given: {cone_fitting: hydraulic}, expect: {rudder_axle_cone.push_up: refer, rudder_axle_cone.key_shear: none}}

include: [iacs/rudders/plate-steels, iacs/rudders/blade]
subject: rudder_plates
tables:
  rudder_plate_steels: {clause: 2.1.6, remove_rows: [{yield_mpa: 390}]}
quantities:
  plate_material_factor:
    notes: [{when: plate_yield_mpa > 235, text: 'The book allows the factor k without placing it. It goes under the root, as in IACS UR S10.'}]
  panel_thickness_mm:
    clause: 2.4.2.1
    notes: ['The ratio of the panel sides is printed without its square. It is squared, as in IACS UR S10, which asks more.']
  required_plate_mm: 1.25 * panel_thickness_mm if plate_role == "nose" else plain_thickness_mm
  section_material_factor:
    subject: rudder_sections
    notes: [{when: section_yield_mpa > 235, text: 'The limits are printed for ordinary steel. The factor k of 2.1.6 is applied as in IACS UR S10.'}]
  low_stress_section:
    subject: rudder_sections
    clause: 2.4.1
    formula: semi_spade or section_kind == "recess"
checks:
  rudder_plate.thickness:
    clause: 2.4.2
    cited_as: [{when: is_single_plate_part, clause: '2.4.3.2, 2.4.3.3'}]
  rudder_plate.arm_spacing: {clause: 2.4.3.2}
  rudder_plate.web_spacing:
    title: Shorter side of a rudder plate panel
    clause: 2.4.2.1
    applies: plate_role == "side"
    actual: panel_short_m
    at_most: 1.2 * aft_frame_spacing_m
    unit: m
  rudder_blade.construction:
    title: The blade is stiffened by welded webs or, if a single plate, by a full-height main piece and arms on both sides
    clause: 2.4.2.4, 2.4.2.5, 2.4.3.1, 2.4.3.3
  rudder_blade.bending: {clause: 2.4.1}
  rudder_blade.shear: {clause: 2.4.1}
  rudder_blade.equivalent: {clause: 2.4.1}
  rudder_blade.arm_modulus: {clause: 2.4.3.4}
  rudder_blade.main_piece: {clause: 2.4.3.1}

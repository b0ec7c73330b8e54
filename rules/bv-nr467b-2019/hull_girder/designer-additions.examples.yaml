examples:
  - title: Bottom plate between sea (0.5 mm) and ballast (1.0 mm)
    subject: section_plates
    given: {structure: bottom_plating, gross_thickness_mm: 15, space: sea, other_space: ballast_tank}
    cases:
      - {expect: {hull_girder.plate_addition: none, net_thickness_mm: 13.5}}
      - {given: {design_addition_mm: 1.5}, expect: {hull_girder.plate_addition: pass}}
      - {given: {design_addition_mm: 3}, expect: {hull_girder.plate_addition: pass, net_thickness_mm: 12}}
      - {given: {design_addition_mm: 1}, expect: {hull_girder.plate_addition: fail, net_thickness_mm: 13.5}}
      - {given: {design_addition_mm: set_aside}, expect: {hull_girder.plate_addition: not_assessed}}
  - title: Longitudinal in ballast
    subject: section_longitudinals
    given: {hull_section: Fr 1, on_plate: Keel, profile: flat_bar, web_thickness_mm: 12, space: ballast_tank}
    rows: {section_plates: [{hull_section: Fr 1, section_plate: Keel}]}
    cases:
      - {given: {design_addition_mm: 2}, expect: {hull_girder.stiffener_addition: pass}}
      - {given: {design_addition_mm: 3}, expect: {corrosion_addition_mm: 3}}
      - {given: {design_addition_mm: 1.5}, expect: {hull_girder.stiffener_addition: fail, corrosion_addition_mm: 2}}

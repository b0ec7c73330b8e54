examples:
  # As built 2.0 x 20 + 0.5 x 16 = 48 thousand mm2. 10 % is 4.8, of which the longitudinal has lost 2.0.
  - title: Deck zone, weighted by area, on its limit and past it
    cases:
      - rows:
          gaugings:
            - {element: plate, structure: deck_plating, transverse_section: F, as_built_mm: 20, gauged_mm: 18.6, plate_width_m: 2}
            - {element: long, structure: stiffener, hull_girder_zone: deck, transverse_section: F, as_built_mm: 16, gauged_mm: 12, plate_width_m: 0.5}
            - {element: web, structure: web_frame, transverse_section: F, as_built_mm: 16, gauged_mm: 8, plate_width_m: 2}
        expect: {thickness.section_area@long: pass, thickness.section_area.actual@plate: 10, thickness.section_area@web: none}
      - rows:
          gaugings:
            - {element: plate, point: a, structure: deck_plating, transverse_section: F, as_built_mm: 20, gauged_mm: 18.6, plate_width_m: 2}
            - {element: plate, point: b, structure: deck_plating, transverse_section: F, as_built_mm: 20, gauged_mm: 18.5, plate_width_m: 2}
            - {element: long, structure: deck_longitudinal, transverse_section: F, as_built_mm: 16, gauged_mm: 12, plate_width_m: 0.5}
        expect: {thickness.section_area@long: fail, thickness.section_area.actual@long: 10.2083}
  - title: Without widths, only a zone wholly on one side of the limit is settled
    subject: gaugings
    given: {structure: bottom_plating, transverse_section: F, as_built_mm: 10}
    cases:
      - {given: {gauged_mm: 9}, expect: {thickness.section_area: pass}}
      - {given: {gauged_mm: 8.9}, expect: {thickness.section_area: fail}}
      - {given: {gauged_mm: 9, transverse_section: null}, expect: {thickness.section_area: none}}
      - {given: {gauged_mm: 9, structure: null}, expect: {thickness.section_area: not_assessed}}
      - {given: {gauged_mm: 9, as_built_mm: null}, expect: {thickness.section_area: not_assessed}}
      - given: {gauged_mm: 9.9}
        rows: {gaugings: [{structure: bilge_plating, transverse_section: F, as_built_mm: 10, gauged_mm: 8.9}]}
        expect: {thickness.section_area: not_assessed}
  - title: A wasted member of unknown kind may belong to the zone
    subject: gaugings
    given: {structure: deck_plating, transverse_section: F, as_built_mm: 10, gauged_mm: 9.9}
    cases:
      - rows: {gaugings: [{transverse_section: F, as_built_mm: 10, gauged_mm: 9}]}
        expect: {thickness.section_area: pass}
      - rows: {gaugings: [{transverse_section: F, as_built_mm: 10, gauged_mm: 8.9}]}
        expect: {thickness.section_area: not_assessed}

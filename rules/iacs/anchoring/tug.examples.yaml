# 225 + 2 (21 + houses) + 40: the number is 587 with houses as wide as the ship, and 377 at a quarter of that.
subject: chains
examples:
  - title: A tug whose houses are not on record
    given: {ship_type: tug, displacement_t: 3375, breadth_m: 14, freeboard_m: 1.5, house_height_m: 10, side_area_m2: 400, funnel_front_area_m2: 0}
    cases:
      - title: Grade 1 chain needs 34 to 42 mm
        given: {grade: 1}
        cases:
          - {given: {diameter_mm: 42}, expect: {chain.diameter: pass}}
          - {given: {diameter_mm: 34}, expect: {chain.diameter: not_assessed}}
          - {given: {diameter_mm: 33}, expect: {chain.diameter: fail}}
      - title: Grade 3 chain needs 26 to 32 mm
        given: {grade: 3}
        cases:
          - {given: {diameter_mm: 32}, expect: {chain.diameter: pass}}
          - {given: {diameter_mm: 26}, expect: {chain.diameter: not_assessed}}
          - {given: {diameter_mm: 25}, expect: {chain.diameter: fail}}
      - title: Wire of 500 kN would replace 34 mm chain, but not 42 mm
        editions: [kr-pt4-2024, nk-c27-pre2022]
        given: {cable_kind: wire, grade: 1, wire_breaking_load_kn: 500}
        expect: {anchor_wire.strength: not_assessed}
      - {title: The bound does not size the lines, subject: ships, expect: {credible_equipment_number: null}}
      - title: A declared number stands in, and the houses stay unknown
        subject: ships
        given: {equipment_number: 420}
        expect: {tug_house_front_m2: null, credible_equipment_number: 420}

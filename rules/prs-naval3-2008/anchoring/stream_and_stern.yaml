subject: anchors
clause: Pt III 3.2.1.2 and Table 3.1.3
tables:
  stream_table:
    clause: Pt III Table 3.1.3
    csv: |
      en_from,en_to,mass_kg,length_m,breaking_kn
      10,15,12,,34
      15,20,18,,34
      20,25,22,,37
      25,30,28,60,44
      30,40,35,70,44
      40,49,45,70,44
      49,70,60,80,65
      70,90,80,85,74
      90,110,100,85,81
      110,130,120,90,89
      130,150,140,90,98
      150,175,165,90,108
      175,205,190,90,118
    by: [{band: [en_from, en_to], closed: upper, ends: closed}]
constants:
  smallest_cable_breaking_kn: {value: 44, clause: Note to Pt III Table 3.1.3, title: Least strength of a cable up to equipment number 25}
checks:
  anchor.stream_mass:
    title: Mass of the stream anchor
    applies: anchor_use == "stream"
    actual: counted_mass_kg
    at_least: stream_table.mass_kg(anchoring_number)
    unit: kg
    fail_if: declared_number_doubt
  anchor.stern_mass:
    title: Mass of a landing craft's stern anchor
    clause: Pt III 3.1.5
    applies: anchor_use == "stern"
    actual: counted_mass_kg
    at_least: anchor_kind_factor * table_anchor_mass_kg
    unit: kg
    fail_if: declared_number_doubt
    refer_if: counted_mass_kg < anchor_kind_factor * table_anchor_mass_kg
    refer_because: PRS may accept a lighter stern anchor on calculation
    notes:
      - This is only the floor. The mass is also to be calculated from the astern power, by a method that the book does not give.
---
subject: chains
clause: Pt III 3.2.1.2 and Table 3.1.3
checks:
  chain.stream_length:
    title: Length of the stream anchor's cable
    applies: chain_use == "stream"
    actual: length_m
    at_least: stream_table.length_m(anchoring_number)
    unit: m
    fail_if: declared_number_doubt
  chain.stream_strength:
    title: Breaking load of the stream anchor's cable
    applies: chain_use == "stream"
    actual: cable_breaking_load_kn
    at_least: max(stream_table.breaking_kn(anchoring_number), smallest_cable_breaking_kn)
    unit: kN
    fail_if: declared_number_doubt
    refer_if: stream_table.breaking_kn(anchoring_number) <= cable_breaking_load_kn < smallest_cable_breaking_kn
    refer_because: The strength lies between the table's figure and its footnote's
    notes:
      - when: anchoring_number <= 25
        text: The table gives 34 or 37 kN and its footnote 44 kN. The higher is required.
  chain.smallest_strength:
    title: Breaking load of a bow cable up to equipment number 25
    clause: Note to Pt III Table 3.1.3
    applies: chain_use == "bower" and known(anchoring_number) and anchoring_number <= 25
    actual: cable_breaking_load_kn
    at_least: smallest_cable_breaking_kn
    unit: kN
    fail_if: declared_number_doubt

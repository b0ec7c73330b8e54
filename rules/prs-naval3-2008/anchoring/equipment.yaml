include: [iacs/anchoring/table, iacs/anchoring/anchors, iacs/anchoring/chains]
remove: [anchor.shhp_mass]
tables:
  anchor_table:
    clause: Pt III Table 3.1.3
    by:
      - {band: [en_from, en_to], closed: upper, ends: closed}
    notes:
      - PRS prints its bands in whole numbers. Each is read as above the top of the one before, so 70.4 belongs to 71-90.
    remove_rows: [{en_from: 50, en_to: 70}]
    rows:
      - {en_from: 10, en_to: 15, mass_kg: 35}
      - {en_from: 15, en_to: 20, mass_kg: 50}
      - {en_from: 20, en_to: 25, mass_kg: 65}
      - {en_from: 25, en_to: 30, mass_kg: 80, chain_length_m: 165, grade_1_mm: 11}
      - {en_from: 30, en_to: 40, mass_kg: 105, chain_length_m: 192.5, grade_1_mm: 11}
      - {en_from: 40, en_to: 49, mass_kg: 135, chain_length_m: 192.5, grade_1_mm: 12.5}
      - {en_from: 49, en_to: 70, mass_kg: 180, chain_length_m: 220, grade_1_mm: 14, grade_2_mm: 12.5}
      - en_from: 1930
        en_to: 2080
        note: The anchor is printed as 600 kg. Read as 6000 kg, which lies between its neighbours and agrees with KR and BV.
constants:
  bower_anchor_count: {clause: Pt III 3.2.2.1}
  anchor_mass_tolerance: {value: 0.02, clause: Pt III 3.2.3.1}
  stock_anchor_factor: {value: 1.0, clause: Pt III 3.2.3.4, title: Mass of a stock anchor with its stock over the table mass}
  hhp_anchor_factor: {clause: Pt III 3.2.3.2}
  shhp_anchor_factor: {clause: Pt III 3.2.5.3}
  anchor_wire_length_factor: {clause: Pt III 3.3.3.1}
  unpowered_number_factor: {value: 1.25, clause: Pt III 3.1.6, title: Increase of the number for a ship without propulsion}
  service_2_number_factor: {value: 0.85, clause: Pt III 11.2.1, title: Reduction of the number for restricted service II}
  service_3_number_factor: {value: 0.75, clause: Pt III 11.2.1, title: Reduction of the number for restricted service III}
  single_anchor_factor: {value: 1.25, clause: Pt III 3.2.2.2, title: Mass of a single bow anchor over the table mass}
quantities:
  service_adjusted_number:
    title: Equipment number for this ship's service and propulsion
    clause: Pt III 3.1.6 and 11.2.1
    formula: >-
      equipment_number * (unpowered_number_factor if no_propulsion else 1)
      * (service_2_number_factor if prs_service_mark == "II" else service_3_number_factor if prs_service_mark == "III" else 1)
    notes:
      - when: navigation != "unrestricted" and prs_service_mark == "unrestricted"
        text: No reduction is taken for the service area. PRS gives it by the mark II or III, recorded in prs_service_mark.
  table_entry_number:
    clause: Pt III 3.1.3 and 3.1.4
    # A band's lower edge belongs to the line before it.
    formula: >-
      refer("Table 3.1.3 ends at equipment number 3400") if service_adjusted_number > 3400
      else anchor_table.en_from(service_adjusted_number) if twin_propulsion and not no_propulsion
      else service_adjusted_number
    notes:
      - when: twin_propulsion and not no_propulsion
        text: Twin propulsion takes the table one line lower. The book gives no order, and any reduction for service is applied first.
  required_anchor_count:
    clause: Pt III 3.2.2
    formula: 1 if single_anchor else bower_anchor_count
    notes:
      - {when: single_anchor, text: A single bow anchor needs the agreement of PRS.}
  ordinary_anchor_mass_kg:
    clause: Pt III 3.2.2.2
    formula: table_anchor_mass_kg * (single_anchor_factor if single_anchor else 1)
  counted_mass_kg:
    subject: anchors
    formula: mass_kg + stock_mass_kg if anchor_type == "stock" and known(stock_mass_kg) else mass_kg
    notes:
      - when: anchor_type == "stock"
        text: PRS gives no reduction for a stock anchor. Its stock is counted where stock_mass_kg is on record.
  takes_mass_tolerance: {subject: anchors, clause: Pt III 3.2.5.3, formula: anchor_type != "shhp"}
checks:
  anchor.count: {clause: Pt III 3.2.2}
  anchor.total_mass: {clause: Pt III 3.2.3.1}
  anchor.mass: {clause: Pt III 3.2.3}
  anchor.excess_mass: {clause: Pt III 3.2.3.1}
  chain.length:
    clause: Pt III 3.1.3 and 3.3.2.4
    refer_if: single_anchor or cable_choice_decides
    refer_because: The cable of a single anchor is left to PRS, or it is not known which cables are the bowers
    notes:
      - PRS counts the intermediate lengths only. Leave the anchor and locker lengths out of length_m.
  chain.diameter:
    clause: Pt III 3.1.3 and 3.3.1.1
    refer_if: cable_kind == "studless" or (single_anchor and diameter_mm >= required_chain_diameter_mm)
    refer_because: The size of studless chain, and of the chain of a single heavier anchor, is left to PRS
  chain.studless:
    subject: chains
    title: Studless chain only up to equipment number 90
    clause: Pt III 3.3.1.1
    applies: chain_use == "bower" and cable_kind == "studless"
    actual: equipment_number
    at_most: 90

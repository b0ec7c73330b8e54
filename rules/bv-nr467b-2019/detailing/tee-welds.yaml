checks:
  weld.recorded:
    title: The welding schedule is on record
    clause: Ch 11 Sec 1 [1.5.1]
    applies: count(tee_welds) == 0
    holds: missing("tee_welds")
constants:
  free_weld_gap_mm: {value: 2, clause: 'Ch 11 Sec 1 [4.2.5]', title: Gap that needs no larger throat}
  greatest_weld_gap_mm: {value: 4, clause: 'Ch 11 Sec 1 [4.2.5]', title: Greatest gap of a fillet weld}
functions:
  throat_for_gap:
    title: Throat added for a wide gap
    clause: Ch 11 Sec 1 [4.2.5], App 2
    of: [gap_mm]
    formula: 0.7 * max(first(gap_mm, free_weld_gap_mm) - free_weld_gap_mm, 0)
    notes:
      - {when: not known(root_gap_mm), text: 'No gap is recorded, so the weld is judged as drawn, for a gap of up to 2 mm.'}
      - {when: root_gap_mm > free_weld_gap_mm, text: The addition for the gap is printed for special details and is applied to every fillet.}
---
subject: tee_welds
clause: Ch 11 Sec 1 [2.3.5]
tables:
  weld_factor_table:
    title: Welding factor, and the greatest spacing over length of each pattern (0 where it is not allowed)
    clause: Ch 11 Sec 1 Tab 2, Tab 3
    file: weld-factors.csv
    by: [{key: connection, choices_of: tee_welds.weld_connection}]
  short_weld_table:
    title: Throat of 75 mm welds at the tabulated spacing. A thickness between rows takes the next
    clause: Ch 11 Sec 1 Tab 4
    by: [{band: [from_mm, to_mm], closed: upper}]
    csv: |
      from_mm,to_mm,throat_mm
      ,6,3.0
      6,8,3.5
      8,9,4.0
      9,10,4.5
      10,11,5.0
      11,12,5.5
      12,14,6.0
      14,16,6.5
      16,18,7.0
      18,20,7.5
      20,22,8.5
      22,24,9.0
      24,26,10.0
quantities:
  is_fillet: weld_pattern not in ("partial_penetration", "full_penetration")
  is_intermittent: weld_pattern in ("chain", "scallop", "staggered")
  weld_factor:
    title: Welding factor wF
    clause: Ch 11 Sec 1 Tab 2, Tab 3
    formula: 0.35 if weld_factor_table.water_tank(weld_connection) == "heavier" and in_water_tank else weld_factor_table.factor(weld_connection)
    notes:
      - Factors that Parts D and E set for particular ship types are not held.
      - when: weld_connection == "fore_bottom_longitudinal" and in_water_tank
        text: The footnote on water tanks is not repeated for the fore part. It is applied there too.
  factor_is_doubtful: weld_connection == "heavy_primary_to_plating" or (weld_connection == "fore_bottom_longitudinal" and in_water_tank)
  pitch_ratio: weld_pitch_mm / weld_length_mm if is_intermittent else 1
  greatest_pitch_ratio:
    title: Coefficient phi
    clause: Ch 11 Sec 1 Tab 2, Tab 3
    formula: >-
      weld_factor_table.scallop(weld_connection) if weld_pattern == "scallop"
      else weld_factor_table.staggered(weld_connection) if weld_pattern == "staggered"
      else weld_factor_table.chain(weld_connection)
  short_weld_pitch_mm:
    title: Spacing p1
    clause: Ch 11 Sec 1 [2.3.6]
    formula: >-
      weld_factor_table.pitch_mm(weld_connection)
      + (20 if weld_pattern == "staggered" else 10) * (1 if thinner_plate_mm < 8 else -1 if thinner_plate_mm > 16 else 0)
  is_tabulated_short_weld:
    clause: Ch 11 Sec 1 [2.3.6]
    formula: >-
      is_intermittent and weld_length_mm == 75 and thinner_plate_mm <= 26 and weld_pitch_mm <= short_weld_pitch_mm
      and greatest_pitch_ratio > 0 and (weld_pattern == "staggered" or weld_factor_table.staggered(weld_connection) == 0)
      and weld_factor == weld_factor_table.factor(weld_connection)
  least_throat_mm: 3.0 if thinner_plate_mm < 6 else 3.5
  factored_throat_mm:
    formula: weld_factor * thinner_plate_mm * (2 if weld_pattern == "one_side" else pitch_ratio)
    notes:
      - {when: is_intermittent, text: 'Our copy prints D/d. It is read as p/d, the only spacing defined.'}
      - {when: weld_pattern == "one_side", text: 'The book gives no size for a weld on one side. It is sized as a chain weld of the same area, p/d = 2.'}
  basic_throat_mm: >-
    max(least_throat_mm, min(factored_throat_mm, short_weld_table.throat_mm(thinner_plate_mm)) if is_tabulated_short_weld else factored_throat_mm)
  gap_throat_mm: throat_for_gap(root_gap_mm)
  required_throat_mm:
    clause: Ch 11 Sec 1 [2.3.5], [2.3.7]
    formula: basic_throat_mm * cut_out_ratio + gap_throat_mm
  lenient_throat_mm:
    title: Least throat that the society might accept, for deep penetration or the lesser reading of the factor
    clause: Ch 11 Sec 1 [2.3.9]
    formula: >-
      (max(least_throat_mm, factored_throat_mm / weld_factor * (0.25 if weld_connection == "heavy_primary_to_plating" else 0.20))
      if factor_is_doubtful else basic_throat_mm) * cut_out_ratio + gap_throat_mm
      - (min(0.15 * basic_throat_mm, 1.5) if deep_penetration else 0)
  needs_continuous_weld:
    clause: Ch 11 Sec 1 [2.3.3], [3.6.1], Tab 2, Tab 3
    formula: must_be_continuous or greatest_pitch_ratio == 0 or (weld_factor_table.water_tank(weld_connection) != "same" and in_water_tank)
checks:
  weld.pattern:
    title: The kind of weld is allowed for this connection
    clause: Ch 11 Sec 1 [2.3.3], [2.3.4], Tab 2, Tab 3
    holds: >-
      weld_pattern == "full_penetration" if weld_connection == "corrugation_foot"
      else not is_fillet if weld_connection == "strength_deck_to_side" and thinner_plate_mm > 15
      else dry_house_stiffener and weld_connection in ("stiffener", "bulkhead_stiffener") and not needs_continuous_weld if weld_pattern == "one_side"
      else not (is_intermittent and needs_continuous_weld)
    refer_if: factor_is_doubtful and weld_pattern in ("chain", "scallop") and not must_be_continuous
    refer_because: One reading of the table allows an intermittent weld here and the other does not
  weld.throat:
    title: Throat of a fillet weld
    applies: is_fillet
    actual: throat_mm
    at_least: required_throat_mm
    unit: mm
    refer_if: lenient_throat_mm <= throat_mm < required_throat_mm
    refer_because: The throat is enough only with the relief for deep penetration, which depends on the consumable, or on the lesser reading of the factor
    show: [weld_factor]
  weld.greatest_throat:
    title: Greatest throat of a fillet weld
    applies: is_fillet
    actual: throat_mm
    at_most: max(0.7 * thinner_plate_mm, least_throat_mm) + gap_throat_mm
    unit: mm
    notes: ['0.7 t is read as a limit on the weld, not as a cap on the required throat. The least throat overrides it on thin plate.']
  weld.leg:
    title: Leg of a fillet weld
    applies: is_fillet and known(leg_mm)
    actual: leg_mm
    at_least: 1.4 * required_throat_mm
    unit: mm
    refer_if: 1.4 * lenient_throat_mm <= leg_mm < 1.4 * required_throat_mm
    refer_because: The leg is enough only with the relief for deep penetration, or on the lesser reading of the factor
  weld.gap:
    title: Gap of a fillet weld
    clause: Ch 11 Sec 1 [4.2.5]
    applies: is_fillet and known(root_gap_mm)
    actual: root_gap_mm
    at_most: greatest_weld_gap_mm
    unit: mm
  weld.length:
    title: Length of an intermittent weld
    clause: Ch 11 Sec 1 [2.3.4]
    applies: is_intermittent
    actual: weld_length_mm
    at_least: 75
    unit: mm
  weld.pitch:
    title: Spacing of an intermittent weld
    clause: Ch 11 Sec 1 [2.3.4]
    applies: is_intermittent and greatest_pitch_ratio > 0
    actual: weld_pitch_mm
    at_most: >-
      min(greatest_pitch_ratio * weld_length_mm,
      weld_length_mm + 200 if weld_pattern == "chain" else weld_length_mm + 150 if weld_pattern == "scallop"
      else 2 * weld_length_mm + (0 if high_alternating_stress else 300))
    unit: mm
  weld.scallop:
    title: Height of scallops
    clause: Ch 11 Sec 1 [2.3.4]
    applies: weld_pattern == "scallop"
    actual: scallop_height_mm
    at_most: min(0.25 * scalloped_web_mm, 75)
    unit: mm
  weld.preparation:
    title: The root face is 3 mm to t/3 for partial and up to 3 mm for full penetration, and the bevel 45 to 60 degrees
    clause: Ch 11 Sec 1 [2.4.1]
    applies: not is_fillet
    holds: >-
      45 <= bevel_angle_deg <= 60
      and (root_face_mm <= 3 if weld_pattern == "full_penetration" else 3 <= root_face_mm <= thinner_plate_mm / 3)
  weld.pillar_tension:
    title: Stress in the welds of a pillar in tension, short of full penetration
    clause: Ch 11 Sec 1 [3.7.1]
    applies: weld_connection == "pillar_in_tension" and weld_pattern != "full_penetration"
    actual: weld_tension_mpa
    at_most: 50 / weld_material_factor
    unit: N/mm2

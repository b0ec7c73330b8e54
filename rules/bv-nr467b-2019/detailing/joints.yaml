subject: stiffener_welds
clause: Ch 11 Sec 1 [2.3.8]
quantities:
  web_stiffener_share: 0 if stiffener_connection == "not_welded" else collar_table.k1(stiffener_connection)
  load_throat_mm:
    formula: >-
      4 * hull_steel_factor_table.factor(weakest_yield_mpa) * connection_pressure()
      * welded_spacing_m * welded_span_m * (1 - welded_spacing_m / (2 * welded_span_m)) * (1 - web_stiffener_share)
      / (cut_out_u_mm + cut_out_v_mm * (cut_out_c_mm + 0.2 * cut_out_d_mm) / (cut_out_b_mm + 0.2 * cut_out_d_mm))
      + throat_for_gap(root_gap_mm)
  deposit_factor: max(sqrt(1 / hull_steel_factor_table.factor(thinner_yield_mpa)) * (235 / deposit_yield_mpa) ** 0.75, 0.707)
  plate_throat_mm: 0.27 * deposit_factor * thinner_plate_mm + 0.7 * max(first(root_gap_mm, free_weld_gap_mm), free_weld_gap_mm)
checks:
  weld.stiffener_throat:
    title: Throat of the welds of a stiffener to a primary member
    actual: throat_mm
    at_least: max(load_throat_mm, plate_throat_mm)
    unit: mm
    fail_if: known(root_gap_mm) and root_gap_mm > greatest_weld_gap_mm
  weld.deposit_yield:
    title: Yield stress of the weld metal
    actual: deposit_yield_mpa
    at_least: >-
      305 if thinner_yield_mpa < 265 else 375 if thinner_yield_mpa <= 355 else 400 if thinner_yield_mpa <= 390
      else refer("No yield stress of weld metal is given for steel above 390 N/mm2")
    unit: N/mm2
---
subject: strut_welds
checks:
  weld.strut_throat:
    title: Throat of the lap welds of a strut
    clause: Ch 11 Sec 1 [3.3.1]
    actual: throat_mm
    at_least: 2 * strut_force_kn * 1000 / (strut_weld_count * weld_length_mm * 100)
    unit: mm
---
subject: plate_joints
quantities:
  thickness_step_mm: thicker_plate_mm - thinner_plate_mm
checks:
  joint.taper:
    title: Taper at a change of thickness
    clause: Ch 11 Sec 1 [2.2.2]
    applies: plate_joint_kind == "butt" and thickness_step_mm >= (3 if thinner_plate_mm <= 10 else 4)
    actual: taper_length_mm
    at_least: (3 if along_main_stress else 4) * thickness_step_mm
    unit: mm
  joint.butt_alignment:
    title: Misalignment of a butt
    clause: Ch 11 Sec 1 [4.2.6]
    applies: plate_joint_kind == "butt"
    actual: misalignment_mm
    at_most: min(0.15 * thinner_plate_mm, 3)
    fail_if: misalignment_mm >= 0.15 * thinner_plate_mm
    unit: mm
    notes: [{when: thickness_step_mm > 0, text: The limit is given for plates of one thickness. The thinner is used.}]
  joint.cruciform_alignment:
    title: Misalignment of a cruciform joint
    clause: Ch 11 Sec 1 [4.2.7]
    applies: plate_joint_kind == "cruciform"
    actual: misalignment_mm
    less_than: thinner_plate_mm / 2
    unit: mm
  joint.special_alignment:
    title: Misalignment of a special structural detail
    clause: Ch 11 App 2
    applies: plate_joint_kind == "special_cruciform"
    actual: misalignment_mm
    at_most: thinner_plate_mm / 3
    unit: mm
    refer_if: thinner_plate_mm / 3 < misalignment_mm <= max(thinner_plate_mm / 2, 6)
    refer_because: Some sheets allow t/2 with fillet welds, or 6 mm at a bulb
  joint.lap:
    title: Overlap of a lap joint
    clause: Ch 11 App 1 Tab 3
    force: guidance
    applies: plate_joint_kind == "lap"
    actual: lap_width_mm
    at_least: 2 * thicker_plate_mm + 25
    unit: mm
    refer_if: 2 * thinner_plate_mm + 25 <= lap_width_mm < 2 * thicker_plate_mm + 25
    refer_because: The sketch that says which plate counts is lost, and the overlap suits only the thinner
---
subject: weld_consumables
clause: Ch 11 Sec 1 [1.3.2]
tables:
  consumable_need_table:
    title: Least consumable, as strength level and toughness grade. 3Y40 is 40 and 3; Y is 36
    clause: Ch 11 Sec 1 Tab 1
    by: [{key: steel, choices_of: weld_consumables.welded_steel}]
    csv: |
      steel,strength,butt_grade,fillet_grade,note
      A,0,1,1,
      B|D,0,2,1,
      E,0,3,1,
      AH32|AH36|DH32|DH36,36,2,2,
      EH32|EH36,36,3,2,
      FH32|FH36,36,4,2,
      AH40,40,2,2,
      DH40|EH40,40,3,2,
      FH40,40,4,2,
      EH47,47,3,3,The fillet cell is blank in our copy. The grade for butts is taken.
  consumable_grade_table:
    clause: Ch 11 Sec 1 Tab 1
    by: [{key: consumable, choices_of: weld_consumables.consumable_grade}]
    csv: |
      consumable,strength,grade
      1,0,1
      2,0,2
      3,0,3
      4,0,4
      1Y,36,1
      2Y,36,2
      3Y,36,3
      4Y,36,4
      5Y,36,5
      2Y40,40,2
      3Y40,40,3
      4Y40,40,4
      5Y40,40,5
      3Y47,47,3
quantities:
  needed_strength_level: consumable_need_table.strength(welded_steel)
  consumable_strength_level: consumable_grade_table.strength(consumable_grade)
checks:
  weld.consumable:
    title: Toughness grade of a consumable, which must also be of the steel's strength level
    actual: consumable_grade_table.grade(consumable_grade)
    at_least: consumable_need_table.fillet_grade(welded_steel) if fillets_only else consumable_need_table.butt_grade(welded_steel)
    fail_if: consumable_strength_level < needed_strength_level
    refer_if: >-
      (consumable_strength_level == 47 and needed_strength_level < 47) or (consumable_strength_level == 40 and needed_strength_level == 0)
      or (welded_steel == "EH47" and fillets_only and consumable_strength_level == 40)
    refer_because: The table does not clearly allow this substitution
---
subject: ground_welds
checks:
  weld.burr_radius:
    title: Radius of the grinding burr
    clause: Ch 11 Sec 2 [3.2.1]
    actual: burr_radius_mm
    more_than: 0.6 * ground_plate_mm
    unit: mm
  weld.grinding_depth:
    title: Depth ground at a weld toe
    clause: Ch 11 Sec 2 [3.2.2]
    actual: grinding_depth_mm
    at_most: 1 if ground_plate_mm >= 14 else 0.07 * ground_plate_mm if ground_plate_mm >= 10 else 0
    unit: mm
  weld.grinding_procedure:
    title: Grinding follows a written procedure, removes any undercut and leaves no marks across the stress
    clause: Ch 11 Sec 2 [3.2.2], [3.2.3], [3.3.1]
    checklist: true
---
subject: build_specifications
checks:
  weld.radiographs:
    title: Radiographs of bottom, deck and each side in a midship block joint
    clause: Ch 11 Sec 1 [6.3.3]
    actual: min(bottom_radiographs, deck_radiographs, side_radiographs)
    at_least: 1 if breadth_m + depth_m <= 15 else 2
  weld.approvals:
    title: Procedures, consumables, welders and testers are approved, with low hydrogen consumables for higher strength steel, forgings and castings
    clause: Ch 11 Sec 1 [1.3], [1.4], [4.1]
    checklist: true
  weld.butts:
    title: Plates run fore and aft, butts are of full penetration and over two frames apart in a strake, and laps, slots and plugs are only where accepted
    clause: Ch 11 Sec 1 [1.6], [2.2], [2.5] to [2.7], [3.4], [3.5]
    checklist: true
  weld.ends:
    title: Intermittently welded members are welded continuously at their ends, and tank corners throughout
    clause: Ch 11 Sec 1 [2.3.3], [3.1], Tab 2, Tab 3
    checklist: true
  weld.workmanship:
    title: Joints are welded clean, dry and sheltered in a planned sequence, and repairs are agreed with the society
    clause: Ch 11 Sec 1 [4.2], [4.3], [5]
    checklist: true
  weld.examination:
    title: Every weld is inspected by eye, and an accepted test plan covers each butt of keel, bilge, sheer strake and stringer amidships
    clause: Ch 11 Sec 1 [6]
    checklist: true
  weld.special_details:
    title: The special structural details of this ship type, and those of side longitudinals, follow their reference sheets
    clause: Ch 11 Sec 2 [2], App 2
    checklist: true

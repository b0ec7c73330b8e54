examples:
  - title: High strength longitudinal through a mild steel web
    subject: stiffener_welds
    given: {thinner_plate_mm: 11, thinner_yield_mpa: 315, weakest_yield_mpa: 235, deposit_yield_mpa: 375, stiffener_connection: no_collar, connection_still_kn_m2: 120, connection_wave_kn_m2: 40, welded_spacing_m: 0.8, welded_span_m: 3.2, cut_out_b_mm: 50, cut_out_c_mm: 30, cut_out_d_mm: 250, cut_out_u_mm: 180, cut_out_v_mm: 0}
    cases:
      - {given: {throat_mm: 5.86}, expect: {weld.stiffener_throat: pass, weld.stiffener_throat.required: 5.8539}}
      - {given: {throat_mm: 5.825}, expect: {weld.stiffener_throat: fail}}
      - {given: {stiffener_connection: not_welded, cut_out_v_mm: 100}, expect: {weld.stiffener_throat.required: 5.7895}}
      - {given: {connection_still_kn_m2: 10}, expect: {weld.stiffener_throat.required: 3.7686}}
      - {given: {connection_still_kn_m2: 0, deposit_yield_mpa: 460, root_gap_mm: 3}, expect: {weld.stiffener_throat.required: 4.1998}}
      - {given: {throat_mm: 9, root_gap_mm: 4.5}, expect: {weld.stiffener_throat: fail}}
      - {given: {throat_mm: 9, cut_out_u_mm: 0}, expect: {weld.stiffener_throat: refer}}
      - {given: {deposit_yield_mpa: 375}, expect: {weld.deposit_yield: pass, weld.deposit_yield.required: 375}}
      - {given: {deposit_yield_mpa: 373.125}, expect: {weld.deposit_yield: fail}}
      - {given: {thinner_yield_mpa: 235}, expect: {weld.deposit_yield.required: 305}}
      - {given: {thinner_yield_mpa: 390}, expect: {weld.deposit_yield.required: 400}}
      - {given: {thinner_yield_mpa: 460}, expect: {weld.deposit_yield: refer}}
  - title: Strut
    subject: strut_welds
    given: {strut_force_kn: 120, strut_weld_count: 2, weld_length_mm: 200}
    cases:
      - {given: {throat_mm: 6}, expect: {weld.strut_throat: pass, weld.strut_throat.required: 6}}
      - {given: {throat_mm: 5.97}, expect: {weld.strut_throat: fail}}
  - title: Plate joints
    subject: plate_joints
    given: {plate_joint_kind: butt, thinner_plate_mm: 10, thicker_plate_mm: 13}
    cases:
      - {given: {taper_length_mm: 12}, expect: {joint.taper: pass, joint.taper.required: 12}}
      - {given: {taper_length_mm: 11.94}, expect: {joint.taper: fail}}
      - {given: {along_main_stress: true}, expect: {joint.taper.required: 9}}
      - {given: {thinner_plate_mm: 11, thicker_plate_mm: 14.5}, expect: {joint.taper: none}}
      - {given: {thinner_plate_mm: 11, thicker_plate_mm: 15}, expect: {joint.taper.required: 16}}
      - {given: {misalignment_mm: 1.4}, expect: {joint.butt_alignment: pass}}
      - {given: {misalignment_mm: 1.5}, expect: {joint.butt_alignment: fail}}
      - {given: {thinner_plate_mm: 25, thicker_plate_mm: 25, misalignment_mm: 3}, expect: {joint.butt_alignment: pass, joint.butt_alignment.required: 3}}
      - {given: {thinner_plate_mm: 25, thicker_plate_mm: 25, misalignment_mm: 3.015}, expect: {joint.butt_alignment: fail}}
      - {given: {plate_joint_kind: cruciform, misalignment_mm: 4.9}, expect: {joint.cruciform_alignment: pass}}
      - {given: {plate_joint_kind: cruciform, misalignment_mm: 5}, expect: {joint.cruciform_alignment: fail}}
      - {given: {plate_joint_kind: special_cruciform, thinner_plate_mm: 15, misalignment_mm: 5}, expect: {joint.special_alignment: pass}}
      - {given: {plate_joint_kind: special_cruciform, thinner_plate_mm: 15, misalignment_mm: 7.5}, expect: {joint.special_alignment: refer}}
      - {given: {plate_joint_kind: special_cruciform, thinner_plate_mm: 15, misalignment_mm: 7.6}, expect: {joint.special_alignment: fail}}
      - {given: {plate_joint_kind: lap, lap_width_mm: 51}, expect: {joint.lap: pass}}
      - {given: {plate_joint_kind: lap, lap_width_mm: 45}, expect: {joint.lap: refer}}
      - {given: {plate_joint_kind: lap, lap_width_mm: 44}, expect: {joint.lap: fail}}
  - title: Consumables
    subject: weld_consumables
    cases:
      - {given: {welded_steel: D, consumable_grade: '2'}, expect: {weld.consumable: pass}}
      - {given: {welded_steel: E, consumable_grade: '2'}, expect: {weld.consumable: fail}}
      - {given: {welded_steel: E, consumable_grade: 3Y}, expect: {weld.consumable: pass}}
      - {given: {welded_steel: AH36, consumable_grade: '3'}, expect: {weld.consumable: fail}}
      - {given: {welded_steel: EH36, consumable_grade: 2Y}, expect: {weld.consumable: fail}}
      - {given: {welded_steel: EH36, consumable_grade: 3Y40}, expect: {weld.consumable: pass}}
      - {given: {welded_steel: DH40, consumable_grade: 2Y40}, expect: {weld.consumable: fail}}
      - {given: {welded_steel: AH40, consumable_grade: 4Y}, expect: {weld.consumable: fail}}
      - {given: {welded_steel: EH47, consumable_grade: 3Y47}, expect: {weld.consumable: pass}}
      - {given: {welded_steel: EH47, consumable_grade: 4Y40}, expect: {weld.consumable: fail}}
      - {given: {welded_steel: A, consumable_grade: 2Y40}, expect: {weld.consumable: refer}}
      - {given: {welded_steel: FH36, consumable_grade: 2Y, fillets_only: true}, expect: {weld.consumable: pass}}
      - {given: {welded_steel: EH47, consumable_grade: 2Y40, fillets_only: true}, expect: {weld.consumable: refer}}
  - title: Grinding
    subject: ground_welds
    given: {ground_plate_mm: 14}
    cases:
      - {given: {burr_radius_mm: 8.5}, expect: {weld.burr_radius: pass}}
      - {given: {burr_radius_mm: 8.4}, expect: {weld.burr_radius: fail}}
      - {given: {grinding_depth_mm: 1}, expect: {weld.grinding_depth: pass, weld.grinding_depth.required: 1}}
      - {given: {grinding_depth_mm: 1.005}, expect: {weld.grinding_depth: fail}}
      - {given: {ground_plate_mm: 10}, expect: {weld.grinding_depth.required: 0.7}}
      - {given: {ground_plate_mm: 9.5, grinding_depth_mm: 0.2}, expect: {weld.grinding_depth: fail}}
  - title: Radiographs
    subject: build_specifications
    given: {breadth_m: 10, depth_m: 5, bottom_radiographs: 2, deck_radiographs: 2, side_radiographs: 1}
    cases:
      - {expect: {weld.radiographs: pass}}
      - {given: {depth_m: 5.1}, expect: {weld.radiographs: fail}}

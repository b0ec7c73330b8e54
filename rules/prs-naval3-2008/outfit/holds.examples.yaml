examples:
  - title: Cargo holds
    subject: outfitted_holds
    given: {hold_use: general_cargo, batten_material: wood, displacement_t: 500}
    cases:
      - {given: {batten_thickness_mm: 40}, expect: {hold.batten_thickness: pass, hold.batten_thickness.required: 40}}
      - {given: {batten_thickness_mm: 39}, expect: {hold.batten_thickness: fail}}
      - {given: {batten_gap_mm: 305}, expect: {hold.batten_gap: pass, hold.batten_gap.required: 305}}
      - {given: {batten_gap_mm: 306}, expect: {hold.batten_gap: fail}}
      - {given: {batten_material: none}, expect: {hold.batten_gap: refer}}
      - {given: {hold_exit_count: 2}, expect: {hold.exits: pass, hold.exits.required: 2}}
      - {given: {hold_exit_count: 1}, expect: {hold.exits: fail}}
      - {given: {hold_use: refrigerated, hold_exit_count: 1}, expect: {hold.exits: pass, hold.exits.required: 1}}
      - {given: {hold_use: refrigerated, hold_exit_count: 0}, expect: {hold.exits: fail}}
      - {given: {displacement_t: 499}, expect: {hold.exits: none}}
  - title: Vehicle decks and docks
    subject: outfitted_holds
    given: {hold_use: vehicles, skid_bar_pitch_mm: 300, skid_row_pitch_mm: 1500}
    cases:
      - {given: {stowage_clearance_mm: 450}, expect: {hold.clearance: pass, hold.clearance.required: 450}}
      - {given: {stowage_clearance_mm: 449}, expect: {hold.clearance: fail}}
      - {given: {hold_use: dock, stowage_clearance_mm: 600}, expect: {hold.clearance: pass, hold.clearance.required: 600}}
      - {given: {hold_use: dock, stowage_clearance_mm: 599}, expect: {hold.clearance: fail}}
      - {given: {hold_use: dock, dock_headroom_mm: 800}, expect: {hold.dock_headroom: pass, hold.dock_headroom.required: 800}}
      - {given: {hold_use: dock, dock_headroom_mm: 799}, expect: {hold.dock_headroom: fail}}
      - {given: {deck_projection_mm: 60}, expect: {hold.projection: pass, hold.projection.required: 60}}
      - {given: {deck_projection_mm: 61}, expect: {hold.projection: fail}}
      - {rows: {checklist: [{item: hold.protection, answer: true}, {item: hold.vehicle_outfit, answer: true}]},
        expect: {hold.protection: pass, hold.vehicle_outfit: pass}}
      - {rows: {checklist: [{item: hold.protection, answer: false}, {item: hold.vehicle_outfit, answer: false}]},
        expect: {hold.protection: fail, hold.vehicle_outfit: fail}}
      - {given: {skid_bar_pitch_mm: 250}, expect: {hold.anti_skid: pass}}
      - {given: {skid_bar_pitch_mm: 249}, expect: {hold.anti_skid: fail}}
      - {given: {skid_bar_pitch_mm: 500}, expect: {hold.anti_skid: pass}}
      - {given: {skid_bar_pitch_mm: 501}, expect: {hold.anti_skid: fail}}
      - {given: {skid_row_pitch_mm: 1000}, expect: {hold.anti_skid: pass}}
      - {given: {skid_row_pitch_mm: 999}, expect: {hold.anti_skid: fail}}
      - {given: {skid_row_pitch_mm: 2000}, expect: {hold.anti_skid: pass}}
      - {given: {skid_row_pitch_mm: 2001}, expect: {hold.anti_skid: fail}}

include: [iacs/hatches/cleats, iacs/hatches/supports]
subject: hatch_cleats
quantities:
  cleat_material_factor: {clause: 'Ch 8 Sec 7 [9.1.7]'}
checks:
  hatch.cleat_area: {clause: 'Ch 8 Sec 7 [9.1.7]'}
  hatch.cleat_diameter: {clause: 'Ch 8 Sec 7 [9.1.7]'}
  hatch.edge_inertia: {clause: 'Ch 8 Sec 7 [4.4.3]'}
  hatch.cleat_spacing: {clause: 'Ch 8 Sec 7 [9.1.3]'}
  hatch.cleat_stress:
    clause: Ch 8 Sec 7 [9.1.8]
    notes: ['Printed as 150/k_t; the material factor k_l of [9.1.7] is meant, as in KR.']
  hatch.cleat_count:
    title: Securing devices on each side
    clause: Ch 8 Sec 7 [6.1.2]
    applies: hatch_rules_apply
    actual: cleats_per_side
    at_least: 2
---
subject: hatch_pads
tables:
  hatch_pad_table: {clause: Ch 8 Sec 7 Tab 9}
checks:
  hatch.pad_pressure: {clause: 'Ch 8 Sec 7 [9.2.2]'}
  hatch.pad_friction: {clause: 'Ch 8 Sec 7 [9.2.2]'}
---
subject: hatch_members
quantities:
  required_stopper_yield_kn:
    clause: Ch 8 Sec 7 [9.2.3]
    formula: stopper_force_kn / (0.9 if fe_analysed else 0.8)
checks:
  hatch.stopper_strength: {clause: 'Ch 8 Sec 7 [9.2.1] and [9.2.3]'}
---
subject: hatches
quantities:
  hatch_tier_height_m:
    title: Standard height of a superstructure
    clause: Ch 1 Sec 2 Tab 2
    formula: clamp(1.8 + 0.01 * (freeboard_length_m - 75), 1.8, 2.3)
checks:
  hatch.cleat_construction: {clause: 'Ch 8 Sec 7 [9.1.4] to [9.1.6]'}
  hatch.earthing: {clause: 'Ch 8 Sec 7 [6.2.1]'}
  hatch.unsealed_coaming: {clause: 'Ch 8 Sec 7 [6.2.2]'}
  hatch.unsealed_deck_height: {clause: 'Ch 8 Sec 7 [6.2.2]'}
  hatch.unsealed_arrangement: {clause: 'Ch 8 Sec 7 [6.2.2]'}
  hatch.unsealed_panel_gap:
    title: Gap between panels without gaskets
    clause: Ch 8 Sec 7 [6.2.2]
    applies: hatch_rules_apply and gaskets_omitted
    actual: panel_gap_mm
    at_most: 50
    unit: mm

# Surveyed only at the owner's request, so a ship that records no bow stopper gets no finding.
tables:
  bow_stopper_table:
    clause: Guidance Pt 4 Ch 10 Table 4.10.1
    csv: |
      dwt_from,dwt_to,count,swl_t
      ,100000,1,200
      100000,150000,1,250
      150000,,2,350
    by:
      - {band: [dwt_from, dwt_to], closed: upper}
constants:
  standard_chafing_chain_mm: {value: 76, title: Diameter of the terminal's chafing chain, clause: Guidance Pt 4 Ch 10 101.1(2)}
  pick_up_pull_t: {value: 22.5, title: Pull assumed in the pick-up rope, clause: Guidance Pt 4 Ch 10 101.2(3) and (4)}
quantities:
  single_point_rules_apply:
    clause: Pt 4 Ch 10 101.7
    formula: build_date > date("2009-01-01")
checks:
  single_point.stopper_number:
    title: Number of bow chain stoppers
    clause: Guidance Pt 4 Ch 10 101.2(1)(A)
    applies: count(bow_stoppers) > 0 and single_point_rules_apply
    actual: count(bow_stoppers)
    at_least: bow_stopper_table.count(deadweight_t)
---
subject: bow_stoppers
applies: single_point_rules_apply
quantities:
  stopper_design_load_t: 2 * bow_stopper_table.swl_t(deadweight_t)
checks:
  single_point.stopper_swl:
    title: Safe working load of the stopper
    clause: Guidance Pt 4 Ch 10 101.2(1)(A)
    actual: stopper_swl_t
    at_least: bow_stopper_table.swl_t(deadweight_t)
    unit: t
  single_point.stopper_position:
    title: The stopper is 2.7 to 3.7 m inboard of the fairlead
    clause: Guidance Pt 4 Ch 10 101.2(1)(E)
    holds: 2.7 <= stopper_to_fairlead_m <= 3.7
  single_point.fairlead_spacing:
    title: The two fairleads are 2 to 3 m apart
    clause: Guidance Pt 4 Ch 10 101.2(2)(B)
    applies: bow_stopper_table.count(deadweight_t) == 2
    actual: fairlead_spacing_m
    at_most: 3
    unit: m
    refer_if: fairlead_spacing_m < 2
    refer_because: Less than 2 m is accepted only where more is not practicable.
  single_point.fairlead_width:
    title: Width of the fairlead opening
    clause: Guidance Pt 4 Ch 10 101.2(2)(C)
    actual: fairlead_width_mm
    at_least: 600
    unit: mm
  single_point.fairlead_height:
    title: Height of the fairlead opening
    clause: Guidance Pt 4 Ch 10 101.2(2)(C)
    actual: fairlead_height_mm
    at_least: 450
    unit: mm
  single_point.fairlead_bend:
    title: Bearing diameter of the fairlead
    clause: Guidance Pt 4 Ch 10 101.2(2)(D)
    actual: fairlead_bearing_diameter_mm
    at_least: 7 * standard_chafing_chain_mm
    unit: mm
  single_point.roller_position:
    title: Distance of the pedestal roller behind the stopper
    clause: Guidance Pt 4 Ch 10 101.2(3)(A)
    applies: has_pedestal_roller
    actual: roller_to_stopper_m
    at_least: 3
    unit: m
  single_point.roller_strength:
    title: Horizontal force that the pedestal roller bears
    clause: Guidance Pt 4 Ch 10 101.2(3)(B) and 101.6(3)(F)
    applies: has_pedestal_roller
    actual: roller_strength_t
    at_least: pick_up_pull_t * max(1, 2 * sin(radians(roller_turn_deg) / 2))
    unit: t
  single_point.roller_diameter:
    title: Diameter of the pedestal roller
    clause: Guidance Pt 4 Ch 10 101.2(3)(C)
    force: guidance
    applies: has_pedestal_roller
    actual: roller_diameter_mm
    at_least: 7 * pick_up_rope_mm if known(pick_up_rope_mm) else 400
    unit: mm
  single_point.winch_pull:
    title: Continuous pull of the winch or capstan
    clause: Guidance Pt 4 Ch 10 101.2(4)(A)
    actual: winch_duty_pull_t
    at_least: 15
    unit: t
  single_point.winch_brake:
    title: Braking pull of the winch or capstan
    clause: Guidance Pt 4 Ch 10 101.2(4)(A) and 101.6(3)(F)
    actual: winch_brake_pull_t
    at_least: pick_up_pull_t
    unit: t
  single_point.deck_thickness:
    title: Thickness of the deck structure at stopper and fairlead
    clause: Guidance Pt 4 Ch 10 101.6(3)(D)
    actual: stopper_deck_mm
    at_least: 15
    unit: mm
  single_point.design_load:
    title: Load for which the stopper's support was calculated
    clause: Guidance Pt 4 Ch 10 101.2(1)(G) and 101.6(3)(C)
    actual: stopper_analysed_load_t
    at_least: stopper_design_load_t
    unit: t
  single_point.stress:
    title: Equivalent stress in the stopper's support
    clause: Guidance Pt 4 Ch 10 101.2(1)(G) and 101.6(3)(C)
    actual: von_mises_stress_mpa
    at_most: member_yield_mpa
    unit: MPa
    refer_if: stopper_analysed_load_t < stopper_design_load_t and von_mises_stress_mpa <= member_yield_mpa
    refer_because: The stress was found under less than the design load.
  single_point.stopper_make:
    title: >-
      The stopper holds and passes 76 mm chain, cannot work open, is of the specified materials and sits true on the
      deck; any bolts are pre-stressed grade 8.8 or better behind thrust chocks
    clause: Guidance Pt 4 Ch 10 101.2(1)(B) to (J)
    checklist: true
  single_point.lead:
    title: >-
      The stopper has its own closed, faired steel fairlead, low in a reinforced bulwark and on the centreline if single,
      in line with any roller; any storage drum holds 150 m of 80 mm rope
    clause: Guidance Pt 4 Ch 10 101.2(2) to (4) and 101.6(3)(B)
    checklist: true
  single_point.tests:
    title: The gear is type approved, examined and marked, load tested on board or exempted, and its main welds are fully tested
    clause: Guidance Pt 4 Ch 10 101.3, 101.5 and 101.6(4)
    checklist: true

include: [iacs/hatches/general]
quantities:
  hatch_rules_apply: {clause: Pt 4 Ch 2 101.1, formula: not (csr and ship_type == "bulk_carrier")}
  hatch_type_2_ship: {clause: Pt 4 Ch 2 101.3, formula: hatch_corrosion_group == "bulk"}
checks:
  hatch.recorded: {clause: Pt 4 Ch 2 101.1}
---
subject: hatches
quantities:
  cleats_waived:
    clause: Pt 4 Ch 2 503.11 and 506
    formula: gaskets_omitted and (anti_lift_omitted or lashed_cargo_t == 0)
checks:
  hatch.scope:
    title: Hatches of a bulk carrier under the Common Structural Rules
    clause: Pt 4 Ch 2 101.1
    applies: not hatch_rules_apply
    holds: refer("Pt 13 governs these hatches, and is not held")
  hatch.parts_recorded: {clause: Pt 4 Ch 2 Sec 3 to 6}
  hatch.coaming_height: {clause: Pt 4 Ch 2 103}
  hatch.sealing: {clause: Pt 4 Ch 2 501 and 503}
  hatch.drainage: {clause: Pt 4 Ch 2 509}
  hatch.restraint: {clause: Pt 4 Ch 2 502 and 504.1}
  hatch.tank_cover:
    title: Scantlings of a cover and coaming over ballast or liquid cargo
    clause: Pt 4 Ch 2 202.4 and 401.6
    applies: hatch_rules_apply and closes_tank
    holds: refer("The internal pressures are in Pt 3 Ch 15, which is not held")
  hatch.tank_tightness:
    title: The tank's cover is watertight; over oil it is also gas-tight and spark-free, with oil-proof and fireproof gaskets, and any double skin drains and vents
    clause: Pt 4 Ch 2 104.1 and Guidance Pt 4 Ch 2 104
    applies: hatch_rules_apply and closes_tank
    checklist: true
  hatch.manual:
    title: A manual covers operation, upkeep, drains, corrosion and spares
    clause: Guidance Pt 4 Ch 2 108
    force: guidance
    applies: hatch_rules_apply and not under_tarpaulins
    checklist: true
---
subject: open_hoppers
clause: Guidance Pt 4 Ch 2 104.3
checks:
  hatch.waiver_gm:
    title: Metacentric height of a domestic sand carrier or dredger without covers, hold flooded
    applies: domestic_service
    actual: flooded_gm_m
    at_least: 0.15 if hopper_self_propelled else 0.095 * breadth_m
    unit: m
  hatch.waiver_domestic:
    title: Buoyancy tanks line both sides and keep the deck edge dry with the hold flooded; without hopper doors it is a barge that does not sail to Jeju
    applies: domestic_service
    checklist: true
  hatch.waiver_dump_time:
    title: Time to open the bottom doors of a sand carrier or dredger without covers
    applies: not domestic_service
    actual: dump_time_s
    less_than: 60
    unit: s
  hatch.waiver_international:
    title: Intact and damage stability are met with wet cargo and a flooded hold; the doors open evenly from the bridge, even without main power; the bridge shows the draught
    applies: not domestic_service
    checklist: true

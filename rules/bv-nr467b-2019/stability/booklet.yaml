quantities:
  stability_has_icing: count(loading_conditions, where=icing) > 0
  stability_base_conditions_listed:
    clause: Ch 3 App 2 [1.2.1]
    formula: >-
      any_of(loading_conditions, condition_kind == "lightship")
      and any_of(loading_conditions, condition_kind == "ballast_departure")
      and any_of(loading_conditions, condition_kind == "ballast_arrival")
  stability_loaded_conditions_listed:
    clause: Ch 3 App 2 [1.2.2] to [1.2.13]
    formula: >-
      any_of(loading_conditions, condition_kind == "loaded_departure")
      and any_of(loading_conditions, condition_kind == "loaded_arrival")
---
subject: stability_booklets
checks:
  stability.standard_conditions:
    title: Lightship, ballast and loaded conditions are on record, at departure and arrival
    clause: Ch 3 App 2 [1.2]
    applies: ship_type != "dredger"
    holds: stability_base_conditions_listed and (stability_loaded_conditions_listed or ship_type in ("barge", "naval", "other"))
  stability.type_conditions:
    title: The booklet has the further conditions listed for this type of ship and for any deck cargo, timber or icing
    clause: Ch 3 App 2 [1.2.2] to [1.2.17], Sec 2 [5.4], [5.6], [6.1]
    checklist: true
  stability.booklet_approved:
    title: An approved booklet with the listed contents is aboard in the working language, and reflects every alteration
    clause: Ch 3 Sec 2 [1.1], App 2 [1.1]
    checklist: true
  stability.free_surfaces:
    title: GM and GZ are corrected for tanks under 98 % full, full cargo tanks and the worst consumable and transfer stages
    clause: Ch 3 Sec 2 [4]
    checklist: true
  stability.curve_basis:
    title: The curves count only enclosed volumes, allow for trim and stop where flooding would sink the ship
    clause: Ch 3 App 2 [1.3]
    checklist: true
  stability.air_pipes:
    title: Air pipes that go under before 40 degrees at summer draught close weathertight by themselves
    clause: Ch 3 Sec 2 [2.1.2]
    checklist: true
  stability.permanent_ballast:
    title: Permanent ballast is fixed to an approved plan and noted in the booklet
    clause: Ch 3 Sec 2 [1.2]
    applies: permanent_ballast
    checklist: true
  stability.ice_removal:
    title: The ship is designed to gather little ice and carries means to clear it
    clause: Ch 3 Sec 2 [6.3.2]
    applies: stability_has_icing
    checklist: true
  stability.damage_control_plan:
    title: Damage control documents are aboard in the officers' language
    clause: Ch 3 Sec 3 [4.1.1]
    applies: sds_notation and (ship_type in ("passenger_ship", "ro_ro_passenger") or gross_tonnage >= 500)
    checklist: true

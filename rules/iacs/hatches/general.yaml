# Cargo hatches under every book. An edition defines hatch_rules_apply on the ship.
checks:
  hatch.recorded:
    title: Cargo hatches are on record
    applies: >-
      count(hatches) == 0 and hatch_rules_apply and ship_type in ("bulk_carrier", "ore_carrier",
      "combination_carrier", "container_ship", "general_cargo", "refrigerated_cargo")
    holds: missing("hatches")
---
subject: hatches
applies: hatch_rules_apply
quantities:
  under_tarpaulins: cover_type in ("pontoon", "wooden")
  standard_coaming_mm: 600 if hatch_position == "position_1" else 450
  required_coaming_mm: standard_coaming_mm
  hatch_area_m2: hatch_length_m * hatch_breadth_m
  cleats_waived:
    title: Nothing has to be pressed on a gasket or held down
    formula: gaskets_omitted and lashed_cargo_t == 0
checks:
  hatch.parts_recorded:
    title: The cover's plating and framing, its securing and any analysis that the book needs are on record
    holds: >-
      (cover_type == "wooden" or count(hatch_members, where=member_kind == "top_plating") > 0 or missing("hatch_members"))
      and (count(hatch_members, where=member_kind in ("stiffener", "girder")) > 0 or missing("hatch_members"))
      and (cover_type != "double_skin" or count(hatch_members, where=member_kind == "lower_plating") > 0 or missing("hatch_members"))
      and (load_cases_on_record or missing("hatch_stresses"))
      and ((count(portable_covers) > 0 or missing("portable_covers")) if under_tarpaulins
      else (count(hatch_cleats) > 0 or cleats_waived or missing("hatch_cleats")))
  hatch.coaming_height:
    title: Height of the coaming
    actual: coaming_height_mm
    at_least: required_coaming_mm
    unit: mm
    refer_if: coaming_height_mm < required_coaming_mm and not under_tarpaulins and not gaskets_omitted
    refer_because: The society may accept a lower coaming under a gasketed steel cover.
  hatch.sealing:
    title: Gaskets are continuous, soft, well fixed and fit for the service, and bear on rounded, corrosion-resistant bars; steel contact carries the weight
    applies: not under_tarpaulins and not gaskets_omitted
    checklist: true
  hatch.drainage:
    title: The gasket channel, cross-joints and any outer steel contact are drained, and the drains let no water back in
    applies: not under_tarpaulins and not gaskets_omitted
    checklist: true
  hatch.restraint:
    title: The cover cannot shift, its stoppers allow for hull movement, and its cross-joints have vertical guides
    checklist: true
---
subject: hatch_members
quantities:
  member_tapers: tapered or known(taper_length_m)

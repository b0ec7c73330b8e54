# Corrosion additions of hatch covers and coamings. Read the table as
# hatch_corrosion_table.addition_mm(hatch_corrosion_group, "hatch_coaming").
quantities:
  hatch_corrosion_group:
    title: Ship group for hatch corrosion additions
    formula: >-
      "bulk" if ship_type in ("bulk_carrier", "ore_carrier", "combination_carrier")
      else "clean_cargo" if paper_carrier
      or ship_type in ("container_ship", "car_carrier", "passenger_ship", "ro_ro_passenger")
      else "other"
    notes:
      - when: ship_type == "ro_ro_passenger"
        text: A ro-ro passenger ship is read as a passenger ship.
tables:
  hatch_corrosion_table:
    title: Corrosion additions of steel hatch covers and coamings
    file: thickness-hatch-additions.csv
    by: [{key: ship_group}, {key: structure}]
---
subject: gaugings
quantities:
  is_hatch_member: >-
    structure in ("hatch_cover_single_skin", "hatch_cover_double_skin_plating", "hatch_cover_double_skin_internal",
    "hatch_cover_box_girder", "hatch_coaming", "hatch_coaming_stay", "hatch_coaming_stiffener")

include: [iacs/anchoring/deep_water]
tables:
  deep_water_table: {clause: Guidance Pt 4 Annex 4-3 Table 1}
constants:
  deep_water_least_length_m: {clause: Guidance Pt 4 Annex 4-3 1}
  deep_water_hoist_m_per_min: {clause: Guidance Pt 4 Annex 4-3 5(3)}
quantities:
  deep_water_number: {clause: Guidance Pt 4 Annex 4-3 2}
checks:
  deep_water.total_mass: {clause: Guidance Pt 4 Annex 4-3 3(4)}
  deep_water.anchor_type: {clause: Guidance Pt 4 Annex 4-3 3(2)}
  deep_water.anchor_mass: {clause: Guidance Pt 4 Annex 4-3 3(4)}
  deep_water.chain_length: {clause: Guidance Pt 4 Annex 4-3 4(1)}
  deep_water.chain_kind: {clause: Guidance Pt 4 Annex 4-3 4(1)}
  deep_water.chain_diameter: {clause: Guidance Pt 4 Annex 4-3 4(1)}
  deep_water.windlass_pull: {clause: Guidance Pt 4 Annex 4-3 5(2)}
  deep_water.hoist_speed: {clause: Guidance Pt 4 Annex 4-3 5(3)}

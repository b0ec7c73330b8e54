# The three steels for which KR and PRS print a material factor.
tables:
  door_steel_table:
    title: Material factor
    csv: |
      yield_mpa,factor
      235,1.00
      315,0.78
      355,0.72
    by: [{key: yield_mpa}]
quantities:
  door_material_factor:
    subject: shell_door_members
    formula: door_steel_table.factor(min(door_yield_mpa, 355))
    notes: [{when: door_yield_mpa > 355, text: No credit is taken for a yield stress above 355 N/mm2.}]

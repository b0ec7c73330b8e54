include: [iacs/anchoring/number]
quantities:
  equipment_side_area_m2: {clause: Pt III 1.7.2}
  equipment_number: {clause: Pt III 1.7.2}

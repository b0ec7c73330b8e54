include: [iacs/anchoring/number]
quantities:
  equipment_side_area_m2: {clause: 'Ch 9 Sec 4 [1.2.2]'}
  equipment_number: {clause: 'Ch 9 Sec 4 [1.2.2]'}

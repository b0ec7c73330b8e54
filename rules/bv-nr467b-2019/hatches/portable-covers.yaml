include: [iacs/hatches/tarpaulins]
subject: portable_covers
quantities:
  required_tarpaulin_g_m2:
    clause: Ch 8 Sec 7 [9.3.1]
    formula: 650 if tarpaulin_proofing == "tar" else 600 if tarpaulin_proofing == "chemical" else 550
checks:
  hatch.tarpaulin_layers: {clause: 'Ch 8 Sec 7 [9.3.1]'}
  hatch.tarpaulin_mass: {clause: 'Ch 8 Sec 7 [9.3.1]'}
  hatch.tarpaulin_quality: {clause: 'Ch 8 Sec 7 [9.3.1] and [9.4.1]'}
  hatch.wedges: {clause: 'Ch 8 Sec 7 [9.4.1]'}
  hatch.locking_bars: {clause: 'Ch 8 Sec 7 [9.4.2]'}
  hatch.coaming_angle: {clause: 'Ch 8 Sec 7 [8.2.2]'}

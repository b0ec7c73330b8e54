include: [iacs/mooring/fitting_uses, iacs/mooring/fittings, iacs/mooring/layout_advice]
checks:
  mooring_fitting.recorded: {clause: 'Ch 9 Sec 4 [4.2.2]'}
  mooring_fitting.plan: {clause: 'Ch 9 Sec 4 [4.2.10]'}
  mooring_fitting.design_load: {clause: 'Ch 9 Sec 4 [4.2.5]'}
  mooring_fitting.load_height: {clause: 'Ch 9 Sec 4 [4.2.5]'}
  mooring_fitting.standard_rating: {clause: 'Ch 9 Sec 4 [4.2.4]'}
  mooring_fitting.swl: {clause: 'Ch 9 Sec 4 [4.2.9] and [4.2.5]'}
  mooring_fitting.tow: {clause: 'Ch 9 Sec 4 [4.2.8] and [4.2.5]'}
  mooring_fitting.support_recorded: {clause: 'Ch 9 Sec 4 [4.2.6]'}
  mooring_fitting.body_recorded: {clause: 'Ch 9 Sec 4 [4.2.4]'}
  mooring_fitting.seating: {clause: 'Ch 9 Sec 4 [4.2.3]'}
  mooring_fitting.bitt_attachment: {clause: 'Ch 9 Sec 4 [4.2.4]'}
  mooring_fitting.normal_stress: {clause: 'Ch 9 Sec 4 [4.2.6]'}
  mooring_fitting.shear_stress: {clause: 'Ch 9 Sec 4 [4.2.6]'}
  mooring_fitting.equivalent_stress: {clause: 'Ch 9 Sec 4 [4.2.6]'}
  mooring_fitting.mesh: {clause: 'Ch 9 Sec 4 [4.2.6] note 2'}
  mooring_fitting.pilot_card: {clause: 'Ch 9 Sec 4 [4.2.10] note 2'}
  mooring_fitting.thickness: {clause: 'Ch 9 Sec 4 [4.2.7]'}
  mooring_fitting.layout: {clause: 'Ch 9 App 2 [1.2] and [1.3]'}
  mooring_fitting.bitt_distance: {clause: 'Ch 9 App 2 [1.3.4]'}
  mooring_fitting.drum_distance: {clause: 'Ch 9 App 2 [1.3.5]'}

include: [iacs/rudders/loads]
subject: rudders
clause: Ch 9 App 1 [1.4.1], [1.4.3]
quantities:
  spade_stock_moment_nm: {clause: 'Ch 9 App 1 [1.4.6] to [1.4.8]'}
  spade_blade_moment_nm:
    clause: Ch 9 App 1 [1.4.6] to [1.4.8]
    notes: [{when: in_trunk, text: 'Worked as type 6c, which covers type 6b.'}]
  two_bearing_horn:
    clause: Ch 9 App 1 [1.2.2]
    formula: semi_spade and neck_bearing_in_horn
    notes: [{when: rudder_type == "E" and not neck_bearing_in_horn, text: 'Worked as type 4: only the lower pintle is elastic.'}]
  beam_pintle_reaction_n: {clause: 'Ch 9 App 1 [1.3], [1.4]'}
  approximate_moments: rudder_type in ("three_pintle", "simplex")
  approximate_stock_moment_nm: '0'
  approximate_blade_moment_nm: rudder_force_n * mean_height_m / 24 if rudder_type == "three_pintle" else missing("section_moment_nm")
  approximate_pintle_reaction_n: rudder_force_n / (3 if rudder_type == "three_pintle" else 2)
  approximate_neck_reaction_n: approximate_pintle_reaction_n
  approximate_upper_reaction_n: '0'
  approximate_blade_shear_n:
    formula: approximate_pintle_reaction_n
    notes: ['The book gives no shear force for this type. One bearing''s reaction, which bounds it, is used.']
checks:
  rudder.lower_stock: {clause: 'Ch 9 Sec 1 [4.1.2]'}

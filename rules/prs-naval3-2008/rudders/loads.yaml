include: [iacs/rudders/loads]
subject: rudders
clause: 2.2.4, 2.2.5
quantities:
  spade_stock_moment_nm: {clause: 2.2.4.3}
  beam_pintle_reaction_n:
    clause: 2.2.4.1, 2.2.5.1
    notes:
      - The book asks for elastic supports but gives no stiffness. Those of IACS UR S10 are borrowed.
      - {when: semi_spade, text: 'Formula 2.2.4.4-2 is lost and 2.2.4.4-1 is doubtful, so the moments come from the beam model.'}
  approximate_moments:
    formula: rudder_type in ("three_pintle", "simplex") or (rudder_type in ("A", "B") and not direct_calculation)
  pintle_near_centre:
    clause: 2.2.5.3
    formula: abs(lower_pintle_height_m - load_centre_height_m) <= 0.1 * mean_height_m
  approximate_reactions: approximate_moments or (semi_spade and not direct_calculation and pintle_near_centre)
  approximate_stock_moment_nm: {clause: 2.2.4.2, formula: rudder_force_n * mean_height_m / 7}
  approximate_blade_moment_nm: {clause: 2.2.4.2, formula: 0.125 * rudder_force_n * mean_height_m}
  approximate_blade_shear_n:
    formula: approximate_neck_reaction_n
    notes: ['The book gives no shear force. The larger bearing reaction, which bounds it, is used.']
  approximate_pintle_reaction_n: (1.1 if semi_spade else 0.6) * rudder_force_n
  approximate_neck_reaction_n: (0.4 if rudder_type == "E" else 0.3 if rudder_type == "D" else 0.7) * rudder_force_n
  approximate_upper_reaction_n: 0.1 * rudder_force_n
  neck_reaction_n:
    formula: >-
      spade_neck_reaction_n if rudder_type == "C" else approximate_neck_reaction_n if approximate_reactions
      else max(abs(beam_neck_reaction_n), approximate_neck_reaction_n if semi_spade else 0)
checks:
  rudder.lower_stock: {clause: 2.4.4.2}
  rudder.stock_transitions:
    title: The stock changes diameter gradually, or by well-rounded steps
    clause: 2.4.4.4
    checklist: true

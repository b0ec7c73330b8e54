table: windlasses
title: Windlasses
about: 'One row for the gear of each bower cable: windlass, stopper, hawse pipe and locker.'
parent: chains
key: [chain, windlass]
columns:
  chain: {type: text, about: 'The cable, as named in the chains table'}
  windlass: {type: text, about: Name of the windlass}
  chain_stopper: {choices: [no_stopper, attached, separate], about: 'Whether there is a stopper, and whether it is part of the windlass'}
  stopper_strength_kn: {above: 0, max: 30000, about: Pull for which the stopper and its securing are designed}
  stopper_stress_mpa: {min: 0, max: 2000, about: Greatest stress in the stopper and its deck connection under that pull}
  stopper_yield_mpa: {min: 100, max: 1500, about: Yield stress at that place}
  brake_holding_load_kn: {above: 0, max: 30000, about: Pull that the brake holds without slip or lasting set}
  bitter_end_strength_kn: {above: 0, max: 20000, about: Strength of the fastening of the cable's inboard end}
  hawse_pipe_thickness_mm: {above: 0, max: 150, about: Wall thickness of the hawse pipe}
  lashing_working_load_kn: {above: 0, max: 10000, about: Load that takes the stowed anchor's lashing to 40 % of yield}
  lashing_chain_strength_kn: {above: 0, max: 100000, about: 'Breaking load of the chain or rope in that lashing, if it has one'}
  continuous_pull_kn: {above: 0, max: 5000, about: Pull that the windlass keeps up for 30 minutes}
  deep_hoist_time_s: {above: 0, max: 7200, about: Time to hoist the anchor from 120 m to 82.5 m}
---
table: windlass_seats
title: Windlass and stopper seats
about: One row for the structure under each windlass or stopper, with the stresses from its own analysis.
parent: chains
key: [chain, seat]
columns:
  chain: {type: text, about: 'The cable, as named in the chains table'}
  seat: {type: text, about: Name of the seat}
  seat_carries:
    choices: [stopper, windlass, windlass_behind_stopper]
    about: What stands on it. windlass_behind_stopper has a stopper that is not attached to it
  seat_design_load_kn: {above: 0, max: 30000, about: Chain pull used in the analysis}
  seat_analysis: {choices: [beam, finite_element], about: Kind of analysis. A grillage counts as beam}
  seat_yield_mpa: {min: 100, max: 1000, about: Specified yield stress}
  gross_normal_stress_mpa: {min: 0, max: 3000, about: Greatest bending plus axial stress on gross scantlings}
  gross_shear_stress_mpa: {min: 0, max: 3000, about: Greatest shear stress on gross scantlings}
  net_normal_stress_mpa: {min: 0, max: 3000, about: Greatest bending plus axial stress on net scantlings}
  net_shear_stress_mpa: {min: 0, max: 3000, about: Greatest shear stress on net scantlings}
  net_von_mises_stress_mpa: {min: 0, max: 3000, about: Greatest finite-element von Mises stress on net scantlings}
  seat_deduction_mm: {min: 0, max: 10, about: Corrosion addition taken off to give the net scantlings}
  seat_is_pedestal: {type: flag, default: false, about: 'A pedestal or foundation on deck, to no industry standard, and not hull structure'}
  hull_corrosion_addition_mm: {min: 0, max: 10, about: Corrosion addition that the hull rules give at this place}
---
table: windlass_mounts
title: Windlass mounts
about: One row for each windlass on the exposed deck in the forward quarter, with any winch that is part of it.
key: [windlass_mount]
columns:
  windlass_mount: {type: text, about: Name of the windlass}
  mount_deck_height_m: {above: 0, max: 60, about: Height of the deck above the summer load line}
  windlass_mass_t: {above: 0, max: 300, about: Mass of the windlass}
  windlass_width_m: {above: 0, max: 20, about: Width along the shaft}
  windlass_height_m: {above: 0, max: 10, about: Overall height}
  shaft_height_m: {above: 0, max: 6, about: Height of the shaft above the mounting}
  windlass_front_area_m2: {above: 0, max: 100, about: Projected area seen from ahead}
  windlass_end_area_m2: {above: 0, max: 100, about: Projected area seen along the shaft}
  shear_taken_by: {choices: [chocks, fitted_bolts], about: What carries the horizontal forces}
---
table: windlass_bolts
title: Windlass bolt groups
about: One row for each group of holding-down bolts. List every group of a windlass.
parent: windlass_mounts
key: [windlass_mount, bolt_group]
columns:
  windlass_mount: {type: text, about: 'The windlass, as named in the windlass mounts table'}
  bolt_group: {type: text, about: Name of the group}
  bolt_forward_m: {min: -20, max: 20, about: 'Position at right angles to the shaft, positive forward, from any one origin'}
  bolt_across_m: {min: -20, max: 20, about: Position along the shaft from that origin}
  bolt_group_area_cm2: {above: 0, max: 2000, about: Section of all the bolts of the group}
  static_reaction_kn: {min: 0, max: 3000, about: Share of the windlass's weight that the group's seat bears}
  bolt_proof_stress_mpa: {min: 100, max: 1500, about: Stress of the bolts under their proof load}
  chock_capacity_kn: {above: 0, max: 20000, about: Horizontal force that the shear chocks at this group can take}
---
table: anchoring_forces
title: Direct force method for anchors
about: For a KR ship under 90 m whose anchors and chains are sized from wind and current, not from the table.
key: [anchoring_case]
columns:
  anchoring_case: {type: text, about: Name of the loading condition}
  anchored_length_m: {above: 0, max: 500, about: Waterline length}
  anchored_breadth_m: {above: 0, max: 130, about: Waterline breadth}
  anchored_draught_m: {above: 0, max: 35, about: Draught}
  anchored_displacement_t: {above: 0, max: 800000, about: Moulded displacement at that draught}
  wetted_surface_m2: {above: 0, max: 50000, about: 'Wetted surface. If blank, the book estimates it from the displacement'}
  hull_front_area_m2: {above: 0, max: 3000, about: Front area of hull and bulwark above the water}
  hull_lateral_area_m2: {min: 0, max: 10000, about: 'Partial area of one side of hull and bulwark, as the Annex''s figure bounds it'}
  bow_angle_deg: {above: 0, max: 90, about: Angle α of the bow in the Annex's figure}
---
table: wind_tiers
title: Tiers for the direct force method
about: One row for each tier of superstructure or deckhouse. A ship with none records one tier of no area.
parent: anchoring_forces
key: [anchoring_case, wind_tier]
columns:
  anchoring_case: {type: text, about: 'The condition, as named in the direct force table'}
  wind_tier: {type: text, about: Name of the tier}
  tier_front_area_m2: {min: 0, max: 1000, about: Front area with any bulwark}
  tier_lateral_area_m2: {min: 0, max: 3000, about: 'Partial area of one side, as the Annex''s figure bounds it'}
  tier_height_m: {min: 0, max: 30, about: Height}
  tier_length_m: {min: 0, max: 200, about: Length of its side}
  tier_front_angle_deg: {above: 0, max: 180, about: 'Angle β of its front, or α at mid height where the tier continues the bow'}

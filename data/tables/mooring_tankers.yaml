table: emergency_towing
title: Emergency towing arrangements
about: One row for the arrangement at each end of the ship.
key: [towing_end]
columns:
  towing_end: {choices: [forward, aft], synonyms: {forward: [bow, fore, fwd], aft: [stern]}, about: End of the ship}
  pre_rigged: {type: flag, about: Rigged ready for use}
  deployment_time_min: {above: 0, max: 1440, about: Time to deploy it in harbour conditions}
  towing_swl_kn: {above: 0, max: 10000, about: 'Least safe working load of strongpoint, fairlead, chafing gear and pennant'}
  pennant_length_m: {above: 0, max: 1000, about: Length of the towing pennant}
  pennant_diameter_mm: {above: 0, max: 300, about: Diameter of the pennant}
  pennant_breaking_load_kn: {above: 0, max: 20000, about: Breaking load of the pennant with its terminations}
  pennant_bend_tested: {type: flag, default: false, about: The pennant was tested over the fairlead at twice the safe working load}
  fairlead_freeboard_m: {above: 0, max: 50, about: Freeboard at the fairlead in the lightest seagoing ballast}
  chafing_gear: {choices: [chain, other, not_fitted], about: Separate chafing gear}
  chafing_chain_diameter_mm: {above: 0, max: 200, about: Diameter of the common links}
  chafing_chain_breaking_load_kn: {above: 0, max: 20000, about: Breaking load of the chafing chain and its links}
  chafing_chain_overhang_m: {min: 0, max: 50, about: Length of chain beyond the fairlead}
  fairlead_width_mm: {above: 0, max: 3000, about: Width of the fairlead opening}
  fairlead_height_mm: {above: 0, max: 3000, about: Height of the fairlead opening}
  fairlead_bearing_diameter_mm: {above: 0, max: 5000, about: Least diameter of the fairlead's bearing surface}
  strongpoint_deck_mm: {above: 0, max: 100, about: Gross thickness of the deck at the strongpoint and fairlead}
---
table: emergency_towing_parts
title: Stresses in emergency towing arrangements
about: One row for each part checked in the strength calculation.
parent: emergency_towing
key: [towing_end, towing_part]
columns:
  towing_end: {choices: [forward, aft], synonyms: {forward: [bow, fore, fwd], aft: [stern]}, about: End of the ship}
  towing_part: {choices: [fairlead, strongpoint, thrust_chock, bulwark, deck], about: The part}
  analysed_load_kn: {above: 0, max: 30000, about: Load applied in the calculation}
  analysis_method: {choices: [beam, finite_element], synonyms: {beam: [grillage], finite_element: [fe, fem, fea]}, about: How the stress was found}
  von_mises_stress_mpa: {min: 0, max: 2000, about: Equivalent stress under that load}
  member_yield_mpa: {min: 50, max: 1200, about: Specified minimum yield stress}
  member_tensile_mpa: {min: 100, max: 1500, about: Specified tensile strength}
  witnessed_test_load_kn: {above: 0, max: 30000, about: 'Load of a witnessed test of a fairlead or strongpoint, if it replaces the calculation'}
---
table: bow_stoppers
title: Single-point mooring gear
about: One row for each bow chain stopper, with its fairlead, roller and winch. Only for a ship that asks for this gear to be surveyed.
key: [bow_stopper]
columns:
  bow_stopper: {type: text, about: Name or side of the stopper}
  stopper_swl_t: {above: 0, max: 1000, about: Safe working load}
  stopper_to_fairlead_m: {above: 0, max: 30, about: Distance inboard from the bow fairlead}
  fairlead_width_mm: {above: 0, max: 3000, about: Width of the fairlead opening}
  fairlead_height_mm: {above: 0, max: 3000, about: Height of the fairlead opening}
  fairlead_bearing_diameter_mm: {above: 0, max: 5000, about: Least diameter of the fairlead's bearing surface}
  fairlead_spacing_m: {above: 0, max: 30, about: 'Distance between the centres of the two bow fairleads, if there are two'}
  has_pedestal_roller: {type: flag, about: A pedestal roller leads the pick-up rope}
  roller_to_stopper_m: {above: 0, max: 50, about: Distance of the roller behind the stopper}
  roller_diameter_mm: {above: 0, max: 2000, about: Diameter of the roller}
  roller_turn_deg: {min: 0, max: 180, about: Change in the pick-up rope's direction at the roller}
  roller_strength_t: {above: 0, max: 500, about: Horizontal force that the roller and its deck bear without yielding}
  pick_up_rope_mm: {above: 0, max: 250, about: 'Diameter of the pick-up rope, if known'}
  winch_duty_pull_t: {above: 0, max: 500, about: Continuous pull of the winch or capstan}
  winch_brake_pull_t: {above: 0, max: 1000, about: Braking pull that the winch and its deck withstand}
  stopper_deck_mm: {above: 0, max: 100, about: Least thickness of the deck structure at stopper and fairlead}
  stopper_analysed_load_t: {above: 0, max: 3000, about: 'Horizontal load in the calculation of seating, deck and any bolts and thrust chocks'}
  von_mises_stress_mpa: {min: 0, max: 2000, about: 'Equivalent stress under that load in the most used member, on net thickness'}
  member_yield_mpa: {min: 50, max: 1200, about: Specified minimum yield stress of that member}

table: loading_manuals
title: Loading manual and instrument
about: One row for the ship's loading manual and instrument, or for their absence.
key: [loading_manual]
columns:
  loading_manual: {type: text, about: Number of the manual}
  loading_category: {choices: [I, II], synonyms: {I: ['1'], II: ['2']}, about: 'I: large deck openings, uneven loading, chemicals or gas. II: little variation in loading'}
  manual_approved: {type: flag, about: An approved loading manual is aboard}
  loading_instrument: {choices: [not_fitted, unapproved, approved], about: State of the loading instrument}
  instrument_stability: {choices: [strength_only, intact, intact_and_damage], about: Stability calculations for which it is approved}
  instrument_test_conditions: {type: integer, min: 0, max: 200, about: 'Test conditions endorsed, besides the lightship'}
  instrument_readout_points: {type: integer, min: 1, max: 1000, about: Number of read-out points}
---
table: instrument_readouts
title: Loading instrument test results
about: One row for each force or moment at a read-out point in a test condition. The three values share a unit, kN or kN m.
key: [instrument_readout]
columns:
  instrument_readout: {type: text, about: 'Condition, point and quantity'}
  instrument_value: {min: -50000000, max: 50000000, about: What the instrument shows}
  reference_value: {min: -50000000, max: 50000000, about: What the approved manual or an independent program gives}
  permissible_value: {min: -50000000, max: 50000000, about: 'The permissible value there, with either sign'}
---
table: bulk_holds
title: Holds of a bulk carrier
about: One row for each hold, and one for each pair of adjacent holds.
key: [bulk_hold]
columns:
  bulk_hold: {type: text, about: Name of the hold or pair}
  hold_pair: {type: flag, default: false, about: The row is for two adjacent holds together}
  hold_length_m: {min: 3, max: 150, about: 'Length between bulkheads; of a pair, the sum'}
  hold_middle_x_m: {above: 0, max: 500, about: 'Its middle, forward of the aft end of the rule length'}
  hold_half_breadth_m: {min: 1, max: 65, about: Half breadth at the top of the hopper tank}
  hopper_breadth_m: {min: 0, max: 30, about: 'Breadth of the hopper tank, 0 for none'}
  hopper_top_z_m: {above: 0, max: 30, about: 'Top of the hopper tank above the baseline; without one, the inner bottom'}
  hold_floor_z_m: {above: 0, max: 10, about: Inner bottom above the baseline}
  lower_stool_m3: {min: 0, max: 5000, about: 'Volume of the lower stools in the hold, 0 for none'}
  full_draught_cargo_t: {above: 0, max: 150000, about: Greatest cargo at sea at the scantling draught}
  empty_hold_draught_m: {above: 0, max: 35, about: Greatest draught at which it may be empty at sea}
plausible:
  - holds: hopper_top_z_m >= hold_floor_z_m
    blames: [hopper_top_z_m]
    reason: The top of the hopper is below the inner bottom. Measure both from the baseline
  - holds: hopper_breadth_m < hold_half_breadth_m
    blames: [hopper_breadth_m, hold_half_breadth_m]
    reason: The hopper is wider than half the hold
  - holds: hold_half_breadth_m <= 0.51 * breadth_m
    blames: [hold_half_breadth_m]
    reason: The half breadth is more than half the ship's
---
table: hold_loadings
title: Loadings of holds
about: One row for each hold or pair in a loading condition, or for each corner of its mass curves.
parent: bulk_holds
key: [bulk_hold, hold_loading]
columns:
  bulk_hold: {type: text, about: The hold or pair}
  hold_loading: {type: text, about: Name of the condition}
  in_harbour: {type: flag, default: false, about: A harbour condition}
  hold_draught_m: {above: 0, max: 35, about: Mean draught at the middle of the hold or pair}
  hold_cargo_t: {min: 0, max: 150000, about: Cargo in it}
  hold_cargo_density_t_m3: {min: 0.2, max: 6, about: 'Density of the cargo. For an empty hold, that of the design cargo'}
  ballasted_length_m: {min: 0, max: 150, about: 'Length of the holds whose double bottom is ballasted, 0 for none'}

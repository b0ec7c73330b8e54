# Loads that KR and BV print alike. Each edition defines vertical_weather_kpa on the member.
tables:
  hatch_acceleration_table:
    title: Distribution of the vertical acceleration, m = constant + m0_share * m0
    notes: [The book's three straight lines for m are held by their end points.]
    csv: |
      x_over_l,constant,m0_share
      0,0,1
      0.2,1,0
      0.7,1,0
      1.0,2,1
    by: [{interpolate: x_over_l}]
functions:
  hatch_acceleration_addition:
    of: [place]
    formula: >-
      hatch_speed_factor * (hatch_acceleration_table.constant(place) + hatch_acceleration_table.m0_share(place) * hatch_stern_factor)
quantities:
  hatch_speed_factor:
    title: Factor F
    formula: 0.11 * max(speed_kn, sqrt(rule_length_m)) / sqrt(rule_length_m)
  hatch_stern_factor: {title: Factor m0, formula: 1.5 + hatch_speed_factor}
  hatch_capped_length_m: min(rule_length_m, 300)
  hatch_wave_factor: >-
    rule_length_m / 25 + 4.1 if rule_length_m < 90
    else 10.75 - ((300 - rule_length_m) / 100) ** 1.5 if rule_length_m < 300
    else 10.75 if rule_length_m <= 350
    else 10.75 - ((rule_length_m - 350) / 150) ** 1.5
  hatch_length_factor: sqrt(min(rule_length_m, 90) / 90)
---
subject: hatch_members
quantities:
  x_over_l: member_x_m / rule_length_m
  x_over_lf:
    formula: >-
      member_x_m / freeboard_length_m if member_x_m <= freeboard_length_m
      else refer("The member lies forward of the load line length")
    notes: [The rule length and the load line length are taken to start at the same aft end.]
  acceleration_addition: hatch_acceleration_addition(x_over_l)
  cargo_pressure_kpa:
    title: Uniform cargo load with heave and pitch
    formula: cargo_load_kpa * (1 + acceleration_addition) if cargo_load_kpa > 0 else 0
  facing_factor: >-
    (10 if excess_freeboard else 20) + hatch_capped_length_m / 12 if facing == "unprotected_front"
    else 5 + hatch_capped_length_m / 15 if facing != "aft_end"
    else 7 + hatch_capped_length_m / 100 - 8 * x_over_l if x_over_l <= 0.5
    else 5 + hatch_capped_length_m / 100 - 4 * x_over_l
  load_block_coefficient: 0.8 if facing == "aft_end" and x_over_l > 0.5 else clamp(block_coefficient, 0.6, 0.8)
  lengthwise_factor: 1 + (1 if x_over_l < 0.45 else 1.5) * ((x_over_l - 0.45) / (load_block_coefficient + 0.2)) ** 2
  breadth_factor: 0.3 + 0.7 * max(hatch_breadth_m / local_deck_breadth_m, 0.25)
  least_horizontal_kpa: >-
    clamp(25 + rule_length_m / 10, 30, 50) if facing == "unprotected_front"
    else clamp(12.5 + rule_length_m / 20, 15, 25)
  horizontal_weather_kpa:
    title: Horizontal weather load
    formula: >-
      max(least_horizontal_kpa, facing_factor * breadth_factor
      * (lengthwise_factor * hatch_length_factor * hatch_wave_factor - above_waterline_m))
---
subject: hatch_cargo
applies: hatch_rules_apply
quantities:
  load_x_over_l: load_x_m / rule_length_m
  load_acceleration_addition: hatch_acceleration_addition(load_x_over_l)
  dynamic_weight_kn: 9.81 * load_mass_t * (1 + load_acceleration_addition)
  stack_lever_m: {title: Height h_m, formula: stack_centre_m + top_above_supports_m}
  high_corner_kn: {title: Force A_z, formula: dynamic_weight_kn / 2 * (0.45 - 0.42 * stack_lever_m / foot_spacing_m)}
  low_corner_kn: {title: Force B_z, formula: dynamic_weight_kn / 2 * (0.45 + 0.42 * stack_lever_m / foot_spacing_m)}
checks:
  hatch.upright_load:
    title: Design force of a stack's corner or a unit load, ship upright
    actual: design_upright_kn
    at_least: dynamic_weight_kn / (4 if load_kind == "container_stack" else 1)
    unit: kN
  hatch.heeled_load:
    title: Design force on a stack's low corner, ship heeled
    applies: load_kind == "container_stack"
    actual: design_heeled_kn
    at_least: low_corner_kn
    unit: kN
    show: [high_corner_kn]
  hatch.sideways_load:
    title: Design transverse force at a stack's foot
    applies: load_kind == "container_stack"
    actual: design_sideways_kn
    at_least: 2.4 * load_mass_t
    unit: kN
  hatch.container_cases:
    title: Empty stack places, both heel directions and mixed stowage were analysed, and the drawings show the foot forces
    subject: hatches
    applies: count(hatch_cargo, where=load_kind == "container_stack") > 0
    checklist: true

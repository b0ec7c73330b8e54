include: [iacs/mooring/fitting_uses]
checks:
  mooring_fitting.recorded:
    title: Towing and mooring fittings are on record
    clause: Pt III 4.2.2.1
    applies: count(mooring_fittings) == 0
    holds: missing("mooring_fittings")
---
applies: count(mooring_fittings) > 0
checks:
  mooring_fitting.stations:
    title: >-
      There are four groups of mooring stations from 3000 t displacement, three a side below that, or one at each end
      of a cutter, and the ship can tow and be towed
    clause: Pt III 4.2.2.1 and 5.1.1
    checklist: true
  mooring_fitting.plan:
    title: The towing and mooring plan gives each fitting's place, type, use, SWL and leads, and the SWL is marked on it
    clause: Pt III 4.2.5 and 5.2.3
    checklist: true
  mooring_fitting.rope_stowage:
    title: Ropes are kept on drums or in baskets, and drums for wire of 33.5 mm or more are powered
    clause: Pt III 4.2.4
    checklist: true
  mooring_fitting.fenders:
    title: Fixed and portable fenders are provided and stowed ready for use
    clause: Pt III 4.2.6
    checklist: true
---
subject: mooring_fittings
checks:
  mooring_fitting.bollard_material:
    title: A towing bollard is not of aluminium
    clause: Pt III 5.2.2.2
    applies: fitting_kind == "bollard" and serves_towing
    holds: bollard_material != "aluminium"
  mooring_fitting.bollard_seating:
    title: The bollard is not sunk through the top of a space for liquids that ignite below 60 °C
    clause: Pt III 4.2.2.2
    applies: fitting_kind == "bollard"
    checklist: true
  mooring_fitting.bollard_diameter:
    title: Outside diameter of the bollard tubes
    clause: Pt III 4.2.2.3
    applies: fitting_kind == "bollard"
    actual: bollard_diameter_mm
    at_least: >-
      served_rope_diameter_mm
      * (10 if served_rope_kind == "steel_wire" else (5.5 if served_rope_kind == "synthetic_fibre" else pi))
    unit: mm
  mooring_fitting.bollard_spacing:
    title: Distance between the axes of the bollard tubes
    clause: Pt III 4.2.2.3
    applies: fitting_kind == "bollard" and served_rope_kind != "synthetic_fibre"
    actual: bollard_spacing_mm
    at_least: served_rope_diameter_mm * (25 if served_rope_kind == "steel_wire" else 3 * pi)
    unit: mm
    refer_if: served_rope_kind == "steel_wire" and 2.5 <= bollard_spacing_mm / served_rope_diameter_mm < 25
    refer_because: The spacing meets the printed 2.5 rope diameters but not 25.
    notes:
      - when: served_rope_kind == "steel_wire"
        text: Printed as 2.5 rope diameters, at which tubes of 10 diameters would overlap. It is read as 25.
  mooring_fitting.design_load:
    title: Load for which the fitting and its bed were calculated
    clause: Pt III 4.2.2.4
    applies: fitting_kind in ("bollard", "fairlead")
    actual: analysed_load_kn
    at_least: served_rope_breaking_load_kn
    unit: kN
  mooring_fitting.support_recorded:
    title: The strength calculation of the fitting and its bed is on record
    clause: Pt III 4.2.2.4
    applies: fitting_kind in ("bollard", "fairlead") and count(mooring_fitting_members) == 0
    holds: missing("mooring_fitting_members")
  mooring_fitting.stopper_strength:
    title: Breaking load of a rope stopper
    clause: Pt III 4.2.2.4
    applies: fitting_kind == "rope_stopper"
    actual: stopper_breaking_load_kn
    at_least: 0.15 * served_rope_breaking_load_kn
    unit: kN
  mooring_fitting.winch_pull:
    title: The rated pull is 0.22 to 0.33 times the breaking load of the rope
    clause: Pt III 4.2.3.2
    applies: fitting_kind in ("winch", "capstan")
    holds: 0.22 <= hauling_force_kn / served_rope_breaking_load_kn <= 0.33
---
subject: mooring_fitting_members
quantities:
  member_equivalent_stress_mpa:
    clause: Pt III 1.6.1
    formula: >-
      von_mises_stress_mpa if analysis_method == "finite_element"
      else sqrt(normal_stress_mpa ** 2 + 3 * shear_stress_mpa ** 2)
  member_allowable_stress_mpa:
    clause: Pt III 4.2.2.4 and 1.6.2
    formula: 0.95 * min(member_yield_mpa, 0.7 * member_tensile_mpa)
checks:
  mooring_fitting.equivalent_stress:
    title: Equivalent stress under the breaking load of the rope
    clause: Pt III 4.2.2.4
    applies: fitting_kind != "rope_stopper"
    actual: member_equivalent_stress_mpa
    at_most: member_allowable_stress_mpa
    unit: MPa
    refer_if: analysed_load_kn < served_rope_breaking_load_kn and member_equivalent_stress_mpa <= member_allowable_stress_mpa
    refer_because: The stress was found under less than the breaking load of the rope.

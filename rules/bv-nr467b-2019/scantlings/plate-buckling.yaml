# Stresses here are sizes: compression is positive. `aspect` is a / b, where b is the loaded side.
subject: local_members
clause: Ch 7 Sec 1 [5.3], [5.4]
applies: under_local_rules and is_plate and buckles_with_hull
functions:
  critical_stress:
    title: Critical stress from the Euler stress
    clause: Ch 7 Sec 1 [5.3.1]
    of: [euler, limit]
    formula: euler if euler <= limit / 2 else limit * (1 - limit / (4 * euler))
  plate_euler: {title: Euler stress for a buckling factor of 1, of: [thickness, side], formula: pi ** 2 * young_mpa / 10.92 * (thickness / side / 1000) ** 2}
  uneven_factor: {of: [aspect, psi], formula: (4 if aspect >= 1 else (aspect + 1 / aspect) ** 2) * 2.1 / (psi + 1.1)}
  bending_factor: {of: [aspect], formula: 23.9 if aspect >= 2 / 3 else 15.87 + 1.87 / aspect ** 2 + 8.6 * aspect ** 2}
  compression_factor:
    title: Buckling factor K1
    clause: Ch 7 Sec 1 Tab 8
    of: [aspect, psi]
    formula: >-
      uneven_factor(aspect, psi) if psi >= 0
      else (1 + psi) * uneven_factor(aspect, 0) - psi * bending_factor(aspect) + 10 * psi * (1 + psi) if psi > -1
      else bending_factor(aspect * (1 - psi) / 2) * ((1 - psi) / 2) ** 2
  shear_factor: {title: Buckling factor K2, clause: 'Ch 7 Sec 1 [5.3.2]', of: [aspect], formula: 5.34 + 4 / aspect ** 2 if aspect > 1 else 5.34 / aspect ** 2 + 4}
  edge_factor:
    title: Coefficient epsilon
    clause: Ch 7 Sec 1 [5.3.1]
    of: [aspect]
    formula: 1 if aspect >= 1 else 1.05 if panel_edge == "flat_bar" else 1.1 if panel_edge == "bulb" else 1.3 if panel_edge == "girder" else 1.21
  # The criteria of [5.4.2] to [5.4.4] all take this form. `elastic` is the stress over its Euler value.
  elastic_usage:
    of: [elastic, stress]
    formula: buckling_safety * elastic / max(1 - (2 * max(buckling_safety * stress / yield_mpa, 0.5) - 1) ** 2, 0.001)
  buckling_usage:
    title: Share of the buckling strength used, by compression, shear or both. It goes as 1 / t squared
    clause: Ch 7 Sec 1 [5.4.2] to [5.4.4]
    of: [normal, psi, euler, shear]
    formula: >-
      max(elastic_usage(normal / euler, normal), elastic_usage(shear / shear_euler_mpa, sqrt(3) * shear),
      elastic_usage((1 + psi) / 4 * normal / euler + sqrt(((3 - psi) / 4 * normal / euler) ** 2 + (shear / shear_euler_mpa) ** 2),
      sqrt(normal ** 2 + 3 * shear ** 2)))
    notes: ['The first term of F is damaged in our copy. It is read as (1 + psi) / 4 times the stress ratio, so that pure compression gives that ratio.']
  edge_compression: {of: [moment, sideways], formula: 'max(sideways - min(moment * near_edge_per_knm, moment * far_edge_per_knm), 0)'}
  edge_ratio:
    of: [moment, sideways, greatest_mpa]
    formula: 1 if curve_radius_m > 0 or greatest_mpa < 0.01 else (sideways - max(moment * near_edge_per_knm, moment * far_edge_per_knm)) / greatest_mpa
  panel_euler:
    clause: Ch 7 Sec 1 [5.3.1], [5.3.4]
    of: [psi]
    formula: unit_euler_mpa * (curved_compression_factor if curve_radius_m > 0 else compression_factor(panel_aspect, psi) * panel_edge_factor)
quantities:
  buckles_with_hull: carries_hull_stress and not in_peak
  buckling_safety: {clause: Ch 7 Sec 1 Tab 1, formula: 1.1 * deck_material_safety}
  panel_aspect: span_m / spacing_m if framing == "longitudinal" else spacing_m / span_m
  panel_edge_factor: edge_factor(panel_aspect)
  unit_euler_mpa: plate_euler(net_thickness_mm, panel_girth_m)
  curvature_term: {clause: 'Ch 7 Sec 1 [5.3.4]', formula: panel_girth_m ** 2 / (curve_radius_m * net_thickness_mm)}
  curved_compression_factor: {title: K3, clause: 'Ch 7 Sec 1 [5.3.4]', formula: 2 * (1 + sqrt(1 + 10.92 / pi ** 4 * (1000 * curvature_term) ** 2))}
  shear_euler_mpa:
    clause: Ch 7 Sec 1 [5.3.2], [5.3.4]
    formula: unit_euler_mpa * (10.92 / pi ** 2 * (5 + 100 * curvature_term) if curve_radius_m > 0 else shear_factor(panel_aspect))
  lower_edge_z_m: first(panel_foot_z_m, local_z_m)
  near_edge_per_knm: stress_per_moment(lower_edge_z_m)
  far_edge_per_knm: stress_per_moment(lower_edge_z_m + panel_girth_m * sin(radians(slope_deg)))
  panel_sideways_mpa:
    clause: Ch 7 Sec 1 Tab 7
    formula: >-
      local_wave_moment_factor * (local_warping_mpa
      + sideways_stress(min(local_y_m + panel_girth_m * abs(cos(radians(slope_deg))), max(breadth_m / 2, local_y_m))))
    notes:
      - The horizontal bending stress at the panel's outboard edge is added along its whole side.
      - {when: hull_sections.still_water_sagging_knm == 0, text: 'No credit is taken for the least hogging moment of a ship that always hogs.'}
  hogging_knm: hogging_moment(local_wave_moment_factor)
  hogging_edge_mpa: edge_compression(hogging_knm, 0)
  hogging_psi: edge_ratio(hogging_knm, 0, hogging_edge_mpa)
  hogging_euler_mpa: panel_euler(hogging_psi)
  hogging_usage: buckling_usage(hogging_edge_mpa, hogging_psi, hogging_euler_mpa, upright_shear_mpa)
  sagging_knm: sagging_moment(local_wave_moment_factor)
  sagging_edge_mpa: edge_compression(sagging_knm, 0)
  sagging_psi: edge_ratio(sagging_knm, 0, sagging_edge_mpa)
  sagging_euler_mpa: panel_euler(sagging_psi)
  sagging_usage: buckling_usage(sagging_edge_mpa, sagging_psi, sagging_euler_mpa, upright_shear_mpa)
  heeled_hogging_knm: hogging_moment(0.4 * local_wave_moment_factor)
  heeled_hogging_edge_mpa: edge_compression(heeled_hogging_knm, panel_sideways_mpa)
  heeled_hogging_psi: edge_ratio(heeled_hogging_knm, panel_sideways_mpa, heeled_hogging_edge_mpa)
  heeled_hogging_euler_mpa: panel_euler(heeled_hogging_psi)
  heeled_hogging_usage: buckling_usage(heeled_hogging_edge_mpa, heeled_hogging_psi, heeled_hogging_euler_mpa, inclined_shear_mpa)
  heeled_sagging_knm: sagging_moment(0.4 * local_wave_moment_factor)
  heeled_sagging_edge_mpa: edge_compression(heeled_sagging_knm, panel_sideways_mpa)
  heeled_sagging_psi: edge_ratio(heeled_sagging_knm, panel_sideways_mpa, heeled_sagging_edge_mpa)
  heeled_sagging_euler_mpa: panel_euler(heeled_sagging_psi)
  heeled_sagging_usage: buckling_usage(heeled_sagging_edge_mpa, heeled_sagging_psi, heeled_sagging_euler_mpa, inclined_shear_mpa)
  buckling_plate_mm: net_thickness_mm * sqrt(max(hogging_usage, sagging_usage, heeled_hogging_usage, heeled_sagging_usage))
  harbour_shear_mpa: hull_shear(0.1 / load_case_wave_share)
  harbour_hogging_edge_mpa: edge_compression(harbour_hogging_knm, 0)
  harbour_hogging_psi: edge_ratio(harbour_hogging_knm, 0, harbour_hogging_edge_mpa)
  harbour_hogging_euler_mpa: panel_euler(harbour_hogging_psi)
  harbour_hogging_usage: buckling_usage(harbour_hogging_edge_mpa, harbour_hogging_psi, harbour_hogging_euler_mpa, harbour_shear_mpa)
  harbour_sagging_edge_mpa: edge_compression(harbour_sagging_knm, 0)
  harbour_sagging_psi: edge_ratio(harbour_sagging_knm, 0, harbour_sagging_edge_mpa)
  harbour_sagging_euler_mpa: panel_euler(harbour_sagging_psi)
  harbour_sagging_usage: buckling_usage(harbour_sagging_edge_mpa, harbour_sagging_psi, harbour_sagging_euler_mpa, harbour_shear_mpa)
  harbour_plate_mm: net_thickness_mm * sqrt(max(harbour_hogging_usage, harbour_sagging_usage))
checks:
  plating.harbour_buckling:
    title: Net thickness against buckling in harbour
    clause: Ch 7 Sec 1 [5.2.2]
    applies: has_harbour_case
    actual: net_thickness_mm
    at_least: harbour_plate_mm
    unit: mm
    refer_if: net_thickness_mm < harbour_plate_mm
    refer_because: The panel buckles in harbour, a case that the society asks for where it sees the need
    notes: ['The harbour moment is taken both hogging and sagging, with the still water shear stress at sea.']
  plating.buckling:
    title: Net thickness against buckling under hull girder stresses
    actual: net_thickness_mm
    at_least: buckling_plate_mm
    unit: mm
    refer_if: framing == "longitudinal" and net_thickness_mm < buckling_plate_mm
    refer_because: The panel buckles. The society may accept that where its longitudinals pass the buckling and ultimate strength checks
    show: [hogging_usage, sagging_usage, heeled_hogging_usage, heeled_sagging_usage]
    notes: [Stresses from the bending of girders are not included. Panels that carry them go in stressed_panels.]
---
subject: stressed_panels
clause: Ch 7 Sec 1 [5.4]
applies: in_part_b_scope
quantities:
  young_mpa: young_modulus_table.young_mpa(material)
  buckling_safety:
    clause: Ch 7 Sec 3 Tab 2 to 4
    formula: deck_material_safety * (1.1 if stress_source == "single_beam" or corrugation_part != "none" else 1.02)
  panel_psi: {clause: 'Ch 7 App 1 [6.2.2]', formula: 1 if stress_source == "model" else edge_stress_ratio}
  panel_aspect: other_side_m / loaded_side_m
  unit_euler_mpa: plate_euler(panel_net_mm, loaded_side_m)
  shear_euler_mpa: unit_euler_mpa * shear_factor(panel_aspect)
  panel_euler_mpa:
    clause: Ch 7 Sec 1 [5.3.1], [5.3.5]
    formula: >-
      unit_euler_mpa * (4 if corrugation_part == "first_flange"
      else (1 + corrugation_web_mm / panel_net_mm) * (3 + 0.5 * corrugation_ratio - 0.33 * corrugation_ratio ** 2) if corrugation_part == "flange"
      else compression_factor(panel_aspect, panel_psi) * edge_factor(panel_aspect))
  cross_slenderness:
    clause: Ch 7 Sec 1 [5.3.3]
    formula: max(1000 * other_side_m / panel_net_mm * sqrt(yield_mpa / young_mpa), 1.25)
checks:
  stressed_panel.buckling:
    title: Net thickness against buckling under supplied compression and shear
    clause: Ch 7 Sec 1 [5.4.2] to [5.4.4], App 1 [6.3]
    actual: panel_net_mm
    at_least: panel_net_mm * sqrt(buckling_usage(panel_compression_mpa, panel_psi, panel_euler_mpa, abs(panel_shear_mpa)))
    unit: mm
  stressed_panel.biaxial:
    title: Buckling under compression on both sides and shear
    clause: Ch 7 Sec 1 [5.4.5], App 1 [6.3]
    applies: cross_compression_mpa > 0
    actual: >-
      (buckling_safety * cross_compression_mpa / (effective_share(cross_slenderness) * yield_mpa)) ** 1.9
      + (buckling_safety * panel_compression_mpa / critical_stress(panel_euler_mpa, yield_mpa)) ** 1.9
      + (buckling_safety * abs(panel_shear_mpa) / critical_stress(shear_euler_mpa, yield_mpa / sqrt(3))) ** 1.9
    at_most: 1

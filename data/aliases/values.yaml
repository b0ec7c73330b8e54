# Usual spellings of values, by column, beside the `synonyms` of the table schemas. Letter case and
# punctuation are ignored.
flag:
  'yes': ['y', 'true', t, '1', '1.0', x, ✓, ✔, ja, oui, tak, si, wahr, vrai, prawda]
  'no': ['n', 'false', f, '0', '0.0', nein, non, nie, falsch, faux, fałsz]
society:
  KR: [korean register, korean register of shipping, krs, 한국선급]
  BV: [bureau veritas]
  NK: [classnk, nkk, nippon kaiji kyokai, 日本海事協会]
  PRS: [polski rejestr statków, polish register, polish register of shipping]
  ABS: [american bureau of shipping]
  CCS: [china classification society]
  CRS: [croatian register of shipping]
  DNV: [dnv gl, det norske veritas, gl, germanischer lloyd]
  IRS: [irclass, indian register of shipping]
  LR: [lloyd's register, lloyd's register of shipping, lrs, lloyd's]
  RINA: [registro italiano navale]
  RS: [rmrs, russian maritime register of shipping]
  TL: [türk loydu]
navigation:
  unrestricted: [unrestricted navigation, unrestricted service, unlimited, worldwide, ocean going]
  coastal: [coastal area, coastal service, coasting, coasting service]
  sheltered: [sheltered area, sheltered waters, smooth water, smooth water service]
  tropical: [tropical zone]
grade:
  '1': [grade 1, gr 1, u1, q1, k1]
  '2': [grade 2, gr 2, u2, q2, k2]
  '3': [grade 3, gr 3, u3, q3, k3]
side:
  port: [p, ps, port side]
  starboard: [s, sb, stb, stbd, starboard side]
  centre: [c, cl, center, centreline, centerline]
material:
  steel: [mild steel, carbon steel, high tensile steel]
  stainless_steel: [stainless]
  aluminium: [aluminum, aluminium alloy, alu]
space: &spaces
  ballast_tank: [ballast, water ballast, water ballast tank, wbt]
  cargo_oil_tank: [cot]
  dry_bulk_hold: [bulk hold]
  fresh_water_tank: [fresh water, fwt]
  void: [void space]
  sea: [sea water]
  air: [atmosphere, weather, open air]
other_space: *spaces
structure:
  deck_plating: [deck, deck plate, main deck, upper deck, strength deck]
  side_shell: [side shell plating, side plating]
  bottom_plating: [bottom, bottom shell, bottom plate, bottom shell plating]
  inner_bottom: [tank top, inner bottom plating]
  transverse_bulkhead: [trans bhd, transverse bhd]
  longitudinal_bulkhead: [long bhd, longitudinal bhd]
  stiffener: [longitudinal]
mark:
  R: [renew, renewal]
  S: [substantial, substantial corrosion]

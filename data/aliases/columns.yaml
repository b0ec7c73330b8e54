# Usual headers, by column, beside the `aliases` of the table schemas. Letter case, punctuation and
# a unit are ignored. Headers that can mean two things are left out on purpose: "Length" and "LOA"
# are not the rule length, "LDT" is not the displacement, "Thickness" may be as built or gauged.
imo: [imo no, imo nr, imo number, imo num, imo nummer, imo id, imo code, ship imo, vessel imo, no imo,
  nr imo, numéro imo, numer imo, lr/imo, lr/imo no, lrimo ship no, imo/lr no, imo ship no, imo 번호, imo番号]
ship_id: [register no, register number, register nr, reg no, class no, class number, class id,
  class identity no, class identity number, vessel id, ship no, pennant, pennant no, pennant number]
name: [ship's name, vessel's name, name of vessel, name of the ship, vessel, schiffsname, nom du navire,
  nazwa statku, 선명, 船名]
society: [class society, classification, classed by, classed with, 선급, 船級]
ship_type: [type of vessel, kind of ship, ship category, schiffstyp, type de navire, 선종, 船種]
navigation: [navigation notation, service area, navigation area, trading area]
contract_date: [date of contract, contract, date of building contract, building contract date]
build_date: [date built, built date, build, built in, built in (y), year built, year of build, built year,
  yob, delivered, delivery, date of delivery, baujahr]
gross_tonnage: [gross tons, gross]
deadweight_t: [summer dwt, sdwt, summer deadweight, deadweight tonnage]
rule_length_m: [scantling length, length (rule), rule length l]
freeboard_length_m: [load line length]
breadth_m: [moulded breadth, molded breadth, breadth moulded, breadth molded, breadth mld, moulded beam]
depth_m: [moulded depth, molded depth, depth moulded, depth molded, depth mld]
draught_m: [summer draught, summer draft, moulded draught, molded draft, draught moulded, draught mld]
scantling_draught_m: [scantling draft]
displacement_t: [displ, summer displacement, full load displacement, loaded displacement, moulded displacement]
block_coefficient: [block coeff]
speed_kn: [service speed]
equipment_number: [equipment no, equip no, eq no]
anchor: [anchor no, anchor id, anchor name]
anchor_type: [type, type of anchor]
mass_kg: [anchor mass, anchor weight]
chain: [cable, chain cable, chain no, chain id]
grade: [chain grade]
diameter_mm: [dia, nominal diameter, chain diameter]
length_no: [length number, shot, shot no, shackle, shackle no]
min_diameter_mm: [minimum diameter, min dia, least diameter]
cross_diameter_mm: [cross dia]
survey_date: [date, date of survey, gauging date, date gauged, date of gauging, measurement date,
  date of measurement, date measured, inspection date, surveyed]
element: [element id, element name, plate, plate no, plate id, member, structural element]
point: [point no, point id, spot, reading no, measuring point]
structure: [structure type, type of structure, member type, element type]
as_built_mm: [as built thickness, as built thk, original, original thickness, original thk, org thk,
  orig thk, orig thickness, t as built]
gauged_mm: [gauged thickness, gauged thk, measured, measured thickness, measured thk, reading,
  thickness gauged, thickness measured, actual thickness, t gauged]
renewal_mm: [renewal thickness, renewal thk, t ren, t renewal, minimum allowable thickness, min allowable thickness]
max_diminution_mm: &diminution [max alwb dim, max dim, maximum diminution, max allowable diminution,
  maximum allowable diminution, allowable diminution, allowable wastage, max wastage]
max_diminution_pct: *diminution
voluntary_addition_mm: [voluntary thickness addition, vol add, owner's extra]
report_no: [report, report number]
heel_deg: [heel angle, angle of heel]
gz_m: [righting lever, righting arm]

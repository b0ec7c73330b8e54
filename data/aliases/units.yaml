# For each kind of quantity: the size of a unit, then its spellings. Letter case, spaces, dots,
# slashes and superscripts are ignored, so N/mm² is the same as n_mm2.
length:
  0.001: [mm, millimetre, millimetres, millimeter, millimeters]
  0.01: [cm]
  1: [m, metre, metres, meter, meters, mtr, mtrs]
  0.0254: [in, inch, inches, '"', "''"]
  0.3048: [ft, foot, feet, "'"]
area:
  0.000001: [mm2]
  0.0001: [cm2]
  1: [m2, sqm]
  0.00064516: [in2, sq in]
  0.09290304: [ft2, sq ft]
volume:
  0.000000001: [mm3]
  0.000001: [cm3]
  1: [m3, cbm, cu m]
  0.000016387064: [in3]
  0.028316846592: [ft3, cu ft]
inertia:
  0.000000000001: [mm4]
  0.00000001: [cm4]
  1: [m4]
mass:
  1: [kg, kgs, kilogram, kilograms]
  1000: [t, mt, ton, tons, tonne, tonnes, metric tons, metric tonnes]
  1016.0469088: [lt, long ton, long tons]
  907.18474: [short ton, short tons]
  0.45359237: [lb, lbs]
speed:
  1852: [kn, kt, kts, knot, knots]
  1000: [km/h]
  3600: [m/s]
force:
  0.001: [N]
  1: [kN]
  1000: [MN]
  9.80665: [tf]
moment:
  0.001: [Nm]
  1: [kNm]
  1000: [MNm]
  9.80665: [tfm, tm]
stress:
  0.001: [kPa, kN/m2]
  0.1: [bar]
  1: [MPa, N/mm2]
  1000: [GPa]
  9.80665: [kgf/mm2]
  6.894757: [ksi]
density:
  1: [kg/m3]
  1000: [t/m3]
load_on_area:
  1: [kg/m2]
  1000: [t/m2]
mass_per_length:
  1: [kg/m]
  1000: [t/m]
power:
  1: [kW]
  1000: [MW]
angle:
  1: [deg, degree, degrees, °]
share:
  1: [pct, '%', percent, per cent]

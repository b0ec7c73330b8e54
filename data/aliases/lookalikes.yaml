# Headers that are often taken for a column they are not, with what the user is told.
- headers: [length, loa, length overall, length oa, overall length, lbp, lpp, length bp, length between perpendiculars]
  advice: it is not the rule length. Give that as rule_length_m
- headers: [ldt, ldt (light displacement ton), light displacement, lightweight, lightship]
  advice: it is the empty ship, not the loaded displacement. Give that as displacement_t
- headers: [thickness, thk]
  advice: it could be as_built_mm or gauged_mm. Say which in the header
- headers: [tonnage, grt]
  advice: it is not known to be the gross_tonnage or the deadweight_t

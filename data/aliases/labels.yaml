# Labels above a table or on a cover sheet. Each regular expression must match the whole label, in
# lower case without spaces, punctuation or words in brackets.
imo: (ships?)?imo(no|nr|number)?
ship_id: shipid|(class|register|reg)(id|identity|identification)?(no|nr|number)|classid(entity)?
ship: (ships?|vessels?)name|nameof(the)?(ship|vessel)|ship|vessel
report_no: (tm|utm)?report(no|nr|number)
last_date: (last|final|end)dateof(thickness)?(measurements?|gaugings?|survey)|dateofcompletion
first_date: (first|start)dateof(thickness)?(measurements?|gaugings?|survey)
survey_date: (survey|gauging|measurement)date|dateof(thickness)?(survey|gaugings?|measurements?)
strake: strake(position)?
space: tank(or)?hold(description)?|(tank|hold|space|compartment)(description|name)?|(cargo)?hold(no|number)
location: location(ofstructure)?
member: structuralmember
frame: (at)?frames?(no|nr|number)?

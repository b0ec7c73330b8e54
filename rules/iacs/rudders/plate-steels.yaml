# For books that list the rolled steels of a rudder by grade, with nothing in between.
tables:
  rudder_plate_steels:
    csv: |
      yield_mpa,k
      235,1.00
      315,0.78
      355,0.72
      390,0.68
    by: [{key: yield_mpa}]
functions:
  rolled_steel_factor: {of: [plate_yield], formula: rudder_plate_steels.k(plate_yield)}

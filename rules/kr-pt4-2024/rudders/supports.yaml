include: [iacs/rudders/supports]
subject: rudder_supports
checks:
  rudder_support.bending:
    title: Bending stress in the horn, sole piece or trunk
    clause: Pt 4 Ch 1 401; Guidance 401.6, 401.7
    holds: refer("This part gives the loads on the rudder's supports but no limit for them")
    show: [support_moment_nm, support_bending_mpa, support_shear_mpa, horn_torsion_mpa]

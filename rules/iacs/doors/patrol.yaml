# IACS UR S8: printed by KR and BV.
checks:
  shell_door.patrol:
    title: The vehicle spaces are patrolled or watched throughout a voyage, or the ship makes no international voyages
    applies: ship_type == "ro_ro_passenger" and count(shell_doors) > 0
    checklist: true

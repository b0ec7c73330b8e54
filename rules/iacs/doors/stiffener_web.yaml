# IACS UR S8: printed by KR and PRS. BV leaves bow door stiffeners to its fore part rules.
include: [iacs/doors/members]
subject: shell_door_members
checks:
  shell_door.stiffener_web:
    title: Web area of a bow door stiffener
    applies: door_member_kind == "stiffener" and is_bow_door
    actual: door_web_area_cm2
    at_least: door_end_shear_force(door_member_pressure_kpa) * door_material_factor / 10
    unit: cm2
    show: [door_member_pressure_kpa]

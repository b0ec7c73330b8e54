# IACS UR S8 and S9: position, securing, control and monitoring of shell doors.
include: [iacs/doors/loads]
subject: shell_doors
applies: door_in_scope
quantities:
  on_passenger_ship: ship_type in ("passenger_ship", "ro_ro_passenger")
  door_needs_remote_control: not is_side_or_stern_door or reaches_below_freeboard_deck and door_opening_m2 > 6
  door_needs_monitoring: >-
    not is_side_or_stern_door
    or bounds_ro_ro_space and (on_passenger_ship or sill_above_load_line_mm < 0 or door_opening_m2 > 6)
checks:
  shell_door.clearance:
    title: Design clearance between securing and supporting devices
    applies: shell_door_kind != "inner"
    actual: device_clearance_mm
    at_most: 3
    unit: mm
  shell_door.drain_alarm:
    title: Water level behind the bow door that sounds the bridge alarm
    applies: is_bow_door
    actual: drain_alarm_level_m
    at_most: 0.5
    unit: m
  shell_door.bow_position:
    title: The bow door stands above the freeboard deck or a watertight recess, is tight, and cannot harm the inner door or collision bulkhead if torn off
    applies: is_bow_door
    checklist: true
  shell_door.inner_position:
    title: The inner door lies within the limits for the collision bulkhead, is weathertight over the cargo space's height and seals on its aft side
    applies: shell_door_kind == "inner"
    checklist: true
  shell_door.opening:
    title: The opening has rounded corners and is framed by webs and stringers, and the door is as tight as its place needs
    applies: is_side_or_stern_door
    checklist: true
  shell_door.opens_outwards:
    title: The door opens outwards
    force: guidance
    applies: is_side_or_stern_door
    holds: not opens_inwards
  shell_door.structure:
    title: Girders carry the stiffeners, are proved against buckling and keep the edges stiff; arms and hinges bear the working of the door
    checklist: true
  shell_door.ramp_duty:
    title: The door has the scantlings of a vehicle deck, and its hinges allow for heel and trim
    applies: serves_as_ramp
    checklist: true
  shell_door.load_path:
    title: Steel carries the support forces, not packing or bolt threads; pins, brackets, welds and hull are as strong as the devices; the door can be fixed open
    checklist: true
  shell_door.load_cases:
    title: The reactions cover the head-on case and the 0.7 oblique case from each side, with the door's weight, on stiff devices only, and balance in moment
    applies: is_bow_door
    checklist: true
  shell_door.thrust_bearing:
    title: Secured thrust bearings join the girder ends of the two leaves
    applies: shell_door_kind == "side_opening_bow"
    checklist: true
  shell_door.locking:
    title: Securing devices are easy to reach, lock mechanically, work only in sequence and stay locked without hydraulic fluid, on an isolated circuit
    checklist: true
  shell_door.remote_control:
    title: Door and devices are worked from a guarded panel above the freeboard deck, with position lights and a notice
    applies: door_needs_remote_control
    checklist: true
  shell_door.indicators:
    title: Fail-safe lights and alarms on the bridge and panel have a lamp test, a harbour and sea mode, their own backed-up supply and protected sensors
    applies: door_needs_monitoring
    checklist: true
  shell_door.leak_detection:
    title: Leakage sounds an alarm on the bridge; for an inner door or a passenger ship also in the engine control room, with television
    applies: door_needs_monitoring and not is_bow_door
    checklist: true
  shell_door.bow_space:
    title: The space behind the bow door is drained, and watched by television from the bridge and engine control room
    applies: is_bow_door
    checklist: true
  shell_door.manual:
    title: The approved operating and maintenance manual is on board with its register, and the closing procedure is posted
    checklist: true

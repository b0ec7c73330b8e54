subject: mooring_fittings
quantities:
  serves_mooring: fitting_use not in ("normal_towing", "other_towing", "all_towing")
  serves_towing: fitting_use != "mooring"
  serves_normal_towing: fitting_use in ("normal_towing", "all_towing", "mooring_and_normal_towing", "mooring_and_all_towing")
  serves_other_towing: fitting_use in ("other_towing", "all_towing", "mooring_and_other_towing", "mooring_and_all_towing")

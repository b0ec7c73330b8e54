# No renewal formula is held, so readings go by the record or the ship's wastage profile.
include: [iacs/thickness-renewal]

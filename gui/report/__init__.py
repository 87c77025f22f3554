"""A lab report is worded in `content`, set by `writers`, and asked for by the rest."""

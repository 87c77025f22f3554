"""The two quantities, the value field and the measurements take the place of a formula."""

"""A pasted exercise fills the form, and is shown with the parts that were used."""

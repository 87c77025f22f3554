"""The rows of a set are solved and summed up here."""

"""The card under the form shows the answer."""

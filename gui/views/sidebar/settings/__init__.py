"""The options have a button, a panel of controls, and a line that sums them up."""

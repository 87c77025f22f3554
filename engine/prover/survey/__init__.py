"""Branch and bound: divides the interval until f's behaviour on each part is proven."""

"""Turns a problem into a result: it validates the problem, and drives a method over it."""

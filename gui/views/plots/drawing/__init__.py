"""Draws the parts of a scene, and the prover's findings, on a layer."""

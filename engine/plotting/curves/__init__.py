"""Samples f into a curve that shows its jumps, poles and waves."""

"""Proofs about a search's answer: interval arithmetic, branch and bound, closed forms."""

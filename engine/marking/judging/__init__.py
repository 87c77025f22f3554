"""Turns an explained work into its findings, its habits and a mark for each number."""

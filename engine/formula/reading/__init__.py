"""Turns a whole text into a formula.

The text is split into words and statements (statements, extent). The words give each statement
its role. The scope relates the statements that remain, and the reader writes their definitions out.
"""

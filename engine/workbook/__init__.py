"""This package writes a run as a workbook whose cells calculate it again."""

"""This package fetches and keeps the values of `goldencut measure`."""

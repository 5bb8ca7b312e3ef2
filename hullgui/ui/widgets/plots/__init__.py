"""Plots, all made from one class."""

"""Simulations and timings behind the plots in the lessons."""

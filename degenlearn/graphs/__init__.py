"""Graphs coming in: input checks, the gallery, generators and file formats."""

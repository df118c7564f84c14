"""Ours against the tools that people would use instead. Run with: python run.py benchmark"""

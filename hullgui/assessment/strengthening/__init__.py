"""Strengthen: the least added steel with which a section passes."""

"""Warnings on the ship's loading, her flooding, the waves, the rule checks and the verdict."""

from hullgui.presentation.warnings.message import Catalogue

WORDING: Catalogue = {}

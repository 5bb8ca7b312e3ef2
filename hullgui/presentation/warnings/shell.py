"""Warnings of the shell model."""

from __future__ import annotations

from hullgui.presentation.warnings.message import Catalogue

WORDING: Catalogue = {}

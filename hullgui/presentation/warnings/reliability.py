"""Warnings on a reliability study: its variables, its method and its answer."""

from hullgui.presentation.warnings.message import Catalogue

WORDING: Catalogue = {}

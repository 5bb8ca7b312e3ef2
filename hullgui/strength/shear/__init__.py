"""Shear flow, and the ultimate shear force and torque."""

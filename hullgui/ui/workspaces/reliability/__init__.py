"""The reliability wizard."""

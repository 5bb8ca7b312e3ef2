"""Will the damaged ship survive the voyage? The study, on the same chain as the verdict."""

"""Every warning's words, by its code: one module a subject. Light to import."""

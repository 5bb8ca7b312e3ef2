"""The project's members as flat records, which the tables and the inspector both edit."""

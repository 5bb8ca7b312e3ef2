"""Internal: the nonlinear shell model of a hull girder or a stiffened panel, and its explicit solver."""

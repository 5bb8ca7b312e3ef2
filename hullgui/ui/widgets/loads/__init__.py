"""What the Ship and Loads workspaces share: a page bound to the loads, and edits that are tried first."""

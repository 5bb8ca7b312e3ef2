"""The buckling of every plate panel and stiffener under the hull girder's stresses."""

"""A section divided into elements and fibres, and the properties that follow from them."""

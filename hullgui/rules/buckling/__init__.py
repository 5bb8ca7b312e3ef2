"""The rules' buckling formulas, on arrays that broadcast. Newtons and millimetres, compression positive."""

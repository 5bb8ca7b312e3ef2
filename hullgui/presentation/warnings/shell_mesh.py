"""Warnings on what the shell model's mesh does not represent."""

from __future__ import annotations

from hullgui.presentation.warnings.message import Catalogue, Message, first_names
from hullgui.runtime.quantities import number

WORDING: Catalogue = {
    "shell-own-curves": lambda plates: Message(
        f"Your own load-shortening curves on {first_names(plates)} are not in the shell model, which works "
        "out the buckling of those members from their scantlings.",
        "the shell model leaves out your own curves",
    ),
    "shell-drawn-corners": lambda count: Message(
        f"The hard corners that you added, resized or removed ({count}) are not in the shell model. "
        "Its plating is held only by the plates, stiffeners and frames that are drawn."
    ),
    "shell-slit-stiffeners": lambda plates: Message(
        f"The stiffeners on {first_names(plates)} that are not continuous are cut at each frame in the "
        "shell model. Between frames they take some load and bend the plating, as sniped stiffeners do. "
        "Progressive collapse gives them no load."
    ),
    "shell-frames-hold-longitudinals": lambda plates: Message(
        f"The shell model's frames are rigid, so the transverse frames of {first_names(plates)} also "
        "support the longitudinals there. If only the web frames support them, the result is too high.",
        "the shell model's transverse frames support longitudinals",
    ),
    "shell-span-changed": lambda drawn_mm, meshed_mm: Message(
        f"The frame spacing of {drawn_mm:.0f} mm is meshed as {meshed_mm:.0f} mm, because the shell "
        "model's length must hold a whole number of bays of each spacing. The plating with that spacing "
        f"therefore comes out too {'strong' if meshed_mm < drawn_mm else 'weak'}.",
        "a frame spacing was changed to fit the shell model",
    ),
    "shell-parts-held": lambda share: Message(
        f"The damage cuts {100 * share:.3g} % of the remaining steel loose. You have said that frames hold "
        "it, so in the shell model it still bends with the rest."
    ),
    "shell-parts-slide": lambda share: Message(
        f"The damage cuts {100 * share:.3g} % of the remaining steel loose. In the shell model, as in "
        "progressive collapse, the parts bend to the same curvature but slide on one another. If frames "
        "hold them together, say so in the damage and run it again.",
        "parts that are cut loose slide in the shell model",
    ),
    "shell-hairline-holds": lambda share: Message(
        f"{100 * share:.3g} % of the remaining steel hangs on plating that has almost no thickness left. The "
        "shell model bends it with the rest, so the result may be too high. The quick method lets it slip.",
        "the shell model holds a part that is almost cut loose",
    ),
    "shell-mixed-waves": lambda share: Message(
        f"{100 * share:.0f} % of the plating would buckle in an even number of half-waves between frames. "
        "The shell model can hold only odd numbers, and mixes the two nearest. Here a small change of the "
        "frame spacing can move its result by several per cent."
    ),
    "shell-deck-thick": lambda: Message(
        "The plating is thicker than a twentieth of the frame spacing. CalculiX lets the ends of such "
        "thick shells give way, so its stiffness and strength will be too low, by 12 % when the thickness "
        "is an eighth of the spacing. Use the shell model's own result.",
        "the plating is too thick for the CalculiX deck",
    ),
    "shell-very-slender": lambda share, limit: Message(
        f"{100 * share:.0f} % of the plating has a slenderness β above {limit:g}. It collapses in folds "
        "that are sharper than the mesh, so in compression it is too strong: by several per cent between "
        "stiffeners, and by 10 to 30 % in a bare box. Run the fine mesh to see how far it falls.",
        "very slender plating is too strong in the shell model",
    ),
    "shell-straight-columns": lambda plates: Message(
        f"The stiffeners on {first_names(plates)} are slender and almost straight. They buckle late when the "
        "load is applied in haste, and can be 30 % too strong. Rerun more slowly to see how far.",
        "slender, straight stiffeners may buckle too late in the shell model",
    ),
    "shell-deck-large": lambda elements: Message(
        f"The exported input deck has {number(elements, 1)} eight-node shells, which may be more than "
        "CalculiX can solve. It needs minutes for a thousand shells, and hours and many gigabytes for a "
        "ship. Try a coarser mesh.",
        "the model may be too large for CalculiX",
    ),
    "shell-mesh-coarse": lambda share: Message(
        f"{100 * share:.0f} % of the plating buckles in waves too short for this mesh, so the shell model "
        "makes it too strong. Choose a finer setting.",
        "the mesh is too coarse for some of the plating",
    ),
}

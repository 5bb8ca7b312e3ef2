"""Warnings on the computed wave loads."""

from __future__ import annotations

from hullgui.presentation.warnings.loads import WAVES
from hullgui.presentation.warnings.message import Catalogue, Message
from hullgui.runtime.quantities import quantity

WORDING: Catalogue = {
    "raos-by-strips": lambda: Message(
        "Wave loads that are not imported are computed by linear strip theory, as she floats. It overstates "
        "the peak vertical moment by about 10 to 30 %, and is checked against other programs, not tank tests."
    ),
    "raos-by-panels": lambda: Message(
        "Wave loads that are not imported are computed by 3D panels, as she floats. Waves shorter than a "
        "fifth of her length are left out. They are checked against other programs, not tank tests."
    ),
    "roll-damping-assumed": lambda damping_MNms, percent: Message(
        f"The viscous roll damping is assumed to be {percent:g} % of critical, "
        f"{quantity(damping_MNms, 'MN·m·s', 3)}. It governs roll and torque in beam seas.",
        remedy=WAVES,
    ),
    "liquids-frozen": lambda: Message(
        "In waves, the liquid in her tanks and any floodwater move with her as solid mass: they do not "
        "slosh, and none flows through a hole."
    ),
    "too-broad-for-strips": lambda slenderness, flatness: Message(
        f"Strip theory is for slender hulls, but her length is {slenderness:.1f} times her breadth, and her "
        f"breadth {flatness:.1f} times her draught. Choose 3D panels or import RAOs.",
        "she is too broad for strip theory",
        WAVES,
    ),
    "too-fast-for-strips": lambda speed_kn, froude, most: Message(
        f"At {speed_kn:g} kn her Froude number is {froude:.2f}, and strip theory holds to about {most:g}. "
        "Import RAOs for that speed.",
        "she is too fast for strip theory",
        WAVES,
    ),
    "keeps-pace-with-waves": lambda speed_kn: Message(
        f"At {speed_kn:g} kn with the sea abaft the beam, she keeps pace with some of the waves. Strip "
        "theory does not hold for those, and may overstate the loads severalfold, above all the shear.",
        "the loads in following seas may be overstated",
        WAVES,
    ),
    "panels-at-rest": lambda speed_kn: Message(
        f"The 3D panels take her as at rest, not at {speed_kn:g} kn. Speed into the waves raises the "
        "vertical moment: strips allow for it.",
        "the wave loads are those at rest",
        WAVES,
    ),
    "waves-over-the-deck": lambda: Message(
        "Part of her deck is under water. Linear theory does not hold there, so the wave loads "
        "are only a guide.",
        "her wet deck makes the wave loads unsure",
    ),
    "waves-unstable-upright": lambda: Message(
        "She is unstable upright. The wave loads are for small motions about her angle of loll, but waves "
        "may throw her from side to side.",
        "her loll makes the wave loads unsure",
    ),
    "twin-hull": lambda: Message(
        "The main section has two hulls in the water, but the wave loads are those of a single hull. "
        "Import RAOs.",
        "the wave loads are those of a single hull",
        WAVES,
    ),
    "frequency-beyond-raos": lambda lowest_rad_s, highest_rad_s: Message(
        f"These RAOs hold from {lowest_rad_s:.3g} to {highest_rad_s:.3g} rad/s. Outside that, a table or an "
        "estimate gives zero, and a computed value is not resolved.",
        "a frequency lies outside the RAOs' range",
    ),
    "roll-damping-unusual": lambda percent, usual_MNms: Message(
        f"The roll damping is {quantity(percent, '%', 2)} of critical, so her roll, torque and horizontal "
        f"moment may be far out. Check its unit: the default is {quantity(usual_MNms, 'MN·m·s', 3)}.",
        "the roll damping is unusual",
        WAVES,
    ),
    "waves-under-the-keel": lambda: Message(
        "She trims so far that her keel is out of the water at one end. She will slam there, which the "
        "wave loads leave out.",
        "her dry keel makes the wave loads unsure",
    ),
    "wave-leaves-her-side": lambda: Message(
        "This wave covers her deck or bares her keel. Linear theory takes her sides as endless, and leaves "
        "out green water and slamming."
    ),
    "wave-would-break": lambda most_m: Message(
        f"A wave of this length breaks when it is {quantity(most_m, 'm', 2)} high, so no sea has this one.",
        "the wave is too steep to exist",
    ),
    "imported-lack-heading": lambda heading_deg: Message(
        f"The imported RAOs do not cover a heading of {heading_deg:g}°, so they are not shown."
    ),
    "waves-updating": lambda: Message(
        "The wave loads are still those of her last floating position.", "the wave loads are updating"
    ),
    "waves-of-a-few-floodings": lambda most: Message(
        f"Wave loads are computed for at most {most} floating positions, and each accident takes those of "
        "the one most like its own."
    ),
    "sagging-correction": lambda hogging, sagging: Message(
        f"The waves' vertical moment is multiplied by {hogging:.3f} in hogging and {sagging:.3f} in sagging, "
        "which gives the ratio of UR S11. RAOs and long-term statistics stay linear."
    ),
    "north-atlantic-rev2": lambda: Message(
        "The long-term loads use Revision 2 of IACS Recommendation 34. Its table, spectrum and spreading "
        "were not checked against the original."
    ),
}

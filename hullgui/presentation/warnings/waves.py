"""Warnings on the computed wave loads."""

from __future__ import annotations

from hullgui.presentation.warnings.loads import WAVES
from hullgui.presentation.warnings.message import Catalogue, Message
from hullgui.runtime.quantities import quantity

WORDING: Catalogue = {
    "raos-by-strips": lambda: Message(
        "Wave loads that are not imported are computed by linear strip theory, for the position in which "
        "she floats. That theory overstates the peak vertical moment by about 10 to 30 %. The loads are "
        "checked against other programs, not tank tests."
    ),
    "raos-by-panels": lambda: Message(
        "Wave loads that are not imported are computed by 3D panels, for the position in which she "
        "floats. Waves shorter than a fifth of her length are left out. The loads are checked against "
        "other programs, not tank tests."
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
        "theory does not hold for those waves, and may give loads several times too high, above all the "
        "shear force. Try a lower speed, or import RAOs.",
        "the loads in following seas may be overstated",
        WAVES,
    ),
    "panels-at-rest": lambda speed_kn: Message(
        f"The 3D panels treat her as at rest, not as sailing at {speed_kn:g} kn. Speed into the waves "
        "raises the vertical moment, so the loads may be too low. Choose strip theory to allow for speed.",
        "the wave loads are those at rest",
        WAVES,
    ),
    "waves-over-the-deck": lambda: Message(
        "Part of her deck is under water. Linear wave theory does not hold then, so the wave loads are "
        "only a guide.",
        "the wave loads are uncertain with her deck awash",
    ),
    "waves-unstable-upright": lambda: Message(
        "She is unstable upright. The wave loads are for small motions about her angle of loll, but waves "
        "may throw her from side to side.",
        "the wave loads are uncertain while she lolls",
    ),
    "twin-hull": lambda: Message(
        "The main section has two hulls in the water, but the wave loads are computed for a single hull, "
        "so they do not apply to her. Import RAOs.",
        "the wave loads are those of a single hull",
        WAVES,
    ),
    "frequency-beyond-raos": lambda lowest_rad_s, highest_rad_s: Message(
        f"These RAOs cover {lowest_rad_s:.3g} to {highest_rad_s:.3g} rad/s. Do not use values outside that "
        "range: imported and estimated RAOs are zero there, and computed ones are not accurate.",
        "a frequency lies outside the RAOs' range",
    ),
    "roll-damping-unusual": lambda percent, usual_MNms: Message(
        f"The roll damping is {quantity(percent, '%', 2)} of critical, which is unusual. Her roll, torque "
        "and horizontal moment may be badly wrong. Check its unit: the default is "
        f"{quantity(usual_MNms, 'MN·m·s', 3)}.",
        "the roll damping is unusual",
        WAVES,
    ),
    "waves-under-the-keel": lambda: Message(
        "She trims so far that her keel is out of the water at one end. She will slam there, which the "
        "wave loads leave out.",
        "the wave loads are uncertain with her keel out of the water",
    ),
    "wave-leaves-her-side": lambda: Message(
        "This wave covers her deck or lifts her keel out of the water. Linear theory treats her sides as "
        "if they had no top or bottom, so it leaves out green water and slamming."
    ),
    "wave-would-break": lambda most_m: Message(
        f"A wave of this length breaks at a height of {quantity(most_m, 'm', 2)}, so this one cannot "
        "occur. Make it lower or longer.",
        "the wave is too steep to exist",
    ),
    "imported-lack-heading": lambda heading_deg: Message(
        f"The imported RAOs do not cover a heading of {heading_deg:g}°, so they are not shown."
    ),
    "waves-updating": lambda: Message(
        "The wave loads are being recalculated. Those in use are still for her previous floating position.",
        "the wave loads are updating",
    ),
    "waves-of-a-few-floodings": lambda most: Message(
        f"To save time, wave loads are computed for at most {most} floating positions. Each accident uses "
        "those of the position that is closest to its own."
    ),
    "sagging-correction": lambda hogging, sagging: Message(
        f"The vertical wave moment is multiplied by {hogging:.3f} in hogging and {sagging:.3f} in sagging, "
        "so that the two have the ratio that UR S11 gives them. The RAOs and the long-term statistics are "
        "not corrected."
    ),
    "north-atlantic-rev2": lambda: Message(
        "The long-term loads use Revision 2 of IACS Recommendation 34. Its table, spectrum and spreading "
        "were not checked against the original."
    ),
}

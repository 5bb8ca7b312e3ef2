"""A section that uses everything the model has, and ways to make and edit the files that carry one."""

import ezdxf

from hullgui.files.section_exchange import export_section
from hullgui.model.project import Project
from tests.support import plate, row

IMPERFECTIONS = {
    "residual_stress_ratio": 0.125,
    "plate_deflection_ratio": 0.004,
    "stiffener_bow_ratio": 0.002,
    "residual_stress_in_tension": True,
    "hard_corners": "panel",
}


def everything():
    flanged = {
        "web_height_mm": 300,
        "web_thickness_mm": 11.5,
        "flange_width_mm": 90,
        "flange_thickness_mm": 16,
    }
    rusty = {"amount": 12.5, "unit": "percent"}
    odd = '=SUM(A1); "Øst", 甲板 ^J\\U+00E9'
    plates = [
        plate(
            (0, 0), (8, 0), 17.5, name="bottom", group="shell", stiffeners=[row(800, 800, 9), row(0, 0, 0)]
        ),
        plate(
            (8, 0), (10, 2), 16, name="bilge", arc_deg=90, stiffeners=[row(1047.2, 1047.2, 2, profile="1,5")]
        ),
        plate(
            (10, 2), (10, 9.125), 14, name=odd, framing="transverse", frame_spacing_mm=700, corrosion=rusty
        ),
        plate(
            (0, 9.125),
            (10, 9.125),
            15,
            name="-",
            material="@HT ",
            curve="test",
            sizing={"group": "-"},
            imperfections=IMPERFECTIONS | {"residual_stress_ratio": 0.0},
            openings=[{"from_mm": 4100, "to_mm": 4700}],
            stiffeners=[
                row(800, 800, 4, side="right", profile="+flat", corrosion={"amount": 2}, curve="test"),
                row(5600, 800, 5, side="right", profile="angle", continuous=False, material="@HT "),
            ],
        ),
        plate((0, 0), (0, 9.125), 12, stiffeners=[row(2000, sizing={"locked": True, "group": "1"})]),
    ]
    return Project.checked(
        name="+Überfahrt",
        ship={
            "length_m": 120,
            "breadth_m": 20,
            "depth_m": 9.125,
            "draught_m": 6,
            "block_coefficient": 0.7,
            "waterplane_coefficient": 0.85,
            "bow_flare": 1.0,
            "kind": "bulk-carrier",
            "rules": "s11",
        },
        materials={"steel": {"yield_MPa": 235}, "@HT ": {"yield_MPa": 355, "youngs_modulus_MPa": 210_000}},
        profiles={
            "tee": {"kind": "tee", **flanged},
            "angle": {"kind": "angle", **flanged},
            "+flat": {"kind": "flat", "web_height_mm": 150, "web_thickness_mm": 12},
            "1,5": {"kind": "bulb", "height_mm": 200, "thickness_mm": 10},
        },
        curves={"test": {"points": [(0, 0), (1, 0.875), (3, 0.5)]}},
        section={
            "mirror": True,
            "frame_spacing_mm": 2500,
            "plates": plates,
            "imperfections": IMPERFECTIONS,
            "corrosion": {"basis": "net", "wastage_ratio": 0.75, "groups": [("shell", {"amount": 3})]},
            "hard_corners": [{"at_m": (10, 9.125), "reach_mm": 500}, {"at_m": (0, 0), "removed": True}],
            "lumped_corners": [{"name": "bar", "at_m": (10, 9.2), "area_cm2": 55, "material": "steel"}],
            "spaces": [{"at_m": (5, 4), "use": "bulk-hold"}],
        },
    )


def edited_export(project, folder, edit):
    """Export a drawing, and let `edit` change its model space as a CAD program would."""
    path = folder / "edited.dxf"
    export_section(project, path)
    document = ezdxf.readfile(path)
    edit(document.modelspace())
    document.saveas(path)
    return path


def drawn(folder, draw, units=4, version="R2010", **saving):
    """A drawing from another program, in millimetres unless said otherwise."""
    document = ezdxf.new(version, units=units)
    draw(document.modelspace())
    document.saveas(folder / "drawn.dxf", **saving)
    return folder / "drawn.dxf"

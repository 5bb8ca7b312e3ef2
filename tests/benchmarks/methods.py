"""The closed forms, the envelopes and their fit, and shear and torsion, on the damaged tanker."""

from dataclasses import replace

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.biaxial import biaxial_study
from hullgui.assessment.section.closed_forms import compare_methods
from hullgui.assessment.section.combined_loads import check_combined
from hullgui.assessment.section.shear import shear_capacity
from hullgui.model.capacity import SectionLoads
from hullgui.strength.formulas.stress_blocks import paik_mansour, paik_strengths
from tests.benchmarks.measure import seconds, show
from tests.support import case


def main():
    project = case("tanker")
    beam = girder_of(project.structure, project.damage("collision"))
    fibres, strengths = beam.elements.fibres, paik_strengths(beam.elements.panels)
    loads = SectionLoads(vertical_MNm=-4000, horizontal_MNm=3000, shear_MN=50, torque_MNm=800)
    show("Modified Paik-Mansour", 1e6 * seconds(lambda: paik_mansour(fibres, strengths, True), 1000), "µs")
    # A copy of the girder is in no cache.
    for what, work in {
        "All closed forms, one sense": lambda: compare_methods(beam, True),
        "Three envelopes, their fit and a pair of moments": lambda: biaxial_study(replace(beam), loads),
        "Shear flow, ultimate shear force and torque": lambda: shear_capacity(replace(beam)),
        "Four loads together, capacities known": lambda: check_combined(beam, loads),
    }.items():
        show(what, 1e3 * seconds(work), "ms")


if __name__ == "__main__":
    main()

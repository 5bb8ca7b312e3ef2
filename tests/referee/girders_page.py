"""Writes the manual's page on the stored runs of whole girders: python -m tests.referee.girders_page"""

import sys

import numpy as np

from hullgui.assessment.section.families import FAMILIES
from hullgui.presentation.charts import LineChart, Series
from hullgui.report.drawings.charts import draw_line_chart
from hullgui.report.drawings.marks import PAGE_WIDTH
from hullgui.report.pdf.lettering import start_qt
from hullgui.report.pdf.painting import page_picture
from hullgui.runtime.folders import DOCS
from hullgui.runtime.quantities import number
from tests.referee import girder_evidence as evidence
from tests.referee.girder_cases import CASES, HOGGING, SAGGING, TESTED_MNM, TITLES

_PIXELS_PER_POINT, _MARGIN = 2, 8
_PAGE = """# The quick method against the shell model

This page bends the same girders by [progressive collapse](theory/collapse.md), which is the quick method, and by the [shell model](theory/shell-model.md). The shell model assumes no load-shortening curves, so it shows how far each family of curves can be trusted. Both are part of HullGUI, and only two of the girders were tested in steel.

In the {ships} ships, the rule curves lie {rule} the shell model, and the imperfect curves {imperfect} it.

![How far the rule curves and the imperfect curves lie from the shell model, for each girder](images/quick-against-shell.png)

## Results

Each percentage says how far a family lies above the shell model. All girders have average imperfections, except the tested ones, which have their measured ones. In both methods, frames hold any parts that a damage cuts loose.{standing}

The shell model's quick setting reads {coarse:.1f} % above its normal one, as the mean of {pairs} pairs of runs. The tables give each run as it is. The chart, the ranges above and the model factors take that excess off.

### Tested girders

{tested}

### Ships

These are the midship sections of the samples, and a tanker from the tests with slender deck panels.

{ship_rows}

### Awkward sections

The coaster is 12 m wide, with a bottom and sides of 10 mm plate on transverse frames 600 mm apart. The last column is explained below.

{awkward}

## Why the rule curves are high

- **They take no account of welding.** The shell model has residual stress and initial deflections, and so have the imperfect curves.
- **They count the edges of an unstiffened panel twice.** A buckled panel carries most of its load along its edges, and its curve is the mean over its whole width. The rules give those edges to hard corners and stiffeners, and still give the rest of the panel that mean. This matters little in a longitudinally framed ship, but much in a transversely framed one.

The class checks must follow the rules, so the rule curves are left as they are. The imperfect curves count the edges once. That treatment was chosen after the coaster had been run, though it has no fitted constant. With the edges counted once, the error on the coaster hardly depends on the angle of her chine or the thickness of her girders. The rule curve of a slender bilge remains too high, and both families are too high for the pipe, because their curved plating sheds load as gently as a flat plate.

## When you are warned

| Where | A caution appears if |
|---|---|
| Beside an ultimate moment | Counting the edges twice raises it by more than 10 %, or it is more than 10 % above a saved run of the shell model on the same steel. Also if slender, unstiffened curved plating has more than half the inertia of the compressed side |
| In the verdict | She is strong enough by the curves in use, but not with the bending strength that the shell model supports |
| Beside the rule check's usage | The check passes, but with that strength the usage would exceed the rule's material factor, which is meant to cover such an error. After damage the rule has no such factor, so the limit is 1 |

If you have saved a run of the shell model on the same steel, in the same sense of bending, that run gives the supported strength. A run with a caution of its own, or in an oblique direction, can only lower the estimate. Without a run, the imperfect curves stand in for the shell model, so a pass that is within their own small error of the limit can go unremarked. The class checks pass or fail by the rule's curves. Their overall outcome has the same caution for the intact ultimate check, but none for the residual checks.

## Model factors

A [reliability study](theory/reliability.md) multiplies the computed strength by a random model factor, which stands for the true strength over the computed one. Its default is derived in three steps.

1. **From the curves to the shell model.** The mean and the coefficient of variation (COV) of the shell model over the curves are taken from the {cases} cases of the ships. The cases of one ship share her panels, so the sample counts as {ships}. By Student's t, a further ship scatters {widening:.2f} times as widely as so small a sample does.
2. **From the shell model to steel.** The two tested girders carried {tests} times what the shell model gives. Two tests cannot tell a bias from scatter, so the bias is taken as none, and their root mean square error of {shell_error:.1f} % as scatter.
3. **Together.** The two scatters are added as squares. The 90 % interval of the mean comes from the standard errors of both steps.

{factors}

Intact and damaged girders differ too little to have separate factors. For the rule curves, a study also multiplies the mean by the share of the section's strength that is left when the edges are counted once. A study with a target is solved again with the mean at the end of its interval, and a caution gives both probabilities if that reverses the answer.

These factors rest on longitudinally framed steel ships in vertical bending, with no lateral pressure, and with a damage that runs through a whole frame space. The factor for horizontal bending is taken to be the same. That of the plastic curves does not hold for a girder that is more slender than these ships.

## Renewing this page

`python -m tests.referee.girders` runs the shell model on each girder that has no result from the present shell model on its present steel. All of them take about 20 minutes on one core. Add `--setting normal` to replace the quick runs. `python -m tests.referee.girders_page` then writes this page.
"""  # noqa: E501


def _table(heading, rows, texts):
    """The first `texts` columns hold words, and the others figures."""
    rule = "|" + "---|" * texts + "--:|" * (len(heading) - texts)
    first, *rest = ("| " + " | ".join(row) + " |" for row in (heading, *rows))
    return "\n".join([first, rule, *rest])


def _results(group, last_heading, last_cell):
    heading = ("Girder", "Case", "Setting", "Shell model (MN·m)", "Rule curves", "Imperfect curves")
    rows = [
        (
            TITLES[each.case.name],
            f"{each.case.damage.replace('-', ' ') or 'intact'}, {_bending(each.case.direction_deg)}",
            each.setting,
            number(each.shell),
            _percent(each.excess("rule")),
            _percent(each.excess("imperfect")),
            last_cell(each),
        )
        for each in evidence.of_group(group)
    ]
    return _table((*heading, last_heading), rows, 3)


def _bending(direction_deg):
    return {HOGGING: "hogging", SAGGING: "sagging"}.get(direction_deg, "horizontal")


def _percent(share):
    return f"{100 * share:+z.1f} %".replace("-", "\N{MINUS SIGN}")


def _at_normal(each, family):
    """In percent above the shell model's normal setting."""
    return 100 * (each.quick[family] / each.normal_shell - 1)


def _range(family):
    excesses = [_at_normal(each, family) for each in evidence.of_group("ship")]
    low, high = (
        f"{abs(each):.0f} % {'below' if each < 0 else 'above'}" for each in (min(excesses), max(excesses))
    )
    return f"from {low} to {high}"


def _standing():
    """What the stored runs lack."""
    count, earlier, text = len(evidence.comparisons()), len(evidence.of_earlier_edition()), ""
    if missing := len(CASES) - count:
        text += f" {missing} of the script's {len(CASES)} cases have not been run, and are left out."
    if earlier:
        text += (
            f" Of the {count} runs, {earlier} were made with an earlier edition of the shell model, and the "
            "present one may give a little less."
        )
    return text


def _factors():
    ships, rows = evidence.of_group("ship"), []
    for family in FAMILIES:
        error, cells = evidence.derived_error(family), []
        for is_damaged in (False, True):
            own = [each for each in ships if bool(each.case.damage) == is_damaged]
            mean, cov = evidence.mean_and_cov(own, family)
            cells.append(f"{mean:.2f}, COV {100 * cov:.1f} %")
        interval = " to ".join(f"{error.mean * (1 + side * error.mean_doubt):.2f}" for side in (-1, 1))
        rows.append((family.capitalize(), *cells, f"{error.mean:.2f}", f"{100 * error.cov:.0f} %", interval))
    heading = ("Curves", "Step 1, intact", "Step 1, damaged", "Mean", "COV", "Interval of the mean")
    return _table(heading, rows, 1)


def _draw_chart():
    series = [Series("", np.array([0.2, 1.0]), np.zeros(2), "dashed", "steel")]
    for family, role in (("rule", "orange"), ("imperfect", "blue")):
        for is_ship in (True, False):
            own = [each for each in evidence.comparisons() if (each.case.group == "ship") == is_ship]
            x = np.array([each.normal_shell / each.quick["plastic"] for each in own])
            y = np.array([_at_normal(each, family) for each in own])
            label = f"{family} curves, {'ships' if is_ship else 'other girders'}"
            series.append(Series(label, x, y, "points" if is_ship else "rings", role))
    chart = LineChart(
        "The quick method against the shell model",
        "The shell model's ultimate moment over the plastic moment",
        "Above the shell model (%)",
        series,
    )
    start_qt()
    drawing = draw_line_chart(chart, width=420, height=220)
    page = page_picture([(_MARGIN, _MARGIN, drawing.marks)], round(_PIXELS_PER_POINT * PAGE_WIDTH))
    size = (round(_PIXELS_PER_POINT * (side + 2 * _MARGIN)) for side in (drawing.width, drawing.height))
    page.copy(0, 0, *size).save(str(DOCS / "images" / "quick-against-shell.png"))


def main():
    if stale := evidence.stale_cases():
        print(f"These have no fresh run, and are left out: {stale}", file=sys.stderr)
    text = _PAGE.format(
        ships=evidence.ship_count(),
        standing=_standing(),
        cases=len(evidence.of_group("ship")),
        rule=_range("rule"),
        imperfect=_range("imperfect"),
        coarse=100 * evidence.quick_mesh_excess(),
        pairs=len(evidence.setting_pairs()),
        tested=_results("tested", "Test", lambda each: _percent(TESTED_MNM[each.case.name] / each.shell - 1)),
        ship_rows=_results("ship", "Plastic curves", lambda each: _percent(each.excess("plastic"))),
        awkward=_results("awkward", "Rule curves, edges once", lambda each: _percent(each.excess("once"))),
        widening=evidence.small_sample_factor(),
        tests=" and ".join(f"{each:.2f}" for each in evidence.tests_over_shell().values()),
        shell_error=100 * evidence.shell_error(),
        factors=_factors(),
    )
    (DOCS / "quick-against-shell.md").write_text(text, encoding="utf-8")
    _draw_chart()
    for family in FAMILIES:
        print(
            family, *(f"{key}={value:.3f}" for key, value in evidence.derived_error(family)._asdict().items())
        )
    return 1 if stale else 0


if __name__ == "__main__":
    sys.exit(main())

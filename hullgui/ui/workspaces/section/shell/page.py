"""The page on which the shell model is run and looked at."""

from __future__ import annotations

from PySide6.QtWidgets import QProgressBar

from hullgui.model.fingerprint import shell_fingerprint
from hullgui.model.shell_results import SavedShellRun, ShellChoices
from hullgui.presentation.shell.review import (
    REPEATING,
    QuickCurves,
    ShellReview,
    checks_table,
    duration_text,
    quick_curves,
)
from hullgui.presentation.shell.scene import Camera
from hullgui.presentation.shell.standing import bent_steel, setting_name, still_holds, subject_name
from hullgui.runtime.quantities import number
from hullgui.runtime.warnings import danger
from hullgui.ui.app.live_worker import LiveWorker
from hullgui.ui.app.pages import Page
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.layouts import SidePanel, column, holder, row, split
from hullgui.ui.widgets.result_table import ResultTable
from hullgui.ui.widgets.text import Label, tooltip
from hullgui.ui.widgets.warning_list import WarningList
from hullgui.ui.workspaces.section.shell.exports import ShellExporter
from hullgui.ui.workspaces.section.shell.preparation import MeshPreview, preview_mesh
from hullgui.ui.workspaces.section.shell.results import ShellHeadlines, ShellPlot
from hullgui.ui.workspaces.section.shell.runner import ShellRunner
from hullgui.ui.workspaces.section.shell.saved_list import SavedRunList
from hullgui.ui.workspaces.section.shell.settings import RunSettings
from hullgui.ui.workspaces.section.shell.stage import GirderStage

_NO_PLATES = "Draw plates on the Draw page, and their shell model appears here."
_MESHING = "Meshing…"


class ShellPage(Page):
    """Shows the saved result for the chosen case, its run under way, or else its mesh."""

    help_topic = "guide/shell-model"

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self.runner, self._exporter = ShellRunner(bench, self), ShellExporter(bench, self)
        self.review = ShellReview(None, None)
        self._preview: MeshPreview | None = None
        self._quick: QuickCurves | None = None
        self._meshed: object = None
        self._compared: object = None
        self._waiting, self._refusal = _MESHING, ""
        self.settings, self.saved = RunSettings(), SavedRunList(bench)
        self.run = button("Run", "Bend the shell model past its peak.", self._run, primary=True)
        self.cancel = button("Cancel", "Stop the run. Nothing of it is kept.", self.runner.worker.cancel)
        self.rerun = button(
            "Rerun more slowly",
            "Fast loading raises the peak. Run the same mesh more slowly to see by how much.",
            self._rerun,
        )
        self.export = button(
            "Export…", "Save for ParaView (VTU) or as a deck for CalculiX (INP).", self._export
        )
        self.bar, self.task = QProgressBar(maximum=100), Label(role="muted", wrap=True)
        self.headlines, self.stage, self.plot = ShellHeadlines(), GirderStage(), ShellPlot()
        self.checks, self.warnings = ResultTable(snug=True), WarningList(bench)
        self.checks.setToolTip(tooltip("A run that fails one of these has no ultimate moment."))
        self._mesher = LiveWorker(self, "Meshing the section", waiting=_MESHING)
        self._comparer = LiveWorker(self, "Calculating the quick curves")
        self._arrange()
        self._connect()
        self._start_afresh()

    @property
    def choices(self) -> ShellChoices:
        damage = self.bench.damage
        return self.settings.choices(self.bench.section_name, damage.name if damage else None)

    def refresh(self) -> None:
        choices, method = self.choices, self.bench.method
        if not self.bench.shown.project.has_plates:
            self._meshed = self._compared = None
            self._comparer.withdraw()
            self._mesher.withdraw(_NO_PLATES)
            return
        structure, damage = bent_steel(self.bench.project, choices)
        if (meshed := (structure, damage, choices.mesh, choices.slower)) != self._meshed:
            self._meshed, self._refusal = meshed, ""
            self._mesher.submit(lambda _: preview_mesh(structure, damage, choices))
        if (compared := (structure, damage, choices.direction_deg, method)) != self._compared:
            self._compared, self._quick = compared, None  # Never compare a result with another case's curves.
            self._comparer.submit(lambda _: quick_curves(structure, damage, choices.direction_deg, method))
        self._display()

    def _arrange(self) -> None:
        self.running = holder(column(row((self.bar, 1), self.cancel), self.task))
        actions = (row((self.run, 1), self.export), self.running, self.rerun)
        side = SidePanel(self.settings, *actions, (self.saved, 1), characters=36)
        curves = holder(column((self.plot, 1), self.checks))
        panes = split((self.stage, 3), (curves, 2))
        self.setLayout(row(side, (column(self.headlines, (panes, 1), self.warnings, margin=6), 1), spacing=0))

    def _connect(self) -> None:
        self.settings.edited.connect(self.invalidate)
        self.saved.chosen.connect(self._show_saved)
        self.runner.changed.connect(self.invalidate)
        self.runner.grew.connect(self._display_progress)
        self.runner.worker.finished.connect(self._estimate_afresh)
        self.stage.moved.connect(self._mark)
        self.plot.clicked.connect(self._go_to)
        self._mesher.finished.connect(self._take_preview)
        self._mesher.failed.connect(self._refuse)
        self._mesher.withdrawn.connect(self._withdraw_preview)
        self._comparer.finished.connect(self._take_quick)
        for worker in (self._mesher, self._comparer):
            worker.cancelled.connect(self._forget_requests)
        self.bench.document.replaced.connect(self._start_afresh)

    def _start_afresh(self) -> None:
        """Open on the last result that the project has for the shown section and damage."""
        shown, results = self.choices, self.bench.project.shell_results
        own = [
            r.choices
            for r in results
            if (r.choices.section, r.choices.damage) == (shown.section, shown.damage)
        ]
        self.settings.set_choices(own[-1] if own else ShellChoices(direction_deg=180.0))
        self._preview, self._waiting = None, _MESHING
        self._forget_requests()
        self.stage.say(_MESHING)
        self.stage.view.look(Camera())

    def _forget_requests(self) -> None:
        self._meshed = self._compared = None

    def _estimate_afresh(self) -> None:
        """A run has measured this computer's speed."""
        self._meshed = None
        self.invalidate()

    def _take_preview(self, preview: MeshPreview) -> None:
        self._preview, self._refusal = preview, preview.refusal
        self._display()

    def _refuse(self, message: str) -> None:
        self._take_preview(MeshPreview({}, refusal=message))

    def _withdraw_preview(self, message: str) -> None:
        self._preview, self._waiting, self._refusal = None, message, ""
        self._display()

    def _take_quick(self, quick: QuickCurves) -> None:
        self._quick = quick
        self._display()

    def _run(self) -> None:
        self.settings.angle.accept()
        self.runner.start(self.choices)

    def _rerun(self) -> None:
        self.settings.slower.set_value(True)
        self._run()

    def _export(self) -> None:
        self._exporter.export(self.choices, self.stage.frames, self.stage.slider.value())

    def _show_saved(self, choices: ShellChoices) -> None:
        self.settings.set_choices(choices)
        self.bench.show_damage(choices.damage)
        if choices.damage is None:
            self.bench.show_section(choices.section)

    def _go_to(self, curvature_per_km: float, _: float) -> None:
        self.stage.go_to(curvature_per_km)

    def _mark(self) -> None:
        result = self.review.result
        self.plot.mark(self.stage.point or (result.peak if result else None))

    def _is_running_here(self) -> bool:
        """Whether the run under way is of the case that is shown, as that is now."""
        choices, project = self.choices, self.bench.project
        is_chosen = self.runner.choices == choices and self.bench.shown.project.has_plates
        return is_chosen and self.runner.fingerprint == shell_fingerprint(*bent_steel(project, choices))

    def _display(self) -> None:
        choices, project, is_running = self.choices, self.bench.project, self._is_running_here()
        found = (each for each in project.shell_results if each.choices == choices and not is_running)
        result = next(found, None)
        review = self.review = ShellReview(
            result, self._quick, bool(result and not still_holds(project, result))
        )
        preview, (failed, why) = self._preview, self.runner.failure
        refusal = self._refusal or (why if failed == choices else "")
        self.settings.show_estimates(preview.estimates if preview else {})
        self.saved.display(choices)
        self.headlines.display(review, subject_name(choices), self._state(result, is_running))
        self.warnings.display(
            [danger("no-result", cause=refusal)] if refusal else (),
            review.warnings if result else preview.warnings if preview else (),
        )
        self._display_checks(result)
        self._display_actions(result)
        self._display_girder(result, is_running)
        self._display_progress()

    def _state(self, result: SavedShellRun | None, is_running: bool) -> str:
        if result is None:
            return "running…" if is_running else "not run yet"
        size = f"{number(result.elements, 1)} elements in {duration_text(result.seconds)}"
        return f"{setting_name(result.choices)}, {size}{self._against_faster(result)}"

    def _against_faster(self, result: SavedShellRun) -> str:
        choices = result.choices.replace(slower=False)
        for other in self.bench.project.shell_results if result.choices.slower else ():
            is_twin = (other.choices, other.fingerprint) == (choices, result.fingerprint)
            if is_twin and result.ultimate_MNm and other.ultimate_MNm:
                return f"; {100 * (result.ultimate_MNm / other.ultimate_MNm - 1):+z.1f} % on the faster run"
        return ""

    def _display_checks(self, result: SavedShellRun | None) -> None:
        checks = result.checks if result else ()
        self.checks.set_table(checks_table(checks))
        self.checks.setVisible(bool(checks))

    def _display_actions(self, result: SavedShellRun | None) -> None:
        running = self.runner.choices
        can_mesh = self.bench.shown.project.has_plates and not self._refusal
        self.run.setText("Run again" if result else "Run")
        self.run.setEnabled(can_mesh and not running)
        self.export.setEnabled(can_mesh)
        self.rerun.setVisible(bool(self.run.isEnabled() and result and not result.choices.slower))
        self.running.setVisible(running is not None)

    def _display_girder(self, result: SavedShellRun | None, is_running: bool) -> None:
        if result and (frames := self.runner.frames_of(result)):
            self.stage.show_frames(frames, self.review.moments, self.review.is_stale)
        elif result:
            self.stage.show_saved(result, self.review.is_stale)
        elif self._preview and self._preview.scene:
            advice = "You can work on other pages while it runs." if is_running else "Press Run to bend it."
            self.stage.show_mesh(self._preview.scene, advice)
        else:
            self.stage.say("No mesh: the message below says why." if self._refusal else self._waiting)

    def _display_progress(self) -> None:
        if not self.isVisible():
            return
        self.bar.setValue(round(100 * (self.runner.worker.fraction or 0)))
        if running := self.runner.choices:
            why = f" {REPEATING}" if self.runner.is_repeat else ""
            self.task.setText(f"Running: {subject_name(running)}, {setting_name(running)}.{why}")
        so_far = self.runner.curve if self._is_running_here() else None
        if self.review.result or self.review.quick or so_far is not None:
            self.plot.display(self.review, so_far)
            self._mark()
        else:
            self.plot.say("The curves of the quick method and of the shell model appear here.")

"""Progress of one stage of longer work."""

from hullgui.runtime.progress import Progress


class Stage(Progress):
    """The progress of one stage of longer work.

    Fills the stretch of `whole` from `start` to `end`, and stops when it does.
    """

    def __init__(self, whole: Progress, start: float, end: float) -> None:
        super().__init__(lambda fraction, partial: whole.report(start + fraction * (end - start), partial))
        self._whole = whole

    @property
    def cancelled(self) -> bool:
        return self._whole.cancelled


def unreported(whole: Progress) -> Progress:
    """A progress for work that stops when `whole` does, but does not move its bar."""
    return Progress(lambda *_: whole.check())


def equal_stage(whole: Progress, index: int, count: int) -> Stage:
    """One of `count` stages of the same length."""
    return Stage(whole, index / count, (index + 1) / count)

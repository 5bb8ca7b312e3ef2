"""A section on the scantlings that a rule takes for each of its checks."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache, partial
from typing import NamedTuple

import numpy as np

from hullgui.assessment.checks.spaces.surroundings import Surroundings, Wetting, surroundings_of
from hullgui.assessment.ship.inputs import loads_of
from hullgui.model.fabrication import Member, members, plate_label
from hullgui.model.materials import LIGHT_ALLOY_MPA
from hullgui.model.project import Project, Structure, shared_structure
from hullgui.model.rules import RuleName
from hullgui.model.section import Allowance, Corrosion, Plate, StiffenerRow
from hullgui.model.spaces import CorrosionFaces
from hullgui.rules import corrosion
from hullgui.rules.buckling.shapes import FLAT, KINDS
from hullgui.rules.corrosion import MemberFace
from hullgui.runtime.arrays import Bools, Floats, Ints
from hullgui.runtime.caches import owned
from hullgui.runtime.warnings import Warnings, caution, info, merge_warnings

_DEFAULT_FACES = CorrosionFaces()


class MemberSizes(NamedTuple):
    """A row for each of `members(section)`, as built. Millimetres and MPa."""

    thickness: Floats
    """Of a plate, or of a stiffener's web."""
    flange_thickness: Floats
    web_height: Floats
    flange_width: Floats
    kind: Ints
    yield_stress: Floats
    modulus: Floats
    allowance: Floats
    """The member's or its group's own corrosion addition, on its thickness and its flange's. NaN for none."""


class MemberAddition(NamedTuple):
    """The corrosion addition of a plate or of a row of stiffeners: the largest that it has anywhere."""

    member: Member
    mm: float
    """Of a plate or a web. Under UR S11, the deduction for buckling."""
    faces: tuple[MemberFace, ...]
    """The two that give the rule's value. There are none for a plate that openings leave nothing of."""
    is_overridden: bool
    is_known: bool
    """False if it rests on a space whose use had to be assumed."""


class _RuleAdditions(NamedTuple):
    amounts: Floats
    """For the thickness and the flange: millimetres or, under UR S11, the grade of the deduction."""
    least: Floats
    """The same for the thickness, with the mildest use of each space that is not known."""
    faces: tuple[tuple[MemberFace, ...], ...]
    is_assumed: Bools


@dataclass(frozen=True, eq=False)
class NetScantlings:
    """A section with its corrosion additions by one rule. Plates and rows keep their indices."""

    rule: RuleName
    drawn: Structure
    spaces: Surroundings
    sizes: MemberSizes
    addition_mm: Floats
    """[member, (thickness, flange)]: all that buckling goes without."""
    _by_rule: _RuleAdditions
    _rule_mm: Floats
    _least_mm: Floats
    is_as_given: bool = False
    """Whether nothing is taken off, because the file gives no allowance, net basis or space's use."""

    @property
    def is_net(self) -> bool:
        """Whether the hull girder is taken on net scantlings."""
        return self.rule != "s11" and not self.is_as_given

    def with_assumed_additions(self) -> NetScantlings:
        """For scantlings that are as given: the same with the additions of the worst likely spaces."""
        return replace(self, addition_mm=self._rule_mm, is_as_given=False)

    @cached_property
    def structure(self) -> Structure:
        """For section properties, stresses and the ultimate moment: t - 0.5 tc, or gross under UR S11."""
        if self.is_net:
            return self._thinned()
        if np.isnan(self.sizes.allowance).all():
            return self.drawn
        return self._with(corrosion=Corrosion(basis="gross"))

    @cached_property
    def additions(self) -> tuple[MemberAddition, ...]:
        """One for each of `members(section)`."""
        columns = self.addition_mm[:, 0].tolist(), self._by_rule.faces, self._is_own.tolist()
        is_known = (self._is_own | ~self._by_rule.is_assumed).tolist()
        return tuple(map(MemberAddition, members(self.drawn.section), *columns, is_known))

    @property
    def warnings(self) -> Warnings:
        """Those that qualify a check of the hull girder."""
        return self.buckling_warnings if self.rule != "s11" else ()

    @cached_property
    def buckling_warnings(self) -> Warnings:
        """Those that qualify the additions."""
        if self.is_as_given:
            return (caution("thicknesses-as-given", rule=self.rule),)
        is_assumed = self._by_rule.is_assumed
        unknown = self._plate_names(is_assumed & ~self._is_own)
        lower = self._plate_names(self.addition_mm[:, 0] < self._least_mm - 0.005)
        return merge_warnings(
            [
                caution("spaces-unknown", plates=unknown) if unknown else None,
                caution("addition-below-rule", plates=lower) if lower else None,
                info("corrosion-faces-unconfirmed")
                if self.rule == "csr" and not self._is_own.all()
                else None,
            ]
        )

    @property
    def _is_own(self) -> Bools:
        return ~np.isnan(self.sizes.allowance[:, 0])

    def _plate_names(self, chosen: Bools) -> tuple[str, ...]:
        plates = np.searchsorted(self.spaces.plating.first_member, np.flatnonzero(chosen), side="right") - 1
        return name_plates(self.drawn, plates.tolist())

    def _thinned(self) -> Structure:
        # Every member gets its whole addition in place of what the file says, so none is taken off twice.
        section, amounts, plates = self.drawn.section, iter(self.addition_mm[:, 0].tolist()), []
        shared = dict((section.corrosion or Corrosion()).groups)
        for plate in section.plates:
            own = [
                each.corrosion or shared.get(plate.group) or _allowance(mm)
                for each, mm in zip(_with_rows(plate), amounts, strict=False)
            ]
            rows = zip(plate.stiffeners, own[1:], strict=True)
            stiffeners = tuple(row.model_copy(update={"corrosion": allowance}) for row, allowance in rows)
            plates.append(plate.model_copy(update={"corrosion": own[0], "stiffeners": stiffeners}))
        return self._with(plates=tuple(plates), corrosion=Corrosion(wastage_ratio=corrosion.GIRDER_SHARE))

    def _with(self, **changes: object) -> Structure:
        drawn = self.drawn
        return shared_structure(
            drawn.section.model_copy(update=changes), drawn.materials, drawn.profiles, drawn.curves
        )


def girder_scantlings(project: Project, section: str | None, rule: RuleName) -> NetScantlings:
    """A further section by its name, or the main one, with the corrosion additions of a rule."""
    faces = loads_of(project).corrosion_faces or _DEFAULT_FACES
    return _net_scantlings(surroundings_of(project, section), project.structure_of(section), rule, faces)


def name_plates(structure: Structure, plates: Sequence[int]) -> tuple[str, ...]:
    """The labels of these plates, each once, for a warning."""
    return tuple(plate_label(structure.section, index) for index in sorted(set(plates)))


def member_sizes(structure: Structure) -> MemberSizes:
    """The gross sizes, steels and own allowances of a section's members."""
    section, rows = structure.section, []
    shared = dict(section.corrosion.groups) if section.corrosion else {}
    bars = {name: (each.scantling(), KINDS[each.kind]) for name, each in structure.profiles.items()}
    for plate in section.plates:
        sizes = [(plate.thickness_mm, 0.0, 0.0, 0.0, FLAT)]
        for bar, kind in (bars[row.profile] for row in plate.stiffeners):
            sizes.append((bar.web_thickness, bar.flange_thickness, bar.web_height, bar.flange_width, kind))
        for member, size in zip(_with_rows(plate), sizes, strict=True):
            steel, own = structure.materials[member.material], member.corrosion or shared.get(plate.group)
            allowance = (own.millimetres(size[0]), own.millimetres(size[1])) if own else (np.nan, np.nan)
            rows.append((*size, steel.yield_MPa, steel.youngs_modulus_MPa, allowance))
    return MemberSizes._make(np.array(column) for column in zip(*rows, strict=True))


@owned
def _net_scantlings(
    spaces: Surroundings, drawn: Structure, rule: RuleName, faces: CorrosionFaces
) -> NetScantlings:
    sizes, by_rule = member_sizes(drawn), _rule_additions(spaces, rule, faces)
    amounts = np.column_stack([by_rule.amounts, by_rule.least])
    if rule == "s11":
        thicknesses = np.concatenate([sizes.thickness, sizes.flange_thickness, sizes.thickness])
        amounts = corrosion.s11_deduction_mm(amounts.T.ravel().astype(np.int64), thicknesses).reshape(3, -1).T
    elif rule == "csr":
        amounts = np.where(sizes.modulus[:, None] < LIGHT_ALLOY_MPA, corrosion.RESERVE_MM, amounts)
    amounts, least = amounts[:, :2], amounts[:, 2]
    entry = drawn.section.corrosion
    has_entry = (entry is not None and entry.basis == "net") or not np.isnan(sizes.allowance).all()
    is_as_given = not has_entry and not any(cell.uses for cell in spaces.cells)
    addition = np.where(np.isnan(sizes.allowance), 0.0 if is_as_given else amounts, sizes.allowance)
    return NetScantlings(rule, drawn, spaces, sizes, addition, by_rule, amounts, least, is_as_given)


@owned
def _rule_additions(spaces: Surroundings, rule: RuleName, faces: CorrosionFaces) -> _RuleAdditions:
    amounts_of = lru_cache(maxsize=None)(partial(_amounts, rule, faces))
    amounts = [tuple(map(max, (0, 0), (0, 0), *map(amounts_of, wettings))) for wettings in spaces.wettings]
    least = [
        max((amounts_of(_mildest(each))[0] for each in wettings), default=0.0) for wettings in spaces.wettings
    ]
    worst = (max(wettings, key=amounts_of, default=()) for wettings in spaces.wettings)
    is_assumed = [any(each.is_assumed for each in wettings) for wettings in spaces.wettings]
    return _RuleAdditions(
        np.array(amounts, dtype=float),
        np.array(least, dtype=float),
        tuple(each[:2] for each in worst),
        np.array(is_assumed),
    )


def _mildest(wetting: Wetting) -> Wetting:
    if not wetting.is_assumed:
        return wetting
    one, other = (
        face if face.exposure in ("sea", "weather") else MemberFace("accommodation") for face in wetting[:2]
    )
    return wetting._replace(one=one, other=other)


def _amounts(rule: RuleName, faces: CorrosionFaces, wetting: Wetting) -> tuple[float, float]:
    one, other, is_level, is_flange_level, _ = wetting
    if rule == "s11":
        return corrosion.s11_grade(one, other, is_level), corrosion.s11_grade(one, other, is_flange_level)
    is_csr = rule == "csr"
    addition = (
        corrosion.csr_addition_mm(one, other, faces)
        if is_csr
        else corrosion.container_addition_mm(one, other)
    )
    return addition, addition


def _with_rows(plate: Plate) -> list[Plate | StiffenerRow]:
    return [plate, *plate.stiffeners]


@lru_cache(maxsize=256)
def _allowance(mm: float) -> Allowance:
    return Allowance(amount=mm)

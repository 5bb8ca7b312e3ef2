"""The frozen base of all project data, and the number types that it shares."""

from __future__ import annotations

from typing import Annotated, Any, Self

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    SerializerFunctionWrapHandler,
    ValidationError,
    model_serializer,
)

from hullgui.model.explain import explain


def _refuse_truth_value(value: Any) -> Any:
    if isinstance(value, bool):
        raise ValueError("must be a whole number, not true or false")
    return value


Number = Annotated[float, Field(strict=True)]
Positive = Annotated[Number, Field(gt=0)]
Whole = Annotated[int, BeforeValidator(_refuse_truth_value)]
Name = Annotated[str, Field(max_length=500)]
Coordinate = Annotated[Number, Field(ge=-10_000, le=10_000)]
Point = tuple[Coordinate, Coordinate]
"""[y, z] in metres: y to port, z up."""
Metres = Annotated[Positive, Field(le=1_000)]
"""A size of a ship."""

MAX_SEED = 2**63 - 1
Seed = Annotated[Whole, Field(ge=0, le=MAX_SEED)]

Thickness = Annotated[Number, Field(ge=0.01, le=2_000)]
Length = Annotated[Number, Field(ge=0.01, le=1e7)]
"""A length in millimetres."""


class Frozen(BaseModel):
    """Immutable, validated data. Unknown keys are refused, because a misspelt one would be lost unseen."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)
    __slots__ = ("_hash",)

    def __hash__(self) -> int:
        # Kept, because plates and panels key many caches. Neither a copy nor a pickle takes the slot along.
        try:
            known: int = _HASH.__get__(self)
        except AttributeError:
            known = hash(tuple(map(self.__dict__.get, type(self).__pydantic_fields__)))
            _HASH.__set__(self, known)
        return known

    @classmethod
    def checked(cls, data: Any = None, /, **fields: Any) -> Self:
        """Build from a mapping or from keywords; raise InputError with the place and cause of a fault."""
        source = fields if data is None else data
        try:
            return cls.model_validate(source)
        except ValidationError as error:
            raise explain(error, source) from None

    def replace(self, **changes: Any) -> Self:
        """A checked copy with some fields changed."""
        return self.checked({name: getattr(self, name) for name in type(self).model_fields} | changes)

    @model_serializer(mode="wrap")
    def _without_blanks(self, handler: SerializerFunctionWrapHandler) -> Any:
        # Other defaults are written out, so that a saved file never depends on a later release's defaults.
        data = handler(self)
        for name, field in type(self).model_fields.items():
            value = getattr(self, name)
            blank = not value and not isinstance(value, bool)
            if blank and value == field.get_default(call_default_factory=True):
                data.pop(name, None)
        return data


_HASH = vars(Frozen)["_hash"]

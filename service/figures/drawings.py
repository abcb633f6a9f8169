"""The drawings that a rule can name under `figures`. Each takes named values and knows no rule."""

import inspect
from collections.abc import Callable, Mapping
from types import NoneType
from typing import Annotated, Any, NamedTuple, get_args, get_origin

from ...standards.errors import DefinitionError, did_you_mean
from ...standards.measures.systems import conversion
from ..engine.compile.compiled import Figure
from ..engine.compile.terms import Term, converted
from ..engine.compile.value_formulas import function_of_values
from ..engine.shapes import BOOLEAN, NUMBER, TEXT, Shape, number_in
from . import (
    charts,
    distribution,
    fasteners,
    interference,
    keys,
    paired_zones,
    polygons,
    shafts,
    teeth,
    zones,
)
from .canvas import Canvas
from .general_tolerances import general_tolerances
from .grooves import ring_groove


class Drawing(NamedTuple):
    draw: Callable[..., Canvas]
    is_sketch: bool = False  # whether it can explain a form's symbols
    terms: tuple[str, ...] = ()  # its lists of words that are to be translated
    is_chart: bool = False  # it gets its values in the reader's units, so that its ticks are round


# In the order in which a report shows them.
DRAWINGS = {
    "torque_by_joint": Drawing(charts.torque_by_joint, terms=("kinds",), is_chart=True),
    "fits_in_window": Drawing(charts.fits_in_window, is_chart=True),
    "clamped_hub": Drawing(fasteners.clamped_hub, is_sketch=True),
    "hub_section": Drawing(interference.hub_section, is_sketch=True),
    "key_section": Drawing(keys.key_section, is_sketch=True),
    "keyseats": Drawing(keys.keyseats, is_sketch=True),
    "woodruff_key": Drawing(fasteners.woodruff_key, is_sketch=True),
    "pinned_hub": Drawing(fasteners.pinned_hub, is_sketch=True),
    "straight_spline": Drawing(teeth.straight_spline, is_sketch=True),
    "involute_spline": Drawing(teeth.involute_spline, is_sketch=True),
    "serration": Drawing(teeth.serration, is_sketch=True),
    "polygon_profile": Drawing(polygons.polygon_profile, is_sketch=True),
    "ring_groove": Drawing(ring_groove, is_sketch=True),
    "general_tolerances": Drawing(general_tolerances),
    # After the joints' own sketches, since a form shows the first that applies.
    "notched_shaft": Drawing(shafts.notched_shaft, is_sketch=True),
    "mean_stress": Drawing(shafts.mean_stress, terms=("loads",), is_chart=True),
    "tolerance_zones": Drawing(zones.tolerance_zones, is_chart=True),
    "fits_side_by_side": Drawing(paired_zones.fits_side_by_side, is_chart=True),
    "bearing_seats": Drawing(paired_zones.bearing_seats, is_chart=True),
    "fit_distribution": Drawing(distribution.fit_distribution, is_chart=True),
    "travel_window": Drawing(charts.travel_window, is_chart=True),
    "ring_stresses": Drawing(interference.ring_stresses, is_chart=True),
}


def prepared(figure: Figure) -> Callable[[Any], dict[str, Any] | None]:
    """A function from a run's values to the drawing's, or to None if the figure does not apply."""
    if figure.draw not in DRAWINGS:
        raise DefinitionError(f"there is no such drawing. There are: {', '.join(DRAWINGS)}")
    code = arguments_code(DRAWINGS[figure.draw].draw, figure.arguments)
    return function_of_values(f"{code} if {figure.condition} else None")


def arguments_code(draw: Callable[..., Any], arguments: Mapping[str, Term]) -> str:
    """Code for a dict of the function's arguments, in the units that its parameters name."""
    parameters = inspect.signature(draw).parameters
    for name, parameter in parameters.items():
        if name not in arguments and parameter.default is parameter.empty:
            raise DefinitionError(f"it needs '{name}'")
    codes = []
    for name, term in arguments.items():
        if name not in parameters:
            raise DefinitionError(f"it takes no '{name}'.{did_you_mean(name, parameters)}")
        try:
            codes.append(f"{name!r}: {converted(term, _shape(parameters[name].annotation)).code}")
        except DefinitionError as error:
            raise DefinitionError(f"{name}: {error}") from None
    return f"{{{', '.join(codes)}}}"


def in_shown_units(drawing: Drawing, values: dict[str, Any]) -> dict[str, Any]:
    """A chart's values, converted from the units that its parameters name."""
    parameters = inspect.signature(drawing.draw).parameters

    def changed(value: Any, shape: Shape) -> Any:
        if value is not None and shape.item:
            return [changed(item, shape.item) for item in value]
        return conversion(shape.unit).of(value) if value is not None else None

    return {
        name: changed(value, _shape(parameters[name].annotation)) for name, value in values.items()
    }


def _shape(annotation: Any) -> Shape:
    """What a drawing's parameter takes. `Annotated[float, "mm"]` names its unit."""
    parts = [part for part in get_args(annotation) if part is not NoneType]
    if get_origin(annotation) is Annotated:
        return number_in(parts[1])
    if get_origin(annotation) is list:
        return Shape("list", item=_shape(parts[0]))
    if parts:  # an optional value
        return _shape(parts[0])
    return {str: TEXT, bool: BOOLEAN, float: NUMBER}[annotation]

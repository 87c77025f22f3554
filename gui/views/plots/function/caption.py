"""Says under the plot what its axes mean, where they are not plainly x and f."""

from engine.plotting.axes import Axis
from engine.plotting.curve import Curve
from engine.tables.grid import one_line
from gui.common import language
from gui.views.plots.surface.base import power_of_ten


def _quantity(axis: Axis, name: str) -> str:
    if not axis.shows_offsets:
        return name
    offset = f"({name} − {name}₀)"
    return f"{offset} / {power_of_ten(axis.exponent)}" if axis.exponent else offset


def axis_titles(curve: Curve | None, *, printed: bool) -> tuple[str, str]:
    """Return the axes' titles. On screen only an experiment has them, as it shows no formula."""
    if curve is None or curve.titles or not printed:
        return (curve and curve.titles) or ("", "")
    up = _quantity(curve.y_axis, "f") if curve.y_axis.shows_offsets else f"f({curve.variable})"
    return _quantity(curve.x_axis, curve.variable), up


def _origin(axis: Axis, name: str) -> str:
    return f"{name}₀ = {language.abridge(language.locale().number(axis.origin))}"


def _meaning(arrow: str, axis: Axis, name: str) -> str:
    return f"{arrow}  {_quantity(axis, name)},  {_origin(axis, name)}"


def caption(curve: Curve | None, *, printed: bool = False) -> str:
    """Return the plot's caption. On paper it gives only the origins, as the axes have titles."""
    if curve is None:
        return ""
    axes = ("→", curve.x_axis, one_line(curve.variable)), ("↑", curve.y_axis, "f")
    offset = [each for each in axes if each[1].shows_offsets]
    if printed and not curve.titles:
        return "          ".join(_origin(axis, name) for _, axis, name in offset)
    return "          ".join(_meaning(*each) for each in offset)

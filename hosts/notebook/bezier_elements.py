"""Figures of bezier-elements in a notebook. Keep this file beside bezier-elements.min.js.

from bezier_elements import Figure

figure = Figure("bezier-curve", points=array, t=0.4)
figure.observe(lambda change: print(change.new), "points")
figure
"""

from __future__ import annotations

import base64
import functools
import gzip
import html
import json
import math
import re
import shutil
import subprocess
import uuid
import warnings
from pathlib import Path
from typing import Any

try:
    import anywidget
    import traitlets
    from IPython.display import DisplayHandle
    from ipywidgets import Widget, widget_serialization
except ImportError as missing:
    raise ImportError("bezier_elements needs anywidget. Install it: pip install anywidget") from missing

__all__ = ["Figure"]

Points = list[list[float]]

_FOLDER = Path(__file__).parent
_SCRIPT = "bezier-elements.min.js"


def _is_array(value: object) -> bool:
    return isinstance(value, (list, tuple, range)) or hasattr(value, "__array__")


def _as_lists(value: Any) -> Any:
    """Arrays, tables and NumPy's numbers as Python's own."""
    if hasattr(value, "__array__"):
        return value.__array__().tolist()
    return [_as_lists(item) for item in value] if _is_array(value) else value


def _read_points(value: Any) -> Points:
    """Takes a row for each point, a row for each coordinate, or the rows of a net."""
    rows = _as_lists(value)
    try:
        while rows and _is_array(rows[0][0]):
            rows = [point for row in rows for point in row]
        points = [[float(x) for x in row] for row in rows]
    except (TypeError, ValueError, IndexError, KeyError) as error:
        raise ValueError("points: give rows of 2 or 3 numbers, as in [[0, 0], [1, 4], [3, 0]].") from error
    lengths = {len(point) for point in points}
    if len(lengths) == 1 and len(points) in (2, 3) and min(lengths) > 3:
        points = [list(column) for column in zip(*points, strict=True)]
    elif lengths and lengths not in ({2}, {3}):
        raise ValueError(f"points: all rows need 2 numbers or all 3, but they have {sorted(lengths)}.")
    if not all(math.isfinite(x) for point in points for x in point):
        raise ValueError("points: there is a NaN or an infinity among them.")
    return points


def _spell(value: Any) -> str:
    """A value as the text of an attribute."""
    value = _as_lists(value)
    if not isinstance(value, list):
        return "" if value is True else str(value)
    if all(isinstance(item, str) for item in value):
        return "; ".join(value) if any(" " in item for item in value) else " ".join(value)
    return json.dumps(value)


def _write_tag(tag: str, attributes: dict[str, Any], caption: str) -> str:
    written = ""
    for keyword, value in attributes.items():
        name = keyword.rstrip("_").replace("_", "-")
        if not re.fullmatch(r"[a-z][a-z0-9-]*", name):
            raise ValueError(f"{keyword!r} is no name of an attribute. Write point-labels as point_labels.")
        if value is not None and value is not False:
            written += f' {name}="{html.escape(_spell(value))}"'
    content = f'<span slot="caption">{html.escape(caption)}</span>' if caption else ""
    return f"<{tag}{written}>{content}</{tag}>"


def _draw(markup: str, points: Points, t: float | None) -> dict[str, Any] | None:
    """The figure's picture, points, t and error, with no browser. It takes Node, and gives None without."""
    node = shutil.which("node")
    if not node:
        return None
    # The program is too long for a command line.
    start = "const { program, job } = JSON.parse(require('fs').readFileSync(0)); eval(program)"
    program = gzip.decompress(base64.b64decode(_DRAWING_PROGRAM)).decode()
    given = json.dumps({"program": program, "job": {"html": markup, "points": points, "t": t}})
    done = subprocess.run([node, "-e", start], input=given.encode(), capture_output=True, check=False)
    return None if done.returncode else dict(json.loads(done.stdout))


class _Library(Widget):
    """Holds the script. All figures of a kernel share one, so that no output has a copy."""

    _model_name = traitlets.Unicode("LayoutModel").tag(sync=True)
    _model_module = traitlets.Unicode("@jupyter-widgets/base").tag(sync=True)
    _model_module_version = traitlets.Unicode("2.0.0").tag(sync=True)
    script = traitlets.Unicode().tag(sync=True)


@functools.cache
def _library() -> _Library:
    if not (_FOLDER / _SCRIPT).exists():
        raise FileNotFoundError(f"{_SCRIPT} is missing. Copy it from dist/ into {_FOLDER.resolve()}.")
    files = [_FOLDER / _SCRIPT, *sorted(_FOLDER.glob("lang/??.js"))]
    return _Library(script="\n".join(file.read_text(encoding="utf-8") for file in files))


class Figure(anywidget.AnyWidget):
    """A figure that the reader can drag.

    Give a tag's name and its attributes, with _ for -; or the markup of a figure with its children
    and companions. `points` and `t` are those of the first figure, and go both ways.
    """

    _esm = "WIDGET_PROGRAM"

    points = traitlets.Any([]).tag(sync=True)
    t = traitlets.CFloat(None, allow_none=True).tag(sync=True)
    #: What is wrong with the figure, or an empty text.
    error = traitlets.Unicode().tag(sync=True)
    _html = traitlets.Unicode().tag(sync=True)
    _picture_class = traitlets.Unicode().tag(sync=True)
    _library = traitlets.Instance(_Library).tag(sync=True, **widget_serialization)

    def __init__(
        self, tag: str, /, *, points: Any = None, t: float | None = None, caption: str = "", **attributes: Any
    ) -> None:
        is_markup = "<" in tag
        if is_markup and (attributes or caption):
            raise TypeError("Beside markup, give only points and t. Write the others into the markup.")
        if not is_markup and tag not in _FIGURES:
            raise ValueError(f"{tag!r} is no figure. Use markup, or one of: {', '.join(_FIGURES)}.")
        if isinstance(points, str) and not is_markup:
            attributes["points"], points = points, None
        net = _as_lists(points)
        if "surface" in tag and not is_markup and net and _is_array(net[0]) and _is_array(net[0][0]):
            attributes.setdefault("columns", len(net[0]))
        # The picture, and the points and the t that it is of.
        self._picture: tuple[str, Points, float | None] = ("", [], None)
        self._displays: list[DisplayHandle] = []
        self._is_live = False
        super().__init__(
            _html=tag if is_markup else _write_tag(tag, attributes, caption),
            _picture_class=f"bezier-{uuid.uuid4().hex}",
            _library=_library(),
            points=[] if points is None else points,
            t=t,
        )
        self.on_msg(self._hear_page)
        self.observe(self._follow_change, ["points", "t"])
        if drawn := self._redraw():
            self._picture = (drawn["svg"], self.points or drawn["points"], self.t)
            self.points = self._picture[1]

    @property
    def svg(self) -> str:
        """The present picture. Without Node it is the last that the page drew, and empty until then."""
        if self._picture[1:] != (self.points, self.t):
            self._redraw()
        return self._picture[0]

    @traitlets.validate("points")
    def _check_points(self, proposal: dict[str, Any]) -> Points:
        return _read_points(proposal["value"])

    def _redraw(self) -> dict[str, Any] | None:
        drawn = _draw(self._html, self.points, self.t)
        if drawn:
            self.error = drawn["error"]
            self._picture = (drawn["svg"] or self._picture[0], self.points, self.t)
            if self.error:
                warnings.warn(self.error, stacklevel=3)
        return drawn

    def _hear_page(self, _widget: Widget, message: dict[str, Any], _buffers: list[bytes]) -> None:
        self._is_live = True
        self._picture = (message["svg"], message["points"], self.t)
        self._show_picture()

    def _follow_change(self, _change: dict[str, Any]) -> None:
        # A page sends its own picture.
        if self._displays and not self._is_live:
            self._redraw()
            self._show_picture()

    def _picture_bundle(self) -> dict[str, str]:
        svg = self._picture[0]
        if not svg:
            return {"text/plain": ""}
        title = re.search("<title>(.*?)</title>", svg)
        words = title.group(1) if title else ""
        source = f"data:image/svg+xml;base64,{base64.b64encode(svg.encode()).decode()}"
        # A notebook that is not trusted shows no SVG, but does show this.
        image = f'<img class="{self._picture_class}" style="background-color: white" alt="{words}" src="{source}">'
        return {"text/html": image, "image/svg+xml": svg, "text/plain": html.unescape(words)}

    def _show_picture(self) -> None:
        for handle in self._displays:
            handle.update(self._picture_bundle(), raw=True)

    def _repr_mimebundle_(self, **kwargs: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data, metadata = super()._repr_mimebundle_(**kwargs) or ({}, {})
        picture = {"image/svg+xml": self.svg} if self.svg else {}
        return {**data, **picture, "text/plain": "Figure"}, metadata

    def _ipython_display_(self) -> None:
        """Shows the widget, and under it a picture that is saved with the notebook. A live widget hides that."""
        data, metadata = self._repr_mimebundle_()
        data.pop("image/svg+xml", None)
        DisplayHandle().display({**data, "text/plain": ""}, metadata=metadata, raw=True)
        self._displays.append(DisplayHandle())
        self._displays[-1].display(self._picture_bundle(), raw=True)


# The build fills these in.
_FIGURES = ["FIGURE_TAGS"]
_DRAWING_PROGRAM = "DRAWING_PROGRAM"

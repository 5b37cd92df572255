"""The report's charts, for a notebook or a file."""

import html
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path as FilePath

from ._engine import ask
from ._errors import Caution, warn
from ._types import Json, Path

WIDTH = 440


@dataclass(frozen=True)
class Chart:
    """One chart. A notebook shows it, and `save` writes it as SVG."""

    title: str
    caption: str
    svg: str = field(repr=False)

    def save(self, file: Path) -> None:
        FilePath(file).write_text(self.svg, encoding="utf-8")

    def _repr_svg_(self) -> str:
        return self.svg


def draw(args: Json) -> list[Chart]:
    pictures = ask("charts", args)["result"]
    omitted = [one for one in pictures if "omitted" in one]
    warn(Caution("chart-omitted", f'"{one["title"]}" is left out: {one["omitted"]}') for one in omitted)
    return [Chart(one["title"], one["caption"], one["svg"]) for one in pictures if "svg" in one]


def gallery(charts: Iterable[Chart]) -> str:
    # Their ink is dark, whatever the notebook's theme.
    style = f"width:{WIDTH}px;margin:0;padding:8px;background:#fff;color:#1c2530"
    figures = "".join(
        f'<figure style="{style}"><b>{html.escape(chart.title)}</b><div>{chart.svg}</div>'
        f'<figcaption style="font-size:85%">{html.escape(chart.caption)}</figcaption></figure>'
        for chart in charts
    )
    return f'<div style="display:flex;flex-wrap:wrap;gap:8px">{figures}</div>'

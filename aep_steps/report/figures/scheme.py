"""The synoptic of a scheme."""

import textwrap
from math import copysign, nan

from aep_steps.report.figures.canvas import AMBER, GREEN, GREY, INK, Canvas
from aep_steps.report.figures.labels import Labeller, around
from aep_steps.report.outline.synoptic import Link, Synoptic

_ALONG = (0.5, 0.38, 0.62, 0.28, 0.72, 0.2, 0.8)
_BOW = 0.09
_BACKING = {"facecolor": "white", "edgecolor": "none", "pad": 0.6, "alpha": 0.9}
_MARKERS = {"tank": ("s", 7.5), "source": ("o", 5.5), "junction": ("D", 3)}


def _along(link: Link, share: float, page: Synoptic) -> tuple[float, float]:
    """A link that passes close to another site bows away from it, so as not to seem to join it."""
    start, end = link.start, link.end
    span, relief = end.column - start.column, max(s.level_m for s in page.sites) - min(s.level_m for s in page.sites)

    def straight(share: float) -> float:
        return start.level_m + share * (end.level_m - start.level_m)

    gaps = [
        site.level_m - straight((site.column - start.column) / span)
        for site in page.sites
        if start.column < site.column < end.column
    ]
    nearest = min(gaps, key=abs, default=relief)
    bow = copysign(_BOW * relief, -nearest) if abs(nearest) < _BOW * relief / 2 else 0.0
    return start.column + share * span, straight(share) + 4 * bow * share * (1 - share)


def synoptic(canvas: Canvas, page: Synoptic) -> None:
    height = 62 if len(page.sites) < 7 else 100
    canvas.start(height)
    axes, words = canvas.axes("dn", "level_m", (15, 7, 153, height - 9)), canvas.words
    axes.xaxis.set_visible(False)
    axes.spines["bottom"].set_visible(False)
    colours = {"pumped": AMBER, "gravity": canvas.colour, "existing": GREY}
    for kind, colour in colours.items():
        links = [link for link in page.links if link.kind == kind]
        points = [
            point for link in links for point in (*(_along(link, step / 12, page) for step in range(13)), (nan, nan))
        ]
        if links:
            axes.plot(
                *zip(*points, strict=True),
                color=colour,
                ls="--" if kind == "existing" else "-",
                lw=1.1,
                label=words(f"plot.{kind}"),
            )
    for kind, colour in (("tank", canvas.colour), ("source", GREEN), ("junction", INK)):
        for levelled in (True, False):
            if sites := [site for site in page.sites if site.kind == kind and site.levelled == levelled]:
                marker, size = _MARKERS[kind]
                name = words(f"plot.{kind}" if levelled else "plot.unlevelled")
                axes.plot(
                    [s.column for s in sites],
                    [s.level_m for s in sites],
                    marker,
                    ms=size,
                    mec=colour,
                    mfc=colour if levelled else "white",
                    label=name,
                    zorder=5,
                )
    low, high = (pick(site.level_m for site in page.sites) for pick in (min, max))
    margin = (high - low) * 12 / height + 1
    axes.set(xlim=(page.first - 0.8, page.last + 0.8), ylim=(low - margin, high + margin))
    labeller = Labeller(axes)
    for site in page.sites:
        labeller.keep_clear(site.column, site.level_m, 4)
    for site in sorted(page.sites, key=lambda site: site.kind != "tank"):
        text = textwrap.fill(site.id, 11, max_lines=3, placeholder="…", break_on_hyphens=False)
        text += f"\n{words.quantity(site.volume_m3, 'volume_m3', 0)}" if site.volume_m3 else ""
        labeller.write(text, around(site.column, site.level_m, site.kind != "tank"), 7.5, bbox=_BACKING)
    for link in page.links:
        spots = [
            (*_along(link, share, page), right, up)
            for right, up in ((0, 0), (0, 0.8), (0, -0.8), (0.8, 0))
            for share in _ALONG
        ]
        spots = [
            spot for spot in spots if page.first <= spot[0] <= page.last and low - margin < spot[1] < high + margin
        ]
        if link.size and spots:
            labeller.write(link.size, spots, 7.5, color=INK, bbox=_BACKING)
    canvas.legend(axes, columns=7)

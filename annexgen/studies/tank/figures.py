"""The mass curve of a storage tank, and the water that it holds through the day."""

from annexgen.report.figures.canvas import GREY, LIGHT_GREY, Canvas, drawing
from annexgen.studies.tank.storage import Storage
from annexgen.units.table import HOUR


@drawing
def mass_curve(canvas: Canvas, storage: Storage) -> None:
    masses, held = canvas.panels([36, 22], top=8, left=17)
    words, curve, style = canvas.words, storage.curve, canvas.style
    hours = [each.time / HOUR for each in curve]
    pumped = canvas.shown((each.pumped for each in curve), "volume")
    drawn = canvas.shown((each.drawn for each in curve), "volume")
    masses.plot(hours, pumped, color=style.primary, label=words["pumped"])
    masses.plot(hours, drawn, color=GREY, linestyle="--", label=words["drawn"])
    gaps = [each.balance for each in curve]
    for order, at in enumerate((gaps.index(max(gaps)), gaps.index(min(gaps)))):
        label = None if order else words["gaps"]
        masses.plot([hours[at]] * 2, [pumped[at], drawn[at]], color=style.accent, linewidth=2, label=label)
    masses.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3, borderaxespad=0)
    canvas.label(masses.yaxis, "accumulated", "volume")

    lowest = storage.deficit + (storage.reserve_volume or 0)
    stored = canvas.shown((lowest + gap for gap in gaps), "volume")
    held.fill_between(hours, stored, color=LIGHT_GREY, linewidth=0)
    held.plot(hours, stored, color=style.primary)
    canvas.label(held.yaxis, "stored", "volume")
    held.set_xlabel(words["time"])
    held.set_xticks(range(0, 25, 2))
    held.set_xlim(0, 24)
    for panel in (masses, held):
        panel.set_ylim(bottom=0)

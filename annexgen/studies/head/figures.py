"""The system curve, and what the manometric head is made of."""

import math
from collections.abc import Sequence
from itertools import cycle

from annexgen.calculation.pipework.equipment import EquipmentLoss, equipment_loss
from annexgen.report.figures.canvas import DASHES, GREY, LIGHT_GREY, MARKERS, Canvas, drawing
from annexgen.report.figures.flow_charts import plot_dots, plot_line
from annexgen.report.figures.lettering import shortened
from annexgen.studies.head.calculation import Head


@drawing
def system_curve(canvas: Canvas, head: Head) -> None:
    axes, display, words = (
        canvas.axes(54, top=11 if head.extrapolated_flows else 7),
        canvas.display,
        canvas.words,
    )
    flows = canvas.shown((flow for flow, _ in head.curve), "flow")
    heads = canvas.shown((needed for _, needed in head.curve), "head")
    flow, total = display.convert(head.flow, "flow"), display.convert(head.total_head, "head")
    # From zero, a main with small losses would be a flat line on top of its static head.
    floor = max(min(0.0, heads[0]), heads[0] - 0.5 * max(heads[-1] - heads[0], 0.02 * abs(heads[0])))

    if head.extrapolated_flows:
        axes.plot(
            flows, heads, color=canvas.style.primary, linestyle="-.", linewidth=0.7, label=words["beyond"]
        )
    known = [
        math.nan if at in head.extrapolated_flows else y for (at, _), y in zip(head.curve, heads, strict=True)
    ]
    axes.plot(flows, known, color=canvas.style.primary, label=words["curve"])
    axes.axhline(heads[0], color=GREY, linestyle="--", linewidth=0.8, label=words["static"])
    axes.plot([0, flow, flow], [total, total, floor], color=canvas.style.accent, linestyle=":", linewidth=0.8)
    axes.plot([flow], [total], "o", color=canvas.style.accent, markersize=5, label=words["point"])
    point = f"{display.quantity(head.flow, 'flow')}; {display.quantity(head.total_head, 'head')}"
    axes.annotate(point, (flow, total), xytext=(-5, 5), textcoords="offset points", ha="right")
    axes.set(xlim=(0, flows[-1]), ylim=(floor, floor + 1.15 * (heads[-1] - floor)))
    canvas.label(axes.xaxis, "flow", "flow")
    canvas.label(axes.yaxis, "head", "head")
    axes.legend(
        loc="lower center",
        bbox_to_anchor=(0.5, 1),
        ncols=2 if head.extrapolated_flows else 3,
        borderaxespad=0,
    )


@drawing
def make_up(canvas: Canvas, head: Head) -> None:
    margin = head.total_head - (head.static_head + head.pressure_head + head.total_loss)
    parts = [
        ("static", head.static_head, "head"),
        *([("delivery", head.delivery_head, "head")] if head.delivery_head else []),
        *([("suction", -head.suction_pressure_head, "head")] if head.suction_pressure_head else []),
        ("friction", head.friction_loss, "loss"),
        ("minor", head.minor_loss, "loss"),
        *([("margin", margin, "loss")] if round(margin, 6) else []),
        ("total", head.total_head, "loss"),
    ]
    axes, display = canvas.axes(12 + 5 * len(parts), left=34, top=1), canvas.display
    reached, edges = 0.0, [0.0]
    for row, (name, value, kind) in enumerate(parts):
        start, width = 0.0 if name == "total" else reached, display.convert(value, "head")
        reached = start + width
        edges.append(reached)
        colour = canvas.style.primary if name == "total" else LIGHT_GREY
        axes.barh(
            row, width, left=start, height=0.62, color=colour, edgecolor=canvas.style.primary, linewidth=0.5
        )
        text = display.quantity(value, kind)
        axes.annotate(
            text, (max(start, reached), row), xytext=(4, 0), textcoords="offset points", va="center"
        )
    axes.set_yticks(range(len(parts)), [canvas.words[name] for name, _, _ in parts])
    axes.set(xlim=(min(edges), max(edges) + 0.14 * (max(edges) - min(edges))), ylim=(len(parts) - 0.5, -0.5))
    axes.grid(axis="y", visible=False)
    canvas.label(axes.xaxis, "head", "head")


@drawing
def loss_curves(canvas: Canvas, losses: Sequence[EquipmentLoss]) -> None:
    """Each maker's curve, carried on to the working point where that lies beyond it."""
    axes, words, display = canvas.axes(42), canvas.words, canvas.display
    for each, name, dashes, marker in zip(losses, words["names"], cycle(DASHES), cycle(MARKERS)):
        points = each.curve.points
        look = {"linestyle": dashes, "marker": marker, "markersize": 3.5, "markerfacecolor": "white"}
        plot_line(canvas, axes, points, "loss", label=shortened(name, 65), **look)
    beyond = [each for each in losses if each.extrapolated]
    for each in beyond:
        start = each.curve.points[0 if each.unit_flow < each.curve.points[0][0] else -1][0]
        flows = [start + (each.unit_flow - start) * step / 8 for step in range(9)]
        line = [(flow, equipment_loss(each.curve, flow * each.curve.parallel).loss) for flow in flows]
        label = words["extrapolated"] if each is beyond[0] else None
        plot_line(canvas, axes, line, "loss", color=GREY, linestyle=":", linewidth=1, label=label)
    label, (flow, loss) = words["working"], (losses[0].unit_flow, losses[0].loss)
    if len(losses) == 1:
        label += f": {display.quantity(flow, 'flow')}; {display.quantity(loss, 'loss')}"
        guides = [(0, loss), (flow, loss), (flow, 0)]
        plot_line(canvas, axes, guides, "loss", color=GREY, linewidth=0.6, linestyle="--")
    working = [(each.unit_flow, each.loss) for each in losses]
    plot_dots(canvas, axes, working, "loss", marker="D", markersize=5, color=canvas.style.accent, label=label)
    axes.set_xlim(left=0)
    axes.set_ylim(bottom=0)
    canvas.label(axes.xaxis, "flow", "flow")
    canvas.label(axes.yaxis, "loss", "loss")
    canvas.legend_over(axes)

"""A network given as tables, written as an EPANET model."""

from aep_steps.core.epanet_text import comment, identifiers, options
from aep_steps.distribution.brief import NetworkBrief
from aep_steps.project.inp import InpFile


def write_model(brief: NetworkBrief) -> tuple[InpFile, dict[str, str]]:
    """The model without demands, and the user's text for each identifier that had to be replaced.

    Rows are sorted, so that their order in the tables changes nothing.
    """
    network = brief.network
    feeds = {feed.tank: feed for feed in network.feeds}
    short = identifiers([*feeds, *(node.id for node in network.nodes), *(pipe.id for pipe in network.pipes)])

    def row(name: str, *values: object) -> str:
        return " ".join([short[name], *map(str, values), "" if short[name] == name else f";{comment(name)}"])

    nodes = sorted(network.nodes, key=lambda node: node.id)
    lines = ["[TITLE]", f"Network {comment(network.id)}", "[JUNCTIONS]"]
    lines += [row(node.id, node.ground_m) for node in nodes if node.id not in feeds]
    lines.append("[RESERVOIRS]")
    for name, feed in sorted(feeds.items()):
        lines.append(row(name, brief.tanks[name].floor_m if feed.head_m is None else feed.head_m))
    lines.append("[PIPES]")
    for pipe in sorted(network.pipes, key=lambda pipe: pipe.id):
        size = brief.sizes_for(pipe.dn, pipe.pn_bar)[-1]
        ends, status = (short[pipe.from_], short[pipe.to]), "CV" if pipe.check_valve else "Open"
        lines.append(row(pipe.id, *ends, pipe.length_m, size.bore_mm, brief.roughness(size), 0, status))
    lines.append("[COORDINATES]")
    places = [(tank.id, tank.x_m, tank.y_m) for tank in brief.tanks.values()]
    places += [(node.id, node.x_m, node.y_m) for node in nodes]
    lines += [f"{short[name]} {x} {y}" for name, x, y in places if x is not None and y is not None]
    lines.append("[VERTICES]")
    lines += [f"{short[pipe]} {x} {y}" for pipe, bends in sorted(brief.bends.items()) for x, y in bends]
    lines += [*options(brief.settings.head_loss, brief.temperature_c), "ACCURACY 0.00001", "[END]", ""]
    names = {made_up: name for name, made_up in short.items() if made_up != name}
    return InpFile(network.id, "\n".join(lines).encode(), "utf-8"), names

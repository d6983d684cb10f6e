"""The results of networks, regrouped for the templates."""

from typing import Any

from aep_steps.distribution.results import NetworkResult
from aep_steps.project.builtin import friction_coefficient
from aep_steps.report.outline.row_source import Row, RowSource

_FINEST = 0.001  # a closure is given to the millimetre, and a balance to the millilitre a second


class NetworkRows(RowSource):
    def extreme_nodes(self, network: NetworkResult, count: int = 5) -> list[Any]:
        served = [node for node in network.nodes if node.checked and node.pressure_m is not None]
        lowest = sorted(served, key=lambda node: node.min_pressure_m or 0)[:count]
        highest = sorted(served, key=lambda node: -(node.max_pressure_m or 0))[:count]
        return lowest + [node for node in reversed(highest) if node not in lowest]

    def fastest_pipes(self, network: NetworkResult, count: int = 6) -> list[Any]:
        pipes = [link for link in network.links if link.kind == "pipe" and link.velocity_ms is not None]
        return sorted(pipes, key=lambda link: -(link.max_velocity_ms or 0))[:count]

    def network_facts(self, network: NetworkResult) -> Row:
        served = [node for node in network.nodes if node.checked]

        def extreme(name: str, pick: Any) -> Any:
            return pick(
                (node for node in served if getattr(node, name) is not None),
                key=lambda node: getattr(node, name),
                default=None,
            )

        return {
            "network": network,
            "nodes": len(network.nodes),
            "pipes": sum(link.kind == "pipe" for link in network.links),
            "sized": sum(link.sized for link in network.links),
            "lowest": extreme("pressure_m", min),
            "least": extreme("min_pressure_m", min),
            "short": network.delivered_lps < 0.995 * network.demand_lps,
            "highest": extreme("max_pressure_m", max),
            "oldest": extreme("age_h", max),
            "faintest": extreme("chlorine_mgl", min),
            "fastest": max(
                (each for each in network.links if each.segments and each.velocity_ms and not each.twin),
                key=lambda each: each.velocity_ms or 0,
                default=None,
            ),
            "closure_m": max(_FINEST, abs(network.loops[0].closure_m)) if network.loops else None,
            "imbalance_lps": max(_FINEST, network.imbalance_lps or 0),
            "failed": sum(check.status == "fail" for check in network.checks),
        }

    def segments(self, pipe: Any) -> str:
        return " + ".join(self._words("irrigation.segment", segment) for segment in pipe.segments)

    def irrigation_rows(self) -> list[Row]:
        return (
            [{"pipe": pipe, "laid": self.segments(pipe)} for pipe in self._dossier.irrigation.pipes]
            if self._dossier.irrigation
            else []
        )

    def size_rows(self, network: NetworkResult) -> list[Row]:
        law = self._study.distribution.head_loss if self._study.distribution else "darcy"
        mixed = any(row.existing for row in network.sizes)
        return [
            {
                "row": row,
                "label": row.size and row.size.label,
                "pn_bar": row.size and row.size.pn_bar,
                "coefficient": friction_coefficient(row.size, law) if row.size and not network.inp else None,
                "existing": row.existing if mixed else None,
                "price_per_m": row.size.price_per_m if row.size and not row.existing else None,
            }
            for row in network.sizes
        ]

    def composite_pipes(self, network: NetworkResult) -> list[Row]:
        return [{"link": link, "laid": self.segments(link)} for link in network.links if link.parts[1:]]

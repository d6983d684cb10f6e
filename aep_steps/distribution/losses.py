"""A pipe's loss at a given flow, by the model's own formula: to screen sizes, and to close the loops independently."""

import numpy as np
from epanet import toolkit as en

from aep_steps.core.epanet import Floats, Model
from aep_steps.core.epanet_text import EPANET_MANNING_CONSTANT, EPANET_VISCOSITY

_EPANET_G = 32.2 * 0.3048


def _friction_factors(reynolds: Floats, relative_roughness: Floats) -> Floats:
    """As the EPANET manual gives them: 64/Re, Dunlop's cubic from Re 2000 to 4000, then Swamee and Jain."""
    inner = relative_roughness / 3.7 + 5.74 / np.maximum(reynolds, 4000) ** 0.9
    root = -2 * np.log10(inner)
    turbulent, r = root**-2, np.minimum(reynolds, 4000) / 2000
    slope = turbulent * (2 - 0.00514215 / (inner * root))
    cubic = (
        0.032 * r * (r - 2) ** 2 + turbulent * (7 + r * (-17 + r * (13 - 3 * r))) + slope * (r - 1) ** 2 * (r / 2 - 1)
    )
    return np.where(reynolds < 2000, 64 / reynolds, cubic)


class PipeLaws:
    def __init__(self, model: Model) -> None:
        self.formula = model.formula
        self.viscosity = en.getoption(model.project, en.SP_VISCOS) * EPANET_VISCOSITY
        self.lengths = np.where(model.pipes, model.links(en.LENGTH), 0)
        self.roughness = np.where(model.pipes, model.links(en.ROUGHNESS), 1)
        self.minor = np.where(model.pipes, model.links(en.MINORLOSS), 0)
        self.bores_mm = np.where(model.pipes, model.links(en.DIAMETER), 1000)

    def losses(self, flows_lps: Floats, bores_mm: Floats, roughness: Floats | None = None) -> Floats:
        """In metres, never negative. The last axis of each array is the model's links."""
        flow, bore = np.abs(flows_lps) / 1000, bores_mm / 1000
        roughness = self.roughness if roughness is None else roughness
        velocity = flow / (np.pi / 4 * bore**2)
        kinetic = velocity**2 / (2 * _EPANET_G)
        if self.formula == "H-W":
            gradient = 10.6668 * (flow / roughness) ** 1.852 / bore**4.871
        elif self.formula == "C-M":
            gradient = EPANET_MANNING_CONSTANT * (roughness * flow) ** 2 / bore**5.333
        else:
            reynolds = np.maximum(velocity * bore / self.viscosity, 1e-9)
            gradient = _friction_factors(reynolds, roughness / 1000 / bore) / bore * kinetic
        return np.asarray(gradient * self.lengths + self.minor * kinetic, dtype=float)

"""A model run by the toolkit alone, with none of the product's code."""

import tempfile
import warnings
from collections import defaultdict
from pathlib import Path

from epanet import toolkit as en


def bare_run(text):
    """In SI, each step's time, each node's pressure and each link's flow."""
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        path, project = Path(folder) / "bare.inp", en.createproject()
        path.write_bytes(text.encode("latin-1"))
        en.open(project, str(path), str(path.with_suffix(".rpt")), "")
        metres, lps = (0.3048, 0.0630902) if en.getflowunits(project) == en.GPM else (1, 1)
        times, pressures, flows = [], defaultdict(list), defaultdict(list)
        en.openH(project)
        en.initH(project, 0)
        while True:
            times.append(en.runH(project))
            for node in range(1, en.getcount(project, en.NODECOUNT) + 1):
                height = en.getnodevalue(project, node, en.HEAD) - en.getnodevalue(project, node, en.ELEVATION)
                pressures[en.getnodeid(project, node)].append(metres * height)
            for link in range(1, en.getcount(project, en.LINKCOUNT) + 1):
                flows[en.getlinkid(project, link)].append(lps * en.getlinkvalue(project, link, en.FLOW))
            if not en.nextH(project):
                break
        en.deleteproject(project)
    return times, pressures, flows

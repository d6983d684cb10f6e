"""A whole study."""

from typing import Literal

from aep_steps.project.schema.adduction import Adduction
from aep_steps.project.schema.base import Model
from aep_steps.project.schema.catalogue import PipeSize
from aep_steps.project.schema.demand import Demand
from aep_steps.project.schema.distribution import Distribution
from aep_steps.project.schema.economics import Economics
from aep_steps.project.schema.estimate import Estimate
from aep_steps.project.schema.identity import Identity, Memo
from aep_steps.project.schema.irrigation import Irrigation
from aep_steps.project.schema.operation import Operation
from aep_steps.project.schema.pumps import Pumps
from aep_steps.project.schema.sites import Junction, Source, Tank
from aep_steps.project.schema.storage import Storage
from aep_steps.project.schema.transients import Transients
from aep_steps.project.schema.waivers import Waiver
from aep_steps.project.schema.water import Water
from aep_steps.project.schema.works import Works


class Study(Model):
    format: Literal[1]
    study: Identity
    memo: Memo = Memo()
    water: Water = Water()
    catalogues: dict[str, list[PipeSize]] = {}
    economics: Economics = Economics()
    demand: Demand | None = None
    sources: list[Source] = []
    tanks: list[Tank] = []
    storage: Storage = Storage()
    junctions: list[Junction] = []
    adduction: Adduction = Adduction()
    pumps: Pumps = Pumps()
    transients: Transients = Transients()
    distribution: Distribution | None = None
    irrigation: Irrigation | None = None
    works: Works = Works()
    estimate: Estimate = Estimate()
    operation: Operation = Operation()
    waivers: list[Waiver] = []

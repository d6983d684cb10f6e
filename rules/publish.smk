# Each rule copies its inputs, and all behind them, to results/ at once, and clears away what is outdated there.
# `update` keeps Snakemake from deleting the earlier results first.

from aep_steps.workflow.declaring import publish, results_of_step, state_of_results
from aep_steps.workflow.places import PUBLISHED


rule publish:
    """The whole dossier."""
    input:
        state_of_results("all"),
        every(rules.summary, rules.drawings, rules.maps, rules.workbook, rules.tender, rules.memo),
    output:
        update("results/memo.pdf"),
        update("results/tables.xlsx"),
    localrule: True
    run:
        publish("all")


rule publish_figures:
    """The figures and the network models."""
    input:
        state_of_results("summary"),
        rules.summary.output,
    output:
        update("results/summary.json"),
    localrule: True
    run:
        publish("summary")


rule publish_step:
    """One step, or `all`, with what it needs."""
    input:
        state_of_results("{step}"),
        results_of_step,
    output:
        PUBLISHED / "{step}",
    localrule: True
    run:
        publish(wildcards.step)

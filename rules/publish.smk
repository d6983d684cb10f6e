EVERYTHING = list(dict.fromkeys(sum(DELIVERABLES.values(), [])))
TARGETS = DESIGN | DELIVERABLES | {"word": EVERYTHING + study.outputs(rules.write_word.output, writers.memo)}


rule publish_step:
    """Copy a target, and all that it was made from, to results/ at once. Clear away what is outdated there."""
    input:
        lambda wildcards: EVERYTHING if wildcards.target == "all" else study.artefacts_of(wildcards.target, TARGETS),
    output:
        touch(PUBLISHED / "{target}"),
    localrule: True
    run:
        study.publish(wildcards.target, input)


# A rule with wildcards cannot be a target, so each step has one that collects its jobs.
for target in TARGETS:

    rule:
        name:
            target
        input:
            PUBLISHED / target,


# These two make a target of a file that `publish_step` has written. `update` keeps Snakemake from deleting it first.
rule publish:
    input:
        PUBLISHED / "all",
        lambda _: study.request("all", "results/memo.pdf"),
    output:
        update("results/memo.pdf"),
        update("results/tables.xlsx"),
    localrule: True
    run:
        pass


rule publish_figures:
    input:
        PUBLISHED / "summary",
        lambda _: study.request("summary", "results/summary.json"),
    output:
        update("results/summary.json"),
    localrule: True
    run:
        pass

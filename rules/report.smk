from aep_steps.report.pdf.processes import MOST_PROCESSES
from aep_steps.workflow.places import PAGES
from aep_steps.workflow.versions import printing_code

DESIGN = every(
    rules.demand,
    rules.net_balance,
    rules.flows,
    rules.mains,
    rules.storage,
    rules.pumps,
    rules.transients,
    rules.treatment,
    rules.works,
    rules.distribution,
    rules.irrigation,
    rules.irrigation_source,
    rules.estimate,
    rules.variants,
    rules.operation,
)


rule summary:
    """The figures and checks of every step, in one file."""
    input:
        study=part_of_study("dossier.brief.whole"),
        dossier=DESIGN,
    output:
        report(STEPS / "summary.json", category="Results"),
    params:
        published_as="summary.json",
    run:
        step("dossier.summary.write_summary", output)


rule drawings:
    """The long-sections of one line, as sheets in DXF and PDF."""
    input:
        study=part_of_study("report.briefs.drawings"),
        line=rules.mains.output,
        works=rules.works.output,
        variants=rules.variants.output,
    output:
        STEPS / "drawings/{variant}/{line}.json",
    run:
        step("report.drawings.sets.draw_mains", output)


rule maps:
    """Whatever has a place, for a GIS and for Google Earth."""
    input:
        study=part_of_study("report.briefs.maps"),
        dossier=DESIGN,
    output:
        STEPS / "maps.json",
    run:
        step("report.maps.files.write_maps", output)


rule workbook:
    """Every table, as numbers."""
    input:
        study=part_of_study("report.briefs.workbook"),
        dossier=DESIGN,
    output:
        report(STEPS / "tables.xlsx", category="Results"),
    params:
        published_as="tables.xlsx",
    priority: 1
    run:
        step("report.workbooks.tables.write_workbook", output, apart=True)


rule tender:
    """The price schedule and the bill, priced and blank."""
    input:
        study=part_of_study("report.briefs.tender"),
        dossier=DESIGN,
    output:
        STEPS / "tender.json",
    run:
        step("report.workbooks.tender.write_tender", output)


rule memo:
    """The plots and the pages, each cached, bound into the memo."""
    input:
        study=part_of_study("report.briefs.memo"),
        dossier=DESIGN,
    output:
        report(STEPS / "memo.pdf", category="Results"),
    params:
        published_as="memo.pdf",
    threads: MOST_PROCESSES
    run:
        step("report.pdf.memo.write_memo", output, cache=PAGES, code=printing_code(), cores=threads)


rule word:
    """The same memo for Word, from the plots that the PDF has drawn. It runs only when it is asked for."""
    input:
        study=part_of_study("report.briefs.memo"),
        dossier=DESIGN,
        after=rules.memo.output,
    output:
        STEPS / "memo.docx",
    params:
        published_as="memo.docx",
        on_request=True,
    run:
        step("report.word.memo.write_word", output, cache=PAGES, code=printing_code())

# A writer that is slow to load is imported by its own job.
from aep_steps.core.hashes import readable_json
from aep_steps.dossier.summary import summarise
from aep_steps.report import briefs as writers
from aep_steps.report.drawings.sets import draw_mains, mains_to_draw
from aep_steps.report.maps.files import write_maps
from aep_steps.report.workers import in_a_worker

DESIGN |= {"variants": VARIANTS, "operation": OPERATION}
DOSSIER = sum(DESIGN.values(), [])


rule summarise:
    """The figures and checks of every step, in one file."""
    input:
        DOSSIER,
    output:
        report(STEPS / "summary/results/summary.json", category="Results"),
    params:
        brief=study.brief(writers.summary),
        code=COMPUTING_CODE,
    run:
        save_file(output, readable_json(summarise(study.load_dossier(input))))


rule draw_mains:
    """The long-sections of one line, as sheets in DXF and PDF."""
    input:
        line=rules.design_line.output.mains,
        works=rules.plan_works.output,
        variants=VARIANTS,
    output:
        STEPS / "drawings/{variant}/{line}.json",
    params:
        brief=study.brief(writers.drawings),
        code=PRINTING_CODE,
    run:
        mains = mains_to_draw(params.brief.value, load(input.line), load(input.works), load(input.variants))
        draw = in_a_worker(draw_mains, workflow.cores)
        save(output, cached(output, params.code, draw, params.brief.value, mains), input)


rule write_maps:
    """Whatever has a place, for a GIS and for Google Earth."""
    input:
        DOSSIER,
    output:
        STEPS / "maps.json",
    params:
        brief=study.brief(writers.maps),
        code=PRINTING_CODE,
    run:
        save(output, write_maps(params.brief.value, study.load_dossier(input)), input)


rule write_workbook:
    """Every table, as numbers."""
    input:
        DOSSIER,
    output:
        report(STEPS / "workbook/results/tables.xlsx", category="Results"),
    params:
        brief=study.brief(writers.workbook),
        code=PRINTING_CODE,
    run:
        from aep_steps.report.workbooks.tables import write_workbook

        save_file(output, write_workbook(params.brief.value, study.load_dossier(input)))


rule write_tender:
    """The price schedule and the bill, priced and blank."""
    input:
        DOSSIER,
    output:
        STEPS / "tender.json",
    params:
        brief=study.brief(writers.tender),
        code=PRINTING_CODE,
    run:
        from aep_steps.report.workbooks.tender import write_tender

        save(output, write_tender(params.brief.value, study.load_dossier(input)), input)


rule write_memo:
    """The plots and the pages, each cached, bound into the memo."""
    input:
        DOSSIER,
    output:
        report(STEPS / "memo/results/memo.pdf", category="Results"),
    params:
        brief=study.brief(writers.memo),
        code=PRINTING_CODE,
    priority: 1
    run:
        from aep_steps.report.pdf.memo import write_memo

        save_file(output, write_memo(params.brief.value, study.load_dossier(input), PAGES, params.code, workflow.cores))


rule write_word:
    """The same memo for Word, from the plots that the PDF has drawn."""
    input:
        dossier=DOSSIER,
        after=rules.write_memo.output,
    output:
        STEPS / "word/results/memo.docx",
    params:
        brief=study.brief(writers.memo),
        code=PRINTING_CODE,
    run:
        from aep_steps.report.word.memo import write_word

        save_file(output, write_word(params.brief.value, study.load_dossier(input.dossier), PAGES, params.code))


DELIVERABLES = {
    "summary": DOSSIER + study.outputs(rules.summarise.output),
    "drawings": study.outputs(rules.draw_mains.output, writers.drawings),
    "maps": study.outputs(rules.write_maps.output, writers.maps),
    "workbook": DOSSIER + study.outputs(rules.write_workbook.output, writers.workbook),
    "tender": study.outputs(rules.write_tender.output, writers.tender),
    "memo": DOSSIER + study.outputs(rules.write_memo.output, writers.memo),
}

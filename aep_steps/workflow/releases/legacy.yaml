# What an archive lacks, with the value that gives the behaviour of its day: by the release that added it, then by
# file of config/. See docs/archives.md.
#
# 0.2.0:
#   defaults/transients.yaml:
#     air_margin_pct: 0
#   catalogues/steel.csv:
#     columns: {hazen_williams_c: null}
#   catalogues/grp.csv:
#     rows: []

# The settings of every run, by `aep run` or by plain `snakemake`.
force-use-threads: true  # most jobs take less time than starting an interpreter for each
scheduler: greedy
rerun-incomplete: true
nolock: true  # the Snakefile takes a lock that a killed run does not leave behind
max-checksum-file-size: 1GB  # so that a copied folder, with its new dates, reruns nothing

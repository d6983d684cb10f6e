"""Running Snakemake, the cache, publishing and archives. Private to the package."""

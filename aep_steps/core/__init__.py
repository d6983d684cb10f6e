"""What every step shares: results, briefs, prices, hashes and files. Private to the package."""

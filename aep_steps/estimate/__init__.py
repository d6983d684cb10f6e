"""The bill of quantities, its prices and the running cost. Private to the package."""

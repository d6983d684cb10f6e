"""AEP Dossier.

The public interface is the `aep` command, the study format and the result files. In Python only
`aep_steps.__version__` and `aep_steps.cli.main` are public: every other module is private and may change.
"""

__version__ = "0.3.0"
__all__ = ["__version__"]

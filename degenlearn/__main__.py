"""`python -m degenlearn` is the `degenlearn` command."""

import sys

from degenlearn.cli import main

if __name__ == "__main__":
    sys.exit(main())

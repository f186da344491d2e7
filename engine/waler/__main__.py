"""`python -m waler` is the `waler` command."""

from waler.apps.cli import main

if __name__ == "__main__":
    main(prog_name="waler")

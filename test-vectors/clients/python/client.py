#!/usr/bin/env python3
"""An example implementation of specs/algorithm.md, in binary64 or on mpmath."""

import argparse
import sys
from contextlib import ExitStack
from pathlib import Path
from typing import ContextManager
from unittest.mock import patch

import faults
import real
import runs
import server
from generator import streams
from problems import parse, read_config


def arguments() -> argparse.Namespace:
    common = argparse.ArgumentParser(add_help=False)
    common.add_argument("--digits", type=int, metavar="N", help="use mpmath with N digits")
    common.add_argument(
        "--fault", choices=faults.FAULTS, metavar="ID", help="make a mistake of specs/mistakes.md"
    )
    common.add_argument("--solver", choices=["slsqp"], help="leave step 2 to scipy's default SLSQP")
    parser = argparse.ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    run = commands.add_parser("run", parents=[common], help="run a problem and print a summary")
    run.add_argument("problem", type=Path, help="a bco-problem/1 file")
    run.add_argument("--trace", type=Path, metavar="FILE", help="write the trace to FILE")
    serve = commands.add_parser("serve", parents=[common], help="answer bco challenge or conform")
    serve.add_argument("--own-draws", action="store_true", help="take no draws from a challenge")
    serve.add_argument("--seed", type=int, default=0, metavar="N", help="seed those draws")
    options = parser.parse_args()
    if options.solver and options.digits:
        parser.error("SLSQP works in binary64, so --solver does not go with --digits")
    return options


def on_slsqp() -> ContextManager[object]:
    import slsqp  # Nothing else needs scipy.

    return patch("learner.minimise", slsqp.minimise)


def run_file(path: Path, trace_path: Path | None) -> None:
    problem = parse(path.read_bytes())
    if problem["format"] != "bco-problem/1":
        raise ValueError("the format is not bco-problem/1")
    config = read_config(problem)
    with ExitStack() as stack:
        trace = stack.enter_context(trace_path.open("w")) if trace_path else None
        sys.stdout.write(runs.to_line(runs.run(problem, config, trace)))


def main() -> int:
    options = arguments()
    if options.digits:
        real.use_digits(options.digits)
    with ExitStack() as stack:
        if options.solver:
            stack.enter_context(on_slsqp())
        if options.fault:
            stack.enter_context(faults.switched_on(options.fault))
        if options.command == "serve":
            server.serve(streams(options.seed)[0] if options.own_draws else None)
            return 0
        try:
            run_file(options.problem, options.trace)
        except (OSError, ValueError, LookupError, TypeError, ArithmeticError) as error:
            cause = f"missing or unknown: {error}" if isinstance(error, KeyError) else error
            print(f"{options.problem}: {cause}", file=sys.stderr)
            return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())

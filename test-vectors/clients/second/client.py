#!/usr/bin/python3
"""A learner that speaks bco-challenge/1 on standard input and output."""

import argparse
import json
import sys

import numpy as np

from bugs import BUGS, NEED_OWN_DRAWS
from learner import Learner, Message


def answer(learner: Learner, own_draws: bool, request: Message) -> Message:
    op, given = request["op"], request.get("input") or {}
    if op == "hello":
        return {"output": {"arithmetic": "binary64", "takesDraws": not own_draws}}
    if op == "start" and given["body"]["type"] in ("polytope", "ellipsoid"):
        learner.start(given)
        return {"output": {}}
    if op == "ask":
        w = None if own_draws or given.get("w") is None else np.array(given["w"], float)
        return {"output": learner.ask(w)}
    if op == "tell":
        return {"output": learner.tell(float(given["observed"]))}
    return {"unsupported": True}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--bug", metavar="ID", help="switch on one bug")
    parser.add_argument("--own-draws", action="store_true", help="draw w here")
    parser.add_argument("--list-bugs", action="store_true", help="print one id a line")
    options = parser.parse_args()
    if options.list_bugs:
        for name in BUGS:
            print(name + (" --own-draws" if name in NEED_OWN_DRAWS else ""))
        return
    if options.bug is not None and options.bug not in BUGS:
        parser.error(f"no bug is called {options.bug}; see --list-bugs")
    learner = BUGS[options.bug]() if options.bug else Learner()
    np.seterr(all="ignore")  # Far draws overflow on their way to a weight of 0.
    for line in filter(str.strip, sys.stdin):
        request: Message = {}
        try:
            request = dict(json.loads(line))
            reply = answer(learner, options.own_draws, request)
        except (ArithmeticError, AttributeError, KeyError, TypeError, ValueError) as fault:
            reply = {"error": f"{type(fault).__name__}: {fault}"}
        print(json.dumps({"id": request.get("id"), **reply}, default=np.ndarray.tolist), flush=True)


if __name__ == "__main__":
    main()

#!/usr/bin/env python3
"""Runs the numpy learner on a problem, or lets it answer `bco challenge`."""

import argparse
import json
import sys
from itertools import cycle
from pathlib import Path
from typing import Any, Callable, Iterator

import numpy as np

from newton import ROOTS, Learner
from region import Array

Json = dict[str, Any]
HEADER = ("setting", "dimension", "rounds", "body", "tuning", "focus", "restart")


def to_line(fields: Json) -> str:
    return json.dumps(fields, default=np.ndarray.tolist, separators=(",", ":")) + "\n"


def ask(learner: Learner, w: Array, covariance: bool) -> Json:
    try:
        action = learner.ask(w)
    except np.linalg.LinAlgError:
        return {"breakdown": True}
    p = learner.precision
    spread = {"covariance": np.linalg.inv(p)} if covariance else {"precision": p}
    return {"mu": learner.mu, **spread, "x": learner.x, "action": action}


def tell(learner: Learner, observed: float) -> Json:
    bonus, restart = learner.tell(observed)
    return {"y": learner.y, "g": learner.g, "h": learner.h, "bonus": bonus, "restart": restart}


def read_loss(loss: Json) -> Callable[[Array], float]:
    if loss["type"] == "quadratic":
        a, b = np.array(loss["a"]), np.array(loss["b"])
        return lambda x: float(x @ a @ x + b @ x + loss["c"])
    slopes, offsets = np.array(loss["slopes"]), np.array(loss["offsets"])
    return lambda x: float((slopes @ x + offsets).max())


def read_losses(loss: Json) -> Iterator[Callable[[Array], float]]:
    segments = loss.get("segments", [{"rounds": 1, "loss": loss}])
    schedule = [(segment["rounds"], read_loss(segment["loss"])) for segment in segments]
    return (function for rounds, function in cycle(schedule) for _ in range(rounds))


def run(problem: Json, options: argparse.Namespace) -> None:
    """The seed goes to numpy's generator, so the draws are not those of `bco run`."""
    learner, noise = Learner(problem, options.root), problem.get("noise", {})
    random = np.random.default_rng(int(problem["seed"]))
    rounds = zip(range(1, problem["rounds"] + 1), read_losses(problem["loss"]))
    header = {name: problem[name] for name in HEADER if name in problem}
    with options.trace.open("w") as trace:
        trace.write(to_line({"format": "bco-trace/1", "arithmetic": "binary64", **header}))
        for t, loss in rounds:
            w = random.standard_normal(learner.d)
            move = ask(learner, w, options.covariance)
            if "breakdown" in move:
                return
            observed = loss(move["action"]) + noise.get("deviation", 0) * random.standard_normal()
            observed += noise.get("bound", 0) * random.uniform(-1, 1)
            line = {"t": t, "w": w, **move, "observed": observed, **tell(learner, observed)}
            trace.write(to_line(line))


def serve(options: argparse.Namespace) -> None:
    random = np.random.default_rng(options.seed)
    for line in sys.stdin:
        request = json.loads(line)
        op, given = request["op"], request["input"]
        answer: Json = {"unsupported": True}
        if op == "hello":
            answer = {"output": {"arithmetic": "binary64", "takesDraws": not options.own_draws}}
        elif op == "start" and given["body"]["type"] != "lp-ball":
            learner, answer = Learner(given, options.root), {"output": {}}
        elif op == "ask":
            w = random.standard_normal(learner.d) if options.own_draws else np.array(given["w"])
            answer = {"output": ask(learner, w, options.covariance)}
        elif op == "tell":
            answer = {"output": tell(learner, given["observed"])}
        print(to_line({"id": request["id"], **answer}), end="", flush=True)


def arguments() -> argparse.Namespace:
    common = argparse.ArgumentParser(add_help=False)
    common.add_argument("--root", choices=ROOTS, default=ROOTS[0], help="the square root of Σ")
    common.add_argument("--covariance", action="store_true", help="write Σ, not the precision")
    parser = argparse.ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    run = commands.add_parser("run", parents=[common], help="write the trace of a problem")
    run.add_argument("problem", type=Path, help="a bco-problem/1 file")
    run.add_argument("--trace", type=Path, metavar="FILE", required=True)
    serve = commands.add_parser("serve", parents=[common], help="answer bco challenge")
    serve.add_argument("--own-draws", action="store_true", help="take no draws from bco")
    serve.add_argument("--seed", type=int, default=0, metavar="N", help="seed those draws")
    return parser.parse_args()


def main() -> int:
    options = arguments()
    if options.command == "serve":
        serve(options)
        return 0
    try:
        run(json.loads(options.problem.read_bytes()), options)
    except (OSError, ValueError, LookupError, TypeError, NotImplementedError) as error:
        cause = f"needs the field {error}" if isinstance(error, KeyError) else error
        print(f"{options.problem}: {cause}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())

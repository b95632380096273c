"""Runs a problem and writes its bco-trace/1 trace (formats.md)."""

import json
from typing import Iterator, TextIO

import learner
import real
from learner import Config, Round
from problems import TUNING_FIELDS, integer, read_draws, read_losses
from real import Json, Real


def to_line(value: Json) -> str:
    """One line of JSON. mpmath numbers become decimal strings."""
    return json.dumps(value, default=str, separators=(",", ":")) + "\n"


def header(problem: Json, config: Config) -> Json:
    fields = {
        "format": "bco-trace/1",
        "arithmetic": real.name,
        "setting": problem["setting"],
        "dimension": config.dimension,
        "body": problem["body"],
        "tuning": dict(zip(TUNING_FIELDS, vars(config.tuning).values())),
        "focus": config.focus,
        "rounds": integer(problem["rounds"]),
    }
    if problem.get("restart", {}).get("form") == "convexified":
        kappa, theta = config.restart.kappa, config.restart.theta
        fields["restart"] = {"form": "convexified", "coefficient": kappa, "threshold": theta}
    return fields


def play(problem: Json, config: Config) -> Iterator[tuple[Round, Real]]:
    """Each round with its loss before noise. It ends early if the run breaks down."""
    state = learner.start(config)
    rounds = range(integer(problem["rounds"]))
    for _, loss, (w, noise) in zip(rounds, read_losses(problem["loss"]), read_draws(problem)):
        move = learner.ask(config, state, w)
        if move is None:
            return
        paid = loss(move.action)
        played, state = learner.tell(config, state, move, paid + noise)
        yield played, paid


def run(problem: Json, config: Config, trace: TextIO | None) -> Json:
    """Plays the problem, and returns a summary."""
    if trace:
        trace.write(to_line(header(problem, config)))
    t, total, bonuses, restarts = 0, real.of(0), 0, 0
    for t, (played, loss) in enumerate(play(problem, config), start=1):
        total, bonuses, restarts = total + loss, bonuses + played.bonus, restarts + played.restart
        if trace:
            trace.write(to_line({"t": t, **vars(played)}))
    broke = t < integer(problem["rounds"])
    return {
        "rounds": t,
        "loss": total,
        "bonuses": bonuses,
        "restarts": restarts,
        "breakdown": broke,
    }

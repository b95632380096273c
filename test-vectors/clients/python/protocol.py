"""Answers the requests of `bco conform` (protocol.md)."""

from typing import Callable

import bonuses
import learner
import real
import restarts
import runs
import tunings
from bodies import Ellipsoid, Region, gauge, read_body
from estimates import Estimate
from generator import SplitMix64, streams
from learner import Config, State
from problems import TUNING_FIELDS, integer, paper_tuning, read_config
from real import Json, matrix, number, vector


def body_of(given: Json) -> Region:
    return read_body(given["body"], given["dimension"])


def pairs(entries: Json) -> bonuses.Bonuses:
    return [(vector(entry["mu"]), matrix(entry["precision"])) for entry in entries]


def estimate_of(entry: Json, lam: real.Real) -> Estimate:
    mu, precision = vector(entry["mu"]), matrix(entry["precision"])
    return Estimate(mu, precision, vector(entry["x"]), number(entry.get("y", 0)), lam)


def state_of(config: Config, history: Json) -> State:
    state = learner.start(config)
    state.estimates = [estimate_of(entry, config.tuning.lam) for entry in history]
    state.taken = pairs(entry for entry in history if entry["bonus"])
    if config.focus:
        state.ellipsoids = [Ellipsoid(mu, p, config.tuning.fmax) for mu, p in pairs(history)]
    return state


def hello(given: Json) -> Json:
    return {"arithmetic": real.name}


def answer_gauge(given: Json) -> Json:
    return {"gauge": gauge(body_of(given), vector(given["x"]))}


def answer_extension(given: Json) -> Json:
    epsilon, loss = number(given["epsilon"]), number(given["loss"])
    over = learner.overshoot(body_of(given), epsilon, vector(given["x"]))
    v, f = learner.nudge(over, epsilon), learner.response(loss, over, epsilon)
    return {"overshoot": over, "nudge": v, "e": over * loss + v, "f": f}


def answer_minimiser(given: Json) -> Json:
    fmax, epsilon = number(given["fmax"]), number(given["epsilon"])
    ellipsoids: Region = [Ellipsoid(mu, p, fmax) for mu, p in pairs(given["ellipsoids"])]
    p, b = matrix(given["precision"]), vector(given["linear"])
    return {"mu": learner.mean(p, b, body_of(given), epsilon, ellipsoids)}


def answer_sample(given: Json) -> Json:
    mu, precision = vector(given["mu"]), matrix(given["precision"])
    return {"x": learner.sample(mu, precision, vector(given["w"]))}


def answer_action(given: Json) -> Json:
    x, epsilon = vector(given["x"]), number(given["epsilon"])
    over = learner.overshoot(body_of(given), epsilon, x)
    y = learner.response(number(given["observed"]), over, epsilon)
    return {"action": learner.action_of(x, over), "y": y}


def answer_ratio(given: Json) -> Json:
    return {"ratio": estimate_of(given, number(given["lambda"])).ratio(vector(given["z"]))}


def answer_estimate(given: Json) -> Json:
    s, z = estimate_of(given, number(given["lambda"])), vector(given["z"])
    return {"value": s.value(z), "gradient": s.gradient(z), "hessian": s.hessian(z)}


def answer_loewner(given: Json) -> Json:
    return {"holds": bonuses.loewner(matrix(given["a"]), matrix(given["b"]))}


def answer_bonus_centre(given: Json) -> Json:
    _, z, c = bonuses.summarise(pairs(given["bonuses"]))
    return {"z": z, "c": c}


def answer_bonus(given: Json) -> Json:
    mu, precision = vector(given["mu"]), matrix(given["precision"])
    return {"case": bonuses.case(pairs(given["bonuses"]), mu, precision, number(given["fmax"]))}


def answer_update(given: Json) -> Json:
    p, h = matrix(given["precision"]), matrix(given["h"])
    b, mu, g = vector(given["linear"]), vector(given["mu"]), vector(given["g"])
    p, b = learner.update(p, b, mu, g, h, number(given["eta"]), number(given["gamma"]))
    return {"precision": p, "linear": b}


def answer_restart(given: Json) -> Json:
    config = read_config(given)
    objective = learner.restart_objective(config, state_of(config, given["history"]))
    return {"restart": restarts.must_restart(objective)}


def answer_tuning(given: Json) -> Json:
    n, d = number(given["horizon"]), number(given["dimension"])
    tuning, form = paper_tuning(given, given["setting"] == "adversarial", n, d)
    return {
        "logFactor": tunings.log_factor(n, d, number(given["delta"]), number(given["c"])),
        **dict(zip(TUNING_FIELDS, vars(tuning).values())),
        "coefficient": form.kappa,
        "threshold": form.theta,
    }


def answer_generator(given: Json) -> Json:
    seed, count = integer(given["seed"]), range(given["count"])
    root, (sampling, noise, _) = SplitMix64(seed), streams(seed)
    return {
        "outputs": [str(root.output()) for _ in count],
        "uniforms": [real.of(noise.uniform()) for _ in count],
        "normals": [real.of(sampling.normal()) for _ in count],
    }


def answer_round(given: Json) -> Json:
    config = read_config(given)
    state = state_of(config, given["history"])
    state.precision, state.b = matrix(given["precision"]), vector(given["linear"])
    move = learner.ask(config, state, vector(given["w"]))
    if move is None:
        return {"breakdown": True}
    played, state = learner.tell(config, state, move, number(given["observed"]))
    after = {"nextPrecision": state.precision, "nextLinear": state.b}
    return {"breakdown": False, **vars(played), **after}


def answer_run(given: Json) -> Json:
    trace = [vars(played) for played, _ in runs.play(given, read_config(given))]
    return {"trace": trace, "breakdown": len(trace) < integer(given["rounds"])}


OPERATIONS: dict[str, Callable[[Json], Json]] = {
    "hello": hello,
    "gauge": answer_gauge,
    "extension": answer_extension,
    "minimiser": answer_minimiser,
    "sample": answer_sample,
    "action": answer_action,
    "ratio": answer_ratio,
    "estimate": answer_estimate,
    "loewner": answer_loewner,
    "bonus-centre": answer_bonus_centre,
    "bonus": answer_bonus,
    "update": answer_update,
    "restart": answer_restart,
    "tuning": answer_tuning,
    "generator": answer_generator,
    "round": answer_round,
    "run": answer_run,
}

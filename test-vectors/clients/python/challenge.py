"""Answers the requests of `bco challenge` (challenge.md)."""

import learner
import real
from generator import SplitMix64
from problems import read_config
from real import Json


class Player:
    """Keeps the state between requests. With a generator it makes its own draws."""

    def __init__(self, draws: SplitMix64 | None) -> None:
        self.draws = draws
        self.operations = {
            "hello": self.hello,
            "start": self.start,
            "ask": self.ask,
            "tell": self.tell,
        }

    def hello(self, given: Json) -> Json:
        return {"arithmetic": real.name, "takesDraws": self.draws is None}

    def start(self, given: Json) -> Json:
        self.config = read_config(given)
        self.state = learner.start(self.config)
        return {}

    def ask(self, given: Json) -> Json:
        if self.draws is None:
            w = real.vector(given["w"])
        else:
            w = [real.of(self.draws.normal()) for _ in range(self.config.dimension)]
        move = learner.ask(self.config, self.state, w)
        if move is None:
            return {"breakdown": True}
        self.move = move
        return {name: getattr(move, name) for name in ("mu", "precision", "x", "action")}

    def tell(self, given: Json) -> Json:
        observed = real.number(given["observed"])
        played, self.state = learner.tell(self.config, self.state, self.move, observed)
        return {name: getattr(played, name) for name in ("y", "g", "h", "bonus", "restart")}

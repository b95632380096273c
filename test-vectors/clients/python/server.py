"""The conversation with bco. Its `hello` chooses the protocol."""

import sys
from typing import Callable, Mapping

import challenge
import protocol
import runs
from bodies import UnknownBody
from generator import SplitMix64
from problems import parse
from real import Json

Operations = Mapping[str, Callable[[Json], Json]]


def answer(operations: Operations, request: Json) -> Json:
    if request["op"] not in operations:
        return {"unsupported": True}
    try:
        return {"output": operations[request["op"]](request["input"])}
    except UnknownBody:
        return {"unsupported": True}
    except (ArithmeticError, ValueError) as error:
        return {"error": repr(error)}


def serve(own_draws: SplitMix64 | None) -> None:
    operations: Operations = protocol.OPERATIONS
    for line in sys.stdin:
        request = parse(line)
        if request["op"] == "hello" and request["input"]["protocol"] == "bco-challenge/1":
            operations = challenge.Player(own_draws).operations
        sys.stdout.write(runs.to_line({"id": request["id"], **answer(operations, request)}))
        sys.stdout.flush()

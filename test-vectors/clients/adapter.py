"""Lets `bco challenge` play a learner. Put your own class in the place of Learner."""

import json
import sys

import numpy as np

sys.path.insert(0, sys.path[0] + "/numpy")
from newton import Learner  # noqa: E402

for line in sys.stdin:
    request = json.loads(line)
    op, given = request["op"], request["input"]
    output: dict[str, object] = {}
    if op == "hello":
        output = {"arithmetic": "binary64", "takesDraws": True}
    elif op == "start":
        learner = Learner(given)
    elif op == "ask":
        try:
            output["action"] = learner.ask(np.array(given["w"]))
            output |= {"mu": learner.mu, "precision": learner.precision, "x": learner.x}
        except np.linalg.LinAlgError:  # The precision is not positive definite.
            output = {"breakdown": True}
    elif op == "tell":
        output["bonus"], output["restart"] = learner.tell(given["observed"])
    answer = {"id": request["id"], "output": output}
    print(json.dumps(answer, default=lambda array: array.tolist()), flush=True)

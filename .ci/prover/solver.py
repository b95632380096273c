#!/usr/bin/env python3
"""The solver that OpenJML talks to: Z3, tried with several settings in a fixed order.

OpenJML sends one SMT-LIB command a line and waits for each answer. The first check-sat is the
proof obligation; any later one is a feasibility check. "unsat" only ever comes from Z3.

Z3's limits are counts of steps, so load on the machine does not change an answer. Its nonlinear
solver can overrun that count; a limit on processor time then ends the attempt.
"""

import os
import resource
import subprocess
import sys

SIMPLEX = "smt.arith.solver=2"
NO_NLSAT = "smt.arith.nl.nra=false"
NLSAT = "smt.arith.nl.nra=true"
# Few proofs need OpenJML's axioms of subtyping, which slow all of them. Leaving out a hypothesis
# can lose a proof, but cannot make one.
SUBTYPING = ("(assert (forall ((e REF)", "(assert (forall ((T1 ", "(assert (forall ((t1 ")
STEPS = 12_000_000
FEASIBILITY_STEPS = 500_000
SECONDS = 8
RETRY_FACTOR = 5


class Z3:
    """One Z3 process that has read the commands so far."""

    def __init__(self, options: list[str], commands: list[str], seconds: int) -> None:
        self.process = subprocess.Popen(
            [os.environ["BCO_Z3"], "-smt2", "-in", *options],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            text=True,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds)),
        )
        self.greeting = self.ask("".join(commands) + "(set-option :print-success true)\n")

    def ask(self, command: str) -> str:
        """Returns the answer, or the empty string if the process has ended."""
        assert self.process.stdin and self.process.stdout
        try:
            self.process.stdin.write(command)
            self.process.stdin.flush()
        except OSError:
            return ""
        answer = self.process.stdout.readline()
        while answer.count("(") > answer.count(")") and (more := self.process.stdout.readline()):
            answer += more
        return answer.strip()

    def close(self) -> None:
        self.process.kill()
        self.process.wait()


def decide(commands: list[str]) -> tuple[str, Z3, int]:
    """Returns the answer, the process to go on with, and the number of attempts made."""
    retry = "BCO_PROOF_RETRY" in os.environ
    factor = RETRY_FACTOR if retry else 1
    lean = [command for command in commands if not command.startswith(SUBTYPING)]
    plan = [(NO_NLSAT, lean), (SIMPLEX, lean), (NLSAT, lean), (SIMPLEX, commands)]
    attempts = [
        ([setting, f"smt.random_seed={seed}", f"rlimit={STEPS * factor}"], script)
        for seed in range(3 if retry else 1)
        for setting, script in plan
    ]
    started: list[Z3] = []
    for options, script in attempts[: int(os.environ.get("BCO_PROOF_PLANTED", len(attempts)))]:
        z3 = Z3(options, script, SECONDS * factor)
        started.append(z3)
        answer = z3.ask("(check-sat)\n") if z3.greeting == "success" else z3.greeting
        if answer not in ("unknown", ""):
            break
    else:
        # The first process has the candidate model from which OpenJML names the failed assertion.
        answer, z3 = "unknown", started[0]
    for other in started:
        if other is not z3:
            other.close()
    return answer, z3, len(started)


def follow_up(z3: Z3, command: str) -> str:
    if command.startswith("(get-info :reason-unknown"):
        return "(:reason-unknown incomplete)"
    if command.startswith("(get-value") and "BCO_PROOF_PLANTED" in os.environ:
        return '(error "no counterexample is wanted")'
    if command.startswith("(check-sat"):
        z3.ask(f"(set-option :rlimit {FEASIBILITY_STEPS})\n")
        answer = z3.ask(command)
        z3.ask("(set-option :rlimit 0)\n")
        return answer or "unknown"
    ended = '(error "Z3 ran out of time")' if command.startswith("(get-") else "success"
    return z3.ask(command) or ended


def main() -> None:
    commands: list[str] = []
    z3 = None
    for command in sys.stdin:
        if command.startswith(";") or not command.strip():
            continue
        if command.startswith("(exit"):
            break
        if z3:
            answer = follow_up(z3, command)
        elif command.startswith("(check-sat"):
            answer, z3, attempts = decide(commands)
            with open(os.environ["BCO_PROOF_LOG"], "a", encoding="utf-8") as log:
                print(attempts, file=log)
        else:
            if ":print-success" not in command:
                commands.append(command)
            answer = "success"
        print(answer, flush=True)
    if z3:
        z3.close()
    print("success", flush=True)


if __name__ == "__main__":
    main()

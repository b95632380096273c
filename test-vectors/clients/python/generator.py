"""The seeded draws (algorithm.md, section 5). They are binary64 in every arithmetic."""

import math

MASK = 2**64 - 1


class SplitMix64:
    def __init__(self, state: int) -> None:
        self.state = state

    def output(self) -> int:
        self.state = z = (self.state + 0x9E3779B97F4A7C15) & MASK
        z = ((z ^ (z >> 30)) * 0xBF58476D1CE4E5B9) & MASK
        z = ((z ^ (z >> 27)) * 0x94D049BB133111EB) & MASK
        return z ^ (z >> 31)

    def uniform(self) -> float:
        return (self.output() >> 11) * 2.0**-53

    def normal(self) -> float:
        while True:
            u = 1 - self.uniform()
            x = (2 * self.uniform() - 1) / u
            if x * x <= -4 * math.log(u):
                return x


def streams(seed: int) -> list[SplitMix64]:
    """The sampling, noise and level streams."""
    root = SplitMix64(seed)
    return [SplitMix64(root.output()) for _ in range(3)]

"""The parts of .ci/proofs."""

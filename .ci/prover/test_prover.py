"""That the ledger cannot call too much proved. Run: python3 -B -m unittest discover -s .ci"""

import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from . import ledger
from .openjml import Failure, read_attempts
from .source import Source, for_clients

PROVED = """Starting proof of p.A.f(int) with prover z3_4_3
Method assertions are validated [0.29 secs]
A.java:7:Feasibility check #2 - at program exit : OK [0.01 secs]
Completed proof of p.A.f(int) with prover z3_4_3 - no warnings [0.54 secs]
 TOTAL METHODS: 1
"""


class ProverTest(unittest.TestCase):
    def setUp(self) -> None:
        self.scratch = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.scratch)

    def source(self, members: str) -> Source:
        path = self.scratch / "A.java"
        path.write_text(f"class A {{\n{members}\n}}\n", encoding="utf-8")
        return Source(path)

    def test_kinds(self) -> None:
        for members, kind in [
            ("/*@ ensures \\result == 1; @*/\nint f() { return 1; }", "functional"),
            ("/*@ ensures \\result > 0; // partial: sign @*/\nint f() { return 1; }", "partial"),
            ("/*@ ensures true; @*/\nint f() { return 1; }", "safe"),
            ("/*@ ensures \\result; model boolean g(); @*/\nint f() { return 1; }", "safe"),
            ("/*@ ensures \\result == 2; @*/\nint f() { /*@ assume false; @*/ }", "assumed"),
            ("/*@ ensures \\result;\nmodel boolean f() { return true; } @*/", "lemma"),
        ]:
            self.assertEqual(self.source(members).kind("f", 3), kind, members)

    def test_assumptions_need_reasons(self) -> None:
        for jml in ["assume x;", "axiom x;", "skipesc", "ensures \\result > 0; model int g();"]:
            self.assertTrue(self.source(f"/*@ {jml} @*/").complaints(), jml)
            excused = self.source(f"/*@ // trusted: why\n {jml} @*/")
            self.assertEqual((excused.complaints(), excused.trusted()), ([], ["why"]))
        self.assertTrue(self.source("// @ ensures false;").complaints())

    def test_hashes(self) -> None:
        first = self.source("/*@ pure @*/ int f() { return 1; }")
        reworded = self.source("/** One. */ /*@ pure @*/\nint f() {\n return 1; // one\n}")
        recoded = self.source("/*@ pure @*/ int f() { return 2; }")
        self.assertEqual(first.hash(), reworded.hash())
        self.assertNotEqual(first.hash(), recoded.hash())
        self.assertEqual(first.interface_hash(), recoded.interface_hash())
        impure = self.source("int f() { return 1; }")
        self.assertNotEqual(first.interface_hash(), impure.interface_hash())

    def test_clients_see_public_invariants_only(self) -> None:
        public = "/*@ public invariant y; @*/"
        self.assertEqual(for_clients("/*@ private invariant\nx; @*/" + public), "\n" + public)

    def test_circular_lemmas(self) -> None:
        lemma = "/*@ model boolean {}() {{ assert {}(); return true; }} @*/"
        for last, circular in [("h", []), ("A.f", ["A.f", "A.g"])]:
            path = self.source(lemma.format("f", "g") + lemma.format("g", last)).path
            self.assertEqual(ledger.circular_lemmas([ledger.Unit("exact", path)]), circular)

    def test_only_a_clean_and_feasible_proof_counts(self) -> None:
        self.assertEqual(read_attempts(PROVED, "p.A.", [])[0].verdict, "proved")
        for old, new in [
            ("exit : OK", "exit : infeasible"),
            ("no warnings", "with warnings"),
            ("Method assertions are validated", "A.java:7: warning: Not yet supported feature"),
        ]:
            verdict = read_attempts(PROVED.replace(old, new), "p.A.", [])[0].verdict
            self.assertNotEqual(verdict, "proved", new)
        for output in [PROVED.replace("TOTAL", ""), "A.java:1: error: no\n" + PROVED]:
            self.assertRaises(Failure, read_attempts, output, "p.A.", [])

    def test_without_openjml_only_a_fresh_ledger_passes(self) -> None:
        exact = "src/main/java/bco/internal/exact"
        for folder in [".ci", "specs/jml", exact]:
            shutil.copytree(ledger.ROOT / folder, self.scratch / folder)

        def check(*options: str) -> tuple[int, str]:
            command = [str(self.scratch / ".ci/proofs"), "--openjml=no-such-program", *options]
            done = subprocess.run(command, capture_output=True, text=True, check=False)
            return done.returncode, done.stdout + done.stderr

        self.assertRegex(str(check()), r"^\(0, .*NO PROOF IS RUN")
        self.assertRegex(str(check("--require-openjml")), r"^\(1, .*cannot find")
        with open(self.scratch / exact / "Verdict.java", "a", encoding="utf-8") as file:
            file.write(";")
        self.assertRegex(str(check()), r"^\(1, .*stale for Verdict")

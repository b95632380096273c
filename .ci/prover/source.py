"""What the ledger needs to know of a Java file: its hashes, its contracts and what it assumes."""

import hashlib
import re
from pathlib import Path

TOKEN = re.compile(
    r"""/\*.*?\*/ | //[^\n]* | "(?:\\.|[^"\\])*" | '(?:\\.|[^'\\])*' | \w+ | \S""", re.S | re.X
)
NOT_PROVED = re.compile(r"\b(assume|axiom|skipesc|static_initializer|nowarn|halt)\b|\{:")
MODEL_METHOD = re.compile(r"\bmodel\b[^;(]*?(\w+)\s*\([^()]*\)\s*([;{])")
PRIVATE_INVARIANTS = re.compile(r"/\*@\s*private invariant\b.*?\*/", re.S)
ENSURES = re.compile(r"\bensures\s+(?!true\s*;|\\result\s*!=\s*null\s*;)")
DEFINING = re.compile(r"\bensures\s+\\result\s*(==|<==>)")


def digest(parts: list[str]) -> str:
    return hashlib.sha256("\0".join(parts).encode()).hexdigest()[:32]


def is_jml(token: str) -> bool:
    return token.startswith("/*@")


def clauses(comment: str) -> str:
    """A JML comment on one line, without its margin and its remarks."""
    return " ".join(re.sub(r"//[^\n]*|/\*@|@*\*/|^\s*@+", " ", comment, flags=re.M).split())


def remarks(comment: str, label: str) -> list[str]:
    """The texts of `// label: text`; a remark goes on over the `//` lines that follow it."""
    found = re.findall(rf"// {label}:([^\n]*(?:\n[\s@]*//(?! \w+:)[^\n]*)*)", comment)
    return [" ".join(re.sub(r"\n[\s@]*//|@?\*/", " ", text).split()) for text in found]


def for_clients(text: str) -> str:
    """A class without its private invariants, which by JML's rules its clients cannot see.

    OpenJML would otherwise make every client prove them again after every call.
    """
    return PRIVATE_INVARIANTS.sub(lambda match: "\n" * match[0].count("\n"), text)


class Source:
    """A Java file as tokens, of which each JML comment is one. Other comments are dropped."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.text = path.read_text(encoding="utf-8")
        self.tokens: list[str] = []
        self.lines: list[int] = []
        self.ignored_jml = False
        line, seen = 1, 0
        for match in TOKEN.finditer(self.text):
            line += self.text.count("\n", seen, match.start())
            seen, token = match.start(), match.group()
            self.ignored_jml |= bool(re.match(r"// ?@|/\* @|/\*[+-]\w+@", token))
            if is_jml(token) or not token.startswith(("//", "/*")):
                self.tokens.append(token)
                self.lines.append(line)

    def hash(self) -> str:
        """Changes with the code and the JML, but not with layout or ordinary comments."""
        return digest([" ".join(token.split()) for token in self.tokens])

    def interface_hash(self) -> str:
        """The hash without method bodies, which no caller's proof reads."""
        kept, i = [], 0
        while i < len(self.tokens):
            if PRIVATE_INVARIANTS.match(self.tokens[i]):
                i += 1
                continue
            if self.tokens[i : i + 2] == [")", "{"]:
                i = self._closing(i + 1)
            kept.append(clauses(self.tokens[i]) if is_jml(self.tokens[i]) else self.tokens[i])
            i += 1
        return digest(kept)

    def words(self) -> set[str]:
        texts = [clauses(token) if is_jml(token) else token for token in self.tokens]
        return set(re.findall(r"\w+", " ".join(texts)))

    def kind(self, name: str, line: int) -> str:
        """How much a successful proof of the method declared at this line says."""
        for i, token in enumerate(self.tokens):
            if is_jml(token) and self.lines[i] <= line <= self.lines[i] + token.count("\n"):
                if MODEL_METHOD.search(clauses(token)):
                    return "assumed" if NOT_PROVED.search(clauses(token)) else "lemma"
            if self.lines[i] == line and self.tokens[i : i + 2] == [name, "("]:
                return self._kind_of_method(i)
        return "empty"  # A constructor that the compiler supplies.

    def trusted(self) -> list[str]:
        return [text for token in self._jml() for text in remarks(token, "trusted")]

    def definitions(self) -> list[str]:
        """The names of the model functions that have no body."""
        methods = (m for token in self._jml() for m in MODEL_METHOD.findall(clauses(token)))
        return [name for name, end in methods if end == ";"]

    def lemmas(self) -> list[tuple[str, str]]:
        """For each model method with a body, its name and all its other text."""
        found = (MODEL_METHOD.search(clauses(token)) for token in self._jml())
        return [
            (match[1], match.string[: match.start()] + match.string[match.end() :])
            for match in found
            if match and match[2] == "{"
        ]

    def complaints(self) -> list[str]:
        """Ways in which something could be left unproved without the ledger saying so."""
        found = []
        if self.ignored_jml:
            found.append("write JML as /*@ ... @*/: the formatter turns //@ into a plain comment")
        for token, line in zip(self.tokens, self.lines):
            text = clauses(token) if is_jml(token) else ""
            methods = MODEL_METHOD.findall(text)
            if len(methods) > 1:
                found.append(f"line {line}: give each model method a comment of its own")
            claims = len(ENSURES.findall(text))
            defines = claims == 0 or (claims == 1 and DEFINING.search(text))
            axiomatic = methods and methods[0][1] == ";" and not defines
            if (axiomatic or NOT_PROVED.search(text)) and not remarks(token, "trusted"):
                found.append(f"line {line}: this is not proved; add `// trusted: the reason`")
        return found

    def _jml(self) -> list[str]:
        return [token for token in self.tokens if is_jml(token)]

    def _closing(self, opening: int) -> int:
        depth = 0
        for i in range(opening, len(self.tokens)):
            depth += {"{": 1, "}": -1}.get(self.tokens[i], 0)
            if depth == 0:
                return i
        return len(self.tokens) - 1

    def _kind_of_method(self, name: int) -> str:
        body = self.tokens.index("{", name)
        if self.tokens[name + 1 : body + 2] == ["(", ")", "{", "}"]:
            return "empty"
        inside = [clauses(t) for t in self.tokens[body : self._closing(body)] if is_jml(t)]
        if any(NOT_PROVED.search(text) for text in inside):
            return "assumed"
        start = name
        while self.tokens[start - 1] not in ("{", "}", ";"):
            start -= 1
        contract = ""
        for token in filter(is_jml, self.tokens[start:name]):
            other = re.search(r"\b(model|static_initializer)\b", clauses(token))
            contract = "" if other else contract + token + "\n"
        if not ENSURES.search(clauses(contract)):
            return "safe"
        return "partial" if remarks(contract, "partial") else "functional"

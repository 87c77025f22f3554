"""Reads what opens an expression, such as `f(x) =`, `lambda x:` or `double f(double x) {`."""

import re
from functools import lru_cache
from typing import NamedTuple

from engine.formula.names import FUNCTION_NAMES, canonical
from engine.formula.parsing.lexing.patterns import NAME, pattern, split, trimmed
from engine.formula.script.contents import Name

_TYPE = (
    r"(?:(?:public|private|protected|static|inline|final|const|constexpr|long|double|Double|float"
    r"|int|real|auto|let|var|val|def|function|func|fun|fn|pub|Public|Private|Function|local"
    r"|(?:std::)?function<[^<>\n]*>|Func(?:tion)?<[^<>\n]*>|DoubleUnaryOperator)&? +)"
)
_NAME = rf"(?P<name>{NAME})"
_LIST = r"(?P<parameters>[^()\[\]\n]{1,200}?)"
_SIGNATURE = rf"{_NAME}(?: *\(|\[){_LIST}[)\]]"
_REAL = r"(?i:float|double|real|extended|number|f64|f32|np\.ndarray)[0-9]*"
_RESULT = rf"(?: *(?:->|::?|As\b) *{_REAL}| +float64)?"
_IS = r" *(?::?=(?![=>])|<-(?= |function))"
_ARROW = r" *(?:[-=]>|\\mapsto|\\to\b|\\rightarrow)(?!\s*\\?(?i:min|max)[a-z]*\s*(?:$|[,;.\n_]))"
_BLOCK = r"(?P<block>\s*\{)?"
_STATEMENTS = r"(?P<block>\s*\{(?=\s*\n|[^{}]*(?:return|;)))?"

# Each opening, with a mark that the text must contain: most formulas need no pattern compiled.
_OPENINGS = (
    ("function", rf"function +\[?(?P<result>{NAME})\]? *= *{_SIGNATURE}"),
    ("function", rf"function *\({_LIST}\){_STATEMENTS}"),
    ("=", rf"{_TYPE}*{_SIGNATURE}{_RESULT}(?:{_IS}| *=>)"),
    ("(", rf"{_TYPE}+{_SIGNATURE}{_RESULT}(?: *const)?(?: *:)?{_BLOCK}"),
    ("=", rf"{_TYPE}*{_NAME}{_RESULT}{_IS}"),
    ("<-", rf"{_NAME}{_IS}"),
    ("#define", rf"#define +{_NAME}(?:\({_LIST}\))?"),
    (":", rf"{_NAME} *:(?= *{NAME}{_ARROW})"),
    (":", r"(?P<name>[fgF]) *\((?P<parameters>\w)\) *:"),
    ("=", r"=(?![=>])"),
    ("inline", r"inline(?=\()"),
    ("[", rf"\[[&=]?\] *\({_LIST}\){_RESULT}{_BLOCK}"),
    ("@", rf"@ *\({_LIST}\)"),
    ("lambda", r"lambda +(?P<parameters>[^:\n]{1,200}):"),
    ("", rf"(?P<parameters>{NAME}){_ARROW}{_STATEMENTS}"),
    ("", rf"\({_LIST}\){_RESULT}{_ARROW}{_STATEMENTS}"),
    ("return", r"(?P<block>\{\s*)?(?P<returns>return)\b"),
    ("{", rf"(?P<block>\{{)(?=\s*{NAME} *\({NAME}\) *=)"),
)
_ARROWS = re.compile(r"[-=]>|\\(?:mapsto|to|rightarrow)")
_PARAMETER = pattern(
    rf"(?:(?:const|final|long|double|Double|float|int|real|auto|ByVal|var|_)\b *&? *)*"
    rf"(?P<name>{NAME})(?:_(?:Real|\?NumericQ)?| *::? *[\w.]+| +As +\w+| +float64)?"
    r"(?: *=(?P<value>.+))?"
)


class Opening(NamedTuple):
    end: int
    name: Name | None
    parameters: tuple[Name, ...]
    defaults: tuple[tuple[Name, slice], ...]
    result: str  # the name that MATLAB's `function y = f(x)` returns
    is_declaration: bool  # its body may come some statements later
    opens_block: bool
    returns: bool


@lru_cache(maxsize=8)
def _possible_openings(text: str) -> list[re.Pattern[str]]:
    marked = (one for mark, one in _OPENINGS if (mark in text if mark else _ARROWS.search(text)))
    return list(map(pattern, marked))


def opening_at(text: str, start: int) -> Opening | None:
    matches = (one.match(text, start) for one in _possible_openings(text))
    return next(filter(None, (_opening(match) for match in matches if match)), None)


def _opening(match: re.Match[str]) -> Opening | None:
    """Read a function's header. Return None for a lookalike: `sin(x) = 1`, `x(x + 1) = 2`."""
    text, groups = match.string, match.groupdict()
    name = _name(match) if groups.get("name") else None
    parameters, defaults = [], []
    if groups.get("parameters"):
        if name and groups["name"].lower() in FUNCTION_NAMES:
            return None
        for place in split(text, slice(*match.span("parameters")), ",;"):
            if not (parameter := _PARAMETER.fullmatch(text, place.start, place.stop)):
                return None
            if parameter["name"] != "self":
                parameters.append(_name(parameter))
            if parameter["value"]:
                defaults.append((parameters[-1], trimmed(text, *parameter.span("value"))))
    return Opening(
        match.end(),
        name,
        tuple(parameters),
        tuple(defaults),
        canonical(groups.get("result") or ""),
        bool(groups.get("result") or (parameters and "block" in groups)),
        groups.get("block") is not None,
        "returns" in groups,
    )


def _name(match: re.Match[str]) -> Name:
    return Name(canonical(match["name"]), slice(*match.span("name")))

"""What `solve` prints for people."""

from collections.abc import Iterator, Sequence

from engine.base.about import COMMAND
from engine.base.locales import ENGLISH
from engine.base.notices import Notice
from engine.families import result_grid
from engine.solver.running.quoting import quote
from engine.solver.running.result import Result
from engine.tables.grid import Grid
from engine.tables.table import Layout
from engine.teaching.answer import word_answer

_ASCII = str.maketrans(
    {"₁": "1", "₂": "2", "−": "-", "≈": "~", "±": "+/-", "ε": "e", "ₐ": "_a", "′": "'", "″": "''"}
)
_CONTEXT = 30


def aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.rjust, row, widths)).rstrip() for row in rows]


def table_text(result: Result) -> str:
    return "\n".join(map(_table, result_grid(result, Layout(), ENGLISH).parts))


def _table(grid: Grid) -> str:
    rows = [[cell.translate(_ASCII) for cell in row] for row in (grid.headings, *grid.rows)]
    return "\n".join([*aligned(rows), ""])


def working_paragraphs(result: Result) -> Iterator[str]:
    from engine.teaching.working.writing import working_text

    signs = str.maketrans({"≤": "<=", "←": ":="})
    return (text.translate(_ASCII | signs) for text in working_text(result, Layout(), ENGLISH))


def answer_text(result: Result) -> str:
    """Word the answer without its closed form, which can take seconds to find."""
    answer = word_answer(result, Layout(), ENGLISH)
    gap = " " if answer.bound.startswith("±") else ", "
    figures = gap.join(filter(None, (answer.x, answer.bound.translate(_ASCII))))
    cost = f"Cuts: {result.iterations}, evaluations: {result.evaluations}"
    if result.iterates is not None:
        cost = f"Iterations: {result.iterations}, evaluations: {result.evaluations}"
        cost += f", derivatives: {result.derivatives}" if result.task.method.derivative else ""
    if result.task.walk is not None:
        trials = f"Trials: {len(result.task.trials)}"
        cost = trials if result.task.lacks_bracket else f"{trials}, then {cost.lower()}"
    lines = (
        f"{answer.goal}: {figures}" if figures else answer.goal,
        answer.f,
        answer.value[:1].upper() + answer.value[1:].translate(_ASCII),
        cost,
        answer.verdict,
        *answer.details,
        *(f"Note: {note}" for note in answer.notes),
    )
    return "\n".join(filter(None, lines))


def closed_form_text(result: Result) -> str:
    quoted = quote(result, Layout().digits_for(result.task))
    if quoted is None or quoted.error is None:
        return ""
    is_news = quoted.error and not result.is_located
    error = f"; the error is {ENGLISH.number(quoted.error)}" if is_news else ""
    lines = [f"Exactly {result.task.source.variable} = {result.exact}{error}"]
    if quoted.value is not None and result.exact_value is not None:
        lines.append(f"The best value is exactly {result.exact_value}")
    return "\n".join(lines)


def refusal_text(notice: Notice, typed: object) -> str:
    """Word a refusal: the message, then the text at fault with its place underlined."""
    place = notice.field if notice.field in ("formula", "arguments") else f"--{notice.field}"
    message = f"{COMMAND}: {place}: {notice.text()}"
    if notice.field == "goal":
        return f"{COMMAND}: goal: {notice.text()} Add --min or --max."
    if notice.span is None or not isinstance(typed, str) or not typed:
        return message
    start, end = notice.span.start, min(notice.span.end, notice.span.start + _CONTEXT)
    before = min(start, _CONTEXT)
    excerpt = "".join(c if c.isprintable() else " " for c in typed[start - before : end + _CONTEXT])
    return f"{message}\n  {excerpt}\n  {' ' * before}{'^' * max(1, end - start)}"

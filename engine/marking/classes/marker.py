"""Finds each handed-in work's variant, and judges the work by it."""

import hashlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import PurePath

from engine.base.bounded_read import ReadError
from engine.base.notices import Cancelled, InvalidInput, Notice, NoticeError
from engine.marking.catalogue import WorkFault
from engine.marking.checking import judge, read_work
from engine.marking.classes.catalogue import FileFault, Remark, Standing
from engine.marking.classes.handed_in import HandedIn, handed_in
from engine.marking.classes.likeness import has_answer_of, likeness
from engine.marking.classes.naming import Names, Stated, shared_numbers
from engine.marking.judgement import Judgement
from engine.marking.reading.files import text_of
from engine.marking.reading.work import Work
from engine.marking.replaying.exercise import Exercise
from engine.problem_sets.reading import Entry
from engine.solver.running.driver import never

_PROGRAMS = {".py", ".m", ".c", ".cpp", ".cc", ".h", ".cs", ".java", ".js", ".r", ".jl", ".pas"}
_MOST_TRIED = 4
_NEARLY_AS_LIKE = 0.15
_LEAST_LIKENESS = 0.1
_TELLING_DIGITS = 4
_MOST_NUMBERS_OF_AN_ANSWER = 30


@dataclass(frozen=True)
class Marked:
    """Holds the mark of one file."""

    file: str
    parts: tuple[str, ...]
    judgement: Judgement
    text: str | None = None
    """This is None if the file could not be read."""
    variant: Entry | None = None
    place: int | None = None
    """The variant has this place in the set, counted from 0."""
    fits: Entry | None = None
    """The work solves this other variant rightly."""
    note: Notice | None = None
    """This is for the lecturer alone, as it may name another student's variant."""
    twin: str | None = None
    """An earlier file of this name has the same text. This too is for the lecturer alone."""

    @property
    def notes(self) -> list[Notice]:
        same = Notice(Remark.SAME_TEXT, {"file": self.twin}) if self.twin else None
        return [notice for notice in (self.note, same) if notice]

    @property
    def name(self) -> str:
        """Return the path without the class's own folder."""
        return "/".join(self.parts[1:] or self.parts)

    @property
    def standing(self) -> Standing:
        if self.text is None:
            return Standing.UNREAD
        if self.fits is not None:
            return Standing.OTHER_VARIANT
        if self.judgement.verdict == "right":
            return Standing.RIGHT if self.judgement.rows else Standing.BARE
        return Standing.WRONG if self.judgement.verdict == "wrong" else Standing.UNSURE


def count_files(paths: Sequence[str], cancelled: Callable[[], bool] = never) -> int:
    """Count the files to mark. Raise ReadError if there are none, or too many."""
    if not (count := sum(1 for _ in handed_in(paths, cancelled))):
        raise ReadError(Notice(FileFault.NO_FILES))
    return count


def _unsure(cause: Notice) -> Judgement:
    return Judgement("unsure", advice=(cause,))


def _is_worked_rightly(judgement: Judgement) -> bool:
    return judgement.verdict == "right" and judgement.rows > 0


def _solves(judgement: Judgement) -> bool:
    """Among many variants a bare answer is right for some by chance, unless its digits agree."""
    if judgement.verdict != "right" or judgement.rows or judgement.answer is None:
        return _is_worked_rightly(judgement)
    is_exact = all(habit.strictly != "answer" for habit in judgement.habits)
    return is_exact and len(judgement.answer.as_tuple().digits) >= _TELLING_DIGITS


def _merit(judgement: Judgement) -> tuple[bool, bool, int]:
    explained = sum(number.mark in ("right", "follows") for number in judgement.numbers)
    return _solves(judgement), judgement.verdict == "right", explained - len(judgement.findings)


class _Likenesses(dict[int, float]):
    """Maps a variant's place to how like it a work is. Each is found when it is first needed."""

    def __init__(
        self, exercises: dict[int, Exercise], work: Work, pause: Callable[[], None]
    ) -> None:
        self._exercises, self._work, self._pause = exercises, work, pause

    def __missing__(self, place: int) -> float:
        self._pause()
        exercise = self._exercises.get(place)
        self[place] = likeness(exercise, self._work) if exercise else 0.0
        return self[place]


class Marker:
    """A marker makes a set's problems ready once, and then marks any number of files."""

    def __init__(
        self, entries: Sequence[Entry], strict: bool = False, cancelled: Callable[[], bool] = never
    ) -> None:
        self._entries, self._strict, self._cancelled = entries, strict, cancelled
        self._names = Names([entry.name for entry in entries])
        self._exercises: dict[int, Exercise] = {}
        self._faults: dict[int, Notice | None] = {}
        for place, entry in enumerate(entries):
            self._pause()
            self._faults[place] = entry.fault
            try:
                if entry.problem is not None:
                    self._exercises[place] = Exercise(entry.problem)
            except InvalidInput as refused:
                self._faults[place] = refused.notice

    def mark_all(self, paths: Sequence[str]) -> Iterator[Marked]:
        shared = shared_numbers(item.parts for item in handed_in(paths, self._cancelled))
        firsts: dict[bytes, str] = {}
        for item in handed_in(paths, self._cancelled):
            marked = self.mark(item, shared)
            # Bare answers are often alike by chance.
            if marked.text and (marked.judgement.rows or marked.fits):
                words = " ".join(marked.text.split()).encode(errors="replace")
                digest = hashlib.sha256(words).digest()
                marked = replace(marked, twin=firsts.get(digest))
                firsts.setdefault(digest, marked.name)
            yield marked

    def mark(self, item: HandedIn, shared: frozenset[str] = frozenset()) -> Marked:
        """Mark one file. Whatever is wrong with it, only Cancelled is raised."""
        stated = self._names.stated(item.parts, shared)
        try:
            marked = self._judged(item, read_work(text_of(item.read())), stated)
            is_program = PurePath(item.file).suffix.lower() in _PROGRAMS
            if marked.judgement.rows or not is_program:
                return marked
            cause = Notice(WorkFault.CODE)
        except Cancelled:
            raise
        except NoticeError as error:
            cause = error.notice
        except Exception as error:  # One strange file must not cost the class its marks.
            cause = Notice(FileFault.BROKE, {"detail": type(error).__name__})
        unread = Marked(item.file, item.parts, _unsure(cause))
        return self._of(unread, stated.places[0]) if stated and stated.is_certain else unread

    def _of(self, marked: Marked, place: int) -> Marked:
        return replace(marked, variant=self._entries[place], place=place)

    def _pause(self) -> None:
        if self._cancelled():
            raise Cancelled

    def _judge(self, place: int, work: Work, strict: bool = False) -> Judgement:
        if place not in self._exercises:
            return _unsure(Notice(FileFault.BAD_VARIANT, {"reason": self._faults[place]}))
        return judge(self._exercises[place], work, strict=strict, cancelled=self._cancelled)

    def _judged(self, item: HandedIn, work: Work, stated: Stated | None) -> Marked:
        """The variant is chosen without regard to conventions, which only the verdict heeds."""
        marked = Marked(item.file, item.parts, _unsure(Notice(Remark.NO_VARIANT)), work.text)
        likenesses = _Likenesses(self._exercises, work, self._pause)
        remark = Remark.FITS
        if not (stated and stated.is_certain) and (headed := self._names.headed(work.text)):
            stated, remark = headed, Remark.FITS_HEADED
        named = max(stated.places, key=likenesses.__getitem__) if stated else None
        if named is not None and stated and stated.is_certain:
            own, judgement = named, self._judge(named, work)
            if (other := self._other_solved(work, own, judgement, likenesses)) is not None:
                fits = self._entries[other]
                names = {"own": self._entries[own].name, "other": fits.name}
                marked = replace(marked, fits=fits, note=Notice(remark, names))
        elif found := self._by_numbers(work, likenesses, named):
            own, judgement = found
            if named not in (None, own):
                note = Notice(Remark.BY_NUMBERS, {"named": self._entries[named or 0].name})
                marked = replace(marked, note=note)
        else:
            return marked
        if self._strict:
            judgement = self._judge(own, work, strict=True)
        return replace(self._of(marked, own), judgement=judgement)

    def _likeliest(self, likenesses: _Likenesses) -> list[int]:
        ranked = sorted(self._exercises, key=lambda place: -likenesses[place])[:_MOST_TRIED]
        least = max(_LEAST_LIKENESS, max(likenesses.values(), default=0) - _NEARLY_AS_LIKE)
        return [place for place in ranked if likenesses[place] >= least]

    def _answered(self, work: Work) -> list[int]:
        """List the variants whose answer a short work may give."""
        if len(work.values) > _MOST_NUMBERS_OF_AN_ANSWER:
            return []
        exercises = self._exercises.items()
        return [place for place, each in exercises if has_answer_of(each, work, self._cancelled)]

    def _other_solved(
        self, work: Work, own: int, judgement: Judgement, likenesses: _Likenesses
    ) -> int | None:
        """Return another variant that the work solves, unless it solves its own just as well."""
        if _is_worked_rightly(judgement):
            return None
        others = [at for at in self._likeliest(likenesses) if likenesses[at] > likenesses[own]]
        is_right = judgement.verdict == "right"
        if not is_right and not judgement.rows:
            others += (place for place in self._answered(work) if place not in (own, *others))
        is_solved = _is_worked_rightly if is_right else _solves
        return next((place for place in others if is_solved(self._judge(place, work))), None)

    def _by_numbers(
        self, work: Work, likenesses: _Likenesses, hinted: int | None
    ) -> tuple[int, Judgement] | None:
        """Return the one variant that explains a work best, or else the one hinted at."""
        tried = {} if hinted is None else {hinted: self._judge(hinted, work)}
        if hinted is not None and tried[hinted].verdict == "right":
            return hinted, tried[hinted]
        for place in self._likeliest(likenesses):
            tried[place] = tried.get(place) or self._judge(place, work)
            if _is_worked_rightly(tried[place]):
                return place, tried[place]
        if len(self._entries) == 1:
            only = tried.get(0) or self._judge(0, work)
            return (0, only) if only.checked else None
        if hinted is None and not any(judgement.rows for judgement in tried.values()):
            tried |= {place: self._judge(place, work) for place in self._answered(work)}
        merits = {
            place: _merit(judgement)
            for place, judgement in tried.items()
            if judgement.rows or (judgement.verdict == "right" and hinted is None)
        }
        best = [place for place, merit in merits.items() if merit == max(merits.values())]
        chosen = best[0] if len(best) == 1 else hinted
        return None if chosen is None else (chosen, tried[chosen])

"""Argument parsing in which a value may begin with a minus: `solve -x^2 --from -pi/2`."""

import argparse
import re
from collections.abc import Sequence
from typing import Any, NoReturn

from engine.base.about import COMMAND
from engine.base.notices import Notice, NoticeError
from engine.solver.catalogue import Refusal
from engine.solver.preparing.options import Option

OK, FAILED, INVALID = 0, 1, 2


class UsageError(NoticeError):
    def __init__(self, message: str) -> None:
        named = re.search(r"--([a-z][a-z-]+)|\b(FORMULA|FILE)\b", message)
        field = (named[1] or named[2]).lower() if named else "arguments"
        super().__init__(Notice(Refusal.USAGE, {"detail": message}, field=field))


class Parser(argparse.ArgumentParser):
    def __init__(self, command: str, description: str) -> None:
        self._valued: set[str] = set()
        super().__init__(prog=f"{COMMAND} {command}", description=description, allow_abbrev=False)

    def value(self, flag: str, metavar: str, help: str, **options: Any) -> None:
        self._valued.add(flag)
        self.add_argument(flag, metavar=metavar, help=help, **options)

    def switch(self, flag: str, help: str) -> None:
        self.add_argument(flag, action="store_true", help=help)

    def option(self, option: Option) -> None:
        """Add an option of the problem. It enters the namespace, by its own name, only if given."""
        flag, _, metavar = option.flag.partition(" ")
        stored: dict[str, Any] = {"dest": option.name, "default": argparse.SUPPRESS}
        if not flag:
            return
        if not flag.startswith("-"):
            self.add_argument(option.name, metavar=flag, help=option.help)
        elif option.opposite:
            either = self.add_mutually_exclusive_group()
            for value, (name, help) in ((True, (flag, option.help)), (False, option.opposite)):
                either.add_argument(name, help=help, action="store_const", const=value, **stored)
        elif bool in option.types:
            stored |= {"action": "store_const", "const": not option.default}
            self.add_argument(flag, help=option.help, **stored)
        elif tuple in option.types:
            self.value(flag, metavar, option.help, action="append", **stored)
        else:
            stored["type"] = option.types[0]
            self.value(flag, metavar or "|".join(option.choices), option.help, **stored)

    def csv_style(self) -> None:
        styles = ("point", "comma")
        self.value("--csv-style", "|".join(styles), "1.5,2.5 or 1,5;2,5", choices=styles)
        self.set_defaults(csv_style="point")

    def error(self, message: str) -> NoReturn:
        raise UsageError(message)

    def read(self, arguments: Sequence[str]) -> argparse.Namespace:
        """Raises UsageError."""
        options: list[str] = []
        positionals: list[str] = []
        pending = list(arguments)
        while pending:
            word = pending.pop(0)
            if word == "--":
                positionals += pending
                break
            flag, _, value = word.partition("=")
            if flag in self._valued and value == "--":  # argparse would make it an empty list
                self.error(f"argument {flag}: expected one argument")
            if word in self._valued and pending and not _is_option(pending[0]):
                options.append(f"{word}={pending.pop(0)}")
            elif _is_option(word) or (word == "-h" and (positionals or not pending)):
                options.append(word)
            else:
                positionals.append(word)
        return self.parse_args([*options, "--", *positionals] if positionals else options)


def _is_option(word: str) -> bool:
    return word == "--" or re.fullmatch(r"--[a-z][a-z-]+(=.*)?", word, re.DOTALL) is not None

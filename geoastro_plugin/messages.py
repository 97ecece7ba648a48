"""What a run says to its user: translated text, errors, assumptions, warnings and progress."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from enum import Enum

from .findings import Cause, Finding

MOST_NAMED = 12

_translate: Callable[[str], str] = str
_labels: ContextVar[dict[str, str] | None] = ContextVar("labels", default=None)
PARAMETER_NAME = re.compile(r"\b[A-Z][A-Z_\d]{2,}\b")


def set_translator(translate: Callable[[str], str]) -> None:
    """Route every later `tr` through `translate`."""
    global _translate
    _translate = translate


@contextmanager
def naming_parameters(labels: Mapping[str, str]) -> Iterator[None]:
    """Meanwhile, on this thread, a parameter's name in a text is followed by its label in the dialog."""
    token = _labels.set({name: f" (“{label}”)" for name, label in labels.items()})
    try:
        yield
    finally:
        _labels.reset(token)


def named(parameter: str) -> str:
    """For a parameter that is put into a text's placeholder."""
    return parameter + (_labels.get() or {}).get(parameter, "")


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, then fill its {placeholders}."""
    translated = _translate(text)
    if labels := _labels.get():
        translated = PARAMETER_NAME.sub(lambda found: found[0] + labels.get(found[0], ""), translated)
    return translated.format(**values) if values else translated


def phrase(text: str) -> str:
    """Mark `text` for translation where it is defined; `tr` translates it where it is shown."""
    return text


def listing(names: Iterable[object], most: int = MOST_NAMED) -> str:
    """Join distinct names for a message, cut to a readable number."""
    distinct = list(dict.fromkeys(map(str, names)))
    shown = ", ".join(distinct[:most])
    return shown if len(distinct) <= most else tr("{names} and {count} more", names=shown, count=len(distinct) - most)


class GeoAstroError(Exception):
    """The input can't give a result. The message says why, and what to do."""


class Cancelled(GeoAstroError):
    """The user stopped the run."""


class Level(Enum):
    INFO = "info"
    ASSUMPTION = "assumption"
    WARNING = "warning"


@dataclass
class Journal:
    """Collects a run's notes and findings, and passes them and the progress on as they come."""

    on_note: Callable[[Level, str], None] = lambda level, text: None
    on_progress: Callable[[float], None] = lambda fraction: None
    is_cancelled: Callable[[], bool] = lambda: False
    notes: dict[str, Level] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)  # one for each warning

    def note(self, level: Level, text: str) -> None:
        if level is Level.WARNING:
            self.warn(text)
        else:
            self._log(level, text)

    def report(self, finding: Finding) -> None:
        if finding.text not in self.notes:
            self.findings.append(finding)
            self._log(Level.WARNING, finding.text)

    def _log(self, level: Level, text: str) -> None:
        if text not in self.notes:
            self.notes[text] = level
            self.on_note(level, text)

    def info(self, text: str) -> None:
        self.note(Level.INFO, text)

    def assume(self, text: str) -> None:
        self.note(Level.ASSUMPTION, text)

    def warn(self, text: str) -> None:
        """Of something assumed, which may move a result by more than its sigma."""
        self.report(Finding(Cause.ASSUMPTION, text))

    def warn_of_input(self, text: str) -> None:
        """Of something in a table or a file that is doubtful, or is not used."""
        self.report(Finding(Cause.INPUT, text))

    def texts(self, level: Level) -> list[str]:
        return [text for text, its_level in self.notes.items() if its_level is level]

    @property
    def warnings(self) -> list[str]:
        return self.texts(Level.WARNING)

    @property
    def assumptions(self) -> list[str]:
        return self.texts(Level.ASSUMPTION)

    def checkpoint(self, fraction: float | None = None) -> None:
        """Show the progress, from 0 to 1, and raise `Cancelled` if the user asked for that."""
        if fraction is not None:
            self.on_progress(fraction)
        if self.is_cancelled():
            raise Cancelled(tr("Cancelled. No result was written."))

    def aside(self) -> Journal:
        """A journal for a trial computation: it can be cancelled, but its notes go nowhere."""
        return Journal(is_cancelled=self.is_cancelled)

    def draft(self) -> Journal:
        """A journal for work that may be thrown away. It shows progress, and keeps its notes for `adopt`."""
        return Journal(on_progress=self.on_progress, is_cancelled=self.is_cancelled)

    def adopt(self, draft: Journal) -> None:
        findings = {finding.text: finding for finding in draft.findings}
        for text, level in draft.notes.items():
            if text in findings:
                self.report(findings[text])
            else:
                self._log(level, text)

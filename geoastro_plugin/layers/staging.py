"""Files are written aside, in a hidden folder next to their place, and then moved in together."""

from __future__ import annotations

import filecmp
import os
import shutil
import time
import uuid
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from .places import parts_of

PREFIX = ".geoastro-unfinished-"
ABANDONED_AFTER_S = 86_400


class Stage:
    """The new version of one file and of those that go with it, such as a shapefile's."""

    def __init__(self, target: Path) -> None:
        _remove_abandoned(target.parent)
        self.target = target
        self._folder = target.parent / f"{PREFIX}{uuid.uuid4().hex[:8]}"
        self.path = self._folder / "new" / target.name
        self._moved: list[Path] = []
        self.path.parent.mkdir(parents=True)

    def _new_files(self) -> list[Path]:
        """The main one comes last, so that it never stands without the others."""
        return sorted(self.path.parent.iterdir(), key=lambda file: file == self.path)

    def replaced(self) -> list[Path]:
        """The existing files that moving in would change or remove."""
        places = [self.target.with_name(new.name) for new in self._new_files() if not self._is_there(new)]
        stale = [part for part in parts_of(self.target) if not self.path.with_name(part.name).exists()]
        if self.target.suffix.lower() == ".shp" and not self.path.with_suffix(".prj").exists():
            stale.append(self.target.with_suffix(".prj"))
        return [place for place in (*stale, *places) if place.is_file()]

    def _is_there(self, new: Path) -> bool:
        place = self.target.with_name(new.name)
        return new != self.path and place.is_file() and filecmp.cmp(new, place, shallow=False)

    def flush(self) -> None:
        """Bring the files to the disk itself, where a lack of room may only now show."""
        for file in filter(Path.is_file, self._new_files()):
            with open(file, "rb+") as stream:
                os.fsync(stream.fileno())

    def move_in(self) -> None:
        """Each file is replaced in one step, so it is whole even if the run is killed."""
        (self._folder / "old").mkdir()
        for place in self.replaced():
            self._keep(place)
        for new in self._new_files():
            if not self._is_there(new):
                place = self.target.with_name(new.name)
                with suppress(OSError):
                    shutil.copymode(place, new)
                os.replace(new, place)
                self._moved.append(place)

    def _keep(self, place: Path) -> None:
        """Hold on to an old file until all outputs are in place. A second name does that without moving it."""
        if not place.exists():  # listed under two spellings that the file system takes for one
            return
        old = self._folder / "old" / place.name
        if self.path.with_name(place.name).exists():
            with suppress(OSError):
                os.link(place, old)
                return
        os.replace(place, old)

    def move_back(self) -> None:
        kept = list((self._folder / "old").glob("*"))
        _remove(place for place in self._moved if place.name not in {old.name for old in kept})
        for old in kept:
            os.replace(old, self.target.with_name(old.name))

    def discard(self) -> None:
        _remove([self._folder])


def _remove(paths: Iterable[Path]) -> None:
    for path in paths:
        with suppress(OSError):
            shutil.rmtree(path, ignore_errors=True) if path.is_dir() else path.unlink()


def _remove_abandoned(folder: Path) -> None:
    """What killed runs left. A folder that holds old files stays: they may be the only copy."""
    with suppress(OSError):
        stages = folder.glob(f"{PREFIX}*")
        old = [stage for stage in stages if time.time() - stage.stat().st_mtime > ABANDONED_AFTER_S]
        _remove(stage for stage in old if not (stage / "old").exists())

"""The translations are whole, and a run uses them."""

import string

import build_translations
import pytest
from qgis.core import QgsProcessingException
from support import CRS

from geoastro_plugin.messages import tr
from geoastro_plugin.translation import use_language


@pytest.fixture(params=build_translations.LANGUAGES)
def language(request, plugin):
    use_language(request.param)
    yield request.param
    use_language("en")


def placeholders(text):
    return sorted((name, form) for _, name, form, _ in string.Formatter().parse(text) if name is not None)


def test_no_text_is_missing_or_stale(language):
    """If this fails, run scripts/build_translations.py, translate, and run it again."""
    translations = build_translations.read(language)
    assert translations.keys() == set(build_translations.texts())
    for text, translated in translations.items():
        assert translated, text
        assert placeholders(translated) == placeholders(text), text
        assert translated.count("\n") == text.count("\n"), text
        assert tr(text) == translated, "the .qm file is older than the .ts file"


def test_a_run_speaks_the_language(language, run, example):
    verdict, alias, legend, error = {
        "ru": ("завышено примерно на 0.066 м", "Избыточность", "Бесконтрольные", "нет системы координат"),
        "uk": ("завищено приблизно на 0.066 м", "Надлишковість", "Безконтрольні", "не має системи координат"),
    }[language]
    tables = {"POINTS": "points.csv", "OBSERVATIONS": "observations.csv"}
    found = run("adjustnetwork", "RESIDUALS", REPORT="report.html", CRS=CRS, **tables)
    report = (example / "report.html").read_text("utf-8")
    assert verdict in found["log"]
    assert verdict in report
    assert f'lang="{language}"' in report
    assert alias in found["RESIDUALS"].attributeAliases().values()
    assert legend in [rule.label() for rule in found["RESIDUALS"].renderer().rootRule().children()]
    with pytest.raises(QgsProcessingException, match=error):
        run("adjustnetwork", **tables)

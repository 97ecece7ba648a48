"""Each command of docs/walkthrough.md prints the lines that the page shows."""

from support import walkthrough


def test_the_walkthrough(run, example):
    for name, parameters, lines in walkthrough():
        log = run(name, **parameters)["log"]
        for line in lines:
            assert line in log, name

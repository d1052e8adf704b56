"""The reports of a real run, and the manual's account of the document behind them."""

import csv
import json
from pathlib import Path

import antenna_oracle
import antenna_report
from antenna_report.results import Difference, Finding, Gate, Results, Row

ROOT = Path(__file__).parents[2]


def test_the_reports_can_be_drawn_again_from_results_json(tmp_path):
    antenna_oracle.check(ROOT / "examples/flawed.py", "classroom", tmp_path)
    saved = {path.name: path.read_text(encoding="utf-8") for path in tmp_path.iterdir()}
    assert antenna_report.files(json.loads(saved.pop("results.json"))) == saved
    assert all("centre-doubled" in content for content in saved.values())
    assert saved["report.html"].count("<svg") == 2


def test_a_passing_run_says_why_the_book_has_another_value():
    run = antenna_oracle.check(ROOT / "examples/complete", "classroom", only="directivity/*")
    assert run.passed
    files = antenna_report.files(run.results)
    rows = csv.DictReader(files["diff.csv"].splitlines())
    assert any("9.18" in row["note"] and row["expected"].startswith("8.925") for row in rows)
    assert "9.18" in files["report.html"]


def test_the_manual_names_every_key():
    manual = (ROOT / "docs/reports.md").read_text(encoding="utf-8")
    keys = {
        key for part in (Results, Row, Finding, Gate, Difference) for key in part.__annotations__
    }
    assert {key for key in keys if f"`{key}`" not in manual} == set()

"""The tutorial on one's own rule, followed as it is written: a folder that is published twice."""

import re

import pytest
from helpers import ROOT

PAGE = (ROOT / "docs/tutorial-own-rule.md").read_text(encoding="utf-8")
TABLE, RULE, CORRECTED = re.findall(r"^```yaml\n(.*?)^```", PAGE, re.DOTALL | re.MULTILINE)


@pytest.fixture
def pins(tmp_path):
    folder = tmp_path / "pins"
    folder.mkdir()

    def write(table, rule):
        (folder / "steels.yaml").write_text(table, encoding="utf-8")
        (folder / "shear_pin.yaml").write_text(rule, encoding="utf-8")
        return folder

    return write


def test_a_stale_example_in_the_same_folder_does_not_hold_a_correction_up(cli, pins):
    cli("standards", "add", pins(TABLE, RULE))
    told = cli("standards", "add", pins(CORRECTED, RULE)).output
    assert "office.pin_steels@2" in told and "not 424.1" in told
    assert "not 424.1" in cli("standards", "check", pins(CORRECTED, RULE), status=2).output


def test_an_example_that_was_changed_must_hold(cli, pins):
    cli("standards", "add", pins(TABLE, RULE))
    folder = pins(CORRECTED, RULE.replace("424.1", "400"))
    assert "not 400" in cli("standards", "add", folder, status=2).output


def test_a_comma_in_a_label_hides_no_other_fault(cli, pins):
    rule = RULE.replace("label: Pin diameter,", "label: Pin diameter, nominal,")
    rule = rule.replace("shear_min * area * circle", "shear_min * area")
    told = " ".join(cli("standards", "check", pins(TABLE, rule), status=2).output.split())
    assert "a comma ends a value" in told and "N against N·m" in told

"""A joint's result leads into the shaft's check, which then says what the joint said."""

import html
import json
import re
import shlex

import pytest
from fastapi.testclient import TestClient
from helpers import library_of

from shafthub import DefinitionError
from shafthub.service.explain.onward import leads
from shafthub.service.explain.sheet import Sheet
from shafthub.service.http.api.settings import Settings
from shafthub.service.http.server import create_app

SEAT = "d=50 length=90 hub_outer=100 hub_material=42CrMo4 assembly=shrink"
CYCLING = "torque=300 k_a=1.25 torque_amplitude=90 bending_amplitude=250 bending_moment=40"


def offered(cli, words):
    printed = cli("calc", *shlex.split(words), "--no-save").output
    return [shlex.split(line)[1:] for line in printed.splitlines() if "shafthub calc" in line]


def outputs(cli, words):
    found = json.loads(cli(*words, "--no-save", "--json").stdout)["outputs"]
    return [found[name]["value"] for name in ("safety_static", "safety_fatigue")]


@pytest.mark.parametrize(
    ("joint", "notch"),
    [
        ("key.check d=50 length=63 keys=2 shaft_material='AISI 1045 cold drawn' shaft_bore=12", "two_keys"),
        ("key.check d=50 length=63 method=din6892b k_lambda=1.1 torque_max=700 yield_strength=400", "keyway"),
        ("key.design d=50", "keyway"),
        ("spline.check spline=8x42x48 length=50 shaft_material=42CrMo4 shaft_safety=2", "spline"),
        ("spline.design length=40", "spline"),
        (f"interference.check {SEAT} fit=H7/u6 shaft_yield=500 shaft_tensile=700 axial_force=900", "interference"),
        (f"interference.design {SEAT} shaft_material=42CrMo4 shaft_section=80", "interference"),
    ],
)  # fmt: skip
def test_the_offered_command_gives_the_joints_own_safeties(cli, joint, notch):
    (command,) = offered(cli, f"{joint} {CYCLING}")
    assert command[:2] == ["calc", "shaft.check"]
    assert f"notch={notch}" in command
    own = outputs(cli, ["calc", *shlex.split(f"{joint} {CYCLING}")])
    assert None not in own
    assert outputs(cli, command) == pytest.approx(own)


def test_a_moment_that_is_not_said_to_be_steady_is_offered_as_rotating(cli):
    key = "key.check d=50 length=63 torque=300 bending_moment=12.3750"
    assert offered(cli, key)[0][-2:] == ["torque_mean=300", "bending_amplitude=12.3750"]
    assert offered(cli, f"{key} bending_amplitude=0")[0][-1] == "bending_mean=12.3750"


@pytest.mark.parametrize("words", ["key.dimensions d=50", "key.check d=50 length=63"])
def test_nothing_is_offered_without_a_load(cli, words):
    assert offered(cli, words) == []


def test_the_workbench_offers_it_from_a_result_and_from_its_record(sqlite):
    given = {"d": "50", "length": "63", "torque": "300", "shaft_material": "C45+QT"}
    with TestClient(create_app(Settings(sqlite)), base_url="http://localhost") as web:
        saved = web.post("/calc/key.check", data=given | {"_author": "A"})
        for page in (web.get("/calc/key.check", params=given), saved):
            (address,) = re.findall(r'href="(/calc/shaft\.check\?[^"]+)"', page.text)
            form = web.get(html.unescape(address)).text
            assert 'value="C45+QT"' in form
            # 1.2 · 490 MPa · (1 − 0.34 lg(50/16)) / √3 over 300 N·m / 24 544 mm³
            assert "23.10" in form


def _library(lead):
    return library_of(
        first=f"format: 2\ninputs: {{a: {{unit: mm}}}}\nsteps: [{{name: y, formula: 2 * a}}]\nleads_to: [{lead}]",
        next="format: 2\ninputs: {b: {unit: µm}}\nsteps: [{name: it, call: t.first, with: {a: b}}]",
    )


def test_a_rule_may_lead_into_one_that_calls_it_and_units_are_converted():
    rule = _library("{rule: t.next, label: Go on, when: a > 1 mm, with: {b: y}}").rule("t.first")
    found = [leads(Sheet(rule, rule.evaluate({"a": a}).to_dict()), rule.library) for a in (3, 1)]
    assert found == [[("t.next", "Go on", {"b": "6000"})], []]


@pytest.mark.parametrize(
    ("lead", "cause"),
    [
        ("{rule: t.nest, label: Go on, with: {b: y}}", "no rule 't.nest'"),
        ("{rule: t.next, label: Go on, with: {c: y}}", "t.next has no input 'c'"),
        ("{rule: t.next, label: Go on, with: {b: 1 N}}", "units do not agree"),
    ],
)
def test_a_lead_to_nowhere_is_refused_at_publishing(lead, cause):
    with pytest.raises(DefinitionError, match=cause):
        _library(lead)

import re

import pytest
from helpers import library_of

from shafthub import DefinitionError, InputError
from shafthub.standards.files.yaml_reader import parse_yaml, read_yaml

TABLE = """
confidence: confirmed
columns: {size: {band: mm}, b: mm}
invariants: [b > 0]
rows:
  - [[0, 10], 2]
  - %s
"""


@pytest.mark.parametrize(
    ("row", "problem"),
    [
        ("[[12, 20], 3]", "the bands leave a gap between 10 and 12"),
        ("[[8, 20], 3]", "the band overlaps that of row 1"),
        ("[[10, 20], -3]", "the row breaks the invariant b > 0"),
        ("[[10, 20], 3,5]", "the row has 3 cells for 2 columns"),
        ("[[10, 20], ~]", "column b: the cell is empty"),
        ("[[10, 20], 3 in]", "column b: '3 in' is not a plain number"),
        ("[[10, 20], 3, {confidence: sure}]", "a row's remark takes"),
    ],
)
def test_a_bad_row_is_named_by_file_and_line(row, problem):
    with pytest.raises(DefinitionError, match=re.escape(f"table.yaml:10: {problem}")):
        library_of(table=TABLE % row)


@pytest.mark.parametrize(
    ("step", "problem"),
    [
        ("{name: y, formula: x, lable: Y}", "unknown key 'lable'. Did you mean label"),
        ("{name: y, formula: x, unit: furlongs_x}", "unknown unit"),
        ("{name: y, formula: x + 1}", "units do not agree"),
        ("{name: y, formula: x * x, unit: mm}", "units do not agree: m^2 against mm"),
        ("{name: y, formula: x * x}", "needs a `unit`"),
        ("{name: y, formula: sin(x)}", "units do not agree"),
        ("{name: y, formula: xx}", "unknown name 'xx'. Did you mean x?"),
        ("{name: x, formula: 1 mm}", "the name 'x' is taken"),
        ("{name: y, lookup: t.none, by: {a: x}}", "there is no table"),
        ("{name: y, call: t.rule, forward: [all]}", "rules call in a circle"),
        ("{name: y}", "a step needs one of these keys"),
        ("{keep: x > 0}", "belongs in the steps of a search"),
        ("{check: x}", "expected a boolean"),
    ],
)
def test_a_bad_step_is_named_by_file_and_line(step, problem):
    with pytest.raises(DefinitionError, match=f"rule.yaml:7: .*{re.escape(problem)}"):
        library_of(rule=f"inputs: {{x: {{unit: mm}}}}\nsteps:\n  - {step}")


def test_a_wrong_example_stops_publishing():
    rule = "inputs: {x: {}}\nsteps: [{name: y, formula: x / 3}]\nexamples:\n  - {given: {x: 1}, expect: {y: %s}}"
    library_of(rule=rule % "0.333")
    with pytest.raises(DefinitionError, match=r"rule.yaml:8: .*y is 0.333\d+, not 0.334"):
        library_of(rule=rule % "0.334")


def test_yaml_keeps_every_scalar_as_written():
    data = parse_yaml(
        "a: no\nb: 1e3\nc: 045\nd: 1.0050\ne: 1:30\nf: !!python/name:os.system x\ng:", "x"
    ).data
    assert list(data.values()) == ["no", "1e3", "045", "1.0050", "1:30", "x", None]


LAUGHS = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a: 1\na: 2", "x:2: 'a' is given twice"),
        ("[" * 100_000, "nested over|nesting depth"),
        ("[" * 40 + "]" * 40, "nested over"),
        (LAUGHS, "counting what aliases repeat"),
        ("a: &a [*a]", "unknown alias"),
        ("a: 1\n---\nb: 2", "one document"),
        ("a: [1", "not valid YAML"),
        ("a:\n\tb: 1", "x:2: .*not tabs"),
        ("a: \x01", "not valid YAML"),
    ],
    ids=range(9),
)
def test_yaml_faults_and_limits(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_yaml(text, "x")


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1250"]
)
def test_yaml_in_any_encoding(tmp_path, encoding):
    (tmp_path / "a.yaml").write_bytes("title: Koło zębate\r\nunit: µm\r\n".encode(encoding))
    assert read_yaml(tmp_path / "a.yaml").data == {"title": "Koło zębate", "unit": "µm"}


def test_a_huge_yaml_file_is_refused(tmp_path):
    (tmp_path / "a.yaml").write_bytes(b"#" * 5_000_001)
    with pytest.raises(InputError, match="over 5000000 bytes"):
        read_yaml(tmp_path / "a.yaml")


def test_utf_8_with_a_stray_byte_is_refused_not_misread(tmp_path):
    (tmp_path / "a.yaml").write_bytes("title: Koło zębate".encode() + b"\xff")
    with pytest.raises(InputError, match="one encoding"):
        read_yaml(tmp_path / "a.yaml")

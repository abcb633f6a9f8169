import doctest
import math
import pickle
import subprocess
import sys

import pandas
import pytest
from helpers import MARKUP, key_check

import shafthub
from shafthub import api
from shafthub.service.engine import result as result_module


def test_results_pickle_and_can_then_be_saved(sqlite):
    result, fit = key_check(), shafthub.fit(50, "H7/s6")
    with shafthub.open(sqlite) as archive:
        record = archive.save(pickle.loads(pickle.dumps(result)))
        assert archive.replay().ok
    for value in (
        result,
        fit,
        fit.hole,
        shafthub.limits(50, "H7"),
        record,
        shafthub.table("key.fits"),
    ):
        assert pickle.loads(pickle.dumps(value)) == value


def test_results_are_mappings_for_dict_and_pandas():
    # 2 · 300 N·m / (50 · 4.5 · 49 mm³)
    assert dict(key_check())["pressure"] == pytest.approx(54.42, abs=0.01)
    assert list(pandas.DataFrame([key_check(100), key_check(200)])["b"]) == [14, 14]
    assert dict(shafthub.fit(50, "H7/s6"))["hole"]["upper"] == 25
    assert pandas.DataFrame(shafthub.table("key.sections"))["shaft_up_to"].max() == 500


def test_a_row_of_a_data_frame_is_inputs_and_its_gaps_are_not_given():
    frame = pandas.DataFrame({"d": [50, 50], "length": [63, 63], "torque": [300, math.nan],
                              "form": ["B", None], "keys": pandas.array([2, None], "Int64")})  # fmt: skip
    full, bare = (shafthub.calculate("key.check", **row) for _, row in frame.iterrows())
    assert (full["designation"], bare["designation"], bare["pressure"]) == (
        "B 14x9x63",
        "A 14x9x63",
        None,
    )


def test_a_result_prints_its_numbers_with_units_and_keeps_text_as_text():
    assert "54.42 MPa" in str(key_check()) and "54.42 MPa" in key_check()._repr_html_()
    marked = shafthub.calculate("spline.dimensions", spline="8x42x48")
    marked._outputs["designation"] = MARKUP
    assert "<script>" not in marked._repr_html_()


def test_mypy_catches_a_misspelt_attribute(tmp_path):
    code = "import shafthub\nfit = shafthub.fit(50, 'H7/s6')\nfit.clearance_min\nfit.clearence_min"
    command = [
        sys.executable,
        "-m",
        "mypy",
        "--cache-dir",
        tmp_path,
        "--follow-imports",
        "silent",
        "-c",
        code,
    ]
    said = subprocess.run(command, capture_output=True, text=True, cwd=tmp_path).stdout
    assert '<string>:4: error: "Fit" has no attribute "clearence_min"' in said and ":3:" not in said


def test_an_archive_writes_reports(sqlite, tmp_path):
    with shafthub.open(sqlite) as archive:
        record = archive.save(key_check())
        assert archive.report(record.id, tmp_path / "r.pdf").read_bytes().startswith(b"%PDF")
        with pytest.raises(shafthub.InputError, match="no output replaces"):
            archive.report("last", sqlite, format="md")


def test_every_public_name_has_a_docstring_and_its_example_holds():
    for name in shafthub.__all__:
        thing = getattr(shafthub, name)
        members = vars(thing).items() if isinstance(thing, type) else ()
        described = [
            m for n, m in members if n[0] != "_" and (callable(m) or isinstance(m, property))
        ]
        assert [item for item in (thing, *described) if not item.__doc__] == []
    for module in (api, result_module):
        outcome = doctest.testmod(module, extraglobs={"shafthub": shafthub})
        assert outcome.attempted and not outcome.failed

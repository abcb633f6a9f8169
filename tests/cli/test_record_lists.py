"""What `records list` and `records diff` show a person."""

KEY = ("key.check", "d=50", "length=63", "torque=300", "--title", "Pulley", "--part", "P-7")


def test_a_narrow_window_keeps_a_record_together(cli, monkeypatch):
    cli("calc", "tolerance.general", "size=50")
    cli("calc", *KEY, "--author", "Office")
    monkeypatch.setenv("COLUMNS", "70")
    first, second, third, _ = cli("records", "list").output.splitlines()
    assert first.endswith("pass, draft") and third.endswith("no checks, draft")
    assert second.strip() == "Pulley · P-7 · key.check · Office"


def test_a_diff_has_the_steps_on_request(cli):
    cli("calc", *KEY)
    cli("records", "revise", "last", "torque=882", "--reason", "Jam", status=1)
    lines = [" ".join(line.split()) for line in cli("records", "diff", "last").output.splitlines()]
    assert [line for line in lines if line.startswith(("verdict", "steps"))] == [
        "verdict outcome pass fail"
    ]
    assert "checks surface_pressure utilisation 68.0 % 200.0 %" in lines  # of 441 N·m
    assert "even.pressure" in cli("records", "diff", "last", "--steps").output


def test_a_wrong_choice_is_told_the_other_names_too(cli):
    told = cli("calc", *KEY, "method=x", status=2).output
    assert "article (keyway_depth)" in told

import csv

import pytest


@pytest.fixture
def batch(cli, tmp_path):
    """Gives a CSV result's rows, another result's path, or the error. `said` is the summary."""

    def run(content, *options, status=1, name="in.csv", output="out.csv", rule="key.check"):
        if content is not None:
            (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        done = cli("batch", rule, tmp_path / name, "-o", tmp_path / output, *options, status=status)
        run.said = " ".join(done.output.split())
        if not (tmp_path / output).exists():
            return done.stderr
        if output.endswith(".csv"):
            with (tmp_path / output).open(encoding="utf-8-sig", newline="") as file:
                return list(
                    csv.DictReader(file, delimiter=";" if "--semicolons" in options else ",")
                )
        return tmp_path / output

    return run

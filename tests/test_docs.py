"""The README and the docs are run, so they cannot drift from the product."""

import re
import shlex
import shutil

import generate_docs
import pytest
from helpers import EXAMPLES, ROOT

from shafthub.service.engine.compile.functions import FUNCTIONS
from shafthub.service.http.api.settings import Settings
from shafthub.service.http.server import create_app

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page):
    return re.findall(
        r"^```(console|python|yaml)\n(.*?)^```",
        page.read_text(encoding="utf-8"),
        re.DOTALL | re.MULTILINE,
    )


def is_printed(line, printed):
    """In a shown line, … stands for any text."""
    pattern = ".*".join(re.escape(" ".join(part.split())) for part in line.split("…"))
    return not pattern or any(re.fullmatch(pattern, each) for each in printed)


def prose(page):
    return re.sub(
        r"^```.*?^```", "", page.read_text(encoding="utf-8"), flags=re.DOTALL | re.MULTILINE
    )


def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.+)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def leads_somewhere(page, link):
    path, _, anchor = link.partition("#")
    target = page.parent / path if path else page
    return target.exists() and (not anchor or anchor in anchors(target))


@pytest.mark.parametrize(
    "page", [page for page in PAGES if blocks(page)], ids=lambda page: page.name
)
def test_the_examples_run_and_print_what_is_shown(page, cli, tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    for language, text in blocks(page):
        if language == "python":
            exec(text, {})
        elif language == "yaml":
            (tmp_path / "own.yaml").write_text(text, encoding="utf-8")
            assert "Published: office." in cli("standards", "add", "own.yaml").output
        else:
            for command, *shown in (
                part.splitlines() for part in re.split(r"^\$ ", text, flags=re.MULTILINE)[1:]
            ):
                status = re.search(r"# exits (\d)", command)
                output = cli(
                    *shlex.split(command, comments=True)[1:], status=int(status[1]) if status else 0
                ).output
                printed = [" ".join(line.split()) for line in output.splitlines()]
                assert [line for line in shown if not is_printed(line, printed)] == [], output


def test_every_command_rule_and_table_is_in_the_current_reference(store):
    for path, text in generate_docs.pages(store).items():
        assert path.read_text(encoding="utf-8") == text, "run scripts/generate_docs.py"


def test_every_route_and_function_is_documented():
    api, writing = (
        (ROOT / "docs" / name).read_text(encoding="utf-8")
        for name in ("api.md", "writing-standards.md")
    )
    paths = create_app(Settings()).openapi()["paths"]
    assert [path for path in paths if f"/{path.rpartition('/')[2]}`" not in api] == []
    assert [name for name in FUNCTIONS if not re.search(rf"[` ]{name}[` (]", writing)] == []


def test_the_validation_page_tells_published_examples_from_the_rest(store):
    page = "\n".join(generate_docs.validation(store))
    published, rest = page.split("\n## Published examples")[1].split("\n## ")
    for source in ("example 5.2", "example 5.3", "example 5.4", "course MEL1", "VDI 2230"):
        assert source in published
        assert source not in rest
    assert "no published example" not in published
    assert "no published example" in rest


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_their_anchors_lead_somewhere(page):
    links = re.findall(r"\]\((?!http)([^)]+)\)", prose(page))
    assert [link for link in links if not leads_somewhere(page, link)] == []


def test_the_readme_lists_every_page():
    assert [
        page.name
        for page in PAGES[1:]
        if f"docs/{page.name}" not in PAGES[0].read_text(encoding="utf-8")
    ] == []

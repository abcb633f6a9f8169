import ast
import re

import pytest
from helpers import ROOT, definitions

PLACEHOLDER = re.compile(r"\{[\w.]+\}")
SOURCES = [
    path for part in ("cli", "service", "db", "standards") for path in (ROOT / part).rglob("*.py")
]


def wordings(node):
    if isinstance(node, dict) and "en" in node:
        yield node
    elif isinstance(node, dict | list):
        for child in node.values() if isinstance(node, dict) else node:
            yield from wordings(child)


@pytest.mark.parametrize("kind", ["table", "rule"])
def test_every_yaml_text_has_polish_with_no_placeholder_of_its_own(kind):
    for id, definition in definitions(kind).items():
        for wording in wordings(definition):
            assert wording.get("pl"), (id, wording)
            assert set(PLACEHOLDER.findall(wording["pl"])) <= set(
                PLACEHOLDER.findall(wording["en"])
            ), id


def test_every_column_and_recorded_step_has_a_label(store):
    for id, table in definitions("table").items():
        assert all("label" in column for column in table["columns"].values()), id
    for id in definitions("rule"):
        shown = [
            s
            for s in store.rule(id).steps
            if s.kind in ("formula", "cases", "solve", "search", "check")
        ]
        assert [s.name for s in shown if not (s.spec.get("label") or s.shape.label)] == [], id


def test_every_word_that_a_public_rule_offers_has_a_translation(store):
    for id, definition in definitions("rule").items():
        rule = store.rule(id)
        words = {
            c
            for item in rule.inputs.values()
            for c in item.choices
            if re.fullmatch("[a-z_]{3,}", str(c))
        }
        assert definition.get("internal") or words - rule.terms.keys() == set(), id


def test_no_input_error_or_terminal_text_is_in_english_alone():
    alone = []
    for path in SOURCES:
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            name = getattr(getattr(node, "func", None), "id", "")
            if (
                name in ("InputError", "UnknownNameError", "ConflictError", "say", "heading")
                and node.args
            ):
                parts = (
                    node.args[0].values
                    if isinstance(node.args[0], ast.JoinedStr)
                    else node.args[:1]
                )
                if any(
                    re.search("(?<![a-z])(?!shafthub)[a-z]{2,} [a-z]{2,}", str(p.value))
                    for p in parts
                    if isinstance(p, ast.Constant)
                ):
                    alone.append(f"{path}:{node.lineno}")
    assert alone == []


def test_no_page_has_words_outside_tr():
    for path in (ROOT / "service").rglob("*.html"):
        text = re.sub(
            r"\{\{.*?\}\}|\{%.*?%\}|\{#.*?#\}",
            "",
            path.read_text(encoding="utf-8"),
            flags=re.DOTALL,
        )
        text = re.sub(r"<(style|code)>.*?</\1>|<[^>]*>", " ", text, flags=re.DOTALL)
        assert set(re.findall("[A-Za-z]{3,}", text)) <= {
            "shafthub",
            "API",
            "SHA",
            "Errata",
            "wide",
        }, path

"""A rule's inputs: how a typed value is understood, and what is allowed."""

from collections.abc import Callable, Mapping
from typing import Any

from ...standards.errors import DefinitionError, InputError, did_you_mean, quoted
from ...standards.language import tr, worded
from ...standards.limits import NUMBER_SIZE, TEXT_LENGTH
from ...standards.measures.quantities import checked_size, convert, split_quantity
from .display import exact_text, plain, value_text, with_unit
from .shapes import declared

BOUNDS = {"over": ">", "min": ">=", "up_to": "<=", "under": "<"}
_TRUTHS = {
    **dict.fromkeys(("true", "yes", "y", "on", "1", "tak", "prawda"), True),
    **dict.fromkeys(("false", "no", "n", "off", "0", "nie", "fałsz"), False),
}


def folded(name: str) -> str:
    """A name or a choice regardless of letter case and of how its words are joined."""
    return "_".join(name.casefold().replace("-", " ").replace("_", " ").split())


class Input:
    def __init__(self, name: str, spec: Mapping[str, Any]) -> None:
        self.name = name
        self.spec = spec
        self.shape = declared(spec)
        self.unit = self.shape.unit or ""
        self.required = not self.shape.optional and "default" not in spec
        readers = {"number": self._number, "text": self._text, "boolean": self._boolean}
        self.read: Callable[[Any], Any] = readers[self.shape.kind]
        self._suspects = spec.get("suspect", ())
        self.choices: list[Any] = []
        self.default: Any = None
        try:
            self.choices = [self.read(choice) for choice in spec.get("choices", ())]
            if "default" in spec:
                self.default = self.read(spec["default"])
        except InputError as error:
            raise DefinitionError(f"input {name}: {error}", ("inputs", name)) from None

    @property
    def label(self) -> str:
        return worded(self.shape.label, self.name)

    def _number(self, typed: Any) -> float:
        kind = type(typed)
        # float() alone would also take `1_0`, `nan` and other scripts' digits.
        short_decimal = (
            kind is str
            and len(typed) < 16
            and typed.isascii()
            and (typed.replace(".", "", 1).isdigit())
        )
        if short_decimal or ((kind is float or kind is int) and abs(typed) <= NUMBER_SIZE):
            number = float(typed) + 0.0
        elif isinstance(typed, str):
            number, unit = split_quantity(typed)
            if unit:
                return convert(number, unit, self.unit)
        elif kind is not bool and hasattr(typed, "__float__") and not hasattr(typed, "units"):
            number = checked_size(typed if kind is int else float(typed))
        elif hasattr(typed, "units"):
            return self._number(f"{typed.magnitude} {typed.units:~}")
        else:
            raise InputError(
                tr(f"{quoted(typed)} is not a number.", f"{quoted(typed)} nie jest liczbą.")
            )
        for suspect in self._suspects:
            if 0 < abs(number) < suspect.get("below", 0) or number > suspect.get("above", number):
                raise self._unit_slip(number, suspect["meant"])
        return number

    def _unit_slip(self, number: float, meant: str) -> InputError:
        bare = plain(number)
        return InputError(
            tr(
                f"a bare number is in {self.unit}, and {bare} {self.unit} is unlikely. "
                f"Did you mean '{bare} {meant}'? If not, write '{bare} {self.unit}'.",
                f"sama liczba oznacza {self.unit}, a {bare} {self.unit} to mało prawdopodobna "
                f"wartość. Czy chodzi o '{bare} {meant}'? Jeśli nie, wpisz '{bare} {self.unit}'.",
            )
        )

    def _text(self, typed: Any) -> str:
        if type(typed) in (int, float) and abs(typed) <= NUMBER_SIZE:
            typed = plain(typed)
        if not isinstance(typed, str) or len(typed) > TEXT_LENGTH:
            raise InputError(
                tr(
                    f"expected text of at most {TEXT_LENGTH} characters, not {quoted(typed)}.",
                    f"oczekiwano tekstu do {TEXT_LENGTH} znaków, a nie {quoted(typed)}.",
                )
            )
        text = " ".join(typed.split())
        if not text.isprintable():
            raise InputError(
                tr(
                    f"{quoted(typed)} holds a character that cannot be printed.",
                    f"{quoted(typed)} zawiera znak niedrukowalny.",
                )
            )
        if self.choices and text not in self.choices:
            names = {choice: choice for choice in self.choices} | self.spec.get("aliases", {})
            alike = [choice for name, choice in names.items() if folded(name) == folded(text)]
            # Where case tells two choices apart (d and D), it is not guessed.
            return str(alike[0]) if len(alike) == 1 else text
        return text

    def _boolean(self, typed: Any) -> bool:
        truth = _TRUTHS.get(typed.strip().casefold()) if isinstance(typed, str) else typed
        if not isinstance(truth, int | float) or truth not in (0, 1):
            raise InputError(
                tr(
                    f"expected true or false, not {quoted(typed)}.",
                    f"oczekiwano true albo false, a nie {quoted(typed)}.",
                )
            )
        return bool(truth)

    @property
    def allowed(self) -> str:
        """What the input takes, in words; empty when it takes anything."""
        if self.choices:
            return tr("one of: ", "jedna z wartości: ") + value_text(self.choices, self.unit)
        words = {
            "over": tr("over", "ponad"),
            "min": tr("at least", "co najmniej"),
            "up_to": tr("at most", "najwyżej"),
            "under": tr("under", "poniżej"),
        }
        limits = [
            f"{words[b]} {value_text(self.spec[b], self.unit)}" for b in BOUNDS if b in self.spec
        ]
        whole = [tr("a whole number", "liczba całkowita")] if self.shape.integer else []
        return ", ".join(whole + limits)

    def out_of_range(self, value: Any) -> InputError:
        text = isinstance(value, str)
        got = quoted(value) if text else with_unit(exact_text(value), self.unit)
        hint = did_you_mean(value, self.choices) if text else ""
        return InputError(
            tr(
                f"{self.label} must be {self.allowed}; got {got}.{hint}",
                f"{self.label} – dozwolone: {self.allowed}; podano {got}.{hint}",
            ),
            self.name,
        )

    def missing(self) -> InputError:
        details = ", ".join(filter(None, (self.unit, self.allowed)))
        details = f" ({details})" if details else ""
        return InputError(
            tr(f"{self.label} is required{details}.", f"{self.label} – brak wartości{details}."),
            self.name,
        )

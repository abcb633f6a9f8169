"""Turns a failure inside generated code into an error that names the step or the input."""

from ...standards.errors import InputError
from ...standards.language import tr
from .builder import Step

FAULTS = (ArithmeticError, ValueError, TypeError)


def explained(error: Exception) -> InputError:
    steps: list[Step] = []
    frame = error.__traceback__
    while frame is not None:
        if origins := frame.tb_frame.f_globals.get("__origins__"):
            steps.append(origins[frame.tb_lineno] or Step("input", "", {}, ""))
        frame = frame.tb_next
    if isinstance(error, InputError):
        for caller in reversed(steps[:-1]):
            if caller.callee and error.field:
                error.field = caller.blame.get(error.field)
        return error
    if isinstance(error, ZeroDivisionError):
        cause = tr("division by zero", "dzielenie przez zero")
    elif isinstance(error, OverflowError):
        cause = tr("overflow: the result is too large", "przepełnienie: wynik jest za duży")
    elif isinstance(error, TypeError):
        cause = tr("a value that it needs is not given", "brakuje potrzebnej wartości")
    else:
        cause = tr(
            "a negative root, or another function outside its domain",
            "pierwiastek z liczby ujemnej lub inna funkcja poza dziedziną",
        )
    step = steps[-1]
    return InputError(
        tr(
            f"step {step.name} of {step.rule} cannot be worked out: {cause}.",
            f"nie można obliczyć kroku {step.name} reguły {step.rule}: {cause}.",
        )
    )

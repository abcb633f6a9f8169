"""The look-ups that have a command and a route of their own. `fits.py` has the fourth."""

from .finding import Request, requests
from .store import Store


def key_request(diameter: str) -> Request:
    return Request("key.dimensions", {"d": diameter})


def material_request(name: str) -> Request:
    return Request("material.properties", {"material": name})


def spline_request(store: Store, designation: str) -> Request:
    """What no rule of the family can read goes to the commonest, which says what it expects."""
    found = requests(store, " ".join(designation.split()), family="Splines and serrations")
    return found[0] if found else Request("spline.dimensions", {"spline": designation})

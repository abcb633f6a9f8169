"""Guesses which Windows code page a file without a mark of its own is in."""

import re
from typing import IO

_SAMPLE_BYTES = 100_000
# The letters beyond ASCII of each language. A tie goes to the earliest code page.
_ALPHABETS = {
    "cp1250": ("ąćęłńóśźż", "áäčďéěíĺľňóôŕřšťúůýž", "áéíóöőúüű", "äöüß", "ăâîşţ", "čćđšž"),
    "cp1252": ("àâçèéêëîïôùûœ", "áéíñóúü", "àèéìòù", "áâãàçéêíóôõú", "åæøäöé", "äöüß"),
    "cp1251": ("абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґ",),
}
_SIGNS = "°µ±·×§–—„“”’‘«»€‰…\u00a0"
# Where these stand, they are signs and no letters.
_IN_PLACE = re.compile(r"[Øø] ?[0-9]|(?:m|in)[²³](?!\w)|(?<![^\W\d])[¼½¾àè](?![^\W\d])")
_LONE_LETTER = re.compile(r"(?<![^\W\d])[^\W\d\x00-\x7fµа-яА-Я](?![^\W\d])")
_MIXED_SCRIPTS = re.compile("[A-Za-z][Ѐ-ӿ]|[Ѐ-ӿ][A-Za-z]")
_NO_PLAIN_LETTER = re.compile("[À-ž]{4}")


def likeliest_code_page(file: IO[bytes]) -> str:
    sample = b""
    while len(sample) < _SAMPLE_BYTES and (line := file.readline(_SAMPLE_BYTES)):
        if not line.isascii():
            sample += line
    return min(_ALPHABETS, key=lambda page: _oddities(sample.decode(page, "replace"), page))


def _oddities(text: str, page: str) -> int:
    text = _IN_PLACE.sub(" ", text)
    beyond_ascii = [each for each in text.lower() if not each.isascii() and each not in _SIGNS]
    foreign = min(sum(each not in letters for each in beyond_ascii) for letters in _ALPHABETS[page])
    odd = (_LONE_LETTER, _MIXED_SCRIPTS, _NO_PLAIN_LETTER)
    return foreign + sum(len(pattern.findall(text)) for pattern in odd)

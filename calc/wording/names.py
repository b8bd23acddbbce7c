"""How the standards' names of steels and consumables read in each language."""

import re

_RUSSIAN = "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ"
_ENGLISH = "A,B,V,G,D,E,E,Zh,Z,I,Y,K,L,M,N,O,P,R,S,T,U,F,Kh,Ts,Ch,Sh,Shch,,Y,,E,Yu,Ya"
_CAPITALS = dict(zip(_RUSSIAN, _ENGLISH.split(","), strict=True))
_LATIN = str.maketrans(_CAPITALS | {ru.lower(): en.lower() for ru, en in _CAPITALS.items()})


def spelled(name: str, language: str) -> str:
    """Spells a name for a language. In English Св-08Г2С is Sv-08G2S, and С355 is C355, since S355 is another steel."""
    return name if language == "ru" else re.sub(r"^С(?=\d)", "C", name).translate(_LATIN)

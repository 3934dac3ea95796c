"""Units that a line of words states for a whole table, as in "All dimensions in inches"."""

import re
from collections.abc import Sequence

from ...quantities.units import Unit, find_unit

# Without one of these, "made in PA" would state pascals.
_ABOUT_QUANTITIES = re.compile(
    r"\b(?:units?|dims?|dimensions?|lengths?|sizes?|values?|measurements?|loads?|forces?|stress(?:es)?"
    r"|moments?|torques?|angles?|unidades?|dimens[õo]es|medidas|cotas|valores|cargas?|for[çc]as?"
    r"|tens[õo]es|momentos?|[âa]ngulos)\b",
    re.I,
)
_NAMES = {
    "in": "inch(?:es)?|polegadas",
    "mm": "millimet(?:re|er)s|mil[íi]metros",
    "cm": "centimet(?:re|er)s|cent[íi]metros",
    "m": "met(?:re|er)s|metros",
    "ft": "feet",
    "N": "newtons",
    "kN": "kilonewtons",
    "lbf": "pounds|libras",
    "rad": "radians|radianos",
}
_BETWEEN_PHRASES = re.compile(r"[,;:=()\[\]&]|\.(?: |$)| (?:and|e|unless|except|salvo|exceto)\b", re.I)
_PREPOSITION = re.compile(r"(?:^| )(?:in|em) ", re.I)


def stated_units(row: Sequence[str]) -> list[Unit]:
    line = " ".join(", ".join(row)[:1000].split())
    phrases = [_PREPOSITION.split(each.strip(), maxsplit=1)[-1] for each in _BETWEEN_PHRASES.split(line)]
    symbols_count = bool(_ABOUT_QUANTITIES.search(line))
    units = (_named(phrase) or (_symbol(phrase) if symbols_count else None) for phrase in phrases)
    return [unit for unit in units if unit]


def _named(phrase: str) -> Unit | None:
    return next(
        (find_unit(unit) for unit, names in _NAMES.items() if re.fullmatch(names, phrase, re.I)), None
    )


def _symbol(phrase: str) -> Unit | None:
    unit = find_unit(phrase)
    # A lone letter in the other case is a name: M is a moment, and no metre.
    return unit if unit and (len(phrase) > 1 or phrase == unit.symbol) else None

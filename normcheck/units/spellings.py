"""Units as people spell them, rewritten as the registry does."""

import re
import unicodedata
from functools import lru_cache

from normcheck.base.text import fold

_PERSON = r"(?:personas?|persons?|pers|hab(?:itantes?)?|usuarios?|p)\b\.?"
_SPECIES = (
    r"(?:de |como |as )?(?:Pt\s*[-/]?\s*Co|Pt|CaCO\s?[3₃]|CO[3₃]Ca|Cl[2₂]?|ClO[23₂₃]|O[2₂]|N[OH][234₂₃₄]"
    r"|SO[4₄]|BrO[3₃]|CN|Al|As|Ca|Cd|Cr|Cu|Fe|Hg|Mg|Mn|Na|Ni|Pb|Sb|Se|[BCFKU])[-+=⁻⁺]?"
)
_SIGNS = (
    (r"(?i)(?:grados|deg(?:rees)?)\s+(?:cent[ií]grados|celsius|C\b)|[°ºª˚]\s*C\b|\boC\b|℃", " degC"),
    (r"[°º]\s*F\b", " degF"),
    (r"[°º]\s*K\b", " K"),
    (r"[°º˚]", "deg"),
    (r"%", "percent"),
    (r"‰", "permille"),
    (r"€", "EUR"),
    (r"""["”″]|['’´]\s?['’´]""", "in"),
    (r"(?i)\bmm\.?\s?c\.?\s?(?:d\.?)?a\b\.?", "mmca"),
    (r"(?i)\bm\.?\s?c\.?\s?(?:d\.?)?a\b\.?|\bm\s+H2O|metros (?:de )?columna de agua", "mca"),
    (r"(?i)\bm\.?\s?s\.?n\.?m\b\.?|\bm\.l\b\.?|metros lineales", "m"),
    (r"(?i)\b(?:kg|kilos?)\s*/\s*cm(?=\^?[2²])", "kgf/cm"),
    (r"\bMm(?=\^?[3³])", "hm"),
    (r"(?i)^[µμu]s(?=\s*/\s*cm)", "uS"),
    (r"^ms(?=\s*/\s*cm)", "mS"),
    (r"\bMLD\b|\bMld\b", "Ml/d"),
    # Nobody means megametres or megasieverts, nor divides by megalitres.
    (r"\bM(?=m\b|Sv\b|g\s*/\s*[lL]\b)|(?<=[/\d])M(?=[Ll]\b)|(?<=[/\d] )M(?=[Ll]\b)", "m"),
    (r"(?i)\bC\.V\b\.?", "CV"),
    # pint would find a microday and a millitonne.
    (r"\bud\b", "uds"),
    (r"\bmt\b", "m"),
    (r"(?i)\bbtuh\b", "Btu/h"),
    (r"(?i)\bsq\.?\s?(ft|in)\b\.?", r"\g<1>2"),
    (r"(?i)\bcu\.?\s?(ft|in)\b\.?", r"\g<1>3"),
    (r"(?i)\blps\b", "l/s"),
    (r"(?i)\blpm\b", "l/min"),
    (r"(?i)\blph\b", "l/h"),
    (r"(?i)\bu\.f\.c\b\.?", "UFC"),
    (r"(?i)\bu\.n\.f\b\.?", "UNF"),
    (r"(?i)^(?:(?:unidad(?:es)?|uni?d?s?|uds?|u)\.?\s*(?:de )?pH|pH(?: units?)?)$", "uds"),
    (r"(?i)^(?:[ií]nd(?:ice|\.)?\s*(?:de )?dil(?:uci[oó]n|\.)?|dilution index|ind\.?)(?: a 25\s*degC)?$", "uds"),
    (r"(?i)^(?:UFC|NMP)\s*(?:o|ó|/)\s*(?:NMP|UFC)\b", "UFC"),
    (r"(?i)^(UFC|UFP|NMP|CFU|PFU|MPN)\s+(?:en|in)\s+", r"\1/"),
    (r"(?<=/)\s*1\s*(?=[mM]?[lL]$)", ""),
    # The reference temperature of a conductivity, and the year of a dose.
    (r"(?i)(?<=cm)(?:-1)?\s*\(?(?:a|at|@)?\s*20\s*degC\)?$|(?<=Sv)\s*/\s*(?:año|year|yr|a)$", ""),
    # What a concentration is expressed as: mg/l Cl2, mg CaCO3/l. Not N or P, which would change the figure.
    (rf"^([mµμun]?g\s*/\s*[lL]|ppm)\s*{_SPECIES}$", r"\1"),
    (rf"^([mµμun]?g)\s*{_SPECIES}\s*(?=/)", r"\1"),
    # A person is counted, not measured: l/día·persona, l/persona y día.
    (rf"(?<=/)\s*{_PERSON}\s*(?:y\s|[/·*.x-])?\s*(?=\w)|(?<=\w)\s*(?:\sy\s|\spor\s|[/·*. ])\s*{_PERSON}$", ""),
    # The millikelvin of `W/mK` is a metre and a kelvin.
    (r"(?i)^(k?W)\s*(?:/\s*\(?|\()\s*(m[2²]?)[\s·*.-]*(?:K|C|degC)\)?$", r"\1/(\2*K)"),
    (r"\s+(?:por|per|al)\s+", "/"),
    (r"\*\*", "^"),
    (r"(?<=[^\W\d])\.(?=\s*(?:/|$))|(?<=[23²³])\.$", ""),
    (r"[·⋅×•]|(?<=\w)\.(?=\s*[^\W\d])", "*"),
    (r"/\s+", "/"),
    ("\N{MINUS SIGN}|\N{SUPERSCRIPT MINUS}", "-"),
)

#: Tried only for a symbol that the registry does not know; each is in lower case and without accents.
_WORDS = {
    "m": "mt mts metro metros",
    "mm": "milimetro milimetros",
    "cm": "centimetro centimetros",
    "km": "kms kilometro kilometros",
    "in": "pulg pulgada pulgadas plg inches",
    "l": "lt lts litro litros",
    "s": "seg segs sg sec segundo segundos",
    "min": "mins minuto minutos",
    "h": "hr hrs hora horas",
    "day": "dia dias",
    "week": "semana semanas",
    "month": "mes meses",
    "year": "ano anos",
    "deg": "grado grados",
    "kg": "kgs kilo kilos",
    "t": "tn tns ton tonelada toneladas",
    "bar": "bars bares barg",
    "atm": "atms atmosfera atmosferas",
    "mca": "mac",
    "CFU": "ufc nmp mpn ufp pfu",
    "NTU": "unt fnu",
    "percent": "porciento",
    "1": "ud uds unidad unidades",
}
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_CASED = "Pa hPa kPa MPa GPa N kN daN W kW Wh kWh MWh J kJ MJ CV CFU NTU UNF mmHg degC K Bq mSv"
_SYMBOLS = {word: symbol for symbol, words in _WORDS.items() for word in words.split()} | {
    symbol.lower(): symbol for symbol in _CASED.split()
}


def standard_spelling(text: str) -> str:
    text = text.strip()
    for pattern, replacement in _SIGNS:
        text = re.sub(pattern, replacement, text)
    return unicodedata.normalize("NFKC", text).strip()


def standard_symbol(word: str) -> str:
    """`Kpa` is kPa and `litros` is l."""
    folded = fold(word)
    return _SYMBOLS.get(folded, folded)


@lru_cache(maxsize=1024)
def display_spelling(text: str) -> str:
    """A unit as a report prints it."""
    for plain, printed in (
        ("degC", "°C"),
        ("degF", "°F"),
        ("deg", "°"),
        ("*", "·"),
        ("ohm", "Ω"),
        ("ug/", "µg/"),
        ("uS/", "µS/"),
    ):
        text = text.replace(plain, printed)
    return re.sub(r"\^(-?\d+)(?![\d/])|(?<=[a-z])([23])(?!\d)", lambda m: (m[1] or m[2]).translate(_RAISED), text)

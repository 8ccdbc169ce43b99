"""From the text of an expression to its syntax tree. Nothing here is ever handed to `eval`."""

import re
from functools import lru_cache
from typing import NamedTuple

from normcheck.base import limits
from normcheck.base.text import Text

KEYWORDS = frozenset({"and", "or", "not", "in", "if", "then", "else", "over", "where"})
COMPARISONS = ("<=", ">=", "==", "!=", "<", ">")
#: These are words only inside `solve`; anywhere else they may name a field.
_RANGE_WORDS = ("for", "from", "to")
_RAISED = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"
_TOKEN = re.compile(
    rf"""\s*+(?:(?P<date>\d{{4}}-\d\d-\d\d)|(?P<number>(?:\d+(?:\.\d+)?|(?<![\w)])\.\d+)(?:[eE][-+]?\d{{1,3}})?)
    |(?P<raised>⁻?[{_RAISED[1:]}]+)|(?P<name>[^\W\d][^\W{_RAISED}]*)|(?P<text>"[^"]*"|'[^']*'|“[^”]*”|«[^»]*»)
    |(?P<sign><=|>=|=>|==|!=|<>|\*\*|[-+*/^<>()\[\],.≤≥≠=×·÷−]))""",
    re.VERBOSE,
)
_SYNONYMS = {
    **{"≤": "<=", "≥": ">=", "≠": "!=", "<>": "!=", "=": "=="},
    **{"**": "^", "×": "*", "·": "*", "÷": "/", "−": "-"},
    **{"AND": "and", "OR": "or", "NOT": "not"},
}
_UNIT_START = re.compile(r"\s*(?=([^\W\d]\w*|[%°‰€℃]|(?<=\s)1/[^\W\d]))")
_UNIT_PART = re.compile(
    r"m\.c\.a\.?|[°º] [CF]\b|[\w%°‰€℃⁻]+|\^-?\d+(?![.\d])|[*/·](?=[^\W\d]|[(°€])|/(?=(?:10+|250)[^\W\d])"
)
_HINTS = {
    ",": Text("; decimals take a point", "; los decimales se escriben con punto"),
    "=>": Text("; write >=", "; escriba >="),
    "&": Text("; write and", "; escriba and"),
    "y": Text("; write and", "; escriba and"),
    "|": Text("; write or, or abs(…)", "; escriba or, o abs(…)"),
    "o": Text("; write or", "; escriba or"),
    "!": Text("; write not", "; escriba not"),
    "is": Text("; write ==, or known(…)", "; escriba ==, o known(…)"),
    "between": Text("; write low <= value <= high", "; escriba mínimo <= valor <= máximo"),
    "for": Text("; write it as sum(length over pipes)", "; escríbalo como sum(length over pipes)"),
}


class ExpressionError(Exception):
    def __init__(self, message: Text, position: int) -> None:
        super().__init__(message, position)
        self.message, self.position = message, position


class Syntax(NamedTuple):
    """`form` is a token's sort (number, date, text, name) or a construct (+, if, call, dot, list...)."""

    form: str
    position: int
    text: str = ""
    parts: tuple["Syntax", ...] = ()
    unit: str = ""


def _unit_after(text: str, position: int) -> tuple[str, int]:
    """A unit follows its number and holds no spaces, which tells `2 m/s` from `2 m / length`."""
    start = _UNIT_START.match(text, position)
    if not start or start[1].startswith(tuple(_RAISED)) or _is_keyword(start[1], text[start.end(1) :]):
        return "", position
    end, depth = start.end(), 0
    while end < len(text):
        if part := _UNIT_PART.match(text, end):
            end = part.end()
        elif (text[end] == "(" and text[end - 1] in "*/") or (text[end] == ")" and depth):
            depth += 1 if text[end] == "(" else -1
            end += 1
        else:
            break
    return text[start.end() : end], end


def _is_keyword(word: str, rest: str) -> bool:
    """After a number, `in` is inches unless a list follows."""
    if word == "in":
        return rest.lstrip().startswith(("[", "("))
    return _SYNONYMS.get(word, word) in KEYWORDS or word in _RANGE_WORDS


def _tokens(text: str) -> list[Syntax]:
    tokens, position = [], 0
    while match := _TOKEN.match(text, position):
        form = match.lastgroup or ""
        word, unit, start, position = match[form], "", match.start(form), match.end()
        if form == "number":
            unit, position = _unit_after(text, position)
        elif form == "raised":
            tokens.append(Syntax("^", start, word))
            form, word = "number", word.translate(str.maketrans(_RAISED, "-0123456789"))
        elif form == "text":
            word = word[1:-1]
        elif (plain := _SYNONYMS.get(word, word)) in KEYWORDS or form == "sign":
            form = plain
        tokens.append(Syntax(form, start, word, (), unit))
    if rest := text[position:].lstrip():
        raise _unexpected(Syntax("sign", len(text) - len(rest), rest[0]))
    return [*tokens, Syntax("end", len(text))]


def _unexpected(token: Syntax, wanted: str = "") -> ExpressionError:
    message = Text(f"'{token.text}' is not expected here", f"no se esperaba '{token.text}' aquí")
    if token.form == "end":
        message = Text("the expression stops too soon", "la expresión termina antes de tiempo")
    if token.text in _HINTS and not (wanted and token.form == ","):
        message += _HINTS[token.text]
    elif wanted:
        message += Text(f"; '{wanted}' is missing", f"; falta '{wanted}'")
    return ExpressionError(message, token.position)


def _too_large(position: int) -> ExpressionError:
    depth, size = limits.EXPRESSION_DEPTH, limits.EXPRESSION_CHARACTERS
    message = Text(
        f"the expression is over {depth} levels deep or {size} characters long; split it into values",
        f"la expresión supera los {depth} niveles o los {size} caracteres; divídala en valores",
    )
    return ExpressionError(message, position)


#: How tightly each operator binds.
PRECEDENCE = {
    "if": 1,
    "or": 2,
    "and": 3,
    "not": 4,
    **dict.fromkeys((*COMPARISONS, "in"), 5),
    "+": 6,
    "-": 6,
    "*": 7,
    "/": 7,
    "negate": 8,
    "^": 9,
}


def parse(text: str) -> Syntax:
    return _parse(str(text))


@lru_cache(maxsize=8192)
def _parse(text: str) -> Syntax:
    if len(text) > limits.EXPRESSION_CHARACTERS:
        raise _too_large(0)
    parser = _Parser(_tokens(text))
    tree = parser.expression(0, 0)
    if parser.ahead.form != "end":
        raise _unexpected(parser.ahead)
    level, depth = [tree], 0
    while level and depth < limits.EXPRESSION_DEPTH:
        level, depth = list({id(part): part for node in level for part in node.parts}.values()), depth + 1
    if level:
        raise _too_large(0)
    return tree


class _Parser:
    def __init__(self, tokens: list[Syntax]) -> None:
        self._rest = iter(tokens)
        self.ahead = next(self._rest)

    def take(self) -> Syntax:
        token, self.ahead = self.ahead, next(self._rest, self.ahead)
        return token

    def accept(self, form: str) -> Syntax | None:
        return self.take() if self.ahead.form == form else None

    def expect(self, form: str) -> Syntax:
        if token := self.accept(form):
            return token
        raise _unexpected(self.ahead, "" if form in ("name", "number") else form)

    def expression(self, floor: int, depth: int) -> Syntax:
        if depth > limits.EXPRESSION_DEPTH:
            raise _too_large(self.ahead.position)
        depth += 1
        left = self.operand(depth)
        while PRECEDENCE.get("in" if self.ahead.form == "not" else self.ahead.form, 0) > floor:
            left = self.operation(left, depth)
        return left

    def operation(self, left: Syntax, depth: int) -> Syntax:
        operator = self.take()
        form, position = operator.form, operator.position
        if form == "if":
            condition = self.expression(PRECEDENCE["if"], depth)
            self.expect("else")
            return Syntax("if", position, parts=(condition, left, self.expression(0, depth)))
        if form == "not":
            self.expect("in")
            return Syntax("not", position, parts=(self.membership(left, position, depth),))
        if form == "in":
            return self.membership(left, position, depth)
        right = self.expression(PRECEDENCE[form] - (2 if form == "^" else 0), depth)
        links = [Syntax(form, position, parts=(left, right))]
        while form in COMPARISONS and self.ahead.form in COMPARISONS:
            operator, left = self.take(), right
            right = self.expression(PRECEDENCE[form], depth)
            links.append(Syntax(operator.form, operator.position, parts=(left, right)))
        return links[0] if len(links) == 1 else Syntax("and", position, parts=tuple(links))

    def membership(self, item: Syntax, position: int, depth: int) -> Syntax:
        opening = self.accept("(") or self.expect("[")
        closing = ")" if opening.form == "(" else "]"
        return Syntax("in", position, parts=(item, *self.items(closing, depth)))

    def items(self, closing: str, depth: int) -> list[Syntax]:
        items = [self.argument(depth)]
        while self.accept(","):
            items.append(self.argument(depth))
        self.expect(closing)
        return items

    def argument(self, depth: int) -> Syntax:
        argument = self.expression(0, depth)
        for word in ("over", "where"):
            if token := self.accept(word):
                argument = Syntax(word, token.position, word, (argument, self.expression(0, depth)))
        return argument

    def word(self, text: str) -> None:
        if self.ahead.form != "name" or self.ahead.text != text:
            raise _unexpected(self.ahead, text)
        self.take()

    def arguments(self, function: str, depth: int) -> list[Syntax]:
        """Those of `solve` are one: `equation for name from low to high`."""
        first = self.argument(depth)
        if function == "solve" and self.ahead.text == "for":
            self.word("for")
            variable, limits = self.expect("name"), []
            for word in ("from", "to"):
                self.word(word)
                limits.append(self.expression(0, depth))
            first = Syntax("for", variable.position, variable.text, (first, *limits))
        if self.accept(","):
            return [first, *self.items(")", depth)]
        self.expect(")")
        return [first]

    def operand(self, depth: int) -> Syntax:
        token = self.ahead
        if self.accept("not") or self.accept("-"):
            form = "not" if token.form == "not" else "negate"
            return Syntax(form, token.position, parts=(self.expression(PRECEDENCE[form], depth),))
        if self.accept("if"):
            condition = self.expression(0, depth)
            self.expect("then")
            chosen = self.expression(PRECEDENCE["if"], depth)
            self.expect("else")
            return Syntax("if", token.position, parts=(condition, chosen, self.expression(0, depth)))
        if self.accept("+"):
            return self.expect("number")
        if self.accept("("):
            node = self.expression(0, depth)
            self.expect(")")
        elif token.form in ("number", "date", "text", "name"):
            node = self.take()
        else:
            raise _unexpected(token)
        if token.form == "name" and self.accept("("):
            node = Syntax("call", token.position, token.text, tuple(self.arguments(token.text, depth)))
        while self.accept("."):
            name = self.expect("name")
            node = Syntax("dot", name.position, name.text, (node,))
        return node

"""ABCD constants: of a piece of line by each model, of a device, and of a cascade."""

from dataclasses import dataclass
from functools import cached_property

from lineconf.formula import kinds
from lineconf.formula.equation import derive
from lineconf.formula.functions import arg
from lineconf.formula.tree import ONE, ZERO, Expr, Literal, Value
from lineconf.physics import two_port as eq
from lineconf.study.waves import Waves

_ELEMENTS = (("A", kinds.NUMBER), ("B", kinds.IMPEDANCE), ("C", kinds.ADMITTANCE), ("D", kinds.NUMBER))


@dataclass(frozen=True, eq=False)
class Element:
    a: Expr
    b: Expr
    c: Expr
    d: Expr

    def sending(self, voltage: Expr, current: Expr, names: tuple[str, str], mark: str = "") -> tuple[Value, Value]:
        """Voltage and current on the sending side, from those on the receiving side."""
        times = eq.row_times_column
        return (
            times.step(self.a, voltage, self.b, current, name=names[0], symbol="V" + mark, kind=kinds.VOLTAGE),
            times.step(self.c, voltage, self.d, current, name=names[1], symbol="I" + mark, kind=kinds.CURRENT),
        )


@dataclass(frozen=True, eq=False)
class Port(Element):
    a: Value
    b: Value
    c: Value
    d: Value

    mark: str = ""
    earlier: "Port | None" = None  # in a cascade, the product without its last element

    @cached_property
    def size_a(self) -> Value:
        return derive("magnitude", "|A|" + self.mark, kinds.NUMBER, abs(self.a))

    @cached_property
    def size_b(self) -> Value:
        return derive("magnitude", "|B|" + self.mark, kinds.IMPEDANCE, abs(self.b))

    @cached_property
    def theta_a(self) -> Value:
        return derive("argument", "θ_A" + self.mark.replace("_", ","), kinds.ANGLE, arg(self.a))

    @cached_property
    def theta_b(self) -> Value:
        return derive("argument", "θ_B" + self.mark.replace("_", ","), kinds.ANGLE, arg(self.b))


def series_element(impedance: Expr) -> Element:
    return Element(ONE, impedance, ZERO, ONE)


def shunt_element(admittance: Expr) -> Element:
    return Element(ONE, ZERO, admittance, ONE)


def _named(formulas: list[Expr], mark: str, is_final: bool = True) -> list[Value]:
    """In a partial product, an element that did not change keeps the name it had."""
    return [
        formula
        if isinstance(formula, Value) and not is_final
        else derive(f"abcd_{letter.lower()}", letter + mark, kind, formula)
        for formula, (letter, kind) in zip(formulas, _ELEMENTS, strict=False)
    ]


@dataclass(frozen=True)
class Stretch:
    """A length of line, with what the models are written in. A series of lengths gives series of values."""

    waves: Waves
    length: Value
    mark: str = ""

    @cached_property
    def z(self) -> Value:
        return eq.total.step(self.waves.constants.z, self.length, name="total_impedance", symbol="Z" + self.mark)

    @cached_property
    def y(self) -> Value:
        name, symbol = "total_admittance", "Y" + self.mark
        return eq.total.step(self.waves.y, self.length, name=name, symbol=symbol, kind=kinds.ADMITTANCE)

    @cached_property
    def gamma_length(self) -> Value:
        name, symbol = "gamma_length", "γl" + self.mark
        return eq.total.step(self.waves.gamma, self.length, name=name, symbol=symbol, kind=kinds.NUMBER)

    def port(self, model: str) -> Port:
        a, b, c = _named(self._formulas(model), self.mark)
        return Port(a, b, c, a)

    def _formulas(self, model: str) -> list[Expr]:
        if model == "long":
            angle, zc = self.gamma_length, self.waves.zc
            return [eq.long_a.tree(angle), eq.long_b.tree(angle, zc), eq.long_c.tree(angle, zc)]
        if model == "lossless":
            beta, surge = self.waves.lossless_phase_constant, self.waves.surge_impedance
            angle = eq.total.step(beta, self.length, name="beta_length", symbol="βl" + self.mark, kind=kinds.RADIANS)
            return [eq.lossless_a.tree(angle), eq.lossless_b.tree(angle, surge), eq.lossless_c.tree(angle, surge)]
        if model == "short":
            return [Literal(1), self.z, Literal(0)]
        z, y = self.z, self.y
        arms = [z, eq.split_arm.tree(y, z)] if model == "nominal-pi" else [eq.split_arm.tree(z, y), y]
        return [eq.nominal_a.tree(z, y), *arms]


def cascade(elements: list[Element], mark: str) -> Port:
    """Of two or more, from the sending end. A partial product's mark ends in the number of elements that it holds."""
    whole = elements[0]
    for count, added in enumerate(elements[1:], 2):
        rows, columns = ((whole.a, whole.b), (whole.c, whole.d)), ((added.a, added.c), (added.b, added.d))
        formulas = [eq.row_times_column.tree(p, top, q, bottom) for p, q in rows for top, bottom in columns]
        is_final = count == len(elements)
        a, b, c, d = _named(formulas, mark if is_final else f"{mark}({count})", is_final)
        whole = Port(a, b, c, d, mark, whole if isinstance(whole, Port) else None)
    assert isinstance(whole, Port)
    return whole

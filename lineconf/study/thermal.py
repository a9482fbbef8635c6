"""The thermal rating: of each conductor, and of the line."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from lineconf.case.conductors import Conductor
from lineconf.case.schema import Thermal
from lineconf.formula import kinds
from lineconf.formula.equation import derive
from lineconf.formula.functions import least
from lineconf.formula.tree import ONE, Expr, Value
from lineconf.physics import conductor as conductor_equations
from lineconf.physics import flow, thermal
from lineconf.physics.matrices import wire_currents
from lineconf.physics.sequence import submatrix
from lineconf.study.conductors import ConductorStudy
from lineconf.study.constants import TowerStudy
from lineconf.study.context import Context
from lineconf.study.excitation import unit_phasors
from lineconf.study.matrices import join_line, line_indices, line_ties, medium_of
from lineconf.study.resistance import ResistanceChain
from lineconf.study.rows import Row, line_rows


@dataclass(frozen=True)
class Rating:
    ampacity: Value | None  # of one sub-conductor; the least, if they differ
    current: Value
    power: Value | None
    by_conductor: dict[str, Value]


def ampacity_of(context: Context, study: ConductorStudy) -> Value:
    given = context.spec.thermal
    assert given is not None
    return _by_density(context, study) if given.method == "itc-lat-07" else _by_heat_balance(context, study, given)


def _by_heat_balance(context: Context, study: ConductorStudy, given: Thermal) -> Value:
    conductor, name = study.conductor, study.conductor.name
    path = ("thermal", "method")
    context.require(given.method != "cigre601" or bool(conductor.strand), path, "error.needs_strand", name=name)
    hot = context.input(("thermal", "max_temperature"), "θ_max", kinds.TEMPERATURE)
    assert given.air_temperature is not None
    weather = thermal.Weather(
        given.air_temperature,
        given.wind_speed or 0.0,
        given.wind_angle,
        given.solar_irradiance or 0.0,
        context.spec.line.altitude,
        given.emissivity,
        given.absorptivity,
    )
    is_solid = (conductor.strand or 0.0) > 0.9 * conductor.diameter
    terms = thermal.heat_terms(
        given.method, conductor.diameter, 0.0 if is_solid else conductor.strand or 0.0, hot.value, weather
    )
    context.require(
        terms.convection + terms.radiation > terms.sun, ("thermal", "max_temperature"), "error.sun_alone", name=name
    )
    symbols = zip(terms._fields, ("q_c", "q_r", "q_s"), terms, strict=True)
    heat = [Value(term, symbol, kinds.HEAT, value) for term, symbol, value in symbols]
    return thermal.ampacity.step(*heat, _hot_resistance(context, study, hot))


def _hot_resistance(context: Context, study: ConductorStudy, hot: Value) -> Value:
    chain = ResistanceChain(context, study.conductor, study.construction)
    if not study.conductor.given.resistance:
        return chain.ac(hot)
    if chain.constant:
        arguments = (study.resistance, chain.constant, study.temperature, hot)
        return conductor_equations.resistance_at_temperature.step(*arguments, name="ac_resistance", symbol="R_ac,max")
    context.warn("warning.operated_rating", hot.value > study.temperature.value, name=study.conductor.name, hot=hot)
    return study.resistance


def _by_density(context: Context, study: ConductorStudy) -> Value:
    conductor, section, path = study.conductor, study.construction.total_area, ("thermal", "method")
    metal = conductor.material.metal if conductor.material else None
    context.require(bool(metal and section), path, "error.density_material", name=conductor.name)
    assert metal is not None
    assert section is not None
    table = thermal.density_table(metal)
    around = [pair for pair in pairwise(table) if pair[0][0] * (1 - 1e-9) <= section.value <= pair[1][0] * (1 + 1e-9)]
    limits = {"low": table[0][0] * 1e6, "high": table[-1][0] * 1e6}
    context.require(bool(around), path, "error.density_section", name=conductor.name, section=section, **limits)
    densities = [Value("table_density", f"J_{n}", kinds.CURRENT_DENSITY, j) for n, (_, j) in enumerate(around[0], 1)]
    sections = [Value("table_section", f"S_{n}", kinds.AREA, s) for n, (s, _) in enumerate(around[0], 1)]
    density = conductor_equations.interpolated.step(
        *densities, *sections, section, name="current_density", symbol="J", kind=kinds.CURRENT_DENSITY
    )
    return thermal.ampacity_by_density.step(density, section, _core_factor(context, conductor), name="ampacity")


def _core_factor(context: Context, conductor: Conductor) -> Expr:
    if conductor.given.core is None:
        return ONE
    factor = thermal.STEEL_CORE_FACTORS.get((conductor.given.strands or 0, conductor.given.core.strands))
    known = [f"{strands}/{core}" for strands, core in thermal.STEEL_CORE_FACTORS]
    context.require(bool(factor), ("thermal", "method"), "error.density_core", name=conductor.name, known=known)
    return Value("core_factor", "k", kinds.NUMBER, factor)


def study_rating(context: Context, tower: TowerStudy | None, ampacities: dict[int, Value]) -> Rating | None:
    """`ampacities` is by row number, for the rows that carry the line's current."""
    distinct = list(dict.fromkeys(ampacities.values()))
    ampacity = (
        derive("ampacity", "I_max", kinds.CURRENT, least(*distinct)) if distinct[1:] else next(iter(distinct), None)
    )
    if context.spec.line.rated_current:
        current = context.input(("line", "rated_current"), "I_N", kinds.CURRENT, not context.spec.fields)
        if ampacity:
            context.assume("assumption.rating_given")
    elif tower and ampacity:
        current = _phase_rating(context, tower, ampacities)
    else:
        return None
    power = None
    if not context.case.wiring.lateral:
        power = flow.power_of_current.step(context.voltage, current, context.root, name="rated_power", symbol="S_N")
    names = {context.case.conductors[context.spec.wires[n - 1].conductor].name: a for n, a in ampacities.items()}
    return Rating(ampacity, current, power, names)


def _phase_rating(context: Context, tower: TowerStudy, ampacities: dict[int, Value]) -> Value:
    phases = list(line_rows(context, tower.rows).values())
    if all(_alike(rows) for rows in phases):
        counts = {(ampacities[rows[0].number], sum(row.wire.bundle for row in rows)): None for rows in phases}
        each = [Value("conductors_per_phase", "n", kinds.NUMBER, count) * ampacity for ampacity, count in counts]
        return derive("rated_current", "I_N", kinds.CURRENT, least(*each) if each[1:] else each[0])
    context.assume("assumption.unequal_sharing")
    shares = _shares(context, tower)
    each = [ampacities[n] / Value("current_share", f"k_{n}", kinds.NUMBER, share) for n, share in shares.items()]
    return derive("rated_current", "I_N", kinds.CURRENT, least(*each))


def _alike(rows: Sequence[Row]) -> bool:
    """One conductor, and as many of it in each circuit: these are taken to share the current equally."""
    counts = {row.wire.circuit: sum(r.wire.bundle for r in rows if r.wire.circuit == row.wire.circuit) for row in rows}
    return len({row.bundle.sub for row in rows}) == 1 and len(set(counts.values())) == 1


def _shares(context: Context, tower: TowerStudy) -> dict[int, float]:
    """By row number: the part of a balanced phase current that its most loaded sub-conductor carries."""
    wiring, z = context.case.wiring, tower.matrices.z_tower
    rows = line_indices(wiring)
    drops = join_line(wiring, z, z)[0] @ unit_phasors(wiring.line_phases)
    currents = np.zeros(z.shape[:-1], complex)
    currents[..., rows] = np.linalg.solve(submatrix(z, rows), line_ties(wiring) @ drops[..., None])[..., 0]
    in_wires = np.abs(wire_currents(tower.layout.tower, medium_of(context), currents))
    shares = {}
    for row in (row for group in line_rows(context, tower.rows).values() for row in group):
        own = in_wires[..., tower.layout.row == row.number - 1]
        shares[row.number] = own.max(axis=-1) * own.shape[-1] / row.wire.bundle
    return shares

"""The rules in OpenFisca: python openfisca_rules.py PARQUET_FOLDER ANCHOR_TABLE VERDICTS.parquet.

It gives every reading its renewal verdict, and KR's ships four verdicts on their equipment, by
KR Pt 4 Ch 2 107 and Ch 8 201 to 203. Only the branches that the generated fleet reaches are here.
"""

import sys
from pathlib import Path

import numpy as np
import polars as pl
from openfisca_core.entities import build_entity
from openfisca_core.parameters import ParameterNode
from openfisca_core.periods import DateUnit
from openfisca_core.simulations import SimulationBuilder
from openfisca_core.taxbenefitsystems import TaxBenefitSystem
from openfisca_core.variables import Variable

YEAR = "2026"
STATUSES = pl.Series(["pass", "monitor", "fail"])
PASS, MONITOR, FAIL = range(3)

Reading = build_entity("reading", "readings", "Thickness reading", is_person=True)
Ship = build_entity("ship", "ships", "Ship", roles=[{"key": "member", "plural": "members"}])
system = TaxBenefitSystem([Reading, Ship])


def declare(name, entity, value_type=float, **more):
    fields = {"value_type": value_type, "entity": entity, "definition_period": DateUnit.YEAR}
    system.add_variable(type(name, (Variable,), fields | more))


def rule(entity, value_type=float):
    def add(work_out):
        def formula(population, period, parameters):
            return work_out(lambda name: population(name, period), parameters(period), population)

        declare(work_out.__name__, entity, value_type, formula=formula)

    return add


def excess(value, limit):
    """OpenFisca's numbers are float32, so a reading on its limit needs rounding to stay on it."""
    return np.round(value - limit, 4)


def verdict(actual, least):
    return np.where(excess(actual, least) < 0, FAIL, PASS)


@rule(Reading)
def corrosion_addition_mm(own, _, reading):
    is_thick = reading.ship("is_bulk_carrier", YEAR) | own("is_single_skin")
    return np.select(
        [own("is_coaming"), reading.ship("is_container_ship", YEAR), is_thick], [1.5, 1, 2], 1.5
    )


@rule(Reading)
def stated_limit_mm(own, *_):
    renewal, loss, share = own("renewal_mm"), own("max_diminution_mm"), own("max_diminution_pct")
    built = own("as_built_mm")
    return np.select(
        [renewal > 0, loss > 0, share > 0], [renewal, built - loss, built * (1 - share / 100)], 0
    )


@rule(Reading)
def limit_mm(own, law, _):
    addition, stated = own("corrosion_addition_mm"), own("stated_limit_mm")
    by_book = own("as_built_mm") - addition + (addition >= 1.5) * law.hatch_reserve_mm
    return np.where(stated > 0, stated, by_book)


@rule(Reading, int)
def renewal_status(own, law, _):
    built, gauged, limit = own("as_built_mm"), own("gauged_mm"), own("limit_mm")
    is_stated, spare = own("stated_limit_mm") > 0, excess(gauged, limit)
    substantial = built - law.substantial_share * (built - limit)
    watched = np.where(is_stated, substantial, limit + law.hatch_band_mm)
    is_renewed_on_limit = ~is_stated & (own("corrosion_addition_mm") == 1) & (spare == 0)
    return np.select(
        [(spare < 0) | is_renewed_on_limit, excess(gauged, watched) < 0], [FAIL, MONITOR], PASS
    )


@rule(Ship)
def equipment_number(own, law, _):
    funnel = own("funnel_front_area_m2")
    front = (own("freeboard_m") + own("house_height_m")) * own("breadth_m")
    front += np.maximum(funnel - own("funnel_shielded_area_m2"), 0)
    side = own("side_area_m2") + (funnel > 0) * own("funnel_side_area_m2")
    terms = own("displacement_t") ** (2 / 3), law.front_factor * front, law.side_factor * side
    return sum(np.floor(term + 0.5) for term in terms)


def from_table(scale, own):
    return scale.calc(own("equipment_number"), right=True)


@rule(Ship, int)
def anchor_total_mass(own, law, _):
    return verdict(2 * own("mass_kg"), 2 * from_table(law.mass_kg, own))


@rule(Ship, int)
def anchor_mass(own, law, _):
    return verdict(own("mass_kg"), (1 - law.mass_tolerance) * from_table(law.mass_kg, own))


@rule(Ship, int)
def chain_length(own, law, _):
    return verdict(2 * own("length_m"), from_table(law.chain_length_m, own))


@rule(Ship, int)
def chain_diameter(own, law, _):
    return verdict(own("diameter_mm"), from_table(law.grade_2_mm, own))


def parameters_from(anchor_table):
    def dated(value):
        return {"values": {"2024-07-01": {"value": value}}}

    def scale(column):
        bands = anchor_table.select("en_from", pl.col(column).fill_null(0)).iter_rows()
        brackets = [{"threshold": dated(low), "amount": dated(value)} for low, value in bands]
        return {"metadata": {"type": "single_amount"}, "brackets": brackets}

    constants = {"hatch_reserve_mm": 0.5, "hatch_band_mm": 0.5, "substantial_share": 0.75}
    constants |= {"front_factor": 2.0, "side_factor": 0.1, "mass_tolerance": 0.07}
    data = {name: dated(value) for name, value in constants.items()}
    data |= {name: scale(name) for name in ("mass_kg", "chain_length_m", "grade_2_mm")}
    return ParameterNode("", data=data)


def simulate(ships, readings):
    ship_inputs = ships.select(
        pl.col(pl.Float64),
        is_bulk_carrier=pl.col("ship_type") == "bulk_carrier",
        is_container_ship=pl.col("ship_type") == "container_ship",
    )
    reading_inputs = readings.select(
        pl.col("^.*_(mm|pct)$").cast(pl.Float32).fill_null(0),
        is_coaming=pl.col("structure") == "hatch_coaming",
        is_single_skin=pl.col("structure") == "hatch_cover_single_skin",
    )
    for entity, inputs in ((Ship, ship_inputs), (Reading, reading_inputs)):
        for column in inputs:
            declare(column.name, entity, bool if column.dtype == pl.Boolean else float)
    builder = SimulationBuilder()
    builder.create_entities(system)
    builder.declare_person_entity("reading", np.arange(readings.height))
    fleet = builder.declare_entity("ship", np.arange(ships.height))
    positions = pl.int_range(ships.height, eager=True)
    fleet.members_entity_id = readings["imo"].replace_strict(ships["imo"], positions).to_numpy()
    simulation = builder.build(system)
    for column in (*ship_inputs, *reading_inputs):
        simulation.set_input(column.name, YEAR, column.to_numpy())
    return simulation


def main(folder, anchor_table, target):
    system.parameters = parameters_from(pl.read_csv(anchor_table, infer_schema_length=None))
    ships, readings = (pl.read_parquet(folder / f"{n}.parquet") for n in ("ships", "gaugings"))
    # The generator gives a ship two anchors alike, and two chains alike.
    for name in ("anchors", "chains"):
        fitted = pl.read_parquet(folder / f"{name}.parquet").unique("imo")
        ships = ships.join(fitted, on="imo", maintain_order="left")
    simulation = simulate(ships, readings)

    def verdicts(rows, subject, check, variable):
        status = STATUSES.gather(simulation.calculate(variable, YEAR))
        return rows.select(ship="imo", subject=subject, check=pl.lit(check), status=status)

    found = [verdicts(readings, "element", "thickness.renewal", "renewal_status")]
    sides = ["port", "starboard"]
    subjects = {"anchor.total_mass": [None], "chain.length": [None]}
    for check, parts in (subjects | {"anchor.mass": sides, "chain.diameter": sides}).items():
        for part in parts:
            rows = verdicts(ships, pl.lit(part, pl.String), check, check.replace(".", "_"))
            found.append(rows.filter(ships["society"] == "KR"))
    pl.concat(found).write_parquet(target)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))

"""A seeded fleet of invented ships, of any size: python benchmarks/generate.py FOLDER SHIPS.

Every reading is of an element of its own, so that each one gets a verdict. On KR ships a fifth are
hatch members judged by the book's formula; all others carry one of the three kinds of stated limit.
"""

import sys
from datetime import date
from pathlib import Path

import numpy as np
import polars as pl

READINGS_PER_SHIP = 1000
SHIPS_IN_BLOCK = 500
SEED = 20240701

SOCIETIES = ["KR", "BV", "NK", "PRS"]
SHIP_TYPES = ["bulk_carrier", "oil_tanker", "container_ship", "general_cargo"]
HULL = ["deck_plating", "side_shell", "bottom_plating", "inner_bottom", "transverse_bulkhead"]
HATCH = ["hatch_cover_single_skin", "hatch_cover_double_skin_plating", "hatch_coaming"]


def imo_number(serial: int) -> str:
    digits = str(110_000 + serial)
    return digits + str(sum(int(d) * (7 - place) for place, d in enumerate(digits)) % 10)


def make_ships(count: int, random: np.random.Generator) -> pl.DataFrame:
    society = np.resize(SOCIETIES, count)
    naval = society == "PRS"
    length = np.where(naval, random.uniform(50, 130, count), random.uniform(92, 300, count))
    breadth = length / random.uniform(5.6, 6.8, count)
    depth = length / random.uniform(10.5, 12.5, count)
    draught = depth * random.uniform(0.62, 0.73, count)
    block = np.where(naval, 0.52, random.uniform(0.64, 0.86, count))
    house = np.clip(length / 13, 5, 22)
    contract = random.integers(date(1998, 1, 1).toordinal(), date(2024, 10, 1).toordinal(), count)
    contract -= date(1970, 1, 1).toordinal()
    funnel = np.where(random.random(count) < 0.3, breadth * 3, 0)
    return pl.DataFrame(
        {
            "imo": [imo_number(serial) for serial in range(count)],
            "name": [f"Invented {serial}" for serial in range(count)],
            "society": society,
            "ship_type": np.where(naval, "naval", random.choice(SHIP_TYPES, count)),
            "contract_date": pl.Series(contract).cast(pl.Date),
            "build_date": pl.Series(contract + 400).cast(pl.Date),
            "rule_length_m": length,
            "breadth_m": breadth,
            "depth_m": depth,
            "draught_m": draught,
            "displacement_t": 1.025 * length * breadth * draught * block,
            "block_coefficient": block,
            "freeboard_m": depth - draught,
            "house_height_m": house,
            "side_area_m2": length * (depth - draught + 0.13 * house),
            "funnel_front_area_m2": funnel,
            "funnel_shielded_area_m2": funnel * 0.6,
            "funnel_side_area_m2": funnel * 1.1,
        }
    ).with_columns(pl.col(pl.Float64).round(2))


def make_equipment(ships: pl.DataFrame, random: np.random.Generator) -> dict[str, pl.DataFrame]:
    """Sized by rules of thumb, with enough scatter that some ships fall short."""
    height = pl.col("freeboard_m") + pl.col("house_height_m")
    number = pl.col("displacement_t") ** (2 / 3) + 2 * height * pl.col("breadth_m")
    number += pl.col("side_area_m2") / 10
    scatter = pl.Series(random.uniform(0.99, 1.15, ships.height))
    sized = ships.select("imo", number=number * scatter).join(
        pl.DataFrame({"side": ["port", "starboard"]}), how="cross"
    )
    number = pl.col("number")
    return {
        "anchors": sized.select("imo", anchor="side", mass_kg=(3.05 * number).round(0)),
        "chains": sized.select(
            "imo",
            chain="side",
            grade=2,
            diameter_mm=(1.56 * number.sqrt()).round(0),
            length_m=(number.log() * 1.95 - 3.9).ceil().clip(5, 14) * 27.5,
        ),
    }


def make_gaugings(
    ships: pl.DataFrame,
    random: np.random.Generator,
    readings_per_ship: int = READINGS_PER_SHIP,
    survey_date: date = date(2026, 3, 10),
) -> pl.DataFrame:
    rows = ships.select("imo", "society")[np.repeat(np.arange(ships.height), readings_per_ship)]
    count = rows.height
    serial = np.tile(np.arange(readings_per_ship), ships.height)
    as_built = 8 + serial * 7 % 33 / 2
    hatch = (pl.col("society") == "KR") & pl.Series(serial % 5 == 0)
    limit = pl.when(~hatch).then(pl.Series(serial % 3))
    elements = pl.Series([f"Fr {n // 20} plate {n % 20}" for n in range(readings_per_ship)])
    return rows.select(
        "imo",
        survey_date=survey_date,
        element=elements.gather(serial),
        structure=pl.when(hatch)
        .then(pl.Series(HATCH).gather(serial % len(HATCH)))
        .otherwise(pl.Series(HULL).gather(serial // 5 % len(HULL))),
        as_built_mm=as_built,
        gauged_mm=np.round(as_built * (1 - np.minimum(random.gamma(2, 0.025, count), 0.4)), 1),
        renewal_mm=pl.when(limit == 0).then(pl.Series(np.round(as_built * 0.8, 1))),
        max_diminution_mm=pl.when(limit == 1).then(2.5),
        max_diminution_pct=pl.when(limit == 2).then(25),
    )


def generate(folder: Path, ship_count: int, seed: int = SEED) -> None:
    random = np.random.default_rng(seed)
    folder.mkdir(parents=True, exist_ok=True)
    ships = make_ships(ship_count, random)
    for name, rows in {"ships": ships, **make_equipment(ships, random)}.items():
        rows.write_csv(folder / f"{name}.csv")
    with (folder / "gaugings.csv").open("wb") as file:
        for number, block in enumerate(ships.iter_slices(SHIPS_IN_BLOCK)):
            make_gaugings(block, random).write_csv(file, include_header=not number)


if __name__ == "__main__":
    generate(Path(sys.argv[1]), int(sys.argv[2]))

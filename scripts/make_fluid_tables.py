"""Regenerate the fluid tables in grader/core/materials/data. Needs `pip install ".[generate]"`.

Engine oil is in no library; its table credits its own source.
"""

from functools import partial
from importlib.metadata import version
from pathlib import Path

from CoolProp.CoolProp import PropsSI
from thermo import Chemical

TABLES = Path(__file__).resolve().parents[1] / "grader" / "core" / "materials" / "data"
ATMOSPHERE = 101325.0


def from_coolprop(fluid: str, state: str, value: float, kelvins: float) -> list[float]:
    return [PropsSI(key, "T", kelvins, state, value, fluid) for key in "DCVL"]


def from_thermo(fluid: str, kelvins: float) -> list[float]:
    liquid = Chemical(fluid, T=kelvins, P=ATMOSPHERE)
    return [liquid.rhol, liquid.Cpl, liquid.mul, liquid.kl]


def main() -> None:
    coolprop, thermo = (f"{name} {version(name)}" for name in ("CoolProp", "thermo"))
    tables = {
        "water": (
            f"Saturated liquid water, from {coolprop}",
            partial(from_coolprop, "Water", "Q", 0),
            [273.16, *range(275, 551, 5)],
        ),
        "air": (
            f"Dry air at 1 atm, from {coolprop}",
            partial(from_coolprop, "Air", "P", ATMOSPHERE),
            [*range(200, 500, 10), *range(500, 1201, 25)],
        ),
        "sodium": (
            f"Liquid sodium, from {coolprop}",
            partial(from_coolprop, "INCOMP::LiqNa", "P", 10 * ATMOSPHERE),
            range(400, 1101, 25),
        ),
        **{
            name: (
                f"Liquid {chemical} at 1 atm, from {thermo}",
                partial(from_thermo, chemical),
                range(low, high + 1, 5),
            )
            for name, chemical, low, high in [
                ("ethylene-glycol", "ethylene glycol", 270, 420),
                ("glycerin", "glycerol", 290, 400),
                ("n-butanol", "1-butanol", 270, 385),
                ("mercury", "mercury", 275, 600),
            ]
        },
    }
    for name, (source, properties, temperatures) in tables.items():
        rows = [",".join(f"{x:.6g}" for x in (T, *properties(T))) for T in temperatures]
        lines = [f"# {source}.", "T_K,rho_kg_m3,cp_J_kgK,mu_Pa_s,k_W_mK", *rows, ""]
        (TABLES / f"{name}.csv").write_text("\n".join(lines), "utf-8")


if __name__ == "__main__":
    main()

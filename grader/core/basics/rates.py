"""The three rate laws."""

from typing import Annotated

from grader.core.argument_checks import require_not_negative, require_positive
from grader.core.basics.declaring import SIGN_REVERSED, made, require_between
from grader.core.constants import sigma
from grader.core.definitions import SoundCall, correlation
from grader.core.measures import (
    Coefficient,
    Conductivity,
    HeatFlux,
    Length,
    Measure,
    Number,
    Temperature,
)
from grader.core.mistakes import Mistake, MistakenCall

_Gradient = Annotated[float, Measure("K/m", symbol="dT/dx")]

_CELSIUS = Mistake(
    "celsius-in-radiation",
    "used °C or °F in a radiation law",
    "This is what °C or °F gives. A radiation law needs absolute temperatures.",
)
_DIFFERENCE = Mistake(
    "difference-to-the-fourth",
    "raised a temperature difference to the fourth power",
    "This is what the fourth power of the difference gives. Raise each temperature, then subtract.",
)
_NO_SURROUNDINGS = Mistake(
    "surroundings-ignored",
    "left out the radiation from the surroundings",
    "This is what emission alone gives. The surface also absorbs radiation from its surroundings.",
)
_BLACK = Mistake(
    "emissivity-ignored",
    "left out the emissivity",
    "This is what a black surface gives. This surface has an emissivity below one.",
)
_NO_RADIATION = Mistake(
    "radiation-ignored",
    "left out radiation",
    "This is what comes of leaving out radiation. It acts alongside convection here.",
)
_NO_CONVECTION = Mistake(
    "convection-ignored",
    "left out convection",
    "This is what comes of leaving out the convection between the surface and the fluid.",
)
_AIR = Mistake(
    "air-for-surroundings",
    "used the air's temperature for the surroundings'",
    "This is what the air's temperature gives. Radiation is exchanged with the surroundings.",
)
_EMISSIVITY = Mistake(
    "emissivity-for-absorptivity",
    "used the emissivity for the absorptivity",
    "This is what the emissivity gives. The share of this irradiation that is absorbed differs.",
)


def _radiation_mistakes(function: str, law: str) -> list[MistakenCall]:
    """`law` is written out, since the function would refuse a temperature below zero."""
    return [
        *(
            made(_CELSIUS, law.format(f"(T_s - {zero})", f"(T_sur - {zero})"), us_only=us_only)
            for zero, us_only in (("273.15 K", False), ("255.372 K", True))
        ),
        made(_BLACK, f"{function}(1, T_s, T_sur)", "eps < 1"),
        made(_NO_RADIATION, f"{function}(0, T_s, T_sur)"),
        made(_AIR, f"{function}(eps, T_s, T_inf)", "T_inf != T_sur"),
    ]


@correlation(
    "Conduction through a plane wall, from face 1 to face 2",
    symbol="q''",
    mistakes=[made(SIGN_REVERSED, "k * (T_2 - T_1) / L")],
)
def conduction_flux(k: Conductivity, T_1: Temperature, T_2: Temperature, L: Length) -> HeatFlux:
    require_positive(k=k, L=L)
    return k * (T_1 - T_2) / L


@correlation("Fourier's law", symbol="q''", mistakes=[made(SIGN_REVERSED, "k * dTdx")])
def gradient_flux(k: Conductivity, dTdx: _Gradient) -> HeatFlux:
    """Positive in the direction of x."""
    require_positive(k=k)
    return -k * dTdx


@correlation(
    "Convection from a surface",
    symbol="q''",
    mistakes=[
        made(SIGN_REVERSED, "h * (T_inf - T_s)"),
        made(_NO_CONVECTION, "0 * h * (T_s - T_inf)"),
    ],
)
def convection_flux(h: Coefficient, T_s: Temperature, T_inf: Temperature) -> HeatFlux:
    require_not_negative(h=h)
    return h * (T_s - T_inf)


@correlation(
    "Net radiation from a small grey body to large surroundings",
    symbol="q''",
    mistakes=[
        *_radiation_mistakes("radiation_flux", "eps * sigma * ({0}^4 - {1}^4)"),
        made(_DIFFERENCE, "eps * sigma * (T_s - T_sur)^4"),
        made(_NO_SURROUNDINGS, "eps * sigma * T_s^4"),
    ],
)
def radiation_flux(eps: Number, T_s: Temperature, T_sur: Temperature) -> HeatFlux:
    require_between(0, 1, eps=eps)
    require_not_negative(T_s=T_s, T_sur=T_sur)
    return eps * sigma * (T_s**4 - T_sur**4)


@correlation(
    "Radiation coefficient",
    symbol=r"h_{\mathrm{rad}}",
    mistakes=_radiation_mistakes(
        "radiation_coefficient", "eps * sigma * ({0} + {1}) * ({0}^2 + {1}^2)"
    ),
    variants=[
        SoundCall(
            "linearised-radiation",
            "4εσT³ at the mean temperature",
            "4 * eps * sigma * ((T_s + T_sur) / 2)^3",
            "abs(T_s - T_sur) / (T_s + T_sur) <= 0.15",  # where it is about 2 % low
        )
    ],
)
def radiation_coefficient(eps: Number, T_s: Temperature, T_sur: Temperature) -> Coefficient:
    """It adds to h only if the surroundings are at the fluid's temperature."""
    require_between(0, 1, eps=eps)
    require_not_negative(T_s=T_s, T_sur=T_sur)
    return eps * sigma * (T_s + T_sur) * (T_s**2 + T_sur**2)


@correlation(
    "Irradiation absorbed",
    symbol=r"q''_{\mathrm{abs}}",
    mistakes=[made(_EMISSIVITY, "eps * G", "eps != alpha")],
)
def absorbed_flux(alpha: Number, G: HeatFlux) -> HeatFlux:
    require_between(0, 1, alpha=alpha)
    require_not_negative(G=G)
    return alpha * G

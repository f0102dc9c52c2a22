"""Explicit finite-difference steps. Bi and Fo are on the spacing, and G is `node_generation`."""

from grader.core.argument_checks import require_not_negative, require_positive
from grader.core.basics.declaring import GENERATION_IGNORED, made
from grader.core.definitions import Range, correlation
from grader.core.measures import (
    Conductivity,
    Diffusivity,
    HeatFlux,
    Length,
    Number,
    Temperature,
    TemperatureDifference,
    Time,
)
from grader.core.mistakes import Mistake

_NEW = r"T_{\mathrm{new}}"
_LARGEST = r"\Delta t_{\mathrm{max}}"
_HALF = 0.5 + 1e-12  # a step chosen to sit on the limit may miss it by a last digit
_STABLE = Range("Fo", high=_HALF)
_STABLE_FACE = Range("Fo_face", high=_HALF, words="Fo(1 + Bi)", formulas=("Fo * (1 + Bi)",))

_WHOLE_CELL = Mistake(
    "whole-cell-at-face",
    "gave a node on a face a whole cell",
    "This is what a whole cell gives. A node on a face has only half of one.",
)
_INTERIOR_ONLY = Mistake(
    "interior-stability-only",
    "took the stability limit of an interior node",
    "This is the limit for an interior node. A node with convection has a stricter one.",
)


@correlation(
    "Explicit step at an interior node",
    symbol=_NEW,
    ranges=[_STABLE],
    mistakes=[made(GENERATION_IGNORED, "T + Fo * (T_left + T_right - 2 * T)", "G != 0")],
)
def explicit_interior(
    T: Temperature, T_left: Temperature, T_right: Temperature, Fo: Number, G: TemperatureDifference
) -> Temperature:
    require_not_negative(Fo=Fo)
    return T + Fo * ((T_left - T) + (T_right - T) + G)  # differences print in the sheet's degrees


@correlation(
    "Explicit step at a face with convection",
    symbol=_NEW,
    ranges=[_STABLE, _STABLE_FACE],
    mistakes=[
        made(_WHOLE_CELL, "T + Fo * (T_inner - T + Bi * (T_inf - T) + G)"),
        made(GENERATION_IGNORED, "explicit_face(T, T_inner, T_inf, Fo, Bi, 0 K)", "G != 0"),
    ],
)
def explicit_face(
    T: Temperature,
    T_inner: Temperature,
    T_inf: Temperature,
    Fo: Number,
    Bi: Number,
    G: TemperatureDifference,
) -> Temperature:
    """With `Bi` zero, the face is insulated or a plane of symmetry."""
    require_not_negative(Fo=Fo, Bi=Bi)
    return T + Fo * (2 * (T_inner - T) + 2 * Bi * (T_inf - T) + G)


@correlation(
    "Explicit step at a face that receives a flux",
    symbol=_NEW,
    ranges=[_STABLE],
    mistakes=[
        made(_WHOLE_CELL, "T + Fo * (T_inner - T + q_flux * dx / k + G)"),
        made(
            GENERATION_IGNORED, "explicit_face_flux(T, T_inner, q_flux, dx, k, Fo, 0 K)", "G != 0"
        ),
    ],
)
def explicit_face_flux(
    T: Temperature,
    T_inner: Temperature,
    q_flux: HeatFlux,
    dx: Length,
    k: Conductivity,
    Fo: Number,
    G: TemperatureDifference,
) -> Temperature:
    require_not_negative(Fo=Fo)
    require_positive(dx=dx, k=k)
    return T + Fo * (2 * (T_inner - T) + 2 * q_flux * dx / k + G)


def _require_grid(dx: float, alpha: float, Bi: float = 0) -> None:
    require_positive(dx=dx, alpha=alpha)
    require_not_negative(Bi=Bi)


@correlation("Largest stable step at an interior node", symbol=_LARGEST)
def stable_step_interior(dx: Length, alpha: Diffusivity) -> Time:
    _require_grid(dx, alpha)
    return dx**2 / (2 * alpha)


@correlation(
    "Largest stable step at a face with convection",
    symbol=_LARGEST,
    mistakes=[made(_INTERIOR_ONLY, "stable_step_interior(dx, alpha)")],
)
def stable_step_face(dx: Length, alpha: Diffusivity, Bi: Number) -> Time:
    _require_grid(dx, alpha, Bi)
    return dx**2 / (2 * alpha * (1 + Bi))


@correlation("Largest stable step at an interior node, in two dimensions", symbol=_LARGEST)
def stable_step_interior_2d(dx: Length, alpha: Diffusivity) -> Time:
    _require_grid(dx, alpha)
    return dx**2 / (4 * alpha)


@correlation(
    "Largest stable step at a face with convection, in two dimensions",
    symbol=_LARGEST,
    mistakes=[made(_INTERIOR_ONLY, "stable_step_interior_2d(dx, alpha)")],
)
def stable_step_face_2d(dx: Length, alpha: Diffusivity, Bi: Number) -> Time:
    _require_grid(dx, alpha, Bi)
    return dx**2 / (2 * alpha * (2 + Bi))


@correlation(
    "Largest stable step at an outer corner with convection, in two dimensions",
    symbol=_LARGEST,
    mistakes=[made(_INTERIOR_ONLY, "stable_step_interior_2d(dx, alpha)")],
)
def stable_step_corner_2d(dx: Length, alpha: Diffusivity, Bi: Number) -> Time:
    _require_grid(dx, alpha, Bi)
    return dx**2 / (4 * alpha * (1 + Bi))

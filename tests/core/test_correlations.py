import math

import fluids
import ht
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from grader import core

turbulent = st.floats(1e4, 1e6)
laminar = st.floats(500, 2300)
prandtl = st.floats(0.7, 160)
viscosity = st.floats(1e-4, 1e-1)
roughness = st.floats(0, 0.05)


@given(turbulent, prandtl, st.booleans(), viscosity, viscosity)
def test_turbulent_nusselt_numbers_agree_with_ht(Re, Pr, heating, mu, mu_s):
    f = core.friction_smooth(Re)
    assert core.dittus_boelter(Re, Pr, heating) == approx(
        ht.turbulent_Dittus_Boelter(Re, Pr, heating)
    )
    assert core.sieder_tate(Re, Pr, mu, mu_s) == approx(ht.turbulent_Sieder_Tate(Re, Pr, mu, mu_s))
    assert core.gnielinski(Re, Pr, f) == approx(ht.turbulent_Gnielinski(Re, Pr, f))


@given(laminar, st.floats(3, 500), viscosity, viscosity)
def test_entry_correlations_agree_with_ht(Re, Pr, mu, mu_s):
    Gz = core.graetz(Re, Pr, 0.01, 1.0)
    assert core.hausen(Gz) == approx(ht.laminar_entry_thermal_Hausen(Re, Pr, 1.0, 0.01))
    assert core.sieder_tate_laminar(Gz, mu, mu_s) == approx(
        ht.laminar_entry_Seider_Tate(Re, Pr, 1.0, 0.01, mu, mu_s)
    )


@given(st.floats(4000, 1e8), roughness)
def test_rough_friction_agrees_with_fluids(Re, relative):
    assert core.colebrook(Re, relative) == approx(fluids.Colebrook(Re, relative))
    assert core.haaland(Re, relative) == approx(fluids.Haaland(Re, relative))


def test_the_other_shared_formulas_agree_with_ht_and_fluids():
    assert core.friction_laminar(1800) == approx(fluids.friction_laminar(1800))
    assert core.blasius(1e4) == approx(fluids.Blasius(1e4), rel=2e-3)  # 0.316 for 0.3164
    assert core.reynolds(998, 2, 0.05, 1e-3) == approx(fluids.Reynolds(2, 0.05, 998, 1e-3))
    assert core.prandtl(4180, 1e-3, 0.6) == approx(fluids.Prandtl(Cp=4180, k=0.6, mu=1e-3))
    assert core.pressure_drop(0.02, 10, 0.05, 998, 2) == approx(
        fluids.dP_from_K(fluids.K_from_f(0.02, 10, 0.05), 998, 2)
    )
    assert core.lmtd(75, 25) == approx(ht.LMTD(100, 100, 25, 75))
    assert core.nusselt_tube_wall(100) == approx(ht.laminar_T_const(), rel=1e-3)
    assert core.nusselt_tube_flux(100) == approx(ht.laminar_Q_const(), rel=1e-3)


@pytest.mark.parametrize("ratio", [1, 1.43, 2, 3, 4, 8, 1e9])
def test_the_duct_table_agrees_with_shah_and_london(ratio):
    expected = ht.Nu_laminar_rectangular_Shan_London(1 / ratio)
    assert core.nusselt_rectangle_flux(100, ratio, 1) == approx(expected, rel=0.01)


def test_tables_interpolate_in_the_short_side_over_the_long():
    assert core.nusselt_rectangle_wall(100, 1, 16) == approx((7.54 + 5.60) / 2)
    assert core.nusselt_annulus_outer(100, 0.75, 1) == approx((4.43 + 4.86) / 2)
    with pytest.raises(ValueError, match="outside the table"):
        core.nusselt_annulus_inner(100, 0.01, 1)


def test_profiles_give_the_textbook_means():
    def parabola(r):
        return 4 * (1 - r**2)

    assert core.mean_velocity(parabola, 1) == approx(2)
    assert core.mean_velocity(lambda r: (1 - r) ** (1 / 7), 1) == approx(49 / 60, rel=1e-5)
    assert core.bulk_temperature(parabola, lambda r: 300 + 30 * r**2, 1) == approx(310)


def test_a_correlation_out_of_range_warns():
    with pytest.warns(core.RangeWarning, match="gnielinski needs 3000"):
        core.gnielinski(500, 5, f=0.1)


@given(st.floats(280, 360), st.floats(5, 200), st.booleans(), st.floats(0.01, 5))
def test_the_uniform_wall_balance_closes_and_inverts(T_in, gap, heating, ntu):
    mdot, cp, T_s = 0.3, 4180, T_in + (gap if heating else -gap)
    UA = ntu * mdot * cp
    T_out = core.outlet_temperature(T_in, T_s, UA, mdot, cp)
    q = core.heat_rate(mdot, cp, T_in, T_out)
    assert q / core.lmtd(T_s - T_in, T_s - T_out) == approx(UA)
    assert core.outlet_temperature(T_out, T_s, -UA, mdot, cp) == approx(T_in)


@given(st.floats(1e4, 1e7), st.floats(0.01, 0.05), st.floats(1.1, 3), st.floats(0.1, 20))
def test_all_generated_heat_reaches_the_fluid(q_gen, D_i, ratio, L):
    flux = core.generation_flux(q_gen, D_i, ratio * D_i)
    T_out = core.mean_temperature_flux(300, flux, math.pi * D_i, L, 0.1, 4180)
    generated = q_gen * core.area_annulus(D_i, ratio * D_i) * L
    assert core.heat_rate(0.1, 4180, 300, T_out) == approx(generated)


def test_log_mean_edges():
    assert core.lmtd(20, 20) == 20
    assert core.lmtd(20, 20 + 1e-12) == approx(20)
    with pytest.raises(ValueError, match="one sign"):
        core.lmtd(20, -5)


@pytest.mark.parametrize(
    ("fluid", "T", "book", "within"),
    [  # Incropera et al., tables A.4 to A.7
        ("water", 300, {"rho": 997, "cp": 4179, "mu": 855e-6, "k": 0.613, "Pr": 5.83}, 0.01),
        ("air", 300, {"rho": 1.1614, "cp": 1007, "mu": 184.6e-7, "k": 0.0263}, 0.015),
        ("ethylene-glycol", 300, {"rho": 1114.4, "cp": 2415, "mu": 0.0157, "k": 0.252}, 0.03),
        ("glycerin", 300, {"rho": 1259.9, "cp": 2427, "k": 0.286}, 0.03),
        ("sodium", 644, {"rho": 860.2, "cp": 1300, "k": 72.3}, 0.03),
        ("engine-oil", 305, {"mu": math.sqrt(0.486 * 0.253), "cp": 1930}, 1e-9),
    ],
)
def test_fluid_tables_are_near_the_textbook(fluid, T, book, within):
    ours = core.fluid_properties(fluid, T)
    assert {name: ours[name] for name in book} == approx(book, rel=within)


def test_fluid_tables_never_extrapolate():
    with pytest.raises(ValueError, match="outside the table"):
        core.fluid_properties("water", 260)


@given(st.floats(2e4, 1e6), prandtl)
def test_the_older_books_power_laws(Re, Pr):
    assert core.colburn(Re, Pr) == approx(ht.turbulent_Colburn(Re, Pr))
    assert core.mcadams(Re) == approx(fluids.Colebrook(Re, 0), rel=0.03)

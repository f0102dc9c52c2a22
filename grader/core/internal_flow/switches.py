"""The result for each other regime, for a student whose wrong Re has taken them there."""

from grader.core.chapters import Switch
from grader.core.internal_flow.regimes import (
    LAMINAR_BELOW,
    NU_UNIFORM_FLUX,
    NU_UNIFORM_WALL,
    TURBULENT_ABOVE,
)

_IS_LAMINAR, _IS_NOT = f"Re < {LAMINAR_BELOW}", f"Re >= {LAMINAR_BELOW}"
_TURBULENT_NU = "dittus_boelter|colburn|sieder_tate|petukhov_popov"
_LAMINAR_NU = r"nusselt_\w+|hausen|sieder_tate_laminar"
_GNIELINSKI = "gnielinski(Re, Pr, friction_smooth(Re))"
_DITTUS_BOELTER = ("dittus_boelter(Re, Pr, true)", "dittus_boelter(Re, Pr, false)")

SWITCHES = [
    *(
        Switch(f"{_TURBULENT_NU}|gnielinski", _IS_LAMINAR, str(Nu))
        for Nu in (NU_UNIFORM_FLUX, NU_UNIFORM_WALL)
    ),
    Switch(_TURBULENT_NU, f"{LAMINAR_BELOW} <= Re < {TURBULENT_ABOVE}", _GNIELINSKI),
    *(Switch("gnielinski", f"Re > {TURBULENT_ABOVE}", each) for each in _DITTUS_BOELTER),
    *(
        Switch(_LAMINAR_NU, _IS_NOT, each.replace("Pr", Pr))
        for each in (*_DITTUS_BOELTER, _GNIELINSKI)
        for Pr in ("Pr", "mu * cp / k")  # a laminar problem may have no need to print it
    ),
    Switch(
        "friction_smooth|blasius|mcadams|haaland|colebrook", _IS_LAMINAR, "friction_laminar(Re)"
    ),
    *(
        Switch("friction_(laminar|rectangle|plates|triangle)", _IS_NOT, f"{law}(Re)")
        for law in ("friction_smooth", "blasius", "mcadams")
    ),
]

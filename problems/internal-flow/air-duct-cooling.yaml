format: 1
id: air-duct-cooling
title: Warm air in a cold duct
tags: [internal-flow, turbulent, uniform-wall-temperature, friction, medium]

given:
  mdot: {from: 0.035, to: 0.08, step: 0.005, unit: kg/s}
  D:    {choose: [125, 140, 150, 160, 180], unit: mm}
  L:    {from: 8, to: 14, step: 1, unit: m}
  T_in: {from: 50, to: 70, step: 2, unit: degC}
  T_s:  {from: 10, to: 18, step: 1, unit: degC}

properties:
  - {fluid: air, at: (T_in + T_out) / 2, use: [rho, cp, k, mu, Pr], label: the mean bulk temperature}

statement: |
  A dryer exhausts {{ mdot }} of air at {{ T_in }} into a smooth round duct of {{ D }} diameter.
  For {{ L }} the duct runs uninsulated through a flooded trench, which holds its wall at
  $T_s$ = {{ T_s }}. Treat the air as dry and of constant density, and the flow as fully developed
  over that length. Use the Dittus-Boelter correlation for the convection coefficient, and any
  standard smooth-tube formula for the friction factor.

figure: {template: jacket, inlet: [Air, mdot, T_in], outlet: T_out, wall: [Trench water, T_s], size: D, length: L, heat: out}

assumptions:
  - Steady, fully developed flow of dry air, with constant properties.
  - The wall is smooth and at a uniform temperature.

solution:
  Re:
    formula: reynolds_tube(mdot, D, mu)
    explain: The Reynolds number settles the regime.
  Nu:
    formula: dittus_boelter(Re, Pr, heating=T_s > T_in)
    explain: The flow is turbulent and the wall cools the air, so the exponent of Pr is 0.3.
  h: Nu * k / D
  T_out:
    formula: outlet_temperature(T_in, T_s, h * pi * D * L, mdot, cp)
    explain: The air's excess over the wall temperature decays exponentially along the duct.
  u_m: 4 * mdot / (rho * pi * D^2)
  f:
    formula: friction_smooth(Re)
    also: ["colebrook(Re, 0)", "haaland(Re, 0)", "blasius(Re)", "mcadams(Re)"]
    explain: In a smooth duct the Darcy factor depends on Re alone.
  dp: pressure_drop(f, L, D, rho, u_m)
  q_loss:
    formula: mdot * cp * (T_in - T_out)
    unit: W
    explain: The heat lost is the fall in the air's enthalpy.
    mistakes:
      - id: inlet-difference
        formula: h * pi * D * L * (T_in - T_s)
        say: The air-to-wall difference shrinks along the duct, so its inlet value overstates the loss.
      - id: wall-for-outlet
        formula: mdot * cp * (T_in - T_s)
        say: The air does not cool all the way to the wall temperature.

ask:
  Re:     {prompt: the Reynolds number}
  h:      {prompt: the average convection coefficient, unit: W/(m^2*K)}
  T_out:  {prompt: the bulk temperature of the air at the outlet, unit: degC, points: 2}
  f:      {prompt: the Darcy friction factor}
  dp:     {prompt: the frictional pressure drop over the cooled length, unit: Pa, either_sign: true}
  q_loss: {prompt: "the rate at which the air loses heat, as a positive number", unit: W, either_sign: true, points: 2}

comments: |
  The properties belong at the mean bulk temperature, which depends on the answer. Working from
  tables, you would guess the outlet temperature, solve, and repeat; air's properties change so
  slowly that one repeat is enough.

plots:
  - kind: along
    to: L
    curves:
      T_m: outlet_temperature(T_in, T_s, h * pi * D * x, mdot, cp)
      T_s: T_s
    caption: The first half of the duct loses more heat than the second.

examples:
  - given: {mdot: 0.04 kg/s, D: 150 mm, L: 10 m, T_in: 60 degC, T_s: 15 degC, rho: 1.110 kg/m^3,
            cp: 1007 J/(kg*K), k: 0.0277 W/(m*K), mu: 1.94e-5 Pa*s, Pr: 0.705}
    expect: {Re: 17502, h: 9.4849 W/(m^2*K), T_out: 29.835 degC, q_loss: 1215 W, dp: 4.1645 Pa}
    tolerance: 0.1 %

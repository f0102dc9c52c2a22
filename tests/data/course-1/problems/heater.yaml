id: heater
given:
  mdot: {from: 0.2, to: 0.9, step: 0.1, unit: kg/s}
  cp: 4000 J/(kg*K)
  T_in: 20 degC
  T_out: 60 degC
  A: 2 m^2
  h: 1600 W/(m^2*K)
statement: |
  Water at {{ mdot }}, {{ cp }}, goes from {{ T_in }} to {{ T_out }} over {{ A }} at {{ h }}.
solution:
  q: mdot * cp * (T_out - T_in)
  T_s: T_out + q / (A * h)
ask:
  q: {prompt: the heat rate, unit: kW, points: 6}
  T_s: {prompt: the wall temperature, unit: degC, points: 4}

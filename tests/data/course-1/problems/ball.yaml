id: ball
given:
  D: 30 mm
  h: {from: 30, to: 90, step: 10, unit: W/(m^2*K)}
  k: 0.5 W/(m*K)
statement: A ball of {{ D }} and {{ k }} cools with {{ h }}.
solution:
  Bi_form: h * D / (6 * k)
  Bi: Bi_form
ask:
  Bi_form: {prompt: the Biot number, in_terms_of: [h, D, k], points: 3}
  Bi: {prompt: its value, points: 2}
  which:
    prompt: Which of these hold here?
    select: all
    points: 2
    options:
      - {text: The ball can be lumped., right: Bi < 0.1}
      - {text: The centre lags the surface., right: true}
      - {text: A smaller ball cools faster., right: true}
      - {text: The density does not matter.}
  why: {prompt: Explain why., by_hand: true, points: 3, explain: Conduction is the slow step.}

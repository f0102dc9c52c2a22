format: 1
id: hw1
title: Sample homework, internal flow
problems:
  - turbulent-tube-length
  - solar-trough-tube
  - {use: small-bore-pumping, points: 8}

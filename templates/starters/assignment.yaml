# yaml-language-server: $schema=.heatset/assignment.schema.json
format: 1
id: hw1
# title: Homework 1, internal flow
# due: 2027-02-12 23:59
# timezone: America/Chicago

# "heatset list" shows the bank, and "heatset catalogue" shows it with pictures.
problems:
  - turbulent-tube-length
  - solar-trough-tube
  - {use: small-bore-pumping, points: 10}                     # its parts scaled to 10
  # - my-problem.yaml                                         # a file beside this one
  # - {pick: 1, from: [water-tube-cooling, air-duct-cooling]} # one of these for each student

# Remove the # from any line that you want.
# units: si                 # or us; otherwise each problem as it was written
# properties: table         # values (printed), table (to interpolate) or lookup (own book)
# show_units: true          # name each unit, so that a bare number is enough
# tolerance: 3 %
# credit: {no-unit: 50 %}
# late: {grace: 15 min, penalty: 10 %, cutoff: 3 days}   # without this, late work earns nothing

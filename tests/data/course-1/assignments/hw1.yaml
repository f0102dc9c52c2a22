id: hw1
problems: [heater]
due: 2026-02-05 23:59
sections: {"002": {due: 2026-02-07 23:59}}
late: {penalty: 25 %}

id: hw2
problems: [ball]
due: 2026-02-20 23:59
weight: 3
attempts: 2

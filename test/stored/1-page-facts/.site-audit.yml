dir: site
offline: true
fail-on: minor
max-pages: 3
sweep: 100
screenshots: 1
changes: 1
ignore:
  - group: "7ac15e8d130b"
    reason: The button of the ticket widget
  - group: "eced0c0882ea"
    reason: The stock list is not ready
  - rule: links/broken
    match: jam
    reason: The recipe comes in autumn

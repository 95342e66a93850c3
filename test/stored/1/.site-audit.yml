dir: site
offline: true
fail-on: minor
thresholds: spelling=0
viewports: [1280x720, 375x667]
words: [Acme]
budgets:
  requests: 2
rules:
  console/warning: minor
screenshots: 1
ignore:
  - group: "6e31a8149e52"
    reason: The south bed is not dug yet

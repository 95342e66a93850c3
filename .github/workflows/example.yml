# Runs the committed dist/ on real runners, against the example site and its planted faults.
name: Example site

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read
  pull-requests: write

jobs:
  audit:
    runs-on: ${{ matrix.os }}
    timeout-minutes: 15
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: audit
        uses: ./
        continue-on-error: true
        with:
          dir: example
          offline: true
          comment: ${{ matrix.os == 'ubuntu-latest' && 'always' || 'never' }}
          comment-key: example-${{ matrix.os }}
      - name: Expect the planted faults to fail the audit
        shell: bash
        env:
          OUTCOME: ${{ steps.audit.outcome }}
          STATUS: ${{ steps.audit.outputs.status }}
          OUT: ${{ steps.audit.outputs.out-dir }}
          ARTIFACT: ${{ steps.audit.outputs.artifact-url }}
        run: |
          set -x
          test "$OUTCOME" = failure
          test "$STATUS" = failed
          test -n "$ARTIFACT"
          for kind in broken-links spelling console-errors broken-resources visual-issues accessibility; do
            test -s "$OUT/findings-$kind.jsonl"
          done

# Publishing the release v1.2.3 tests it, then moves the tag v1 to it.
name: Release

on:
  release:
    types: [released]

permissions:
  contents: read

concurrency: release

jobs:
  test:
    uses: ./.github/workflows/ci.yml

  move-tag:
    needs: test
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - name: Move the major tag
        env:
          TAG: ${{ github.event.release.tag_name }}
        run: |
          version="v$(jq -r .version package.json)"
          if [ "$TAG" != "$version" ]; then
            echo "::error::The release is $TAG, but package.json says $version."
            exit 1
          fi
          major="${TAG%%.*}"
          newest="$(git tag --list "$major.*" --sort=-version:refname | grep -v -- - | head -n 1)"
          if [ "$TAG" != "$newest" ]; then
            echo "$newest is newer than $TAG, so $major stays where it is."
            exit 0
          fi
          git tag --force "$major" "$TAG^{commit}"
          git push --force origin "refs/tags/$major"

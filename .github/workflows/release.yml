# Releases main under the version in package.json.
name: Release

on: workflow_dispatch

permissions:
  contents: read

concurrency: release

jobs:
  # Among much else, this rebuilds dist/ and fails if the committed one differs.
  ci:
    if: github.ref == 'refs/heads/main'
    uses: ./.github/workflows/ci.yml

  tag:
    needs: ci
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
      - name: Tag the version, and move the major tag
        run: node scripts/release.js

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
    outputs:
      tag: ${{ steps.tag.outputs.tag }}
      prerelease: ${{ steps.tag.outputs.prerelease }}
    steps:
      - uses: actions/checkout@v6
      - name: Tag the version, and move the major tag
        id: tag
        run: node scripts/release.js

  # A job of its own, so that it can be run again once the tag exists.
  release:
    needs: tag
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - name: Create the GitHub Release
        uses: ./
        env:
          TAG: ${{ needs.tag.outputs.tag }}
          PRERELEASE: ${{ needs.tag.outputs.prerelease }}
        with:
          url: ${{ github.api_url }}/repos/${{ github.repository }}/releases
          token: ${{ github.token }}
          vars: |
            TAG
            PRERELEASE
          body: '{"tag_name": "{{TAG}}", "prerelease": {{PRERELEASE}}, "generate_release_notes": true}'
          expectStatus: 201

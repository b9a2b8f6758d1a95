version: 2
updates:
  # An update of a bundled package fails CI until "npm run bundle" is committed on its branch.
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: weekly
    groups:
      minor:
        update-types: [minor, patch]
    ignore:
      # These follow the runner's Node, which action.yml names.
      - dependency-name: node-*-*64
        update-types: [version-update:semver-major]
      - dependency-name: '@types/node'
        update-types: [version-update:semver-major]
      # ncc and typescript-eslint work with TypeScript 6.0 only.
      - dependency-name: typescript
        update-types: [version-update:semver-major, version-update:semver-minor]
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: weekly

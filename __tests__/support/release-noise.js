// Generated company for a release's asset names, after what releases usually carry.

const PACKING = /(\.exe)?(\.tar)?\.(gz|tgz|xz|txz|bz2|zst|zip|exe)$/;
const AMD64 = /amd64|x86[_-]64|x64|64bit/;
const OTHER_ARCHITECTURES = ['386', 'i686', 'armv6', 'armv7', 'ppc64le', 's390x', 'riscv64'];
const OTHER_SYSTEMS = ['freebsd', 'openbsd', 'illumos', 'linux-android'];
const SIDE_FILES = ['sha256', 'sig', 'pem', 'asc', 'sbom', 'sbom.json', 'intoto.jsonl', 'bundle'];
const PACKAGES = ['deb', 'rpm', 'apk', 'msi', 'dmg', 'pkg', 'pkg.tar.zst', 'dSYM.zip', 'pdb'];

/** The same build, packed otherwise or linked to the other C library. */
export function twinsOf(name) {
  const packed = [name, name.replace(/\.tar\.gz$/, '.zip'), name.replace(/\.zip$/, '.tar.gz')];
  return packed.flatMap((twin) => [twin, twin.replace('linux-musl', 'linux-gnu')]);
}

function strangersTo(name) {
  const stem = name.replace(PACKING, '');
  const suffix = name.slice(stem.length);
  const beforePlatform = /(?=[-_.](v?\d+\.\d|linux|darwin|mac|osx|win|x86|aarch|amd|arm))/i;
  return [
    ...SIDE_FILES.map((extension) => `${name}.${extension}`),
    ...PACKAGES.map((extension) => `${stem}.${extension}`),
    `${stem}-debug${suffix}`,
    `${stem}-setup.exe`,
    ...['-server', '-agent'].map((sibling) => name.replace(beforePlatform, sibling)),
    ...OTHER_ARCHITECTURES.map((arch) => name.replace(AMD64, arch)),
    ...OTHER_SYSTEMS.map((os) => name.replace(/linux(?!.*linux)(-musl|-gnu)?/i, os)),
  ];
}

export function withNoise(real) {
  return [
    ...new Set([
      ...real.flatMap(twinsOf),
      ...real.flatMap(strangersTo),
      ...['tool-1.2.3.tar.gz', 'tool-1.2.3-src.zip', 'checksums.txt', 'SHA256SUMS', 'install.sh'],
    ]),
  ].sort();
}

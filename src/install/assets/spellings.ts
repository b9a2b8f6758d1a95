/** Patterns for the ways in which each value is written, in lower case and with `-` between words. */
export type Spellings = Readonly<Record<string, string>>;

export const SYSTEMS: Spellings = {
  android: '(?:linux-)?android(?:eabi)?|termux',
  linux: 'linux|lnx|lin',
  darwin: '(?:apple-)?(?:darwin|mac-?os-?x?|os-?x)|mac',
  windows: 'windows|win',
  freebsd: 'freebsd',
  netbsd: 'netbsd',
  openbsd: 'openbsd',
  dragonfly: 'dragonfly(?:bsd)?',
  solaris: 'solaris|sunos',
  illumos: 'illumos',
  aix: 'aix',
  plan9: 'plan9',
  ios: '(?:apple-)?ios',
};

export const ARCHITECTURES: Spellings = {
  amd64: 'amd-?64|x86-?64|x-?64|intel-?64',
  arm64: 'arm-?64|aarch-?64|arm-?v8',
  386: 'i?386|i[56]86|x86(?:-32)?|ia32|x32',
  arm: 'arm(?:32)?(?:-?v?[567]l?)?(?:-?hf|el)?',
  ppc64le: '(?:ppc|powerpc)64-?(?:le|el)',
  ppc64: '(?:ppc|powerpc)64',
  s390x: 's390x',
  riscv64: 'riscv64(?:gc)?',
  loong64: 'loong(?:arch)?64',
  mips64le: 'mips64(?:le|el)',
  mips64: 'mips64',
  mipsle: 'mips(?:le|el)',
  mips: 'mips',
};

export const LIBCS: Spellings = {
  musl: 'musl(?:eabi(?:hf)?)?|alpine',
  glibc: 'gnu(?:eabi(?:hf)?)?|glibc',
};

/** The value of which the whole word is a spelling. */
export function meaningOf(word: string, spellings: Spellings): string | undefined {
  return Object.entries(spellings).find(([, pattern]) =>
    new RegExp(`^(?:${pattern})$`).test(word),
  )?.[0];
}

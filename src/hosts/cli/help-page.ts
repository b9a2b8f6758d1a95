/**
 * On a screen, the list of all flags would scroll the examples away.
 * A pipe always gets it, since a script may look there for a flag.
 */
export function helpPage(
  command: string,
  firstScreen: readonly string[],
  allFlags: readonly string[],
  isScreen: boolean,
): string {
  const rest = isScreen ? [`For all flags, run: ${command} --help | more`] : allFlags;
  return [...firstScreen, '', ...rest].map((text) => `${text.trimEnd()}\n`).join('');
}

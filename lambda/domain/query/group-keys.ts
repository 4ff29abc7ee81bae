/** Parts a namesake's debut from the name, so that two Nicoles are two groups. */
export const CAREER = '\n';

/** A group's key as it is said. */
export function labelOf(key: string): string {
  return key.split(CAREER)[0] ?? key;
}

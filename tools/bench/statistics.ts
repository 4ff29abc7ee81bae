export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))] ?? NaN;
}

export function median(values: readonly number[]): number {
  return quantile(values, 0.5);
}

/**
 * Takes the measures in turn, so that the machine's moods fall on all alike, and gives the lower quartile of each. A
 * shared machine runs at two speeds, and a median may land on either.
 */
export async function interleaved<const Measures extends readonly (() => Promise<number>)[]>(
  rounds: number,
  measures: Measures,
): Promise<{ [Index in keyof Measures]: number }> {
  const series = measures.map((measure) => ({ measure, values: [] as number[] }));
  // The first round fills the caches, and does not count.
  for (let round = 0; round <= rounds; round++) {
    for (const { measure, values } of round % 2 === 0 ? series : series.toReversed()) values.push(await measure());
  }
  return series.map(({ values }) => quantile(values.slice(1), 0.25)) as { [Index in keyof Measures]: number };
}

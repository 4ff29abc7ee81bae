import type { Piece, PieceKind } from './pieces.js';

const ANYWHERE: readonly PieceKind[] = ['filler', 'instead', 'and', 'to', 'from', 'we', 'year', 'round'];
export const WHO: readonly PieceKind[] = ['name', 'me'];
export const CARD: readonly PieceKind[] = ['scorecard', 'scores'];
// prettier-ignore
export const OF_A_MARK: readonly PieceKind[] = [...WHO, ...CARD, 'gives', 'gave', 'country', 'song', 'thisOne', 'number', 'points'];
export const ASKING: readonly PieceKind[] = ['ask', 'past', 'has'];

export function holds(pieces: readonly Piece[], ...kinds: PieceKind[]): boolean {
  return pieces.some(({ kind }) => kinds.includes(kind));
}

/** Every word must have a use, as in any other sentence. */
export function only(pieces: readonly Piece[], ...kinds: PieceKind[]): boolean {
  return pieces.every(({ kind }) => kinds.includes(kind) || ANYWHERE.includes(kind));
}

export function withoutFiller(pieces: readonly Piece[]): Piece[] {
  return pieces.filter(({ kind }) => kind !== 'filler');
}

/** In "what did Malta give us", "us" is the home country even at a party. */
export function isGivenToUs(pieces: readonly Piece[]): boolean {
  const isReceiver = ({ kind, isObject }: Piece, at: number): boolean =>
    kind !== 'we' || (isObject === true && pieces[at - 1]?.kind !== 'from');
  return (
    holds(pieces, 'we') && holds(pieces, 'gives', 'gave') && !holds(pieces, ...CARD, ...WHO) && pieces.every(isReceiver)
  );
}

/** It begins with "change". */
export function isChange([first, second]: readonly Piece[]): boolean {
  return first?.kind === 'gives' && second?.kind === 'instead';
}

export function numbersIn(pieces: readonly Piece[]): number[] {
  return pieces.flatMap(({ kind, value }) => (kind === 'number' && value !== undefined ? [value] : []));
}

/** A minus or a fraction, in words or in digits. */
export function hasBrokenNumber(pieces: readonly Piece[], text: string): boolean {
  return holds(pieces, 'notWhole') || /(?:^| )-\d|\d[.,]\d/.test(text);
}

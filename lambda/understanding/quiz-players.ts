import { unique } from '../domain/lists.js';
import { UNNAMED } from '../domain/party/scorecard.js';
import { MOST_PLAYERS } from '../domain/quiz/rules.js';
import type { Context, QuizSettings } from './meaning.js';
import { isAlsoName, piecesOf, type Piece } from './party/pieces.js';
import { playersIn } from './party/players.js';
import { signsIn, tokensOf } from './reading/tokens.js';
import { textOf, wordsOf, type Word } from './reading/words.js';
import { readSentence } from './sentence.js';
import { has } from './sign.js';

/** The first names that these words begin with, and the "and" or "me" between them. Each piece is one word. */
function listAt(words: readonly Word[], context: Context): Piece[] {
  const list: Piece[] = [];
  for (const word of words) {
    const kinds = piecesOf([word], context).map(({ kind }) => kind);
    const asName: Piece = { kind: 'name', words: word.text };
    const kind = isAlsoName(asName, context.phrases.lexicon) ? 'name' : kinds.length === 1 && kinds[0];
    if (kind !== 'name' && kind !== 'me' && kind !== 'and') break;
    list.push({ kind, words: word.text });
  }
  return list;
}

function withNames(asked: QuizSettings, list: readonly Piece[], text: string, { phrases }: Context): QuizSettings {
  const { names } = playersIn([{ kind: 'to', words: '' }, ...list], text, phrases.lexicon);
  const players = Math.max(asked.players ?? 0, names.length);
  // Two of one name could not tell whose turn it is.
  if (unique(names).length < names.length || players > MOST_PLAYERS) return { ...asked, players };
  return { ...asked, players, names: Array.from({ length: players }, (_, at) => names[at] ?? UNNAMED) };
}

/** "Start a hard quiz for Anna, Ben and Chloe": the names are taken out, and the rest must be a whole request. */
export function quizWithNames(text: string, context: Context): QuizSettings | undefined {
  const { phrases, awaiting } = context;
  const words = wordsOf(text, phrases.lexicon);
  if (awaiting?.kind === 'players') {
    const reply = listAt(words, context);
    if (reply.length === words.length && reply.length > 1) return withNames(awaiting.settings, reply, text, context);
  }
  const tokens = tokensOf(words, phrases);
  if (!has(signsIn(tokens), 'quiz|players')) return undefined;
  // "For me" is one token, of filler.
  const singly = words.map((word, at) => ({ from: at, to: at + 1, signs: signsIn(tokensOf([word], phrases)) }));
  for (const { from, to, signs } of [...tokens, ...singly]) {
    const list = has(signs, 'for|with|players|is') ? listAt(words.slice(to), context) : [];
    if (!list.some(({ kind }) => kind === 'name')) continue;
    const rest = [...words.slice(0, has(signs, 'players') ? to : from), ...words.slice(to + list.length)];
    const { meaning } = readSentence(textOf(rest), { ...context, quiz: undefined });
    if (meaning.kind !== 'quiz' || meaning.isThemeLost) continue;
    return withNames(meaning, list, text, context);
  }
  return undefined;
}

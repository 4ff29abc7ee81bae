import { FIRST_YEAR } from '../../domain/contest.js';
import type { Phrasebook } from '../phrasebook.js';
import { joined, say, words } from '../speech.js';
import { act, country, has, inLocation } from './grammar.js';
import { count, inDecade, year } from './numbers.js';

export const winners: Phrasebook['winners'] = {
  noResult({ kind, year: asked, contest }) {
    const where = contest && inLocation(contest);
    switch (kind) {
      case 'beforeFirstContest':
        return say`${year(asked)} gab es noch keinen Grand Prix. Der erste fand ${year(FIRST_YEAR)} statt.`;
      case 'cancelled':
        return say`Der ESC ${year(asked)} wurde abgesagt, es gab also keinen Sieger und kein Ergebnis.`;
      case 'notYetHeld':
        return say`Der ESC ${year(asked)} hat noch nicht stattgefunden.${where && say` Er findet ${where} statt.`}`;
      case 'onNow':
        return say`Das Finale ${year(asked)} läuft gerade, ich habe noch kein Ergebnis.`;
      case 'noResultYet':
        return say`Für ${year(asked)} habe ich noch kein Ergebnis.`;
    }
  },
  won(entries) {
    const [first] = entries;
    if (entries.length === 1) {
      return say`${year(first.year)} ${has(first.country)} ${country(first.country)} gewonnen, mit ${act(first)}.`;
    }
    const each = entries.map((entry) => words`${country(entry.country)} mit ${act(entry)}`);
    return say`${year(first.year)} haben ${count(entries.length)} Länder punktgleich gewonnen: ${joined(each, '; ', '; und ')}.`;
  },
  neverTookPart: (code) => say`${country(code)} ${has(code)} noch nie am ESC teilgenommen.`,
  neverWon: (code, decade) =>
    say`${country(code)} ${has(code)} ${decade === undefined ? 'noch nie' : words`${inDecade(decade)} nicht`} gewonnen.`,
  wasShared: say`Der Sieg wurde geteilt.`,
};

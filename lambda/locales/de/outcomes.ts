import type { Entry } from '../../domain/contest.js';
import type { Outcome } from '../../domain/placings.js';
import type { Phrasebook } from '../phrasebook.js';
import { say, sentences, words, type Speech } from '../speech.js';
import { act, country, has, is, list, name, verb } from './grammar.js';
import { count, number, ordinal, withPoints, year } from './numbers.js';

/** After "hat": "gewonnen", "den geteilten zweiten Platz belegt" */
export function finished({ place, shared, last }: Extract<Outcome, { kind: 'placed' }>): Speech {
  if (place === 1) return [shared ? 'punktgleich mit anderen gewonnen' : 'gewonnen'];
  return words`den ${shared && 'geteilten '}${ordinal(place)}${last && ' und letzten'} Platz belegt`;
}

/** "im Halbfinale mit 150 Punkten auf den dritten Platz" */
function semiResult({ semiPlace, semiPoints }: Entry): Speech | undefined {
  if (semiPlace === undefined) return undefined;
  return words`im Halbfinale ${semiPoints !== undefined && words`${withPoints(semiPoints)} `}auf den ${ordinal(semiPlace)} Platz`;
}

function inFinal({ place }: Entry): Speech | false {
  return (
    place !== undefined &&
    (place === 1 ? say`Im Finale folgte der Sieg.` : say`Im Finale reichte es für den ${ordinal(place)} Platz.`)
  );
}

export const outcomes: Phrasebook['outcomes'] = {
  outcome(entry, outcome) {
    const code = entry.country;
    const [who, when, semi] = [country(code), year(entry.year), semiResult(entry)];
    switch (outcome.kind) {
      case 'placed':
        return sentences(
          say`${who} ${has(code)} ${when} ${finished(outcome)}, ${entry.points === undefined ? 'mit' : words`${withPoints(entry.points)} für`} ${entry.song === entry.artist && entry.points !== undefined ? words`${name(entry.artist)} und das gleichnamige Lied` : act(entry)}.`,
          outcome.lostTie &&
            say`Das Lied war punktgleich mit dem Sieger und unterlag erst im Stechen nach Einzelwertungen.`,
        );
      case 'eliminated':
        return say`${who} ${has(code)} sich ${when} ${!semi && words`mit ${act(entry)} `}nicht fürs Finale qualifiziert${semi && words`: ${act(entry)} kam ${semi}`}.`;
      case 'disqualified':
        return say`${who} ${verb(code, 'wurde', 'wurden')} ${when} mit ${act(entry)} disqualifiziert.${semi && say` Zuvor kam das Lied ${semi}.`}`;
      case 'cancelled':
        return say`${who} ${verb(code, 'hatte', 'hatten')} für ${when} ${act(entry)} ausgewählt, aber der ESC wurde abgesagt.`;
      case 'neverPublished':
        return say`Welchen Platz ${who} mit ${act(entry)} belegt ${has(code)}, ist nicht bekannt. ${when} wurde nur der Sieger verkündet.`;
      case 'notKnownYet':
        return say`Für ${country(code, 'accusative')} habe ich ${when} noch kein Ergebnis. Der Beitrag ist ${act(entry)}.`;
    }
  },
  twoUnplaced: (entries) =>
    say`${country(entries[0].country)} ${verb(entries[0].country, 'hatte', 'hatten')} ${year(entries[0].year)} ${count(entries.length)} Lieder: ${list(entries.map(act))}. Verkündet wurde damals nur der Sieger, die anderen Plätze sind nicht bekannt.`,
  split: ({ juryPoints, publicPoints }) =>
    juryPoints === undefined || publicPoints === undefined
      ? undefined
      : say`Von den Jurys gab es ${share(juryPoints)}, vom Publikum ${share(publicPoints)}.`,
  qualified(entry) {
    const semi = semiResult(entry);
    return sentences(
      say`${country(entry.country)} ${has(entry.country)} sich ${year(entry.year)} qualifiziert${semi && words` und ${verb(entry.country, 'kam', 'kamen')} ${semi}`}.`,
      inFinal(entry),
    );
  },
  noSemi: (entry, othersHadOne) =>
    sentences(
      othersHadOne
        ? say`${country(entry.country)} ${entry.place === undefined ? is(entry.country) : verb(entry.country, 'war', 'waren')} ${year(entry.year)} direkt fürs Finale qualifiziert, ohne Halbfinale.`
        : say`${year(entry.year)} gab es kein Halbfinale, ${country(entry.country)} ${is(entry.country)} direkt im Finale angetreten.`,
      inFinal(entry),
    ),
};

function share(score: number): Speech {
  return score === 1 ? [{ text: '1', alias: 'einen' }] : number(score);
}

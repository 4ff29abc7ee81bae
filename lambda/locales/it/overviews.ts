import { lastOf } from '../../domain/lists.js';
import { isWholeFinal } from '../../domain/query/query.js';
import type { Lineup } from '../subjects.js';
import type { Phrasebook } from '../phrasebook.js';
import { subjectOf, timeOf } from '../romance/restate.js';
import { actorOf } from '../romance/subjects.js';
import { spaced } from '../speech.js';
import { dayAndMonth } from './calendar.js';
import { agreement, countries, country, COUNTRY, has, was } from './grammar.js';
import { counted, placed, points, times } from './numbers.js';
import { LACKS } from './sentences.js';
import { inShow } from './verbs.js';
import { wording } from './wording.js';
import { agreed, list, say, words } from './words.js';

/** Each follows "era" or "erano". */
const ROLES = {
  host: 'in casa, come paese ospitante',
  holder: 'in gara con il titolo da difendere',
  debutant: 'al debutto',
  returning: "al rientro dopo un'assenza",
  withdrawn: 'fuori gara',
  newWinner: 'alla prima vittoria',
};

export const overviews: Phrasebook['overviews'] = {
  partsOfUk: {
    Inghilterra: "l'Inghilterra",
    Scozia: 'la Scozia',
    Galles: 'il Galles',
    'Irlanda del Nord': "l'Irlanda del Nord",
  },
  partOfUk: (part) => say`${part} gareggia come parte del Regno Unito.`,
  factIntroduction: say`Ecco una curiosità.`,
  noFactsLeft: say`Per ora ho finito le curiosità.`,
  career(query, appearances, total, wins) {
    const time = timeOf(wording, query);
    const { who, plural } = actorOf(wording, query);
    const did = plural ? 'hanno' : 'ha';
    const won =
      wins.length === 0
        ? `non ${did} mai vinto${time.length > 0 ? ' in quel periodo' : ''}`
        : words`${did} vinto ${times(wins.length)}, ${wins.length > 1 && "l'ultima "}nel ${wins.at(-1)?.year}`;
    const { year } = appearances[0];
    const often =
      time.length > 0
        ? spaced(times(total), time)
        : total === 1
          ? `una sola volta, nel ${year}`
          : words`${times(total)} dal debutto nel ${year}`;
    return say`${who} ${did} partecipato ${often}, e ${won}.`;
  },
  hadRole(role, entries) {
    const codes = entries.map((entry) => entry.country);
    return say`${countries(codes)} ${was(codes)} ${role === 'host' && codes.length === 1 ? 'il paese ospitante' : ROLES[role]}.`;
  },
  results: (query, board) =>
    say`${spaced(subjectOf(wording, query)?.who ?? 'I risultati', !isWholeFinal(board) && inShow(board), timeOf(wording, query))}`,
  result(entry, standing, withYear, withPoints) {
    const who = agreement(entry.country);
    const fates = {
      placed: 'non in questa serata',
      eliminated: `${agreed('eliminato', who)} in semifinale`,
      disqualified: agreed('squalificato', who),
      cancelled: 'edizione annullata',
      neverPublished: 'senza un piazzamento noto',
      notKnownYet: 'ancora senza risultato',
    };
    const rank =
      'entry' in standing
        ? spaced(placed(standing.place, who), standing.shared && 'a pari merito')
        : fates[standing.kind];
    const score = withPoints && 'entry' in standing && standing.points;
    return spaced(
      withYear ? spaced(rank, `nel ${entry.year}`) : spaced(country(entry.country), rank),
      typeof score === 'number' && words`con ${points(score)}`,
    );
  },
  stayedAway: (codes) => say`${countries(codes)} non ${has(codes)} partecipato.`,
  members: (group, members) => say`Per ${wording.groups[group].replace(/^i /, '')} intendo ${countries(members)}.`,
  field: (total, winner) => say`${winner ? 'Hanno partecipato' : 'Dovevano partecipare'} ${counted(total, COUNTRY)}.`,
  onThisDay(finals, today) {
    const each = finals.map(({ contest, winners }) => {
      const codes = winners.map((entry) => entry.country);
      return words`${countries(codes)} ${has(codes)} vinto nel ${contest.year}`;
    });
    return say`${dayAndMonth(today)} ${list(each)}.`;
  },
  nothingOnThisDay: (today, dates) =>
    say`Nessuna finale si è mai tenuta ${dayAndMonth(today)}. Si sono svolte tutte tra ${dayAndMonth(dates[0])} e ${dayAndMonth(lastOf(dates))}.`,
};

const PARTS = {
  field: "l'elenco dei partecipanti",
  final: "l'elenco dei finalisti",
  semi: 'la composizione delle semifinali',
  qualified: "l'esito delle semifinali",
  eliminated: "l'esito delle semifinali",
  order: "l'ordine di uscita",
};

function didWhat({ part, round, tense, countries: total }: Lineup): string {
  const form = (one: string, several: string): string => (total === 1 ? one : several);
  const show = inShow({ round });
  if (part === 'qualified')
    return `${form('si è qualificato', 'si sono qualificati')} ${round === 'semi' ? 'per la finale' : show}`;
  if (part === 'eliminated') return `${form('è stato eliminato', 'sono stati eliminati')} ${show}`;
  if (part !== 'field') return `${tense === 'ahead' ? form('è', 'sono') : form('era', 'erano')} ${show}`;
  return {
    past: form('ha partecipato', 'hanno partecipato'),
    ahead: form('partecipa', 'partecipano'),
    cancelled: `${form('doveva', 'dovevano')} partecipare all'edizione annullata`,
  }[tense];
}

/** "nella prima semifinale del 2019", but "in finale nel 2019". */
const endsInNamedShow = ({ part, round, tense }: Lineup): boolean =>
  part === 'field' ? tense === 'cancelled' : round === 'semi1' || round === 'semi2';

export const lineup: Phrasebook['lineup'] = {
  introduction: (about) =>
    say`${!about.isWhole && 'per ora so di '}${counted(about.countries, COUNTRY)} ${!about.isWhole && 'che '}${didWhat(about)} ${endsInNamedShow(about) ? 'del' : 'nel'} ${about.year}${about.songs > about.countries && `, con ${about.songs} canzoni`}`,
  notAnnounced: (year, part, isAhead) =>
    isAhead
      ? say`Per quanto ne so, non hanno ancora annunciato ${PARTS[part]} del ${year}.`
      : say`Non ho ancora ${PARTS[part]} del ${year}.`,
  lack: (lack, year, firstKnown) =>
    say`Non ho ${!firstKnown && (lack === 'scoreboard' || lack === 'votes') && 'ancora '}${LACKS[lack]} per il ${year}${firstKnown !== undefined && `: i miei dati partono dal ${firstKnown}`}.`,
  unscored: (year) =>
    say`Nel ${year} fu annunciata solo la canzone vincitrice. Gli altri piazzamenti e i punti non sono noti.`,
};

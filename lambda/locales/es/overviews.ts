import { lastOf } from '../../domain/lists.js';
import { isWholeFinal } from '../../domain/query/query.js';
import type { Lineup } from '../subjects.js';
import type { Phrasebook } from '../phrasebook.js';
import { isOngoing, subjectOf, timeOf } from '../romance/restate.js';
import { actorOf } from '../romance/subjects.js';
import { spaced } from '../speech.js';
import { dayAndMonth } from './calendar.js';
import {
  agreement,
  counted,
  countries,
  COUNTRY,
  country,
  did,
  inNumber,
  list,
  place,
  points,
  ranked,
  say,
  SONG,
  times,
  verb,
  words,
} from './grammar.js';
import { agreed } from './numbers.js';
import { LACKS } from './sentences.js';
import { inShow, ROUNDS } from './verbs.js';
import { wording } from './wording.js';

const ROLES = {
  host: ['competía', 'en casa'],
  holder: ['defendía', 'el título'],
  debutant: ['debutaba', 'en el festival'],
  returning: ['regresaba', 'tras una ausencia'],
  withdrawn: ['se había', 'retirado'],
  newWinner: ['ganaba', 'por primera vez'],
} as const;

export const overviews: Phrasebook['overviews'] = {
  partsOfUk: { Inglaterra: 'Inglaterra', Escocia: 'Escocia', Gales: 'Gales', 'Irlanda del Norte': 'Irlanda del Norte' },
  partOfUk: (part) => say`${part} compite como parte del Reino Unido.`,
  factIntroduction: say`Ahí va una curiosidad.`,
  noFactsLeft: say`Por ahora no me quedan más curiosidades.`,
  career(query, appearances, total, wins) {
    const time = timeOf(wording, query);
    const actor = actorOf(wording, query);
    const how = { who: actor, mood: 'did', isOngoing: isOngoing(query) } as const;
    const { plain, win } = wording.verbs;
    const won =
      wins.length === 0
        ? win()({ ...how, mood: time.length === 0 ? 'never' : 'didNot' })
        : words`${win()(how)} ${times(wins.length)}, ${wins.length > 1 && 'la última '}en ${wins.at(-1)?.year}`;
    const since = `${total === 1 ? ',' : ' desde su debut'} en ${appearances[0].year}`;
    return say`${actor.who} ${plain.takePart(how)} ${times(total)}${time.length > 0 ? words` ${time}` : since}, y ${won}.`;
  },
  hadRole: (role, entries) =>
    say`${did(
      entries.map((entry) => entry.country),
      ROLES[role][0],
    )} ${ROLES[role][1]}.`,
  results: (query, board) =>
    say`${spaced(subjectOf(wording, query)?.who ?? 'Los resultados', !isWholeFinal(board) && inShow(board), timeOf(wording, query))}`,
  result(entry, standing, withYear, withPoints) {
    const who = agreement(entry.country);
    const fates = {
      placed: 'fuera de esa ronda',
      eliminated: `${agreed('eliminado', who)} en semifinales`,
      disqualified: agreed('descalificado', who),
      cancelled: 'sin festival en el que cantar',
      neverPublished: 'sin puesto conocido',
      notKnownYet: 'aún sin resultado',
    };
    const placed = 'entry' in standing ? standing : undefined;
    const rank = 'entry' in standing ? ranked(standing.place, who) : fates[standing.kind];
    const told = placed?.shared ? `${agreed('empatado', who)} en ${place(placed.place)}` : rank;
    const score = withPoints && placed?.points !== undefined && words`con ${points(placed.points)}`;
    return withYear ? spaced(told, `en ${entry.year}`, score) : spaced(country(entry.country), told, score);
  },
  stayedAway: (codes) => say`${countries(codes)} no ${verb(codes, 'participó')}.`,
  members: (group, members) => say`Para mí, ${wording.groups[group]} son ${countries(members)}.`,
  field: (total, winner) => say`${winner ? 'Participaron' : 'Iban a participar'} ${counted(total, COUNTRY)}.`,
  onThisDay(finals, today) {
    const each = finals.map(
      ({ contest, winners }) =>
        words`${did(
          winners.map((entry) => entry.country),
          'ganó',
        )} en ${contest.year}`,
    );
    return say`Un ${dayAndMonth(today)}, ${list(each)}.`;
  },
  nothingOnThisDay: (today, dates) =>
    say`Ninguna final ha caído en un ${dayAndMonth(today)}. Todas se han celebrado entre el ${dayAndMonth(dates[0])} y el ${dayAndMonth(lastOf(dates))}.`,
};

const PARTS = {
  field: 'la lista de participantes',
  final: 'la lista de finalistas',
  semi: 'el reparto de las semifinales',
  qualified: 'el resultado de las semifinales',
  eliminated: 'el resultado de las semifinales',
  order: 'el orden de actuación',
};

function didWhat({ year, part, round, tense, countries: total }: Lineup): string {
  const as = (forms: string): string => inNumber(forms, total !== 1);
  const show = `${round === 'semi' ? 'las semifinales' : ROUNDS[round]} de ${year}`;
  if (part === 'qualified') return `${as('se clasificó')} en ${show}`;
  if (part === 'eliminated') return `${as('quedó eliminado|quedaron eliminados')} en ${show}`;
  if (part !== 'field') return `${as(tense === 'ahead' ? 'está' : 'estuvo|estuvieron')} en ${show}`;
  return {
    past: `${as('participó')} en ${year}`,
    ahead: `${as('participa')} en ${year}`,
    cancelled: `${as('iba')} a participar en el festival cancelado de ${year}`,
  }[tense];
}

export const lineup: Phrasebook['lineup'] = {
  introduction: (about) =>
    say`${!about.isWhole && 'de momento sé de '}${counted(about.countries, COUNTRY)} ${!about.isWhole && 'que '}${didWhat(about)}${about.songs > about.countries && words`, con ${counted(about.songs, SONG)}`}`,
  notAnnounced: (year, part, isAhead) =>
    isAhead
      ? say`Que yo sepa, aún no se ha anunciado ${PARTS[part]} de ${year}.`
      : say`Aún no tengo ${PARTS[part]} de ${year}.`,
  lack: (lack, year, firstKnown) =>
    say`${!firstKnown && (lack === 'scoreboard' || lack === 'votes') ? 'Aún no' : 'No'} tengo ${LACKS[lack]} de ${year}${firstKnown !== undefined && `. Mis datos empiezan en ${firstKnown}`}.`,
  unscored: (year) => say`En ${year} solo se anunció el ganador. No se conocen los demás puestos ni los puntos.`,
};

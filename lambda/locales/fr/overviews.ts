import type { Lineup } from '../subjects.js';
import { lastOf } from '../../domain/lists.js';
import { isWholeFinal } from '../../domain/query/query.js';
import type { Phrasebook } from '../phrasebook.js';
import { subjectOf, timeOf } from '../romance/restate.js';
import { actorOf } from '../romance/subjects.js';
import { spaced } from '../speech.js';
import { dayAndMonth } from './calendar.js';
import {
  agreed,
  agreement,
  count,
  countries,
  country,
  has,
  list,
  ordinal,
  points,
  say,
  times,
  verb,
  words,
} from './grammar.js';
import { LACKS } from './sentences.js';
import { inShow } from './verbs.js';
import { wording } from './wording.js';

const ROLES = {
  host: 'le pays hôte',
  holder: 'le pays tenant du titre',
  debutant: 'un nouveau venu',
  returning: 'de retour après une absence',
  withdrawn: 'hors compétition',
  newWinner: 'vainqueur pour la première fois',
};

export const overviews: Phrasebook['overviews'] = {
  partsOfUk: {
    Angleterre: "l'Angleterre",
    Écosse: "l'Écosse",
    Galles: 'le pays de Galles',
    'Irlande du Nord': "l'Irlande du Nord",
  },
  partOfUk: (part) => say`${part} concourt au sein du Royaume-Uni.`,
  factIntroduction: say`Voici une anecdote.`,
  noFactsLeft: say`Je n'ai plus d'anecdote pour le moment.`,
  career(query, appearances, total, wins) {
    const time = timeOf(wording, query);
    const { who, plural } = actorOf(wording, query);
    const did = plural ? 'ont' : 'a';
    const won =
      wins.length === 0
        ? `n'${did} ${time.length === 0 ? 'jamais' : 'pas'} gagné`
        : words`${did} gagné ${times(wins.length)}, ${wins.length > 1 && 'la dernière '}en ${wins.at(-1)?.year}`;
    const [first, last] = [appearances[0].year, lastOf(appearances).year];
    const span =
      first === last ? `, en ${first}` : total === 2 ? `, en ${first} et ${last}` : ` entre ${first} et ${last}`;
    return say`${who} ${did} participé ${times(total)}${time.length > 0 ? words` ${time}` : span}, et ${won}.`;
  },
  hadRole(role, entries) {
    const codes = entries.map((entry) => entry.country);
    const each = codes.length > 1 && (agreement(codes).feminine ? 'chacune' : 'chacun');
    return say`${spaced(countries(codes), verb(codes, 'était', 'étaient'), each, ROLES[role])}.`;
  },
  results: (query, board) =>
    say`${spaced(subjectOf(wording, query)?.who ?? 'Les résultats', !isWholeFinal(board) && inShow(board), timeOf(wording, query))}`,
  result(entry, standing, withYear, withPoints) {
    const who = agreement(entry.country);
    const fates = {
      placed: 'pas dans cette manche',
      eliminated: `${agreed('éliminé', who)} en demi-finale`,
      disqualified: agreed('disqualifié', who),
      cancelled: 'sans concours où chanter',
      neverPublished: 'sans place connue',
      notKnownYet: 'encore sans résultat',
    };
    if (!('entry' in standing))
      return withYear
        ? spaced(fates[standing.kind], `en ${entry.year}`)
        : spaced(country(entry.country), fates[standing.kind]);
    // The year comes last, so that it is not run into a place in digits.
    const rank = spaced(ordinal(standing.place, who), standing.shared && 'ex æquo');
    const score = withPoints && standing.points !== undefined && `avec ${points(standing.points)}`;
    return withYear ? spaced(rank, `en ${entry.year}`, score) : spaced(country(entry.country), rank, score);
  },
  stayedAway: (codes) => say`${countries(codes)} n'${has(codes)} pas participé.`,
  members: (group, members) =>
    say`Par « ${wording.groups[group].replace(/^les /, '')} », j'entends ${countries(members)}.`,
  field: (total, winner) => say`${count(total)} pays ${winner ? 'ont participé' : 'devaient participer'}.`,
  onThisDay(finals, today) {
    const each = finals.map(({ contest, winners }) => {
      const codes = winners.map((entry) => entry.country);
      return words`${countries(codes)} ${has(codes)} gagné en ${contest.year}`;
    });
    return say`Un ${dayAndMonth(today)}, ${list(each)}.`;
  },
  nothingOnThisDay: (today, dates) =>
    say`Aucune finale n'a eu lieu un ${dayAndMonth(today)}. Elles se sont toutes tenues entre le ${dayAndMonth(dates[0])} et le ${dayAndMonth(lastOf(dates))}.`,
};

const PARTS = {
  field: 'la liste des participants',
  final: 'la liste des finalistes',
  semi: 'la composition des demi-finales',
  qualified: 'le résultat des demi-finales',
  eliminated: 'le résultat des demi-finales',
  order: "l'ordre de passage",
};

function didWhat({ part, round, tense, countries: total }: Lineup): string {
  const form = (one: string, several: string): string => (total === 1 ? one : several);
  const show = inShow({ round });
  if (part === 'qualified')
    return `${form("s'est qualifié", 'se sont qualifiés')} ${round === 'semi' ? "à l'issue des demi-finales" : show.replace(/^dans/, 'lors de')}`;
  if (part === 'eliminated') return `${form('a été éliminé', 'ont été éliminés')} ${show}`;
  if (part !== 'field') return `${tense === 'ahead' ? form('est', 'sont') : form('était', 'étaient')} ${show}`;
  return {
    past: form('a participé', 'ont participé'),
    ahead: form('participe', 'participent'),
    cancelled: `${form('devait', 'devaient')} participer au concours annulé`,
  }[tense];
}

export const lineup: Phrasebook['lineup'] = {
  introduction: (about) =>
    say`${!about.isWhole && "pour l'instant, à ma connaissance, "}${count(about.countries)} pays ${didWhat(about)} en ${about.year}${about.songs > about.countries && `, avec ${about.songs} chansons`}`,
  // The semi-finals' result may be out, and held back as a spoiler.
  notAnnounced: (year, part, isAhead) =>
    isAhead && part !== 'qualified' && part !== 'eliminated'
      ? say`À ma connaissance, on n'a pas encore annoncé ${PARTS[part]} pour ${year}.`
      : say`Je n'ai pas encore ${PARTS[part]} pour ${year}.`,
  lack: (lack, year, firstKnown) =>
    say`Je n'ai pas ${!firstKnown && (lack === 'scoreboard' || lack === 'votes') && 'encore '}${LACKS[lack]} pour ${year}${firstKnown !== undefined && `, seulement à partir de ${firstKnown}`}.`,
  unscored: (year) =>
    say`En ${year}, seul le vainqueur a été annoncé. On ne connaît ni les autres places ni les points.`,
};

import type { Player } from '../../domain/quiz/game.js';
import { FULL_ROUNDS, MOST_PLAYERS, POINTS_FOR_RIGHT_ANSWER } from '../../domain/quiz/rules.js';
import type { Theme } from '../../domain/quiz/pool.js';
import type { Phrasebook } from '../phrasebook.js';
import { feminine } from '../romance/agreement.js';
import { joined, sentences, type Speech } from '../speech.js';
import { count, counted, country, decade, list, points, say, words } from './grammar.js';

const LEVELS = { easy: 'facile', medium: 'moyen', hard: 'difficile' };
const EXAMPLE = 'lance un quiz difficile pour trois joueurs sur les années 80';

const score = (n: number): string => (n === 0 ? 'zéro point' : points(n));
const player = (who: Player): Speech => (typeof who === 'string' ? [{ text: who }] : words`le joueur ${who}`);
const called = (who: Player): Speech => (typeof who === 'string' ? player(who) : words`joueur ${who}`);

function about(theme: Theme): Speech {
  const parts = joined(
    [theme.country && country(theme.country), theme.decade !== undefined && decade(theme.decade)],
    ' dans ',
  );
  return parts.length > 0 ? words` sur ${parts}` : [];
}

function forWhom(players: number, names?: readonly Player[]): Speech | false {
  return names ? words` pour ${list(names.map(player))}` : players > 1 && words` pour ${count(players)} joueurs`;
}

export const quiz: Phrasebook['quiz'] = {
  begin: (deck, players, rounds, names) =>
    say`Voici un quiz ${deck.level === 'medium' && 'de niveau '}${LEVELS[deck.level]}${about(deck)}${forWhom(players, names)} : ${counted(rounds, feminine('question'))}${players > 1 && ' par personne'}, et ${count(POINTS_FOR_RIGHT_ANSWER)} points par bonne réponse.`,
  setupHint: say`Pour changer, dis « deux joueurs », « facile » ou « difficile ».`,
  mixedLevels: say`Je manque de questions de ce niveau, alors j'en ai ajouté d'autres.`,
  tooFewQuestions: (theme, players) =>
    say`Je n'ai pas assez de questions${about(theme)} pour un quiz${players > 1 && words` à ${count(players)} joueurs`}.`,
  offerGeneralQuiz: say`On en fait un sur tout le concours ?`,
  playerLimit: say`Le quiz se joue à ${count(MOST_PLAYERS)} au maximum.`,
  playersNotCaught: say`Je n'ai pas saisi le nombre. Dis par exemple : quatre joueurs.`,
  askPlayers: say`Combien de joueurs ?`,
  themeNotCaught: say`Je n'ai pas saisi le thème. Ça peut être une décennie ou un pays.`,

  turn: (round, who) => (who === undefined ? say`Question ${round}.` : say`${called(who)}, question ${round}.`),
  verdict(verdict, variant) {
    if (verdict === 'right')
      return variant % 2 === 0 ? say`Bonne réponse ! Douze points !` : say`Exact, douze points !`;
    return verdict === 'wrong' ? say`Dommage, ce n'est pas ça.` : say`D'accord, on passe.`;
  },
  notUnderstood: (options) =>
    say`Je n'ai reconnu aucune des propositions, donc tu ne perds rien. Tu peux dire ${options === 2 ? '« plus haut », « plus bas »' : 'A, B, C'} ou « je passe ».`,
  notNow: say`Ça attendra la fin du quiz. Pour en sortir, dis : termine le quiz.`,
  help: say`Réponds par le nom, la lettre ou le numéro d'une proposition. Une bonne réponse vaut douze points. Tu peux aussi dire « répète », « je passe », « score », « termine le quiz » ou « stop ». En cas de coupure, rouvre Eurovision et dis : continue le quiz. Pour une autre partie, dis par exemple : ${EXAMPLE}.`,
  rules: say`On joue à tour de rôle, à ${count(MOST_PLAYERS)} au maximum, avec ${count(FULL_ROUNDS)} questions par personne et ${count(POINTS_FOR_RIGHT_ANSWER)} points par bonne réponse. Le quiz peut être facile, moyen ou difficile, porter sur une décennie ou un pays, et tu peux me donner les prénoms des joueurs. Dis par exemple : ${EXAMPLE}.`,
  howToResume: say`Pour finir la partie plus tard, ouvre Eurovision et dis : continue le quiz.`,
  confirmRestart: say`Un quiz est en cours. Veux-tu l'abandonner et en commencer un autre ?`,
  carryOn: say`On continue.`,
  noGame: say`Il n'y a pas de quiz en cours.`,
  gameUnavailable: say`Je n'arrive pas à retrouver ta dernière partie pour le moment.`,
  offerQuiz: say`Veux-tu commencer un quiz ?`,
  offerAnother: say`Veux-tu rejouer ?`,

  score: (rows) =>
    rows.length === 1
      ? say`Tu as ${points(rows[0]?.points ?? 0)}.`
      : say`${list(rows.map((row) => words`${player(row.player)} a ${points(row.points)}`))}.`,
  endedEarly: say`On arrête le quiz ici.`,
  soloResult: (total, possible) =>
    say`Bonsoir l'Europe ! Les votes sont clos, et tu reçois ${score(total)} sur ${possible}.`,
  scoreboard: (others, winners, top) =>
    sentences(
      say`Bonsoir l'Europe ! Voici les résultats.`,
      ...others.map((row) => say`${called(row.player)} : ${score(row.points)}.`),
      winners.length === 1
        ? say`Et la victoire, avec ${score(top)}, revient à ${list(winners.map(player))} !`
        : say`Égalité, comme en 1969 ! ${list(winners.map(player))} se partagent la victoire, avec ${score(top)}.`,
    ),
  noWinner: say`Tout le monde n'a pas eu le même nombre de questions, il n'y a donc pas de vainqueur.`,
  lastSolo: (total, possible) => say`À ce quiz, tu as obtenu ${score(total)} sur ${possible}.`,
  lastScores: (rows) =>
    say`À ce quiz, ${list(rows.map((row) => words`${player(row.player)} a obtenu ${score(row.points)}`))}.`,
  won: (winners) => say`${list(winners.map(player))} ${winners.length === 1 ? 'a gagné' : 'ont gagné ex æquo'}.`,
  newBest: (level) => say`C'est ton nouveau record au niveau ${LEVELS[level]}.`,
  bestStands: (level, best) => say`Ton record au niveau ${LEVELS[level]} est de ${points(best)}.`,
  bestNotSaved: say`Je n'ai pas pu enregistrer le score cette fois.`,
  bests: (bests) =>
    say`Ton record est ${list(bests.map(([level, best]) => `de ${points(best)} au niveau ${LEVELS[level]}`))}.`,
  noBest: say`Tu n'as pas encore de record.`,
  bestUnavailable: say`Je n'arrive pas à retrouver ton record pour le moment.`,

  labels: {
    question: (round, rounds) => `Question ${round} sur ${rounds}`,
    player: (who) => (typeof who === 'string' ? who : `Joueur ${who}`),
    verdicts: { right: `${POINTS_FOR_RIGHT_ANSWER} points`, wrong: 'Faux', passed: 'Passée' },
    answer: (label) => `Dernière réponse : ${label}`,
    you: 'Toi',
    scoreboard: 'Classement',
  },
};

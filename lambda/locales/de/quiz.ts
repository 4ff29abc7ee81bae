import type { Player } from '../../domain/quiz/game.js';
import { FULL_ROUNDS, MOST_PLAYERS, POINTS_FOR_RIGHT_ANSWER } from '../../domain/quiz/rules.js';
import type { Theme } from '../../domain/quiz/pool.js';
import type { Phrasebook } from '../phrasebook.js';
import { say, sentences, words, type Speech } from '../speech.js';
import { country, list } from './grammar.js';
import { count, inDecade, number, points, withPoints, year } from './numbers.js';

const LEVELS = {
  easy: { quiz: 'leichtes', name: 'leicht' },
  medium: { quiz: 'mittelschweres', name: 'mittel' },
  hard: { quiz: 'schweres', name: 'schwer' },
};
const DOUZE_POINTS: Speech = [{ text: 'Douze points', lang: 'fr-FR' }];

const player = (who: Player): Speech => (typeof who === 'string' ? [{ text: who }] : words`Spieler ${number(who)}`);

function forWhom(players: number, names?: readonly Player[]): Speech | false {
  return names ? words` für ${list(names.map(player))}` : players > 1 && words` für ${count(players)} Spieler`;
}

function about(theme: Theme): Speech {
  if (!theme.country && theme.decade === undefined) return [];
  const subject = theme.country ? country(theme.country, 'accusative') : 'den ESC';
  return words` über ${subject}${theme.decade !== undefined && words` ${inDecade(theme.decade)}`}`;
}

export const quiz: Phrasebook['quiz'] = {
  begin: (deck, players, rounds, names) =>
    say`Hier kommt ein ${LEVELS[deck.level].quiz} Quiz${about(deck)}${forWhom(players, names)}: ${players > 1 && 'je '}${count(rounds)} Fragen und ${count(POINTS_FOR_RIGHT_ANSWER)} Punkte für jede richtige Antwort.`,
  setupHint: say`Wenn du es anders möchtest, sag: zwei Spieler, leicht oder schwer.`,
  mixedLevels: say`Auf dieser Stufe habe ich dazu nur wenige Fragen, deshalb mische ich andere darunter.`,
  tooFewQuestions: (theme, players) =>
    say`Für ein Quiz${about(theme)}${players > 1 && words` mit ${count(players)} Spielern`} habe ich nicht genug Fragen.`,
  offerGeneralQuiz: say`Sollen wir eins über den ganzen ESC spielen?`,
  playerLimit: say`Das Quiz ist für einen bis ${count(MOST_PLAYERS)} Spieler.`,
  playersNotCaught: say`Die Zahl habe ich nicht verstanden. Sag zum Beispiel: vier Spieler.`,
  askPlayers: say`Wie viele spielen mit?`,
  themeNotCaught: say`Das Thema habe ich nicht verstanden. Es kann ein Jahrzehnt oder ein Land sein.`,

  turn: (round, who) =>
    who === undefined ? say`Frage ${number(round)}.` : say`${player(who)}, Frage ${number(round)}.`,
  verdict: (verdict, variant) => {
    if (verdict === 'right') return variant % 2 === 0 ? say`Richtig! ${DOUZE_POINTS}!` : say`Richtig, zwölf Punkte!`;
    return verdict === 'wrong' ? say`Leider falsch.` : say`Gut, übersprungen.`;
  },
  notUnderstood: (options) =>
    say`Das habe ich nicht verstanden. Das zählt nicht als Fehler. Sag ${options === 2 ? 'besser oder schlechter' : 'A, B oder C'}, oder sag: weiter.`,
  notNow: say`Das muss bis nach dem Quiz warten. Wenn du aufhören möchtest, sag: Quiz beenden.`,
  help: say`Antworte mit dem Namen, dem Buchstaben oder der Nummer. Für jede richtige Antwort gibt es zwölf Punkte. Du kannst auch sagen: wiederholen, passe, Spielstand, Quiz beenden oder Stopp. Wenn wir unterbrochen werden, öffne den Skill wieder und sag: Quiz fortsetzen. Für ein anderes Spiel sag zum Beispiel: Starte ein schweres Quiz für drei Spieler über die Achtziger.`,
  rules: say`Bis zu ${count(MOST_PLAYERS)} Spieler sind abwechselnd dran. Es gibt je ${count(FULL_ROUNDS)} Fragen und ${count(POINTS_FOR_RIGHT_ANSWER)} Punkte für jede richtige Antwort. Das Quiz kann leicht, mittel oder schwer sein und sich um ein Jahrzehnt oder ein Land drehen. Du kannst mir auch eure Vornamen nennen. Sag zum Beispiel: Starte ein schweres Quiz für drei Spieler über die Achtziger.`,
  howToResume: say`Wenn du später weiterspielen möchtest, öffne mich und sag: Quiz fortsetzen.`,
  confirmRestart: say`Wir sind mitten im Quiz. Möchtest du es abbrechen und ein neues starten?`,
  carryOn: say`Dann geht es weiter.`,
  noGame: say`Gerade läuft kein Quiz.`,
  gameUnavailable: say`Dein letztes Spiel kann ich gerade nicht abrufen.`,
  offerQuiz: say`Möchtest du ein Quiz starten?`,
  offerAnother: say`Noch eine Runde?`,

  score: (rows) =>
    rows.length === 1
      ? say`Du hast ${points(rows[0]?.points ?? 0)}.`
      : say`${list(rows.map((row) => words`${player(row.player)} hat ${points(row.points)}`))}.`,
  endedEarly: say`Dann beenden wir das Quiz hier.`,
  soloResult: (total, possible) =>
    say`Guten Abend, Europa! Die Wertung steht fest: Du bekommst ${number(total)} von ${number(possible)} möglichen Punkten.`,
  scoreboard: (others, winners, top) =>
    sentences(
      say`Guten Abend, Europa! Hier sind die Ergebnisse.`,
      ...others.map((row) => say`${player(row.player)}: ${points(row.points)}.`),
      winners.length === 1
        ? say`Und der Sieg geht ${withPoints(top)} an ${list(winners.map(player))}!`
        : say`Gleichstand, wie ${year(1969)}! ${list(winners.map(player))} teilen sich den Sieg, mit je ${number(top)} Punkten.`,
    ),
  noWinner: say`Nicht alle waren gleich oft dran, deshalb gewinnt niemand.`,
  lastSolo: (total, possible) =>
    say`In diesem Quiz hast du ${number(total)} von ${number(possible)} möglichen Punkten geholt.`,
  lastScores: (rows) =>
    say`So ging das Quiz aus: ${list(rows.map((row) => words`${player(row.player)} hat ${points(row.points)}`))}.`,
  won: (winners) =>
    say`${list(winners.map(player))} ${winners.length === 1 ? 'hat gewonnen' : 'teilen sich den Sieg'}.`,
  newBest: (level) => say`Das ist ein neuer Rekord auf der Stufe ${LEVELS[level].name}.`,
  bestStands: (level, best) => say`Dein Rekord auf der Stufe ${LEVELS[level].name} steht bei ${number(best)} Punkten.`,
  bestNotSaved: say`Das Ergebnis konnte ich diesmal nicht speichern.`,
  bests: (bests) =>
    say`Dein Rekord steht ${list(bests.map(([level, best]) => words`auf der Stufe ${LEVELS[level].name} bei ${number(best)} Punkten`))}.`,
  noBest: say`Du hast noch keinen Rekord.`,
  bestUnavailable: say`Deinen Rekord kann ich gerade nicht abrufen.`,

  labels: {
    question: (round, rounds) => `Frage ${round} von ${rounds}`,
    player: (who) => (typeof who === 'string' ? who : `Spieler ${who}`),
    verdicts: { right: `${POINTS_FOR_RIGHT_ANSWER} Punkte`, wrong: 'Falsch', passed: 'Übersprungen' },
    answer: (label) => `Letzte Lösung: ${label}`,
    you: 'Du',
    scoreboard: 'Endstand',
  },
};

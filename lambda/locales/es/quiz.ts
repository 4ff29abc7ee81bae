import type { Player } from '../../domain/quiz/game.js';
import { FULL_ROUNDS, MOST_PLAYERS, POINTS_FOR_RIGHT_ANSWER } from '../../domain/quiz/rules.js';
import type { Theme } from '../../domain/quiz/pool.js';
import type { Phrasebook } from '../phrasebook.js';
import { feminine } from '../romance/agreement.js';
import { joined, sentences, type Speech } from '../speech.js';
import { counted, country, decade, list, points, say, words } from './grammar.js';
import { count } from './numbers.js';

const LEVELS = { easy: 'fácil', medium: 'medio', hard: 'difícil' };
const EXAMPLE = 'empieza un quiz difícil para tres jugadores sobre los años 80';

const score = (n: number): Speech => (n === 0 ? ['cero puntos'] : points(n));
const player = (who: Player): Speech => (typeof who === 'string' ? [{ text: who }] : [`el jugador ${who}`]);
const called = (who: Player): Speech => (typeof who === 'string' ? player(who) : [`jugador ${who}`]);

function about(theme: Theme): Speech {
  const parts = joined(
    [theme.country && country(theme.country), theme.decade !== undefined && decade(theme.decade)],
    ' en ',
  );
  return parts.length > 0 ? words` sobre ${parts}` : [];
}

function forWhom(players: number, names?: readonly Player[]): Speech | false {
  return names ? words` para ${list(names.map(player))}` : players > 1 && words` para ${count(players)} jugadores`;
}

export const quiz: Phrasebook['quiz'] = {
  begin: (deck, players, rounds, names) =>
    say`Vamos con un quiz ${deck.level === 'medium' && 'de nivel '}${LEVELS[deck.level]}${about(deck)}${forWhom(players, names)}: ${counted(rounds, feminine('pregunta'))}${players > 1 && ' por persona'}, y ${count(POINTS_FOR_RIGHT_ANSWER)} puntos por acierto.`,
  setupHint: say`Para cambiarlo, di, por ejemplo: dos jugadores, fácil o difícil.`,
  mixedLevels: say`Me faltan preguntas de ese nivel, así que he añadido otras.`,
  tooFewQuestions: (theme, players) =>
    say`No tengo suficientes preguntas${about(theme)} para un quiz${players > 1 && words` de ${count(players)} jugadores`}.`,
  offerGeneralQuiz: say`¿Hacemos uno sobre todo el festival?`,
  playerLimit: say`El quiz admite de uno a ${count(MOST_PLAYERS)} jugadores.`,
  playersNotCaught: say`No he entendido el número. Di, por ejemplo: cuatro jugadores.`,
  askPlayers: say`¿Cuántos jugadores sois?`,
  themeNotCaught: say`No he entendido el tema. Puede ser una década o un país.`,

  turn: (round, who) => (who === undefined ? say`Pregunta ${round}.` : say`${called(who)}, pregunta ${round}.`),
  verdict(verdict, variant) {
    if (verdict === 'right') return variant % 2 === 0 ? say`¡Correcto! ¡Doce puntos!` : say`¡Eso es, doce puntos!`;
    return verdict === 'wrong' ? say`Lástima, no es correcto.` : say`Vale, pasamos.`;
  },
  notUnderstood: (options) =>
    say`No he reconocido ninguna de las opciones, así que no pierdes nada. Puedes decir ${options === 2 ? 'mejor, peor' : 'A, B, C'} o paso.`,
  notNow: say`Eso tendrá que esperar a que acabemos. Para salir, di: termina el quiz.`,
  help: say`Responde con el nombre, la letra o el número de una opción. Cada acierto vale doce puntos. También puedes decir: «repite», «paso», «puntuación», «termina el quiz» o «para». Si se corta, vuelve a abrir Festival Eurovisión y di: continúa el quiz. Para otra partida, di, por ejemplo: ${EXAMPLE}.`,
  rules: say`Se juega por turnos, de uno a ${count(MOST_PLAYERS)} jugadores, con ${count(FULL_ROUNDS, true)} preguntas por persona y ${count(POINTS_FOR_RIGHT_ANSWER)} puntos por acierto. El nivel puede ser fácil, medio o difícil, el tema puede ser una década o un país, y puedes decirme los nombres de los jugadores. Di, por ejemplo: ${EXAMPLE}.`,
  howToResume: say`Para acabar la partida más tarde, abre Festival Eurovisión y di: continúa el quiz.`,
  confirmRestart: say`Hay un quiz a medias. ¿Quieres dejarlo y empezar otro?`,
  carryOn: say`Seguimos.`,
  noGame: say`No hay ningún quiz en marcha.`,
  gameUnavailable: say`Ahora mismo no puedo recuperar tu última partida.`,
  offerQuiz: say`¿Quieres empezar un quiz?`,
  offerAnother: say`¿Quieres jugar otra vez?`,

  score: (rows) =>
    rows.length === 1
      ? say`Llevas ${points(rows[0]?.points ?? 0)}.`
      : say`${list(rows.map((row) => words`${player(row.player)} lleva ${points(row.points)}`))}.`,
  endedEarly: say`Dejamos aquí el quiz.`,
  soloResult: (total, possible) =>
    say`¡Buenas noches, Europa! Se han cerrado las votaciones, y te llevas ${score(total)} de ${possible}.`,
  scoreboard: (others, winners, top) =>
    sentences(
      say`¡Buenas noches, Europa! Estos son los resultados.`,
      ...others.map((row) => say`${called(row.player)}: ${score(row.points)}.`),
      winners.length === 1
        ? say`Y con ${score(top)}, ¡la victoria es para ${list(winners.map(player))}!`
        : say`¡Empate, como en 1969! ${list(winners.map(player))} comparten la victoria, con ${score(top)}.`,
    ),
  noWinner: say`No todos habéis tenido el mismo número de preguntas, así que no gana nadie.`,
  lastSolo: (total, possible) => say`En ese quiz conseguiste ${score(total)} de ${possible}.`,
  lastScores: (rows) =>
    say`En ese quiz, ${list(rows.map((row) => words`${player(row.player)} consiguió ${score(row.points)}`))}.`,
  won: (winners) => say`${list(winners.map(player))} ${winners.length === 1 ? 'ganó' : 'compartieron la victoria'}.`,
  newBest: (level) => say`Es tu nuevo récord en el nivel ${LEVELS[level]}.`,
  bestStands: (level, best) => say`Tu récord en el nivel ${LEVELS[level]} es de ${points(best)}.`,
  bestNotSaved: say`Esta vez no he podido guardar la puntuación.`,
  bests: (bests) =>
    say`Tu récord es ${list(bests.map(([level, best]) => words`de ${points(best)} en el nivel ${LEVELS[level]}`))}.`,
  noBest: say`Todavía no tienes ningún récord.`,
  bestUnavailable: say`Ahora mismo no puedo consultar tu récord.`,

  labels: {
    question: (round, rounds) => `Pregunta ${round} de ${rounds}`,
    player: (who) => (typeof who === 'string' ? who : `Jugador ${who}`),
    verdicts: { right: `${POINTS_FOR_RIGHT_ANSWER} puntos`, wrong: 'Fallo', passed: 'Sin responder' },
    answer: (label) => `Respuesta anterior: ${label}`,
    you: 'Tú',
    scoreboard: 'Clasificación',
  },
};

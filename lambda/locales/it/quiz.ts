import type { Player } from '../../domain/quiz/game.js';
import { FULL_ROUNDS, MOST_PLAYERS, POINTS_FOR_RIGHT_ANSWER } from '../../domain/quiz/rules.js';
import type { Theme } from '../../domain/quiz/pool.js';
import type { Phrasebook } from '../phrasebook.js';
import { feminine } from '../romance/agreement.js';
import { joined, sentences, type Speech } from '../speech.js';
import { country } from './grammar.js';
import { count, counted, decade, points } from './numbers.js';
import { list, say, words } from './words.js';

const LEVELS = { easy: 'facile', medium: 'medio', hard: 'difficile' };
const EXAMPLE = 'inizia un quiz difficile per tre giocatori sugli anni Ottanta';
const PER_ANSWER = `${count(POINTS_FOR_RIGHT_ANSWER)} punti per ogni risposta esatta`;

const score = (n: number): Speech => (n === 0 ? ['zero punti'] : points(n));
const player = (who: Player): Speech => (typeof who === 'string' ? [{ text: who }] : words`il giocatore ${who}`);
const called = (who: Player): Speech => (typeof who === 'string' ? player(who) : words`giocatore ${who}`);

function about(theme: Theme): Speech {
  const parts = joined(
    [theme.country && country(theme.country), theme.decade !== undefined && decade(theme.decade)],
    ' in ',
  );
  return parts.length > 0 ? words` su ${parts}` : [];
}

function forWhom(players: number, names?: readonly Player[]): Speech | false {
  return names ? words` per ${list(names.map(player))}` : players > 1 && words` per ${count(players)} giocatori`;
}

export const quiz: Phrasebook['quiz'] = {
  begin: (deck, players, rounds, names) =>
    say`Ecco un quiz ${deck.level === 'medium' && 'di livello '}${LEVELS[deck.level]}${about(deck)}${forWhom(players, names)}: ${counted(rounds, feminine('domanda', 'domande'))}${players > 1 && ' a testa'}, e ${PER_ANSWER}.`,
  setupHint: say`Per cambiare, puoi dire per esempio «due giocatori», oppure «facile» o «difficile».`,
  mixedLevels: say`Ho poche domande di quel livello, quindi ne ho aggiunte altre.`,
  tooFewQuestions: (theme, players) =>
    say`Non ho abbastanza domande${about(theme)} per un quiz${players > 1 && ` con ${count(players)} giocatori`}.`,
  offerGeneralQuiz: say`Ne facciamo uno su tutto l'Eurovision?`,
  playerLimit: say`Al quiz possono giocare da una a ${count(MOST_PLAYERS)} persone.`,
  playersNotCaught: say`Non ho capito il numero. Puoi dire per esempio: quattro giocatori.`,
  askPlayers: say`In quanti giocate?`,
  themeNotCaught: say`Non ho capito il tema. Può essere un decennio o un paese.`,

  turn: (round, who) => (who === undefined ? say`Domanda ${round}.` : say`${called(who)}, domanda ${round}.`),
  verdict(verdict, variant) {
    if (verdict === 'right')
      return variant % 2 === 0 ? say`Risposta esatta! Dodici punti!` : say`Giusto, dodici punti!`;
    return verdict === 'wrong' ? say`Peccato, risposta sbagliata.` : say`Va bene, la saltiamo.`;
  },
  notUnderstood: (options) =>
    say`Non ho riconosciuto nessuna delle risposte, quindi non perdi niente. Puoi dire ${options === 2 ? '«più in alto», «più in basso»' : 'A, B, C'} oppure «passo».`,
  notNow: say`Ne parliamo dopo il quiz. Per uscire, dimmi: termina il quiz.`,
  help: say`Rispondi con il nome, la lettera o il numero di una delle risposte. Quella esatta vale dodici punti. Puoi anche dire «ripeti», «passo», «punteggio», «termina il quiz» oppure «stop». Se ci interrompiamo, riapri la skill e dimmi: continua il quiz. Per un'altra partita, puoi dire per esempio: ${EXAMPLE}.`,
  rules: say`Si gioca a turno, da uno a ${count(MOST_PLAYERS)} giocatori, con ${count(FULL_ROUNDS)} domande a testa e ${PER_ANSWER}. Il quiz può essere facile, medio o difficile, su un decennio o su un paese, e puoi dirmi i nomi di chi gioca. Per esempio: ${EXAMPLE}.`,
  howToResume: say`Per finire la partita più tardi, riapri la skill e dimmi: continua il quiz.`,
  confirmRestart: say`C'è un quiz in corso. Vuoi abbandonarlo e iniziarne un altro?`,
  carryOn: say`Andiamo avanti.`,
  noGame: say`Non c'è nessun quiz in corso.`,
  gameUnavailable: say`Al momento non riesco a ritrovare la tua ultima partita.`,
  offerQuiz: say`Vuoi iniziare un quiz?`,
  offerAnother: say`Vuoi fare un'altra partita?`,

  score: (rows) =>
    rows.length === 1
      ? say`Hai ${points(rows[0]?.points ?? 0)}.`
      : say`${list(rows.map((row) => words`${player(row.player)} ha ${points(row.points)}`))}.`,
  endedEarly: say`Il quiz finisce qui.`,
  soloResult: (total, possible) => say`Buonasera Europa! Stop al televoto: ricevi ${score(total)} su ${possible}.`,
  scoreboard: (others, winners, top) =>
    sentences(
      say`Buonasera Europa! Ecco i risultati.`,
      ...others.map((row) => say`${called(row.player)}: ${score(row.points)}.`),
      winners.length === 1
        ? say`E la vittoria, con ${score(top)}, va a ${list(winners.map(player))}!`
        : say`Pari merito, come nel 1969! ${list(winners.map(player))} si dividono la vittoria, con ${score(top)} a testa.`,
    ),
  noWinner: say`Non tutti hanno avuto lo stesso numero di domande, quindi non vince nessuno.`,
  lastSolo: (total, possible) => say`In quel quiz hai fatto ${score(total)} su ${possible}.`,
  lastScores: (rows) =>
    say`In quel quiz ${list(rows.map((row) => words`${player(row.player)} ha fatto ${score(row.points)}`))}.`,
  won: (winners) =>
    say`${winners.length === 1 ? 'Ha vinto' : 'Hanno vinto a pari merito'} ${list(winners.map(player))}.`,
  newBest: (level) => say`È il tuo nuovo record al livello ${LEVELS[level]}.`,
  bestStands: (level, best) => say`Il tuo record al livello ${LEVELS[level]} è di ${points(best)}.`,
  bestNotSaved: say`Stavolta non ho potuto salvare il punteggio.`,
  bests: (bests) =>
    say`Il tuo record è ${list(bests.map(([level, best]) => words`di ${points(best)} al livello ${LEVELS[level]}`))}.`,
  noBest: say`Non hai ancora un record.`,
  bestUnavailable: say`Al momento non riesco a ritrovare il tuo record.`,

  labels: {
    question: (round, rounds) => `Domanda ${round} di ${rounds}`,
    player: (who) => (typeof who === 'string' ? who : `Giocatore ${who}`),
    verdicts: { right: `${POINTS_FOR_RIGHT_ANSWER} punti`, wrong: 'Sbagliata', passed: 'Saltata' },
    answer: (label) => `Ultima risposta: ${label}`,
    you: 'Tu',
    scoreboard: 'Classifica',
  },
};

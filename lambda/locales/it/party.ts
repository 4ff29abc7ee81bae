import type { Total } from '../../domain/party/scorecard.js';
import type { Show } from '../../domain/schedule.js';
import { codesOf, type PartyPhrases } from '../party.js';
import { masculine } from '../romance/agreement.js';
import type { Speech } from '../speech.js';
import { showName } from './calendar.js';
import { countries, country, has, is, verb } from './grammar.js';
import { count, counted, percent, place, points } from './numbers.js';
import { eachAfter, list, say, words } from './words.js';

const MARK = masculine('voto', 'voti');

/** The listener has no name, and is "te" wherever a list of players stands. */
const all = (players: readonly string[]): Speech => list(players.map((player) => player || 'te'));
const playerHas = (player?: string, not = ''): string => (player ? `${player} ${not}ha` : `${not}hai`);
const onCard = (player?: string): string => (player ? `per ${player}` : 'in pagella');
const scored = (total: Total): Speech => words`${country(total.country)} con ${points(total.points)}`;
const marksOn = (show: Show, marks: number): Speech =>
  say`La pagella di ${showName(show)} ha già ${counted(marks, MARK)}.`;

function standing(totals: readonly Total[], where: string, player?: string): Speech {
  const codes = codesOf(totals);
  return words`${onCard(player)} ${countries(codes)} ${is(codes)} ${where}${totals.length > 1 && ' a pari merito'}, con ${points(totals[0]?.points ?? 0)}`;
}

export const party: PartyPhrases = {
  help: say`Dimmi «inizia una pagella per Anna e Marco», poi «Anna dà otto punti alla Svezia». I voti vanno da 0 a 12. Dopo puoi chiedere «chi è in testa nella nostra pagella» o dire «svela i nostri voti». Puoi anche dire «fai un sorteggio per Anna e Marco».`,
  unclear: say`Scusa, non ho capito, quindi non è cambiato niente.`,
  unreadable: say`Al momento non riesco ad accedere alla pagella e al sorteggio, quindi non è cambiato niente. Riprova tra poco.`,
  notSaved: say`Non posso garantire di averlo salvato. Riprova tra poco.`,
  noSuchShow: (year) => say`Non mi risulta quella serata nel ${year}.`,
  noLineUp: (show) => say`Non so ancora chi è in gara in ${showName(show)}.`,
  whichSemi: say`La prima semifinale o la seconda?`,
  whoPlays: say`Come si chiamano i giocatori?`,
  tooMany: (most) => say`Possono giocare al massimo ${count(most)} persone.`,
  sameName: (player) =>
    say`${player ? `${player} compare` : 'Compari'} due volte. Serve un nome diverso per ogni persona.`,
  unknownPlayer: (heard, players) => say`Non trovo nessuno di nome ${heard}: conosco solo ${all(players)}.`,

  noScorecard: say`Non c'è ancora una pagella.`,
  offerScorecard: say`Vuoi che ne inizi una?`,
  offerScorecardWith: (player) => say`Vuoi che ne inizi una, con questo voto di ${player}?`,
  started: (show, players) =>
    say`Nuova pagella per ${showName(show)}${players.length > 0 && words`, con ${all(players)}`}.`,
  howToMark: (player, code) =>
    say`I voti vanno da 0 a 12, per esempio: ${player ? `${player} dà` : 'do'} otto punti a ${country(code)}.`,
  confirmReplace: (show, marks) => say`${marksOn(show, marks)} Vuoi cancellare tutto e ricominciare?`,
  confirmDelete: (show, marks) => say`${marksOn(show, marks)} Vuoi eliminarla?`,
  confirmPushOut: (most, show, marks) =>
    say`Posso tenere solo ${count(most)} pagelle. ${marksOn(show, marks)} È la più vecchia. Vuoi eliminarla per fare spazio?`,
  deleted: say`Ho eliminato la pagella.`,
  offerToAdd: (player) => say`Vuoi che aggiunga ${player}?`,
  confirmRemove: (player) => say`Vuoi che tolga ${player}, con tutti i suoi voti?`,
  playing: (show, players) => say`La pagella di ${showName(show)} è per ${all(players)}.`,

  marked: ({ player, country: code, points: given }, before) =>
    say`${points(given)}${player && words` da ${player}`} a ${country(code)}${before !== undefined && `, invece di ${before}`}.`,
  nextMark: say`Prossimo voto?`,
  undone: say`Annullato.`,
  nothingToUndo: say`Non c'è nessun voto da annullare.`,
  notAMark: say`I voti sono numeri interi da 0 a 12.`,
  oneAtATime: say`Non ho segnato nessuno di questi voti. Dimmeli uno alla volta.`,
  notCorrected: say`Non ho cambiato niente.`,
  notInShow: (code, show) => say`${country(code)} non ${is(code)} in gara in ${showName(show)}.`,
  stageUnknown: say`Non so chi c'è sul palco.`,
  unknownAct: (heard) => say`Non trovo ${heard} in questa serata.`,
  whoseMark: say`Di chi è questo voto?`,
  whichPlayer: say`Chi intendi?`,
  whichCountry: say`Di quale paese si tratta?`,
  howManyPoints: (code) => say`Quanti punti a ${country(code)}?`,

  gave: ({ player, country: code, points: given }) =>
    given === undefined
      ? say`${playerHas(player, 'non ')} dato nessun voto a ${country(code)}.`
      : say`${playerHas(player)} dato ${points(given)} a ${country(code)}.`,
  received: (total, marks) =>
    say`In pagella ${country(total.country)} ${is(total.country)} a ${place(total.place)}, con ${points(total.points)}: ${list(marks.map((mark) => words`${mark.points} da ${mark.player || 'te'}`))}.`,
  noMarks: (player) =>
    player === undefined ? say`Non ci sono ancora voti.` : say`${playerHas(player, 'non ')} ancora dato voti.`,
  unscored(codes, player) {
    const whom = player === '' ? 'ti ' : player && words`a ${player} `;
    return say`${whom}${verb(codes, 'resta', 'restano')} da votare ${codes.length > 3 && `${count(codes.length)} paesi: `}${countries(codes)}.`;
  },
  allScored: (player) => say`Tutti i paesi hanno un voto${player && words` di ${player}`}.`,
  top: (leaders, next, player) =>
    say`${standing(leaders, 'in testa', player)}${next.length > 0 && words`, davanti ${eachAfter('a', next.map(scored))}`}.`,
  bottom: (last, player) => say`${standing(last, "all'ultimo posto", player)}.`,
  ranking: (totals, of, player) =>
    say`Ecco ${totals.length < of ? 'i primi posti' : 'la classifica'} ${onCard(player)}: ${list(totals.map(scored))}.`,
  stillToScore: (players) => say`Ma aspetto ancora dei voti da ${all(players)}.`,

  revealOpening: (show, shown, of) =>
    say`Buonasera Europa! Ecco ${shown < of ? `i primi ${count(shown)} posti` : 'i risultati'} della giuria del salotto, per ${showName(show)}.`,
  revealPlace: (n, total, codes) =>
    say`A ${place(n)}${codes.length > 1 && ' a pari merito'}, con ${points(total)}: ${countries(codes)}.`,
  revealWinners: (total, codes) => say`E con ${points(total)}, la vittoria va ${countries(codes, 'a')}!`,

  noResult: (show) => say`Non ho ancora il risultato di ${showName(show)}.`,
  resultUnchecked: say`Al momento non riesco a controllare il risultato. Riprova tra poco.`,
  sameWinner: (codes) => say`Pronostico azzeccato: ${has(codes)} vinto ${countries(codes)}, come in pagella!`,
  favouriteCame: (code, n) =>
    say`${country(code)}, in testa alla pagella, ${n === undefined ? `non ${has(code)} vinto` : words`${has(code)} chiuso a ${place(n)}`}.`,
  winnerRanked: (code, n) =>
    say`${has(code)} vinto ${country(code)}, che in pagella ${n === undefined ? `non ${has(code)} voti` : words`${is(code)} a ${place(n)}`}.`,
  qualified: (through, of) =>
    of === 1
      ? say`Il paese in testa alla pagella ${through !== 1 && 'non '}si è qualificato.`
      : say`Dei primi ${count(of)} paesi in pagella, ${through === 0 ? 'non se ne è qualificato nessuno' : `se ne ${through === 1 ? 'è qualificato' : 'sono qualificati'} ${count(through)}`}.`,
  closest: (players, share) =>
    players.length === 0
      ? say`Hai messo nell'ordine giusto ${percent(share)} delle coppie di canzoni.`
      : say`Il premio al miglior pronostico va a ${all(players)}, con ${percent(share)} delle coppie di canzoni nell'ordine giusto.`,
  closestUnknown: say`Per dire chi ci è andato più vicino mi serve la classifica completa, e so solo chi ha vinto.`,
  tooFewMarks: say`Ci sono troppo pochi voti per dire chi ci è andato più vicino.`,

  noSweepstake: say`Non c'è ancora un sorteggio.`,
  offerSweepstake: say`Vuoi che ne faccia uno?`,
  needsTwo: say`Per un sorteggio servono almeno due persone.`,
  confirmRedeal: say`I paesi sono già stati assegnati. Vuoi annullare il sorteggio e rifarlo?`,
  confirmDeleteDeal: say`Vuoi eliminare definitivamente il sorteggio?`,
  dealDeleted: say`Ho eliminato il sorteggio.`,
  dealOpening: (show) => say`Ecco il sorteggio per ${showName(show)}.`,
  hand: ({ player, countries: codes }) => say`${player ? `${player} ha` : 'tu hai'} ${countries(codes)}.`,
  sweepstakeWon: (player, code) => say`${playerHas(player)} vinto il sorteggio, con ${country(code)}!`,
  drawnCame: (player, code, n) =>
    say`${player === undefined ? 'nessuno ha' : playerHas(player)} pescato ${country(code)}, che ${has(code)} chiuso ${n === 'last' ? "all'ultimo posto" : words`a ${place(n)}`}.`,
  bestDrawn: (player, code, n) =>
    say`${player ? `il miglior paese di ${player}` : 'il tuo miglior paese'} è ${country(code)}, che ${has(code)} chiuso a ${place(n)}.`,
  placesUnknown: say`Per dirlo mi serve la classifica completa, e so solo chi ha vinto.`,
  noSuchPlace: say`Non lo trovo in classifica.`,
  nobodyWon: (code) => say`Nessuno aveva pescato ${country(code)}, che ${has(code)} vinto.`,

  screens: {
    you: 'Tu',
    scorecard: (year) => `Pagella ${year}`,
    sweepstake: (year) => `Sorteggio ${year}`,
    realPlace: (n) => `${n}° posto in gara`,
    closest: "Coppie nell'ordine giusto, in %",
  },
};

import type { Total } from '../../domain/party/scorecard.js';
import type { Show } from '../../domain/schedule.js';
import { codesOf, type PartyPhrases } from '../party.js';
import { masculine } from '../romance/agreement.js';
import type { Speech } from '../speech.js';
import { showName } from './calendar.js';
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
  verb,
  words,
} from './grammar.js';
import { agreed, count } from './numbers.js';

/** The listener comes last: "Ana, Pablo y tú". */
const all = (players: readonly string[]): Speech =>
  list([...players.filter(Boolean), ...(players.includes('') ? ['tú'] : [])]);
/** "Ana tiene", or to the listener "tienes". */
const does = (player: string | undefined, form: string): string => (player ? `${player} ${form}` : `${form}s`);
const onCard = (player?: string): string => (player ? `para ${player}` : 'en la hoja');
const scored = (total: Total): Speech => words`${country(total.country)} con ${points(total.points)}`;
const marksOn = (show: Show, marks: number): Speech =>
  say`La hoja de ${showName(show)} ya tiene ${counted(marks, masculine('voto'))}.`;

export const party: PartyPhrases = {
  help: say`Di «empieza una hoja de votación para Ana y Pablo», y luego «Ana da ocho puntos a Suecia». Se puntúa de 0 a 12. Después pregunta «quién va ganando en nuestra hoja» o di «revela nuestros votos». También puedes decir «haz una porra para Ana y Pablo».`,
  unclear: say`Perdona, no te he entendido, así que no he cambiado nada.`,
  unreadable: say`Ahora mismo no puedo acceder a la hoja de votación ni a la porra, así que no ha cambiado nada. Inténtalo de nuevo en un momento.`,
  notSaved: say`No puedo asegurarte que se haya guardado. Inténtalo de nuevo en un momento.`,
  noSuchShow: (year) => say`No me consta esa gala en ${year}.`,
  noLineUp: (show) => say`Aún no sé quién participa en ${showName(show)}.`,
  whichSemi: say`¿La primera semifinal o la segunda?`,
  whoPlays: say`¿Cómo se llaman los que juegan?`,
  tooMany: (most) => say`Pueden jugar hasta ${count(most, true)} personas.`,
  sameName: (player) =>
    say`${player ? `Tengo a ${player}` : 'Te tengo'} dos veces. Cada persona necesita un nombre distinto.`,
  unknownPlayer: (heard, players) =>
    say`No tengo a nadie que se llame ${heard}. Solo ${players.includes('') ? (players.length > 1 ? 'jugáis' : 'juegas') : inNumber('juega', players.length > 1)} ${all(players)}.`,

  noScorecard: say`Todavía no hay hoja de votación.`,
  offerScorecard: say`¿Quieres que empiece una?`,
  offerScorecardWith: (player) => say`¿Quieres que empiece una, con ese voto de ${player}?`,
  started: (show, players) =>
    say`Nueva hoja de votación para ${showName(show)}.${players.length > 0 && words` En el jurado: ${all(players)}.`}`,
  howToMark: (player, code) =>
    say`Se puntúa de 0 a 12. Di, por ejemplo: ${player ? `${player} da` : 'doy'} ocho puntos a ${country(code)}.`,
  confirmReplace: (show, marks) => say`${marksOn(show, marks)} ¿Quieres borrarlo todo y empezar de nuevo?`,
  confirmDelete: (show, marks) => say`${marksOn(show, marks)} ¿Quieres borrarla?`,
  confirmPushOut: (most, show, marks) =>
    say`Solo puedo guardar ${most} hojas. ${marksOn(show, marks)} Es la más antigua. ¿Quieres borrarla para hacer sitio?`,
  deleted: say`He borrado la hoja de votación.`,
  offerToAdd: (player) => say`¿Quieres que añada a ${player}?`,
  confirmRemove: (player) => say`¿Quieres que quite a ${player}, con todos sus votos?`,
  playing: (show, players) => say`En la hoja de ${showName(show)}: ${all(players)}.`,

  marked: ({ player, country: code, points: given }, before) =>
    say`${points(given)}${player && words` de ${player}`} para ${country(code)}${before !== undefined && `, en vez de ${before}`}.`,
  nextMark: say`¿Siguiente voto?`,
  undone: say`Voto anulado.`,
  nothingToUndo: say`No hay ningún voto que anular.`,
  notAMark: say`Se puntúa con números enteros de 0 a 12.`,
  oneAtATime: say`No he guardado ninguno de esos votos. Dímelos de uno en uno.`,
  notCorrected: say`No he cambiado nada.`,
  notInShow: (code, show) => say`${did(code, 'no participa')} en ${showName(show)}.`,
  stageUnknown: say`No sé quién está en el escenario.`,
  unknownAct: (heard) => say`No encuentro a ${heard} en esta gala.`,
  whoseMark: say`¿De quién es ese voto?`,
  whichPlayer: say`¿A quién te refieres?`,
  whichCountry: say`¿A qué país?`,
  howManyPoints: (code) => say`¿Cuántos puntos para ${country(code)}?`,

  gave: ({ player, country: code, points: given }) =>
    given === undefined
      ? say`${does(player, 'no ha')} puntuado a ${country(code)}.`
      : say`${does(player, 'ha')} dado ${points(given)} a ${country(code)}.`,
  received: (total, marks) =>
    say`${did(total.country, 'va')} ${ranked(total.place, agreement(total.country))} en la hoja, con ${points(total.points)}: ${list(marks.map((mark) => `${mark.points} de ${mark.player || 'tu parte'}`))}.`,
  noMarks: (player) => (player === undefined ? say`Todavía no hay votos.` : say`${does(player, 'aún no ha')} votado.`),
  unscored: (codes, player) =>
    say`${player ? `A ${player} le ` : player === '' && 'te '}${verb(codes, 'falta')} por puntuar ${codes.length > 3 && words`${counted(codes.length, COUNTRY)}: `}${countries(codes)}.`,
  allScored: (player) => say`Todos los países tienen ya su voto${player && words` de ${player}`}.`,
  top: (leaders, next, player) =>
    say`${onCard(player)}, ${did(codesOf(leaders), leaders.length > 1 ? 'empata' : 'va')} en cabeza con ${points(leaders[0]?.points ?? 0)}${next.length > 0 && words`, por delante de ${list(next.map(scored))}`}.`,
  bottom: (last, player) =>
    say`${onCard(player)}, ${last.length > 1 ? words`${countries(codesOf(last))} empatan en el último puesto` : words`${did(codesOf(last), 'va')} ${agreed('último', agreement(codesOf(last)))}`}, con ${points(last[0]?.points ?? 0)}.`,
  ranking: (totals, of, player) =>
    say`${totals.length < of ? 'Los primeros puestos' : 'La clasificación'} ${onCard(player)}: ${list(totals.map(scored))}.`,
  stillToScore: (players) =>
    say`Pero aún faltan votos ${list(players.map((player) => (player ? `de ${player}` : 'tuyos')))}.`,

  revealOpening: (show, shown, of) =>
    say`¡Buenas noches, Europa! Estos son ${shown < of ? words`los ${count(shown)} primeros puestos` : 'los resultados'} del jurado del salón para ${showName(show)}.`,
  revealPlace: (n, total, codes) =>
    say`${codes.length > 1 && 'empate '}en ${place(n)}, con ${points(total)}: ${countries(codes)}.`,
  revealWinners: (total, codes) => say`Y con ${points(total)}, ¡la victoria es para ${countries(codes)}!`,

  noResult: (show) => say`Aún no tengo el resultado de ${showName(show)}.`,
  resultUnchecked: say`Ahora mismo no puedo comprobar el resultado. Inténtalo de nuevo en un momento.`,
  sameWinner: (codes) => say`¡Qué ojo! ${did(codes, 'ganó')}, igual que en la hoja.`,
  favouriteCame: (code, n) =>
    say`${country(code)}, que ${verb(code, 'encabeza')} la hoja, ${n === undefined ? verb(code, 'no ganó') : `${verb(code, 'quedó')} ${ranked(n, agreement(code))}`}.`,
  winnerRanked: (code, n) =>
    say`${did(code, 'ganó')}, y en la hoja ${n === undefined ? `no ${verb(code, 'tiene')} ningún voto` : `${verb(code, 'va')} ${ranked(n, agreement(code))}`}.`,
  qualified: (through, of) =>
    of === 1
      ? say`El país favorito de la hoja ${through !== 1 && 'no '}se clasificó.`
      : say`De los ${count(of)} primeros países de la hoja, ${through === 0 ? 'no se clasificó ninguno' : through === 1 ? 'se clasificó uno' : words`se clasificaron ${count(through)}`}.`,
  closest: (players, percent) =>
    players.length === 0
      ? say`Has puesto en el orden correcto el ${percent} por ciento de tus pares de canciones.`
      : say`${players.length > 1 ? 'Los mejores pronósticos son' : 'El mejor pronóstico es'} ${list(players.map((player) => (player ? `el de ${player}` : 'el tuyo')))}, con el ${percent} por ciento de los pares de canciones en el orden correcto.`,
  closestUnknown: say`Para saber quién se ha acercado más necesito la clasificación completa, y solo tengo el ganador.`,
  tooFewMarks: say`Hay muy pocos votos para saber quién se ha acercado más.`,

  noSweepstake: say`Todavía no hay porra.`,
  offerSweepstake: say`¿Quieres que haga una?`,
  needsTwo: say`Para una porra hacen falta al menos dos personas.`,
  confirmRedeal: say`Los países ya están repartidos. ¿Quieres anular esa porra y hacer otra?`,
  confirmDeleteDeal: say`¿Quieres borrar la porra definitivamente?`,
  dealDeleted: say`He borrado la porra.`,
  dealOpening: (show) => say`Así queda la porra para ${showName(show)}.`,
  hand: ({ player, countries: codes }) => say`${does(player, 'tiene')} a ${countries(codes)}.`,
  sweepstakeWon: (player, code) => say`¡${player ? `${player} ha` : 'Has'} ganado la porra, con ${country(code)}!`,
  drawnCame: (player, code, n) =>
    say`${player === undefined ? 'nadie tiene' : does(player, 'tiene')} a ${country(code)}, que ${verb(code, 'quedó')} ${n === 'last' ? 'en último lugar' : ranked(n, agreement(code))}.`,
  bestDrawn: (player, code, n) =>
    say`${player ? `el mejor país de ${player}` : 'tu mejor país'} es ${country(code)}, que ${verb(code, 'quedó')} ${ranked(n, agreement(code))}.`,
  placesUnknown: say`Para saberlo necesito la clasificación completa, y solo tengo el ganador.`,
  noSuchPlace: say`No lo encuentro en la clasificación.`,
  nobodyWon: (code) => say`A nadie le tocó el país ganador, ${country(code)}.`,

  screens: {
    you: 'Tú',
    scorecard: (year) => `Hoja de votación de ${year}`,
    sweepstake: (year) => `Porra de ${year}`,
    realPlace: (n) => `puesto real ${n}`,
    closest: 'Pares en el orden correcto, en %',
  },
};

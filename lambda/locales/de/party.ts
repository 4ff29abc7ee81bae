import type { Total } from '../../domain/party/scorecard.js';
import { codesOf, type PartyPhrases } from '../party.js';
import { say, words, type Speech } from '../speech.js';
import { countries, country, has, is, list, verb } from './grammar.js';
import { count, counted, number, points, withPoints, year } from './numbers.js';
import { showName } from './schedule.js';
import { inShow } from './season.js';

const all = (players: readonly string[], you: string): Speech => list(players.map((player) => player || you));
const playerHas = (player: string): string => (player ? `${player} hat` : 'du hast');
const onCard = (player?: string): string => (player ? `bei ${player}` : 'auf dem Wertungsbogen');
const scored = (total: Total, inCase?: 'dative'): Speech =>
  words`${country(total.country, inCase)} ${withPoints(total.points)}`;
const withEach = (total: number, tied: readonly unknown[]): Speech =>
  words`${tied.length > 1 && 'jeweils '}${withPoints(total)}`;
const marksOn: PartyPhrases['confirmDelete'] = (show, marks) =>
  say`Der Wertungsbogen für ${showName(show)} hat schon ${counted(marks, 'eine Wertung', 'Wertungen')}.`;

export const party: PartyPhrases = {
  help: say`Sag „starte einen Wertungsbogen für Anna und Ben“, und dann „Anna gibt Schweden acht Punkte“. Es gibt null bis zwölf Punkte. Frag später „wer führt auf unserem Wertungsbogen“, oder sag „verkünde unsere Wertung“. Mit „starte eine Verlosung für Anna und Ben“ verlose ich die Länder.`,
  unclear: say`Das habe ich nicht verstanden und deshalb nichts geändert.`,
  unreadable: say`Ich komme gerade nicht an Wertungsbogen und Verlosung heran und habe nichts geändert. Versuch es bitte gleich noch einmal.`,
  notSaved: say`Ich weiß nicht sicher, ob das gespeichert ist. Versuch es bitte gleich noch einmal.`,
  noSuchShow: (asked) => say`So eine Show kenne ich für ${year(asked)} nicht.`,
  noLineUp: (show) => say`Wer ${inShow(show)} antritt, weiß ich noch nicht.`,
  whichSemi: say`Das erste Halbfinale oder das zweite?`,
  whoPlays: say`Wie heißen die Mitspielenden mit Vornamen?`,
  tooMany: (most) => say`Es können höchstens ${count(most)} Personen mitspielen.`,
  sameName: (player) => say`Ich habe ${player || 'dich'} doppelt. Jede Person braucht einen eigenen Namen.`,
  unknownPlayer: (heard, players) => say`${heard} habe ich nicht auf der Liste, nur ${all(players, 'dich')}.`,

  noScorecard: say`Es gibt noch keinen Wertungsbogen.`,
  offerScorecard: say`Soll ich einen anlegen?`,
  offerScorecardWith: (player) => say`Soll ich einen anlegen, mit dieser Wertung von ${player}?`,
  started: (show, players) =>
    say`Neuer Wertungsbogen für ${showName(show)}${players.length > 0 && words`, mit ${all(players, 'dir')}`}.`,
  howToMark: (player, code) =>
    say`Es gibt null bis zwölf Punkte, zum Beispiel so: ${player ? `${player} gibt` : 'Gib'} ${country(code, 'dative')} acht Punkte.`,
  confirmReplace: (show, marks) => say`${marksOn(show, marks)} Soll ich ihn leeren und neu anfangen?`,
  confirmDelete: (show, marks) => say`${marksOn(show, marks)} Soll ich ihn löschen?`,
  confirmPushOut: (most, show, marks) =>
    say`Ich kann nur ${count(most)} Wertungsbögen behalten. ${marksOn(show, marks)} Er ist der älteste. Soll ich ihn löschen, um Platz zu schaffen?`,
  deleted: say`Der Wertungsbogen ist gelöscht.`,
  offerToAdd: (player) => say`Soll ich ${player} aufnehmen?`,
  confirmRemove: (player) => say`Soll ich ${player} samt allen Wertungen streichen?`,
  playing: (show, players) => say`Auf dem Wertungsbogen für ${showName(show)} habe ich ${all(players, 'dich')}.`,

  marked: ({ player, country: code, points: given }, before) =>
    say`${given === 1 ? 'ein Punkt' : points(given)}${player && ` von ${player}`} für ${country(code, 'accusative')}${before !== undefined && words`, statt ${number(before)}`}.`,
  nextMark: say`Nächste Wertung?`,
  undone: say`Zurückgenommen.`,
  nothingToUndo: say`Es gibt keine Wertung zum Zurücknehmen.`,
  notAMark: say`Es gibt nur ganze Punkte, von null bis zwölf.`,
  oneAtATime: say`Ich habe keine dieser Wertungen gespeichert. Sag sie mir bitte einzeln.`,
  notCorrected: say`Ich habe nichts geändert.`,
  notInShow: (code, show) => say`${country(code)} ${is(code)} ${inShow(show)} nicht dabei.`,
  stageUnknown: say`Ich weiß nicht, wer gerade auf der Bühne steht.`,
  unknownAct: (heard) => say`${heard} finde ich in dieser Show nicht.`,
  whoseMark: say`Von wem ist diese Wertung?`,
  whichPlayer: say`Wen meinst du?`,
  whichCountry: say`Welches Land meinst du?`,
  howManyPoints: (code) => say`Wie viele Punkte für ${country(code, 'accusative')}?`,

  gave: ({ player, country: code, points: given }) =>
    given === undefined
      ? say`${playerHas(player)} ${country(code, 'accusative')} nicht bewertet.`
      : say`${playerHas(player)} ${country(code, 'dative')} ${points(given)} gegeben.`,
  received: (total, marks) =>
    say`${country(total.country)} ${has(total.country)} auf dem Wertungsbogen ${points(total.points)} und ${verb(total.country, 'liegt', 'liegen')} auf Platz ${number(total.place)}. Davon gab es ${list(marks.map((mark) => words`${mark.points === 1 ? 'einen' : number(mark.points)} von ${mark.player || 'dir'}`))}.`,
  noMarks: (player) =>
    player === undefined
      ? say`Auf dem Wertungsbogen stehen noch keine Punkte.`
      : say`${playerHas(player)} noch nichts bewertet.`,
  unscored: (codes, player) =>
    say`Noch ohne Wertung${player !== undefined && ` von ${player || 'dir'}`} ${verb(codes, 'ist', 'sind')} ${codes.length > 3 && words`${count(codes.length)} Länder: `}${countries(codes)}.`,
  allScored: (player) => say`Jedes Land hat eine Wertung${player && ` von ${player}`}.`,
  top: (leaders, next, player) =>
    say`${onCard(player)} ${verb(codesOf(leaders), 'führt', 'führen')} ${countries(codesOf(leaders))} ${withEach(leaders[0]?.points ?? 0, leaders)}${next.length > 0 && words`, vor ${list(next.map((total) => scored(total, 'dative')))}`}.`,
  bottom: (last, player) =>
    say`${onCard(player)} ${verb(codesOf(last), 'liegt', 'liegen')} ${countries(codesOf(last))} ganz hinten, ${withEach(last[0]?.points ?? 0, last)}.`,
  ranking: (totals, of, player) =>
    say`${onCard(player)} ${verb(codesOf(totals), 'steht', 'stehen')} ${totals.length < of && 'vorne '}${list(totals.map((total) => scored(total)))}.`,
  stillToScore: (players) => say`Von ${all(players, 'dir')} fehlen aber noch welche.`,

  revealOpening: (show, shown, of) =>
    say`Guten Abend, Europa! Hier ${shown < of ? words`sind die besten ${count(shown)}` : 'ist das Ergebnis'} der Wohnzimmerjury für ${showName(show)}.`,
  revealPlace: (place, total, codes) =>
    say`${codes.length > 1 && 'gemeinsam '}auf Platz ${number(place)}, ${withPoints(total)}: ${countries(codes)}.`,
  revealWinners: (total, codes) =>
    say`Und der Sieg geht ${withEach(total, codes)} an: ${countries(codes, 'accusative')}!`,

  noResult: (show) => say`Für ${showName(show)} habe ich noch kein Ergebnis.`,
  resultUnchecked: say`Ich kann das Ergebnis gerade nicht abrufen. Versuch es bitte gleich noch einmal.`,
  sameWinner: (codes) =>
    say`Volltreffer: ${countries(codes)} ${has(codes)} auf dem Wertungsbogen und in echt gewonnen!`,
  favouriteCame: (code, place) =>
    say`${country(code)}, auf dem Wertungsbogen ganz vorn, ${place === undefined ? `${has(code)} nicht gewonnen` : words`${verb(code, 'kam', 'kamen')} auf Platz ${number(place)}`}.`,
  winnerRanked: (code, place) =>
    say`Gewonnen ${has(code)} ${country(code)}, auf dem Wertungsbogen ${place === undefined ? 'ohne Wertung' : words`auf Platz ${number(place)}`}.`,
  qualified: (through, of) =>
    of === 1
      ? say`Der Favorit auf dem Wertungsbogen ist ${through === 0 && 'nicht '}weitergekommen.`
      : say`Von den besten ${count(of)} Ländern auf dem Wertungsbogen ${through > 1 ? words`sind ${count(through)}` : `ist ${through === 1 ? 'eins' : 'keins'}`} weitergekommen.`,
  closest: (players, percent) =>
    players.length === 0
      ? say`Du hattest ${number(percent)} Prozent deiner Liederpaare in der richtigen Reihenfolge.`
      : say`Am nächsten dran ${players.length > 1 ? (players.includes('') ? 'wart' : 'waren') : players[0] ? 'war' : 'warst'} ${all(players, 'du')}, mit ${number(percent)} Prozent der Liederpaare in der richtigen Reihenfolge.`,
  closestUnknown: say`Wer am nächsten dran war, kann ich erst mit dem ganzen Ergebnis sagen. Bisher kenne ich nur den Sieger.`,
  tooFewMarks: say`Es gibt zu wenige Wertungen, um zu sagen, wer am nächsten dran war.`,

  noSweepstake: say`Es gibt noch keine Verlosung.`,
  offerSweepstake: say`Soll ich die Länder verlosen?`,
  needsTwo: say`Für eine Verlosung braucht es mindestens zwei Personen.`,
  confirmRedeal: say`Die Länder sind schon verlost. Soll ich das verwerfen und neu verlosen?`,
  confirmDeleteDeal: say`Soll ich die Verlosung endgültig löschen?`,
  dealDeleted: say`Die Verlosung ist gelöscht.`,
  dealOpening: (show) => say`Hier ist die Verlosung für ${showName(show)}.`,
  hand: ({ player, countries: codes }) => say`${playerHas(player)} ${countries(codes, 'accusative')}.`,
  sweepstakeWon: (player, code) => say`${playerHas(player)} die Verlosung gewonnen, mit ${country(code, 'dative')}!`,
  drawnCame: (player, code, n) =>
    say`${country(code)} ${verb(code, 'kam', 'kamen')} auf ${n === 'last' ? 'den letzten Platz' : words`Platz ${number(n)}`}. Dieses Land ${player === '' ? 'hast du' : `hat ${player ?? 'niemand'}`} gezogen.`,
  bestDrawn: (player, code, n) =>
    say`${player ? `das beste Land von ${player}` : 'dein bestes Land'} ${is(code)} ${country(code)}, auf Platz ${number(n)}.`,
  placesUnknown: say`Dafür brauche ich das ganze Ergebnis. Bisher kenne ich nur den Sieger.`,
  noSuchPlace: say`Das finde ich im Ergebnis nicht.`,
  nobodyWon: (code) => say`Den Sieger, ${country(code, 'accusative')}, hat niemand gezogen.`,

  screens: {
    you: 'Du',
    scorecard: (asked) => `Wertungsbogen ${asked}`,
    sweepstake: (asked) => `Verlosung ${asked}`,
    realPlace: (place) => `echt ${place}.`,
    closest: 'Paare richtig gereiht, in %',
  },
};

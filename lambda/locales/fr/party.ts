import type { Total } from '../../domain/party/scorecard.js';
import type { Show } from '../../domain/schedule.js';
import { codesOf, type PartyPhrases } from '../party.js';
import { feminine } from '../romance/agreement.js';
import type { Speech } from '../speech.js';
import { showName } from './calendar.js';
import {
  agreed,
  agreement,
  count,
  counted,
  countries,
  country,
  has,
  is,
  list,
  ordinal,
  points,
  say,
  verb,
  words,
} from './grammar.js';

const MARK = feminine('note');

const all = (players: readonly string[]): Speech => list(players.map((player) => player || 'toi'));
const playerHas = (player: string): string => (player ? `${player} a` : 'tu as');
const hasNot = (player?: string): string => (player ? `${player} n'a pas` : "tu n'as pas");
const onCard = (player?: string): string => (player ? `chez ${player}` : 'sur la grille');
const scored = (total: Total): Speech => words`${country(total.country)} avec ${points(total.points)}`;
const marksOn = (show: Show, marks: number): Speech =>
  say`La grille de ${showName(show)} contient déjà ${counted(marks, MARK)}.`;

export const party: PartyPhrases = {
  help: say`Dis « commence une grille de notes pour Anne et Paul », puis « Anne donne huit points à la Suède ». Les notes vont de 0 à 12. Ensuite, demande « qui est en tête de notre grille » ou dis « révèle nos notes ». Tu peux aussi dire « fais un tirage au sort pour Anne et Paul ».`,
  unclear: say`Pardon, je n'ai pas compris, donc rien n'a changé.`,
  unreadable: say`Je n'ai accès ni à la grille ni au tirage pour le moment, donc rien n'a changé. Réessaie dans un instant.`,
  notSaved: say`Je ne peux pas garantir que c'est enregistré. Réessaie dans un instant.`,
  noSuchShow: (year) => say`Je ne connais pas cette soirée en ${year}.`,
  noLineUp: (show) => say`Je ne connais pas encore les participants de ${showName(show)}.`,
  whichSemi: say`La première demi-finale ou la deuxième ?`,
  whoPlays: say`Quels sont les prénoms des joueurs ?`,
  tooMany: (most) => say`Je peux prendre jusqu'à ${count(most)} joueurs.`,
  sameName: (player) =>
    say`${player ? `${player} figure` : 'Tu figures'} deux fois dans la liste. Il faut un prénom différent par personne.`,
  unknownPlayer: (heard, players) => say`Personne ne joue sous le nom de ${heard}. Il n'y a que ${all(players)}.`,

  noScorecard: say`Il n'y a pas encore de grille de notes.`,
  offerScorecard: say`Veux-tu que j'en commence une ?`,
  offerScorecardWith: (player) => say`Veux-tu que j'en commence une, avec cette note de ${player} ?`,
  started: (show, players) =>
    say`Nouvelle grille de notes pour ${showName(show)}${players.length > 0 && words`, avec ${all(players)}`}.`,
  howToMark: (player, code) =>
    say`Les notes vont de 0 à 12, par exemple : ${player && `${player} `}donne huit points à ${country(code)}.`,
  confirmReplace: (show, marks) => say`${marksOn(show, marks)} Veux-tu tout effacer et recommencer ?`,
  confirmDelete: (show, marks) => say`${marksOn(show, marks)} Veux-tu la supprimer ?`,
  confirmPushOut: (most, show, marks) =>
    say`Je ne peux garder que ${count(most)} grilles. ${marksOn(show, marks)} C'est la plus ancienne. Veux-tu la supprimer pour faire de la place ?`,
  deleted: say`La grille est supprimée.`,
  offerToAdd: (player) => say`Veux-tu que j'ajoute ${player} ?`,
  confirmRemove: (player) => say`Veux-tu que je retire ${player}, avec toutes ses notes ?`,
  playing: (show, players) => say`Sur la grille de ${showName(show)}, il y a ${all(players)}.`,

  marked: ({ player, country: code, points: given }, before) =>
    say`${points(given)}${player && words` de ${player}`} pour ${country(code)}${before !== undefined && `, au lieu de ${before}`}.`,
  nextMark: say`Note suivante ?`,
  undone: say`C'est annulé.`,
  nothingToUndo: say`Il n'y a aucune note à annuler.`,
  notAMark: say`Les notes sont des nombres entiers de 0 à 12.`,
  oneAtATime: say`Je n'ai enregistré aucune de ces notes. Donne-les-moi une par une.`,
  notCorrected: say`Je n'ai rien changé.`,
  notInShow: (code, show) =>
    say`${country(code)} ne ${verb(code, 'participe', 'participent')} pas à ${showName(show)}.`,
  stageUnknown: say`Je ne sais pas qui est sur scène.`,
  unknownAct: (heard) => say`Je ne trouve pas ${heard} dans cette soirée.`,
  whoseMark: say`De qui est cette note ?`,
  whichPlayer: say`De qui parles-tu ?`,
  whichCountry: say`De quel pays s'agit-il ?`,
  howManyPoints: (code) => say`Combien de points pour ${country(code)} ?`,

  gave: ({ player, country: code, points: given }) =>
    given === undefined
      ? say`${hasNot(player)} noté ${country(code)}.`
      : say`${playerHas(player)} donné ${points(given)} à ${country(code)}.`,
  received: (total, marks) =>
    say`${country(total.country)} ${has(total.country)} ${points(total.points)} sur la grille, à la ${ordinal(total.place)} place : ${list(marks.map((mark) => words`${mark.points} de ${mark.player || 'ta part'}`))}.`,
  noMarks: (player) =>
    player === undefined ? say`Il n'y a pas encore de note.` : say`${hasNot(player)} encore donné de note.`,
  unscored: (codes, player) =>
    say`Il ${player === '' && 'te '}reste ${player && `à ${player} `}${codes.length > 3 ? words`${count(codes.length)} pays à noter :` : 'à noter'} ${countries(codes)}.`,
  allScored: (player) => say`Chaque pays a une note${player && words` de ${player}`}.`,
  top: (leaders, next, player) =>
    say`${countries(codesOf(leaders))} ${is(codesOf(leaders))} en tête ${onCard(player)}${leaders.length > 1 && ', à égalité'}, avec ${points(leaders[0]?.points ?? 0)}${next.length > 0 && words`, devant ${list(next.map(scored))}`}.`,
  bottom: (last, player) =>
    say`${countries(codesOf(last))} ${is(codesOf(last))} ${agreed('dernier', agreement(codesOf(last)))} ${onCard(player)}${last.length > 1 && ', à égalité'}, avec ${points(last[0]?.points ?? 0)}.`,
  ranking: (totals, of, player) =>
    say`Voici ${totals.length < of ? 'le haut du' : 'le'} classement de ${player || 'la grille'} : ${list(totals.map(scored))}.`,
  stillToScore: (players) => say`Mais il en manque encore pour ${all(players)}.`,

  revealOpening: (show, shown, of) =>
    say`Bonsoir l'Europe ! Voici ${shown < of ? words`les ${count(shown)} premiers` : 'les résultats'} du jury du salon, pour ${showName(show)}.`,
  revealPlace: (place, total, codes) =>
    say`À la ${ordinal(place)} place${codes.length > 1 && ' ex æquo'}, avec ${points(total)} : ${countries(codes)}.`,
  revealWinners: (total, codes) => say`Et avec ${points(total)}, la victoire revient ${countries(codes, 'à')} !`,

  noResult: (show) => say`Je n'ai pas encore le résultat de ${showName(show)}.`,
  resultUnchecked: say`Je ne peux pas vérifier le résultat pour le moment. Réessaie dans un instant.`,
  sameWinner: (codes) => say`Bien vu : ${countries(codes)} ${has(codes)} gagné, comme sur la grille !`,
  favouriteCame: (code, place) =>
    say`${country(code)}, en tête sur la grille, ${place === undefined ? `n'${has(code)} pas gagné` : `${has(code)} fini à la ${ordinal(place)} place`}.`,
  winnerRanked: (code, place) =>
    say`${country(code)} ${has(code)} gagné, ${place === undefined ? 'sans aucune note' : `et ${verb(code, 'occupe', 'occupent')} la ${ordinal(place)} place`} sur la grille.`,
  qualified: (through, of) =>
    of === 1
      ? say`Le favori de la grille ${through === 1 ? "s'est" : "ne s'est pas"} qualifié.`
      : say`Sur les ${count(of)} premiers pays de la grille, ${through === 0 ? "aucun ne s'est qualifié" : words`${count(through)} ${through === 1 ? "s'est qualifié" : 'se sont qualifiés'}`}.`,
  closest: (players, percent) =>
    players.length === 0
      ? say`Tu avais ${percent} pour cent de tes paires de chansons dans le bon ordre.`
      : say`Le meilleur pronostic ${players.join() === '' ? 'te revient' : words`revient à ${all(players)}`}, avec ${percent} pour cent des paires de chansons dans le bon ordre.`,
  closestUnknown: say`Il me faut le classement complet pour dire qui était le plus proche, et je n'ai que le gagnant.`,
  tooFewMarks: say`Il y a trop peu de notes pour dire qui était le plus proche.`,

  noSweepstake: say`Il n'y a pas encore de tirage au sort.`,
  offerSweepstake: say`Veux-tu que j'en fasse un ?`,
  needsTwo: say`Il faut au moins deux personnes pour un tirage au sort.`,
  confirmRedeal: say`Les pays sont déjà distribués. Veux-tu annuler ce tirage et recommencer ?`,
  confirmDeleteDeal: say`Veux-tu supprimer le tirage pour de bon ?`,
  dealDeleted: say`Le tirage est supprimé.`,
  dealOpening: (show) => say`Voici le tirage au sort pour ${showName(show)}.`,
  hand: ({ player, countries: codes }) => say`${playerHas(player)} tiré ${countries(codes)}.`,
  sweepstakeWon: (player, code) => say`${playerHas(player)} gagné le tirage au sort, avec ${country(code)} !`,
  drawnCame: (player, code, n) =>
    say`${player === undefined ? "personne n'a" : playerHas(player)} tiré ${country(code)}, qui ${has(code)} fini à la ${n === 'last' ? 'dernière' : ordinal(n)} place.`,
  bestDrawn: (player, code, n) =>
    say`${player ? words`le meilleur pays de ${player}` : 'ton meilleur pays'}, c'est ${country(code)}, à la ${ordinal(n)} place.`,
  placesUnknown: say`Il me faut le classement complet pour le dire, et je n'ai que le gagnant.`,
  noSuchPlace: say`Je ne trouve pas ça dans le classement.`,
  nobodyWon: (code) => say`Personne n'a tiré le gagnant, ${country(code)}.`,

  screens: {
    you: 'Toi',
    scorecard: (year) => `Grille de notes ${year}`,
    sweepstake: (year) => `Tirage au sort ${year}`,
    realPlace: (place) => `place réelle : ${place}`,
    closest: 'Paires dans le bon ordre, en %',
  },
};

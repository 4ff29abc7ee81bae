import type { Phrasebook } from '../phrasebook.js';
import { say, words } from '../speech.js';
import { name } from './grammar.js';
import { year } from './numbers.js';

const NOUNS = {
  year: { which: 'Welches Jahr', the: 'das Jahr' },
  country: { which: 'Welches Land', the: 'das Land' },
  artist: { which: 'Wen', the: 'den Namen' },
  song: { which: 'Welches Lied', the: 'den Titel' },
  city: { which: 'Welche Stadt', the: 'die Stadt' },
  place: { which: 'Welchen Platz', the: 'den Platz' },
};

export const conversation: Phrasebook['conversation'] = {
  title: 'Eurovision',
  examples: [
    'Wer hat 1982 gewonnen',
    'Wann hat Österreich zuletzt gewonnen',
    'Wann ist das Finale',
    'Wer hat am häufigsten gewonnen',
  ],
  examplesNear: {
    votes: ['Wer hat Lena zwölf Punkte gegeben', 'Wer gibt der Schweiz die meisten Punkte'],
    entries: [
      'Wie hat Italien 2021 abgeschnitten',
      'Wer hat 2014 für Österreich gesungen',
      'Wie oft hat Dänemark seit 2000 gewonnen',
    ],
    contests: ['Wo war der ESC 2011', 'Welche Stadt war am häufigsten Gastgeber'],
    records: ['Was ist die höchste Punktzahl im Halbfinale', 'Welche Länder haben genau einmal gewonnen'],
  },
  prompts: ['Was möchtest du noch wissen?', 'Noch eine Frage?', 'Was interessiert dich noch?', 'Sonst noch etwas?'],
  firstPrompt: say`Was möchtest du wissen?`,
  welcome: (example) =>
    say`Willkommen bei Eurovision! Ich kenne die Lieder, Plätze und Punkte des ESC seit ${year(1956)}. Frag zum Beispiel: ${name(example)}?`,
  help: (canPlay) =>
    say`Frag mich, wer in einem Jahr gewonnen hat, wo ein Land gelandet ist, wer ihm zwölf Punkte gegeben hat oder wann das nächste Finale ist. Zum Weiterfragen reicht ein anderes Jahr oder Land. Ich kann auch ${canPlay && 'die Siegerlieder abspielen, '}ein Quiz mit dir machen und dich an das Finale erinnern. Mit Stopp hörst du auf.`,
  miss: (example) => say`Das habe ich leider nicht verstanden. Frag zum Beispiel: ${name(example)}?`,
  unused: (heard) => say`Zu „${name(heard)}“ habe ich keine Angaben.`,
  unkept: say`Das weiß ich nicht. Ich kenne die Lieder, Ergebnisse und Wertungen, aber kaum etwas über die Leute oder die Show.`,
  offerWithout: say`Soll ich ohne diese Bedingung antworten?`,
  nothingToRepeat: say`Ich habe noch nichts gesagt.`,
  nothingMore: say`Mehr gibt es dazu nicht.`,
  more: say`Möchtest du mehr hören?`,
  okay: say`Alles klar.`,
  goodbye: say`Tschüss!`,
  fault: say`Bei mir ist leider etwas schiefgegangen. Versuch es bitte gleich noch einmal.`,
  askFor: (missing) => say`${NOUNS[missing].which} meinst du?`,
  notCaught: (missing) => say`Ich habe ${NOUNS[missing].the} leider nicht verstanden.`,
  notKnown: (heard) => say`${name(heard)} finde ich in meinen ESC-Daten nicht.`,
  outOfScope: say`Dabei kann ich leider nicht helfen. Ich kenne nur die Lieder, Ergebnisse und Punkte des Eurovision Song Contest.`,
  previewQuestions: (asked) => ({
    winner: `Wer hat ${asked} gewonnen?`,
    top: `Wer waren ${asked} die ersten drei?`,
    field: `Welche Länder sind ${asked} dabei?`,
    finalists: `Wer steht ${asked} im Finale?`,
    out: `Wer ist ${asked} ausgeschieden?`,
    onStage: 'Wer ist gerade dran?',
    contest: `Wann ist das Finale ${asked}?`,
  }),
  whichOf: (options) => say`Meinst du ${options}?`,
  page: (introduction, items, extent) =>
    say`${introduction && words`${introduction}${{ whole: ':', ranked: ':', some: ', darunter', start: ', zunächst' }[extent]} `}${items}.`,
  alone: (introduction) => say`${introduction}.`,
};

import type { SampleBook } from '../../samples/sample-book.js';
import { AFTER_PLAYER } from './after-player.js';
import { keywords, samples } from './typed.js';

export const german: SampleBook = {
  openers: `
    wer/wessen wem/wen was wann wo woher wohin womit wofür wie wieviel/wieviele wievielter/wievielte/wievielten
    welches/welche/welcher welchen/welchem warum/wieso/weshalb ob
    hat/hatte haben/hatten/habe/hab war/wurde waren/wurden ist sind wird/werden gab gibt kam/kamen/lag/lagen/stand/standen/landete steht/stehen kriegen/bekommen
    bekam/holte/schaffte/ging gewann sang trat/nahm konnte kann/können kannst/könntest darf/dürfen muss/müssen stimmt weißt
    kennst/hast fand findet singt kommt/liegt läuft
    sag/sage nenn/nenne gib/zeig/vergib/trag/trage/notiere/notier/schreib/schreibe/bewerte erzähl/erzähle erklär/erkläre verrat/verrate vergleich/vergleiche liste/zähl/zähle/lies fass/fasse
    spiel/spiele verkünde/enthülle/präsentiere verlose/verlos/verteile/verteil/teil/teile/lose füge/füg nimm starte/neuer/neue/erstelle/leg/lege/start/öffne/aktiviere mach lass stell/stelle setze/ändere/setz/änder/korrigiere/korrigier/verschieb/verschiebe/verlege erinnere/erinner lösche/lösch/entferne/streiche/streich/entfern vergiss beende/deaktiviere überrasch/überrasche misch/mische/shuffle schalte/schalt zurück weiter
    keine/kein/keinen spoiler/spoilere spoilerschutz/spoilersperre/spoilerfilter nichts erlaube heb/hebe hältst
    ich wir mich meine/mein unser/unsere es das der die den ein/eine/einen alle noch
    und aber oder nein/nee nicht nur/bloß außer/abgesehen ohne antwort/option/vielleicht nummer
    in im/beim/bei am an auf aus von vom für mit zu/zum/zur seit ab vor nach bis zwischen über unter um als
    letztes/letzte/letzten/letzter nächstes/nächste/nächster dieses erster/erste/erstes zweiter/zweite/zweites
    bestes/beste/bester schlechtestes/schlechteste höchste/höchster meiste/meisten insgesamt davon
    sieger/gewinner platz/platzierung punkte ergebnis/ergebnisse jury publikum/televoting halbfinale finale termin/datum countdown/dauert erinnerung worum nimmt/macht/tritt kehrt quiz live esc/eurovision
    äh/ähm/hm/hey/hallo/moin/servus/du/na/ach/oh/ja/also/okay/ok/bitte/alexa/dann/übrigens/jetzt/mal/ups/sorry kurze`,
  samples,
  macros: {
    country: '{country}|die {country}',
    act: '{artist}|{song}',
    player: '{player}|{player} {secondPlayer}|und {player}',
    mark: '{mark}|{mark} punkte|{markWords}',
  },
  keywords,
  afterPlayer: AFTER_PLAYER,
  countryOpeners: (name) => (/[.s]$/.test(name) ? [name] : [name, `${name}s`]),
  written: (wording) => wording.replace(/ s\b/g, "'s"),
  listing: (invocationName) => ({
    summary: 'Alle ESC-Sieger, Plätze und Punkte seit 1956, der Countdown zum Finale und ein Quiz für deine Party.',
    description: [
      'Frag, wer in einem Jahr gewonnen hat, wo ein Land gelandet ist, wer ein Lied gesungen hat oder wer wem zwölf Punkte gab. Danach reicht „und 1998“ oder „was ist mit Norwegen“.',
      'Erfahre, wann das nächste Finale beginnt, lass dich daran erinnern und spiele ein Quiz mit bis zu sechs Personen.',
      'Mit „Ich komme aus Österreich“ legst du fest, wer „wir“ sind. Mit „Vergiss mich“ löschst du, was der Skill gespeichert hat.',
      'Dies ist ein Fanprojekt. Es stammt nicht von der Europäischen Rundfunkunion und wird nicht von ihr unterstützt.',
    ].join('\n\n'),
    keywords: ['eurovision', 'esc', 'grand prix', 'song contest', 'musik', 'quiz', 'sieger', 'finale'],
    examplePhrases: [
      `Alexa, öffne ${invocationName}`,
      `Alexa, frag ${invocationName}, wer hat 1982 gewonnen`,
      `Alexa, frag ${invocationName}, wann hat Österreich zuletzt gewonnen`,
    ],
  }),
};

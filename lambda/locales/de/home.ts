import type { Phrasebook } from '../phrasebook.js';
import { say } from '../speech.js';
import { country } from './grammar.js';

export const home: Phrasebook['home'] = {
  ask: say`Welchem Land drückst du die Daumen?`,
  saved: (code) => say`Alles klar, dann drücken wir ab jetzt ${country(code, 'dative')} die Daumen.`,
  notSaved: (code) =>
    say`Vorerst drücken wir ${country(code, 'dative')} die Daumen. Ich konnte das nicht speichern, sag es mir beim nächsten Mal bitte noch einmal.`,
  forgotten: say`Erledigt. Ich habe alles gelöscht, was ich über dich gespeichert hatte.`,
  notForgotten: say`Ich konnte deine Daten gerade leider nicht löschen. Versuch es bitte gleich noch einmal.`,
};

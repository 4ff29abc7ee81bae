import { pairs, type Vocabulary, type SpoilerClauses } from '../../lexicon.js';

// "Spoiler aus" holds results back, and "Spoilerschutz aus" lets them through.
const MODE =
  'spoilerschutz/spoilersperre/spoilerfilter|spoiler schutz/sperre/filter|keine spoiler modus?|spoilerfrei~ modus';
const THE_MODE = pairs('den/der/die?', MODE);
const RESULT = 'das ergebnis|die ergebnisse|den sieger/gewinner';
const I_HAVE = 'ich habe/hab|wir haben';
const SHOW = 'es/s|das finale/halbfinale|die show/sendung|den esc';

// prettier-ignore
export const SPOILER_CONTROLS: Pick<Vocabulary['controls'], 'noSpoilers' | 'allowSpoilers' | 'spoilerSetting'> = {
  noSpoilers: [
    'keine/kein/keinen spoiler/spoilers mehr/heute/an?|ohne spoiler|nicht/nichts spoilern/verraten|spoiler/spoilere mich/uns? bitte? nicht/nichts|spoiler aus/ausschalten/deaktivieren/vermeiden/verbergen|verrat/verrate mir/uns? bitte? noch? nichts|ich will/möchte keine spoiler|wir wollen/möchten keine spoiler|ich will/möchte nicht gespoilert werden|schalte/schalt/mach die? spoiler aus|ich schaue/schau/gucke es? später/morgen|wir schauen/gucken es? später/morgen',
    pairs(MODE, 'an/ein/einschalten/anschalten/aktivieren'),
    'spoilerschutz|spoilerfrei',
    pairs('schalte/schalt/mach/stell', pairs(THE_MODE, 'an/ein')),
    pairs('aktiviere/starte', THE_MODE),
    pairs('verrat/verrate/sag/sage mir/uns? bitte?', `${pairs(RESULT, 'noch? nicht')}|noch? nicht wer gewonnen hat|noch? nicht wer weiter ist|${pairs('noch? nicht', RESULT)}|keine ergebnisse`),
    pairs('ich will/möchte|wir wollen/möchten', `noch? nicht wissen wer gewonnen hat|${pairs(RESULT, 'noch? nicht wissen/hören')}`),
    pairs(I_HAVE, pairs(SHOW, 'noch? nicht gesehen/geschaut/geguckt|aufgenommen')),
  ].join('|'),
  allowSpoilers: [
    'spoiler wieder? an/ein/einschalten/erlauben/zulassen/aktivieren|spoiler sind? wieder/jetzt? erlaubt/okay/ok/egal|spoiler mich ruhig?|erlaube spoiler wieder?|lass spoiler wieder? zu|schalte/schalt/mach die? spoiler wieder? an/ein|darfst/kannst jetzt/wieder/ruhig? spoilern|darfst/kannst es? mir? jetzt/ruhig? verraten|sag/verrat/verrate es/s mir/uns? trotzdem|sag/verrat/verrate mir/uns trotzdem das ergebnis|sag/verrat/verrate mir/uns trotzdem wer gewonnen hat|ich will/möchte wieder? spoiler',
    pairs(MODE, 'wieder? aus/ausschalten/abschalten/deaktivieren/aufheben/beenden'),
    pairs('schalte/schalt/mach/stell', pairs(THE_MODE, 'wieder? aus/ab')),
    pairs('beende/deaktiviere/lösche/vergiss', THE_MODE),
    pairs('heb/hebe', pairs(THE_MODE, 'auf')),
    pairs(I_HAVE, pairs(SHOW, 'jetzt/schon/inzwischen? gesehen/geschaut/geguckt/nachgeholt')),
  ].join('|'),
  spoilerSetting: [
    pairs('ist', pairs(THE_MODE, 'noch? an/aus/aktiv/aktiviert/eingeschaltet/ausgeschaltet')),
    'sind spoiler noch/wieder? an/aus/erlaubt/ausgeschaltet|hältst du noch? die? ergebnisse/etwas/was zurück|verheimlichst/verschweigst du mir? etwas/was/ergebnisse|wie ist meine spoilereinstellung|wie ist meine spoiler einstellung|habe/hab ich den spoilerschutz an/eingeschaltet',
    // These could mean either, so they get the setting and the words that change it.
    'spoiler modus an/aus/ein?|spoiler alarm/warnung/bitte',
  ].join('|'),
};

// prettier-ignore
export const SPOILER_CLAUSES: SpoilerClauses = {
  hold: [
    'keine/kein/keinen/ohne spoiler/spoilers|nicht/nichts spoilern/gespoilert/verraten|ohne zu spoilern|spoiler/spoilere mich/uns? bitte/bloß/ja? nicht/nichts|verrat/verrate es/s? mir/uns? bitte/bloß/ja? noch? nicht/nichts|behalt/behalte es/das für dich|behalt/behalte das ergebnis für dich|keine ergebnisse bitte/verraten',
    pairs('sag/sage/verrat/verrate mir/uns? bitte/bloß?', pairs(RESULT, 'bitte? noch? nicht')),
    pairs('will/möchte/wollen/möchten', pairs(RESULT, 'noch? nicht wissen/hören/erfahren')),
  ].join('|'),
  refusal: [
    'sag/sage/erzähl/erzähle es/s? mir/uns? bitte/bloß/ja? noch? nicht/nichts|nicht/nichts sagen/erzählen|kein wort',
    'will/möchte/wollen/möchten es/das? noch? nicht/nichts wissen/hören/erfahren',
  ].join('|'),
  lift: 'darfst/kannst du? es/s/alles? mir/uns? es/s/alles? jetzt/ruhig/wieder alles? verraten/spoilern|darfst/kannst du? es/s/alles mir/uns? jetzt/ruhig sagen|darfst/kannst mir/uns? jetzt? alles verraten/sagen|darfst/kannst du? mir/uns? jetzt? das ergebnis jetzt? verraten|jetzt darfst/kannst du es/s? mir/uns? verraten/spoilern/sagen|darfst/kannst du? spoilern',
  unseen: [
    'nicht fertig/ganz? gesehen/geschaut/geguckt/angeschaut/angesehen|nichts gesehen|nicht zu ende gesehen/geschaut/geguckt',
    pairs('schaue/schau/gucke/guck/sehe/schauen/gucken/sehen', 'es/s/das? finale? erst? später/morgen/zeitversetzt|es/s/das? finale? gerade? noch|die aufzeichnung/aufnahme/wiederholung'),
    pairs(I_HAVE, pairs(SHOW, 'noch? nicht gesehen/geschaut/geguckt|aufgenommen/verpasst')),
  ].join('|'),
  seen: [
    pairs('ich bin|wir sind', 'jetzt? fertig mit dem? gucken/schauen'),
    pairs(I_HAVE, 'jetzt? fertig geguckt/geschaut|jetzt? zu ende geguckt/geschaut|jetzt? alles gesehen'),
    pairs(I_HAVE, pairs(SHOW, 'jetzt/schon/inzwischen/gerade/endlich? gesehen/geschaut/geguckt/nachgeholt')),
  ].join('|'),
  topic: 'spoiler|spoilers|spoilern|spoilerschutz|spoilersperre',
};

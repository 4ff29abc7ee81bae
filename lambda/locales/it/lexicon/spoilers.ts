import { pairs, type Vocabulary, type SpoilerClauses } from '../../lexicon.js';

const SPOILERS = 'gli? spoiler';
const MODE = 'la? modalità senza/anti/no spoiler|la? modalità antispoiler|il filtro anti? spoiler';
const RESULT = 'il risultato/vincitore|i risultati/qualificati|chi ha vinto|chi si è qualificato|come è finita';
const SHOW = "visto/guardato la finale/serata/semifinale|visto/guardato l'eurovision";

// prettier-ignore
export const SPOILER_CONTROLS: Pick<Vocabulary['controls'], 'noSpoilers' | 'allowSpoilers' | 'spoilerSetting'> = {
  noSpoilers: [
    'niente/no/senza/basta spoiler|niente spoiler stasera|non voglio spoiler|non fare/farmi spoiler|non spoilerare/spoilerarmi niente/nulla?|non dirmi niente/nulla|non voglio sapere niente/nulla|la/lo guardo/guarderò dopo/domani|la/lo guardo/guarderò in differita|la/lo guardo/guarderò più tardi',
    pairs('nascondi/evita/blocca/disattiva/togli/nascondere/disattivare', SPOILERS),
    pairs('attiva/attivare/metti/mettere', MODE),
    pairs('non dirmi/dire/svelarmi/rivelarmi|non mi dire|non voglio sapere|nascondi/nascondimi/nascondere', RESULT),
    pairs('non ho/abbiamo ancora?', SHOW),
  ].join('|'),
  allowSpoilers: [
    'spoiler consentiti|spoiler ok|puoi fare spoiler|puoi spoilerare|puoi dirmi tutto|ora puoi dirmi il risultato|ora puoi dirmi i risultati|puoi dirmelo|dimmelo comunque|dimmelo lo stesso|sono/siamo in pari|gli spoiler vanno bene|voglio/vorrei gli spoiler|smetti di nascondere i risultati',
    pairs('consenti/consentire/permetti/attiva/attivare/riattiva/riattivare/mostra/dimmi', SPOILERS),
    pairs('disattiva/disattivare/togli/togliere/spegni/annulla/cancella', MODE),
    pairs('ho/abbiamo già?', SHOW),
  ].join('|'),
  spoilerSetting: [
    pairs('la modalità senza/anti spoiler', 'è ancora? attiva/attivata/disattivata'),
    'è attiva la modalità senza/anti spoiler|gli spoiler sono attivi/bloccati/nascosti/disattivati/consentiti|mi stai nascondendo i risultati|stai nascondendo i risultati',
  ].join('|'),
};

const TELL =
  'dirmi/dirci/dire/dirmelo/dircelo/svelarmi/svelarci/svelare/rivelarmi/rivelarci/rivelare/anticiparmi/anticiparci/anticipare';
const SPOIL = 'spoilerare/spoilerarmi/spoilerarci/spoilerarmelo/spoilerarmela/spoileri';
const WATCH =
  'guardo/guardiamo/guarderò/guarderemo/vedo/vediamo/vedrò/vedremo/recupero/recuperiamo/guardarla/guardarlo/vederla/vederlo';
const SEEN = 'visto/vista/guardato/guardata/recuperato/recuperata';

// prettier-ignore
export const SPOILER_CLAUSES: SpoilerClauses = {
  hold: `non anticiparmi/anticiparci niente/nulla|niente/nessuno/nessun/no/senza/zero/basta spoiler|non/senza mi/ci? ${SPOIL}|non/senza mi/ci? fare/farmi/farci spoiler|non voglio/vogliamo spoiler|evita/evitiamo gli? spoiler|occhio/attenta/attenzione agli spoiler|non mi/ci? rovinare/rovinarmi/rovinarci la sorpresa/finale|tieni/tieniti il risultato per te|tienitelo per te|acqua in bocca`,
  refusal: `non mi/ci/me/ce? lo? ${TELL}|non lo? voglio/vogliamo ancora? sapere/saperlo/conoscere|non una parola|guai a te se mi/ci dici`,
  lift: `puoi pure/anche? ${SPOIL}|puoi pure/anche? fare/farmi/farci spoiler|spoilera/spoilerami pure|puoi pure? ${TELL} tutto|ora/adesso me/ce? lo? puoi ${TELL}|puoi pure? dirmelo/dircelo|dimmi/dicci pure tutto`,
  unseen: [
    `non l'/lo/la? ho/abbiamo ancora? ${SEEN}|ancora non l'/lo/la? ho/abbiamo ${SEEN}|non l'? ho/abbiamo ancora? finito/finita di vedere/guardare/vederla/guardarla|in differita|devo/dobbiamo ancora vedere/guardare/vederla/guardarla/vederlo/guardarlo|l'ho/abbiamo registrata/registrato`,
    pairs(`${WATCH}|${WATCH} la finale/serata/semifinale`, 'domani|dopo|più tardi|in replica'),
    pairs('non ho/abbiamo ancora?', SHOW),
  ].join('|'),
  seen: [
    pairs('ho/abbiamo già/appena/finalmente?', `finito di vedere/guardare/vederla/guardarla|visto/guardato/recuperato tutto|recuperato la finale/serata/semifinale|${SHOW}`),
    `l'ho/abbiamo già/appena/finalmente? ${SEEN}`,
  ].join('|'),
  topic: 'spoiler|antispoiler|spoilerare|spoilera',
};

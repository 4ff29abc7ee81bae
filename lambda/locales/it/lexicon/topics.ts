import type { Vocabulary } from '../../lexicon.js';
import { A, DI, SU } from './prepositions.js';

const IT = "l'eurovision/eurofestival";

/** A question may hold two, and the narrower one is answered. */
// prettier-ignore
export const TOPICS: Vocabulary['topics'] = {
  CONTEST: `cos'/cosa è ${IT}|che cos'/cosa è ${IT}|${IT} che? cos'/cosa è|spiega/spiegami/spiegarmi ${IT}|parlami dell'eurovision/eurofestival|storia dell'eurovision/eurofestival|origine|origini|inventato|creato|ideato|fondato|nato|nasce|nacque|esiste|scopo|consiste|funziona ${IT}|funziona il concorso/festival|funziona la gara`,
  NAMES: `vecchio/altro/altri/primo nome/nomi|nome originale/originario|chiamava prima|si chiama eurovision|chiamava ${IT}|chiama/chiamano/chiamavano eurofestival|sempre chiamato|cambiato nome|eurofestival e l'? eurovision|eurovision e/ed l'? eurofestival|gran premio`,
  VOTING: `voto|voti|votazione|votazioni|sistema ${DI} voto/voti/votazione/punti/punteggio|funzionano i punti/punteggi|funziona il punteggio|assegnati/calcolati/contati/distribuiti/assegnano/calcolano/contano i punti|assegnazione/calcolo dei punti|decide/sceglie/stabilisce/determina/deciso/scelto il vincitore|decide chi vince|televoto|voto del pubblico|pesa/pesano il/la/le televoto/giuria/giurie|peso del/della/delle televoto/giuria/giurie`,
  VOTING_HISTORY: 'cambiat~|cambiamenti|evoluzione|storia del voto|vecchio sistema|votava|una volta|introdott~|introduzione',
  JURY: 'giuria|giurie|giurati|giudici|membri della giuria|voto della/delle giuria/giurie',
  DOUZE_POINTS: 'dodici/12 punti|douze/twelve points',
  NUL_POINTS: 'nul/null/nuls point/points|zero punti',
  BIG_FIVE: "big five/5/four/4/cinque|cinque grandi|di diritto|d'ufficio|automaticamente|direttamente/sempre/già/subito in finale|qualificat~ di diritto|qualificat~ automaticamente/direttamente|di diritto in finale|in finale di diritto|sempre/già qualificat~|qualificazione automatica|fa/fanno/facciamo/salta/saltano la/le semifinale/semifinali",
  AUSTRALIA: "invito dell'australia",
  ELIGIBILITY: "ammess~|requisiti|diritto di partecipare|può/possono/potrebbe/potrebbero partecipare/gareggiare|condizioni per partecipare|europe~|extraeurope~|in europa|fuori dall'europa|nell'unione europea",
  TIES: 'pareggio|parità|pari merito|a pari merito|ex aequo|spareggio|stesso punteggio|stessi punti|pareggiano',
  SONG_RULES: 'regole|regola|regolamento|durata|durata massima|durare|lunghezza|lunga|minuti|playback|cantano/cantare/canta davvero? dal vivo|cantano/cantare/canta live|strumenti|cover|inedit~|politica|politic~/politiche|orchestra|autotune|base|basi',
  LANGUAGE_RULES: `regola/regole ${DI}/${SU} lingua/lingue|qualsiasi/qualunque lingua|propria/sua/loro lingua|lingua nazionale/ufficiale|obbligatorio/obbligati/bisogna/deve/devono a? per? forza? cantare in inglese/italiano|lingua si può/deve cantare|lingue si può/possono cantare/usare`,
  PERFORMER_RULES: "sul palco|età minima|limite di/d' età|limiti di/d' età|quanti anni bisogna/si deve? avere|nazionalità|cittadinanza|essere del paese|coristi|animali|un altro paese",
  YOUNGEST_WINNER: 'il/la più giovane vincitore/vincitrice|più giovane vincitore/vincitrice|vincitore/vincitrice più giovane|il/la più giovane a/ad aver/avere? vincere/vinto|più giovane a/ad aver/avere? vincere/vinto|vinto più giovane',
  OLDEST_WINNER: 'il/la più vecchi~/anzian~ vincitore/vincitrice|più vecchi~/anzian~ vincitore/vincitrice|vincitore/vincitrice più vecchi~/anzian~|il/la più vecchi~/anzian~ a/ad aver/avere? vincere/vinto|più vecchi~/anzian~ a/ad aver/avere? vincere/vinto',
  WATCH: 'guardare|guardarlo|guardarla|guardo|guarda|vedere|vederlo|vederla|vedo|vede|seguire|seguirlo|canale|canali|rete|tv|tivù|televisione|trasmette|trasmettono|trasmess~|trasmetterà|emittente|streaming|replica|youtube|rai|rai uno/1/due/2/play|raiuno|raiplay|rsi|lo danno',
  SEMI_FINALS: 'semifinali|semifinale|introdotte/introdotto/introdotta le/la semifinali/semifinale|qualificazione|qualificazioni|ci si qualifica|qualificarsi|si qualificano|si arriva/va in finale',
  HOSTING: `scelt~/sceglie/decide/decis~ il/la paese/città/sede ospitante/organizzatore?|scelta ${DI} città/paese/sede|vincitore/vince deve? ospita/organizza/ospitare/organizzare|obbligato ${A} ospitare/organizzare|decide dove`,
  PRIZE: 'premio|premi|trofeo|montepremi|dei/in soldi|denaro|vince/riceve/guadagna/ottiene il vincitore|vincitore vince/riceve/guadagna|cosa si vince|guadagna/riceve chi vince|microfono di cristallo',
  EBU: 'uer|u e r|ebu|e b u|unione europea di radiodiffusione|gestisce|responsabile|dietro l\'/all\' eurovision|ente',
  REST_OF_WORLD: 'resto del mondo|voto del resto del mondo',
  OWN_COUNTRY: 'proprio/mio paese|propria canzone/nazione|per sé/se stessi/stesso|per noi stessi|autovotarsi',
  CANCELLED_2020: 'anno/edizione in cui è saltat~|anno/edizione saltat~|anno senza eurovision|annullat~|cancellat~|non si è svolto/tenuto/fatto|annullamento|cancellazione|covid|coronavirus|pandemia',
  BOYCOTT_2026: 'boicottaggio|boicottato|boicotta|boicottano|bandit~|esclus~|esclusione|espuls~|sospes~|cacciat~',
  RUSSIA: 'esclusione della russia',
  THEME_MUSIC: "sigla|musica della sigla|sigla iniziale|inno|fanfara|musica iniziale|musica di/d' apertura|te deum",
};

// prettier-ignore
export const ASIDES =
  'funziona|funzionano|funzionamento|vuol/vuole/vogliono dire|significa|significano|significato|serve|servono|espressione|dice|può|possono|posso|possiamo|potrò|potrebbe|deve|devono|devo|bisogna|obbligatorio|obbligat~|per forza|consentit~|permess~|possibile|io|tu|capisco|capire|sistema|succede|caso|scelt~|decide|limite|massim~|al massimo|conta|contano|compost~|compone|fa/fanno parte|oggi|online|internet|in breve|in parole povere|differenza|due|gratis|votare per|qualcosa|persone|stare|salire|esserci|usare|stessa cosa';

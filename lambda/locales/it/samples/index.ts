import type { SampleBook } from '../../samples/sample-book.js';
import { COUNTRY_NAMES } from '../country-names.js';
import { AFTER_NAME, LEADS } from './after-name.js';
import { AFTER_PLAYER } from './after-player.js';
import { keywords, samples } from './typed.js';

export const italian: SampleBook = {
  openers: `
    chi che cosa cos'è cos'ha/cos'hanno qual/quale/qual'è quali quando quand'è dove/dov'è dov'era/dov'erano come/com'è com'era/com'erano quanto quanti quante/quant'è perché se/vero
    e/è/ed ha/hanno l'ha l'hanno aveva/avevano abbiamo/l'abbiamo siamo sono era/erano/fu eravamo c'è/ce/esiste/esistono c'era/c'erano c'eravamo ci si ho hai io noi mi/me ti/te/tu
    qualcuno/nessuno qualche/alcuni questo/questa/quel/quella/quello quest'anno/quest'edizione lui/lei loro mio mia bisogna/serve/occorre
    dimmi/dicci/dirmi/dire/sai/sapresti/sapevi/conosci/ricordi/mostra/mostrami/indicami/trovami/cerca/trova/leggimi/leggici/leggi/nominami/citami puoi/potresti/riesci/riusciresti dammi/darmi/dacci
    vorrei/voglio/volevo posso/possiamo/potrei/gradirei stavo/sto/stiamo/stavamo raccontami/raccontarmi/racconta parlami/parlarmi/parla/parliamo elenca/elencami/elencare/elencarmi/lista/elenco/l'elenco
    confronta/confrontare/paragona spiegami/spiegarmi/spiega riassumi/riassumimi
    metti/mettere/rimetti/suona/suonare/suonami/riproduci/riprodurre/ascoltiamo/sentiamo/rimettila/sparami mettimi/mettici/mettermi ascolta avvia/avviare/lancia
    inizia/iniziare/iniziamo/comincia/cominciamo/apri gioca/giocare/giochiamo fai/fare/facciamo/rifai/rifacciamo tieni/teniamo/tenere fammi/farmi/facci
    ricordami/ricordarmi/ricordaci/ricordamelo/avvisami/avvisarmi/avvertimi crea/creare/prepara/imposta/impostare/nuovo/nuova
    cancella/cancellare/elimina/eliminare/rimuovi/leva/butta/azzera/annulla/annullare togli/togliere dimentica/dimenticare attiva/attivare/riattiva/riattivare/consenti/consentire/permetti disattiva/disattivare/spegni
    nascondi/nascondimi/nascondere/evita/blocca cambia/cambiare/correggi/modifica/sostituisci torna/tornare/torniamo termina/ferma/fermare/interrompi/chiudi riprendi/continua/riprendiamo/continuiamo
    svela/svelare/rivela/annuncia sorteggia/sorteggiare/estrai/estraiamo/sorteggiamo/distribuisci/spartisci aggiungi/aggiungere dai/dare/assegna/segna/scrivi do diamo dobbiamo
    vengo/abito/vivo/tifo/veniamo/abitiamo/viviamo/tifiamo penso/credo/direi/dico/risposta
    il la lo i gli le un/una tutti/tutte l'eurovision/eurovision/all'eurovision/dell'eurovision/sull'eurovision l'eurofestival/eurofestival/all'eurofestival/festival
    l'anno/nell'anno/anno l'ultima/l'ultimo/nell'ultima/nell'ultimo/l'attuale l'edizione/nell'edizione/edizione l'ordine/ordine/scaletta l'esordio/esordio/debutto/all'esordio
    l'artista/l'interprete/artista/cantante/interprete/rappresentante l'autore/autore/autori conduttori/presentatori/conduttore paese/nazione paesi/nazioni città lingua
    ma/però non no niente senza tranne/escludendo solo/soltanto/l'unico/l'unica invece/anzi/intendevo più meno meglio
    al a/ad/verso/alla/allo/ai/agli all'italia all'ultimo alle di/del/della/dei/degli/delle da/dal/dalla/dagli/dalle dall'italia
    in/nel/nella/nei/negli/nelle/durante/su/sul/sulla per con/col tra/fra prima dopo fino/fin stessa contro secondo rispetto oltre mediamente/media complessivamente/totale/sommando storicamente/finora/mai due
    miglior/migliore peggior/peggiore primo primi ultimo/ultima ultimi prossimo/prossima vincitore/vincitrice vincitori classifica/risultato/risultati
    punteggio/punti numero top podio record/bilancio vittorie/vittoria piazzamento/posizione/posto medaglia televoto/pubblico giuria/giurie canzone/brano finale quiz promemoria spoiler manca domanda
    allora/ehm/ops/eh/ah/oh/ehi/beh/senti/scusa/scusami/ciao/buongiorno/buonasera/ok/alexa/dunque/quindi/insomma/comunque/aspetta/curiosità/forse/magari/anche/cioè/ecco/ne/davvero/praticamente/sinceramente/avrei/toglimi/guarda/sentimi/perdonami/sbaglio/ricordo/aiutami/vediamo/dubbio/chissà/altra/correva grazie
    ora/adesso stasera/oggi domani ieri
    mahmood mengoni toto gigliola marco angelina lucio`,
  samples,
  macros: {
    country: '{country}|(il|la|i) {country}',
    act: '{artist}|{song}',
    mark: '{mark}|{mark} punti|{markWords}',
    toCountry: '(a|al|alla|ai|per|per il|per la) {country}',
  },
  keywords,
  afterPlayer: AFTER_PLAYER,
  afterName: {
    parts: AFTER_NAME,
    inYear: 'nel',
    by: 'di',
    leads: LEADS,
    alone: `
      (quali|quale|dove|quando|chi|quanti|quante|perché|viceversa|giochiamo|dov'era|com'era|l'ultima|l'ultimo|rigiochiamo)
      (accadde oggi|basta spoiler|dimmelo (comunque|lo stesso)|smetti di nascondere i risultati|stai nascondendo i risultati)
      (un'ora|mezz'ora|un'ora e mezza|(due|tre) ore|(cinque|dieci|quindici|venti|trenta|5|10|15|20|30) minuti) prima`,
  },
  // Any other country's sentence opens with its article.
  countryOpeners: (name, code) =>
    COUNTRY_NAMES[code].bare ? [name] : /^[aeiou]/.test(name) ? [name, `l'${name}`] : [],
  written: (wording) => wording.replaceAll("' ", "'"),
  longerName: (word) => `mondo ${word}`,
  listing: (invocationName) => ({
    summary:
      "Tutti i vincitori, le classifiche e i voti dell'Eurovision dal 1956, il conto alla rovescia per la finale e un quiz per la tua serata.",
    description: [
      "Chiedi chi ha vinto in un certo anno, com'è andato un paese, chi cantava una canzone o chi ha dato dodici punti a chi. Poi continua con «e nel 1998» o «e la Norvegia».",
      'Scopri quando inizia la prossima finale, imposta un promemoria e gioca a un quiz con un massimo di sei giocatori.',
      "Di' «vivo a San Marino» per scegliere chi siamo «noi», e «dimenticami» per cancellare ciò che la skill ha salvato.",
      "È un progetto di appassionati. Non è realizzato né approvato dall'Unione europea di radiodiffusione.",
    ].join('\n\n'),
    keywords: ['eurovision', 'eurofestival', 'canzoni', 'musica', 'quiz', 'vincitori', 'finale', 'dodici punti'],
    examplePhrases: [
      `Alexa, apri ${invocationName}`,
      `Alexa, chiedi a ${invocationName} chi ha vinto nel 1990`,
      `Alexa, chiedi a ${invocationName} quando ha vinto l'ultima volta la Svizzera`,
    ],
  }),
};

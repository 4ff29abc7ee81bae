import type { SampleBook } from '../../samples/sample-book.js';
import { AFTER_NAME, LEADS } from './after-name.js';
import { AFTER_PLAYER } from './after-player.js';
import { keywords, samples } from './typed.js';

export const spanish: SampleBook = {
  // A question that wants yes or no begins with its verb.
  openers: `
    quién quiénes qué cuál cuáles cuándo dónde/adónde cómo cuánto/cuánta cuántos/cuántas si/acaso/verdad
    ha/han hemos es/son/hay/existe/existen está/esta/están fue/fueron/era/eran/estuvo/estuvieron/estaba/hubo/había/resultó fuimos/estuvimos somos/estamos va/van vamos será/habrá tiene/tienen tenemos lleva llevamos
    ganó/ganaron/venció/triunfó ganamos quedó/quedaron/acabó/acabaron/terminó/terminaron quedamos/acabamos/terminamos pasó/pasaron pasamos llegó/llegaron llegamos
    participó/participaron/compitió/concursó participa/participan/compite cantó/cantaba/cantaron/cantaban/representó/representaba cantamos actuó/actuaron/salió llevó/llevaron/mandó/mandaron/envió
    sigue/siguen coincidieron/coincidió organizó/acogió/albergó debutó/debutaron nunca/jamás canción/tema representante/cantante/artista países número/cantidad nada superó cayó sacó/sacaron/tuvo/tuvieron/hizo/consiguió/consiguieron/recibió/obtuvo/logró/entró sacamos/tuvimos/conseguimos/recibimos/hicimos/logramos/entramos dio/dieron dimos votó/votaron votamos volvió/regresó falta/queda/faltan/quedan puede/pueden/puedes/podrías/podría puedo/podemos
    se me nos le/les lo te yo/nací soy/vivo nosotros nuestro/nuestra/nuestros/nuestras mi/mis su alguien/nadie algún/alguna/alguno
    dime/dinos/dame/cuéntame/cuéntanos/indícame/sabes/sabrías/recuerdas/conoces/búscame/muéstrame/enséñame/dígame/léeme/léenos/confírmame/aclárame/repásame/sabe/di/busca quiero/quería/quisiera/necesito/queremos tengo
    háblame/háblanos/resume/resúmeme/información lista/enumera/nombra compara/compárame/compare explícame/explica/explique
    pon/ponme/ponnos/ponga/poner/reproduce/reproduzca/reproducir/escuchar/déjame/conecta/pincha/toca juega/jugar/juguemos/jugamos/juegue/echamos
    empieza/empiece/empezar/empecemos/comienza/comience/inicia/inicie/abre haz/haga/hagamos/hacemos/organiza/organice/prepara/monta/móntanos hazme/haznos pregúntame crea/cree/crear/programa/mándame
    recuérdame/recuérdanos/avísame/avísanos/recordatorio cancela/cancele/borra/borre/elimina/elimine/quita/quite/anula/anule/deshaz/tacha/desactiva/desactive/olvídate
    permite/permita/permitir todavía/aún activa/active oculta/oculte/evita/bloquea cambia/cambie/corrige/modifica/sustituye vuelve revela/revele/desvela/destapa/anuncia reparte/reparta/sortea/rifa añade/añada/agrega/mete/incluye/apunta doy dale/ponle/anota/puntúa nuevo/nueva otra/otro
    el la los/las un una de del a al todos/todas eurovisión ese/esa/eso/esos/esas/esto/aquel/aquella este hoy ayer/anoche mañana
    y/e pero no sin excepto/salvo/quitando/aparte/además solo/solamente ya más
    en/durante/sobre por para con/según/bajo/contando desde hasta antes después/tras entre hace
    mejor peor primer/primera último/última próximo/próxima ganador/ganadora/campeón ganadores resultado/resultados/clasificación puntos/puntuación top podio récord/historial quiz/trivial creo/quizás/respuesta/opción/diría/supongo
    oye/eh/uy/ups/hola/vale/venga/bueno/pues/entonces/mira/alexa/perdona/porfa/también/tú/exactamente/anda/disculpa/perdón/oiga/ah/em/ok/hombre/espera/ahora/rápido/ojo/buenas/realmente/pregunta
    abba chanel massiel`,
  samples,
  macros: {
    country: '{country}|(el|los) {country}',
    act: '{artist}|{song}',
    mark: '{mark}|{mark} puntos|un {mark}|{markWords}',
    toCountry: '(a|al|a los|para|para el|para los) {country}',
  },
  keywords,
  afterPlayer: AFTER_PLAYER,
  afterName: {
    parts: AFTER_NAME,
    inYear: 'en [el]',
    by: 'de',
    leads: LEADS,
    alone: '(cuáles|cuál|dónde|cuándo|quién|quiénes|cuántos|cuántas|por qué|viceversa)',
  },
  countryOpeners: (name) => [name],
  written: (wording) => wording,
  longerName: (word) => `festival ${word.replace(/sion$/, 'sión')}`,
  listing: (invocationName) => ({
    summary:
      'Todos los ganadores, puestos y votos de Eurovisión desde 1956, la cuenta atrás para la final y un quiz para tu fiesta.',
    description: [
      'Pregunta quién ganó cualquier año, en qué puesto quedamos, quién cantaba una canción o quién nos dio doce puntos. Sigue con «y en 1998» o «y Portugal».',
      'Entérate de cuándo es la próxima final, pon un recordatorio, puntúa las canciones con tus amigos y juega a un quiz de hasta seis jugadores.',
      'Di «soy de Andorra» para elegir quiénes somos «nosotros», y «olvídame» para borrar lo que la skill haya guardado.',
      'Es un proyecto de fans. La Unión Europea de Radiodifusión no lo ha hecho ni lo respalda.',
    ].join('\n\n'),
    keywords: ['eurovisión', 'festival', 'canción', 'música', 'quiz', 'ganadores', 'final', 'doce puntos'],
    examplePhrases: [
      `Alexa, abre ${invocationName}`,
      `Alexa, pregunta a ${invocationName} quién ganó en 1968`,
      `Alexa, pregunta a ${invocationName} cuándo ganó España por última vez`,
    ],
  }),
};

import type { Entry, Vocabulary } from '../../lexicon.js';
import { SPOILER_CONTROLS } from './spoilers.js';

const GAME = 'el quiz/juego/trivial';

/** Commands that take a song, a show, a country or a game's settings. After "pide a … que" they are subjunctives. */
// prettier-ignore
export const COMMANDS: readonly Entry[] = [
  ['pon|ponme|ponnos|ponla|pónmela|pónnosla|ponerla|oírla|escucharla|cómo suena/sonaba|dale al play|dale ponla|reprodúcela|poner|ponerme|ponga|pongas|pones|reproduce|reproducir|reproduzca|escuchar|escuchemos|oír|suene|quiero/queremos/quisiera escuchar/oír|me gustaría/apetece escuchar/oír|vamos a escuchar/oír|puedo/podemos escuchar/oír|déjame escuchar/oír|música|en/por orden', 'play'],
  ['gramola|jukebox|pon/ponga/reproduce todo|ponlas/ponlos todas/todos|lista de reproducción|playlist', 'play', 'all'],
  ['aleatori~|en modo/orden aleatorio|aleatoriamente|al azar|mezcla|mezclad~|sorpréndeme|sorpréndenos|me sorprenda|cualquiera|cualquier cosa/canción|lo que sea/quieras|pon/ponme/ponga algo|pon/ponme/ponga una canción', 'play', 'shuffle'],
  ['directo|en directo|en vivo|la radio|la retransmisión/emisión|vuelve/volver/vuelva al directo', 'live'],
  ['juega|jugar|juguemos|jugamos|juegue|quiero/queremos/quisiera/puedo/podemos jugar|me gustaría/apetece jugar|vamos a jugar|quiz|cuestionario|trivial|trivia|test|juego|juego/concurso de preguntas|partida|otra/nueva/nuevo partida|pregúntame|pregúntanos|pon/ponme/ponnos a prueba|hazme/haznos unas/una? preguntas/pregunta|me/nos haga unas? preguntas|me/nos pregunte|cuánto sé/sabemos de eurovisión', 'quiz'],
  ['jugador|jugadores|jugadoras|equipos', 'players'],
  ['un/una solo/sola? jugador/jugadora|yo solo/sola|solo yo|en solitario', 'number:1', 'players'],
  ['fácil|fáciles|más fácil|sencill~|facilito', 'level:easy'],
  ['normal|intermedi~|nivel medio|dificultad media', 'level:medium'],
  ['difícil|difíciles|más difícil|experto|expertos|complicad~', 'level:hard'],
  ['modo|nivel|preguntas|nuevo|nueva|crea|crear|cree|añade|añadir|programar|mi|mis|queremos|sobre', 'setup'],
  ['recordatorio|recordatorios|aviso|avisos|recuérdame|recuérdanos|recuérdamelo|recordarme|avísame|avísanos|avisarme|avisar|me/nos recuerde/recuerdes/avise/avises/avisas|recuérdame ver|recuérdame que vea|me recuerde ver|alerta|que no se me/nos olvide/pase ver?|no quiero/queremos perderme/perdernos|no me dejes olvidar/perderme', 'remind'],
  ['cancela|cancelar|cancele|borra|borrar|borre|quita|quitar|quite|quítame|anula|anular|anule|elimine|desactiva|desactive|ya no quiero', 'cancel'],
  ['no me recuerdes/avises|no hace falta que me recuerdes/avises', 'cancel', 'remind'],
  ['soy|vivo|vivimos|vengo|yo soy/vivo|voy/vamos con|animo a|mi país es|cambia/cambiar/cambie mi país', 'home'],
  ['creo/diría/supongo/pienso que?|me parece/suena que|quizá|quizás|a lo mejor|tal vez|respuesta|mi/la respuesta es?|opción|elijo|me quedo con|seguro que|puede ser|tiene que ser|debe de? ser', 'answer'],
  ['b|be', 'option:1'],
  ['la/el de en medio|la/el del medio', 'option:1'],
  ['c|ce', 'option:2'],
  ['junior|eurojunior|infantil|jóvenes músicos|benidorm fest|festival de benidorm|operación triunfo|ot|objetivo/destino eurovisión|preselección|final nacional|melodifestivalen|sanremo|san remo|festival da canção|oti|la voz|gran hermano|supervivientes|masterchef|tu cara me suena|got talent|pasapalabra|miss universo/mundo/españa|mundial|eurocopa|champions|liga|copa|real/atlético madrid|el madrid|barça|atleti|partido|roland garros|wimbledon|juegos olímpicos|olimpiadas|óscar|óscars|goya|goyas|grammy|grammys|balón de oro|nobel|elecciones|fútbol|tenis|baloncesto|fórmula uno/1|tour|super bowl|lotería|euromillones|qué tiempo|película|serie|libro|novela|quijote|la vuelta a españa|la vuelta ciclista|giro de italia|motogp|guerra|batalla|rey|reina de españa|vive', 'offTopic'],
  ['entradas|una entrada|hotel|hoteles|vuelo|vuelos|tren|alojamiento|viaje|apuestas|apostar|cuotas|pronóstico|pronósticos|predicción|posibilidades|favoritos|favoritas|debería/merecía/merece ganar|tu opinión|crees|opinas|piensas|prefieres|te gusta/gustó/parece|tu canción/artista/cantante? favorit~/preferid~', 'offTopic'],
  ['casad~|marido|esposa|novio|novia|pareja|hijos|fortuna|sueldo|cobra|cobró|paga|pagó|vestido|traje|vestuario|sigue vivo/viva|murió|muert~|nació|audiencia|audiencias|share|vieron|cuesta|cuestan|costó|coste|presupuesto|precio|cumpleaños|capital|población|habitantes|presidente|receta|pizza|chiste|temporizador|despertador|alarma|luces|noticias|disco|álbum|gira|mide', 'offTopic'],
];

/** These are samples too, so they keep their accents. */
// prettier-ignore
export const CONTROLS: Vocabulary['controls'] = {
  ...SPOILER_CONTROLS,
  yes: 'sí|sí por favor|sí gracias/claro|claro|claro que sí|vale|venga|de acuerdo|ok|por supuesto|adelante|dale|por qué no|acepto|autorizo|eso/ese es',
  no: 'no|no gracias|ahora no|mejor no|qué va|eso es todo|nada más|nada|ya está',
  help: 'ayuda|ayúdame|necesito ayuda|me ayude|puedes/puede ayudarme|qué puedo preguntar/preguntarte/decir|qué te puedo preguntar|qué sabes/puedes hacer|cómo funciona esto',
  repeat: 'repite|repita|repítelo|repetir|puedes/puede repetir/repetirlo|repite/repita/repíteme la pregunta|qué has dicho|no te? he entendido/oído|otra vez',
  more: 'más|dime/cuéntame más|quiero saber más|más detalles|y qué/quién más|qué/quién/cuáles más|el resto|y el resto|los/las demás|y los/las demás|sigue con la lista|otra|otro|un/uno/una/otra más',
  stop: 'para|parar|pare|para/quita/cancela la música|basta|stop|cancela|cancelar|déjalo|adiós|hasta luego|cállate|apaga',
  pause: 'pausa|pausar|pon/ponlo en pausa|pausa/pause la música',
  resume: 'continúa|continuar|continúe|sigue|siga|reanuda|reanudar|reanude|reanuda/continúa la música/reproducción|sigue con la música',
  next: 'siguiente|la/el siguiente|siguiente canción/tema|canción siguiente|pasa a la siguiente canción?|pon/ponga la siguiente canción?|salta esta canción|salta|pasa de canción|pon otra|otra canción',
  previous: 'anterior|canción/tema anterior|atrás|vuelve atrás|pon/ponga la canción? anterior|vuelve a la canción? anterior',
  restart: 'desde el principio|vuelve/volver a empezar|empieza de nuevo|empieza/ponla desde el principio|ponla otra vez|vuelve a ponerla|reinicia',
  shuffleOn: 'aleatorio|modo aleatorio|reproducción aleatoria|activa/active/pon el modo? aleatorio',
  shuffleOff: 'desactiva/desactive/quita/cancela el modo? aleatorio|desactiva/cancela la reproducción aleatoria',
  loopOn: 'en bucle|ponlo/ponla/pon en bucle|activa/active el bucle|activa la repetición',
  loopOff: 'desactiva/desactive/quita/cancela el bucle|desactiva/quita/cancela la repetición',
  nowPlaying: 'qué canción es esta?|qué está sonando|qué suena|qué es esto|qué canción suena|qué canción está sonando|qué estoy/estamos escuchando|cuál es esta canción?|cómo se llama esta canción?|quién canta esto?|quién canta esta canción|de quién es esta canción|de qué año/país es esta canción',
  onStage: 'quién está en el escenario|quién está cantando/actuando|quién actúa|quién canta/actúa ahora mismo?|qué país canta/actúa ahora?|qué país está cantando/actuando|qué país está en el escenario|por dónde van/va|por qué canción/país van|cómo va la final/gala|por qué número van/va|cuántas/cuántos canciones/actuaciones? quedan/faltan|cuántas/cuántos canciones/actuaciones llevamos/llevan/van|quién es este/esta|quiénes son estos/estas|qué país es este|de qué país es este/esta|de qué país son estos/estas|quién está saliendo ahora?|cuándo empiezan/abren las votaciones/líneas|qué está pasando|han/ha empezado las votaciones|ha empezado la votación|están/está abiertas las líneas',
  upNext: 'quién va/viene/canta/actúa/sale después/luego|quién va/viene/sale ahora|quién va/viene/canta/actúa a continuación|quién es el/la siguiente|cuál es el siguiente/próximo país|cuál es la siguiente/próxima canción|qué país va/viene/canta/actúa después|a quién le toca después/ahora|qué/cuál viene/va/toca después/ahora|y ahora quién va/viene/sale',
  recap: 'un resumen|hazme/dame un resumen|resúmeme/háblame la final/gala|ponme/pon al día|qué pasó anoche/ayer|qué ha pasado|qué me he perdido|qué me perdí anoche?|cómo fue la final/gala|cómo fue/acabó anoche|qué tal fue/estuvo la final/gala|qué tal anoche|cómo fue lo de anoche/ayer|hazme/dame/dime un resumen de la final/gala|hazme/dame/dime un resumen de anoche/ayer',
  howToVote: 'cómo votar/voto|cómo se vota|cómo puedo/podemos votar|cómo se puede votar|cómo hago para votar|dónde se vota|dónde puedo votar|quiero/puedo votar|puedo/podemos votar hoy/ya|puedo/podemos votar esta noche|se puede votar ya|ya se puede votar|cuál es el número/teléfono para votar|cómo se vota en eurovisión|cómo puedo votar en eurovisión',
  fact: 'una curiosidad/anécdota|curiosidad|curiosidades|un dato curioso|cuéntame/dime/dame una/otra curiosidad/anécdota|cuéntame/dime/dame un/otro dato curioso?|cuéntame/dime algo|cuéntame/dime algo curioso/interesante|otra curiosidad/anécdota|otro/otra dato|me cuente/diga una curiosidad/anécdota|cuéntame/dime una curiosidad de/sobre eurovisión|sabes/dime alguna curiosidad',
  onThisDay: 'efemérides|un día como hoy|qué pasó tal/un día como hoy|hoy en la historia',
  forgetMe: 'olvídame|olvídate de mí|me olvide|borra/borre/elimina/elimine/cancela/olvida mis datos|borra/cancela todos mis datos|olvida mi país|olvida/borra/cancela todo? lo que sabes de/sobre mí',
  outOfScope: 'qué hora es|cómo estás|qué tal estás|quién eres|cómo te llamas',
  pass: 'paso|pasamos|no lo/la? sé|no lo sabemos|ni idea|no tengo ni? idea|ni la más remota idea|no me la/lo sé|sáltatela|otra pregunta|me rindo|nos rendimos|siguiente pregunta|salta/pasa esta/la pregunta',
  quizScore: 'puntuación|marcador|mi puntuación|cuál es mi puntuación|cómo voy|cómo vamos|cómo va el marcador|cuántos puntos llevo/tengo|cuántas/cuántos llevo|quién va ganando',
  quizResult: `cuántas/cuántos he acertado|cuántas/cuántos acerté|cuántos puntos he sacado/hecho|cuál fue mi última? puntuación|cómo lo he hecho|qué tal lo he hecho|quién ganó ${GAME}|quién ha ganado ${GAME}|quién ha ganado la partida`,
  quizBest: 'mi récord|mi mejor puntuación|cuál es mi récord|cuál es mi mejor puntuación/marca',
  quizHelp: `cómo funciona ${GAME}|cómo se juega|cómo respondo|explícame ${GAME}|cuáles son las reglas del quiz/juego/trivial`,
  quizEnd: `termina/termine/acaba/para/deja ${GAME}|terminar ${GAME}|fin del quiz/juego/trivial|salir del quiz/juego/trivial|termina/acaba la partida|no quiero/queremos jugar más|ya no quiero/queremos jugar|lo dejamos|no más preguntas|dejar de jugar`,
  quizResume: `continúa/continúe/reanuda/retoma ${GAME}|sigue/seguimos con ${GAME}|continúa/reanuda la partida|vuelve/volver al quiz/juego/trivial|cuáles son/eran las opciones|repite las opciones|puedes/puede repetir las opciones|cuál era la pregunta|a quién le toca`,
};

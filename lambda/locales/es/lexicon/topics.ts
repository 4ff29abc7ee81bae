import type { Vocabulary } from '../../lexicon.js';

const WINNER = 'ganador/ganadora/vencedor/vencedora';

/** A question may hold two, and the narrower one is answered. */
// prettier-ignore
export const TOPICS: Vocabulary['topics'] = {
  CONTEST: 'qué es eurovisión|qué es el festival/concurso|eurovisión qué es|explícame/explica/explique eurovisión|explícame/explica el festival|háblame de eurovisión|háblame del festival|historia de/del eurovisión/festival|origen|orígenes|inventó|creó|fundó|creación|existe|surgió|consiste|de qué va|funciona eurovisión|funciona el festival/concurso',
  NAMES: 'nombre original/antiguo/anterior|otro/otros/primer nombre/nombres|se llamaba antes|cómo se llamaba antes|llamaba eurovisión|llamaba el festival|siempre se ha llamado|cambiado/cambió de nombre|gran premio',
  VOTING: 'voto|votos|votación|votaciones|sistema de voto/votos/votación/votaciones/puntos/puntuación|funcionan los puntos|funciona la puntuación|reparten/calculan/cuentan/dan/asignan los puntos|reparto de los? puntos|se puntúa|decide/elige el/al ganador|se decide quién gana|televoto|voto del público',
  VOTING_HISTORY: 'cambiado|cambió|cambios|evolucionado|evolución|historia del voto|sistema antiguo|se votaba|antiguamente|desde cuándo hay/existe el? televoto|desde cuándo vota el público|introdujo|introducción|implantó',
  JURY: 'jurado|jurados|jueces|jurado profesional|miembros del jurado|voto del jurado',
  DOUZE_POINTS: 'doce/12/douze/twelve puntos/points',
  NUL_POINTS: 'nul/cero points|cero puntos',
  BIG_FIVE: 'big five/5/four/4|cinco grandes|automáticamente|directamente/direct~ a/en la final|pasa/pasan/pasamos/va/van/vamos directamente/direct~ a la final|siempre en/a la final|pase directo|clasificación automática/directa|no pasa/pasan/pasamos por las? semifinales/semifinal',
  AUSTRALIA: 'invitación a australia',
  ELIGIBILITY: 'puede/pueden/podría participar/concursar/competir/ir|requisitos para participar|derecho a participar|europe~|en europa|fuera de europa|de europa|unión europea',
  TIES: 'empate|empates|empatan|empata|desempate|desempata|deshace un/el empate|mismos puntos|misma puntuación',
  SONG_RULES: 'reglas|regla|normas|norma|reglamento|duración|duración máxima|durar|minutos|playback|canta/cantan/cantar en directo|instrumentos|versión|versiones|polític~|orquesta|autotune|pregrabad~',
  LANGUAGE_RULES: 'regla/reglas/norma/normas de/del/sobre el/los? idioma/idiomas|cualquier idioma/lengua|su propio/propia? idioma/lengua|idioma oficial|obligatorio/que cantar en inglés/español|idioma se puede/debe cantar|idioma hay que cantar',
  PERFORMER_RULES: 'en el escenario|edad mínima|límite de edad|edad hay que tener|cuántos años hay que tener|a partir de qué edad|nacionalidad|ser del país|coristas|animales|otro país',
  YOUNGEST_WINNER: `${WINNER} más joven|más joven en ganar|más joven que ha? ganado/ganó`,
  OLDEST_WINNER: `${WINNER} más viej~/mayor/veteran~|${WINNER} de más/mayor edad|más viej~/mayor/veteran~ en ganar|de más/mayor edad en ganar`,
  WATCH: 'ver|verlo|verla|veo|ve|seguir|canal|cadena|tele|televisión|emite|emiten|emitirá|retransmite|retransmiten|echan|ponen|streaming|youtube|rtve|tve|televisión española|rtve play',
  SEMI_FINALS: 'semifinales|semifinal|semis|empezaron/comenzaron las semifinales|desde cuándo hay/existen las? semifinales|se clasifica/clasifican|se pasa a la final',
  HOSTING: 'elige/decide/escoge la/el sede/ciudad/anfitrión|elige/decide el país anfitrión/organizador|elección de la sede/ciudad|ganador organiza/acoge|ganador tiene que organizar/organizarlo|organiza siempre? el ganador|obligad~ a organizar|decide dónde',
  PRIZE: 'premio|trofeo|recompensa|dinero|gana/recibe/lleva el ganador|ganador gana/recibe|qué se gana|qué se lleva el ganador|qué gana el ganador|micrófono de cristal',
  EBU: 'uer|u e r|ebu|unión europea de radiodifusión|dirige|gestiona|responsable|detrás de/del eurovisión/festival|organismo',
  REST_OF_WORLD: 'resto del mundo|voto del resto del mundo|qué es el voto del? resto del mundo',
  OWN_COUNTRY: 'propio país/candidato/representante|a/por mi/su/tu país|a sí/nosotros mism~|votarse|votarnos',
  CANCELLED_2020: 'cancelad~|canceló|cancelación|suspendió|suspendid~|no hubo festival/eurovisión/concurso|no se celebró|se ha dejado de celebrar|covid|coronavirus|pandemia',
  BOYCOTT_2026: 'boicot|boicoteó|boicotea|boicotean|boicotearon|boicoteado|vetad~|expulsad~|expulsaron|expulsión|echaron|excluid~',
  RUSSIA: 'expulsión de rusia',
  THEME_MUSIC: 'sintonía|himno|fanfarria|música del principio/inicio|música de la? cabecera/apertura|te deum',
};

// prettier-ignore
export const ASIDES =
  'explica|explícame|explícanos|explicar|explicarme|explique|funciona|funcionan|funcionamiento|significa|significan|quiere decir|significado|sirve|sirven|expresión|dice|puede|pueden|puedo|podemos|podré|debe|deben|hay/tiene/tienen que|obligatorio|permitid~|permite|posible|uno|mi|tu|entiendo|sistema|pasa|ocurre|caso|decide|elige|eligen|límite|máximo|como máximo|cuenta|cuentan|pesa|peso|compone|componen|forma/forman parte?|hoy en día|online|por internet|diferencia|dos|gratis|personas|llama';

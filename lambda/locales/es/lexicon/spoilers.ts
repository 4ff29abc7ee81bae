import { pairs, type Vocabulary, type SpoilerClauses } from '../../lexicon.js';

const SPOILERS = 'los spoilers';
const MODE = 'el modo sin/anti spoilers';
const RESULT = 'el resultado/ganador|los resultados|quién ganó|quién ha ganado/pasado';
const SHOW = 'visto la final/semifinal/gala|visto el festival|visto eurovisión';

// prettier-ignore
export const SPOILER_CONTROLS: Pick<Vocabulary['controls'], 'noSpoilers' | 'allowSpoilers' | 'spoilerSetting'> = {
  noSpoilers: [
    'sin spoilers/spoiler/destripes|nada de spoilers|no quiero spoilers|no me? hagas/haga spoilers/spoiler|no me lo? destripes nada?|no me cuentes/digas nada|no quiero saber nada|lo/la veré en diferido|lo/la voy a ver en diferido|lo/la veré más tarde|no quiero enterarme de nada|el modo sin/anti spoilers',
    pairs('oculta/oculte/evita/bloquea/desactiva/desactive/quita/cancela', SPOILERS),
    pairs('activa/active/pon', MODE),
    pairs('no me digas/diga/cuentes|no quiero saber|oculta', RESULT),
    pairs('no he|todavía/aún no he/hemos', SHOW),
  ].join('|'),
  allowSpoilers: [
    'con spoilers|ya puedes hacerme spoilers|ya puedes decirme el resultado|ya puedes contármelo|ya puedes decirme quién ganó|ya puedes decirme quién ha ganado|me da igual cuéntamelo/dímelo|dime igualmente|dime de todas formas|ya estoy al día|no me importan los spoilers|me dan igual los spoilers|quiero spoilers|ya lo/la he visto',
    pairs('permite/permita/permitir/activa/active/pon', SPOILERS),
    pairs('desactiva/desactive/quita/cancela', MODE),
    pairs('ya he/hemos', SHOW),
  ].join('|'),
  spoilerSetting: [
    pairs('está/tengo/sigue activado/activo', MODE),
    pairs('están/está activados/bloqueados/ocultos/permitidos/desactivados', SPOILERS),
    'me estás ocultando los resultados|cómo tengo los spoilers|tengo los spoilers activados/bloqueados/desactivados',
  ].join('|'),
};

// prettier-ignore
export const SPOILER_CLAUSES: SpoilerClauses = {
  hold: 'sin/cero/ni/ningún spoilers/spoiler|ni un spoiler|nada de spoilers/spoiler|no me/nos? hagas/haga ningún/un? spoilers/spoiler|no quiero/queremos ningún? spoilers/spoiler|no me/nos? lo/la? destripes/spoilees/revientes/chafes|sin hacer/hacerme/hacernos spoilers/spoiler|sin destripar/destriparme/destriparlo|no me/nos? estropees/arruines/fastidies la sorpresa/final|guárdate/cállate el resultado/ganador',
  refusal: 'no me/nos? lo? digas/diga/cuentes/cuente/reveles/desveles/adelantes/chives|no quiero/queremos saber/saberlo/enterarme/enterarnos|prefiero/preferimos no saber/saberlo|no lo quiero/queremos saber|ni se te ocurra decirme/decirnos/contarme|ni una palabra',
  lift: 'puedes/puede hacer/hacerme/hacernos spoilers/spoiler|puedes/puede destriparlo/destripármelo|ya me/nos? lo puedes decir/contar|ya puedes decirlo/decírmelo/decírnoslo/contarlo/contármelo/contárnoslo|ya me/nos puedes decir/contar el/los resultado/resultados|ya puedes decir/decirme/decirnos/contarme el/los resultado/resultados',
  unseen: [
    'no lo/la he/hemos visto|no lo/la vi/vimos|no he/hemos podido verlo/verla|no he/hemos terminado/acabado de ver/verlo/verla|en diferido|lo/la tengo/tenemos grabad~',
    'lo/la veo/vemos/veré/veremos mañana/luego/después|lo/la veo/vemos/veremos más tarde|voy/vamos a verlo/verla mañana/luego/después|lo/la voy/vamos a ver mañana/luego/después|voy/vamos a ver la final mañana/luego/después',
    pairs('no he/hemos|todavía/aún no he/hemos', SHOW),
  ].join('|'),
  seen: [
    'ya lo/la he/hemos visto|ya lo/la vi/vimos|ya vi/vimos la final/semifinal/gala|he/hemos terminado/acabado de ver/verlo/verla|acabo/acabamos de verlo/verla|acabo/acabamos de ver la final/gala',
    pairs('ya he/hemos', SHOW),
  ].join('|'),
  topic: 'spoiler|spoilers',
};

import { words, type Speech } from '../speech.js';

// The voice may read "1974" as a quantity and "3." as an ordinal of any case, so every number carries its words (SSML-6).

const ONES =
  'null eins zwei drei vier fünf sechs sieben acht neun zehn elf zwölf dreizehn vierzehn fünfzehn sechzehn siebzehn achtzehn neunzehn'.split(
    ' ',
  );
const TENS = 'zwanzig dreißig vierzig fünfzig sechzig siebzig achtzig neunzig'.split(' ');

export function inWords(n: number): string {
  const prefix = (part: number): string => inWords(part).replace(/eins$/, 'ein');
  const rest = (part: number): string => (part === 0 ? '' : inWords(part));
  if (n < 20) return ONES[n] ?? String(n);
  if (n < 100) return (n % 10 === 0 ? '' : `${prefix(n % 10)}und`) + TENS[Math.floor(n / 10) - 2];
  if (n < 1000) return `${prefix(Math.floor(n / 100))}hundert${rest(n % 100)}`;
  return n < 1_000_000 ? `${prefix(Math.floor(n / 1000))}tausend${rest(n % 1000)}` : String(n);
}

export function yearInWords(n: number): string {
  if (n < 1100 || n >= 2000) return inWords(n);
  return `${inWords(Math.floor(n / 100))}hundert${n % 100 === 0 ? '' : inWords(n % 100)}`;
}

export function number(n: number): Speech {
  return [{ text: String(n), alias: inWords(n) }];
}

/** "69,2" */
export function decimal(n: number): Speech {
  const [whole = 0, tenths] = String(n).split('.').map(Number);
  return tenths === undefined
    ? number(whole)
    : [{ text: `${whole},${tenths}`, alias: `${inWords(whole)} Komma ${inWords(tenths)}` }];
}

export function year(n: number): Speech {
  return [{ text: String(n), alias: yearInWords(n) }];
}

/** Small counts are written out. Not for one, which inflects. */
export function count(n: number): Speech {
  return n <= 12 ? [inWords(n)] : number(n);
}

/** `one` is the whole phrase for a single thing, such as "ein Land". */
export function counted(n: number, one: string, plural: string): Speech {
  return n === 1 ? [one] : words`${count(n)} ${plural}`;
}

export function times(n: number): Speech {
  return n <= 12 ? [`${n === 1 ? 'ein' : inWords(n)}mal`] : [{ text: `${n}-mal`, alias: `${inWords(n)}mal` }];
}

export function ordinalInWords(n: number): string {
  const irregular: Readonly<Record<number, string>> = { 1: 'erst', 3: 'dritt', 7: 'siebt', 8: 'acht' };
  return irregular[n] ?? `${inWords(n)}${n < 20 ? 't' : 'st'}`;
}

/** With the weak ending: "dritten", or "24." read as "vierundzwanzigsten". */
export function ordinal(n: number): Speech {
  const spoken = `${ordinalInWords(n)}en`;
  return n <= 10 ? [spoken] : [{ text: `${n}.`, alias: spoken }];
}

/** "12 Punkte", as subject or object. */
export function points(n: number): Speech {
  return n === 1 ? words`${[{ text: '1', alias: 'einen' }]} Punkt` : words`${number(n)} Punkte`;
}

/** "mit 12 Punkten" */
export function withPoints(n: number): Speech {
  return n === 1 ? words`mit ${[{ text: '1', alias: 'einem' }]} Punkt` : words`mit ${number(n)} Punkten`;
}

/** People say "die Siebziger", and name the century only from 2000 on. */
function decadeInWords(firstYear: number): string {
  return firstYear >= 1940 && firstYear < 2000 ? inWords(firstYear % 100) : yearInWords(firstYear);
}

/** "1970er" */
export function decade(firstYear: number): Speech {
  return [{ text: `${firstYear}er`, alias: `${decadeInWords(firstYear)}er` }];
}

/** "in den 1970ern" */
export function inDecade(firstYear: number): Speech {
  return words`in den ${[{ text: `${firstYear}ern`, alias: `${decadeInWords(firstYear)}ern` }]}`;
}

/** For fixed texts, whose numbers are years or plain counts. */
export function withNumbersSpoken(text: string): Speech {
  return text.split(/(\d+)/).flatMap((part, index) => (index % 2 === 0 ? [part] : year(Number(part))));
}

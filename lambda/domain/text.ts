const LETTERS: Readonly<Record<string, string>> = {
  ß: 'ss',
  ø: 'o',
  æ: 'ae',
  œ: 'oe',
  ð: 'd',
  đ: 'd',
  þ: 'th',
  ł: 'l',
  ı: 'i',
};

/** Lower-case words without accents or punctuation, for comparing names however they were spelt. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  if (/^[a-z0-9]+(?: [a-z0-9]+)*$/.test(lower)) return lower;
  return lower
    .normalize('NFD')
    .replace(/[\u0300-\u036f'’`´]/g, '')
    .replace(/[ßøæœðđþłı]/g, (letter) => LETTERS[letter] ?? letter)
    .replace(/[^a-z0-9\u0370-\u1fff]+/g, ' ')
    .trim();
}

/** A name's id as a slot value (MOD-7): the same in every locale, and for every spelling that folds alike. */
export function idOf(name: string): string {
  return fold(name.replace(/[&+]/g, ' and ')).replaceAll(' ', '_').slice(0, 100);
}

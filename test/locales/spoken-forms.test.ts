import { fold } from '../../lambda/domain/text.js';
import { localeFor } from '../../lambda/locales/index.js';
import { SHARED_SPOKEN_FORMS, spokenFormsOf } from '../../lambda/locales/spoken-forms.js';
import { TAGS, wordsOf } from '../languages/index.js';
import { entries, namesIn } from './data-rows.js';

const spellings = new Set(entries.flatMap(({ artist, song }) => [artist, song]));
const realNames = entries.flatMap(({ artist, song }) => [
  ...namesIn(artist).map((name) => ({ folded: fold(name), spelling: artist })),
  { folded: fold(song), spelling: song },
]);

describe.each(TAGS)('spoken forms in %s', (locale) => {
  const { spokenForms: own, countries, cities } = localeFor(locale).phrases.names;
  const listed = Object.keys({ ...SHARED_SPOKEN_FORMS, ...own });
  const spokenForms = Object.fromEntries(listed.map((name) => [name, spokenFormsOf(own, name)]));
  const forms = Object.entries(spokenForms).flatMap(([name, list]) => list.map((form) => ({ name, form })));

  it('belong to an artist or song in the data', () => {
    expect(Object.keys(spokenForms).filter((name) => !spellings.has(name))).toEqual([]);
  });

  it('are words that can be said', () => {
    expect(forms.filter(({ form }) => !/^[\p{Script=Latin}\d][\p{Script=Latin}\d '.-]+$/u.test(form))).toEqual([]);
  });

  it('are not the name of another artist or song', () => {
    const owners = (form: string) => realNames.filter(({ folded }) => folded === form).map(({ spelling }) => spelling);
    expect(forms.filter(({ name, form }) => owners(fold(form)).some((owner) => owner !== name))).toEqual([]);
  });

  it('each mean one name', () => {
    const folded = forms.map(({ form }) => fold(form));
    expect(folded.filter((form, index) => folded.indexOf(form) !== index)).toEqual([]);
  });

  it('are not a place, a pronoun or a number', () => {
    const places = [
      ...Object.values(countries).flatMap(({ name, aliases }) => [name, ...aliases]),
      ...Object.values(cities).flat(),
    ];
    const taken = new Set([...places, ...TAGS.flatMap((tag) => wordsOf(tag).smallWords.split(' '))].map(fold));
    expect(forms.filter(({ form }) => taken.has(fold(form)) || !/\p{L}/u.test(form))).toEqual([]);
  });

  it('keep every shared form', () => {
    const lost = Object.entries(SHARED_SPOKEN_FORMS).flatMap(([name, shared]) =>
      shared.filter((form) => !spokenForms[name]?.includes(form)),
    );
    expect(lost).toEqual([]);
  });

  it.each([
    ['Conchita', 'Conchita Wurst'],
    ['Lena Meyer-Landrut', 'Lena'],
    ['Volare', 'Nel blu, dipinto di blu'],
    ['Tatu', 't.A.T.u.'],
  ])('take "%s" for %s', (form, name) => {
    expect(spokenForms[name]).toContain(form);
  });
});

import { allEditions } from '../../domain/catalogue.js';
import { GROUPS, isGroup } from '../../domain/groups.js';
import { unique } from '../../domain/lists.js';
import { countrySign, exactly, has, is, sign, signsOf, yearsOf, type Sign } from '../sign.js';
import { NONE, type Around, type Rule } from './rewrite.js';

const asLanguage = ({ id }: Sign): Sign[] | undefined => (id ? [sign('language', { list: [id] })] : undefined);
const JOINER = 'and|or|versus|neither';
const NOT_A_LANGUAGE = '!noun:song|noun:artist|half|winner|noun:city|noun:result|noun:record|points';

function joined(one: Sign, joiner: Sign, other: Sign): Sign[] {
  const list = unique([...(one.list ?? []), ...(other.list ?? [])]);
  // A name's id says what kind of name it is, so its list is known to be a choice by the word that stays beside it.
  const choice = is(joiner, 'or|versus') ? [joiner] : [];
  return [sign(one.kind, { list, id: is(one, 'name') ? one.id : undefined, form: one.form, not: one.not }), ...choice];
}

/** French is a language after "in", and France before "entry". */
export const NATION_RULES: readonly Rule[] = [
  [
    `in|wholly|partly adjective ${NOT_A_LANGUAGE}`,
    ([mark, nation]) => nation.id !== undefined && [mark, ...(asLanguage(nation) ?? [])],
  ],
  [
    `after|except adjective ${NOT_A_LANGUAGE}`,
    ([mark, nation], around) =>
      nation.id !== undefined && around.has('noun:language') && [mark, ...(asLanguage(nation) ?? [])],
  ],
  ['adjective noun:language', ([nation]) => asLanguage(nation) ?? [sign('unknown')]],
  ['adjective|language lyrics', ([nation]) => (is(nation, 'language') ? [nation] : asLanguage(nation))],
  ['lyrics', (_, around) => (around.has('write|noun:language|language') ? [] : signsOf('offTopic'))],
  [
    'extent',
    (_, around) =>
      around.has('noun|margin|lead|gap|rate|mean|total|streak|place|points|finish') ? [] : signsOf('unkept'),
  ],
  ['noun:writer|noun:member|noun:artist behind', ([noun]) => [noun]],
  ['language noun:language', ([language]) => [language]],
  ['not|without adjective', ([not, nation]) => nation.id !== undefined && [not, ...(asLanguage(nation) ?? [])]],
  ['with adjective =noun:song', ([mark, nation]) => nation.id !== undefined && [mark, ...(asLanguage(nation) ?? [])]],
  [
    'adjective =noun:song',
    ([nation], around) =>
      around.has('country') &&
      !around.has('give|vote|than|beat|ahead|behind|before|after|or|from') &&
      asLanguage(nation),
  ],
  [
    `sing adjective ${NOT_A_LANGUAGE}`,
    ([sing, nation]) => nation.id !== undefined && [sing, ...(asLanguage(nation) ?? [])],
  ],
  [
    `adjective ${NOT_A_LANGUAGE}`,
    ([nation], around) => around.has('language|noun:language') && around.has(`${JOINER}|than`) && asLanguage(nation),
  ],
  [
    'adjective =noun:song',
    ([nation], around) =>
      around.has('plural') &&
      around.has('ask:many') &&
      around.has('number') &&
      !around.has('since|between|before|after') &&
      asLanguage(nation),
  ],
  ['adjective', ([{ list, id }]) => [sign('country', { list, form: 'adjective', id })]],
  [
    'group noun:country?',
    ([{ id }, noun], around) => {
      // "How many wins do the Nordic countries have" does not count countries.
      const isAskedFor =
        !around.has('ask:many|ask:often') ||
        is(
          around.before.findLast((each) => !is(each, 'of|from|in|dative')),
          'ask:many',
        );
      return isGroup(id) && [sign('country', { id, list: GROUPS[id] }), isAskedFor ? noun : NONE];
    },
  ],
  ['dative country', ([, country]) => [country.form ? country : { ...country, form: 'object' }]],
  ['dative ask:which', () => signsOf('ask:whom')],
  ['dative', () => []],
];

const isVoting = (around: { has(spec: string): boolean }): boolean => around.has('give|vote|points:12');

/** A giver is always a country, so the host or the winner can be one only in a single year. */
function giverCalled(role: Sign, { before, after, catalogue }: Around): Sign {
  const years = [...before, ...after].filter((each) => is(each, 'years')).flatMap(yearsOf);
  const edition =
    years.length === 1 ? allEditions(catalogue).find(({ contest }) => contest.year === years[0]) : undefined;
  const winners = edition?.entries.filter(({ place }) => place === 1).map(({ country }) => country) ?? [];
  const [country, other] = is(role, 'host') ? [edition?.contest.hostCountry] : winners;
  return country && !other ? countrySign(country) : sign('unknown');
}

export const PARTY_RULES: readonly Rule[] = [
  [
    'from host|winner noun:country?',
    ([from, role], around) =>
      around.has('give|get') &&
      around.has('points|noun:points') &&
      !around.has('margin|gap|finish|noun:song') && [from, giverCalled(role, around)],
  ],
  // "Who gave us our only point", "where did we come in our semi".
  [
    'country =noun|round',
    ([country], { before }) =>
      before.some((each) => is(each, 'country') && String(each.list) === String(country.list)) && [],
  ],
  [
    'ask:who years? in name:artist',
    ([ask, time, , act], { after }) =>
      after.every((each) => is(each, 'in|years')) && [ask, time, ...signsOf('noun:member'), act],
  ],
  [
    'on|in country? half:jury',
    (_, around) =>
      around.has('ask:who') &&
      !around.has(
        'place|points|noun:points|fare|most|least|winner|favourite|give|get|vote|finish|more|less|ahead|behind|before|and',
      ) &&
      signsOf('unkept'),
  ],
  // "Second after Sweden for points" is a rank in a table, and no place in a contest.
  [
    'place:2|pick:2 after country for|in|by|of noun:points|place:1',
    ([, after, country, , counted]) => [...signsOf('most:amount'), counted, after, country],
  ],
  [
    'after country place:2|pick:2 for|in|by|of noun:points|place:1',
    ([after, country, , , counted]) => [...signsOf('most:amount'), counted, after, country],
  ],
  // To win by more is a matter of margins, and not of how often.
  [
    'by more:amount|less:amount noun:points? !than',
    ([, more], around) => around.has('place:1') && !around.has('margin') && [more, sign('margin')],
  ],
  // "How many points from Germany" goes on about the country under discussion.
  [
    'ask:many noun:points from|of country',
    ([ask, points, , giver], { before, after, focus }) =>
      focus?.country !== undefined &&
      String(giver.list) !== focus.country &&
      giver.list?.length === 1 &&
      [...before, ...after].every((each) => is(each, 'and')) && [ask, points, ...signsOf('they get from'), giver],
  ],
  // Of two that are named, the favourite is the one that got more, whether or not it won.
  [
    'favourite half? country|name to|over|in|before country|name',
    ([liked, half, one, , other]) => [liked, half, one, sign('versus'), other],
  ],
  ['in =country', (_, around) => around.has('favourite') && around.has('or') && []],
  [
    'favourite',
    ([liked], { before, after, has: holds }) => {
      const signs = [...before, liked, ...after];
      const isSide = (at: number): boolean =>
        is(signs[at - 1], 'or|versus') || is(signs[at + 1], 'or|versus|country|name');
      const named = signs.flatMap((each, at) => (is(each, 'country|name') ? [at] : []));
      if (!holds('or|versus') || named.filter(isSide).length < 2) return false;
      if (!named.every(isSide)) return signsOf('give more:amount noun:points');
      return holds('half') ? signsOf('fare more:quality') : [{ ...liked, kind: 'unkept' }];
    },
  ],
  // A country's favourite is the one that it gave its twelve points to.
  [
    'country half? years? favourite',
    ([country, half, time], { before }) =>
      (!has(before, 'half') || is(before.at(-1), 'in|of|from')) && [country, half, time, ...signsOf('give points:12')],
  ],
  [
    'favourite of|from half? from|in|of? country',
    ([, , half, , country]) => [country, half, ...signsOf('give points:12')],
  ],
  ['favourite', () => signsOf('winner')],
  ['ask:who|ask:which from country', ([ask, , among]) => (among.list?.length ?? 0) > 1 && [ask, among]],
  // "But not this century" denies a whole condition for other years, which only a single year can do.
  ['but not in? span', () => [sign('unknown')]],
  [
    'country half finish country place:1',
    ([giver, half, , receiver]) => [giver, half, ...signsOf('give to'), receiver, ...signsOf('points:12')],
  ],
  [
    'in country',
    ([, country], { before, has: holds }) =>
      holds('noun:points') && is(before.at(-1), 'country') && is(before.at(-2), 'from') && [sign('to'), country],
  ],
  [
    'country half years|span? finish|in? in? place:1',
    ([country, half, time], around) =>
      around.has('ask:who|ask:whom|ask:which') && [country, half, time, ...signsOf('give points:12')],
  ],
  [
    'ask:many|ask:which half get|finish? country|name years? as|in? place:1|winner',
    ([ask, half, , party, time]) => [ask, half, ...signsOf('give to'), party, time, ...signsOf('points:12')],
  ],
  [
    'role:holder',
    (_, around) =>
      !around.has(
        'did|has|years|span|fare|finish|place|ask:often|ever|sing|send|takePart|noun:points|noun:result|noun:place|host',
      ) && signsOf('place:1 pick:-1'),
  ],
  ['never not fate:qualified', ([, , fate]) => [sign('always'), fate]],
  // Of votes and of customs, "always" only means "as a rule", and who always comes last does so most often.
  [
    'always',
    (_, around) => {
      const isOfFeat =
        around.has('place|fate|language|points|takePart') ||
        (around.has('round:final') && around.has('country|noun:country'));
      if (around.has('friend|topic|why')) return [];
      if (isVoting(around)) return !around.has('ask:whether') && [];
      const isHabit = around.has('ask:who|ask:which') && around.has('place') && !around.has('has|did|most|least');
      return isHabit ? signsOf('most:amount') : !isOfFeat && [];
    },
  ],
  // A country's ranking is known only as far as its points go.
  [
    'country half finish place',
    ([country, half, , place], around) =>
      !is(place, 'place:1') && around.has('ask:who|ask:whom') && [country, half, sign('give'), sign('unkept')],
  ],
  // Points that were not given have no number, and the size of a field is no measure of its winner.
  [
    'not give',
    (_, { before }) => is(before[0], 'ask:many') && is(before[1], 'noun:points') && [sign('give'), sign('unknown')],
  ],
  [
    'with most|least noun:country',
    (_, around) =>
      around.has('place:1|winner') &&
      !around.has('give|vote|points|noun:points|noun:year|noun:contest') && [sign('unknown')],
  ],
  ['without place:1', (_, { before }) => is(before.at(-1), 'points:12') && [sign('unknown')]],
  // "Debuted in the nineties and have won" has two times, and a query has one.
  [
    'role:debutant in? years|span and|but? never|not? place|host',
    ([debut, mark, time, , not, feat], around) =>
      around.has('has|ever') && [debut, mark, time, sign('unknown', { words: `${not.words} ${feat.words}`.trim() })],
  ],
  // A country has one act a year, so its singers are that act's.
  [
    'ask:many noun:artist =country',
    (_, { after }) =>
      after[0]?.list?.length === 1 &&
      after.flatMap(yearsOf).length === 1 &&
      after.slice(1).every((each) => is(each, 'in|years|send|get')) &&
      signsOf('ask:who noun:member'),
  ],
  // "Which winner has never hosted" is about countries, and no query ranks the winners by their contests.
  [
    'ask winner noun:country? =never|host|most:amount',
    ([ask, winner], around) => {
      if (!around.has('host')) return false;
      if (around.has('never')) return [ask, ...signsOf('noun:country plural place:1 but')];
      return around.has('most:amount') && [ask, sign('unknown', { words: winner.words })];
    },
  ],
  // A winner has won at least once.
  [
    'winner noun:country? with|get? least:amount place:1',
    ([, , , , won]) => [...signsOf('noun:country exactly'), won, sign('having', exactly(1))],
  ],
  ['self', (_, around) => !around.has('give|vote') && (around.has('write') ? signsOf('ownSong') : [])],
  [
    'after =country',
    (_, around) =>
      around.has('get') &&
      around.has('place:1|winner|points|noun:points') &&
      !around.has('finish|perform|sing|ask:who') && [sign('to')],
  ],
  [
    'after city|name:artist',
    ([, passed], around) =>
      around.has('most:amount') &&
      around.has(is(passed, 'city') ? 'noun:city' : 'noun:artist') && [...signsOf('onDown except'), passed],
  ],
  // `onDown` tells a ranking to go on from there.
  [
    'after country|language',
    ([, passed], around) =>
      around.has('most|least') &&
      !around.has(is(passed, 'language') ? 'slot|noun:slot' : 'perform|sing|slot|noun:slot') && [
        ...signsOf('onDown except'),
        passed,
      ],
  ],
  ['after =slot|sing|perform', () => []],
  ['earlier in? round:semi', () => signsOf('fate:qualified')],
  ['noun:points', (_, around) => around.has('noun:spokesperson') && []],
  [
    'fare? most:length? without place|fate|round:final',
    ([, longest, , feat], around) =>
      (longest !== NONE || around.has('ask:long')) &&
      !around.has('ever|takePart|streak|did') && [longest, sign('pick', exactly(-1)), feat],
  ],
  ['without =country|name', () => [sign('except')]],
  [
    'before|after',
    ([side], around) =>
      around.after.length === 0 &&
      (around.phrases.lexicon.rolesByOrder
        ? signsOf(around.has('they|he') ? (is(side, 'before') ? 'earlier' : 'later') : 'ever')
        : []),
  ],
  ['country country =and|or', ([one, other], around) => !isVoting(around) && joined(one, NONE, other)],
  [`country ${JOINER} from|for|to|in? country`, ([one, joiner, , other]) => joined(one, joiner, other)],
  ['country with|to country', ([one, , other], around) => around.has('versus') && joined(one, NONE, other)],
  [`name ${JOINER} name`, ([one, joiner, other]) => one.id === other.id && joined(one, joiner, other)],
  [`city ${JOINER} in? city`, ([one, joiner, , other]) => joined(one, joiner, other)],
  ['language or|versus in? language', ([one, joiner, , other]) => joined(one, joiner, other)],
  ['between country|name', ([, parties]) => (parties.list?.length ?? 0) > 1 && [parties, sign('versus')]],
  ['except in|for|from? country|name|city|years|language', ([, , excepted]) => [{ ...excepted, not: 'not' }]],
  ['except winner|role|host', ([, excepted]) => [sign('not'), excepted]],
  ['but country', ([, country], around) => around.has('all') && [{ ...country, not: 'not' }]],
  [
    'not sing|takePart? from|for? country',
    ([, verb, from, country], { before }) =>
      (from !== NONE || (verb === NONE ? is(before.at(-1), 'but|that') : is(verb, 'sing'))) && [
        { ...country, not: 'not' },
      ],
  ],
  ['wholly in? language', ([, , language]) => [{ ...language, id: 'wholly' }]],
  ['language wholly', ([language]) => [{ ...language, id: 'wholly' }]],
  ['language', ([language], around) => around.has('wholly') && [{ ...language, id: 'wholly' }]],
  ['wholly|partly', (_, around) => around.has('language|points:0') && []],
  ['noun:language than|except language', ([, , language]) => [sign('not'), language]],
  [
    'noun:language language',
    ([, language], { before }) => language.not !== undefined && !is(before.at(-1), 'ask|most|least') && [language],
  ],
  ['noun:language as language', ([, , language], around) => around.has('other') && [sign('not'), language]],
  ['than language', ([, language], around) => around.has('other') && [sign('not'), language]],
  [
    'in country !half|noun:song|noun:result|noun:record|pick|place',
    ([, country], { before, has: holds }) =>
      !is(before.at(-1), 'half') &&
      !has(before, 'margin') &&
      // "Who is in the Balkans" and "who is better at it, Denmark or Norway" name no host.
      ((country.list?.length ?? 0) === 1 || holds('held|host') || (holds('did|has') && !holds('most|least'))) &&
      !country.form?.startsWith('adj') && [sign('heldIn', { list: country.list })],
  ],
  [
    'noun:year|during|since|before|after they|he =place|host|takePart|role|pick|sing',
    ([marker], { before }) =>
      !is(before.at(-1), 'ask') &&
      has(before, 'country|name') && [
        is(marker, 'noun') ? sign('during') : marker,
        { ...(before.findLast((each) => is(each, 'name')) ?? before.findLast((each) => is(each, 'country')) ?? NONE) },
      ],
  ],
  [
    'they',
    (_, { before, after }) =>
      after.length === 0 && is(before.at(-1), 'noun:country|ask:who') && has(before, 'years|span') && [],
  ],
  // The subject of "when they hosted" is the sentence's own.
  [
    'ask:when|as|during pick? they|he',
    ([, pick], { before }) =>
      has(before, 'ask') && has(before, 'country|name') && !is(before.at(-1), 'and') && [sign('as'), pick],
  ],
  [
    'as|ask:when pick? host',
    ([, pick, host], { before }) => has(before, 'ask') && [pick, { ...host, kind: 'role', id: 'host' }],
  ],
  ['ownSong write', ([own]) => [own]],
  ['write|ownSong ownSong', () => signsOf('ownSong')],
  ['write noun:song ownSong', () => signsOf('ownSong')],
  ['not takePart', () => signsOf('absent')],
  ['takePart not !place|fate|language|points', () => signsOf('absent')],
  ['absent round:final', () => signsOf('fate:eliminated')],
  ['round:final country? absent', ([, country]) => [country, ...signsOf('fate:eliminated')]],
  [
    'fate:qualified in|as place',
    ([fate, , place], around) => !around.has('round') && [fate, place, ...signsOf('round:semi')],
  ],
  [
    'fate:eliminated',
    ([fate], around) =>
      around.has('just') &&
      !around.has('most|least|country|name|ask:many') && [
        fate,
        ...signsOf(`most:quality noun:place${around.has('round') ? '' : ' round:semi'}`),
      ],
  ],
  [
    'more|less',
    ([more], around) =>
      around.has('ask:which') &&
      around.has('name') &&
      !around.has('than|or|versus|and|half') && [{ ...more, kind: is(more, 'more') ? 'most' : 'least' }],
  ],
  [
    'month',
    (_, around) =>
      around.has('noun:date|ask:when') || (around.has('ask:whether') && !around.has('ever|has'))
        ? signsOf('noun:date')
        : undefined,
  ],
  ['absent place', ([, place]) => [sign('not'), place]],
  ['place absent', ([place]) => [sign('not'), place]],
  // "How many points were they short of a win"
  [
    'margin country|they? finish? to place:1',
    ([, country], around) =>
      country !== NONE && !around.has('years|ask:many') && [country, ...signsOf('most:quality noun:result')],
  ],
  ['to place:1', (_, around) => around.has('margin') && around.has('country|name|they') && []],
  ['ask:whom =give|vote', (_, { phrases }) => phrases.lexicon.rolesByOrder && signsOf('ask:who')],
];

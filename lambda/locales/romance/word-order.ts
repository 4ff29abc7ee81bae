import type { Rewrite } from '../lexicon.js';

/*
 * From the order of a French, Italian or Spanish sentence to the one that the shared rules expect. The lexicon gives:
 *
 * - `of` for de/di, `to` for à/a, `that` for que/che, `ask:who` for qui, and `has` or `is` for an auxiliary;
 * - a verb's tense before its concept: `past` for a participle, `did`, `present` or `will`;
 * - `we` for a first person plural, in the verb or beside it, and `us` or `them` for an object pronoun;
 * - `more:amount` for plus/più/más, and `noun:contest` for the contest's name.
 */

const PARTY = 'country|name|we|us|they|them|he';
const NAMED = 'country|name|adjective|group';
const PREPOSITION = 'in|to|for|of|from|with|by|since|until';
const IN_A_VERB = 'he|they|we|not|never|ever|most|least|more|less|still|again|all|only|just|the|anyone';
const THINGS = 'noun:country|noun:artist|noun:song|noun:city|noun:year|noun:language|noun:decade|noun:writer';
const NTH = 'ordinal|last';
const VOTING = 'give|vote|points|noun:points|anyPoints|friend';
const COMMAND = 'play|quiz|remind|live|home|players|level|answer|option|cancel';
/** What stands before a name that is not the subject. */
const MARK = `${PREPOSITION}|than|ahead|behind|beat|before|after|sing|ask:which|ask:many|except|versus|or`;
const SUBJECT = `${NAMED}|city|winner|noun:artist|noun:song|noun:country|role|half`;
const CLAUSE = 'and|during|ask:when|before|after|since|than';

// prettier-ignore
const TENSES: readonly Rewrite[] = [
  [`has|is|did|past ${IN_A_VERB}* present`, '1 2 past'],
  [`has|is ${IN_A_VERB}* =past`, 'did 2'],
  ['has', 'is has', '!did'],
  ['present', '1 is', '!did|is|will'],
  // "Quel est le pays qui", "cuál es la canción que": that verb says nothing of the time.
  [`ask:what|ask:which|ask:who is|did the? ${THINGS} plural? ask:who|that`, 'ask:which 4 5'],
  [`ask:what is|did|will the? =${THINGS}`, 'ask:which 2'],
  ['^ is|did not? the? country|name ask:who|that', 'whether 4', '!ask:which|ask:what|ask:when|ask:where|ask:many|or'],
  // "Dans quelles langues a-t-elle chanté" is about every year.
  ['ask:which plural noun:language', '1 2 3 ever', 'did country|we !number|calendar|decade|name'],
  // These colour the whole sentence wherever they stand.
  ['is|did|has|will|past|present|plural|ever|still|again|all|exactly|only|just|single|other', '>1'],
  ['the', ''],
];

// prettier-ignore
const SMALL_WORDS: readonly Rewrite[] = [
  ['ask:long get? that', '1 latest', '!wait|latest|last|earliest|ordinal'],
  ['ask whether|that', '1'],
  [`ask|whether !and* <!and|or|but|${PREPOSITION}|ahead|behind ask:who`, '1 2 that'],
  [`<${THINGS}|winner|${NTH} ask:who !and* =ask`, 'that 2'],
  [`^ !ask* ${THINGS} ask:who`, 'ask:which 1 2', '!or|between|versus'],
  ['more|less of =number', '1 than'],
  ['more:amount|less:amount of times', '1'],
  ['^ and? ask:many of half $', '1 2 from 4'],
  ['ask:many|most|least|more|less|not|never|without|noun:record|streak|rate|mean|total of', '1'],
  ['most:amount|least:amount times', '1'],
  ['more|less !than* that', '1 2 than'],
  ['that =country|name|language|adjective|in', 'than', 'other noun:language'],
  ['that =country|name', 'except', 'other !than'],
  ['latest that|of =country', '1 than', 'country place:1|host|takePart !ask'],
  ['than of|to', '1'],
  ['of number to|until =number', 'from 2 3'],
  ['wait since', '1'],
  ['of|for|by ask:many noun:points? !not* not place:1', '2 3 4 margin'],
  ['give in? ordinal:1|place:1 noun:place? =!times|place', '1 points:12', 'half country|adjective|we !noun:points'],
  ['with =ask:which|ask:who', 'to', 'give !noun:song'],
  ['ask:long between|margin', '1 gap between', 'place:1'],
  ['most:amount of? noun:points', '1 3 total', 'noun:country ever !give|from|half|place|winner|total|single|not|without|country|we'],
  ['give =most|least', 'get', 'noun:slot|noun:language|noun:decade !noun:points|points'],
  ['never fate:qualified for|to|in round:final', '1 fate:final'],
  ['never fate:qualified', '1 fate:final'],
  // "À combien de points du gagnant", "il a manqué combien pour gagner"
  ['to ask:many of? noun:points !of|absent* of|absent winner|place:1', '2 4 5 margin'],
  ['absent !for|to* for|to place:1', 'margin 2', 'ask:many'],
  ['until =ask:which|ask:where', ''],
  ['over =ordinal', 'less:quality than'],
  ['of country|name or of =country|name', '2 3', 'ask:who|ask:which'],
  ['^ and? of ask:many $', '1 by 3'],
  ['before of? =place:1|fate', 'until', 'wait|ask:long'],
  ['before', 'until', 'countdown'],
  ['countdown !countdown* countdown', '1 2'],
  ['of =ask:many', 'by', 'place:1|beat|ahead|behind'],
  ['beat|ahead|behind|versus|between|except|before|after to|of', '1'],
];

// prettier-ignore
const AFTER_THE_NOUN: readonly Rewrite[] = [
  ['noun:member of group', '3 noun:country', 'place|winner|fate|finish|points|noun:points|host'],
  ['noun:country of? group', '3 1'],
  ['noun:song|noun:artist|noun:country|noun:city winner|host', '2 1'],
  ['noun:song|noun:artist|noun:language|noun:result|noun:city|noun:commentator|noun:spokesperson|half adjective|group', '2 1'],
  ['winner|takePart|place:1 adjective', '2 1', '!ask:whether|whether'],
  ['noun:points|noun:result|noun:place|margin|gap|streak|wait most|least =!noun|place|takePart|fate|finish', '2 1'],
  ['noun:points|noun:result|noun:place mean|total', '2 1'],
  ['noun:contest|round next', '2 1'],
  // "Le deuxième pays qui a le plus gagné"
  [`ordinal:2|ordinal:3 ${THINGS} that|with|to? =most|least`, '2 3 1'],
  [`<!round:semi|noun:number|top small ordinal:1|last|most:quality|least:quality`, '2 1'],
  ['noun:contest number? he', '1 2'],
  ['he', '', 'noun:contest !place|finish|fare|takePart|sing|get|give|host|fate|absent|comeBack|perform|write|role|noun:points'],
  // The contest's name says nothing, unless it is counted.
  [`<!${NTH}|next|latest|earliest|ask:which|ask:many|most|least|small|a|tonight of|to|in? noun:contest =!streak`, '', '!half'],
  [`<!${NTH}|next|latest|earliest|ask|most|least|not|place:1 of|to|in? noun:contest`, '', 'half'],
  ['noun:contest noun:contest', '1'],
];

// prettier-ignore
const PRONOUNS: readonly Rewrite[] = [
  ['us|country =we', '', '!give|vote|beat|than|ahead|behind'],
  ['^ and|but? us =we', '1'],
  // "Amir, il a terminé où", "elle a combien de victoires, la Suède".
  [`<!${MARK} ${SUBJECT} !${CLAUSE}* he|they`, '1 2'],
  [`he|they !${CLAUSE}* <!${MARK} ${SUBJECT}`, '2 3'],
  ['<round|noun:contest|anyone|noun:slogan he|they', ''],
  ['he|they', '', 'held|countdown'],
  ['us|them not|never|most|least* give|beat|sing|vote|finish', '2 3 1'],
  // A subject may follow its verb.
  [`^ !${PARTY}|half|adjective* give|vote|get|finish|fare|perform country|name|we =!number|points|noun|most|least`, '1 3 2'],
  [`^ !${PARTY}|half|adjective* give their? number|points|noun:points|most|least* country`, '1 5 2 3 4'],
  ['give|vote adjective? half', '2 3 1', '!to'],
];

// prettier-ignore
const ROLES: readonly Rewrite[] = [
  ['favourite of adjective|country half?', '3 4 1'],
  ['half of country', '3 1', 'give|vote|points|noun:points|favourite|friend'],
  ['small noun:points of =country|adjective|half|us', '1 2 from'],
  ['<points|anyPoints of =country|adjective|half|us', 'from'],
  ['<most:amount|least:amount noun:points of =country|adjective|us', '1 from', 'get|give'],
  [`${PARTY} !and|or|than* <get|noun:points|number|ask:many|${PARTY} of =country|adjective|us`, '1 2 from', 'get|give'],
  ['get|ask:many|noun:points !and|or|than* <country|name of =country|adjective|us', '1 2 from', 'get|give'],
  [`<noun:points|get|ask:many|number|and|${PARTY} of =half`, 'from'],
  ['^ and|whatAbout of =country|adjective', '1 from', '!noun'],
  ['of =ask', 'from', 'points|noun:points|get'],
  ['to =city|half|round|noun:place|ordinal|last', 'in', '!finish|place|noun:place'],
  ['to =city|half', 'in'],
  ['to =country', 'in', `!${VOTING}|get|versus|margin|gap|ask:what|and|whatAbout|remind|quiz`],
];

// prettier-ignore
const PLACES: readonly Rewrite[] = [
  [`finish in|to =${NTH}`, '1'],
  [`perform|sing in|to =${NTH}`, '1'],
  ['in ordinal:1 =!noun|round', 'earliest', 'place:1|host|takePart'],
  ['in last =!noun|round', 'latest', 'place:1|host|takePart'],
  ['<!finish ordinal:1 =to|that', 'earliest', 'place|host|takePart|sing|get|fate|points|noun:points|over'],
  ['<!finish last =to|that', 'latest', 'place|host|takePart|sing|get|fate|points|noun:points|over'],
  ['<!finish last $', 'latest', 'ask:when !country|name|we|he|they'],
  ['<!finish ordinal:1 $', 'earliest', 'ask:when !country|name|we|he|they'],
  // "Et derrière ?", "devant qui ?"
  ['^ and? ahead ask:who $', '3 behind them'],
  ['^ and? behind ask:who $', '3 ahead them'],
  ['^ and? ask:who? finish? ahead|behind $', 'ask:who 4 them'],
  ['<!noun:year before $', 'earlier'],
  ['<!noun:year after $', 'later'],
];

// prettier-ignore
const QUESTIONS: readonly Rewrite[] = [
  ['ask:many noun:points? from half and ask:many noun:points? from half', '1 noun:points 3 4 5 9'],
  ['to|in ask:which|ask:what =noun:place', '2'],
  // One answer holds both.
  ['ask:which noun:place and with? ask:many noun:points', '5 6'],
  ['ask:many noun:points and ask:which noun:place', '1 2'],
  ['and with ask:which noun:song $', '', 'sing|send|noun:artist'],
  ['and to|of =ask', '1 for'],
  // "Et combien de fois dernière ?" leaves out its subject with its verb.
  ['in reversed', '2'],
  ['^ and? ask:many from|with|in half $', '1 2 noun:points from 4'],
  ['^ and country to ask:who $', '3 4 2 give'],
  ['^ and we|us to ask:who $', '3 4 we give'],
  ['^ and ask:often', '1 2 they', `!${PARTY}|did|is|a|anyone|winner|role|host|city`],
  // The question word may stand anywhere.
  [`^ and|but|whatAbout* !ask|whether* ${PREPOSITION}? ask:which|ask:many group|adjective? noun|half|round|winner?`, '1 3 4 5 6 2'],
  [`^ and|but|whatAbout* !ask|whether* ${PREPOSITION}? ask:who|ask:what|ask:when|ask:where|ask:how|ask:often|ask:long`, '1 3 4 2'],
  // Only the voice tells "Malte a gagné ?" from a statement.
  ['^ and|but*', '1 whether', `did|is|will !ask|whether|or|why|about|whatAbout|countdown|topic|${COMMAND}`],
];

export const ROMANCE_ORDER: readonly Rewrite[] = [
  ...TENSES,
  ...SMALL_WORDS,
  ...AFTER_THE_NOUN,
  ...PRONOUNS,
  ...ROLES,
  ...PLACES,
  ...QUESTIONS,
];

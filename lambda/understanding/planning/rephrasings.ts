import type { Context } from '../meaning.js';
import {
  exactly,
  has,
  is,
  isHarmless,
  PARTY,
  sign,
  signsOf,
  TIME,
  without,
  yearSign,
  yearsOf,
  type Draft,
  type Sign,
} from '../sign.js';
import { yearsHosted } from './conditions.js';

/** Over many years, "did the juries and the public agree" asks whether one song came first with both. */
export function withAgreement(draft: Draft): Draft {
  const verb = draft.find((each) => is(each, 'agree|disagree'));
  if (!verb || has(draft, 'most|least') || (verb.words !== '' && !has(draft, 'half'))) return draft;
  const rest = without(draft, 'agree|disagree|half|winner|and|with|not|send');
  if (!has(draft, 'span|ever|has|ask:often|ask:when|ask:many|pick|noun:year|city|heldIn'))
    return [
      ...rest.filter(
        (each) => !is(each, 'ask') || (is(each, 'ask:whether') && is(verb, 'agree') && !has(draft, 'not')),
      ),
      ...signsOf('half:jury half:televote'),
    ];
  const isDenied = is(verb, 'disagree') !== has(draft, 'not');
  const first = (half: Sign['half'], not?: Sign['not']): Sign => sign('place', { ...exactly(1), half, not });
  return [...rest, first('jury'), first('televote', isDenied ? 'not' : undefined)];
}

/** "Better with the public than with the juries" is one condition, and "how many more" asks for both figures. */
export function withHalvesCompared(draft: Draft): Draft {
  if (!has(draft, 'than')) return draft;
  const [one, other, third] = draft.filter((each) => is(each, 'half'));
  const degree = draft.find((each) => is(each, 'more|less'));
  if (!one || !other || third || !degree || draft.filter((each) => is(each, PARTY)).length > 1) return draft;
  const rest = without(draft, 'half|than|more|less|noun:points|noun:place|give|fare|friend');
  if (has(draft, 'ask:many') && has(draft, 'noun:points') && has(draft, PARTY)) return [...rest, ...signsOf('split')];
  return [...rest, sign('favoured', { half: (is(degree, 'more') ? one : other).id as Sign['half'] })];
}

/** How well the juries or the public liked a song is its result with them. */
export function withLiking(draft: Draft): Draft {
  if (!has(draft, 'friend') || !has(draft, 'half') || !has(draft, 'did|years')) return draft;
  const [party, other] = draft.filter((each) => is(each, `${PARTY}|winner`));
  const rest = without(draft, `${PARTY}|winner|ask|friend|half`);
  const halves = draft.filter((each) => is(each, 'half'));
  const isPlain = without(rest, party ? 'years|round' : 'years|round|most:amount').every(isHarmless);
  if (other || !isPlain || has(draft, 'ever') || !has(draft, party ? 'ask:whether' : 'ask:who')) return draft;
  const when = rest.filter((each) => is(each, 'years|round'));
  return party
    ? [...signsOf('ask:how did'), party, ...signsOf('fare with'), ...halves, ...when]
    : [...signsOf('ask:who did place:1'), ...halves, ...when];
}

/** "Who took part for the first time in the nineties" asks for debuts, and not for the first of that decade. */
export function withFirstTimes(draft: Draft): Draft {
  if (!has(draft, 'pick:1')) return draft;
  const isOfSeveral = has(draft, 'years') || (has(draft, 'span') && has(draft, 'plural|ask:many'));
  if (!isOfSeveral || has(draft, `${PARTY}|size|winner|noun:song`)) return draft;
  const role = has(draft, 'takePart')
    ? 'role:debutant'
    : has(draft, 'place:1') && !has(draft, 'half|round')
      ? 'role:newWinner'
      : undefined;
  return role ? [...without(draft, 'pick:1'), ...signsOf(role)] : draft;
}

/** "Which host has the most wins" counts all the wins of those who have hosted. Wins at home are asked for as such. */
export function withHostsRanked(draft: Draft): Draft {
  if (!has(draft, 'host')) return draft;
  const [ask, host] = without(draft, 'noun:country|that|of');
  const isOfWins =
    has(draft, 'place:1') &&
    has(draft, 'most:amount|least:amount') &&
    !has(draft, 'noun:city|noun:points|role|and|but');
  return is(ask, 'ask') && is(host, 'host') && isOfWins ? [...without(draft, 'host'), ...signsOf('and host')] : draft;
}

/** "How long has Ireland not won" counts from its last win, and "how long was Italy away" is a run of absences. */
export function withDroughts(draft: Draft, { phrases }: Context): Draft {
  if (!has(draft, 'ask:long|most:length') || has(draft, 'streak|pick|gap|wait|until|years')) return draft;
  if (has(draft, 'absent') && !has(draft, 'not|role')) return [...without(draft, 'since'), sign('streak')];
  if (has(draft, 'fate:eliminated') && !has(draft, 'not|never|without|get|to'))
    return [...without(draft, 'fate|round|since'), ...signsOf('fate:final'), sign('pick', exactly(-1))];
  const isNamed = draft.some((each) => is(each, 'country') && each.list?.length === 1 && !each.not);
  const isDenied = has(draft, isNamed ? 'not|never|without' : 'not');
  if (!isDenied || !has(draft, 'place|fate|round|host|points|language') || has(draft, 'give|vote')) return draft;
  // One that is over lay between two occasions. A simple past says so too, but not in German.
  const isOver = isNamed && (has(draft, 'most:length') || (phrases.lexicon.rolesByOrder && has(draft, 'did')));
  return [...without(draft, 'not|never|without|since'), isOver ? sign('gap') : sign('pick', exactly(-1))];
}

/** "Has there ever been more than one winner" is told the year that had the most. */
export function withSharedWins(draft: Draft): Draft {
  const count = draft[draft.findIndex((each) => is(each, 'winner')) - 1];
  if (!count) return draft;
  const isSeveral = is(count, 'most:amount') || (is(count, 'having') && count.min === 2 && count.max === undefined);
  const isAll = without(draft, 'ask|having|most|winner|noun:year|noun:contest').every(isHarmless);
  const isOfYears = has(draft, 'ask:whether|ask:when|noun:year') && !has(draft, 'anyone');
  return isSeveral && isAll && isOfYears ? signsOf('ask:which noun:year did most:amount winner plural') : draft;
}

/** Of two years' margins, the bigger is the biggest. */
export function withMarginsRanked(draft: Draft): Draft {
  if (!has(draft, 'margin')) return draft;
  const [degree, years] = [
    draft.find((each) => is(each, 'more|less')),
    draft.find((each) => is(each, 'years:or|years:than')),
  ];
  if (!degree || !years || (has(draft, PARTY) && !has(draft, 'place:1'))) return draft;
  const most = sign(is(degree, 'more') ? 'most' : 'least', { id: degree.id });
  return [...without(draft, 'more|less|years|ask'), most, { ...years, id: undefined }];
}

/** "Has Ukraine always qualified" is told how often out of how many. Who has always qualified has never gone out. */
export function withAlways(draft: Draft): Draft {
  if (!has(draft, 'always') || has(draft, 'not|never|without|most|least')) return draft;
  const rest = without(draft, 'always');
  if (has(draft, 'ask:whether') && !has(draft, 'place|fate|language|points|round'))
    return has(draft, 'takePart') ? [...signsOf('ask:often absent'), ...without(rest, 'ask|takePart')] : draft;
  if (has(draft, 'ask:whether')) return [...signsOf('ask:what rate'), ...without(rest, 'ask')];
  return has(draft, 'fate:qualified') ? [...rest, ...signsOf('but never fate:eliminated')] : draft;
}

/** "Who won the jury vote and the televote in 2019" wants the winner of each. */
export function withBothVerdicts(draft: Draft): Draft {
  const isOfEach =
    has(draft, 'half:jury') &&
    has(draft, 'half:televote') &&
    has(draft, 'ask:who') &&
    has(draft, 'place:1|winner') &&
    has(draft, 'and') &&
    draft.flatMap(yearsOf).length === 1 &&
    without(draft, 'ask|place:1|winner|half|years').every((each) => isHarmless(each) && !is(each, 'all|but'));
  return isOfEach ? without(draft, 'ask|place|winner|and') : draft;
}

/** "Did Italy beat France in Turin" is about one contest, and not about their records. */
export function withCityDated(draft: Draft, context: Context): Draft {
  const city = draft.find((each) => is(each, 'city'));
  if (city?.list?.length !== 1 || city.not) return draft;
  const isCompared = has(draft, PARTY) && has(draft, 'beat|ahead|behind|more|less|or|versus');
  if (!isCompared || has(draft, `${TIME}|host|held|not`)) return draft;
  const years = yearsHosted(city, context);
  return years.length === 1 ? draft.map((each) => (each === city ? yearSign(...years) : each)) : draft;
}

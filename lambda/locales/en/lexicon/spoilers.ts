import { pairs, type Vocabulary, type SpoilerClauses } from '../../lexicon.js';

// Alexa hands over "spoil it" as "spoilers it", and "you can" as "can": see the openers that are joined.
// "Spoilers off" holds results back, and "no spoilers off" lets them through.
const SPOILERS = 'the/all/any? spoilers';
const MODE = 'the? no spoilers/spoiler mode/setting?|the? spoiler free/protection/filter/guard/block mode?';
const RESULT = 'the/any/tonights? result/results/winner/scores/qualifiers|who won/qualified|who got/went through';
const I_HAVE = 'i/we have|ive|weve';
const I_HAVE_NOT = 'i/we havent|i/we have not|ive/weve not|i/we didnt';
const WATCHED = 'seen/watched/see/watch it|seen/watched/see/watch the grand/semi? final/show/semi';

// prettier-ignore
export const SPOILER_CONTROLS: Pick<Vocabulary['controls'], 'noSpoilers' | 'allowSpoilers' | 'spoilerSetting'> = {
  noSpoilers: [
    'no more? spoilers/spoiler/spoiling mode? on? tonight/today/yet?|no spoilers this week|no spoilers for/until the final|no spoilers until tomorrow/later|i/we dont want to hear any? spoilers|spoilers off|without spoilers|spoiler/spoilers free/protection/filter/guard mode? on?|go spoiler free|i/we want no spoilers|id like no spoilers|i/we want to avoid/stop spoilers|im avoiding spoilers|i/we recorded it|i/we recorded the final/show|im watching it? later/tomorrow|we re watching it? later/tomorrow|im watching on catch up',
    pairs('stop/hide/avoid/block|turn/switch off|cancel/disable|i/we dont want|i/we do not want|dont give/tell me/us', SPOILERS),
    pairs('turn/switch', `${SPOILERS} off|${pairs(MODE, 'back? on')}`),
    pairs('turn/switch on/to|start/enable/activate/set|i/we want', MODE),
    pairs('dont|do not', 'spoil it/anything/eurovision? for? me/us?|spoil the result/results/final/show/winner/ending for? me/us?|give it/anything away|give away the result/results/winner|tell me/us anything'),
    pairs('dont tell me/us|do not tell me/us|dont say/reveal|i/we dont want to know/hear|i/we do not want to know/hear', pairs(RESULT, 'yet?')),
    'stop/hide the result/results/winner',
    pairs(I_HAVE_NOT, pairs(WATCHED, 'yet? so? no? spoilers?')),
  ].join('|'),
  allowSpoilers: [
    'spoilers back? on/again|spoilers are? ok/okay/fine/allowed/welcome again?|allow/let the? spoilers again?|spoil/spoilers it/away|spoil me|can spoil it/me|can tell me/us now|can tell me/us the result/results now|can tell me/us who won now|show the? spoilers|tell me/us anyway|tell me/us the result/results anyway|tell me/us who won anyway|i/we dont mind spoilers|i/we dont care about spoilers|i/we want spoilers|give/show me/us the? spoilers|stop hiding the? result/results|stop holding back the? result/results?|stop holding the? result/results back|im caught up|i am caught up|we re/are caught up|im ready for the? spoilers',
    pairs('turn/switch back? on|start/enable/activate', SPOILERS),
    pairs('turn/switch', `${SPOILERS} back? on|${pairs(MODE, 'off')}`),
    pairs('turn/switch off|stop/cancel/lift/end/disable/deactivate/delete/remove/clear/forget', MODE),
    'cancel/delete/lift the spoiler ban|no spoilers/spoiler mode? off|spoiler/spoilers free/protection/filter/guard mode? off',
    pairs(I_HAVE, `caught up|${WATCHED}`),
  ].join('|'),
  spoilerSetting: [
    pairs('is', pairs(MODE, 'still? switched/turned? on/off/active/set/enabled')),
    'are spoilers still? switched/turned? on/off/allowed/hidden/blocked|are you still? hiding/withholding the/any? results/result/spoilers/anything|are you still? holding back the/any? results/result/spoilers/anything|are you still? holding the? results/result/anything back|what s/is my/the spoiler/spoilers setting|did i/we ask for no spoilers|do/did i/we have no spoilers on|will you spoil it/anything|spoiler/spoilers setting/settings/status',
    pairs('are we in', MODE),
    // These could mean either, so they get the setting and the words that change it.
    'spoilers/spoiler please/alert|spoiler/spoilers mode on/off?|is spoiler mode on/off|turn/switch on/off spoiler mode|turn/switch spoiler mode on/off',
  ].join('|'),
};

// prettier-ignore
export const SPOILER_CLAUSES: SpoilerClauses = {
  hold: 'dont/not spoil/ruin/spoilers|without spoiling|no spoiler/spoilers/spoiling|dont/not want any? spoilers|dont/not want it/anything spoiled/spoilt|dont/not want to be spoiled/spoilt|avoid/avoiding spoilers|dont/not give it/anything away|dont/not give away|dont/not give the result/results/winner/ending away|keep it/that to yourself|keep the result/results/winner/scores to yourself|keep the result/results/winner a? secret/quiet|keep it a? secret|keep quiet about|no results please/yet',
  refusal: 'dont you/dare? dare? tell/say/reveal/mention/announce|do/must/please not tell/say/reveal/mention/announce|mustnt/never tell/say/reveal|not to tell/say/reveal|not tell me/us|dont/not want/wanna to? know/hear|dont/not want to find out|dont/not want to be told|dont let me/us know|rather not know/hear|not a word',
  lift: 'you can tell me/us|can tell me/us everything/anything? now|can tell me/us everything|can now tell me/us|can spoil/spoilers it/me/us/everything|can give it away|can stop hiding|spoil away|dont mind spoilers|dont care about spoilers',
  unseen: [
    pairs('havent/hasnt/not/didnt|i/we have not|ive/weve not', 'yet/actually? seen/watched/see/watch/finished/caught'),
    pairs('havent/hasnt/not/didnt', 'had/got/get a/the? chance/time to see/watch'),
    pairs(I_HAVE_NOT, pairs(WATCHED, 'yet?')),
    'still watching|yet to see/watch|still have/need to see/watch|watching/watch it? later/tomorrow|watching/watch the final/show later/tomorrow|on catch up|watching a/the recording/replay|i/we recorded/taped it|i/we recorded/taped/missed the final/show',
  ].join('|'),
  seen: [
    pairs(`${I_HAVE}|i/we`, 'now/just/all/finally/already? finished/done watching it?|now/just/all/finally/already? caught up|now/just/all/finally/already? seen/watched it'),
    pairs(`${I_HAVE}|i/we`, 'now/just/all/finally/already? seen/watched the grand? final/show'),
    pairs('im|i am|we re/are|were', 'all? done/finished watching it?|all? caught up'),
  ].join('|'),
  topic: 'spoiler|spoilers',
};

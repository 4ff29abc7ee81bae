import type { Vocabulary } from '../../lexicon.js';

/** A question may hold two, and the narrower one is answered. */
// prettier-ignore
export const TOPICS: Vocabulary['topics'] = {
  CONTEST: 'what even/exactly? is/s eurovision|what even/exactly? is/s the eurovision? song? contest|what is this eurovision thing|what eurovision is|explain/describe eurovision|explain/describe the eurovision? song? contest|tell me about eurovision|tell me about the eurovision? song? contest|history of eurovision|origins|origin|invented|founded|created|all about|begin|began|point of|purpose|basics|concept|come about|started|start|exist|nutshell|how old is it/eurovision|been going/running/around|how long has it/eurovision been going/running/around|never heard of|know nothing about|new to|eurovision/it/contest work/works',
  NAMES: 'old/original/former/different/another/other/previous/current name/names|be/originally/always/been called|called before/originally|called at first|called in the past|renamed|grand prix|known as|name changed/change|changed/change its name|eurovision/it/contest called|go by',
  VOTING: 'voting|scoring|points/point system|points/vote/votes/scores/scoreboard work/works|points awarded/calculated|points given/handed/added/worked out/up|winner/result/results/scores decided/chosen/picked/determined/calculated|decide/decides/pick/choose the winner|decide/decides who wins|work out the winner/points|votes counted|televote|televoting|public/phone vote/voting|judged|give out points|award/count/calculate the? points/votes|add up the points|country win|public/viewers decide',
  VOTING_HISTORY: 'changed|change|changes|evolved|history of the voting|voting history|used/use to work/vote|old voting? system|old days|introduced|introduce|bring/brought in|start voting|get to vote|always been? the same|always been? like this',
  JURY: 'jury|juries|jurors|judges|jury members/vote|panel',
  DOUZE_POINTS: 'douze points?|twelve/12 points',
  NUL_POINTS: 'nul/nil/null points/point',
  BIG_FIVE: 'big five/5/four/4/countries|automatic qualifiers|automatically|automatic|straight to/into the final|go/goes straight to/into the final|always in the final|always make the final|always qualify|skip the semis/semi finals?|straight through|free pass|guaranteed|have/need to qualify|pre qualified|never in the semis',
  AUSTRALIA: 'australia thing/invited|australian invitation',
  ELIGIBILITY: 'eligible|eligibility|allowed to take part|allowed to enter/compete|allowed in|non european|can take part|can enter/compete/join|in/outside europe|european|part of europe|in the eu',
  TIES: 'tie|ties|tied|draw|tie break/breaker|tiebreak|tiebreaker|same points/score|same number of points|equal points|level on points|dead heat|finish level|scores are level',
  SONG_RULES: 'rules|rule|song length|length|time limit|how long can/may a/an/the? song/songs/entry be/last|long can a/an/the? song/songs/entry be/last|long are the songs|long is a song|minutes|sing/singing/sung live|live vocals/band|instruments|mime|miming|lip sync|covers|cover|backing track/vocals|political|politics|requirements|restrictions|orchestra|autotune|pre recorded',
  LANGUAGE_RULES: 'language/languages rule/rules|rules on/about/for language/languages|any/own/native/national language|have to sing/be in english|must be/sing in english|language can/must',
  PERFORMER_RULES: 'on the? stage|age limit|minimum age|old do you have/need to be|old must you be|old do singers have to be|rules for performers|be/come from the country|born in the country|nationality|backing singers|animals|citizen|different/another country',
  YOUNGEST_WINNER: 'youngest ever/eurovision? winner/champion|youngest person/singer/artist? ever? to ever? win',
  OLDEST_WINNER: 'oldest ever/eurovision? winner/champion|oldest person/singer/artist? ever? to ever? win',
  WATCH: 'watch|watching|channel|tv|television|telly|broadcasts|broadcast|broadcasting|broadcaster|streaming|showing|shown|televised|network|station|bbc|iplayer|sbs|peacock|youtube|rte|see/stream/catch it|see the final|on the radio|streamed',
  SEMI_FINALS: 'semi finals/final|semis|semifinals|qualifying|qualification|countries/you qualify|go through',
  HOSTING: 'host country/city? chosen/decided/picked/selected|choose/pick/decide/select the host city/country?|gets to host|winner always? host/hosts|have to host|hosting work/works|decide where',
  PRIZE: 'prize money?|trophy|winner/winners get/win/receive|winner/winners actually/really/even get/win/receive|you win|get for winning|money|reward|cash',
  EBU: 'ebu|e b u|european broadcasting union|organises|organizes|organiser|organizer|runs|in charge|owns',
  REST_OF_WORLD: 'rest of the? world vote?',
  OWN_COUNTRY: 'own country/song/entry/act|for themselves/itself/yourself/ourselves',
  CANCELLED_2020: 'cancelled|canceled|cancellation|covid|coronavirus|pandemic|called off',
  BOYCOTT_2026: 'boycott|boycotted|boycotting|walked out|banned|excluded|kicked/thrown out|suspended|expelled',
  RUSSIA: 'russian/russia ban',
  THEME_MUSIC: 'theme music/tune/song|anthem|fanfare|opening/intro music|music at the start|te deum',
};

// prettier-ignore
export const ASIDES =
  'explain|beginner|to a beginner|decide|have/has/need to|explained|work|works|mean|means|meant|stand|say|phrase|can|cant|could|must|should|need|needs|allowed|let|i|you|your|my|im|ive|dont get/understand|understand|confused|help|talk/walk/run me through|break down|system|deal|happens|happen|event|case|decided|chosen|broken|settled|resolved|counted|handle|limit|maximum|sit|sits|important|count|worth|use|used|now|nowadays|these days|online|simple terms|briefly|beginner|american|like ive never seen it|never seen it|any more|anymore|no longer|part|makes/make up|belongs|difference|two|certain|five|involve|something|free|go ahead|vote for|from';

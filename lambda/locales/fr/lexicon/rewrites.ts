import type { Rewrite } from '../../lexicon.js';

const STARTS = [50, 60, 70, 80, 90, 1950, 1960, 1970, 1980, 1990, 2000, 2010, 2020, 2030];
const GONE = '"allé"|"allés"|"allée"|"allées"';
const OWNER = 'name|country|number|we|he|they|the|their|place|that';

/** The tables know no accents. An opener comes back without its own, and so does hasty typing. */
// prettier-ignore
const ACCENTS: readonly Rewrite[] = [
  ['"où"', 'ask:where'],
  ['or $', 'ask:where'],
  ['<and|finish|held|is|did or', 'ask:where', '!ask|whether'],
  ['<noun:year|noun:contest|noun:city|times|round|plural ask:where =country|the|name|we|he|they|a|did', 'that', 'ask:which|ask:what|ask:who|ask:when|ask:many|ask:often'],
  ['^ answer? to $', 'option:0'],
  ['<!is|did|he|they|not "là"', ''],
  ['"là"', 'takePart', 'is|did !past|ask:what|ask:how|ask:where'],
  ['<has|"a" "interprété"', 'past sing'],
  ['<has|"a" "totalisé"|"comptabilisé"', 'past get'],
  ['"a" =past|present|he|not|never|ever', 'has'],
  ['<ask|noun|plural|place|takePart|top|number|fate|round|we|he|country|name|us|them "a" =!city|ask|noun:place|ordinal|noun:contest', 'has', '!give|finish'],
  ['<ask:who|we|he|country|name|noun:country|us "a" =most|least|more|less', 'has'],
];

// prettier-ignore
const SMALL_WORDS: readonly Rewrite[] = [
  ['<"les"|"des" noun:country', '1 plural'],
  ['their =has|did|present', 'them', 'give'],
  ['the =has|did', 'them', 'beat'],
  ['number "non" in? number $', '4'],
  ['"non" number? $', '2'],
  // "Ne … que" and "ne … plus", with or without their "ne".
  ['that =number|a|in', 'only', '!more|less|other|whether'],
  ['<has|"a"|is "plus" =past|present|in', 'not', '!that'],
  ['present takePart he|they? "plus" =!of|that', 'absent'],
  // "C'était qui, déjà ?" has forgotten, and asks nothing of other years.
  ['<ask "déjà"|"deja"', ''],
  ['"déjà"|"deja" $', '', 'ask:who|ask:what|ask:where|ask:when|ask:how|ask:which'],
  // "Le plus gros score jamais obtenu", "a-t-elle jamais gagné"
  ['"jamais" =past|present', 'ever', 'most|least|noun:record !without|ask:which|ask:who'],
  ['<he|they "jamais"', 'ever', '!ask|why'],
  // "Toujours" claims every year, which no query can check, but for the semi-finals.
  ['"toujours" past|present fate:qualified', '1 always 2 3', '!why'],
  ['"toujours" =past|present', 'unkept', '!give|vote|why|wait|topic'],
  ['<sing|place|finish he|they? "toujours"', '1 unkept', 'present !wait|why|topic'],
  ['"toujours"', 'always', 'give|vote|last|top|ordinal !ask|why|topic|wait'],
  ['"généralement"|"habituellement"|"en_général"|"d\'habitude"|"d_habitude"', 'mean', 'finish|noun:place !ask:who|give|vote|most|least|mean'],
  // "Et la deuxième" is a semi-final or an occasion, and "et le deuxième" a place.
  ['^ and "la" ordinal $', '1 3 number:1'],
  // "Les scores" are a table, and "les trois meilleurs scores" are points.
  ['most:quality ="scores"', 'most:height'],
  ['least:quality ="scores"', 'least:height'],
  ['"scores"', 'noun:points plural', 'most|least'],
  // "L'anglais" is a language, and "les Anglais" a country.
  ['<"le"|"l\'"|"l" adjective =has|"a"|is|did|or|versus', '1 noun:language', 'place:1 !give|vote|number'],
  ['<"le"|"l\'"|"l" adjective =has|"a"|is|did', '1 noun:language', 'place:1 ask:often|latest'],
  ['or the adjective $', '1 3 noun:language', 'noun:language'],
  ['sing the? =adjective', '1 for'],
  // "Quel total", "est tombée sa victoire", "on vote souvent pour qui"
  ['<ask:which total =!noun:points|of', 'noun:points'],
  ['<the "entrée" =adjective', 'noun:song'],
  ['<finish to number:0', 'points:0'],
  ['<the number:12 =of', '1 noun:points', '!noun:points'],
  ['he|they =is', '', 'noun:points "allé"|"allés" small !name'],
  ['present finish in the winner plural', 'did ever place:1'],
  ['<place:1 is he? past comeBack to', 'did past for'],
  ['past|present held', 'past role:debutant', '"commencé" country|we ask:when|noun:year !noun:contest|round|city|noun:date'],
  ['most:quality noun:country', '2 most:success', '!number|calendar|decade|group|place|half|fare|finish|between|since|noun:result|noun:points'],
  ['ahead the? country|us to ask:many', 'more:amount than 3', 'place|takePart|top'],
  // To put a song first is to give it twelve points.
  ['has|"a" "placé" ask:who place:1', 'has past give points:12 to 3', 'half adjective|country'],
  ['<give the? country|us in? place:1|ordinal:1 noun:place?', 'points:12 to 2', 'half ask:many|ask:which'],
  ['^ adjective is past get to ask:who', '1 did give points:12 5 6'],
  ['versus ask:who the? country|we has|"a"? he? past not place:1', '2 past beat 4'],
  ['"privé"|"chipé"|"volé"|"soufflé" the? place:1? to? the? country of? the? place:1?', 'past beat 6', 'place:1 ask:who|ask:which'],
  ['we friend|"voisins"|"voisines" plural? =adjective|country', ''],
  ['<the|of "groupe"|"duo" =adjective|name', 'noun:artist'],
  ['they', '', 'ask:many noun:country did !country|name|past|finish|give|get|vote'],
  ['noun:contest is he|they? ever? past|present perform by', '1 did 4 held in'],
  ['last noun:country past|present finish to|in the noun:contest', 'latest 2 past role:debutant'],
  ['comeBack', 'unkept', 'winner plural'],
  ['^ setup =the', '', 'noun:result|top|noun:record|ask !quiz|remind'],
  ['<of number:12 =!noun:points|times|noun:year|noun:country|noun:song|place', 'points:12', 'ask:many|most|least'],
  ['<get|with number:0 =!noun:points', 'points:0'],
  ['he is|did for ask:who', 'did 4', 'place|noun:place !country|name'],
  ['lyrics', 'past write', 'ask:who of !write|sing'],
  ['"dauphin"|"dauphine" of =name|the|country', 'finish behind', '!number|calendar|noun:contest'],
  ['to their|we noun:record', 'place:1', 'ask:many noun:contest !place|top|takePart|fate'],
  ['<the|of "arrivée"|"entrée" finish? =of', 'role:debutant', 'ask:when|noun:year country'],
  // "Qui mène au nombre de victoires"
  ['place:1 to|of|in the? noun:result? of? ask:many? =place|takePart|top|points|fate', 'most:amount', 'plural ask:who|ask:which'],
  ['comeBack', 'takePart', 'most noun:artist'],
  ['comeBack', '', 'most noun:language|noun:city'],
  // No query gives the gap between two places.
  ['<ask:many of noun:place plural? of? margin|gap', 'unkept'],
  ['^ and? "la" last =did|is|ask', 'latest', 'ask:when|noun:year !country|name'],
  ['^ and? "la" ordinal:1 =did|is|ask', 'earliest', 'ask:when|noun:year !country|name'],
  ['in adjective|language or in adjective|language', 'in ask:which noun:language', 'country|name|we number|calendar|name !ask|most|more|since|before|after|between'],
  ['of the? country and of the? country', '3 or 7', 'ask:who|ask:which most|least|more|less !give|get|vote'],
  ['he', '', 'least:size|most:size margin !country|name'],
  ['<the total =of', 'noun:points', 'country|name|we|winner number|calendar|name !noun:points|place|takePart|fate|points|host|since|between|before|after|top'],
  ['<ordinal|last|ask:which|only|the|a|earliest "personne"', 'noun:artist'],
  ['in ask:what', '1 ask:which noun:language', 'name|sing|noun:song !give|get|noun:year'],
  ['the ask:many =!of|noun', 'ask:which noun:date', '!finish|perform|country|name|we|he|place|winner'],
  // "Combien de pays au maximum"
  ['ask:many of noun:country !atMost* atMost', 'ask:which noun:year most:amount 3 takePart 4', '!number|place|fate|points'],
  ['in a noun:contest', '', 'most|least'],
  ['"tombé"|"tombée"|"survenu"|"survenue"|"intervenu"|"intervenue"', 'past', 'ask:when|noun:year|noun:date'],
  ['"souvent"', 'most:amount', 'ask:who|ask:which give|vote !most|least'],
  ['noun:member of the? =fate|top|noun:country|small|winner', 'in', 'country|we !group'],
  ['noun:record to|in|of|with the? =half', 'most:height noun:points from', '!noun:points|most|least'],
  ['gap|margin between the number:2 ordinal:1', 'margin of winner', 'number|calendar|city'],
  ['most:amount of noun:country', 'ask:which noun:year 1 3 takePart', '"nombre_maximum"|"nombre_maximal"|"nombre_record" !place|fate|points|give|vote|ask:which|ask:when|takePart'],
  ['atMost', 'most:quality', 'finish !number|ordinal'],
  ['number:0 noun:points =most|least', 'points:0'],
  ['least:quality =that', 'less:quality', 'get|finish "pire" !noun'],
  ['<latest that =the|country|us', 'than', '"plus_récemment"'],
  ['<is|did of ask:who $', '2', 'most|least noun:points'],
  ['<past|is|did noun:country host', '2', 'country|we !ask:who'],
  ['<noun:contest past host =to|in', 'held'],
];

/** Words that change nothing in most places, and elsewhere ask for what no query can check. */
// prettier-ignore
const CLAIMS: readonly Rewrite[] = [
  ['<!the|a|to|of|their "même"|"meme"', ''],
  ['"comme" =!the|country|name|us|them', ''],
  ['"comme"', 'unkept'],
  ['"ex_aequo"|"ex_æquo"|"à_égalité"', '', 'number place|winner|ordinal !with|country|we|since|before|after|between'],
  ['the? noun:year? of? ask:when? "ma_naissance"|"je_suis_né"|"je_suis_née"', '', 'number'],
  ['only in =adjective|language', 'unkept 2', 'country|we !ask|number|calendar|name'],
  ['only in =adjective|language', 'wholly 2', '!ask:who|whatAbout|and'],
  ['is|did he|they? the only', '1 2 unkept', 'country|we|name !ask'],
  ['all the? noun:contest|noun:year plural?', 'unkept', 'takePart|fate|top|finish|place|give|vote !total|most|least|mean|decade|noun:result|in|winner'],
  ['of all the noun:country plural?', 'from everyone', 'get noun:points !most|least'],
  ['<to all the winner plural', 'unkept', 'give|vote'],
  ['again', 'atLeast number:2 times', 'ask:who|ask:which place:1 !country|name|we|he|they|number|calendar|since|after|never|not|will|latest|last'],
  // The data knows no act's gender, and not whether it is a band.
  ['"chanteuse"|"chanteuses"|"candidates" plural?', 'unkept noun:artist 2', 'most|least|ask:many|ordinal|last place:1|winner !country|adjective|we|number|calendar|name|city'],
  ['ask:which "quel_groupe"|"quel_duo"', '1 unkept noun:artist', 'place:1 !country|adjective|we|number|calendar|name|city|noun:contest|then'],
  ['beat their noun:record', 'unkept'],
  ['absent their sing|noun:song', 'unkept'],
  ['<ask:many of noun:place plural', 'unkept', 'place:1'],
  ['<place:1 between =name', 'unkept', '!most|more|least|less'],
  ['<name|is|did before|after =name', 'unkept', '!ask|number|calendar|sing|finish|place|takePart|perform'],
  ['small noun:place plural =ahead|behind', 'unkept'],
  ['<noun:points of top number:3', 'unkept', 'ask:many to finish|did|is !give|get'],
  ['for in the top number:3', 'unkept', 'absent ask:many'],
  ['<us absent', 'unkept', 'ask:who|ask:which'],
  ['<place:1 of points:1', 'unkept', 'ask:who|ask:which'],
  ['ordinal to|in|of the? noun:record', 'unkept', '!country|we'],
  ['ask:which noun:place', 'unkept', 'most:success|most:amount "combientième" country|we'],
  ['<comeBack after', 'unkept', 'name place:1'],
  ['<ask:which winner', 'unkept', 'noun:presenter|noun:commentator|noun:spokesperson'],
];

// prettier-ignore
const TIMES: readonly Rewrite[] = [
  ['is|has number noun:year plural?', '2 3 ago', '!ask:long'],
  // "Depuis dix ans" is not since 2010.
  ['since number noun:year plural', 'last 2 3 4'],
  ['in number noun:year plural =!before|after|earlier|later', 'unkept'],
  ...STARTS.map((start): Rewrite => [`noun:year plural number:${start}`, `decade:${start}`]),
  ...STARTS.map((start): Rewrite => [`noun:decade of? number:${start}`, `decade:${start}`]),
  [`<!ask|plural noun:year before =!${OWNER}`, 'earlier 1'],
  [`<!ask|plural noun:year after =!${OWNER}`, 'later 1'],
  ['ask:what is|did during', 'ask:when 2'],
  // "Depuis quand la France n'a pas gagné" asks for the last time, and "depuis quand elle participe" for the first.
  ['<since ask:which noun:year', 'ask:when'],
  ['not !since* since ask:when|ask:long', '2 4 latest'],
  ['since ask:when|ask:long !not* not', '2 latest 3'],
  ['since ask:when|ask:long !absent* absent', '2 did latest 3 takePart'],
  ['ask:long that !not* not', '1 latest 3'],
  ['since ask:when !present* present', '2 did earliest 3'],
  ['since ask:when !is* is', '2 did earliest 3', 'takePart country|we !not|absent'],
  ['is takePart since ask:when', 'did 2 4 earliest'],
  ['since =ask:when', '', 'comeBack'],
  ['since ask:long', '2'],
  ['small noun:year plural =earlier|later|before|after', '1 2'],
  // "Sa victoire de 2018" is that year, and what came since leaves it out.
  ['since their|we place:1 of|in number except?', 'after 5', 'country'],
  ['<before|after their place:1 of|in number', '4'],
  ['since the? place:1? of? name', 'plural after 5 3', 'place:1|winner ask:who|ask:which|ask:often|ask:many|again|whether'],
  ['after the place:1 =of', 'noun:year 1 2 3', 'ask:where|noun:city held|host !noun:year|plural'],
  ['country !before* before of place:1', '1 2 before 1 earliest 5', 'takePart ask:often|ask:many'],
  ['before|after their place:1', 'unkept', 'name !country'],
  ['<noun:year of comeBack', 'unkept'],
  // "L'année d'Amina, qui a gagné"
  ['^ the? noun:year of name !name* $', '5 during 4', 'ask !ask:when|ask:what'],
  ['the noun:year of =name', 'during', 'finish|place|winner|fare|host|ordinal|last !ask:when|ask:what|held'],
  ['^ before|after name !name* $', '3 1 2', 'ask:who sing|send'],
  // "On était en finale quand Lena a gagné" asks for no date.
  ['country|we !ask* <!is|did|since ask:when did to|in city', '1 2 in 6'],
  ['country|we !ask* <!is|did|since ask:when the? country|name has|did past|present place:1', '1 2 during 5 8', '!ask:who|ask:what|ask:which|ask:many|ask:how|ask:where|ask:often'],
  ['the? country !their* noun:year before|after their place:1', '2 3 4 5 2 7'],
  ['the? country !of* noun:year before|after of? past? present? place:1', '2 3 4 5 2 9', '!name'],
  ['role:debutant', 'earliest takePart', 'name "à_sa_première_participation"|"à_leur_première_participation" !country'],
  ['countdown', 'ask:often', '"dans_combien_de_temps" absent'],
  ['the "suivant" to =sing', ''],
  ['^ and? before|after them $', '1 2'],
  // "Mieux que l'an dernier" sets this year against it.
  ['^ !number|calendar* more:quality|less:quality that in? number|calendar $', '1 2 in calendar:0 3 in 5', 'country|we !small'],
  ['"commencé"|"débuté" role:debutant?', 'past takePart', 'country or|between ordinal:1|last !round|city|number'],
  ['finish in ordinal:1|last to|in the noun:contest', 'takePart 2 3', 'country or|between !number|calendar'],
  ['place:1 the|in ordinal:1|last between the? country and the? country', '1 in 3 6 or 9'],
  ['"dominé" place:1', 'past most:amount 2', 'decade|between|since !half|most'],
  ['place:1 after the|of? half:jury', '1 with 4'],
  ['place:1 before the|of? half:televote', '1 with half:jury'],
  ['ask:when he|they is|did past comeBack', 'to their ordinal:2 takePart', 'name finish|get|fare|sing'],
  ['noun:year =of', 'held 1', 'ask:where did name !finish|get|fare|held|sing|place|takePart'],
  ['ask:long', 'ask:often', 'absent did|past !since|latest|that'],
  ['until ask:when|ask:which noun:year?', '2 3 latest', 'takePart'],
  ['small last noun:artist', '2 1 noun:song', 'plural'],
  ['^ in? the? small last noun:year plural ask:who !noun:year* $', '7 8 3 4 5 6'],
  ['in the =small', '', 'last noun:year|noun:contest'],
  ['before|after|since their ordinal|last? place:1 the? country', '1 6 3 4 6'],
  ['noun:year before|after the? ordinal|last|past? place:1 of the? name|country', '1 2 8 4 5'],
  ['present takePart he|they? "toujours"|"encore"', 'past 2 3 calendar:0', '!number|calendar|next'],
  ['he is past|present finish to the? country of =!number', 'did ever 7'],
  ['"arrivé"|"arrivée"|"arrivés" finish to|in the noun:contest', 'past role:debutant', 'ask:when|noun:year country|we !noun:place|ordinal|last|ask:many|top'],
  // "Quand elle chantait pour Monaco" only says which of her entries.
  ['ask:when he|they did|has? past? sing|takePart for? the? country', 'for 8', 'name ask:many|ask:which|ask:what|ask:how'],
  // The data has a show's start, and not its end.
  ['"finit"|"termine" finish', 'unkept', 'noun:date'],
];

// prettier-ignore
const VERBS: readonly Rewrite[] = [
  // "Ils étaient combien en finale", "on en est à combien de victoires"
  ['they did|is ask:many =in|to|takePart', '2 3 noun:country', 'round|takePart|number|city !country|name|finish'],
  ['ask:many did|is they =in|to|takePart', '1 noun:country 2', 'round|takePart|number|city !country|name|finish'],
  ['we =did|is', '', 'ask:many noun:country !finish|give|get|vote|ahead|behind|place|past|fate'],
  ['we is fare to =ask:many', '2', 'country'],
  ['is fare to =ask:many', 'has', 'place|takePart|fate|top|round'],
  // "On a fini combien" asks for a place, and "on a mis combien" for points.
  ['ask:many =!of|noun:points', 'ask:which noun:place', 'finish !noun:points|margin|gap|those|noun:country'],
  ['<finish ask:many =!of|noun:points', 'ask:which noun:place', 'host|role|winner !noun:points|margin|gap|those'],
  ['has|"a"|did "fait" get ask:what', '1 past fare ask:how', 'host|role !noun:song|noun:points|noun:place|noun:result'],
  ['<country|we did|is he|they? not? in? round? to|in city', '1 2 3 takePart 4 5 in 7'],
  ['<ask:who|noun:country|plural did in round to city', '1 takePart 2 3 in 5'],
  ['<get in round to|in city', 'takePart 1 2 in 4', 'country|we !noun:points|points|ask'],
  ['most:quality "placé"|"placée"', 'finish 1', 'ask:who|ask:which or|between'],
  ['<we noun:artist', '', 'ask:many noun:points'],
  // "C'est de la Suisse qu'on a eu douze points", "l'Ukraine, on lui a donné combien"
  ['^ is|did not in number that', 'whether 3 4'],
  ['^ is|did us ask:who', 'whether we'],
  ['^ is|did of the? country that !that* $', 'whether 6 from 4', 'get'],
  ['^ of the? country we !country* $', '4 5 from 3', 'get ask:many'],
  ['<get ask:many of the country', '1 noun:points from 4'],
  ['<get ask:many "du"|"des" country|adjective', '1 noun:points from 3'],
  ['^ the? country we them has|did past|present? give', '3 5 6 7 to 2'],
  ['<has|"a" most:quality "noté"|"notés"|"notée" give?', 'past give most:amount noun:points to', 'us|country'],
  ['<has|"a" least:quality "noté"|"notés"|"notée" give?', 'past give least:amount noun:points to', 'us|country'],
  ['<we "aime"|"adore"', 'present vote for'],
  ['gap|margin between the? country|name and the winner|ordinal:1', '4 margin'],
  ['gap|margin between us and the winner|ordinal:1', 'we margin'],
  ['us margin of the? winner', 'we did 2'],
  ['perform the =number', 'get over', 'noun:points'],
  ['<finish|just over =the|country|us|name', 'ahead', '!ordinal|noun:points'],
  ['<finish|just under =the|country|us|name', 'behind', '!ordinal|noun:points'],
  ['^ ahead|behind ask:who has|"a"|is past finish the? country|name', '7 did 5 1 2'],
  ['place:1 ahead =ask:who', 'finish 2'],
  ['whatAbout =in', 'more:amount', 'or adjective|language sing'],
  ['<that|only a noun:contest', 'number:1 times', 'only absent'],
  ['most|least present vote by', 'get 1 noun:points from'],
  ['by ask:who the? country|we has|"a"|is|did? he? past* beat', '2 did beat 4'],
  ['past beat the? =most:height', 'past get'],
  ['"précédé"|"précédée"|"précédés"', 'past finish ahead', 'country|us number|calendar !perform|noun:slot|winner|place|sing|host|by'],
  ['us has|"a"? did|past finish ahead|behind', '2 3 4 5 1'],
  ['of a noun:place', 'just', 'ahead|behind ask:who|ask:which'],
  ['^ and? us|them to us|them $', '1 reversed'],
  ['^ is more|less that =the|country', 'and'],
  ['"échoué" fate:eliminated', 'past finish', 'noun:place|ordinal !round'],
  // "Il a manqué combien de points à la France pour gagner"
  ['he? us has|"a"? absent ask:many of noun:points in|versus the winner', 'we did 4 5 7 for place:1'],
  ['<noun:points in|versus =the|country|name', 'for beat', 'absent ask:many'],
  ['he', '', 'absent ask:many for place:1 country|name|us'],
  ['absent !to* to the? country|name =for', '2 5 1', 'ask:many place:1'],
  ['he? us has|"a"? absent', 'we 3 4', 'ask:many "rattraper"|"égaler"|"rejoindre"|beat'],
  ['he', '', 'absent ask:many "rattraper"|"égaler"|"rejoindre"|beat'],
  ['absent !for* for "rattraper"|"égaler"|"rejoindre"|beat', 'margin 2 behind', 'ask:many'],
  // "Les jurys ont mis qui en premier" names no giver.
  ['give ask:who? in ordinal:1|place:1 noun:place?', '2 place:1', 'half ask:who|ask:which !country|adjective|we|us|name|noun:points'],
  // "Le deuxième de 2022, il avait combien de points"
  ['<the ordinal|last of|in number he|they', '1 2 3'],
  ['he !and* <!to|for|ahead|behind|beat|of|that|in the ordinal|last =of', '2 3 4', 'number'],
  // The host or the winner gives.
  ['noun:points of noun:country? host|winner', '1 from 4', 'give|get to small !country|name|we|us'],
  ['<!noun:points of noun:country? host|winner', 'from 3', 'get noun:points country|name|we !margin|ahead|behind|than|to'],
  ['<!give|to|for|of the noun:country? host|winner has|"a"|did? he? past|present give', 'from 3 4 6 7'],
  // "Qui a représenté la France après Amir" is about another year, and "que chantait le troisième" about a place.
  ['"succédé"|"succède" after to name for the? country|us', 'sing 5 7 2 4'],
  ['"succédé"|"succède" after to name $', 'place:1 2 4 place:1'],
  ['sing the? country just? before|after =name', '1 for 3 5'],
  ['us has|"a"? past|present|did sing just? before|after =name', '2 3 4 for 1 6'],
  ['<sing the ordinal|last =of|in', '2 noun:place', 'noun:language|noun:song|ask:what !noun:country'],
  // "Qui était devant, l'Allemagne ou l'Espagne", "le gagnant de 2018 ou celui de 2019"
  ['finish? ahead', 'finish most:quality', 'ask:who|ask:which or country|name|us !ask:many|ask:often'],
  ['finish? ahead =!the|country|name|us', 'finish most:quality', 'ask:who|ask:which between country|name|us'],
  ['winner of number or the? winner? of number', '1 in 3 and 8', 'most|least'],
  ['<is|did ask:many =!of|noun', 'ask:which noun:place', 'country|name|we|he|they !get|give|noun|takePart|margin|gap'],
  [`${GONE} get`, 'past give', 'points|noun:points to'],
  ['"mis"|"met" "mis"|"met"?', 'did wait', 'ask:long'],
  ['ask:how', 'ask:many noun:points', '"noté" country number'],
  ['"noté"', 'past give', 'country number'],
  ['ask:where is|did? "partis"|"passés" finish|perform?', 'to ask:who did give', 'noun:points'],
  ['did get', 'did host', '"recevait" !noun:points|points|ask:many|small|half|from'],
  ['"chez" ask:who', 'ask:where', 'did|is|will !noun:points|place|half|give|get'],
  ['"lancé"|"lançait" the round', 'past slot:1 in 3', 'ask:who|ask:which'],
  ['we has play =name', 'did', 'ask:when|ask:which'],
  ['past|present sing', 'past takePart', 'ask:many noun:country "représentés" !name|country'],
  ['ask:many =!of|noun', '1 noun:points', 'give !noun:points|small|points|those|anyPoints'],
  ['"votes" of the? =country', 'give from', '!give|get|most|ask:many'],
  // "D'où venaient nos points"
  ['of? ask:who|ask:where from we', 'ask:who did give to 4', 'noun:points'],
  ['of? ask:who|ask:where from !of* of', 'ask:who did give 4 to', 'noun:points'],
  // "Qui a offert sa première victoire au Portugal"
  ['give to the? country|us their|a? earliest|ordinal|last|only? place:1', '6 7 for 4'],
  ['give their|a? earliest|ordinal:1? place:1 to', '3 4'],
  // "Présenter" is what a host does, and what a country does with a song.
  ['"présent"|"présente"|"présents"|"présentes" "présente"?', 'takePart', 'did|is country|we !ask:who|noun:song'],
  ['<past|present|did noun:presenter', 'send', 'noun:song|we'],
  ['<past|present|did noun:presenter', 'send', 'noun:artist country'],
  ['<past|present|did noun:presenter =name|ask:what|ask:who', 'sing', '!noun:contest|round'],
  // "Qui commentait sur France 2"
  ['in the? country number:2|number:3|number:4', 'for 3', 'noun:commentator'],
  // "Passer la demi-finale" is to qualify, and "passer en demi-finale" to sing in it.
  ['perform the ordinal? round:semi', 'fate:qualified in 3 4'],
  ['perform the "cap"', 'fate:qualified'],
  ['is he|they? ever past|present perform $', 'ask:many countdown', 'country|we !ask|number|calendar|round'],
  ['is he|they? past|present perform =!in|to|before|after|ahead|behind|for|ordinal|last|ask', '1 2 past fate:qualified', 'country|we|lastNight "passé"|"passée"|"passés" !number|calendar|round|noun:slot|noun:place|ask:when|ask:which|ask:many|ask:often|ask:how'],
  ['is "bientôt" to|the? us|perform', 'ask:many countdown we'],
  ['<get ask:many =lastNight|tonight', 'ask:how fare'],
  ['finish between the? =country|name', '1 unkept'],
  // "Qui est favori" wants a prediction.
  ['favourite', 'offTopic', 'is !did|past|half|country|adjective|we'],
];

// prettier-ignore
const COMMANDS: readonly Rewrite[] = [
  // "On est quatre", "interroge-nous": the players are no country, and "un quiz sur nous" is.
  ['we is number players?', '3 players', 'quiz'],
  ['^ play to small $', '3 players'],
  ['^ the number:4 $', 'play all'],
  ['number:2 =round:semi', '', 'remind plural'],
  ['<quiz us', ''],
  ['<!in|for|of|about we|us', '', 'quiz !noun|place|winner'],
  // "La chanson qui a gagné" asks nothing.
  ['<noun:song|noun:artist ask:who', '', 'play !ask:which|ask:what|ask:when'],
  ['"moyen"', 'level:medium', 'quiz|players'],
  ['^ "moyen" $', 'level:medium'],
  ['^ countdown $', 'ask:when is 1'],
  // "Rappelle-moi qui a gagné" wants no reminder.
  ['remind', '', 'ask:who|ask:what|ask:which|ask:where|ask:many|ask:often|ask:how|noun:song|noun:result|noun:points|noun:artist|noun:writer|noun:presenter|noun:city|noun:venue|noun:slogan|noun:language|noun:place|noun:record|top|winner|place|name|sing'],
  ['remind', '', 'ask:when did|past'],
  // "On est belges", "on est trois"
  ['^ and? we is adjective $', 'home 4'],
  ['^ we is number players? $', '3 players'],
];

/** What only French needs, before the order that the Romance languages share. */
export const FIRST_REWRITES: readonly Rewrite[] = [ACCENTS, SMALL_WORDS, TIMES, CLAIMS, VERBS, COMMANDS].flat();

export const LAST_REWRITES: readonly Rewrite[] = [
  // The runner-up's points from the public are not those of the public's runner-up.
  [
    '^ ask noun:points|noun:place get? ordinal|last of number !half* in|from|with half',
    '1 2 from 9 3 4 5 6 7',
    '!country|name|we|us|give',
  ],
  // "En 2021, est-ce qu'on a battu la Suisse"
  ['^ and|but|whatAbout* !ask|whether* whether', '1 3 2', '!ask'],
  // "Oui" to "n'a jamais gagné ?" could mean either, so the fact is asked for, and a claim gets the count.
  ['whether !never* never', 'ask:often 2', 'country|we !ask|without|but|that|"est_ce_que"|"est_ce_qu\'"|""'],
  ['never', 'ever', 'whether country|we|name !without|but|that|anyone|not|a|noun:country|only'],
  // "Qu'a fait la France"
  ['ask:what =country|name|we|he|they|number', 'ask:how fare', 'get !noun|most|least|give|from|half|points'],
];

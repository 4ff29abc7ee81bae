/** What may follow a first name at a party. The lexicon must know each word. */
export const AFTER_PLAYER = `
  (gibt|geben|gab|vergibt|vergeben|wertet|sagt|meint|meinte|findet|hat|hatte|gegeben|gesagt|gemeint|bewertet|verdient|bekommt|kriegt|will|möchte|würde)
  [und] (null|eins|zwei|drei|vier|fünf|sechs|sieben|acht|neun|zehn|elf|zwölf|0|1|2|3|4|5|6|7|8|9|10|11|12) [punkte|punkten]
  (keine punkte|einen punkt|douze points|volle punktzahl|punkte|von zwölf|komma fünf|einhalb)
  [die|der|den] <country>
  (diesem|dem|das|dieses) (lied|song|auftritt|beitrag|hier)
  (denen|dafür|eine|ne|an|für|von|vom|von der|mit|und|aber|nicht|sondern|statt|beide|auch|nur|doch|lieber|gerade|jetzt|schon|noch)
  (spielt|macht) [auch|nicht mehr] mit
  (mitspielen|mitmachen|ist gegangen|steigt aus|was|welche länder|wie viele|gezogen|bei der verlosung)
  (hier|von mir|gehen an|hat es sich anders überlegt|geht|bei|auf|hoch|runter|raus|ist gerade gekommen|ist auch dabei|sind auch dabei|ist heimgegangen)
  (den|lied|song|beitrag|<demonym>)`;

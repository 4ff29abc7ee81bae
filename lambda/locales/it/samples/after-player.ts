/** What may follow a first name at a party. The lexicon must know each word. */
export const AFTER_PLAYER = `
  [le|gli] (dà|danno|mette|mettono|assegna|regala|ha dato|ha messo)
  (vota|dice|ha detto|voleva dire|pensa che|ha|votato|dato|vuole|vorrebbe|dare|mettere|merita)
  [e] (zero|uno|due|tre|quattro|cinque|sei|sette|otto|nove|dieci|undici|dodici|0|1|2|3|4|5|6|7|8|9|10|11|12) [punti]
  (un punto|nessun punto|il massimo|punti|su dodici|e mezzo|virgola cinque|spaccato|pieno)
  [il|la|i] <country>
  (l'|all')<vowelCountry>
  (questa|questa canzone|questo brano|un|un bel|a|ad|al|alla|ai|per|da|da parte di|e|ma|non|invece|invece di|entrambi|entrambe|tutti e due|anche|già|solo)
  (giocare|gioca|non gioca più|se ne va|è andato a casa|è andata a casa|è andato via|è andata via|toglilo|toglila|dalla pagella)
  (ha pescato|cosa|quanto|che voto|quali paesi|nel sorteggio)
  (premia|boccia|con|ci ha ripensato|l'ha|votata|si ritira|dal gioco|vuole votare|che nazioni)
  (canzone|<demonym>)`;

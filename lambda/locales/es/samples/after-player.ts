/** What may follow a first name at a party. The lexicon must know each word. */
export const AFTER_PLAYER = `
  [le|les] (da|dan|pone|ponen|otorga|dio|puso|ha dado|ha puesto)
  (vota|puntúa|dice|ha dicho|dijo|quería decir|cree que|ha votado|ha puntuado|quiere|va a|dar|darle|poner|ponerle|merece|se merece)
  [un|y|y un] (cero|uno|dos|tres|cuatro|cinco|seis|siete|ocho|nueve|diez|once|doce|0|1|2|3|4|5|6|7|8|9|10|11|12) [puntos]
  (un punto|ningún punto|la máxima puntuación|puntos|sobre doce|y medio|coma cinco|patatero)
  [el|los] <country>
  (esta|esta canción|este tema|un|a|al|para|con|de|de parte de|que|y|pero|no|sino|en vez de|los dos|las dos|también|ya|solo)
  (jugar|juega|ya no juega|se apunta|se va|se ha ido|se ha ido a casa|quítalo|quítala|de la hoja|de la hoja de votación)
  (tiene|lleva|qué|cuánto|qué nota|qué países|en la porra)
  (le planta|le casca|votan|había puesto|le había puesto|se lo ha pensado mejor|ya no quiere jugar|sácalo|sácala|de la lista)
  (la canción|<demonym>)`;

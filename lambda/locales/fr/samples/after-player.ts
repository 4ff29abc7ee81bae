/** What may follow a first name at a party. The lexicon must know each word. */
export const AFTER_PLAYER = `
  [lui|leur] (donne|donnent|met|mettent|file|attribue|accorde|a donné|a mis)
  (note|a noté|dit|a dit|voulait dire|pense que|trouve que|a|veut|va|voudrait|donner|mettre|mérite)
  [un|et|et un] (zéro|un|deux|trois|quatre|cinq|six|sept|huit|neuf|dix|onze|douze|0|1|2|3|4|5|6|7|8|9|10|11|12) [points]
  (un point|aucun point|la note maximale|points|sur douze|et demi|virgule cinq)
  [le|la|les] <country>
  l'<vowelCountry>
  (cette chanson|celle-ci|celle-là|celui-ci|celui-là|à|au|aux|pour|de|de la part de|et|mais|pas|au lieu de|plutôt|tous les deux|toutes les deux|aussi|déjà|seulement)
  (jouer|joue|ne joue plus|arrête de jouer|nous rejoint)
  (a eu|a tiré|quoi|combien|quels pays|quelle note|au tirage|au tirage au sort)
  (colle|filent|chacun|part sur|il|elle|a changé d'avis|a pioché|quoi comme pays|doit encore noter|qui|vient d'arriver|rejoignent la partie|joue plus|est parti|est partie|tu peux l'enlever)
  (la chanson|<demonym>)`;

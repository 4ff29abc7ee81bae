import { pairs, type Vocabulary, type SpoilerClauses } from '../../lexicon.js';

const SPOILERS = 'les? spoilers/spoiler/spoils/divulgâchis';
const MODE = 'le? mode sans/anti spoilers/spoiler|le filtre anti spoilers/spoiler';
const RESULT = "le/les résultat/résultats/gagnant/vainqueur/qualifiés|qui a gagné|qui s'est qualifié";
const SHOW = "vu/regardé la finale/soirée|vu/regardé la demi-finale|vu/regardé l'émission|vu/regardé l'eurovision";

// prettier-ignore
export const SPOILER_CONTROLS: Pick<Vocabulary['controls'], 'noSpoilers' | 'allowSpoilers' | 'spoilerSetting'> = {
  noSpoilers: [
    "pas/plus de spoilers/spoiler/spoil/spoils|pas de spoilers/spoiler ce soir|sans spoilers/spoiler|je ne? veux pas/plus de spoilers/spoiler|je ne? veux pas être spoilé/spoilée|je ne? veux rien savoir|ne me? spoile/divulgâche pas/rien|me spoile pas|ne pas me? spoiler|ne me dis rien|je regarde/regarderai en replay/différé|je la? regarde/regarderai plus tard",
    pairs('cache/évite/bloque/désactive/arrête/cacher/désactiver', SPOILERS),
    pairs('active/activer/mets/mettre/lance', MODE),
    pairs('ne me dis/donne/révèle pas|ne dis/révèle pas|me dis pas|je ne? veux pas savoir/connaître|cache/cacher moi?', RESULT),
    pairs("je n'ai pas encore?|j'ai pas encore?|on n'a pas encore?", SHOW),
  ].join('|'),
  allowSpoilers: [
    "spoilers autorisés|les spoilers sont autorisés|tu peux me? spoiler|tu peux tout me dire|tu peux me dire/donner le/les résultat/résultats maintenant|dis-le-moi quand même|dis-moi quand même|je suis à jour|on est à jour|les spoilers ne? me dérangent/gênent pas|je veux les/des spoilers|arrête de cacher les résultats",
    pairs('autorise/autoriser/active/activer/remets/mets/joue', SPOILERS),
    pairs('désactive/désactiver/arrête/arrêter/annule/annuler/enlève/supprime', MODE),
    pairs("j'ai|on a", SHOW),
  ].join('|'),
  spoilerSetting: [
    pairs('le mode sans/anti spoilers/spoiler|est-ce que le mode sans/anti spoilers/spoiler', 'est il? toujours? activé/actif/désactivé'),
    pairs('les spoilers|est-ce que les spoilers', 'sont ils? activés/bloqués/cachés/désactivés'),
    'les spoilers sont-ils autorisés|est-ce que les spoilers sont autorisés|tu me? caches les résultats|est-ce que tu me? caches les résultats|quel est mon réglage de/des spoilers',
  ].join('|'),
};

// prettier-ignore
export const SPOILER_CLAUSES: SpoilerClauses = {
  hold: "pas/aucun/sans/zéro de? spoilers/spoiler/spoil/spoils|spoile/spoiles/spoilez/divulgâche surtout? pas/rien|pas me/nous? spoiler/divulgâcher|pas être spoilé/spoilée/spoilés|pas me/nous faire spoiler|sans me/nous spoiler|garde le/les résultat/résultats pour toi|garde ça pour toi|gâche pas la surprise|gâche pas le suspense|gâche pas la fin|gâche pas le résultat/plaisir|évite/cache de me/nous? spoiler/divulgâcher|garder la surprise|garder le suspense|motus|interdit/interdiction de spoiler",
  refusal: 'dis/dites/donne/révèle/dévoile/annonce surtout? pas/rien|veux/veut/voulons surtout? pas/rien encore? savoir/connaître|pas me/nous dire/révéler|pas un mot',
  lift: "plus la peine de cacher/masquer les résultats|plus besoin de cacher/masquer les résultats|peux me/nous? spoiler|peux tout me/nous? dire/révéler|peux me/nous le dire maintenant|maintenant tu peux me/nous le? dire|peux me/nous dire/donner le/les résultat/résultats maintenant|peux me/nous dire maintenant",
  unseen: [
    "pas encore? vu/vue/regardé/regardée|pas encore? fini de regarder|rien vu|en replay/différé/rediffusion|je l'ai enregistré/enregistrée|on l'a enregistré/enregistrée",
    'regarde/regarderai/regardera/regarder demain|regarde/regarderai/regardera/regarder plus tard|regarde/regarderai/regardera/regarder la finale demain',
    pairs("je n'ai pas encore?|j'ai pas encore?|on n'a pas encore?", SHOW),
  ].join('|'),
  seen: [
    pairs("j'ai|on a|nous avons", `fini de regarder|fini de regarder tu peux me/nous le? dire|tout vu/regardé|${pairs('enfin/déjà?', SHOW)}`),
    "je l'ai vu/vue/regardé/regardée|on l'a vu/vue/regardé/regardée|c'est bon j'ai regardé/vu|ça y est j'ai regardé/vu",
  ].join('|'),
  topic: 'spoiler|spoilers|antispoiler',
};

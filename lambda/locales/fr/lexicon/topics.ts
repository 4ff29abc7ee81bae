import type { Vocabulary } from '../../lexicon.js';

/** A question may hold two, and the narrower one is answered. */
// prettier-ignore
export const TOPICS: Vocabulary['topics'] = {
  CONTEST: "c'est quoi l'eurovision|c'est quoi le/ce concours|l'eurovision c'est quoi|qu'est-ce que l'eurovision|qu'est-ce que c'est que? l'eurovision|qu'est-ce que le concours|ce qu'est l'eurovision|explique/expliquer-moi? l'eurovision|explique/expliquer-moi? le concours|parle-moi de l'eurovision|parle-moi du concours|histoire de l'eurovision|histoire du concours|origine|origines|inventé|créé|fondé|création|existe|principe|concept|but|consiste|marche/fonctionne l'eurovision|marche/fonctionne le concours|l'eurovision ça marche/fonctionne",
  NAMES: "ancien/anciens/autre/autres/premier nom/noms|nom d'origine|s'appelait avant|s'appelait l'eurovision|s'appelait le concours|toujours appelé|changé de nom|rebaptisé|grand prix",
  VOTING: "vote|le/du/au vote|votes|système de vote/votes/points/notation|barème|notation|marchent/fonctionnent les points|points sont attribués/calculés/comptés/distribués|sont attribués/calculés/comptés/distribués les points|points sont-ils attribués/calculés/comptés/distribués|calcule/compte/attribue les points|attribution/calcul des points|désigne/choisit/détermine le gagnant/vainqueur|désigné/choisi le gagnant/vainqueur|gagnant/vainqueur est désigné/choisi|gagnant/vainqueur est-il désigné/choisi|télévote|vote du public",
  VOTING_HISTORY: "changé|changements|évolué|évolution|histoire du vote|depuis quand le public vote|depuis quand existe le télévote|ancien système|votait|autrefois|introduit|introduction|instauré|mis en place",
  JURY: 'jury|jurys|jurés|juges|membres du jury|vote du/des jury/jurys',
  DOUZE_POINTS: 'douze/12/twelve points',
  NUL_POINTS: 'nul/nuls/zéro point/points|zéro pointé',
  BIG_FIVE: "big five/5/four/4|cinq grands|d'office|automatiquement|directement en finale|toujours en finale|qualifié~ d'office|qualifié~ automatiquement/directement|automatiquement/directement/toujours qualifié~|qualification automatique|passe/passent pas par les demi-finales|fait/font pas les demi-finales|jamais en demi-finale",
  AUSTRALIA: "invitation de l'australie",
  ELIGIBILITY: "éligible|éligibles|éligibilité|droit de participer/concourir|peut/peuvent/pourrait participer/concourir|peut/peuvent/pourrait-il/elle/ils participer|conditions de participation|conditions pour participer|autorisé~ à participer|non européen/européens|européen|européens|européenne|en europe|hors d'europe|dans l'union européenne",
  TIES: "égalité|égalités|à égalité|ex aequo|départage|départager|départagés|même nombre de points|même score|match nul",
  SONG_RULES: "règles|règle|règlement|durée|durée maximale/maximum|durer|longueur|minutes|playback|play-back|chantent/chanter/chante vraiment? en direct/live|instruments|reprise|reprises|politique|politiques|orchestre|autotune|bande-son",
  LANGUAGE_RULES: "règle/règles de/des/sur la/les? langue/langues|n'importe quelle langue|propre langue|sa/leur langue|langue nationale/officielle/imposée|obligé~/obligatoire de chanter en anglais/français|doit/faut/doivent-on/il? chanter en anglais/français|langue peut/doit-on chanter|langue on peut/doit chanter",
  PERFORMER_RULES: "sur scène|âge minimum/minimal/limite/requis|limite d'âge|quel âge faut-il|quel âge il faut|faut avoir quel âge|à partir de quel âge|nationalité|venir du pays|originaire du pays|choristes|animaux|un autre pays",
  YOUNGEST_WINNER: 'le/la plus jeune gagnant/gagnante/vainqueur/lauréat/lauréate|le/la plus jeune artiste/chanteur/chanteuse/personne? à avoir? gagné/gagner/remporté|plus jeune gagnant/gagnante/vainqueur/lauréat/lauréate|gagnant/gagnante/vainqueur le/la plus jeune|gagné le plus jeune',
  OLDEST_WINNER: 'le/la plus vieux/vieille/âgé/âgée gagnant/gagnante/vainqueur/lauréat|gagnant/gagnante/vainqueur le/la plus vieux/vieille/âgé/âgée|le/la plus vieux/âgé/âgée artiste/chanteur/personne? à avoir? gagné/gagner/remporté|doyen des gagnants/vainqueurs',
  WATCH: 'regarder|regarde|voir|suivre|chaîne|chaînes|télé|télévision|tv|diffuse|diffusé~|diffusera|diffuseur|diffusion|retransmis~|retransmet|streaming|replay|youtube|france deux/2/quatre/4/télévisions|rtbf|rts|ça passe sur|passe à la télé',
  SEMI_FINALS: 'demi-finales/finale|demies|qualification|qualifications|se qualifie/qualifier/qualifient',
  HOSTING: "choisi~/désigné~/choisit/désigne le/la pays/ville hôte/organisateur/organisatrice|pays/ville hôte/organisateur/organisatrice est-il/elle? choisi~/désigné~|choisit la/le ville/pays/lieu|choix de/du la? ville/pays|gagnant/vainqueur organise/accueille|gagnant/vainqueur doit-il? organiser/accueillir|obligé d'organiser|décide où|décide du lieu",
  PRIZE: "prix|trophée|récompense|argent|gagne/remporte/reçoit/touche le gagnant/vainqueur|gagnant/vainqueur gagne/remporte/reçoit/touche|on gagne quoi|qu'est-ce qu'on gagne|que gagne-t-on|micro de cristal",
  EBU: "uer|u e r|ebu|union européenne de radio-télévision|union européenne de radiodiffusion/radiotélévision|dirige|gère|responsable|derrière l'eurovision|organisme|qui organise l'eurovision|qui organise le concours",
  REST_OF_WORLD: 'reste du monde|vote du reste du monde',
  OWN_COUNTRY: 'propre pays/candidat/chanson|pour son/mon pays|pour soi/lui/elle/nous-même/mêmes|pour soi',
  CANCELLED_2020: "annulé~|annulation|covid|coronavirus|pandémie|année sans eurovision/concours|année il n'? y a pas eu de/d' concours/eurovision",
  BOYCOTT_2026: 'boycott|boycotté|boycotte|boycottent|banni~|exclu~|exclusion|suspendu~|viré~',
  RUSSIA: 'exclusion de la russie',
  THEME_MUSIC: "générique|musique du générique|hymne|indicatif|fanfare|musique d'ouverture/intro|musique du début|te deum",
};

// prettier-ignore
export const ASIDES =
  "explique|expliquer|expliquez|marche|marchent|fonctionne|fonctionnent|fonctionnement|veut/veulent dire|signifie|signification|sert|servent|expression|dit|peut|peuvent|peux|puis|pourra|pourrait|doit|doivent|faut|obligé~|obligatoire|droit|autorisé~|permis|possible|on|je|j'|tu|vous|il|elle|mon|comprends|comprendre|système|se passe|se passent|arrive|cas|choisi~|décide|limite|maximum|maximal~|compte|comptent|poids|composé~|compose|fait/font partie|aujourd'hui|de nos jours|en ligne|sur internet|simplement|en bref|différence|deux|certains|gratuitement|voter pour|quelque chose|personnes";

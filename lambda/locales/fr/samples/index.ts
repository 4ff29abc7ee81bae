import type { SampleBook } from '../../samples/sample-book.js';
import { COUNTRY_NAMES } from '../country-names.js';
import { AFTER_NAME } from './after-name.js';
import { AFTER_PLAYER } from './after-player.js';
import { keywords, samples } from './typed.js';

export const french: SampleBook = {
  openers: `
    qui quel/quelle quels/quelles lequel/laquelle lesquels/lesquelles quand où/ou d'où comment combien/nombre pourquoi que qu'est-ce qu'est qu'a/qu'ont/qu'avait/qu'avaient qu'en
    est-ce/n'est-ce/confirme-moi vrai est/sont/sommes/s'est était/étaient à/a/vers au/aux avons y y'a si/s'il c'est c'était ça/cela quoi ce/cet cette/ces ils/elles il/elle on nous notre/nos
    je j'ai j'aimerais j'aurais j'habite j'en mon/ma/mes tu t'as/t'aurais as/aurais peux/pourrais/sais/saurais/connais pouvez/pourriez/savez vous quelqu'un
    dis/dis-moi/dites/dites-moi/dire donne/donnez/donner montre/montre-moi/détaille/détaille-moi/lis-moi/lis-nous/sors-moi/donne-moi/indique/trouve/cherche/retrouve/retrouve-moi/redis-moi/redonne-moi raconte/raconte-moi/raconter
    parle/parle-moi/parlez/parler cite/cite-moi/nomme/nomme-moi/liste/citer/énumère compare/comparer explique/explique-moi/expliquer/m'expliquer résume/résume-moi/résumer me
    joue/jouer/joue-moi/écoute/écouter/remets mets/mets-moi/mettre lance/lancer commence/commencer/démarre/démarrer passe/passe-moi/passer/balance/envoie/envoie-moi/diffuse fais/fais-moi/faire/refais/faisons
    rappelle/rappelle-moi/rappelle-nous/préviens/préviens-moi/avertis crée/créer/prépare/programme/programmer
    annule/annuler/supprime/supprimer/efface/effacer/enlève/raye oublie/oublier arrête/arrêter/coupe répète/répéter/redis/relis n'oublie active/activer désactive/désactiver autorise/autoriser
    cache/cacher/évite/bloque pose/pose-moi teste/teste-moi/interroge/défie change/changer/corrige/modifie/remplace/rectifie reviens/retourne/retour/revenir mélange/mélanger
    révèle/révéler/dévoile/annonce distribue/distribuer/répartis/partage/tire retire/retirer ajoute/ajouter/rajoute/inscris attribue/accorde/note nouveau/nouvelle organise
    le la les un/une des de du tous/toutes l'eurovision/eurovision l'an/l'année l'édition l'ordre l'écart l'interprète/l'artiste l'auteur
    et/puis mais non ne pas aucun sans sauf/hormis seulement/uniquement/rien juste plutôt même pareil dont parmi plus
    en dans/lors/pendant/durant/sur pour par avec/chez/selon depuis avant après entre jusqu'en contre
    meilleur/meilleure pire premier/première dernier/dernière prochain/prochaine gagnant/vainqueur classement/résultat/résultats score/points top podium record/palmarès date finale quiz spoilers/spoiler réponse/option/numéro/peut-être
    euh/surtout/heu/ben/bah/bon/alors/donc/ah/oh/eh/hé/hey/salut/bonjour/bonsoir/coucou/ok/alexa/tiens/sinon/pardon/attends/maintenant/franchement/excuse-moi/d'ailleurs/voyons/moi/concernant/bref/allez/honnêtement/petite/te/chut/oups/zut/vas-y/merci/super/génial/d'accord/enfin/finalement/hum/désolé/rapidement/vérifie/devine/calcule/nom/celui/celle/ceux
    ont avait/avaient d'après existe-t-il lorsque jusqu'à côté pays ville chanson langue place jury public moyenne écart douze zéro
    candidat/candidate/représentant/représentante question devant derrière l'australie grâce sous peut l'anglais jusqu'où d'habitude/généralement/habituellement
    abba amir slimane louane loreen céline france barbara marie patricia`,
  samples,
  macros: {
    country: '{country}|(le|la|les) {country}',
    act: '{artist}|{song}',
    mark: '{mark}|{mark} points|{markWords}',
    toCountry: '(à|à la|au|aux|pour|pour la|pour le|pour les) {country}',
  },
  keywords,
  afterPlayer: AFTER_PLAYER,
  afterName: {
    parts: AFTER_NAME,
    inYear: 'en',
    by: 'de',
    alone: '(lesquels|lesquelles|lequel|laquelle|où|quand|qui|combien|pourquoi|inversement)',
  },
  // Any other country's sentence opens with its article.
  countryOpeners: (name, code) =>
    COUNTRY_NAMES[code].bare ? [name] : /^[aeéiou]/.test(name) ? [name, `l'${name}`] : [],
  written: (wording) => wording.replaceAll("' ", "'").replace(/^(\p{L}+[es]) moi\b/u, '$1-moi'),
  listing: (invocationName) => ({
    summary:
      "Tous les gagnants, classements et votes de l'Eurovision depuis 1956, le compte à rebours de la finale et un quiz pour ta soirée.",
    description: [
      'Demande qui a gagné telle année, à quelle place un pays a terminé, qui chantait une chanson ou qui a donné douze points à qui. Enchaîne avec « et en 1998 » ou « et la Norvège ».',
      "Découvre quand commence la prochaine finale, programme un rappel et joue à un quiz jusqu'à six joueurs.",
      'Dis « je suis belge » pour choisir qui est « nous », et « oublie-moi » pour effacer ce que la skill a enregistré.',
      "Ceci est un projet de fans. Il n'est ni réalisé ni approuvé par l'Union européenne de radio-télévision.",
    ].join('\n\n'),
    keywords: ['eurovision', 'concours', 'chanson', 'musique', 'quiz', 'gagnants', 'finale', 'douze points'],
    examplePhrases: [
      `Alexa, ouvre ${invocationName}`,
      `Alexa, demande à ${invocationName} qui a gagné en 1977`,
      `Alexa, demande à ${invocationName} quand la Suisse a gagné pour la dernière fois`,
    ],
  }),
};

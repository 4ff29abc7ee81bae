import type { Vocabulary } from '../../lexicon.js';

/** A question may hold two, and the narrower one is answered. */
// prettier-ignore
export const TOPICS: Vocabulary['topics'] = {
  CONTEST: 'was ist eigentlich/denn? der/die? esc/eurovision/wettbewerb/songcontest|was ist eigentlich/denn? der eurovision? song contest|was ist der grand prix|was der esc ist|was bedeutet/heißt esc|erklär/erkläre/beschreib mir? den esc/wettbewerb|erklär/erkläre mir? den eurovision? song contest|funktioniert der esc|worum geht es|warum/wozu gibt es den|seit wann gibt es den|wie lange gibt es den|wie alt ist der esc|geschichte des esc|ursprung|erfunden|gegründet|entstanden|entstand|begann|idee|sinn|anfänge|angefangen|entstehung|konzept',
  NAMES: 'früher geheißen/genannt|wie hieß der esc/wettbewerb/contest früher/ursprünglich|hieß früher|hieß der esc/wettbewerb früher/ursprünglich|hieß der song contest früher|umbenannt|umbenennung|grand prix eurovision de la chanson|alte/andere/anderen name/namen|ursprünglich|anders geheißen|nicht mehr grand prix|namensänderung',
  VOTING: 'abstimmung|voting|punktevergabe|punktesystem|wertung|abgestimmt|punkte vergeben/verteilt/berechnet/gezählt/ermittelt/zustande/zusammen|wertungssystem|abstimmungssystem|votingsystem|sieger/gewinner ermittelt/bestimmt/gewählt|mit den punkten|televoting|publikumsvoting|telefonvoting|gewertet|bewertet|punkteverteilung|stimmen gezählt|entscheidet wer gewinnt|bestimmt den sieger|gewinnt man|entscheidet nur? das publikum|ergebnis zustande|stimmenvergabe',
  VOTING_HISTORY: 'verändert|geändert|änderungen|entwickelt|früher abgestimmt/gewertet/anders|geschichte der abstimmung|eingeführt|zuschauer/publikum abstimmen/anrufen/mitstimmen|immer gleich|gibt es das? televoting/publikumsvoting/telefonvoting',
  JURY: 'jury|jurys|juroren|jurymitglieder|fachjury',
  DOUZE_POINTS: 'douze/twelve points|12/zwölf punkte',
  NUL_POINTS: 'nul/zero points|null punkte',
  BIG_FIVE: 'big five/5/four/4|großen fünf/5|immer im/ins finale|automatisch|direkt im/ins finale|gesetzt|direkt qualifiziert|nicht/nie ins halbfinale|nie im halbfinale|nicht/nie qualifizieren|kein halbfinale|sicher/fix im finale|fixstarter',
  AUSTRALIA: 'australien eingeladen|sache mit australien',
  ELIGIBILITY: 'darf/dürfen teilnehmen/mitmachen|teilnahmeberechtigt|teilnahmebedingungen|außereuropäische|in/zu europa|europäisch|europäische',
  TIES: 'gleichstand|punktgleichheit|punktegleichheit|punktegleichstand|punktgleichstand|unentschieden|punktgleich|gleich viele punkte|gleicher/gleiche punktzahl|gleichauf|patt',
  SONG_RULES: 'regeln|regel|vorgaben|vorschriften|wie lang/lange darf ein lied/song/beitrag|lang/lange darf ein lied/song/beitrag|lang/lange dürfen die lieder/songs|länge|minuten|zeitlimit|live gesungen/singen|playback|instrumente|coverversion|politisch|politische|orchester|liveband|höchstdauer',
  LANGUAGE_RULES: 'sprachregel|sprachregeln|sprachregelung|landessprache|muttersprache|man auf englisch/deutsch|sprache darf/muss/dürfen/müssen|jeder/eigenen sprache|regeln zur sprache',
  PERFORMER_RULES: 'auf der/die bühne|mindestalter|altersgrenze|alt muss man|aus dem land|tiere|staatsbürgerschaft|nationalität|welchem alter',
  YOUNGEST_WINNER: 'jüngst~ esc? sieger/siegerin/gewinner/gewinnerin',
  OLDEST_WINNER: 'ältest~ esc? sieger/siegerin/gewinner/gewinnerin',
  WATCH: 'sehen|schauen|gucken|anschauen|ansehen|angucken|verfolgen|sender|fernsehen|tv|übertragen|überträgt|kanal|programm|streamen|ard|orf|zdf|mediathek|zeigt|gezeigt|ausgestrahlt|zuschauen|zusehen|mitschauen|empfangen',
  SEMI_FINALS: 'halbfinale|halbfinals|semifinale|semifinals|qualifikation|qualifiziert man sich|man ins finale',
  HOSTING: 'gastgeber/gastgeberland/gastgeberstadt/austragungsort bestimmt/gewählt/ausgewählt/festgelegt|darf/muss den esc ausrichten|ausrichtung|bestimmt den austragungsort|entscheidet/bestimmt wo',
  PRIZE: 'preis|preisgeld|trophäe|pokal|bekommt/kriegt/gewinnt der sieger/gewinner|geld|zu gewinnen|wenn man gewinnt|für den sieg|siegprämie|belohnung',
  EBU: 'ebu|e b u|europäische rundfunkunion|organisiert|veranstalter|steckt hinter',
  REST_OF_WORLD: 'rest der welt|rest of the world',
  OWN_COUNTRY: 'eigene/eigenes land|sich/uns selbst/selber|eigenen beitrag',
  CANCELLED_2020: 'abgesagt|absage|ausgefallen|fiel|corona|pandemie',
  BOYCOTT_2026: 'boykott|boykottiert|boykottieren|ausgeschlossen|gesperrt|rausgeworfen',
  RUSSIA: 'ausschluss von russland',
  THEME_MUSIC: 'hymne|eurovisionshymne|erkennungsmelodie|fanfare|titelmusik|titelmelodie|eurovisionsmelodie|te deum|melodie/musik am anfang',
};

// prettier-ignore
export const ASIDES =
  'erklär|erkläre|erklären|erklärt|funktioniert|funktionieren|bedeutet|heißt|meint|sagt|ausdruck|auf sich|geht|kann|können|darf|dürfen|muss|stehen|wie viele leute/personen|müssen|soll|erlaubt|pflicht|ich|verstehe|versteh|kapiere|passiert|gilt|geschieht|entschieden|bestimmt|festgelegt|aufgelöst|zusammengesetzt|wenn|zwei|fünf|manche|einige|höchstens|maximal|mindestens|dauern|sitzt|sitzen|zählt|zählen|stark|gehört|gehören|online|gar|verloren|stimmen|abstimmen|anrufen|mitsingen|gelten|bringt|menschen|leute|in kürze|mit der zeit|eigene|eigenes';

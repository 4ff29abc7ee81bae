Feature: Songs and who sang them

  Scenario Outline: An entry: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                      | answer                                                        |
      | en-GB  | who sang for France in 2021                   | Barbara Pravi sang Voilà for France in 2021, and came second. |
      | en-GB  | what year was Lordi                           | Finland won in 2006, with 292 points for Hard Rock Hallelujah by Lordi.           |
      | en-GB  | what country did Celine Dion sing for         | Switzerland won in 1988, with 137 points for Ne partez pas sans moi by Céline Dion.                                       |
      | en-US  | what did Gina G sing                          | Just A Little Bit for the United Kingdom in 1996              |
      | en-GB  | who sang Euphoria                             | Loreen sang Euphoria for Sweden in 2012                       |
      | en-GB  | who sang for Iceland in 2020                  | had been chosen to sing Think About Things                    |
      | en-GB  | who wrote Love Shine a Light                  | was written by Kimberley Rew.                                 |
      | en-GB  | what language was Molitva in                  | Molitva, for Serbia in 2007, is in Serbian.                   |
      | en-GB  | who sang for the UK in the eighties           | There were ten songs for the United Kingdom in the 1980s, starting with Love Enough for Two by Prima Donna in 1980, Making Your Mind Up by Bucks Fizz in 1981               |
      | de-DE  | wer hat 2012 für Deutschland gesungen         | Roman Lob, mit Standing Still. Damit hat Deutschland 2012 den achten Platz belegt.                              |
      | de-DE  | in welchem Jahr war Dschinghis Khan dabei     | Deutschland hat 1979 den vierten Platz belegt, mit 86 Punkten für Dschinghis Khan und das gleichnamige Lied.                                          |
      | de-DE  | für welches Land sang Ruslana                 | Die Ukraine hat 2004 gewonnen, mit 280 Punkten für Wild Dances von Ruslana.    |
      | de-DE  | was hat Stefan Raab gesungen                  | Wadde hadde dudde da?                                         |
      | de-DE  | von wem ist Satellite                         | Lena, mit Satellite. Damit hat Deutschland 2010 gewonnen.                                        |
      | de-DE  | wer hat Ein bisschen Frieden geschrieben      | wurde von Ralph Siegel und Bernd Meinunger geschrieben.       |
      | de-DE  | in welcher Sprache hat Portugal 2017 gesungen | ist auf Portugiesisch.                                        |

  Scenario Outline: One name, several entries: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                      | answer                                                                                              |
      | en-GB  | what did Loreen sing          | I have two entries for Loreen. Loreen sang Euphoria for Sweden in 2012, and won. Loreen sang Tattoo |
      | en-GB  | what did Loreen sing in 2023  | Loreen sang Tattoo for Sweden in 2023, and won.                                                     |
      | en-GB  | what did Loreen sing in 2015  | I know of no such entry.                                                                            |
      | en-GB  | who sang Fairytale            | There are two songs called Fairytale. Alexander Rybak sang                                          |
      | en-GB  | what year is Fairytale from   | for Albania in 2016                                                                                 |
      | en-GB  | where did Waterloo finish     | Sweden won in 1974                                                                                  |
      | de-DE  | wie oft war Udo Jürgens dabei | Dreimal hat Udo Jürgens teilgenommen: 1964, 1965 und 1966.                                                            |
      | de-DE  | wer hat Fairytale gesungen    | Es gibt zwei Lieder mit dem Titel Fairytale.                                                        |
      | de-DE  | wann hat Nicole gewonnen      | Deutschland hat 1982 gewonnen, mit 161 Punkten für Ein bißchen Frieden von Nicole.                                                  |

  Scenario Outline: A garbled name is matched by spelling and sound: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                     | answer                                   |
      | en-GB  | what did Loreene sing        | Loreen sang Euphoria                     |
      | en-GB  | how did Konchita Wurst do    | Austria won in 2014                      |
      | en-GB  | what did Mons Zelmerlow sing | Måns Zelmerlöw sang Heroes               |
      | de-DE  | was hat Udo Jürgenz gesungen | Von Udo Jürgens kenne ich drei Beiträge. |

  Scenario Outline: A name that is not in the data is not guessed at: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                    | answer                                              |
      | en-GB  | what did Taylor Swift sing  | I can't find Taylor Swift in my Eurovision records. |
      | de-DE  | war Helene Fischer beim ESC | Helene Fischer finde ich in meinen ESC-Daten nicht. |

Feature: Records and facts

  Scenario Outline: A record: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                         | answer                                                                       |
      | en-GB  | what's the highest score ever                    | 758 points, for Portugal in 2017                                             |
      | en-GB  | what was the biggest winning margin              | 173 points, for Bulgaria in 2026, with Bangaranga by Dara. That is the biggest winning margin in a final.                                              |
      | en-GB  | what was the closest finish                      | A tie on points, for Spain in 1969, the United Kingdom in 1969, the Netherlands in 1969, France in 1969 and Sweden in 1991                                  |
      | en-GB  | who has come last the most                       | Norway has come last in the final most often: twelve times.  |
      | en-GB  | who has had the most nul points                  | Austria and Norway have scored nul points in the final most often: four times each.                                          |
      | en-GB  | who has come second the most                     | The United Kingdom has come second most often: 16 times.     |
      | en-GB  | which country has taken part the most            | Germany has taken part most often: 69 times.                  |
      | en-GB  | who has hosted the most                          | The United Kingdom has hosted most often: nine times. |
      | en-GB  | who waited longest for a win                     | 53 years: Portugal first won in 2017, after a debut in 1964. That is the longest wait.                                   |
      | en-GB  | has any country won back to back                 | Yes. Four times a country has won at least twice in a row: Ireland with three in a row, from 1992 to 1994, Luxembourg with two in a row, from 1972 to 1973                                               |
      | en-GB  | has any singer won twice                         | Yes. Two acts have won at least twice: Johnny Logan in 1980 and 1987 and Loreen in 2012 and 2023.                  |
      | en-GB  | which language has won the most                  | English, with 37 winning songs. That is the most of any language. Next comes French with 14.                                                              |
      | en-GB  | how many winning songs were in French            | There have been 14 winning songs wholly or partly in French.                             |
      | de-DE  | was ist die höchste Punktzahl aller Zeiten       | 758 Punkte, für Portugal 2017 mit Amar pelos dois von Salvador Sobral. Das ist die höchste Punktzahl im Finale.       |
      | de-DE  | was war der größte Vorsprung                     | 173 Punkte, für Bulgarien 2026 mit Bangaranga von Dara. Das ist der größte Vorsprung eines Siegers im Finale. |
      | de-DE  | was war der knappste Sieg                        | Punktgleichstand, für Spanien 1969, Großbritannien 1969, die Niederlande 1969, Frankreich 1969 und Schweden 1991                                           |
      | de-DE  | wer wurde am häufigsten Letzter                  | Norwegen hat am häufigsten im Finale den letzten Platz belegt: zwölfmal.     |
      | de-DE  | wer hatte am häufigsten null Punkte              | Österreich und Norwegen                                                      |
      | de-DE  | wer wurde am öftesten Zweiter                    | Großbritannien hat am häufigsten den zweiten Platz belegt: 16-mal.           |
      | de-DE  | welches Land hat die meisten Teilnahmen          | Deutschland hat am häufigsten teilgenommen: 69-mal.                          |
      | de-DE  | wer war am häufigsten Gastgeber                  | Großbritannien hat den ESC am häufigsten ausgerichtet: neunmal.              |
      | de-DE  | wer musste am längsten auf einen Sieg warten     | 53 Jahre: Portugal hat 2017 zum ersten Mal gewonnen, das Debüt war 1964. Das ist die längste Wartezeit.                                    |
      | de-DE  | hat ein Land schon mal zweimal in Folge gewonnen | Ja. Viermal hat ein Land mindestens zweimal in Folge gewonnen: Irland dreimal in Folge, von 1992 bis 1994, Luxemburg zweimal in Folge, von 1972 bis 1973                                                   |
      | de-DE  | welcher Künstler hat zweimal gewonnen            | Johnny Logan 1980 und 1987                                                   |
      | de-DE  | in welcher Sprache wurde am meisten gewonnen     | Englisch, mit 37 Siegertiteln. Auf so viele kommt sonst keine Sprache. Dahinter folgt Französisch mit 14 Liedern.                                                       |

  Scenario Outline: A points record says that the scoring changed: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                       | answer                                           |
      | en-GB  | who got the most points ever   | The scoring has changed over the years           |
      | en-GB  | what was the biggest landslide | The scoring has changed over the years           |
      | en-GB  | what's Sweden's highest score  | The scoring has changed over the years           |
      | de-DE  | wer hält den Punkterekord      | Das Punktesystem hat sich aber mehrmals geändert |

  Scenario Outline: No word of a question is dropped to give the answer to another: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                       | answer                                               |
      | en-GB  | who got the fewest twelve points in 2023       | Eight countries never got 12 points in 2023: France, Germany, Lithuania, Portugal, Serbia, Spain, Switzerland and the United Kingdom.                             |
      | en-GB  | which countries have never got twelve points   | One country has never had 12 points: Morocco.                             |
      | en-GB  | who got the most twelve points in the nineties | Ireland got 12 points most often in the 1990s: 29 times.                             |
      | en-GB  | who did not win in 1974                        | 16 countries did not win in 1974, including Belgium, Finland, Germany, Greece, Ireland, Israel, Italy and Luxembourg.                             |
      | en-GB  | which countries did not take part in 2026      | Iceland                                              |
      | en-GB  | which countries did not get any points in 2021 | The United Kingdom scored nul points in the final in 2021, with Embers by James Newman. |
      | en-GB  | who won the televote in the nineties           | I don't have separate jury and public points for the years from 1990 to 1999.                             |
      | en-GB  | who came last ever                             | There have been 93 songs that came last in the final, starting with Austria in 1957 with Wohin, kleines Pony? by Bob Martin                                  |
      | en-GB  | how many points did Norway get in the nineties | 617 points in all: that is what Norway scored in finals in the 1990s.                  |
      | en-GB  | how many times has Sweden won since 2000       | Three times since 2000: Sweden won in 2012, 2015 and 2023.      |
      | en-GB  | how much did Malta win by                      | Malta has never won.                      |
      | de-DE  | wie oft hat Schweden seit 2000 gewonnen        | Dreimal hat Schweden seit 2000 gewonnen: 2012, 2015 und 2023.               |

  Scenario: No fact is told twice in a conversation
    Given I have opened the skill
    When I keep asking "tell me a fact"
    Then I hear at least 15 different answers, and none twice

  Scenario: Kein Fakt wird in einem Gespräch zweimal erzählt
    Given my Echo speaks de-DE
    And I have opened the skill
    When I keep asking "erzähl mir einen Fakt"
    Then I hear at least 15 different answers, and none twice

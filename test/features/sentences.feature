Feature: Whole sentences
  I can combine conditions as I would with a friend, and I get the answer to the question that I asked.

  Scenario Outline: Every condition counts: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                                          | answer                                                                               |
      | en-GB  | what's the highest score in a semi final                          | 403 points, for Bulgaria in 2017                                                     |
      | en-GB  | what's the most points a runner up has ever got                   | 615 points, for Bulgaria in 2017                                                     |
      | en-GB  | which country got the most points from the public without winning | 376 points, for Finland in 2023                                                      |
      | en-GB  | how many times has israel won the televote                        | Twice: Israel won the public vote in 2018 and 2025.                                  |
      | en-GB  | how many times has the UK won at home                             | The United Kingdom has never won at home.                                            |
      | en-GB  | which countries have won exactly once                             | 13 countries have won exactly once, including Azerbaijan                             |
      | en-GB  | which countries have won but never hosted                         | Two countries have won but never hosted: Bulgaria and Monaco.                        |
      | en-GB  | who has never given the UK twelve points                          | 20 countries have never given 12 points to the United Kingdom                        |
      | en-GB  | who won the last time it was in dublin                            | The United Kingdom won in 1997                                                       |
      | de-DE  | wann hat zuletzt ein lied gewonnen das nicht auf englisch war     | Zuletzt hat die Ukraine 2022 mit einem Lied ganz ohne Englisch gewonnen, mit Stefania von Kalush Orchestra.                       |
      | de-DE  | wie oft hat deutschland nicht teilgenommen                        | Einmal hat Deutschland nicht teilgenommen, und zwar 1996.                                     |
      | de-DE  | wer ist am häufigsten für deutschland angetreten                  | Katja Ebstein und Wind haben am häufigsten für Deutschland teilgenommen: je dreimal. |
      | de-DE  | welche startnummer hat am häufigsten gewonnen                     | Startnummer 17, mit sieben Siegertiteln.                                             |
      | de-DE  | welche länder haben genau einmal gewonnen                         | 13 Länder haben genau einmal gewonnen, darunter Aserbaidschan                        |

  Scenario Outline: "Since" includes its year, and "before" does not: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                              | answer                                                           |
      | en-GB  | how many times has denmark won since 2000             | Twice since 2000: Denmark won in 2000 and 2013.                  |
      | en-GB  | how many times has the UK come last since 2003        | came last in the final in 2003, 2008, 2010, 2019, 2021 and 2026. |
      | en-GB  | what was the biggest winning margin before 2000       | 70 points, for the United Kingdom in 1997                        |
      | en-GB  | what was the highest score before 2016                | 387 points, for Norway in 2009                                   |
      | de-DE  | was war deutschlands schlechtestes ergebnis seit 2000 | Platz 27, und zwar 2015 mit Black Smoke von Ann Sophie.          |
      | de-DE  | wie oft war deutschland seit 2010 in den top ten      | einen der ersten zehn Plätze belegt: 2010, 2011, 2012 und 2018.  |

  Scenario Outline: The first time and the last time: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                                     | answer                                                                      |
      | en-GB  | when was slovakia last in eurovision                         | Slovakia last took part in 2012                                             |
      | en-GB  | when did the UK last beat ireland                            | last finished ahead of Ireland in the final in 2013                         |
      | en-GB  | when did ireland last give the UK twelve points              | Ireland last gave 12 points to the United Kingdom in 1997.                  |
      | de-DE  | wann hat österreich deutschland zuletzt zwölf punkte gegeben | Österreich hat zuletzt 2025 12 Punkte an Deutschland gegeben, und zwar vom Publikum. |
      | de-DE  | wann war deutschland zuletzt besser als schweden             | Deutschland hat zuletzt 2018 im Finale vor Schweden gelegen                 |
      | de-DE  | wer war der erste deutsche teilnehmer                        | von Walter Andreas Schwarz und So geht das jede Nacht von Freddy Quinn.     |

  Scenario Outline: The language of a song: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                          | answer                                                                                                       |
      | en-GB  | when did france last sing in english              | wholly or partly in English in 2019, with Roi by Bilal Hassani.                                              |
      | en-GB  | how many songs were in french in 2025             | five songs wholly or partly in French in 2025. Of those, three were wholly                                   |
      | en-GB  | which songs in 2024 were not in english           | eleven songs without any English in 2024, including France                                                   |
      | en-GB  | has germany ever sung in italian                  | No. Germany has never sung a song wholly or partly in Italian.                                               |
      | en-GB  | what's the best result for a song in finnish      | Second place, for Finland in 2023, with Cha Cha Cha                                                          |
      | de-DE  | wie oft hat deutschland auf englisch gesungen     | 26-mal hat Deutschland ganz oder teilweise auf Englisch gesungen, zuerst 1975 und zuletzt 2026. Davon waren 21 Lieder ganz in dieser Sprache.                                    |
      | de-DE  | hat österreich schon mal auf französisch gesungen | Ja. Österreich hat 2016 ganz oder teilweise auf Französisch gesungen, mit Loin d'ici von Zoë.                                         |
      | de-DE  | welche lieder waren 2026 auf deutsch              | Sólo quiero más von Lion Ceccah, Österreich mit Tanzschein von Cosmó und Großbritannien mit Eins, zwei, drei |

  Scenario Outline: Groups of countries, hosts and holders: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                    | answer                                                                                    |
      | en-GB  | how did the big five do in 2025             | Italy fifth, France seventh, Germany 15th, the United Kingdom 19th and Spain 24th.        |
      | en-GB  | how did the nordics do in 2023              | Sweden first, Finland second, Norway fifth, Iceland out in the semi-final and Denmark out |
      | en-GB  | which scandinavian country has won the most | Sweden has won most often of the Scandinavian countries: seven times.                     |
      | en-GB  | how did the hosts do this year              | Austria came 24th in 2026                                                                 |
      | en-GB  | how did the defending champions do in 2024  | Sweden was the title holder. Sweden came ninth in 2024                                    |
      | en-GB  | which countries are the Nordics             | Denmark, Finland, Iceland, Norway and Sweden.                                             |
      | de-DE  | was sind die baltischen Staaten             | Estland, Lettland und Litauen.                                                            |

  Scenario Outline: Averages, rates, runs, totals and gaps: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                       | answer                                                                                    |
      | en-GB  | what's the UK's average score                  | 69.2 points: that is the average score for the United Kingdom in finals, over 68 entries. |
      | en-GB  | what is sweden's qualification rate            | 15 out of 16                                                                              |
      | en-GB  | how many finals in a row has sweden reached    | Sweden reached the final 33 times in a row, from 1977 to 2009. That is the longest run. The current run began in 2011 and stands at 15.      |
      | en-GB  | who has more points overall sweden or the UK   | Sweden is ahead by 2311 points, going by the points total in finals: 7017 points for Sweden and 4706 points for the United Kingdom.                                    |
      | en-GB  | how many points did the UK miss out by in 1988 | finished 1 point behind Switzerland.                                                      |

  Scenario Outline: Songwriters: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                | answer                                                                                 |
      | en-GB  | how many winners did johnny logan write | Ireland in 1987 with Hold Me Now by Johnny Logan and Ireland in 1992 with Why Me?      |
      | en-GB  | which songs did thomas g son write      | 16 songs written by Thomas G:son                                                       |
      | en-GB  | which winners wrote their own song      | Merci, Chérie by Udo Jürgens, the Netherlands in 1969 with De troubadour by Lenny Kuhr |
      | de-DE  | wie oft hat ralph siegel teilgenommen   | 23 Beiträge aus der Feder von Ralph Siegel.                                            |

  Scenario Outline: The people of an entry, and the votes of a semi-final: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                                       | answer                                                                          |
      | en-GB  | who was the spokesperson for sweden in 2019                    | Eric Saade read out the votes for Sweden in 2019.                               |
      | en-GB  | who conducted Waterloo                                         | Sven-Olof Walldoff conducted for Sweden in 1974.                                |
      | en-GB  | who commentated for the UK in 2009                             | Graham Norton, Paddy O'Connell and Sarah Cawood                                 |
      | en-GB  | who was in ABBA                                                | Anni-Frid Synni Lyngstad, Göran Bror Benny Andersson and Björn Kristian Ulvaeus |
      | en-GB  | who did Sweden give twelve points to in the semi final in 2023 | In the semi-final of 2023 Sweden gave 12 points to Finland.                     |
      | de-DE  | wer hat 2019 die Punkte für Schweden verlesen                  | Eric Saade hat 2019 für Schweden die Punkte verlesen.                           |
      | de-DE  | wer hat Waterloo dirigiert                                     | Sven-Olof Walldoff hat 1974 für Schweden dirigiert.                             |
      | de-DE  | wer waren die Mitglieder von ABBA                              | Anni-Frid Synni Lyngstad, Göran Bror Benny Andersson und Björn Kristian Ulvaeus |
      | de-DE  | wem hat Schweden 2023 im Halbfinale zwölf Punkte gegeben       | Im Halbfinale 2023 gab Schweden 12 Punkte an Finnland.                          |

  Scenario Outline: "We" are the country that I am in: <question>
    Given my Echo speaks de-DE
    And my Echo is in <zone>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | zone          | question                                          | answer                                                                  |
      | Europe/Berlin | wie viele punkte hat uns österreich 2025 gegeben  | 2025 hat Österreich 12 Punkte an Deutschland gegeben                    |
      | Europe/Berlin | wie viele punkte hat uns die schweiz 2010 gegeben | 2010 hat die Schweiz 12 Punkte an Deutschland gegeben.                  |
      | Europe/Zurich | haben wir schon mal auf rätoromanisch gesungen    | Ja. Die Schweiz hat 1989 ganz oder teilweise auf Rätoromanisch gesungen, mit Viver senza tei von Furbaz. |
      | Europe/Vienna | wie oft war der song contest bei uns              | Dreimal hat Österreich den ESC ausgerichtet: 1967, 2015 und 2026.       |

  Scenario Outline: A follow-up keeps the thread: <question>
    Given my Echo speaks <locale>
    And I have opened the skill
    And I have asked "<before>"
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | before                              | question                              | answer                                                                 |
      | en-GB  | what's the highest score ever       | and the second highest                | 631 points, for Ukraine in 2022                                        |
      | en-GB  | how many times has norway come last | and how many of those were nul points | nul points in the final in 1963, 1978, 1981 and 1997.                  |
      | en-GB  | who sang for italy in 2019          | did he come back                      | Yes. Mahmood & Blanco sang Brividi for Italy in 2022                   |
      | en-GB  | who won in 2015                     | who gave him nothing                  | Nobody: in 2015 every other country gave Sweden points.                |
      | de-DE  | wer hat 2012 gewonnen               | hat sie nochmal gewonnen              | Ja. Schweden hat 2023 gewonnen, mit 583 Punkten für Tattoo von Loreen. |

  Scenario: A keyword does not set off a lecture
    When I ask "who was on the UK jury in 2023"
    Then Alexa says "I don't know that."
    And Alexa does not say "music professionals"

  Scenario Outline: A word that is not known is owned up to, and I can take the offer: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<word>"
    And Alexa says "<offer>"
    And Alexa does not say "1974"
    And Alexa listens
    When I say "<yes>"
    Then Alexa says "1974, 1984, 1991, 1999, 2012, 2015"

    Examples:
      | locale | question                                        | word    | offer                                    | yes |
      | en-GB  | how many times has Sweden won with a ballad     | ballad  | Shall I answer without that?             | yes |
      | en-GB  | how many times has Sweden won in the rain       | rain    | Shall I answer without that?             | yes |
      | de-DE  | wie oft hat Schweden mit einer Ballade gewonnen | Ballade | Soll ich ohne diese Bedingung antworten? | ja  |
      | de-DE  | wie oft hat Schweden bei Regen gewonnen         | Regen   | Soll ich ohne diese Bedingung antworten? | ja  |

  Scenario Outline: Yes or no comes first: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then the answer starts with "<answer>"

    Examples:
      | locale | question                          | answer                                                    |
      | en-GB  | has Portugal ever won             | Yes. Portugal won in 2017                                 |
      | en-GB  | has Malta ever won                | No. Malta has never won.                                  |
      | en-GB  | did Ireland qualify in 2018       | Yes. Ireland qualified in 2018                            |
      | de-DE  | hat Portugal schon mal gewonnen   | Ja. Portugal hat 2017 gewonnen                            |
      | de-DE  | hat Malta schon mal gewonnen      | Nein. Malta hat noch nie gewonnen.                        |
      | de-DE  | hat sich Irland 2019 qualifiziert | Nein. Irland hat sich 2019 nicht fürs Finale qualifiziert |

  Scenario Outline: Two questions in one breath: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<first>"
    And Alexa says "<second>"

    Examples:
      | locale | question                                    | first                      | second                                    |
      | en-GB  | who won in 1974 and who came second         | Sweden won in 1974         | Italy came second in 1974                 |
      | de-DE  | wer hat 1974 gewonnen und wer wurde Zweiter | 1974 hat Schweden gewonnen | Italien hat 1974 den zweiten Platz belegt |

  Scenario Outline: A year in brief: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<winner>"
    And Alexa says "Brighton"
    And Alexa says "<field>"

    Examples:
      | locale | question            | winner                                             | field                   |
      | en-GB  | tell me about 1974  | Sweden won in 1974, with Waterloo by ABBA.         | 17 countries took part. |
      | de-DE  | erzähl mir von 1974 | 1974 hat Schweden gewonnen, mit Waterloo von ABBA. | 17 Länder waren dabei.  |

  Scenario Outline: On this day, <day>: <question>
    Given my Echo speaks <locale>
    And it is <day>T12:00:00Z
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | day        | question                  | answer                                                     |
      | en-GB  | 2026-04-06 | on this day               | On 6 April, Spain won in 1968 and Sweden won in 1974.      |
      | en-GB  | 2026-12-25 | what happened on this day | No final has been held on 25 December.                     |
      | de-DE  | 2026-04-06 | was geschah an diesem Tag | Am 6. April gewannen schon Spanien 1968 und Schweden 1974. |

  Scenario Outline: The answer is to the question that was asked: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then the answer starts with "<answer>"

    Examples: One country is not the first or the last of many
      | locale | question                                                 | answer                                               |
      | en-GB  | how long since France last won                           | 49 years: France last won in 1977.                   |
      | en-GB  | how long ago did France last win                         | 49 years: France last won in 1977.                   |
      | en-GB  | how long ago did France first win                        | France first won in 1958                             |
      | en-GB  | when did Ireland first win twice in a row                | Ireland won three times in a row, from 1992 to 1994. |
      | de-DE  | wann hat Irland zum ersten Mal zweimal in Folge gewonnen | Irland hat dreimal in Folge gewonnen                 |

    Examples: Occasions are counted over all years
      | locale | question                                               | answer                                                     |
      | en-GB  | what did Alexander Rybak sing the second time in 2018  | The second time that Alexander Rybak took part was in 2018 |
      | en-GB  | what did Alexander Rybak sing the first time in 2018   | Before 2019, Alexander Rybak first took part in 2009       |
      | de-DE  | was hat Alexander Rybak 2018 beim zweiten Mal gesungen | Alexander Rybak hat 2018 zum zweiten Mal teilgenommen      |
      | en-GB  | what did Alexander Rybak sing the third time           | Twice: Alexander Rybak took part in 2009 and 2018.         |
      | de-DE  | wann hat Portugal zum zweiten Mal gewonnen             | Einmal hat Portugal gewonnen, und zwar 2017.               |
      | en-GB  | who won for the second time in 2023                    | Sorry                                                      |
      | en-GB  | how long did France wait for its second win            | Sorry                                                      |
      | en-GB  | when did Sweden last win twice                         | Sorry                                                      |

    Examples: To vote, and the vote
      | locale | question                        | answer                                                    |
      | en-GB  | how did Portugal vote in 2017   | In 2017 the jury in Portugal gave 12 points to Azerbaijan |
      | en-GB  | how did the public vote in 2017 | The result of the public vote in 2017: first Portugal     |
      | en-GB  | who won the vote in 2017        | Portugal won in 2017                                      |

    Examples: Rankings, in which a long tie is counted
      | locale | question                                    | answer                                                                                      |
      | en-GB  | what are the three highest scores           | Portugal in 2017 with 758 points, Ukraine in 2022 with 631 points                           |
      | fr-FR  | quels sont les trois scores les plus élevés | Les meilleurs scores en finale : le Portugal en 2017 avec 758 points                        |
      | fr-FR  | quels sont les trois meilleurs scores       | Les meilleurs scores en finale : le Portugal en 2017 avec 758 points                        |
      | en-GB  | what are the three best results             | First place, for 73 songs.                                                                  |
      | de-DE  | was sind die drei besten Ergebnisse         | Platz 1, für 73 Beiträge.                                                                   |
      | en-GB  | which three singers have won the most       | Johnny Logan twice and Loreen twice. Those are the top two, counting winning songs. 69 acts |
      | en-GB  | the five countries with the fewest wins     | 24 countries have taken part but never won                                                  |
      | en-GB  | top five countries by wins                  | Ireland seven times, Sweden seven times                                                     |
      | de-DE  | die Top fünf Länder nach Siegen             | Irland siebenmal, Schweden siebenmal                                                        |
      | fr-FR  | le top cinq des pays par victoires          | L'Irlande sept fois, la Suède sept fois                                                     |
      | en-GB  | top five by jury points in 2023             | Sweden with 340 points                                                                      |

    Examples: An automatic qualifier has qualified
      | locale | question                              | answer                                      |
      | en-GB  | did Slimane qualify                   | Yes. France qualified automatically in 2024 |
      | de-DE  | hat sich Slimane qualifiziert         | Ja. Frankreich war 2024 direkt              |
      | fr-FR  | est-ce que Slimane s'est qualifié     | Oui. La France était qualifiée d'office     |
      | en-GB  | did Slimane fail to qualify           | No. France qualified automatically in 2024  |
      | en-GB  | did the host qualify in 2024          | Yes. Sweden reached the final               |
      | en-GB  | did France and Norway qualify in 2024 | Yes.                                        |

  Scenario Outline: In contest week the present tense leaves the year that was discussed: <question>
    Given my Echo speaks <locale>
    And it is <now>
    And I have opened the skill
    And I have asked "<before>"
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | now                  | before                | question                            | answer                   |
      | en-GB  | 2023-05-13T19:30:00Z | who won last year     | who's singing for Finland           | Käärijä                  |
      | de-DE  | 2023-05-13T19:30:00Z | wer hat 2022 gewonnen | wer singt für Finnland              | Käärijä                  |
      | fr-FR  | 2023-05-13T19:30:00Z | qui a gagné en 2022   | qui chante pour la Finlande         | Käärijä                  |
      | en-GB  | 2023-05-13T19:30:00Z | who won last year     | who sang for Finland                | The Rasmus               |
      | en-GB  | 2023-05-13T19:30:00Z | who won last year     | what language is it in              | Stefania                 |
      | en-GB  | 2023-05-14T09:00:00Z | what can I ask        | what's the running order            | the 2023 final           |
      | de-DE  | 2023-05-14T09:00:00Z | wer hat 2022 gewonnen | wie ist die Startreihenfolge        | im Finale 2023           |
      | de-DE  | 2023-05-13T10:00:00Z | Hilfe                 | wann geht's los                     | um 21 Uhr                |
      | de-DE  | 2023-05-13T10:00:00Z | wann ist das Finale   | verschieb die Erinnerung auf 20 Uhr | um 20 Uhr daran erinnern |

  Scenario Outline: In 1956 seven countries sang fourteen songs: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                         | answer                         |
      | en-GB  | which year had the fewest countries              | 1956, with seven countries     |
      | en-GB  | which year had the fewest songs                  | 1957 and 1958, with ten songs  |
      | en-GB  | which decade had the fewest songs                | with 45 songs                  |
      | en-GB  | how many songs has Switzerland sent              | 67 songs                       |
      | en-GB  | how many times has Switzerland taken part        | 66 times                       |
      | de-DE  | in welchem Jahr nahmen die wenigsten Länder teil | 1956, mit sieben Ländern       |
      | es-ES  | en qué año participaron menos países             | 1956, con siete países         |

  Scenario Outline: A question is not taken for one that sounds like it: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                                      | answer                                                                 |
      | en-GB  | how many points behind the winner was Spain in 2022           | 172 points behind Ukraine                                              |
      | de-DE  | wie viele punkte lag spanien 2022 hinter dem sieger           | 172 Punkte hinter der Ukraine                                          |
      | es-ES  | cuántos puntos por detrás del ganador quedó España en 2022    | 172 puntos de Ucrania                                                  |
      | en-GB  | how many points separated Loreen and Käärijä                  | Loreen is ahead by 57 points                                           |
      | en-GB  | how many more points did Massiel get than Cliff Richard       | Massiel is ahead by 1 point                                            |
      | en-GB  | who won with the biggest gap over the second                  | the biggest winning margin                                             |
      | en-GB  | did the host beat the UK in 2022                              | sixth place for Italy                                                  |
      | en-GB  | who sang just before the winner in 2023                       | Before Sweden in the 2023 final came Spain                             |
      | en-GB  | when did Ireland last finish above the UK                     | Ireland last finished ahead of the United Kingdom in the final in 2024 |
      | en-GB  | who represented Spain after Chanel                            | Eaea by Blanca Paloma                                                  |
      | de-DE  | wer hat deutschland nach lena vertreten                       | Standing Still von Roman Lob                                           |
      | es-ES  | quién representó a España después de Chanel                   | Eaea de Blanca Paloma                                                  |
      | en-GB  | what did Loreen sing after Euphoria                           | Tattoo                                                                 |
      | en-GB  | what did Dima Bilan sing before he won                        | Never Let You Go                                                       |
      | en-GB  | did Lena come back after she won                              | Lena sang Taken By A Stranger                                          |
      | en-GB  | how did Sweden do the year before Loreen won                  | Sweden came third in 2011                                              |
      | en-GB  | which came first Greece or Turkey                             | Greece 1974 and Türkiye 1975                                           |
      | es-ES  | quién ganó primero España o Italia                            | Italia en 1964 y España en 1968                                        |
      | de-DE  | in welcher sprache sang der dritte von 2021                   | Tout l'univers                                                         |
      | en-GB  | how many points did the runner up get from the public in 2024 | Croatia won the public vote in 2024, with 337 points                   |
      | de-DE  | wie viele punkte bekam der zweite 2024 vom publikum           | Kroatien hat 2024 beim Publikum gewonnen, mit 337 Punkten              |
      | en-GB  | where did the runner up finish in the televote in 2023        | Finland won the public vote in 2023                                    |
      | en-GB  | which countries hosted without having won the year before     | the United Kingdom five times                                          |
      | fr-FR  | quels pays ont organisé sans avoir gagné l'année précédente   | le Royaume-Uni cinq fois                                               |
      | en-GB  | what is the worst result of a defending champion              | 26th place, for Austria in 2015                                        |
      | en-GB  | which winner has the fewest wins                              | 13 countries have won exactly once                                     |
      | en-GB  | which was the last of the Big Five to win                     | Italy was the last of the Big Five to win, in 2021                     |
      | it-IT  | qual è stato l'ultimo dei big five a vincere                  | Zitti e buoni                                                          |
      | en-GB  | who was last of the big five in 2022                          | 25th place, for Germany                                                |
      | en-GB  | who did worst among the big five in 2024                      | 22nd place, for Spain                                                  |
      | en-GB  | did none of the Baltics qualify in 2018                       | Estonia and Lithuania                                                  |
      | en-GB  | which country has always qualified                            | Serbia and Montenegro and Ukraine                                      |
      | de-DE  | welches land hat sich immer qualifiziert                      | Serbien und Montenegro und die Ukraine                                 |
      | fr-FR  | quel pays s'est toujours qualifié                             | Deux pays se sont qualifiés                                            |
      | en-GB  | has Sweden always sung in English                             | 30 out of 65                                                           |
      | en-GB  | has Germany always taken part                                 | Germany missed the contest in 1996                                     |
      | en-GB  | what percentage of finals has Malta finished in the top ten   | 14 out of 28                                                           |
      | en-GB  | since when are there semi-finals                              | The first semi-final was in 2004                                       |
      | en-GB  | when were the semi finals introduced                          | The first semi-final was in 2004                                       |
      | de-DE  | seit wann gibt es halbfinale                                  | Eingeführt wurde das Halbfinale 2004                                   |
      | en-GB  | which languages have won                                      | English 37 times, French 14 times                                      |
      | de-DE  | welche sprachen haben gewonnen                                | Englisch 37-mal, Französisch 14-mal                                    |
      | en-GB  | compare the winners of 2021 and 2024                          | 591 points in 2024 and 524 points in 2021                              |
      | en-GB  | how many artists have won for Ireland                         | Six acts have won for Ireland                                          |
      | de-DE  | wie viele künstler haben für irland gewonnen                  | Sechs Acts                                                             |
      | fr-FR  | combien d'artistes ont gagné pour l'irlande                   | Six artistes                                                           |
      | en-GB  | who scored the most points in the finals since 2021           | 2130 points in all                                                     |
      | en-GB  | which languages have never won                                | but never won, including Greek                                         |
      | en-GB  | who always comes last                                         | Norway has come last in the final most often                           |
      | en-GB  | has Greece always given Cyprus twelve points                  | 26 out of                                                              |
      | en-GB  | how many singers did Sweden have in 1974                      | as ABBA                                                                |
      | en-GB  | who has been disqualified                                     | Europapa                                                               |
      | en-GB  | who won the jury and the televote in 2019                     | North Macedonia won the jury vote                                      |
      | en-GB  | has the last song of the night ever won                       | performed last in the running order                                    |
      | en-GB  | which of the big five has the worst average since 2010        | the worst average place                                                |

  Scenario Outline: What cannot be answered as it was asked is owned up to: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                                     | answer                                   |
      | en-GB  | by how much did Austria qualify in 2023                      | Shall I answer without that?             |
      | de-DE  | mit wie viel vorsprung hat sich österreich 2023 qualifiziert | Soll ich ohne diese Bedingung antworten? |
      | en-GB  | what was the gap between Loreen and Lena                     | Shall I answer without that?             |
      | en-GB  | which countries debuted in the nineties and have won         | Shall I answer without that?             |
      | en-GB  | how many points did France not give Sweden                   | Shall I answer without that?             |
      | en-GB  | who got the most twelves without winning                     | Shall I answer without that?             |
      | en-GB  | which song won with the fewest countries taking part         | Shall I answer without that?             |
      | en-GB  | compare 2021 and 2024                                        | I didn't understand                      |
      | en-GB  | which country has always been in the top ten                 | I didn't understand                      |
      | en-GB  | which country won in the sixties and the seventies           | I didn't understand                      |
      | en-GB  | who did the UK jury put last in 2022                         | I didn't understand                      |
      | en-GB  | where was it held when Loreen won in 2017                    | I didn't understand                      |
      | en-GB  | did Aitana take part                                         | Do you mean Gaitana?                     |
      | en-GB  | how did Aitana do                                            | Do you mean Gaitana?                     |
      | de-DE  | hat aitana teilgenommen                                      | Meinst du Gaitana?                       |

  Scenario Outline: Another one after a fact is another fact: <again>
    Given my Echo speaks <locale>
    And I have opened the skill
    When I say "<question>"
    And I say "<again>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question              | again     | answer                |
      | en-GB  | tell me a fact        | one more  | Here's a fact         |
      | de-DE  | erzähl mir einen fakt | noch eins | Schon gewusst?        |
      | fr-FR  | raconte une anecdote  | une autre | Voici une anecdote    |
      | it-IT  | dimmi una curiosità   | un'altra  | Ecco una curiosità    |
      | es-ES  | dime una curiosidad   | otra      | Ahí va una curiosidad |

  Scenario: While a semi-final is on air, its qualifiers are not last year's
    Given my Echo speaks en-GB
    And it is 2027-05-11T19:30:00Z
    And I have opened the skill
    Then these are answered in turn:
      | I say                 | Alexa says                          |
      | who won last year     | Bulgaria won in 2026                |
      | who qualified         | for 2027 has not been announced yet |
      | who qualified in 2019 | from the semi-finals in 2019        |
      | and who went out      | in 2019                             |

  Scenario Outline: A small word or a city changes the question: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                            | answer                           |
      | en-GB  | does Turkey still take part                         | last took part in 2012           |
      | de-DE  | macht Ungarn noch mit                               | hat zuletzt 2019 teilgenommen    |
      | en-GB  | is Sweden the only country with seven wins          | I didn't understand              |
      | en-GB  | how many times had Ireland won by 1990              | in 1970, 1980 and 1987           |
      | en-GB  | which countries have won again                      | have won at least twice          |
      | en-GB  | who would have won in 2023 without the jury         | I don't know that                |
      | de-DE  | wer hätte 2023 ohne die Jury gewonnen               | habe ich keine Angaben           |
      | en-GB  | did Italy beat France in Turin                      | in 2022                          |
      | it-IT  | l'Italia ha battuto la Francia a Torino             | nel 2022                         |
      | en-GB  | was Italy in the Istanbul contest                   | never taken part in Istanbul     |
      | en-GB  | how many points did the Italian singer get in Basel | 256 points                       |

  Scenario Outline: Of two in a running order, the earlier is told first: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then the answer starts with "<answer>"

    Examples:
      | locale | question                                                | answer                                                                            |
      | en-GB  | who sang first, Finland or Sweden, in 2023              | Sweden was on ninth in the 2023 final, with Tattoo by Loreen. Finland was on 13th |
      | en-GB  | which was performed first, Tattoo or Cha Cha Cha        | Sweden was on ninth in the 2023 final                                             |
      | en-GB  | did Loreen sing before Käärijä                          | Sweden was on ninth in the 2023 final                                             |
      | en-GB  | did Finland sing before Sweden in 2023                  | No. Finland was on 13th                                                           |
      | en-GB  | who sang first in Turin, Ukraine or Spain               | Spain was on tenth in the 2022 final                                              |
      | en-GB  | did Lena sing before Loreen                             | Yes. It is Lena                                                                   |
      | de-DE  | wer war 2021 früher dran, Italien oder Frankreich       | Frankreich hatte im Finale 2021 die Startnummer 20                                |
      | fr-FR  | qui est passé en premier en 2021, l'Italie ou la France | La France est passée en 20e position                                              |
      | it-IT  | chi ha cantato prima tra Italia e Francia nel 2021      | La Francia ha cantato per 20ª                                                     |
      | es-ES  | quién actuó antes en 2022, Ucrania o España             | España actuó en décima posición                                                   |

  Scenario Outline: The favourite of two need not have won: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                                   | answer                                                        |
      | en-GB  | did the juries prefer Sweden or Finland in 2023            | Sweden is ahead, going by the result in the jury vote in 2023 |
      | en-GB  | did the public prefer Italy or Norway in 2023              | third place for Norway and sixth place for Italy              |
      | en-GB  | did the public prefer Italy to Norway in 2023              | No. Norway is ahead                                           |
      | en-GB  | did the juries prefer Norway, Italy or Finland in 2023     | third place for Italy, fourth place for Finland and 17th      |
      | en-GB  | did the Swedish jury prefer Italy or Finland in 2023       | 12 points for Finland and 7 points for Italy                  |
      | de-DE  | wen hat das Publikum 2023 bevorzugt, Italien oder Norwegen | Norwegen auf Platz 3 und Italien auf Platz 6                  |
      | fr-FR  | qui le jury a préféré en 2021, la France ou l'Italie       | la deuxième place pour la France et la quatrième place        |
      | it-IT  | il pubblico ha preferito la Francia alla Svizzera nel 2021 | il terzo posto per la Francia e il sesto posto                |
      | es-ES  | a quién prefirió el jurado en 2022, a España o a Ucrania   | el tercer puesto para España y el cuarto puesto               |

  Scenario Outline: Hosts and their contests: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                                   | answer                                            |
      | en-GB  | which host has the most wins                               | Ireland and Sweden have won most often            |
      | de-DE  | welcher Gastgeber hat die meisten Siege                    | Irland und Schweden haben am häufigsten gewonnen  |
      | fr-FR  | quel pays hôte a le plus de victoires                      | L'Irlande et la Suède ont gagné le plus souvent   |
      | it-IT  | quale paese ospitante ha più vittorie                      | L'Irlanda e la Svezia hanno vinto più spesso      |
      | es-ES  | qué anfitrión tiene más victorias                          | Irlanda y Suecia son las que más veces han ganado |
      | en-GB  | which country has won most often at home                   | Ireland has won at home most often: twice         |
      | en-GB  | which host did worst                                       | 26th place, for Austria in 2015                   |
      | en-GB  | which winner has never hosted                              | won but never hosted: Bulgaria and Monaco         |
      | en-GB  | which winner has hosted the most                           | I don't know how to look up                       |
      | en-GB  | who won the last contest hosted by Germany                 | Azerbaijan won in 2011                            |
      | de-DE  | wer hat den ersten ESC gewonnen, der in Schweden stattfand | Die Niederlande haben 1975                        |
      | fr-FR  | qui a gagné le premier concours organisé en Suède          | Les Pays-Bas ont gagné en 1975                    |
      | en-GB  | who did best in Turin, France or Italy                     | sixth place for Italy                             |
      | fr-FR  | qui a fait mieux à Dublin, la France ou l'Italie           | De quelle année parles-tu                         |

  Scenario Outline: How well a song was liked is its result with the juries or the public: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                              | answer                                                        |
      | en-GB  | did the juries like the winner in 2022                | Ukraine came fourth in the jury vote in 2022, with 192 points |
      | en-GB  | who did the juries like the most in 2022              | The United Kingdom won the jury vote in 2022                  |
      | de-DE  | hat der Jury der Sieger 2022 gefallen                 | Die Ukraine hat 2022 bei den Jurys den vierten Platz          |
      | fr-FR  | est-ce que le public a aimé le gagnant en 2024        | La Suisse a terminé cinquième au vote du public               |
      | it-IT  | alle giurie è piaciuto il vincitore del 2022          | L'Ucraina è arrivata quarta nel voto delle giurie             |
      | es-ES  | le gustó al jurado el ganador de 2021                 | Italia quedó cuarta en el voto del jurado                     |
      | es-ES  | quién sacó más televoto en 2022, España o Reino Unido | 228 puntos para España y 183                                  |

  Scenario Outline: A table of countries adds up their points: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                      | answer                                                                 |
      | en-GB  | who is second after Sweden for points         | Italy has scored the most points in finals (not counting Sweden): 5664 |
      | de-DE  | wer ist nach Schweden Zweiter bei den Punkten | insgesamt 5664 Punkte                                                  |
      | fr-FR  | qui est deuxième après la Suède en points     | 5664 points au total                                                   |
      | it-IT  | qual è il secondo paese con più punti         | 5664 punti in tutto                                                    |
      | es-ES  | quién es segundo después de Suecia en puntos  | 5664 puntos en total                                                   |

  Scenario Outline: A first or a last time is checked against its year: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                                | answer                                               |
      | en-GB  | was 2021 Italy's first win                              | No. Italy first won in 1964                          |
      | en-GB  | was 1997 the UK's last win                              | Yes. The United Kingdom last won in 1997             |
      | en-GB  | was 2022 the first time Italy hosted                    | No. The 1965 contest                                 |
      | de-DE  | war 2021 Italiens erster Sieg                           | Nein. Italien hat 1964 zum ersten Mal gewonnen       |
      | fr-FR  | est-ce que 1958 était la première victoire de la France | Oui. La France a gagné pour la première fois en 1958 |
      | it-IT  | il 2021 è stata la prima vittoria dell'Italia           | No. L'Italia ha vinto per la prima volta nel 1964    |
      | es-ES  | fue 2017 la primera victoria de Portugal                | Sí. Portugal ganó por primera vez en 2017            |

  Scenario Outline: Wins are compared, counted and denied as they were asked: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                            | answer                                                           |
      | en-GB  | did Sweden win by more in 2012 or 2015              | 113 points, in 2012                                              |
      | en-GB  | did Sweden win by less in 2012 or 2015              | 62 points, in 2015                                               |
      | de-DE  | hat Schweden 2012 oder 2015 höher gewonnen          | 113 Punkte, und zwar 2012                                        |
      | es-ES  | ganó Suecia por más puntos en 2012 o en 2015        | 113 puntos, en 2012                                              |
      | en-GB  | which host has the fewest wins                      | Eleven countries have won least often and also hosted: once each |
      | it-IT  | quale paese ospitante ha meno vittorie              | Undici paesi hanno vinto meno spesso                             |
      | en-GB  | who won the jury vote without winning the contest   | five songs that won the jury vote but did not win                |
      | fr-FR  | qui a gagné le vote du jury sans gagner le concours | cinq chansons qui ont remporté le vote du jury                   |
      | it-IT  | chi non vince da più tempo                          | la Spagna ha vinto per l'ultima volta nel 1969                   |

  Scenario Outline: Two countries in the running order: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                         | answer                                              |
      | en-GB  | who sang first in 2023, Sweden or Turkey         | Türkiye did not take part                           |
      | de-DE  | hat Schweden 2023 vor Finnland gesungen          | Ja. Schweden hatte im Finale 2023 die Startnummer 9 |
      | de-DE  | wer trat 2023 später auf, Schweden oder Finnland | Finnland hatte im Finale 2023 die Startnummer 13    |

  Scenario Outline: A part of the United Kingdom is answered for the whole, and that is said: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                               | answer                                                                          |
      | en-GB  | how did Scotland do in 2022            | Scotland competes as part of the United Kingdom. The United Kingdom came second |
      | en-GB  | has Northern Ireland ever won          | and 1997. Northern Ireland competes as part of the United Kingdom.              |
      | en-GB  | has Wales ever hosted                  | Wales competes as part of the United Kingdom. There have been nine contests     |
      | de-DE  | wie hat England 2022 abgeschnitten     | England tritt als Teil des Vereinigten Königreichs an.                          |
      | fr-FR  | comment s'est classée l'Écosse en 2022 | L'Écosse concourt au sein du Royaume-Uni.                                       |
      | it-IT  | come è andato il Galles nel 2022       | Il Galles gareggia come parte del Regno Unito.                                  |
      | es-ES  | cómo quedó Escocia en 2022             | Escocia compite como parte del Reino Unido.                                     |

  Scenario: A follow-up does not say again where Scotland competes
    Given I have opened the skill
    And I have asked "how did Scotland do in 2022"
    When I ask "and in 2021"
    Then the answer starts with "The United Kingdom came 26th and last in 2021"

  Scenario Outline: "After" goes on down a ranking: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                                | answer                                                      |
      | en-GB  | which language has won the most after English           | French, with 14 winning songs. That is the second most      |
      | en-GB  | what is the most common language after French           | German, with 108 songs. That is the third most              |
      | en-GB  | who has the most wins after France                      | Israel has won third most often: four times                 |
      | en-GB  | who has the most wins after Sweden                      | Ireland has won (not counting Sweden) most often            |
      | de-DE  | welche Sprache hat nach Englisch am häufigsten gewonnen | Französisch, mit 14 Siegertiteln. Das sind die zweitmeisten |
      | de-DE  | welche Stadt war nach Dublin am häufigsten Gastgeber    | London und Luxemburg                                        |
      | fr-FR  | quelle langue a le plus gagné après l'anglais           | le français arrive au deuxième rang, avec 14                |
      | it-IT  | quale lingua ha vinto di più dopo l'inglese             | il francese è al secondo posto, con 14                      |
      | es-ES  | qué idioma ha ganado más veces después del inglés       | El francés, con 14 canciones ganadoras. Es el segundo       |

  Scenario Outline: Two questions with one answer get it once: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says exactly "<answer>"

    Examples:
      | locale | question                                              | answer                                                                |
      | en-GB  | who won in 2009 and with how many points              | Norway won in 2009, with 387 points for Fairytale by Alexander Rybak. |
      | en-GB  | how did Spain do in 2022 and who sang                 | Spain came third in 2022, with 459 points for SloMo by Chanel.        |
      | en-GB  | who sang for Sweden in 2023 and when did they perform | Sweden was on ninth in the 2023 final, with Tattoo by Loreen.         |
      | de-DE  | wer hat 2010 gewonnen und mit welchem Lied            | 2010 hat Deutschland gewonnen, mit Satellite von Lena.                |
      | fr-FR  | qui a gagné en 2012 et avec combien de points         | La Suède a gagné en 2012, avec 372 points pour Euphoria de Loreen.    |
      | it-IT  | chi ha vinto nel 2021 e con quale canzone             | L'Italia ha vinto nel 2021, con Zitti e buoni dei Måneskin.           |
      | es-ES  | quién ganó en 1968 y con qué canción                  | España ganó en 1968, con La, la, la de Massiel.                       |

  Scenario Outline: A time without something runs from when it last happened: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                            | answer                                                |
      | en-GB  | how long has Ireland not won                        | Ireland last won in 1996                              |
      | en-GB  | how long has Ireland missed the final               | Ireland last reached the final in 2024                |
      | en-GB  | who has not hosted for the longest                  | Spain last hosted in 1969                             |
      | en-GB  | how long did Ireland go without qualifying          | in 2018, and then not until 2024                      |
      | en-GB  | what is the longest Sweden has gone without winning | won in 1999, and then not until 2012                  |
      | de-DE  | wie lange hat Frankreich nicht gewonnen             | Frankreich hat zuletzt 1977 gewonnen                  |
      | de-DE  | welches Land hat am längsten nicht gewonnen         | Spanien hat zuletzt 1969 gewonnen                     |
      | de-DE  | wie lange war Italien nicht dabei                   | 13-mal in Folge nicht teilgenommen, von 1998 bis 2010 |
      | fr-FR  | quel pays n'a pas gagné depuis le plus longtemps    | l'Espagne a gagné pour la dernière fois en 1969       |

  Scenario Outline: Several winners, and two sides in time: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                               | answer                                   |
      | en-GB  | has there ever been more than one winner               | 1969, with four winning songs            |
      | en-GB  | have there been any repeat winners                     | countries have won at least twice        |
      | de-DE  | gab es schon mal mehrere Sieger                        | 1969, mit vier Siegertiteln              |
      | fr-FR  | est-ce qu'il y a déjà eu plusieurs gagnants            | 1969 détient le record, avec quatre      |
      | it-IT  | ci sono mai stati più vincitori                        | il 1969 detiene il record, con quattro   |
      | es-ES  | ha habido alguna vez varios ganadores                  | 1969, con cuatro canciones ganadoras     |
      | de-DE  | war Deutschland 2022 besser als 2023                   | 2022 auf Platz 25 und 2023 auf Platz 26  |
      | es-ES  | ha ganado Irlanda más recientemente que el Reino Unido | el Reino Unido en 1997 e Irlanda en 1996 |

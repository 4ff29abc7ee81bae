Feature: A conversation

  Scenario: After a winner
    Given my Echo speaks en-GB
    And I have opened the skill
    Then these are answered in turn:
      | I say                        | Alexa says                              |
      | who won in 1974              | Sweden won in 1974                      |
      | and in 1998                  | Israel won in 1998                      |
      | the year before              | The United Kingdom won in 1997          |
      | how many points did they get | 227 points                              |
      | who came second              | Ireland came second in 1997             |
      | what about Norway            | Norway came joint 24th and last in 1997 |
      | who won in 1956              | Switzerland won in 1956                 |
      | no, 1965                     | Luxembourg won in 1965                  |
      | more                         | The top five in 1965                    |
      | where was it held            | Naples                                  |

  Scenario: Nach einem Sieger
    Given my Echo speaks de-DE
    And I have opened the skill
    Then these are answered in turn:
      | I say                               | Alexa says                                                   |
      | wer hat 1974 gewonnen               | 1974 hat Schweden gewonnen                                   |
      | und 1998                            | 1998 hat Israel gewonnen                                     |
      | und das Jahr davor                  | 1997 hat Großbritannien gewonnen                             |
      | wie viele Punkte haben sie bekommen | 227 Punkten                                                  |
      | wer wurde Zweiter                   | Irland hat 1997 den zweiten Platz belegt                     |
      | was ist mit Norwegen                | Norwegen hat 1997 den geteilten 24. und letzten Platz belegt |
      | wer hat 1956 gewonnen               | 1956 hat die Schweiz gewonnen                                |
      | nein, 1965                          | 1965 hat Luxemburg gewonnen                                  |
      | mehr                                | Die ersten fünf von 1965                                     |
      | wo war das                          | Neapel                                                       |

  Scenario: After a placing
    Given my Echo speaks en-GB
    And I have opened the skill
    Then these are answered in turn:
      | I say                       | Alexa says                                    |
      | how did Italy do in 2022    | Italy came sixth in 2022                      |
      | what about Sweden           | Sweden came fourth in 2022                    |
      | and the year before         | Sweden came 14th in 2021                      |
      | two years later             | Sweden won in 2023                            |
      | what about the televote     | Sweden came second in the public vote in 2023 |
      | who wrote it                | Tattoo, for Sweden in 2023, was written by    |
      | who gave them twelve points | In 2023 Sweden got 12 points from 15 juries   |

  Scenario: Nach einer Platzierung
    Given my Echo speaks de-DE
    And I have opened the skill
    Then these are answered in turn:
      | I say                               | Alexa says                                    |
      | wie hat Schweden 2021 abgeschnitten | Schweden hat 2021 den 14. Platz belegt        |
      | nee, ich meinte die Schweiz         | Die Schweiz hat 2021 den dritten Platz belegt |
      | und bei der Jury                    | Die Schweiz hat 2021 bei den Jurys gewonnen   |
      | wer hat da gesungen                 | Gjon's Tears                                  |
      | und im Jahr danach                  | Marius Bear, mit Boys Do Cry. Damit hat die Schweiz 2022 den 17. Platz belegt.                          |
      | was ist mit Australien              | Sheldon Riley, mit Not The Same. Damit hat Australien 2022 den 15. Platz belegt.                           |

  Scenario: After a country's record
    Given my Echo speaks en-GB
    And I have opened the skill
    Then these are answered in turn:
      | I say                               | Alexa says                                            |
      | when did Sweden last win            | Sweden last won in 2023                               |
      | and before that                     | Before 2023, Sweden last won in 2015, with Heroes by Måns Zelmerlöw.                       |
      | and the first time                  | Sweden first won in 1974                              |
      | what about Norway                   | Norway first won in 1985                              |
      | how many times has Norway come last | Twelve times: Norway came last in the final in 1963, 1969, 1974, 1976, 1978, 1981, 1990, 1997, 2001, 2004, 2012 and 2024.                                          |
      | when was the last time              | Norway last came last in the final in 2024, with Ulveham by Gåte.                                           |
      | what's Ireland's best result        | First place, in 1970, 1980, 1987, 1992, 1993, 1994 and 1996. That is the best result for Ireland in a final.                  |
      | and their worst                     | 26th place, in 2013, with Only Love Survives by Ryan Dolan. That is the worst result for Ireland in a final. |
      | and in 1998                         | Ireland came ninth in 1998                            |

  Scenario: Nach der Bilanz eines Landes
    Given my Echo speaks de-DE
    And I have opened the skill
    Then these are answered in turn:
      | I say                                | Alexa says                                       |
      | wie oft hat Irland gewonnen          | Siebenmal hat Irland gewonnen: 1970, 1980, 1987, 1992, 1993, 1994 und 1996.                    |
      | wann zuletzt                         | Irland hat zuletzt 1996 gewonnen                 |
      | und davor                            | Vor 1996 hat Irland zuletzt 1994 gewonnen        |
      | was war das beste Ergebnis von Polen | Platz 2, und zwar 1994 mit To nie ja von Edyta Górniak. Das ist das beste Ergebnis im Finale für Polen.                  |
      | und das schlechteste                 | Platz 24, und zwar 2008 mit For Life von Isis Gee. Das ist das schlechteste Ergebnis im Finale für Polen. |

  Scenario: After a vote
    Given my Echo speaks en-GB
    And I have opened the skill
    Then these are answered in turn:
      | I say                                        | Alexa says                                            |
      | who got the UK's twelve points in 2010       | gave 12 points to Greece.                             |
      | and ten points                               | In 2010 the United Kingdom gave 10 points to Türkiye. |
      | who did Sweden give twelve points to in 2015 | In 2015 Sweden gave 12 points to Australia.           |
      | what about Norway                            | In 2015 Norway gave 12 points to Sweden.              |
      | and in 2012                                  | In 2012 Norway gave 12 points to Sweden.              |

  Scenario: Nach einer Wertung
    Given my Echo speaks de-DE
    And I have opened the skill
    Then these are answered in turn:
      | I say                                 | Alexa says                                     |
      | wem gab Deutschland 2010 zwölf Punkte | 2010 gab Deutschland 12 Punkte an Belgien.     |
      | und die Schweiz                       | 2010 gab die Schweiz 12 Punkte an Deutschland. |

  Scenario: After an artist, a host and an explainer
    Given my Echo speaks en-GB
    And I have opened the skill
    Then these are answered in turn:
      | I say                          | Alexa says                                    |
      | who sang Waterloo              | ABBA sang Waterloo                            |
      | what about Euphoria            | Loreen sang Euphoria                          |
      | and in 2015                    | Sweden won in 2015, with 365 points for Heroes by Måns Zelmerlöw. |
      | when did Oslo host             | Oslo has hosted twice                         |
      | what about Dublin              | Dublin has hosted six times                   |
      | and in 1998                    | Birmingham                                    |
      | why is Australia in Eurovision | by invitation                                 |
      | what about Israel              | Israel has competed since 1973                |

  Scenario: A missing country is asked for
    Given my Echo speaks en-GB
    And I have opened the skill
    Then these are answered in turn:
      | I say                     | Alexa says                 |
      | how many times has it won | Which country do you mean? |
      | France                    | Five times: France won in 1958, 1960, 1962, 1969 and 1977.  |

  Scenario: Nach einem fehlenden Land wird gefragt
    Given my Echo speaks de-DE
    And I have opened the skill
    Then these are answered in turn:
      | I say                               | Alexa says              |
      | wie viele Punkte haben sie bekommen | Welches Land meinst du? |
      | Frankreich                          | Frankreich hat 2026     |

  Scenario: "Play it" plays the song under discussion
    Given the operator has a recording of every winner
    And I have opened the skill
    When I ask "how many points did Sweden get in 2012"
    And I say "play it"
    Then "Euphoria" plays

  Scenario: "Spiel es" spielt das Lied, um das es gerade geht
    Given my Echo speaks de-DE
    And the operator has a recording of every winner
    And I have opened the skill
    When I ask "wer hat Satellite geschrieben"
    And I say "spiel es ab"
    Then "Satellite" plays

  Scenario Outline: Points from a country are for the one under discussion: <next>
    Given my Echo speaks <locale>
    And I have opened the skill
    When I ask "<question>"
    And I say "<next>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                      | next                             | answer                      |
      | en-GB  | who came third in 2015        | how many points from Germany     | Germany gave Italy 3 points |
      | de-DE  | wer wurde 2015 Dritter        | wie viele Punkte aus Deutschland | 3 Punkte an Italien         |
      | it-IT  | chi è arrivato terzo nel 2015 | quanti punti dalla Germania      | 3 punti all'Italia          |

  Scenario Outline: The next act: <next>
    Given my Echo speaks <locale>
    And I have opened the skill
    When I ask "<question>"
    And I say "<next>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                 | next           | answer      |
      | en-GB  | when was Austria on in 2014              | who was next   | Germany     |
      | de-DE  | welche Startnummer hatte Österreich 2014 | wer kam danach | Deutschland |

  Scenario: Stray words in a slot are a miss
    Given I have opened the skill
    When Alexa hears FollowUpIntent with song "purple bicycle sandwich"
    Then Alexa says "didn't understand"

Feature: Where, when and with whom

  Scenario Outline: A contest: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                               | answer                                                                                      |
      | en-GB  | where was it held in 1974              | The 1974 contest was held at The Dome in Brighton, the United Kingdom, on Saturday 6 April. |
      | en-GB  | which country hosted in 1990           | Zagreb, Yugoslavia                                                                          |
      | en-GB  | what was the venue in 2013             | Malmö Arena                                                                                 |
      | en-GB  | who presented in 2016                  | presented by Petra Mede and Måns Zelmerlöw.                                                 |
      | en-US  | what date was the final in 1998        | Saturday, May 9                                                                             |
      | en-GB  | what was the slogan in 2015            | The slogan of the 2015 contest was Building Bridges.                                        |
      | en-GB  | how many countries took part in 2008   | 43 countries took part in 2008                                                              |
      | en-GB  | when were the semi finals in 2019      | on Tuesday 14 May and Thursday 16 May.                                                      |
      | en-GB  | when were the semi finals in 1990      | The first was in 2004                                                                       |
      | en-GB  | where was it held in 2020              | The 2020 contest was cancelled. It was to be held                                           |
      | en-GB  | where did ABBA win                     | Brighton                                                                                    |
      | de-DE  | wo war der ESC 2011                    | in Düsseldorf in Deutschland statt.                                                         |
      | de-DE  | in welcher Halle war der ESC 2015      | Wiener Stadthalle                                                                           |
      | de-DE  | wer hat 2011 moderiert                 | Anke Engelke                                                                                |
      | de-DE  | wann war das Finale 1982               | am Samstag, dem 24. April                                                                   |
      | de-DE  | wie lautete das Motto 2019             | Das Motto des ESC 2019 war Dare to Dream.                                                   |
      | de-DE  | wie viele Länder haben 1956 mitgemacht | 1956 waren sieben Länder dabei, mit 14 Liedern                                              |
      | de-DE  | wann waren 2023 die Halbfinals         | Die Halbfinals 2023 waren am Dienstag, dem 9. Mai                                           |

  Scenario Outline: A host: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                            | answer                                                 |
      | en-GB  | when did Vienna host                | Vienna has hosted three times: in 1967, 2015 and 2026. |
      | en-GB  | when did Kiev host                  | Kyiv has hosted twice: in 2005 and 2017.               |
      | en-GB  | has it ever been in Manchester      | No. Manchester has never hosted.                |
      | en-GB  | how many times has Sweden hosted    | Seven times: Sweden hosted in 1975, 1985, 1992, 2000, 2013, 2016 and 2024.                          |
      | en-GB  | who won in Liverpool                | Sweden won in Liverpool in 2023, with Tattoo by Loreen.                                     |
      | en-GB  | who won when it was in Portugal     | Israel won in 2018                                     |
      | de-DE  | wann war der Grand Prix in München  | München hat den ESC 1983 ausgerichtet.            |
      | de-DE  | wie oft war Deutschland Gastgeber   | Dreimal hat Deutschland den ESC ausgerichtet: 1957, 1983 und 2011.     |
      | de-DE  | wer hat damals in Lissabon gewonnen | Israel hat 2018 in Lissabon gewonnen, mit Toy von Netta.                               |

  Scenario: A city that hosted twice needs a year
    Given my Echo speaks en-GB
    And I have opened the skill
    Then these are answered in turn:
      | I say                | Alexa says                                                            |
      | who won in Jerusalem | There have been two winning songs in Jerusalem: Israel in 1979 with Hallelujah by Milk and Honey and Sweden in 1999 with Take Me to Your Heaven by Charlotte Nilsson. |
      | 1999                 | Sweden won in 1999                                                    |

  Scenario: Ein Land, das mehrmals Gastgeber war, braucht ein Jahr
    Given my Echo speaks de-DE
    And I have opened the skill
    Then these are answered in turn:
      | I say                                           | Alexa says                                   |
      | wer hat gewonnen als der ESC in Deutschland war | 1957, 1983 und 2011 gab es drei Siegertitel: 1957 die Niederlande mit Net als toen von Corry Brokken |
      | 2011                                            | 2011 hat Aserbaidschan gewonnen              |

  Scenario Outline: Who came and went: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                              | answer                                                     |
      | en-GB  | which countries debuted in 2007       | Four countries took part for the first time in 2007: Czechia, Georgia, Montenegro and Serbia.                |
      | en-GB  | who came back in 2024                 | Luxembourg came back after a break in 2024, with Fighter by Tali.           |
      | en-GB  | who pulled out in 2021                | Four countries dropped out in 2021: Armenia, Belarus, Hungary and Montenegro. |
      | en-GB  | who withdrew in 1957                  | No country dropped out in 1957.                           |
      | en-GB  | who is missing next year              | the line-up for 2027 has not been announced yet.           |
      | en-GB  | how many songs were in the 2010 final | 25 countries were in the final in 2010                     |
      | de-DE  | welche Länder waren 2015 neu dabei    | Australien hat 2015 zum ersten Mal teilgenommen, mit Tonight Again von Guy Sebastian.        |
      | de-DE  | wer war 2026 nicht dabei              | Fünf Länder haben 2026 anders als beim vorigen ESC nicht teilgenommen: Irland, Island, die Niederlande, Slowenien und Spanien.    |
      | de-DE  | wer ist 2011 zurückgekehrt            | Vier Länder haben 2011 nach einer Pause wieder teilgenommen: Italien, Österreich, San Marino und Ungarn.       |

  Scenario Outline: A year known by its act: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                             | answer                        |
      | en-GB  | who won after Lordi                  | Serbia won in 2007            |
      | en-GB  | who won before ABBA                  | Luxembourg won in 1973        |
      | en-GB  | who came third the year Conchita won | Sweden came third in 2014     |
      | de-DE  | wer hat nach Nicole gewonnen         | Luxemburg hat 1983 gewonnen, mit Si la vie est cadeau von Corinne Hermès.   |
      | de-DE  | wer wurde Dritter als Lena gewann    | Rumänien hat 2010 den dritten |

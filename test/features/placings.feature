Feature: How a country or an artist did

  Scenario Outline: A placing: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                     | answer                                                                              |
      | en-GB  | how did the UK do in 2022                    | The United Kingdom came second in 2022, with 466 points for Space Man by Sam Ryder. |
      | en-GB  | how did Finland do                           | Finland came sixth in 2026                                                          |
      | en-US  | Alexa, ask Eurovision how Poland did in 2016 | Poland came eighth in 2016                                                          |
      | en-AU  | where'd Guy Sebastian finish up              | Australia came fifth in 2015                                                        |
      | en-GB  | how did Cliff Richard do                     | came third in 1973                                                                  |
      | en-GB  | how did Norway do with the jury in 2019      | Norway came 18th in the jury vote in 2019, with 40 points.                          |
      | de-DE  | wie hat Deutschland 2018 abgeschnitten       | Deutschland hat 2018 den vierten Platz belegt, mit 340 Punkten                      |
      | de-DE  | wo sind die Niederlande 2014 gelandet        | Die Niederlande haben 2014 den zweiten Platz belegt                                 |
      | de-DE  | wievielter ist Österreich heuer geworden     | Österreich hat 2026 den 24. Platz belegt                                            |
      | de-DE  | wie hat Guildo Horn abgeschnitten            | Deutschland hat 1998 den siebten Platz belegt                                       |

  Scenario Outline: Points: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                   | answer                                                                                |
      | en-GB  | how many points did Ukraine get in 2022    | 631 points for Stefania by Kalush Orchestra. The juries gave 192, and the public 439. |
      | en-GB  | how many points did the winner get in 2019 | The Netherlands won in 2019, with 498 points                                          |
      | en-GB  | by how much did Sweden win in 2023         | Sweden won in 2023 by 57 points, ahead of Finland.                                    |
      | de-DE  | wie viele Punkte hatte Lena 2010           | mit 246 Punkten für Satellite von Lena                                                |
      | de-DE  | wie viele Punkte hatte der Sieger 2019     | Die Niederlande haben 2019 gewonnen, mit 498 Punkten                                  |
      | de-DE  | wie groß war 2010 der Vorsprung            | mit 76 Punkten Vorsprung vor der Türkei                                               |

  Scenario Outline: Who came where: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                           | answer                                                                            |
      | en-GB  | who came second in 2014            | The Netherlands came second in 2014                                               |
      | en-GB  | who was fifth in 2021              | Ukraine came fifth in 2021                                                        |
      | en-GB  | who came last in 2019              | The United Kingdom came 26th and last in 2019                                     |
      | en-GB  | who came second in 1990            | shared second place in 1990                                                       |
      | en-GB  | who came third in 1990             | Nobody came third in 1990, because of a tie.                                      |
      | en-GB  | who came 30th in 2019              | There were only 26 songs on that scoreboard in 2019.                              |
      | en-GB  | top three in 2017                  | first Portugal with 758 points, second Bulgaria with 615 points and third Moldova |
      | en-GB  | who were the bottom three in 2023  | The bottom three in 2023: 24th Serbia with 30 points                              |
      | en-GB  | who beat the UK in 2022            | Ukraine finished ahead of the United Kingdom in the final in 2022, with Stefania by Kalush Orchestra.                                         |
      | en-GB  | who did ABBA beat                  | Just behind came Italy, with 18 points.                                           |
      | de-DE  | wer wurde 2024 Zweiter             | Kroatien hat 2024 den zweiten Platz belegt                                        |
      | de-DE  | wer belegte 2021 den fünften Platz | Die Ukraine hat 2021 den fünften Platz belegt                                     |
      | de-DE  | wer wurde 2023 Letzter             | Deutschland hat 2023 den 26. und letzten Platz belegt                             |
      | de-DE  | wer kam 2009 aufs Stockerl         | Die ersten drei von 2009: Platz 1 Norwegen mit 387 Punkten                        |
      | de-DE  | wer lag 2010 hinter Deutschland    | Direkt dahinter lag die Türkei, mit 170 Punkten.                                  |

  Scenario: The top ten comes in two pages
    Given my Echo speaks en-GB
    And I have opened the skill
    Then these are answered in turn:
      | I say                         | Alexa says                                         |
      | give me the top ten from 2016 | The top ten in 2016: first Ukraine with 534 points |
      | more                          | tenth Belgium with 181 points                      |

  Scenario: Die ersten zehn kommen auf zwei Seiten
    Given my Echo speaks de-DE
    And I have opened the skill
    Then these are answered in turn:
      | I say                      | Alexa says                                                    |
      | wer waren 2016 die Top Ten | Die ersten zehn von 2016: Platz 1 die Ukraine mit 534 Punkten |
      | ja                         | Platz 10 Belgien mit 181 Punkten                              |

  Scenario Outline: Qualifying: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                     | answer                                                    |
      | en-GB  | did Ireland qualify in 2018                  | Ireland qualified in 2018, coming sixth in its semi-final |
      | en-GB  | did Malta get through in 2023                | Malta did not qualify for the final in 2023               |
      | en-GB  | did France qualify in 2019                   | France qualified automatically in 2019                    |
      | en-GB  | did Sweden qualify in 2008                   | Sweden qualified in 2008, coming 12th in its semi-final   |
      | en-GB  | did Macedonia qualify in 2008                | North Macedonia did not qualify for the final in 2008     |
      | en-AU  | where did Australia come in the semi in 2023 | Australia won the second semi-final in 2023, with 149 points for Promise by Voyager.                            |
      | en-GB  | who won the second semi final in 2022        | Sweden won the second semi-final in 2022                  |
      | en-GB  | which countries didn't qualify in 2024       | Eleven countries went out in the semi-finals in 2024      |
      | de-DE  | war Österreich 2023 im Finale                | kam im Halbfinale mit 137 Punkten auf den zweiten Platz   |
      | de-DE  | ist die Schweiz 2018 weitergekommen          | Die Schweiz hat sich 2018 nicht fürs Finale qualifiziert  |
      | de-DE  | wer ist 2024 im Halbfinale ausgeschieden     | 2024 sind elf Länder in den Halbfinals ausgeschieden      |

  Scenario Outline: An awkward result is told as it was: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                     | answer                                                                  |
      | en-GB  | how did the Netherlands do in 2024           | The Netherlands was disqualified in 2024, with Europapa by Joost Klein. |
      | en-GB  | did the Netherlands qualify in 2024          | It had come second in its semi-final                                    |
      | en-GB  | who came last in 2024                        | Norway came 25th and last in 2024                                       |
      | en-GB  | who was disqualified in 2024                 | The Netherlands got disqualified in 2024, with Europapa by Joost Klein.                                |
      | en-GB  | how did Germany do in 1956                   | Germany had two songs in 1956                                           |
      | en-GB  | where did Germany come in 1956               | Only the winner was announced that year, so no other place is known.    |
      | en-GB  | who came second in 1956                      | In 1956 only the winner was announced.                                  |
      | en-GB  | where did France come in 1991                | France came second in 1991, with 146 points                             |
      | en-GB  | how did France do in 1991                    | It was on equal points with the winner, and lost the tie-break.         |
      | en-GB  | how did Iceland do in 2020                   | for 2020, but the contest was cancelled.                                |
      | en-GB  | how did Spain do in 2026                     | Spain did not take part in 2026.                                        |
      | de-DE  | wie haben die Niederlande 2024 abgeschnitten | 2024 mit Europapa von Joost Klein disqualifiziert                       |
      | de-DE  | wie hat Deutschland 1956 abgeschnitten       | Deutschland hatte 1956 zwei Lieder                                      |
      | de-DE  | welchen Platz hatte Deutschland 1956         | die anderen Plätze sind nicht bekannt                                   |
      | de-DE  | welchen Platz hat Frankreich 1991 belegt     | Frankreich hat 1991 den zweiten Platz belegt                            |
      | de-DE  | wie hat Frankreich 1991 abgeschnitten        | Das Lied war punktgleich mit dem Sieger                                 |
      | de-DE  | wie hat Island 2020 abgeschnitten            | ausgewählt, aber der ESC wurde abgesagt.                                |
      | de-DE  | wie hat Spanien 2026 abgeschnitten           | Spanien hat 2026 nicht teilgenommen.                                    |

  Scenario: The disqualified song is not among those that went out
    When I ask "which countries failed to qualify in 2024"
    Then Alexa does not say "Netherlands"
    When I say "more"
    Then Alexa says "San Marino"
    And Alexa does not say "Netherlands"

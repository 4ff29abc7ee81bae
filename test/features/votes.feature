Feature: Who gave what to whom

  Scenario Outline: Votes in one final: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                                       | answer                                                                                 |
      | en-GB  | who got the UK's twelve points in 2010                         | In 2010 the United Kingdom gave 12 points to Greece.                                   |
      | en-GB  | who got Sweden's twelve points in 2025                         | the jury in Sweden gave 12 points to Austria, and the public gave 12 points to Israel. |
      | en-GB  | who did the Irish public give twelve points to in 2023         | In 2023 the public in Ireland gave 12 points to Finland.                               |
      | en-GB  | who got France's twelve points in 1970                         | There were no twelve points before 1975.                                               |
      | en-GB  | who gave Iceland twelve points in 2009                         | from three countries: Ireland, Malta and Norway.                                       |
      | en-GB  | who gave the UK twelve points in 2022                          | got 12 points from eight juries                                                        |
      | en-GB  | who gave Germany points in 2021                                | 2 from Austria and 1 from Romania.                                                     |
      | en-GB  | how many points did Ireland give the UK in 2022                | 14 points: 8 from the jury and 6 from the public.                                      |
      | en-GB  | what did the UK get from Ireland in 2009                       | In 2009 Ireland gave the United Kingdom 10 points.                                     |
      | en-GB  | who did the rest of the world vote for in 2024                 | 12 points to Israel                                                                    |
      | en-GB  | who didn't give Sweden any points in 2012                      | no points from one country: Italy.                                                     |
      | en-GB  | who gave Israel twelve points in 2024                          | from the public in 14 countries and the Rest of the World                              |
      | en-GB  | who did Sweden give twelve points to in the semi final in 2023 | In the semi-final of 2023 Sweden gave 12 points to Finland.                                                   |
      | de-DE  | wer hat Israel 2024 zwölf Punkte gegeben                       | vom Publikum in 14 Ländern und dem Rest der Welt                                       |
      | de-DE  | wem hat Deutschland 2014 zwölf Punkte gegeben                  | 2014 gab Deutschland 12 Punkte an die Niederlande.                                     |
      | de-DE  | wem haben wir 2019 zwölf Punkte gegeben                        | 2019 gab die deutsche Jury 12 Punkte an Italien und das Publikum 12 Punkte an Norwegen.   |
      | de-DE  | wer hat Lena zwölf Punkte gegeben                              | 2010 bekam Deutschland 12 Punkte aus neun Ländern                                      |
      | de-DE  | von wem hat Deutschland 2021 Punkte bekommen                   | 2 Punkte von Österreich                                                                |
      | de-DE  | was bekam Österreich 2014 aus Deutschland                      | 2014 hat Deutschland 7 Punkte an Österreich gegeben.                                   |

  Scenario Outline: Votes over all years: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                                         | answer                                                           |
      | en-GB  | how many points has Cyprus given Greece altogether               | 461 points in all: that is what Cyprus has given to Greece in finals.              |
      | en-GB  | who is Ireland's best friend                                     | The United Kingdom has given the most points to Ireland in finals: 270 points in all. Next come Sweden with 231 points and Switzerland with 192 points. |
      | en-GB  | who does Greece always vote for                                  | Cyprus has had the most points from Greece in finals: 393 points in all. Next come France with 207 points and Italy with 162 points.              |
      | de-DE  | wie viele Punkte hat Deutschland insgesamt an Österreich gegeben | Insgesamt 124 Punkte hat Deutschland im Finale an Österreich gegeben.                 |
      | de-DE  | von wem bekommt die Türkei am häufigsten zwölf Punkte            | Frankreich hat am häufigsten 12 Punkte an die Türkei gegeben: siebenmal.                                                           |
      | de-DE  | wem gibt Zypern die meisten Punkte                               | Griechenland hat im Finale die meisten Punkte von Zypern bekommen: insgesamt 461 Punkte. Dahinter folgen Italien mit 167 Punkten und Frankreich mit 155 Punkten.                                       |

  Scenario Outline: The juries and the public: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                    | answer                                                                                       |
      | en-GB  | did the juries and the public agree in 2023 | Sweden won the jury vote, with 340 points, and Finland won the public vote, with 376 points. |
      | en-GB  | who won the jury vote in 2019               | North Macedonia won the jury vote in 2019                                                    |
      | en-GB  | who won the televote in 2010                | I don't have separate jury and public points for 2010, only from 2016.                       |
      | de-DE  | waren sich Jury und Publikum 2024 einig     | bei den Jurys die Schweiz vorn, mit 365 Punkten, und beim Publikum Kroatien                  |
      | de-DE  | wer hat 2023 das Televoting gewonnen        | Finnland hat 2023 beim Publikum gewonnen                                                     |

Feature: The coming contest

  Scenario Outline: Nothing is announced yet: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                        | answer                                                                  |
      | en-GB  | who's singing for us            | an act for the United Kingdom in 2027 has not been announced yet.       |
      | en-GB  | which countries are taking part | the line-up for 2027 has not been announced yet.                        |
      | en-GB  | who's in the final              | the line-up of the final for 2027 has not been announced yet.           |
      | en-GB  | when are we on                  | the running order for 2027 has not been announced yet.                  |
      | de-DE  | wer singt für Österreich        | Wer 2027 für Österreich antritt, ist meines Wissens noch nicht bekannt. |
      | de-DE  | welche Länder sind dabei        | Das Teilnehmerfeld für 2027 ist meines Wissens noch nicht bekannt.      |
      | de-DE  | wann sind wir dran              | Die Startreihenfolge für 2027 ist meines Wissens noch nicht bekannt.    |

  Scenario Outline: "This year" is the calendar year: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                  | answer                                                                    |
      | en-GB  | what was our song this year               | Look Mum No Computer sang Eins, zwei, drei for the United Kingdom in 2026 |
      | en-GB  | who opened the final this year            | Denmark was on first in the 2026 final                                    |
      | de-DE  | wer kam dieses Jahr nach Deutschland dran | Nach Deutschland kam im Finale 2026 Israel                                |

  Scenario: The first acts are announced
    Given my Echo speaks en-GB
    And the operator has published entries.csv:
      | year | country | artist     | song          |
      | 2027 | GB      | The Larks  | Early Morning |
      | 2027 | SE      | Signe Nord |               |
    And I have opened the skill
    Then these are answered in turn:
      | I say                           | Alexa says                                                          |
      | who's singing for us            | The Larks will sing Early Morning for the United Kingdom in 2027.   |
      | what about Sweden               | Signe Nord will sing for Sweden in 2027. I don't know the song yet. |
      | and Norway                      | an act for Norway in 2027 has not been announced yet.               |
      | which countries are taking part | So far I know of two countries that are taking part in 2027         |
      | when are we on                  | the running order for 2027 has not been announced yet.              |
      | how did we do in 2027           | I have no result yet for the United Kingdom in 2027.                |

  Scenario: The running order is out
    Given my Echo speaks en-GB
    And it is 2027-05-15T12:00:00Z
    And the operator has published the line-up of 2026 again for 2027
    And I have opened the skill
    Then these are answered in turn:
      | I say                       | Alexa says                                        |
      | who's in the final          | 25 countries are in the final in 2027             |
      | what's the running order    | Denmark                                           |
      | when are we on              | The United Kingdom is on 14th in the 2027 final   |
      | who's on after Germany      | After Germany in the 2027 final comes Israel      |
      | who's on before Denmark     | Nobody                                            |
      | who's on last               | Austria is on 25th                                |
      | is Switzerland in the final | Switzerland did not qualify for the final in 2027 |
      | who won this year           | The 2027 contest hasn't happened yet.             |

  Scenario: Die Startreihenfolge steht fest
    Given my Echo speaks de-DE
    And it is 2027-05-15T12:00:00Z
    And the operator has published the line-up of 2026 again for 2027
    And I have opened the skill
    Then these are answered in turn:
      | I say                          | Alexa says                                             |
      | wer singt für uns              | Deutschland tritt 2027 mit Fire von Sarah Engels an.   |
      | welche Länder sind dabei       | 35 Länder dabei                                        |
      | welche Länder stehen im Finale | 2027 sind 25 Länder im Finale                          |
      | wie ist die Startreihenfolge   | Die Startreihenfolge im Finale 2027: Nummer 1 Dänemark |
      | wann sind wir dran             | Deutschland hat im Finale 2027 die Startnummer 2       |
      | wer kommt nach uns             | Nach Deutschland kommt im Finale 2027 Israel           |

  Scenario: Only the winner is published
    Given my Echo speaks en-GB
    And it is 2027-05-16T08:00:00Z
    And the operator has published entries.csv:
      | year | country | artist | song      | final_place |
      | 2027 | FI      | Aino   | Revontuli | 1           |
    And I have opened the skill
    Then these are answered in turn:
      | I say                          | Alexa says                                                    |
      | who won                        | Finland won in 2027, with Revontuli by Aino.                  |
      | who came last                  | I don't have the full scoreboard for 2027 yet.                |
      | how did we do                  | I have no entry or result yet for the United Kingdom in 2027. |
      | who gave Finland twelve points | I don't have the individual votes for 2027 yet.               |
      | how many times has Finland won | Twice: Finland won in 2006 and 2027.                      |
      | who sang Revontuli             | Aino sang Revontuli for Finland in 2027, and won.             |

  Scenario: Nur der Sieger ist veröffentlicht
    Given my Echo speaks de-DE
    And it is 2027-05-16T08:00:00Z
    And the operator has published entries.csv:
      | year | country | artist | song      | final_place |
      | 2027 | FI      | Aino   | Revontuli | 1           |
    And I have opened the skill
    Then these are answered in turn:
      | I say                       | Alexa says                                                           |
      | wer hat gewonnen            | 2027 hat Finnland gewonnen, mit Revontuli von Aino.                  |
      | wer wurde Letzter           | Das vollständige Ergebnis von 2027 habe ich noch nicht.              |
      | wie haben wir abgeschnitten | Für Deutschland habe ich 2027 noch keinen Beitrag und kein Ergebnis. |

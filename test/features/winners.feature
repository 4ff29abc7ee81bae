Feature: Who won

  Scenario Outline: The winner of a year: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"
    And the conversation ends

    Examples:
      | locale | question                                      | answer                                                             |
      | en-GB  | Alexa, ask Eurovision who won in 1974         | Sweden won in 1974, with Waterloo by ABBA.                         |
      | en-US  | who won in nineteen ninety seven              | The United Kingdom won in 1997, with Love Shine a Light            |
      | en-AU  | who won in 88                                 | Switzerland won in 1988                                            |
      | en-GB  | who won in oh six                             | Finland won in 2006                                                |
      | en-GB  | who won last year                             | Austria won in 2025                                                |
      | en-GB  | who won this year                             | Bulgaria won in 2026, with Bangaranga by Dara.                     |
      | en-GB  | who won                                       | Bulgaria won in 2026                                               |
      | en-GB  | who won the first contest                     | Switzerland won in 1956, with Refrain by Lys Assia.                |
      | en-GB  | who won ten years ago                         | Ukraine won in 2016, with 1944 by Jamala.                          |
      | en-GB  | who won in 1989                               | Yugoslavia won in 1989                                             |
      | en-GB  | who won in 1969                               | Four countries tied for the win in 1969: Spain                     |
      | en-GB  | who won in 2020                               | The 2020 contest was cancelled                                     |
      | en-GB  | who won in 1950                               | There was no contest in 1950. The first one was in 1956.           |
      | en-GB  | who won in 2027                               | The 2027 contest hasn't happened yet. It will be in Burgas         |
      | de-DE  | Alexa, frag Eurovision, wer 1982 gewonnen hat | 1982 hat Deutschland gewonnen, mit Ein bißchen Frieden von Nicole. |
      | de-DE  | wer hat zweitausendneunzehn gewonnen          | 2019 haben die Niederlande gewonnen                                |
      | de-DE  | wer hat heuer den Song Contest gewonnen       | 2026 hat Bulgarien gewonnen                                        |
      | de-DE  | wer hat den ersten Grand Prix gewonnen        | 1956 hat die Schweiz gewonnen                                      |
      | de-DE  | wer hat 1969 gewonnen                         | 1969 haben vier Länder punktgleich gewonnen                        |
      | de-DE  | wer hat 2020 gewonnen                         | Der ESC 2020 wurde abgesagt                                        |
      | de-DE  | wer hat 1950 gewonnen                         | 1950 gab es noch keinen Grand Prix.                                |
      | de-DE  | wer hat 2027 gewonnen                         | Der ESC 2027 hat noch nicht stattgefunden.                         |

  Scenario: An ampersand is valid in speech and plain on the card
    When I ask "who won in 2011"
    Then Alexa says "Running Scared by Ell & Nikki"
    And the card shows "Ell & Nikki"

  Scenario: With no recording there is no offer, and one hint
    Given I have opened the skill
    When I ask "who won in 1974"
    Then Alexa says "Sweden won in 1974, with Waterloo by ABBA."
    And Alexa does not say "Would you like to hear it"
    When I ask "who won in 1975"
    Then Alexa does not say "music service"

  Scenario: A result that should be in by now is never said to be in the future
    Given it is 2027-06-01T12:00:00Z
    When I ask "who won in 2027"
    Then Alexa says exactly "I have no result yet for 2027."

  Scenario: The winners of a decade come in pages
    When I ask "who won in the eighties"
    Then Alexa says "There were ten winning songs in the 1980s, starting with Ireland in 1980 with What's Another Year by Johnny Logan"
    And Alexa says "Would you like to hear more?"
    When I say "yes"
    Then Alexa says "Norway in 1985"
    And Alexa says "Yugoslavia in 1989"
    And the conversation ends

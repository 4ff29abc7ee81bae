Feature: Answering a quiz question

  Scenario Outline: The question with a <type> for its answer (<locale>)
    Given my Echo speaks <locale>
    When the open question asks for a <type>
    Then Alexa says "<question>"

    Examples:
      | locale | type      | question                                                                                         |
      | en-GB  | country   | Which country won in 2019? A: Ireland; B: the Netherlands; or C: the United Kingdom?             |
      | en-GB  | year      | In which year did Duncan Laurence win with Arcade? A: 2009; B: 2019; or C: 2014?                 |
      | en-GB  | city      | Which city hosted the contest in 2019? A: Vienna; B: Tel Aviv; or C: Kyiv?                       |
      | en-GB  | song      | did Duncan Laurence sing for the Netherlands in 2019? A: Toy; B: Arcade; or C: Heroes?           |
      | en-GB  | artist    | Who sang Arcade for the Netherlands in 2019? A: Netta; B: Duncan Laurence; or C: Måns            |
      | en-GB  | language  | for the Netherlands in 2019? A: Dutch; B: English; or C: French?                                 |
      | en-GB  | direction | In the 2019 final, Russia came third. Did the Netherlands finish higher or lower?                |
      | de-DE  | country   | Welches Land hat 2019 gewonnen? A: Irland, B: die Niederlande oder C: Großbritannien?            |
      | de-DE  | direction | Im Finale 2019 kam Russland auf den dritten Platz. Waren die Niederlande besser oder schlechter? |

  Scenario Outline: "<answer>" is worth <points> points (<locale>, <type>)
    Given my Echo speaks <locale>
    And the open question asks for a <type>
    When I say "<answer>"
    Then I have <points> points, and the next question

    Examples:
      | locale | type      | answer                       | points |
      | en-GB  | country   | the Netherlands              | 12     |
      | en-GB  | country   | Holland                      | 12     |
      | en-GB  | country   | I think it's the Netherlands | 12     |
      | en-GB  | country   | B                            | 12     |
      | en-GB  | country   | option b                     | 12     |
      | en-GB  | country   | B, the Netherlands           | 12     |
      | en-US  | country   | two                          | 12     |
      | en-US  | country   | number 2                     | 12     |
      | en-AU  | country   | the second one               | 12     |
      | en-GB  | country   | the UK                       | 0      |
      | en-GB  | country   | the first one                | 0      |
      | en-GB  | country   | the last one                 | 0      |
      | en-GB  | country   | pass                         | 0      |
      | en-GB  | country   | I don't know                 | 0      |
      | en-GB  | year      | twenty nineteen              | 12     |
      | en-GB  | year      | in 2019                      | 12     |
      | en-GB  | year      | two thousand and nine        | 0      |
      | en-GB  | city      | Tel Aviv                     | 12     |
      | en-GB  | city      | Kiev                         | 0      |
      | en-GB  | song      | is it Arcade                 | 12     |
      | en-GB  | artist    | Duncan Lawrence              | 12     |
      | en-GB  | artist    | Mans Zelmerlow               | 0      |
      | en-GB  | language  | in English                   | 12     |
      | en-GB  | language  | Dutch                        | 0      |
      | en-GB  | direction | higher                       | 12     |
      | en-GB  | direction | worse                        | 0      |
      | de-DE  | country   | die Niederlande              | 12     |
      | de-DE  | country   | ich glaube Holland           | 12     |
      | de-DE  | country   | Antwort B                    | 12     |
      | de-DE  | country   | zwei                         | 12     |
      | de-DE  | country   | Nummer zwo                   | 12     |
      | de-DE  | country   | die zweite                   | 12     |
      | de-DE  | country   | England                      | 0      |
      | de-DE  | country   | die erste                    | 0      |
      | de-DE  | country   | die letzte                   | 0      |
      | de-DE  | country   | keine Ahnung                 | 0      |
      | de-DE  | year      | zweitausendneunzehn          | 12     |
      | de-DE  | city      | in Tel Aviv                  | 12     |
      | de-DE  | city      | Wien                         | 0      |
      | de-DE  | song      | Arcade                       | 12     |
      | de-DE  | artist    | Duncan Laurence              | 12     |
      | de-DE  | language  | auf Englisch                 | 12     |
      | de-DE  | direction | besser                       | 12     |
      | de-DE  | direction | schlechter                   | 0      |

  Scenario: A wrong answer is put right
    Given the open question asks for a country
    When I say "Ireland"
    Then Alexa says "Sorry, that's wrong. The Netherlands won in 2019, with Arcade by Duncan Laurence. Question 2."

  Scenario Outline: "<words>" costs nothing (<locale>)
    Given my Echo speaks <locale>
    And the open question asks for a country
    When I say "<words>"
    Then Alexa says "<reply>"
    And Alexa says "2019"
    And Alexa does not say "Arcade"
    And the game is as it was

    Examples:
      | locale | words                 | reply                             |
      | en-GB  | Iceland               | that costs you nothing            |
      | en-GB  | B, Ireland            | that costs you nothing            |
      | en-GB  | the fifth one         | that costs you nothing            |
      | en-GB  | purple monkey biscuit | that costs you nothing            |
      | en-GB  | repeat                | Question 1. Which country won     |
      | en-GB  | what were the options | A: Ireland                        |
      | en-GB  | what's the score      | You have 0 points.                |
      | en-GB  | help                  | Answer with the name, the letter  |
      | en-GB  | who won in 2019       | That will have to wait            |
      | en-GB  | who came second       | That will have to wait            |
      | en-GB  | play the winners      | That will have to wait            |
      | de-DE  | Island                | Das zählt nicht als Fehler          |
      | de-DE  | wiederholen           | Frage 1. Welches Land             |
      | de-DE  | Spielstand            | Du hast 0 Punkte.                 |
      | de-DE  | Hilfe                 | Antworte mit dem Namen            |
      | de-DE  | wer hat 2019 gewonnen | Das muss bis nach dem Quiz warten |

  Scenario Outline: No stray intent loses the game or gives the answer away (SLOT-11, <locale>)
    Given my Echo speaks <locale>
    And my Echo has a screen
    When the open question asks for a country
    Then no other intent changes the game or says "Arcade"

    Examples:
      | locale |
      | en-GB  |
      | de-DE  |

  Scenario: An answer counts in whichever intent it arrives (SLOT-11)
    Given the open question asks for a country
    When Alexa hears PlacingIntent with artist "Netherlands"
    Then I have 12 points, and the next question

  Scenario Outline: A touch answers, and a doubled one changes nothing (APL-4, <locale>)
    Given my Echo speaks <locale>
    And my Echo has a screen
    And the open question asks for a country
    When I touch option B
    Then I have 12 points, and the next question
    And the screen shows "<last>"
    When I touch option B
    Then I have 12 points, and the next question

    Examples:
      | locale | last                           |
      | en-GB  | Last answer: The Netherlands   |
      | de-DE  | Letzte Lösung: Die Niederlande |

  Scenario: A touch counts after the session has timed out
    Given my Echo has a screen
    And the open question asks for a country
    When I say nothing
    And I touch option B
    Then I have 12 points, and the next question

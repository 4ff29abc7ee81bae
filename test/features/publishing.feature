Feature: Publishing on final night
  The operator runs the real commands, and the listener talks to a container that was already warm.

  Background:
    Given it is 2027-05-16T00:55:00Z
    And I have asked "who won in 2027"
    And Alexa does not say "won in 2027"

  Scenario: A winner is announced, heard in both languages, and taken back
    When the operator runs "data result 2027 --winner Schweiz --artist Zoë --song 'Salt & Stone' --yes"
    Then the operator reads "Switzerland won in 2027, with Salt & Stone by Zoë."
    And the operator reads "2027 hat die Schweiz gewonnen, mit Salt & Stone von Zoë."
    When ten seconds pass
    And I ask "who won this year"
    Then Alexa says "Switzerland won in 2027, with Salt & Stone by Zoë."
    When my Echo speaks de-DE
    And I ask "wer hat 2027 gewonnen"
    Then Alexa says "2027 hat die Schweiz gewonnen, mit Salt & Stone von Zoë."

    When the operator runs "data undo --yes"
    And ten seconds pass
    And I ask "wer hat 2027 gewonnen"
    Then Alexa says "noch kein Ergebnis"
    When my Echo speaks en-GB
    And I ask "who won in 2027"
    Then Alexa says "I have no result yet for 2027."

  Scenario: The line-up is published, then its winner by country alone, and a redeploy keeps both
    Given the operator has a spreadsheet saved as entries.csv:
      """
      Teilnehmer 2027
      Jahr;Land;Künstler;Titel;Startnummer
      2027;Malta;Pia;Harbour;1.
      2027;Österreich;Jörg;Hier;2.
      """
    When the operator runs "data publish FOLDER --yes"
    And the operator runs "data result 2027 --winner AT --yes"
    And the operator runs "data seed"
    And ten seconds pass
    And I ask "who won"
    Then Alexa says "Austria won in 2027, with Hier by Jörg."

  Scenario: The scoreboard arrives in parts, with names that the interaction model has never seen
    When the operator runs "data result 2027 --winner SE --artist 'Nova Lind' --song 'Northern Light' --yes"
    And ten seconds pass
    Then these are answered in turn:
      | I say                             | Alexa says                                       |
      | who sang Northern Light           | Nova Lind sang Northern Light for Sweden in 2027 |
      | who came second in 2027           | I don't have the full scoreboard for 2027 yet.   |
      | how did Malta do in 2027          | I have no entry or result yet for Malta in 2027. |
      | who gave Sweden 12 points in 2027 | I don't have the individual votes for 2027 yet.  |

    Given the operator has a spreadsheet saved as entries.csv:
      """
      year,country,artist,song,place,points
      2027,Sweden,Nova Lind,Northern Light,1st,500
      2027,Malta,Pia Borg,Harbour,2nd,410
      2027,Austria,Jörg,Hier,,
      """
    When the operator runs "data publish FOLDER --yes"
    And ten seconds pass
    Then these are answered in turn:
      | I say                      | Alexa says                                     |
      | how did Pia Borg do        | Malta came second in 2027, with 410 points     |
      | how did Austria do in 2027 | I have no result yet for Austria in 2027.      |
      | who came last in 2027      | I don't have the full scoreboard for 2027 yet. |
    When my Echo speaks de-DE
    And I ask "wann hat Nova Lind gewonnen"
    Then Alexa says "Schweden hat 2027 gewonnen, mit 500 Punkten für Northern Light von Nova Lind."

  Scenario: Nobody hears any of a spreadsheet with a fault
    Given the operator has a spreadsheet saved as entries.csv:
      """
      year,country,artist,song,final_place
      2027,Malta,Pia,Harbour,1st
      2027,Austira,Jörg,Hier,2nd
      """
    When the operator is refused "data publish FOLDER --yes"
    Then the operator reads "entries.csv, line 3, column country"
    When ten seconds pass
    And I ask "who won in 2027"
    Then Alexa says "I have no result yet for 2027."

  Scenario: A line-up is previewed by the answers that it changes
    Given the operator has a spreadsheet saved as entries.csv:
      """
      year,country,artist,song
      2027,Malta,Pia,Harbour
      2027,Austria,Jörg,Hier
      """
    When the operator runs "data publish FOLDER --yes"
    Then the operator reads "So far I know of two countries that are taking part in 2027"
    And the operator reads "Die Besetzung des Finales für 2027 ist meines Wissens noch nicht bekannt."

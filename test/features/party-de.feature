Feature: The watch party in German

  Scenario: Three players, from the sweepstake to the comparison with the result
    Given my Echo speaks de-DE
    And the season has reached the moment runningOrder
    When I say "starte eine Verlosung für Anna, Ben und Clara"
    Then the finalists are dealt evenly to Anna, Ben and Clara
    When I say "wer hat Schweden"
    Then Alexa names the holder of SE, with "hat Schweden"
    When I say "welche Länder hat Ben"
    Then Alexa names the countries of Ben
    When the season has reached the moment finalOnAir
    And I say "starte einen Wertungsbogen"
    Then Alexa says "Neuer Wertungsbogen für das Finale 2027, mit Anna, Ben und Clara."
    When I say "zehn Punkte für dieses Lied von Ben"
    Then Alexa names the act on stage, with "10 Punkte von Ben für"
    And these are answered in turn:
      | I say                                 | Alexa says                                            |
      | mach das rückgängig                   | Zurückgenommen. Ben hat                               |
      | Anna gibt Schweden zwölf Punkte       | 12 Punkte von Anna für Schweden.                      |
      | Anna gibt Großbritannien fünfzehn     | Es gibt nur ganze Punkte, von null bis zwölf.         |
      | vier                                  | 4 Punkte von Anna für Großbritannien.                 |
      | Ben gibt zwölf Punkte an Deutschland  | 12 Punkte von Ben für Deutschland.                    |
      | Ben gibt Schweden einen Punkt         | Ein Punkt von Ben für Schweden.                       |
      | gib Schweden fünf Punkte              | Von wem ist diese Wertung?                            |
      | Clara                                 | 5 Punkte von Clara für Schweden.                      |
      | Klara gibt Deutschland fünf           | 5 Punkte von Clara für Deutschland.                   |
      | Tom gibt Deutschland drei             | Tom habe ich nicht auf der Liste                      |
      | nein                                  | Alles klar.                                           |
      | nee, doch lieber fünf                 | 5 Punkte von Clara für Deutschland.                   |
      | was hat Ben Deutschland gegeben       | Ben hat Deutschland 12 Punkte gegeben.                |
      | wen haben wir noch nicht bewertet     | Noch ohne Wertung sind 22 Länder                      |
      | wer führt auf unserem Wertungsbogen   | führt Schweden mit 18 Punkten, vor Deutschland mit 17 |
      | wer spielt mit                        | Anna, Ben und Clara                                   |
      | verkünde unsere Wertung               | Und der Sieg geht mit 18 Punkten an: Schweden!        |
      | wer hat die Verlosung gewonnen        | noch kein Ergebnis                                    |
    When the season has reached the moment morningAfter
    And I say "wer hat die Verlosung gewonnen"
    Then Alexa names the holder of SE, with "hat die Verlosung gewonnen, mit Schweden!"
    When I say "vergleiche unsere Wertung mit dem Ergebnis"
    Then Alexa says "Volltreffer: Schweden hat auf dem Wertungsbogen und in echt gewonnen! Am nächsten dran war Anna"

  Scenario: Several marks at once, corrections and questions, as a sofa words them
    Given my Echo speaks de-DE
    And I have said "starte einen Wertungsbogen für 2023 für Jonas, Leonie und Murat"
    And I have said "verteil die Länder zufällig auf Jonas und Leonie"
    Then these are answered in turn:
      | I say                                               | Alexa says                                                          |
      | Murat gibt Norwegen zehn und Leonie vier            | 10 Punkte von Murat für Norwegen. 4 Punkte von Leonie für Norwegen. |
      | volle Punktzahl für Albanien vom Jonas              | 12 Punkte von Jonas für Albanien.                                   |
      | nein, das war für Polen, nicht für Albanien         | Zurückgenommen. 12 Punkte von Jonas für Polen.                      |
      | Jonas hat acht gesagt, nicht zwölf                  | 8 Punkte von Jonas für Polen, statt 12.                             |
      | sorry, das sollten neun sein                        | 9 Punkte von Jonas für Polen, statt 8.                              |
      | wie viele Punkte hat Norwegen von uns               | 14 Punkte                                                           |
      | welches Lied haben wir auf Platz eins               | führt Norwegen                                                      |
      | was hat uns am wenigsten gefallen                   | Polen ganz hinten                                                   |
      | lies mal unseren Zwischenstand vor                  | Norwegen mit 14 Punkten                                             |
      | lösch, was Jonas Polen gegeben hat                  | Jonas hat Polen nicht bewertet.                                     |
      | von wem bekommen wir die meisten Punkte             | an Deutschland                                                      |
      | wer gibt uns die meisten Punkte                     | an Deutschland                                                      |
      | wer ist bei der Verlosung Letzter geworden          | Deutschland kam auf den letzten Platz.                              |
      | bitte verrat den Sieger nicht, wir hängen hinterher | keine Spoiler                                                       |

  Scenario: A mark is changed, and the party's questions are told from the contest's
    Given my Echo speaks de-DE
    And I have said "starte einen Wertungsbogen für 2023 für Anna, Ben und Clara"
    And I have said "Ben gibt Finnland zehn Punkte"
    Then these are answered in turn:
      | I say                                             | Alexa says                                  |
      | ändere die letzte Wertung auf neun                | 9 Punkte von Ben für Finnland, statt 10.    |
      | mach aus der neun eine fünf                       | 5 Punkte von Ben für Finnland, statt 9.     |
      | setz Bens Finnland um zwei hoch                   | nicht verstanden                            |
      | setz Bens Finnland auf acht hoch                  | 8 Punkte von Ben für Finnland, statt 5.     |
      | was hatte Ben noch mal bei Finnland               | Ben hat Finnland 8 Punkte gegeben.          |
      | was ist bisher unser Favorit                      | führt Finnland                              |
      | wie hat Finnland bei uns abgeschnitten            | Finnland hat auf dem Wertungsbogen 8 Punkte |
      | wo fehlen noch Punkte                             | Noch ohne Wertung sind 25 Länder            |
      | keinen einzigen Punkt für England sagt Ben        | 0 Punkte von Ben für Großbritannien.        |
      | wie oft haben wir der Türkei zwölf Punkte gegeben | Sechsmal                                    |
      | welches Land hat von uns die meisten Punkte       | führt Finnland                              |
      | starte eine Verlosung für Anna und Ben            | Anna                                        |
      | welche Länder hat Ben bekommen                    | Ben hat                                     |
      | entferne Clara aus der Wertung                    | habe ich Anna und Ben.                      |
      | sind wir gerade vor Spoilern sicher               | Spoiler sind erlaubt                        |

Feature: The watch party in Italian

  Scenario: Three players, from the sweepstake to the comparison with the result
    Given my Echo speaks it-IT
    And the season has reached the moment runningOrder
    When I say "facciamo un sorteggio tra Anna, Paolo e Chiara"
    Then the finalists are dealt evenly to Anna, Paolo and Chiara
    When I say "a chi è capitata la Svezia"
    Then Alexa names the holder of SE, with "la Svezia"
    When I say "che paesi ha Paolo"
    Then Alexa names the countries of Paolo
    When the season has reached the moment finalOnAir
    And I say "facciamo le pagelle"
    Then Alexa says "con Anna, Paolo e Chiara"
    When I say "Paolo le dà un bel dieci"
    Then Alexa names the act on stage, with "10 punti da Paolo"
    And these are answered in turn:
      | I say                               | Alexa says                         |
      | togli l'ultimo voto                 | Annullato                          |
      | Anna dà dodici punti alla Svezia    | 12 punti da Anna alla Svezia.      |
      | Anna dà quindici al Regno Unito     | da 0 a 12                          |
      | quattro                             | 4 punti da Anna al Regno Unito.    |
      | Paolo dà dodici punti all'Italia    | 12 punti da Paolo all'Italia.      |
      | no scusa, dieci                     | 10 punti da Paolo all'Italia       |
      | Paolo dà un punto alla Svezia       | da Paolo alla Svezia.              |
      | segna cinque alla Svezia            | ?                                  |
      | Chiara                              | 5 punti da Chiara alla Svezia.     |
      | che voto ha dato Paolo all'Italia   | Paolo ha dato 10 punti all'Italia. |
      | chi ci manca da votare              | 22 paesi                           |
      | chi è primo nella nostra classifica | la Svezia è in testa, con 18 punti |
      | chi gioca                           | Anna, Paolo e Chiara               |
      | svela i nostri voti                 | con 18 punti                       |
      | chi ha vinto il sorteggio           | ancora                             |
    When the season has reached the moment morningAfter
    And I say "chi ha vinto il sorteggio"
    Then Alexa names the holder of SE, with "ha vinto il sorteggio"
    When I say "confronta i nostri voti con il risultato"
    Then Alexa says "Svezia"

  Scenario: No spoilers, in the listener's own words
    Given my Echo speaks it-IT
    And the season has reached the moment morningAfter
    When I say "non dirmi chi ha vinto, la guardiamo domani"
    Then Alexa says "niente spoiler"
    When I say "chi ha vinto ieri sera"
    Then Alexa does not say "Svezia"
    When I say "abbiamo finito di vederla, puoi dirci tutto"
    And I say "chi ha vinto ieri sera"
    Then Alexa says "La Svezia ha vinto nel 2027"

  Scenario: Several marks at once, corrections and questions, as a sofa words them
    Given my Echo speaks it-IT
    And I have said "inizia una pagella per il 2023 per Chiara, Davide e Federica"
    And I have said "estraiamo a sorte i paesi tra Chiara e Davide"
    Then these are answered in turn:
      | I say                                     | Alexa says                                                        |
      | diamo tutti dodici all'Ucraina            | 12 punti da Davide all'Ucraina. 12 punti da Federica all'Ucraina. |
      | Chiara dà sei alla Svezia e Federica nove | 6 punti da Chiara alla Svezia. 9 punti da Federica alla Svezia.   |
      | no, era per la Polonia, non per la Svezia | Annullato. 9 punti da Federica alla Polonia.                      |
      | scusa, era dieci                          | 10 punti da Federica alla Polonia, invece di 9.                   |
      | Federica ha già votato la Svezia          | Federica non ha dato nessun voto alla Svezia.                     |
      | chi è in testa da noi per ora             | l'Ucraina è in testa                                              |
      | quale ci è piaciuta di meno               | la Svezia è all'ultimo posto                                      |
      | abbiamo saltato qualche paese             | Restano da votare 23 paesi                                        |
      | leva il voto di Chiara alla Svezia        | Chiara non ha dato nessun voto alla Svezia.                       |
      | chi ci ha dato più punti                  | all'Italia                                                        |
      | chi è arrivato ultimo nel sorteggio       | la Germania, che ha chiuso all'ultimo posto.                      |

  Scenario: A mark is changed, and the party's questions are told from the contest's
    Given my Echo speaks it-IT
    And I have said "inizia una pagella del 2023 per Anna, Marco e Giulia"
    And I have said "Giulia dà sette punti alla Norvegia"
    Then these are answered in turn:
      | I say                                           | Alexa says                                                  |
      | scusa, era per la Lituania, non per la Norvegia | Annullato. 7 punti da Giulia alla Lituania.                 |
      | correggi l'ultimo voto in otto                  | 8 punti da Giulia alla Lituania, invece di 7.               |
      | qual è la nostra preferita                      | la Lituania è in testa                                      |
      | leva l'otto di Giulia alla Lituania             | Giulia non ha dato nessun voto alla Lituania.               |
      | Angelina Mango a che posto è arrivata           | settima nel 2024                                            |
      | togli Marco dai giocatori                       | è per Anna e Giulia.                                        |
      | aggiungi Sara                                   | Sara                                                        |
      | Sara e Giulia danno nove alla Spagna            | 9 punti da Sara alla Spagna. 9 punti da Giulia alla Spagna. |
      | quali canzoni dobbiamo ancora votare            | Restano da votare 25 paesi                                  |
      | aggiungi Sofia                                  | Sofia                                                       |
      | mi ricordi quanto aveva messo Sofia alla Spagna | Sofia non ha dato nessun voto alla Spagna.                  |
      | siamo al sicuro dagli spoiler                   | Gli spoiler sono consentiti                                 |

  Scenario Outline: A count of marks, or a difference, is no mark
    Given my Echo speaks it-IT
    And I have said "do otto punti alla Svezia"
    When I say "<words>"
    Then Alexa says "non è cambiato niente"
    When I say "quanti punti ho dato alla Svezia"
    Then Alexa says "8 punti"

    Examples:
      | words                               |
      | cambia gli ultimi due voti          |
      | correggi l'ultimo voto di due punti |

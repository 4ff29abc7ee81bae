Feature: The watch party in French

  Scenario: Three players, from the sweepstake to the comparison with the result
    Given my Echo speaks fr-FR
    And the season has reached the moment runningOrder
    When I say "fais un tirage au sort pour Anne, Paul et Chloé"
    Then the finalists are dealt evenly to Anne, Paul and Chloé
    When I say "qui a la Suède"
    Then Alexa names the holder of SE, with "a tiré la Suède"
    When I say "quels pays a Paul"
    Then Alexa names the countries of Paul
    When the season has reached the moment finalOnAir
    And I say "commence une grille de notes"
    Then Alexa says "Nouvelle grille de notes pour la finale 2027, avec Anne, Paul et Chloé."
    When I say "Paul donne dix points à cette chanson"
    Then Alexa names the act on stage, with "10 points de Paul pour"
    And these are answered in turn:
      | I say                                    | Alexa says                                         |
      | annule la dernière note                  | C'est annulé. Paul n'a pas noté                    |
      | Anne donne douze points à la Suède       | 12 points d'Anne pour la Suède.                    |
      | Anne met quinze au Royaume-Uni           | de 0 à 12                                          |
      | quatre                                   | 4 points d'Anne pour le Royaume-Uni.               |
      | Paul donne douze points à l'Allemagne    | 12 points de Paul pour l'Allemagne.                |
      | Paul donne un point à la Suède           | de Paul pour la Suède.                             |
      | donne cinq points à la Suède             | ?                                                  |
      | Chloé                                    | 5 points de Chloé pour la Suède.                   |
      | Cloé donne cinq à l'Allemagne            | 5 points de Chloé pour l'Allemagne.                |
      | qu'est-ce que Paul a donné à l'Allemagne | Paul a donné 12 points à l'Allemagne.              |
      | quels pays on n'a pas encore notés       | Il reste 22 pays à noter                           |
      | qui est en tête de notre grille          | La Suède est en tête sur la grille, avec 18 points |
      | qui joue                                 | Anne, Paul et Chloé                                |
      | révèle nos notes                         | avec 18 points                                     |
      | qui a gagné le tirage au sort            | pas encore                                         |
    When the season has reached the moment morningAfter
    And I say "qui a gagné le tirage au sort"
    Then Alexa names the holder of SE, with "a gagné le tirage au sort, avec la Suède !"
    When I say "compare nos notes au résultat"
    Then Alexa says "la Suède a gagné, comme sur la grille"

  Scenario: A party in its loosest words
    Given my Echo speaks fr-FR
    And the season has reached the moment finalOnAir
    Then these are answered in turn:
      | I say                                           | Alexa says                    |
      | on se fait un tirage au sort entre Anne et Paul | Anne a tiré                   |
      | Paul a tiré quoi                                | Paul a tiré                   |
      | on va noter les chansons                        | Nouvelle grille de notes      |
      | Anne met un huit à la Suède                     | 8 points d'Anne pour la Suède |
      | Lucas nous rejoint                              | Anne, Paul et Lucas           |
      | c'est bientôt à nous                            | le tour de la France          |

  Scenario: Several marks at once, corrections and questions, as a sofa words them
    Given my Echo speaks fr-FR
    And I have said "commence une grille de notes pour 2023 pour Camille, Théo et Inès"
    And I have said "fais un tirage au sort pour Camille et Théo"
    Then these are answered in turn:
      | I say                                                         | Alexa says                                                        |
      | Camille met six à la Suède et Inès neuf                       | 6 points de Camille pour la Suède. 9 points d'Inès pour la Suède. |
      | Théo met deux à la Pologne et onze à l'Ukraine                | 11 points de Théo pour l'Ukraine.                                 |
      | non, c'était Inès, pas Théo                                   | C'est annulé. 11 points d'Inès pour l'Ukraine.                    |
      | attribue sept points au candidat norvégien de la part de Théo | 7 points de Théo pour la Norvège.                                 |
      | efface la dernière                                            | Théo n'a pas noté la Norvège.                                     |
      | finalement Théo préfère mettre cinq                           | 5 points de Théo pour la Pologne, au lieu de 2.                   |
      | pardon, c'était trois                                         | 3 points de Théo pour la Pologne, au lieu de 5.                   |
      | rappelle-moi ce qu'Inès a mis à la Suède                      | Inès a donné 9 points à la Suède.                                 |
      | est-ce qu'Inès a déjà noté l'Italie                           | Inès n'a pas noté l'Italie.                                       |
      | quelle chanson on a mise en premier                           | La Suède est en tête                                              |
      | laquelle on a le moins aimée                                  | La Pologne est dernière                                           |
      | qui nous a donné le plus de points                            | à la France                                                       |
      | qui a perdu notre tirage au sort                              | l'Allemagne, qui a fini à la dernière place.                      |
      | c'est bon, on a fini de regarder, tu peux nous le dire        | spoilers                                                          |

  Scenario: A mark is changed, and the party's questions are told from the contest's
    Given my Echo speaks fr-FR
    And I have said "commence une grille de notes pour 2023 pour Anna, Hugo et Chloé"
    And I have said "Anna donne douze points à la Suède"
    Then these are answered in turn:
      | I say                                       | Alexa says                                    |
      | corrige la dernière note, c'est huit        | 8 points d'Anna pour la Suède, au lieu de 12. |
      | remplace le huit par un quatre              | 4 points d'Anna pour la Suède, au lieu de 8.  |
      | quelle note Anna a donnée à la Suède        | Anna a donné 4 points à la Suède.             |
      | c'est qui notre chouchou                    | La Suède est en tête sur la grille            |
      | c'est bien dix qu'Hugo a mis au finlandais  | rien n'a changé                               |
      | on l'a organisé combien de fois chez nous   | Trois fois                                    |
      | enlève le quatre d'Anna à la Suède          | Anna n'a pas noté la Suède.                   |
      | ajoute Inès                                 | Inès                                          |
      | Inès donne neuf points à la Suède           | 9 points d'Inès pour la Suède.                |
      | retire Inès de la partie                    | Veux-tu que je retire Inès                    |
      | est-ce que l'anti spoiler est activé        | Les spoilers sont autorisés                   |
      | plus la peine de cacher les résultats       | D'accord, les spoilers sont autorisés.        |

  Scenario Outline: A count of marks, or a difference, is no mark
    Given my Echo speaks fr-FR
    And I have said "donne huit points à la Suède"
    When I say "<words>"
    Then Alexa says "rien n'a changé"
    When I say "combien j'ai donné à la Suède"
    Then Alexa says "8 points"

    Examples:
      | words                                   |
      | change les deux dernières notes         |
      | corrige deux notes                      |
      | corrige la dernière note de deux points |

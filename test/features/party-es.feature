Feature: The watch party in Spanish

  Scenario: Three players whose names are words too, from the sweepstake to the comparison with the result
    Given my Echo speaks es-ES
    And the season has reached the moment runningOrder
    When I say "haz una porra para Paz, Sol y Victoria"
    Then the finalists are dealt evenly to Paz, Sol and Victoria
    When I say "a quién le ha tocado Suecia"
    Then Alexa names the holder of SE, with "tiene a Suecia"
    When I say "cuántos eurovisiones tiene Suecia"
    Then Alexa says "Siete veces"
    When I say "qué países tiene Victoria"
    Then Alexa names the countries of Victoria
    When the season has reached the moment finalOnAir
    And I say "empieza una hoja de votación"
    Then Alexa says "para la final de 2027. En el jurado: Paz, Sol y Victoria."
    When I say "Sol le da diez puntos a esta canción"
    Then Alexa names the act on stage, with "10 puntos de Sol para"
    And these are answered in turn:
      | I say                                      | Alexa says                                |
      | borra el último voto                       | Sol no ha                                 |
      | Victoria da doce puntos a Suecia           | 12 puntos de Victoria para Suecia.        |
      | Victoria le pone un quince al Reino Unido  | de 0 a 12                                 |
      | cuatro                                     | 4 puntos de Victoria para el Reino Unido. |
      | Sol da doce puntos a Alemania              | 12 puntos de Sol para Alemania.           |
      | Sol da un punto a Suecia                   | de Sol para Suecia.                       |
      | dale cinco puntos a Suecia                 | ?                                         |
      | Paz                                        | 5 puntos de Paz para Suecia.              |
      | cinco puntos para Alemania de parte de Paz | 5 puntos de Paz para Alemania.            |
      | qué le ha dado Sol a Alemania              | Sol ha dado 12 puntos a Alemania.         |
      | qué países nos faltan por puntuar          | Faltan por puntuar 22 países              |
      | quién va ganando en nuestra hoja           | Suecia va en cabeza con 18 puntos         |
      | quién juega                                | Paz, Sol y Victoria                       |
      | revela nuestros votos                      | con 18 puntos                             |
      | quién ha ganado la porra                   | Aún no tengo el resultado                 |
    When the season has reached the moment morningAfter
    And I say "quién ha ganado la porra"
    Then Alexa names the holder of SE, with "ha ganado la porra, con Suecia!"
    When I say "compara nuestros votos con el resultado"
    Then Alexa says "Suecia ganó"

  Scenario: Marks in the words of the sofa
    Given my Echo speaks es-ES
    And the season has reached the moment runningOrder
    Then these are answered in turn:
      | I say                                        | Alexa says          |
      | vamos a puntuar las canciones con Ana y Luis | Ana y Luis          |
      | Ana un ocho a Italia                         | 8 puntos de Ana     |
      | para Luis Italia se merece un siete          | 7 puntos de Luis    |
      | cambia la nota de Ana a Italia a diez        | 10 puntos de Ana    |
      | cómo va la votación                          | 17 puntos           |
      | no me cuentes quién gana, que la veo mañana  | sin spoilers        |
      | ya la hemos visto, puedes hacer spoilers     | spoilers permitidos |

  Scenario: Several marks at once, corrections and questions, as a sofa words them
    Given my Echo speaks es-ES
    And I have said "empieza una hoja de votación para 2023 para Marta, Javier y Nuria"
    And I have said "haz una porra para Marta y Javier"
    Then these are answered in turn:
      | I say                                            | Alexa says                                                        |
      | Nuria le da diez a Noruega y Javier le da cuatro | 10 puntos de Nuria para Noruega. 4 puntos de Javier para Noruega. |
      | no, era para Polonia, no para Noruega            | 4 puntos de Javier para Polonia.                                  |
      | no era Javier, era Marta                         | 4 puntos de Marta para Polonia.                                   |
      | cero patatero para Suecia de parte de Javier     | 0 puntos de Javier para Suecia.                                   |
      | cuántos puntos le hemos dado a Noruega           | en la hoja, con 10 puntos                                         |
      | qué canción tenemos en primer lugar              | Noruega va en cabeza                                              |
      | cuál nos ha gustado menos                        | Suecia va última                                                  |
      | quién nos da más puntos                          | a España                                                          |
      | quién ha quedado último en la porra              | a Alemania, que quedó en último lugar.                            |
      | reparte los países al azar entre Silvia y Mateo  | ya están repartidos                                               |
      | sí                                               | 2023. Silvia tiene                                                |

  Scenario: A mark is changed, and the party's questions are told from the contest's
    Given my Echo speaks es-ES
    And I have said "empieza una hoja de votación de 2023 para Ana, Hugo y Lucía"
    And I have said "Lucía da siete puntos a Noruega"
    Then these are answered in turn:
      | I say                                        | Alexa says                                   |
      | no, espera, mejor un ocho                    | 8 puntos de Lucía para Noruega, en vez de 7. |
      | cambia la última nota a un nueve             | 9 puntos de Lucía para Noruega, en vez de 8. |
      | uy, eso iba para Lituania, no para Noruega   | 9 puntos de Lucía para Lituania.             |
      | deshaz el último voto                        | Lucía no ha puntuado a Lituania.             |
      | cuál es nuestra favorita                     | Noruega va en cabeza                         |
      | a quién dimos más puntos en los años ochenta | Italia                                       |
      | dinos el resultado de nuestras votaciones    | La clasificación en la hoja                  |
      | compara nuestros votos con el resultado real | Suecia ganó                                  |
      | estamos a salvo de spoilers                  | Los spoilers están permitidos                |

  Scenario Outline: A count of marks, or a difference, is no mark
    Given my Echo speaks es-ES
    And I have said "doy ocho puntos a Suecia"
    When I say "<words>"
    Then Alexa says "no he cambiado nada"
    When I say "cuántos puntos le di a Suecia"
    Then Alexa says "8 puntos"

    Examples:
      | words                        |
      | cambia las dos últimas notas |
      | cambia dos notas             |

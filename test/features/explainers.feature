Feature: How the contest works

  Scenario Outline: An explainer: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                              | answer                                                  |
      | en-GB  | what is Eurovision                    | It began in 1956 in Lugano                              |
      | en-GB  | what did it use to be called          | long known as the Grand Prix                            |
      | en-GB  | how does the voting work              | Each country gives two sets of points                   |
      | en-GB  | how has the voting changed            | the scale up to 12 points arrived in 1975               |
      | en-GB  | how did the voting work in 1980       | At first juries alone decided                           |
      | en-GB  | who are the big five                  | France, Germany, Italy, Spain and the United Kingdom    |
      | en-GB  | why don't we have to qualify          | they go straight to the final                           |
      | en-GB  | why is Australia in Eurovision        | Australia takes part by invitation.                     |
      | en-GB  | why is Israel in Eurovision           | having a broadcaster in the European Broadcasting Union |
      | en-GB  | what happens if there's a tie         | the one with more points from the public ranks higher   |
      | en-GB  | how long can a song be                | three minutes at most                                   |
      | en-GB  | what are the rules on language        | Since 1999 a song may be in any language                |
      | en-GB  | how many people are allowed on stage  | Up to six people                                        |
      | en-GB  | who was the youngest winner           | Sandra Kim                                              |
      | en-GB  | who was the oldest winner             | Dave Benton                                             |
      | en-GB  | what does nul points mean             | finishing with no points at all                         |
      | en-GB  | what does the winner get              | There is no prize money.                                |
      | en-GB  | how is the host city chosen           | Cities bid                                              |
      | en-GB  | can you vote for your own country     | A country cannot vote for itself                        |
      | de-DE  | was ist der Song Contest              | jährliche Fernsehshow                                   |
      | de-DE  | wie hieß der ESC früher               | Gran Premio                                             |
      | de-DE  | wie funktioniert die Punktevergabe    | Jedes Land vergibt zweimal Punkte                       |
      | de-DE  | wie hat sich das Voting verändert     | Anfangs entschieden allein Jurys                        |
      | de-DE  | warum ist Deutschland immer im Finale | Die Big Five sind                                       |
      | de-DE  | warum macht Australien mit            | Australien nimmt auf Einladung teil.                    |
      | de-DE  | was passiert bei Gleichstand          | mehr Punkte vom Publikum                                |
      | de-DE  | wie lang darf ein Lied sein           | höchstens drei Minuten                                  |
      | de-DE  | muss man in der Landessprache singen  | Seit 1999 darf in jeder Sprache gesungen werden         |
      | de-DE  | wer war die jüngste Siegerin          | Sandra Kim                                              |
      | de-DE  | wer war der älteste Sieger            | Dave Benton                                             |

  Scenario Outline: Where to watch: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                                | answer    |
      | en-GB  | where can I watch it                                    | BBC One   |
      | en-US  | where can I watch it                                    | Peacock   |
      | en-AU  | what channel is it on                                   | SBS       |
      | en-GB  | how can I watch in Ireland                              | RTE       |
      | de-DE  | wo kann ich den ESC sehen                               | im Ersten |
      | de-DE  | welcher Sender überträgt den Song Contest in Österreich | ORF       |

  Scenario Outline: A reason for an absence is given only where it is known: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                 | answer                                                           |
      | en-GB  | why was there no contest in 2020         | coronavirus pandemic                                             |
      | en-GB  | why wasn't Spain there this year         | stayed away in 2026                                              |
      | en-GB  | why is Russia banned                     | Russia was excluded in February 2022                             |
      | en-GB  | why did Turkey withdraw                  | Its last entry before that was in 2012. I don't know the reason. |
      | en-GB  | why isn't Canada in Eurovision           | Canada has never taken part in Eurovision.                       |
      | de-DE  | warum war Irland dieses Jahr nicht dabei | blieben 2026 fern                                                |
      | de-DE  | warum macht Ungarn nicht mehr mit        | Den Grund kenne ich nicht.                                       |

  Scenario Outline: What the skill cannot help with: <question>
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                                 | answer                              |
      | en-GB  | who won Junior Eurovision in 2022        | I can't help with that.             |
      | en-GB  | how did the UK do at Junior Eurovision   | I can't help with that.             |
      | en-GB  | how do I get tickets for the final       | I can't help with that.             |
      | en-GB  | what are the odds on the UK winning      | I can't help with that.             |
      | en-GB  | who's going to win next year             | I can't help with that.             |
      | en-GB  | I want to vote for Sweden                | I can't help with that.             |
      | en-GB  | who won the World Cup in 1966            | I can't help with that.             |
      | en-GB  | who was the first man to win             | in my records. Shall I answer without that?             |
      | en-GB  | who conducted Waterloo                   | Sven-Olof Walldoff conducted for Sweden in 1974.             |
      | de-DE  | wer hat den Junior ESC 2023 gewonnen     | Dabei kann ich leider nicht helfen. |
      | de-DE  | was kosten die Karten                    | Dabei kann ich leider nicht helfen. |
      | de-DE  | was sagen die Buchmacher                 | Dabei kann ich leider nicht helfen. |
      | de-DE  | wer gewinnt nächstes Jahr                | Dabei kann ich leider nicht helfen. |
      | de-DE  | ich möchte für Österreich abstimmen      | Dabei kann ich leider nicht helfen. |
      | de-DE  | wer ist 2014 Fußballweltmeister geworden | Dabei kann ich leider nicht helfen. |

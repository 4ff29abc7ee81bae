Feature: The Grand Final live
  The 2027 final is expected to start at 19:00 UTC on 15 May: 20:00 in London, 21:00 in Berlin.

  Background:
    Given the operator has published streams.csv:
      | territory | name     | url                            | priority |
      | GB        | Radio UK | https://uk.example/main.m3u8   | 1        |
      | GB        | Radio UK | https://uk.example/backup.m3u8 | 2        |
      | DE        | Radio DE | https://de.example/main.mp3    | 1        |
      | DE        | Radio DE | https://de.example/backup.mp3  | 2        |
    And it is 2027-05-15T20:00:00Z

  Scenario Outline: The stream of my territory: <locale> in <zone>, "<request>"
    Given my Echo speaks <locale>
    And my Echo is in <zone>
    When I say "<request>"
    Then <stream> plays live
    And the conversation ends

    Examples:
      | locale | zone          | request               | stream                       |
      | en-GB  | Europe/London | play the Grand Final  | https://uk.example/main.m3u8 |
      | en-US  | Europe/London | listen live           | https://uk.example/main.m3u8 |
      | en-GB  | Europe/Berlin | play the final live   | https://de.example/main.mp3  |
      | de-DE  | Europe/Berlin | spiel das Finale      | https://de.example/main.mp3  |
      | de-DE  | Europe/London | ich will live zuhören | https://uk.example/main.m3u8 |

  Scenario Outline: No stream where I am: <locale> in <zone>
    Given my Echo speaks <locale>
    And my Echo is in <zone>
    When I say "<request>"
    Then Alexa says exactly "<answer>"
    And nothing plays
    When I open the skill
    Then Alexa does not say "live"

    Examples:
      | locale | zone             | request          | answer                                                    |
      | en-GB  | Europe/Dublin    | listen live      | I have no live stream for listeners in Ireland.           |
      | en-US  | America/New_York | listen live      | I have no live stream for listeners in the United States. |
      | en-GB  | Asia/Singapore   | listen live      | I have no live stream for listeners where you are.        |
      | de-DE  | Europe/Vienna    | spiel das Finale | Für Österreich habe ich keinen Livestream.                |
      | de-DE  | Europe/Zurich    | spiel das Finale | Für die Schweiz habe ich keinen Livestream.               |

  Scenario Outline: The window is open from an hour before until six hours after: <inside>
    Given it is <outside>
    When I say "listen live"
    Then nothing plays
    When it is <inside>
    And I say "listen live"
    Then https://uk.example/main.m3u8 plays live

    Examples:
      | outside              | inside               |
      | 2027-05-15T17:59:59Z | 2027-05-15T18:00:00Z |
      | 2027-05-16T01:00:00Z | 2027-05-16T00:59:59Z |

  Scenario Outline: Before the show the skill says when (<locale>)
    Given my Echo speaks <locale>
    And it is 2027-05-01T12:00:00Z
    When I say "<request>"
    Then Alexa says "<when>"
    And Alexa says "<outlook>"
    And nothing plays

    Examples:
      | locale | request          | when    | outlook                                             |
      | en-GB  | listen live      | May     | You can listen live here from an hour before.       |
      | de-DE  | spiel das Finale | 15. Mai | Ab einer Stunde vorher kannst du hier live zuhören. |

  Scenario Outline: During the show it is offered (<locale>)
    Given my Echo speaks <locale>
    When I open the skill
    Then Alexa says "<on now>"
    And Alexa says "<offer>"
    When I say "<no>"
    And I ask "<when>"
    Then Alexa says "<on now>"
    When I say "<yes>"
    Then <stream> plays live
    And the player shows "<title>" and "<subtitle>", with artwork

    Examples:
      | locale | on now       | offer                          | no   | when                | yes | stream                       | title                  | subtitle          |
      | en-GB  | is on now    | Would you like to listen live? | no   | when is the final   | yes | https://uk.example/main.m3u8 | Eurovision Grand Final | Live on Radio UK  |
      | de-DE  | läuft gerade | Möchtest du live zuhören?      | nein | wann ist das Finale | ja  | https://de.example/main.mp3  | Das ESC-Finale         | Live auf Radio DE |

  Scenario Outline: After the show the result is offered, and not blurted out (<locale>)
    Given the operator runs "data result 2027 --winner SE --artist Astrid --song Midnight --yes"
    And ten seconds pass
    And my Echo speaks <locale>
    And it is 2027-05-16T08:00:00Z
    When I say "<request>"
    Then Alexa says "<offer>"
    And Alexa does not say "<winner>"
    And nothing plays
    When I say "<yes>"
    Then Alexa says "<winner>"

    Examples:
      | locale | request              | offer                                | yes | winner   |
      | en-GB  | play the Grand Final | Would you like to hear who won?      | yes | Sweden   |
      | de-DE  | spiel das Finale     | Möchtest du hören, wer gewonnen hat? | ja  | Schweden |

  Scenario Outline: Resume rejoins live, and checks the time and the territory again (<locale>)
    Given my Echo speaks <locale>
    And I have said "<request>"
    When 61 seconds go by
    And I say "<pause>"
    Then nothing plays
    When I say "<resume>"
    Then <stream> plays live
    When 61 seconds go by
    And I press Pause
    And my Echo forgets what it was playing
    And I press Play
    Then <stream> plays live

    When I say "<pause>"
    And my Echo is in Europe/Dublin
    And I say "<resume>"
    Then Alexa says "<Ireland>"
    When I press Play
    Then nothing plays

    When my Echo is in Europe/London
    And 1 day goes by
    And I press Play
    And I say "<resume>"
    Then Alexa says "<over>"
    And nothing plays

    Examples:
      | locale | request          | pause | resume     | stream                       | Ireland | over       |
      | en-GB  | listen live      | pause | resume     | https://uk.example/main.m3u8 | Ireland | is over    |
      | de-DE  | spiel das Finale | Pause | fortsetzen | https://de.example/main.mp3  | Irland  | ist vorbei |

  Scenario Outline: After a question I am back at the live edge (<locale>)
    Given my Echo speaks <locale>
    And I have said "<request>"
    When 5 minutes go by
    And I ask "<question>"
    Then Alexa says "ABBA"
    And the conversation ends
    And the stream is joined afresh
    And <stream> plays live
    When I say "<next>"
    Then Alexa says "<no controls>"
    And <stream> plays live

    Examples:
      | locale | request          | question                                      | next          | no controls                          | stream                       |
      | en-GB  | listen live      | Alexa, ask Eurovision who won in 1974         | next          | That doesn't work on a live stream.  | https://uk.example/main.m3u8 |
      | de-DE  | spiel das Finale | Alexa, frag Eurovision, wer 1974 gewonnen hat | nächstes Lied | Das geht bei einem Livestream nicht. | https://de.example/main.mp3  |

  Scenario Outline: A dead stream is tried twice, then the backup plays (<locale>)
    Given my Echo speaks <locale>
    And <main> is down
    When I say "<request>"
    Then <backup> plays live
    And the Echo has reported 2 failures

    Examples:
      | locale | request          | main                         | backup                         |
      | en-GB  | listen live      | https://uk.example/main.m3u8 | https://uk.example/backup.m3u8 |
      | de-DE  | spiel das Finale | https://de.example/main.mp3  | https://de.example/backup.mp3  |

  Scenario Outline: With every stream dead it stops after six tries (<locale>)
    Given my Echo speaks <locale>
    And <main> is down
    And <backup> is down
    When I say "<request>"
    Then nothing plays
    And the Echo has reported 6 failures

    Examples:
      | locale | request          | main                         | backup                         |
      | en-GB  | listen live      | https://uk.example/main.m3u8 | https://uk.example/backup.m3u8 |
      | de-DE  | spiel das Finale | https://de.example/main.mp3  | https://de.example/backup.mp3  |

  Scenario Outline: A stream that ends reconnects as long as the show is on (<locale>)
    Given my Echo speaks <locale>
    And I have said "<request>"
    When the stream ends 8 times, 20 minutes apart
    Then <stream> plays live
    When 1 day goes by
    And the stream ends
    Then nothing plays

    Examples:
      | locale | request          | stream                       |
      | en-GB  | listen live      | https://uk.example/main.m3u8 |
      | de-DE  | spiel das Finale | https://de.example/main.mp3  |

  Scenario: A stream that keeps ending at once is given up
    Given I have said "listen live"
    When the stream ends 6 times, 0 minutes apart
    Then nothing plays

  Scenario: A known stream needs no table
    Given I have said "listen live"
    When the table goes down
    And ten seconds pass
    And I press Pause
    And I press Play
    Then https://uk.example/main.m3u8 plays live

  Scenario Outline: A new container that cannot reach the table does not deny the stream (<locale>)
    Given my Echo speaks <locale>
    And the table is down
    When I say "<request>"
    Then Alexa says "<answer>"

    Examples:
      | locale | request          | answer                                        |
      | en-GB  | listen live      | I can't look up the live stream just now.     |
      | de-DE  | spiel das Finale | Ich kann den Livestream gerade nicht abrufen. |

  Scenario Outline: The operator overrides the window (<locale>)
    Given my Echo speaks <locale>
    When the operator runs "live off"
    And ten seconds pass
    And I say "<request>"
    Then Alexa says "<off>"
    When it is 2026-12-25T12:00:00Z
    And the operator runs "live on"
    And ten seconds pass
    And I say "<request>"
    Then <stream> plays live
    When I say "<stop>"
    And the operator runs "live auto"
    And ten seconds pass
    And I say "<request>"
    Then nothing plays

    Examples:
      | locale | request          | off                       | stop  | stream                       |
      | en-GB  | listen live      | isn't available right now | stop  | https://uk.example/main.m3u8 |
      | de-DE  | spiel das Finale | nicht verfügbar           | stopp | https://de.example/main.mp3  |

  Scenario: The operator changes the streams
    When the operator runs "live add Österreich FM https://at.example/live.mp3"
    And the operator runs "live remove GB"
    And the operator runs "live add --example bbc-radio-2"
    Then the operator reads "needs the broadcaster's agreement"
    When the operator runs "live status"
    Then the operator reads "AT  1  FM  https://at.example/live.mp3"
    When ten seconds pass
    And I say "listen live"
    Then Alexa says exactly "Here's BBC Radio 2, live."
    When my Echo speaks de-DE
    And my Echo is in Europe/Vienna
    And I say "spiel das Finale"
    Then https://at.example/live.mp3 plays live

  Scenario Outline: The operator is told what is wrong: <command>
    When the operator is refused "<command>"
    Then the operator reads "<cause>"

    Examples:
      | command                                     | cause                    |
      | live add GB Radio http://uk.example/a.mp3   | is not an HTTPS URL      |
      | live add GB Radio https://uk.example:8443/a | only from port 443       |
      | live add Narnia Radio https://uk.example/a  | Narnia                   |
      | live remove FR                              | FR has no stream         |
      | live add --example itv                      | There is no example itv. |

  Scenario: "Who's winning" during the final is not about the quiz
    Given it is 2027-05-15T22:30:00Z
    When I ask "who's winning"
    Then Alexa says "I have no points for the 2027 final yet."

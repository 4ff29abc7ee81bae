Feature: When and where the Grand Final is

  Scenario Outline: The start is given by my own clock: <locale> in <zone>
    Given my Echo speaks <locale>
    And my Echo is in <zone>
    When I ask "<question>"
    Then Alexa says "<day>"
    And Alexa says "<time>"
    And the conversation ends

    Examples:
      | locale | zone                | question                        | day                                             | time                                                |
      | en-GB  | Europe/London       | when is the final               | on Saturday 15 May in Burgas, Bulgaria          | is expected to start at 8 pm your time, in 141 days |
      | en-GB  | Europe/Helsinki     | where is the final              | in Burgas, Bulgaria                             | at 10 pm your time                                  |
      | en-US  | America/Los_Angeles | what time does it start         | on Saturday, May 15                             | at 12 pm your time, in 141 days                     |
      | en-AU  | Australia/Sydney    | when is the next Eurovision     | in Burgas, Bulgaria, on Sunday 16 May for you   | at 5 am your time                                   |
      | en-AU  | Australia/Adelaide  | how long until the final        | is in 142 days, on Sunday 16 May for you        | at 4:30 am your time                                |
      | de-DE  | Europe/Berlin       | wann ist das Finale             | am Samstag, dem 15. Mai, in Burgas in Bulgarien | Das Finale 2027 ist am Samstag, dem 15. Mai, in Burgas in Bulgarien. Das ist in 141 Tagen. Los geht es voraussichtlich um 21 Uhr.             |
      | de-DE  | Europe/Vienna       | wie lange noch bis zum Finale   | ist in 141 Tagen, am Samstag, dem 15. Mai       | voraussichtlich um 21 Uhr                           |
      | de-DE  | Europe/London       | wo findet der nächste ESC statt | in Burgas in Bulgarien                          | um 20 Uhr                                           |

  Scenario Outline: Before, during and after the show: <now>
    Given it is <now>
    When I ask "when is the final"
    Then Alexa says "<English>"
    When my Echo speaks de-DE
    And I ask "wann ist das Finale"
    Then Alexa says "<German>"

    Examples:
      | now                  | English                                        | German                                            |
      | 2027-05-14T12:00:00Z | tomorrow                                       | morgen                                            |
      | 2027-05-15T16:30:00Z | in two hours and 30 minutes                    | in zwei Stunden und 30 Minuten                    |
      | 2027-05-15T18:59:30Z | in one minute                                  | in einer Minute                                   |
      | 2027-05-15T19:00:00Z | is on now in Burgas                            | läuft gerade in Burgas                            |
      | 2027-05-15T23:05:00Z | is on now in Burgas                            | läuft gerade in Burgas                            |
      | 2027-05-16T08:00:00Z | The 2027 Grand Final is over.                  | Das Finale 2027 ist vorbei.                       |
      | 2027-08-01T12:00:00Z | I don't know the date of the 2028 contest yet. | Den Termin für den ESC 2028 kenne ich noch nicht. |

  Scenario: A confirmed start is spoken as fact
    Given the operator has published contests.csv:
      | year | host_city | host_country | final_date | status    | final_start               |
      | 2027 | Burgas    | BG           | 2027-05-15 | scheduled | 2027-05-15T21:00:00+03:00 |
    When I ask "when is the final"
    Then Alexa says "It starts at 7 pm your time"
    And Alexa does not say "expected"
    When my Echo speaks de-DE
    And I ask "wann ist das Finale"
    Then Alexa says "Das Finale 2027 ist am Samstag, dem 15. Mai, in Burgas in Bulgarien. Das ist in 141 Tagen. Los geht es um 20 Uhr."
    And Alexa does not say "voraussichtlich"

  Scenario: A host with no date yet
    Given it is 2027-09-01T12:00:00Z
    And the operator has published contests.csv:
      | year | host_city | host_country | status    |
      | 2028 | Malmö     | SE           | scheduled |
    When I ask "when is the final"
    Then Alexa says exactly "I don't know the date of the 2028 contest yet. It will be in Malmö, Sweden."

  Scenario: This year's final is past, so the next one follows it
    When I ask "when is this year's final"
    Then Alexa says "in Vienna, Austria, on Saturday 16 May"
    And Alexa says "The 2027 Grand Final is on Saturday 15 May"

  Scenario Outline: The semi-finals (<locale>)
    Given my Echo speaks <locale>
    When I ask "<question>"
    Then Alexa says "<answer>"

    Examples:
      | locale | question                 | answer                                                   |
      | en-GB  | when are the semi-finals | on Tuesday 11 May and Thursday 13 May                    |
      | de-DE  | wann sind die Halbfinale | am Dienstag, dem 11. Mai, und am Donnerstag, dem 13. Mai |

Feature: The watch party
  The season of 2027 is invented: see tools/simulator/season. Sweden wins it.

  Scenario: Three players, from the sweepstake to the comparison with the result
    Given the operator has a stream for the final
    And the season has reached the moment qualifiers1
    When I say "run a sweepstake for Anna, Ben and Chloe"
    Then Alexa says "I don't have the line-up of the 2027 Grand Final yet"
    When the season has reached the moment runningOrder
    And I say "run a sweepstake for Anna, Ben and Chloe"
    Then the finalists are dealt evenly to Anna, Ben and Chloe
    When I say "who has Sweden"
    Then Alexa names the holder of SE, with "has Sweden"
    When I say "which countries does Ben have"
    Then Alexa names the countries of Ben
    When the season has reached the moment finalOnAir
    And I say "start a scorecard"
    Then Alexa says "New scorecard for the 2027 Grand Final, with Anna, Ben and Chloe."
    When I say "listen live"
    And I say "Alexa, tell Eurovision Anna gives Sweden twelve"
    Then Alexa says exactly "12 points to Sweden from Anna."
    And the stream is joined afresh
    When I say "Alexa, tell Eurovision ten points for this one"
    Then Alexa says exactly "Whose mark is that?"
    When I say "Ben"
    Then Alexa names the act on stage, with "10 points to"
    And the stream is joined afresh
    And these are answered in turn:
      | I say                                 | Alexa says                                          |
      | undo that                             | Undone. Ben hasn't scored                           |
      | Anna gives the UK three points        | 3 points to the United Kingdom from Anna.           |
      | Ben gives douze points to Germany     | 12 points to Germany from Ben.                      |
      | Ben gives Sweden one point            | 1 point to Sweden from Ben.                         |
      | give Sweden 5 points from Chloe       | 5 points to Sweden from Chloe.                      |
      | Khloe gives Germany five              | 5 points to Germany from Chloe.                     |
      | Hannah gives the UK four              | to the United Kingdom from Anna, instead of 3.      |
      | what did Ben give Germany             | Ben gave Germany 12 points.                         |
      | what did Anna give Germany            | Anna hasn't scored Germany.                         |
      | what did we give Sweden               | 12 from Anna, 1 from Ben and 5 from Chloe           |
      | who haven't we scored                 | You haven't scored 22 countries                     |
      | who is top of our scorecard           | Sweden is top of your scorecard with 18 points      |
      | who is Ben's favourite                | Germany is top of Ben's scorecard                   |
      | how do we compare with the result     | I have no result for the 2027 Grand Final yet.      |
      | who won the sweepstake                | I have no result for the 2027 Grand Final yet.      |
    When I say "reveal our scores"
    Then Alexa says "In third place, with 4 points: the United Kingdom. In second place, with 17 points: Germany. And with 18 points, your winner is: Sweden!"
    When the season has reached the moment winner
    And I say "who won the sweepstake"
    Then Alexa names the holder of SE, with "won the sweepstake, with Sweden!"
    When I say "whose scores were closest"
    Then Alexa says "I need the full scoreboard"
    When I say "who came last in the sweepstake"
    Then Alexa says "I need the full scoreboard"
    When the season has reached the moment morningAfter
    And I say "how does our ranking compare with the result"
    Then Alexa says "You picked the winner: Sweden! Anna came closest, with 100 percent"
    When I say "who came last in the sweepstake"
    Then Alexa names the holder of MT, with "Malta came last"

  Scenario: A first mark starts a scorecard, which outlives the session
    When I say "give Sweden eight points"
    Then Alexa says exactly "New scorecard for the 2026 Grand Final. 8 points to Sweden."
    And the conversation ends
    When 29 days go by
    And I say "what did I give Sweden"
    Then Alexa says exactly "You gave Sweden 8 points."

  Scenario Outline: A doubtful mark is queried, and nothing is stored
    Given I have said "start a scorecard for 2023 for Tom and Mary"
    When I say "<mark>"
    Then Alexa says "<query>"
    When I say "stop"
    And I say "who is top of our scorecard"
    Then Alexa says "You haven't given any marks yet."

    Examples:
      | mark                                 | query                                                  |
      | Tom gives Malta eight                | Malta is not in the 2023 Grand Final.                  |
      | Tom gives Sweden fifteen             | Marks are whole numbers from 0 to 12.                  |
      | give Sweden minus two                | Marks are whole numbers from 0 to 12.                  |
      | give Sweden seven and a half         | Marks are whole numbers from 0 to 12.                  |
      | Tim gives Sweden eight               | I have no player called Tim, only Tom and Mary         |
      | Mark gives Sweden eight              | I have no player called Mark                           |
      | give Sweden eight points             | Whose mark is that?                                    |
      | ten points for this one              | I don't know who is on stage.                          |
      | give Sweden 8 and Norway 10          | I've stored none of those marks.                       |
      | Tom gives Sweden ten and Malta six   | Malta is not in the 2023 Grand Final. I've stored none |
      | Tom gives Sweden ten and Zoe six     | only Tom and Mary. I've stored none                    |
      | Tom gives Sweden ten and Sweden six  | I've stored none                                       |
      | give Sweden ten and Tom gives it six | I've stored none                                       |

  Scenario: The reply to a query completes the mark
    Given I have said "start a scorecard for 2023 for Tom and Mary"
    Then these are answered in turn:
      | I say                   | Alexa says                       |
      | Zoe gives Malta fifteen | Which country do you mean?       |
      | Finland                 | How many points for Finland?     |
      | twelve                  | Shall I add Zoe?                 |
      | yes                     | 12 points to Finland from Zoe.   |
      | Tim gives Loreen nine   | Shall I add Tim?                 |
      | Tom                     | 9 points to Sweden from Tom.     |
      | who is playing          | has Tom, Mary and Zoe            |

  Scenario: Players whose names are words, and the contest's own votes
    Given I have said "let's keep score for 2023 for Will, Mark and Georgia"
    Then these are answered in turn:
      | I say                                | Alexa says                          |
      | Will gives Sweden ten                | 10 points to Sweden from Will.      |
      | Mark gives Sweden four               | 4 points to Sweden from Mark.       |
      | Georgia gives Norway twelve          | 12 points to Norway from Georgia.   |
      | what did Georgia give Norway         | Georgia gave Norway 12 points.      |
      | what did Sweden give Norway in 2009  | Sweden gave Norway 12 points        |
      | who gave Sweden twelve points in 2012 | Austria                            |
      | what is our best result              | the United Kingdom                  |
      | when were we last                    | United Kingdom                      |

  Scenario: Guests say it their own way
    Given I have opened the skill
    Then these are answered in turn:
      | I say                                    | Alexa says                                      |
      | we're rewatching 2014, start a scorecard | New scorecard for the 2014 Grand Final.         |
      | me, Mary Jane and Hope                   | 2014 Grand Final, with you, Mary-Jane and Hope. |
      | Hope's giving Norway a seven             | 7 points to Norway from Hope. Next mark?        |
      | no wait, make that two                   | 2 points to Norway from Hope, instead of 7.     |
      | Mary Jane gives them five                | Norway?                                         |
      | yes                                      | 5 points to Norway from Mary-Jane.              |
      | Hope meant three                         | 3 points to Norway from Hope, instead of 2.     |
      | who hasn't scored Norway                 | You haven't scored Norway.                      |
      | Hope gives Conchita twelve points        | 12 points to Austria from Hope.                 |
      | Hope gives Spain ten and Malta six       | 6 points to Malta from Hope.                    |
      | who came second                          | came second in 2014                             |
      | make that 2013                           | came second in 2013                             |
      | can you do a sweepstake for me and Hope  | You have                                        |
      | which countries did Hope get             | Hope has                                        |
      | who came last in the sweepstake          | France came last, and                           |

  Scenario: Without a party, "we" is the home country
    When I say "what did we give Malta"
    Then Alexa says "the United Kingdom gave Malta"

  Scenario: Nothing with marks on it is replaced unasked
    Given I have said "start a scorecard for 1974 for Tom and Mary"
    And I have said "Tom gives Italy twelve"
    Then these are answered in turn:
      | I say                             | Alexa says                     |
      | start a scorecard for 1974        | has one mark. Shall I wipe it  |
      | no                                | Okay.                          |
      | remove Tom from the scorecard     | with all their marks?          |
      | no                                | Okay.                          |
      | run a sweepstake                  | for the 1974 Grand Final       |
      | run a sweepstake for Tom and Zoe  | Shall I throw it away          |
      | no                                | Okay.                          |
      | what did Tom give Italy           | Tom gave Italy 12 points.      |
      | delete our scorecard              | Shall I delete it?             |
      | yes                               | The scorecard is deleted.      |
      | who is top of our scorecard       | There's no scorecard yet.      |

  Scenario: Up to eight players, each with a name of their own
    Then these are answered in turn:
      | I say                                                                    | Alexa says                         |
      | start a scorecard for three players                                      | What are the players' first names? |
      | Tom and Tom                                                              | I have Tom twice.                  |
      | start a scorecard for Tom, Tim, Sue, Bob, Ann, Joe, Kim, Liz and Pam     | up to eight players                |
      | me, Tim, Sue, Bob, Ann, Joe, Kim and Liz                                 | with you, Tim, Sue, Bob, Ann       |
      | add Pam to the scorecard                                                 | up to eight players                |
      | I give Sweden six                                                        | 6 points to Sweden.                |

  Scenario: A semi-final has its own scorecard, and gives way to the final
    Given the season has reached the moment semiOnAir
    When I say "ten points for this one"
    Then Alexa says "New scorecard for the first semi-final of 2027. 10 points to"
    When I say "give France eight points"
    Then Alexa says "France is not in the first semi-final of 2027."
    When the season has reached the moment qualifiers1
    And I say "compare my scorecard with the result"
    Then Alexa says "through."
    When the season has reached the moment finalOnAir
    And I say "give France eight points"
    Then Alexa says "New scorecard for the 2027 Grand Final. 8 points to France."
    When I say "who is top of my scorecard for the first semi-final"
    Then Alexa says "with 10 points"

  Scenario: Ties are said as ties
    Given I have said "start a scorecard for 1969 for Tom and Mary"
    Then these are answered in turn:
      | I say                       | Alexa says                                |
      | Tom gives Spain ten         | 10 points                                 |
      | Tom gives Norway two        | 2 points                                  |
      | Mary gives France ten       | 10 points                                 |
      | Mary gives Norway two       | 2 points                                  |
      | who is top of our scorecard | Spain and France share the top            |
      | reveal our scores           | your joint winners are: Spain and France! |
      | who was closest             | Tom and Mary tied for closest             |

  Scenario: No spoilers holds back the comparison and the sweepstake's winner
    Given the season has reached the moment finalOnAir
    And I have said "run a sweepstake for Anna and Ben"
    And I have said "Anna gives Sweden twelve"
    And I have said "no spoilers"
    When the season has reached the moment morningAfter
    Then these are answered in turn:
      | I say                                 | Alexa says       |
      | who won the sweepstake                | no spoilers      |
      | who came last in the sweepstake       | no spoilers      |
      | compare our scorecard with the result | no spoilers      |
      | Ben gives Germany ten                 | 10 points        |

  Scenario: A sweepstake that was dealt before no spoilers does not tell who qualified
    Given the season has reached the moment runningOrder
    And I have said "run a sweepstake for Anna and Ben"
    And I have said "no spoilers"
    Then these are answered in turn:
      | I say                         | Alexa says  |
      | who has Sweden                | no spoilers |
      | which countries does Ben have | no spoilers |

  Scenario: A mark that is said again is the last one
    Then these are answered in turn:
      | I say                                       | Alexa says                                   |
      | start a scorecard for 2023 for Anna and Ben | New scorecard                                |
      | Anna gives Sweden eight                     | 8 points                                     |
      | Ben gives Sweden two                        | 2 points                                     |
      | Anna gives Sweden eight                     | 8 points                                     |
      | no, make that ten                           | 10 points to Sweden from Anna, instead of 8. |
      | undo                                        | Anna gave Sweden 8 points                    |
      | undo                                        | Anna hasn't scored Sweden                    |
      | Ben gives Norway                            | How many points                              |
    When Alexa hears PartyIntent with mark "-3"
    Then Alexa says "0 to 12"
    When I say "what did Ben give Norway"
    Then Alexa says "Ben hasn't scored Norway"

  Scenario Outline: A bare number corrects the last mark, and is no year (<locale>)
    Given my Echo speaks <locale>
    And I have said "<mark>"
    When I say "<correction>"
    Then Alexa says "10 <points>"

    Examples:
      | locale | mark                         | correction | points |
      | en-GB  | give Sweden twelve points    | no, ten    | points |
      | it-IT  | dai dodici punti alla Svezia | no, dieci  | punti  |
      | es-ES  | dale doce puntos a Suecia    | no, diez   | puntos |

  Scenario Outline: A mark that is denied is not given (<locale>)
    Given my Echo speaks <locale>
    And I have said "<mark>"
    When I say "<denial>"
    Then Alexa does not say "<confirmed>"

    Examples:
      | locale | mark                         | denial                             | confirmed      |
      | de-DE  | gib Schweden zwölf           | nicht zehn                         | 10 Punkte für  |
      | it-IT  | dai dodici punti alla Svezia | non dare dieci punti alla Norvegia | Prossimo voto  |
      | es-ES  | dale doce puntos a Suecia    | no doy diez puntos a Noruega       | 10 puntos para |

  Scenario: First names go with the listener
    Given I have said "run a sweepstake for Anna and Ben"
    And I have said "Anna gives Sweden twelve"
    When I say "forget me"
    And I say "who has Sweden"
    Then Alexa says "There's no sweepstake yet."
    When I say "what did Anna give Sweden"
    Then Alexa says "There's no scorecard yet."

  Scenario: First names expire
    Given I have said "run a sweepstake for Anna and Ben"
    And I have said "Anna gives Sweden twelve"
    When 31 days go by
    And I say "who has Sweden"
    Then Alexa says "There's no sweepstake yet."
    When I say "what did Anna give Sweden"
    Then Alexa says "There's no scorecard yet."

  Scenario: A mark is not confirmed while the table is down
    Given the table is down
    When I say "give Sweden eight points"
    Then Alexa says "I can't reach your scorecard"
    And Alexa does not say "8 points"

  Scenario: Several marks at once, corrections and questions, as a sofa words them
    Given I have said "start a scorecard for 2023 for Priya, Callum and Megan"
    And I have said "share the countries out between Priya and Callum"
    Then these are answered in turn:
      | I say                                            | Alexa says                                                        |
      | Priya gives Sweden ten and Callum gives it eight | 10 points to Sweden from Priya. 8 points to Sweden from Callum.   |
      | Callum gives Poland two and Ukraine eleven       | 2 points to Poland from Callum. 11 points to Ukraine from Callum. |
      | Priya and Megan both give Norway seven           | 7 points to Norway from Priya. 7 points to Norway from Megan.     |
      | Priya ten and Callum eight for Spain             | 10 points to Spain from Priya. 8 points to Spain from Callum.     |
      | everyone gives Italy three                       | from Callum. 3 points to Italy from Megan.                        |
      | that's a seven from Callum for Austria           | 7 points to Austria from Callum.                                  |
      | no, that was Megan, not Callum                   | Undone. 7 points to Austria from Megan.                           |
      | not Austria, Finland                             | Undone. 7 points to Finland from Megan.                           |
      | what did we give Austria                         | You haven't scored Austria.                                       |
      | no, it was nine, not five                        | I've changed nothing. Megan gave Finland 7 points.                |
      | no, that was Zoe, not Megan                      | I've changed nothing.                                             |
      | Megan said eight, not seven                      | 8 points to Finland from Megan, instead of 7.                     |
      | sorry, that should have been a nine              | 9 points to Finland from Megan, instead of 8.                     |
      | delete the last                                  | Undone. Megan gave Finland 8 points.                              |
      | undo Megan's mark for Finland                    | Megan hasn't scored Finland.                                      |
      | Priya gives the Swiss song a four                | 4 points to Switzerland from Priya.                               |
      | give Sweden two points less from Priya           | nothing has changed                                               |
      | how many points has Sweden got from us           | Sweden has 18 points on your scorecard                            |
      | which song is bottom of our scorecard            | Poland is bottom                                                  |
      | who did Callum give the most points to           | Ukraine is top of Callum's scorecard                              |
      | who gives us the most points                     | to the United Kingdom                                             |
      | which of our acts scored the most points         | Space Man                                                         |
      | have we missed any countries                     | You haven't scored                                                |
      | who gets the wooden spoon in our sweepstake      | Germany came last                                                 |
      | what did Malta give us                           | Malta gave the United Kingdom                                     |
      | Megan isn't playing any more                     | Shall I remove Megan                                              |
      | no                                               | Okay.                                                             |
      | who came last in the sweepstake                  | Germany came last, and                                            |
      | who came second in the sweepstake                | Finland came second, and                                          |
      | who came fortieth in the sweepstake              | I can't find that in the result.                                  |
      | how did Priya do in the sweepstake               | Priya's best country is                                           |

  Scenario Outline: A number beside a country is not always a mark
    Given I have said "give Sweden eight points"
    And I have said "<words>"
    When I say "what did I give Sweden"
    Then Alexa says "You gave Sweden 8 points."

    Examples:
      | words                              |
      | Sweden came 3                      |
      | Sweden finished with twelve points |
      | give me five songs from Sweden     |

  Scenario: An eleventh scorecard takes a yes before it pushes out one with marks
    Then these are answered in turn:
      | I say                               | Alexa says                                          |
      | give Sweden one point in 2011       | New scorecard                                       |
      | give Sweden one point in 2012       | New scorecard                                       |
      | give Sweden one point in 2013       | New scorecard                                       |
      | give Sweden one point in 2014       | New scorecard                                       |
      | give Sweden one point in 2015       | New scorecard                                       |
      | give Sweden one point in 2016       | New scorecard                                       |
      | give Sweden one point in 2017       | New scorecard                                       |
      | give Sweden one point in 2018       | New scorecard                                       |
      | give Sweden one point in 2019       | New scorecard                                       |
      | give Sweden one point in 2021       | New scorecard                                       |
      | start a scorecard for 2022          | The oldest, for the 2011 Grand Final, has one mark. |
      | no                                  | Okay.                                               |
      | give Sweden two points in 2022      | Shall I delete it to make room?                     |
      | no                                  | Okay.                                               |
      | what did I give Sweden in 2011      | You gave Sweden 1 point.                            |
      | give Sweden two points in 2022      | Shall I delete it to make room?                     |
      | yes                                 | New scorecard for the 2022 Grand Final. 2 points    |
      | who is top of my scorecard for 2011 | There's no scorecard yet.                           |

  Scenario: A mark is changed, and the party's questions are told from the contest's
    Given I have said "start a scorecard for 2023 for Anna, Ben and Chloe"
    And I have said "run a sweepstake for Anna and Ben"
    Then these are answered in turn:
      | I say                                              | Alexa says                                                         |
      | Chloe gives Norway seven                           | 7 points to Norway from Chloe.                                     |
      | change the last score to eight                     | 8 points to Norway from Chloe, instead of 7.                       |
      | swap the eight for a five                          | 5 points to Norway from Chloe, instead of 8.                       |
      | swap the nine for a four                           | I've changed nothing. Chloe gave Norway 5 points.                  |
      | can you raise Chloe's mark for Norway two points   | nothing has changed                                                |
      | can you raise Chloe's mark for Norway to ten       | 10 points to Norway from Chloe, instead of 5.                      |
      | not Norway, Malta                                  | I've changed nothing.                                              |
      | not Norway, Spain                                  | Undone. Chloe gave Norway 5 points. 10 points to Spain from Chloe. |
      | delete Chloe's six for Norway                      | I've changed nothing. Chloe gave Norway 5 points.                  |
      | delete Chloe's five for Norway                     | Chloe hasn't scored Norway.                                        |
      | how many did Spain get off Chloe                   | Chloe gave Spain 10 points.                                        |
      | what's our favourite so far                        | Spain is top of your scorecard                                     |
      | is Spain still ahead with us                       | Spain has 10 points on your scorecard, and is first                |
      | read out Ben's countries                           | Ben has                                                            |
      | which of us drew the winner                        | won the sweepstake, with Sweden!                                   |
      | who did Ben draw                                   | nothing has changed                                                |
      | did we give ABBA any points                        | In 1974 the United Kingdom gave Sweden no points.                  |
      | who did we give the most points to in the eighties | Switzerland got the most points                                    |
      | what's the highest scoring song in Italian         | Zitti e buoni                                                      |
      | who did Ben get in the draw                        | Ben has                                                            |
      | take Anna off the scorecard                        | has Ben and Chloe                                                  |
      | how far off were we                                | Your favourite, Spain                                              |
      | are we safe from spoilers                          | Spoilers are allowed                                               |

  Scenario: Two corrections in one sentence leave the song on stage alone
    Given the season has reached the moment finalOnAir
    And I have said "start a scorecard for Anna and Ben"
    And I have said "Anna gives Germany three and Ben gives the UK four"
    Then these are answered in turn:
      | I say                              | Alexa says                                                                                          |
      | Anna meant eight and Ben meant six | 8 points to Germany from Anna, instead of 3. 6 points to the United Kingdom from Ben, instead of 4. |

  Scenario: With no party, a guest's name is an act's
    Given I have said "who won in 2021"
    Then these are answered in turn:
      | I say                       | Alexa says |
      | who gave Lena twelve points | Germany    |

  Scenario Outline: A count of marks, or a difference, is no mark
    Given I have said "give Sweden eight points"
    When I say "<words>"
    Then Alexa says "nothing has changed"
    When I say "what did I give Sweden"
    Then Alexa says "8 points"

    Examples:
      | words                           |
      | change the last two scores      |
      | change the last one             |
      | undo the last two votes         |
      | correct the last three          |
      | change one score                |
      | can you change one of the marks |
      | change the last score by two    |

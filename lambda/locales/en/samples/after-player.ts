/** What may follow a first name at a party. The lexicon must know each word. */
export const AFTER_PLAYER = `
  (gives|give|gave|is giving|giving|awards|scores|rates|votes|says|said|meant|thinks|reckons|deserves|is going to give|has gone home|has|has given|would give|will give|wants to give|would like to give)
  [a|and|and a] (zero|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|0|1|2|3|4|5|6|7|8|9|10|11|12) [points]
  (nul points|no points|one point|douze points|full marks|points|out of twelve|and a half|point five)
  [the] (<country>|<demonym>)
  (song|entry|as|this one|this song|this|it|them|a|an|to|for|from|and|but|not|instead|instead of|both|too|as well|only|actually|now)
  (wants to play|wants to join|is playing|isn't playing|is not playing|has left|is leaving|any more|anymore)
  (has got|got|drew|what|which countries|how many|in the sweepstake|the scorecard)
  (score|mark|is|here|i give|i'd say|worth|only worth|going with|want|go to|changed his mind|changed her mind|gone home|so|take him off|take her off|has arrived|just turned up|wants to score)`;

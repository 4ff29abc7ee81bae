import type { SampleBook } from '../../samples/sample-book.js';
import { AFTER_PLAYER } from './after-player.js';
import { keywords, samples } from './typed.js';

export const english: SampleBook = {
  openers: `
    who/whose who's who'd whom what what's which when when's where/whereabouts where's where'd how how's how'd why
    did/had didn't/wasn't does do don't has/have hasn't/haven't is are was were/we're will can/could/would if/whether
    tell give/award/rate/jot/log reveal/announce/tot undo/scratch show name list read compare explain/describe count catch add find settle summarise/summarize/recap
    play/stream put listen let/allow let's start/run/draw/deal/new/begin/enable/activate stop/end/hide/avoid/block turn/switch spoilers/spoiler/spoil quiz/test ask shuffle/mix surprise remind set/create cancel/disable/deactivate delete/remove/scrap/bin/wipe/erase/clear/lift change/correct/swap/replace/update forget/ignore go back take tune
    i i'm i'd we my our it it's that/that's this they there the a/an any all
    and but or so no not only just same make maybe/option/answer leaving apart except/excluding/besides other
    in/at/during/among/across on of for from to by with without since before after between over out about
    last next first second third top bottom most best worst highest lowest biggest/largest longest closest/narrowest/tightest total average
    number points jury public/televote semi final winner winners results eurovision host running big nul twelve two
    um/uh/er/erm/oh/ah/hmm/hey/hi/hello/ok/okay/well/now/oi/yo/please/sorry/alexa/actually/also/note/remember/got/counting/check/you/whatever/oops/wait/hang quick countdown/days date/dates composer/songwriter i've/we've`,
  samples,
  macros: {
    country: '{country}|the {country}',
    act: '{artist}|{song}',
    player: '{player}|{player} {secondPlayer}|and {player}',
    mark: '{mark}|{mark} points|{markWords}',
  },
  keywords,
  afterPlayer: AFTER_PLAYER,
  countryOpeners: (name) => (/[.s]$/.test(name) ? [name] : [name, `${name}'s`]),
  written: (wording) => wording.replace(/ (s|re)\b/g, "'$1"),
  listing: (invocationName) => ({
    summary:
      'Every Eurovision winner, placing and vote since 1956, a countdown to the final, and a quiz for your party.',
    description: [
      'Ask who won in any year, where a country came, who sang a song, or who gave whom twelve points. Follow up with "and in 1998" or "what about Norway".',
      'Find out when the next Grand Final starts in your time zone, set a reminder for it, and play a quiz with up to six players.',
      'Say "I\'m from Ireland" to choose who "we" are, and "forget me" to delete what the skill has stored.',
      'This is a fan project. It is not made or endorsed by the European Broadcasting Union.',
    ].join('\n\n'),
    keywords: ['eurovision', 'song contest', 'music', 'quiz', 'trivia', 'winners', 'grand final', 'douze points'],
    examplePhrases: [
      `Alexa, open ${invocationName}`,
      `Alexa, ask ${invocationName} who won in 1974`,
      `Alexa, ask ${invocationName} when did France last win`,
    ],
  }),
};

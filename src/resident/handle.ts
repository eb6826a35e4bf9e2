import fs from 'node:fs'
import {answer} from '../hook/answer.js'
import {HandBack, type Host} from '../hook/host.js'
import {readCall} from '../hook/protocol.js'
import {attempt} from '../support/errors.js'
import type {Machine} from '../support/machine.js'
import {packagePath} from '../support/package.js'
import {listUserFiles} from '../store/user-files.js'
import {findCaller} from './caller.js'
import type {Exchange} from './exchange.js'
import {parseRequest, type ResidentRequest} from './request.js'

/**
 * Answers one call with the cold path's own code, or leaves it without a reply, which hands it back.
 * Gives false if the caller belongs to another copy of corrector.
 */
export async function handle(exchange: Exchange): Promise<boolean> {
  const request = parseRequest(exchange.readRequest() ?? '')
  if (!request) return true
  if (attempt(() => fs.realpathSync.native(request.script)) !== packagePath('bin', 'run.js')) return false
  // The cold path tells the user of any error, by meeting it again.
  await answerRequest(request, exchange).catch(() => {})
  return true
}

/** A rule in JavaScript may use its process as it likes, and Node never loads a changed module again. */
export function hasCodeRules(machine: Machine): boolean {
  return listUserFiles(['corrector/rules', 'pay-respects/rules'], /\.[cm]?js$/i, machine, () => {}).length > 0
}

async function answerRequest(request: ResidentRequest, exchange: Exchange): Promise<void> {
  const {args, env, input, pid} = request
  const caller = findCaller(request)
  if (!caller) return
  // Two typos in one pipeline call at once. The second may have noted the first one's raw modes, so it goes cold.
  const earlier = [...exchange.open].find((each) => each.caller?.terminal === caller.terminal)
  exchange.caller = caller
  if (earlier) return void (await earlier.ended)
  const host: Host = {
    afterwards: (work) => void exchange.ended.then(() => attempt(work)),
    age: () => performance.now() - exchange.began,
    cwd: fs.realpathSync.native(request.cwd),
    device: exchange.device(caller),
    env,
    isResident: true,
    isRoot: process.getuid?.() === 0,
    pid,
    platform: process.platform,
    requireOwnProcess() {
      throw new HandBack()
    },
  }
  const call = readCall(args, env, input)
  // kitty and iTerm2 give their text only to a process that runs in them.
  const readsWindow = call.event === 'fix' && !env.TMUX && (env.KITTY_WINDOW_ID || env.TERM_PROGRAM === 'iTerm.app')
  if (!readsWindow && !hasCodeRules(host)) exchange.reply(await answer(call, host), pid)
}

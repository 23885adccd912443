// The term of a call in λσ or in de Bruijn's notation. One that is written in quotes is taken as it stands.
import { present } from '../../base/problem.js';
import type { MachineState } from '../../machines/machine.js';
import { isQuoted, openTermOf, parseSigma } from '../../machines/sigma/parse.js';
import type { Sigma } from '../../machines/sigma/term.js';
import { toSigma } from '../../machines/sigma/translation.js';
import { traceDeBruijn } from '../../machines/tracing.js';
import { termForm } from '../../syntax/precedence.js';
import type { Call, Word } from '../../syntax/raw.js';
import type { Library } from '../../theory/library.js';
import { aboutTerm } from './about-term.js';
import { programFrom } from './programs.js';

function quotedIn(call: Call): Word | undefined {
  const form = termForm(present(call.term));
  const word = form.kind === 'variable' ? { text: form.name, at: form.at } : undefined;
  return word && isQuoted(word) ? word : undefined;
}

export function writtenSigma(call: Call): Sigma | undefined {
  const quoted = quotedIn(call);
  return quoted && parseSigma(quoted);
}

export function sigmaIn(call: Call, library: Library): Sigma {
  const written = writtenSigma(call);
  if (written) return written;
  const term = programFrom(present(call.term), library);
  return aboutTerm(call, () => toSigma(term));
}

export function deBruijnTraceOf(call: Call, library: Library): MachineState {
  const quoted = quotedIn(call);
  const term = quoted ? openTermOf(quoted) : programFrom(present(call.term), library);
  return aboutTerm(call, () => traceDeBruijn(term));
}

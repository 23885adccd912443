import { OrderedMap } from 'immutable';
import { present, Problem } from '../../base/problem.js';
import { expectSameUse } from '../../syntax/resolve-formula.js';
import type { Library, Origin } from '../../theory/library.js';
import { loadScript } from '../files/loading.js';
import { faultOf } from '../reporting/events.js';
import { PartlyDone, type Action } from './command.js';
import { expectNoOpenProof } from './proofs.js';

/** The importing file's own names are not replaced. */
function merge(own: Library, imported: Library, file: string, at: number): Library {
  for (const [name, { symbol }] of imported.fixed) {
    const known = own.fixed.get(name);
    if (known) expectSameUse(name, symbol, known.symbol, at);
  }
  function merged<T extends { origin: Origin }>(
    table: OrderedMap<string, T>,
    added: OrderedMap<string, T>,
  ): OrderedMap<string, T> {
    for (const [name, value] of added) if (table.get(name)?.origin.file !== file) table = table.set(name, value);
    return table;
  }
  return {
    declarations: merged(own.declarations, imported.declarations),
    definitions: merged(own.definitions, imported.definitions),
    fixed: imported.fixed.merge(own.fixed),
  };
}

export const importCommand: Action = {
  usage: 'import NAME',
  shape: 'words',
  summary:
    'Brings in the declarations of NAME.proof, or of "a path". It looks beside the script, then in ./theories, then among the shipped theories.',
  example: 'import peirce\neval peirce (\\k. k u v)',
  act(request) {
    const { call, state, host } = request;
    const name = present(call.words[0]);
    expectNoOpenProof(request);
    const { state: inner, events } = loadScript(name, host, request.load);
    const error = events.find((event) => event.event === 'error');
    const merged = { ...state, library: merge(state.library, inner.library, host.file, name.at) };
    if (!error) return { state: merged };
    const problem = new Problem(
      `${name.text} has an error at ${error.file}:${error.line}:${error.column}: ${faultOf(error)}`,
      { at: name.at, hint: error.hint },
    );
    throw new PartlyDone(problem, merged);
  },
};

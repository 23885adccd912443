import { OrderedMap } from 'immutable';
import { present, Problem } from '../../base/problem.js';
import { QUALIFIER } from '../../syntax/naming.js';
import { expectSameUse } from '../../syntax/symbol-scope.js';
import type { Origin } from '../../theory/data.js';
import { withHidden } from '../../theory/hiding.js';
import { EMPTY_LIBRARY, type Library } from '../../theory/library.js';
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
  for (const [name, declared] of imported.symbols) {
    const known = own.symbols.get(name);
    if (known && known !== declared)
      throw new Problem(
        `${name} is already defined, at ${known.origin.file}:${known.origin.line}, and ${declared.origin.file}:${declared.origin.line} defines it again.`,
        { at, hint: 'A constructor or a function has one definition. Import it where it is needed.' },
      );
  }
  let epoch = imported.epoch === EMPTY_LIBRARY.epoch ? own.epoch : {};
  function merged<T extends { origin: Origin }>(
    table: OrderedMap<string, T>,
    added: OrderedMap<string, T>,
  ): OrderedMap<string, T> {
    for (const [name, value] of added) {
      const old = table.get(name);
      const isKept = old && (old.origin.file === file || name.includes(QUALIFIER));
      if (old && old !== value) [table, epoch] = [withHidden(table, name, isKept ? value : old), {}];
      if (!isKept) table = table.set(name, value);
    }
    return table;
  }
  return {
    declarations: merged(own.declarations, imported.declarations),
    definitions: merged(own.definitions, imported.definitions),
    fixed: imported.fixed.merge(own.fixed),
    symbols: imported.symbols.merge(own.symbols),
    types: imported.types.merge(own.types),
    epoch,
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

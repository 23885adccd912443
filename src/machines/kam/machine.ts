// The Krivine machine with control.
import { List } from 'immutable';
import { bind } from '../../calculi/build.js';
import { occurs } from '../../calculi/substitution.js';
import type { Term } from '../../calculi/term.js';
import { mapParts, type Visitor } from '../../calculi/traversal.js';
import { NameSupply } from '../../logic/names.js';
import { namesOfTerm } from '../../syntax/print-term.js';
import type { Column, Conclusion, Finished, Halt, LoadOptions, Machine, MachineState, Transition } from '../machine.js';
import { readBack } from './read-back.js';
import { EMPTY_STACK, type Configuration } from './state.js';
import { haltReason, move } from './transitions.js';
import { ProgramTypes } from './typing.js';
import { view } from './view.js';

/** A copy in which no binder hides another, so that environments read clearly, and no node occurs twice. */
function withDistinctNames(root: Term): Term {
  const supply = new NameSupply(namesOfTerm(root));
  const visitor: Visitor = {
    term: (part) => ({ ...mapParts(part, visitor) }),
    scope({ names: hints, body }) {
      const names = hints.map((hint, at) =>
        hint !== '_' ? supply.take(hint) : occurs(body, hints.length - 1 - at) ? supply.take('x') : hint,
      );
      const scope = bind(names, visitor.term(body));
      for (const name of names.toReversed()) supply.release(name);
      return scope;
    },
  };
  return visitor.term(root);
}

interface Program {
  readonly isCommand: boolean;
  readonly types: ProgramTypes | undefined;
}

export class KamState implements MachineState {
  constructor(
    readonly program: Program,
    readonly configuration: Configuration,
  ) {}

  step(): (Transition & { next: KamState }) | Halt {
    const found = move(this.configuration);
    return found
      ? { rule: found[0], next: new KamState(this.program, found[1]) }
      : { reason: haltReason(this.configuration) };
  }

  view(): Column[] {
    return view(this.configuration, this.program.types);
  }

  readBack(): Term {
    return readBack(this.configuration, this.program.isCommand);
  }
}

const BEYOND_LAURENT =
  'Laurent types the empty stack only by a negated atom, so his rules type this run only once the term has all its arguments.';

export const KAM = {
  load(source: Term, { typed, statement }: LoadOptions): KamState {
    const term = withDistinctNames(source);
    const isCommand = term.kind === 'named';
    return new KamState(
      { isCommand, types: typed ? new ProgramTypes(term, statement) : undefined },
      { term, environment: List(), stack: isCommand ? undefined : EMPTY_STACK },
    );
  },
  conclude({ last }: Finished): Conclusion {
    const isBeyondLaurent = last instanceof KamState && last.program.types?.hasAtomicResult === false;
    return { answer: last.readBack(), notes: isBeyondLaurent ? [BEYOND_LAURENT] : [] };
  },
} satisfies Machine;

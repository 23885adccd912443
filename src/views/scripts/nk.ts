// The primitive tactics that rebuild an NK or SND proof.
import { freeNames } from '../../calculi/binding.js';
import * as make from '../../calculi/build.js';
import type { Scope, Term } from '../../calculi/term.js';
import type { Sequent } from '../../logic/sequent.js';
import { isReflexivity } from '../../proofs/reflexivity.js';
import { typeProof } from '../../proofs/typing.js';
import { printExpression, printFormula } from '../../syntax/print-formula.js';
import { printOpened } from '../../syntax/print-term.js';
import { readableNames } from '../derivations/writer.js';
import { ScriptLines } from './lines.js';

/** A variable or a lemma, with instances and with operands of the same kind: short enough to write as a term. */
function isPlain(term: Term): boolean {
  let room = 12;
  const fits = (part: Term): boolean =>
    room-- > 0 &&
    (part.kind === 'free' ||
      part.kind === 'lemma' ||
      (part.kind === 'instantiate' && fits(part.subject)) ||
      (part.kind === 'apply' && fits(part.subject) && fits(part.operand)));
  return fits(term);
}

/** The tactics that rebuild a proof, one a line. `reserved` holds the names that the library has taken. */
export function scriptNK(sequent: Sequent, proof: Term, reserved: ReadonlySet<string>): string[] {
  const rename = readableNames(sequent, proof, reserved);
  const { term: root, typeOf } = typeProof(sequent, proof, rename);
  const usedNames = freeNames(root);
  const lines = new ScriptLines();
  const { say } = lines;
  const binders = ({ symbol, names }: Scope) => [...(symbol ? [symbol.name] : []), ...names].join(' ');

  function have(name: string, value: Term): Term {
    say(`have ${name} : ${printFormula(typeOf(value))}`);
    lines.indented(() => prove(value));
    return make.free(name);
  }

  /** A term that a tactic can take apart. A redex gets a `have`, which is the same cut; anything else is written out. */
  function subjectOf(term: Term): Term {
    if (term.kind === 'instantiate') return make.instantiate(subjectOf(term.subject), term.argument);
    if (term.kind === 'apply') return make.apply(subjectOf(term.subject), term.operand);
    return term.kind === 'free' || term.kind === 'lemma' ? term : have(rename('c'), term);
  }

  function use(term: Term): void {
    const operands: Term[] = [];
    let head = term;
    for (; head.kind === 'apply' && !isPlain(head); head = head.subject) operands.push(head.operand);
    // `apply` takes as few premises as it can, and a formula is never one of its own conclusions.
    say(`${operands.length === 0 ? 'exact' : 'apply'} ${printOpened(subjectOf(head))}`);
    lines.branches(operands.reverse(), prove);
  }

  function prove(term: Term): void {
    if (term.kind === 'generalize' && isReflexivity(term, typeOf(term))) return say('refl');
    switch (term.kind) {
      case 'lambda':
      case 'generalize':
        say(`intro ${binders(term.scope)}`);
        return prove(term.scope.body);
      case 'unit':
        return say('trivial');
      case 'pair':
        say('split');
        return lines.branches([term.left, term.right], prove);
      case 'inject':
        say(term.side);
        return prove(term.value);
      case 'witness':
        say(`exists ${printExpression(term.argument)}`);
        return prove(term.value);
      case 'mu': {
        const {
          names: [name],
          body,
        } = term.scope;
        if (body.kind !== 'named') return prove(body);
        const target = printOpened(body.target);
        say(
          target === name ? `catch ${name}` : usedNames.has(name) ? `switch ${target} as ${name}` : `throw ${target}`,
        );
        return prove(body.value);
      }
      case 'let':
        have(term.scope.names[0], term.value);
        return prove(term.scope.body);
      case 'abort':
        say('exfalso');
        return prove(term.subject);
      case 'match':
      case 'unpack':
      case 'resume':
        say(
          `${term.kind === 'resume' ? 'resume' : 'destruct'} ${printOpened(subjectOf(term.subject))} as ${binders(term.scope)}`,
        );
        return prove(term.scope.body);
      case 'cases':
        say(`destruct ${printOpened(subjectOf(term.subject))} as ${binders(term.left)} ${binders(term.right)}`);
        return lines.branches([term.left.body, term.right.body], prove);
      case 'pack': {
        const {
          names: [name],
          body,
        } = term.scope;
        // No tactic gives a `pack` a context.
        if (body.kind !== 'free' || body.name !== name) return say(`exact ${printOpened(term)}`);
        say(`pack ${printOpened(term.target)}`);
        return prove(term.value);
      }
      default:
        return use(term);
    }
  }

  prove(root);
  return lines.all;
}

import { roleOf } from '../../calculi/comparison.js';
import { inferTyping } from '../../inference/infer.js';
import { TypeNames, type Type } from '../../inference/types.js';
import type { Labelled } from '../../logic/sequent.js';
import { printFormula, printSequent } from '../../syntax/print-formula.js';
import { aboutTerm } from './about-term.js';
import type { Query } from './command.js';
import { programIn } from './programs.js';

export const infer: Query = {
  usage: 'infer TERM',
  shape: 'term',
  summary:
    'The principal simple type of a λμ- or λ̄μμ̃-term, and the types of its free variables and names. A command has a sequent instead.',
  example: 'infer \\f. catch a. f (\\x. throw a x)\ninfer <f | x :: a>',
  answer(request) {
    const program = programIn(request);
    const typing = aboutTerm(request.call, () => inferTyping(program));
    const names = new TypeNames();
    const labelled = (types: ReadonlyMap<string, Type>): Labelled[] =>
      Array.from(types, ([label, type]) => ({ label, formula: names.formulaOf(type) }));
    const type = typing.type && names.formulaOf(typing.type);
    const [hypotheses, conclusions] = [labelled(typing.variables), labelled(typing.names)];
    const role = roleOf(program);
    const sequent = () => printSequent({ hypotheses, current: role === 'term' ? type : undefined, conclusions });
    if (!type) return { text: sequent() };
    const isOpen = hypotheses.length + conclusions.length > 0;
    return {
      text: printFormula(type),
      notes: [
        ...(role === 'context' ? ['This is a context: it takes a term of that type.'] : []),
        ...(isOpen ? [`With its free variables and names: ${sequent()}`] : []),
      ],
    };
  },
};

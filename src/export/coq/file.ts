// A script as one Coq file.
//
// The domain, the fixed symbols and the script's axioms are the variables of a section. Closing it makes each theorem
// quantify over those that it uses, so none of them is an axiom of Coq's. What `data` and `function` give is defined.
import { printable } from '../../base/notation.js';
import type { Fact } from '../../calculi/term.js';
import { Theorem } from '../../kernel/theorem.js';
import { isTakenOnTrust } from '../../proofs/lemmas.js';
import { naming } from '../../syntax/naming.js';
import type { Contents, Guard } from '../contents.js';
import { Dependencies, type CoqDeclaration } from './dependencies.js';
import { Formulas } from './formulas.js';
import { glued, layOut } from './layout.js';
import { CoqModel, isLaw } from './model.js';
import { CoqNames, isHidden, type Builtin } from './names.js';
import { Theorems } from './theorems.js';

/** Coq reads nested comments and strings inside a comment, so neither may begin or end there. */
function comment(...lines: string[]): string {
  const text = printable(lines.join('\n   '))
    .replace(/"([^"]*)"/g, '“$1”')
    .replace('"', '”');
  return `(* ${text.replace(/\((?=\*)|\*(?=\))/g, '$& ').replace(/ +$/gm, '')} *)`;
}

const calledInScript = (name: string) => `The script calls this ${name}.`;

const CLASSICAL = `${comment('Only a proof that uses NNPP, itself or through a lemma, rests on excluded middle.')}
Require Import Coq.Logic.Classical_Prop.`;

/** `&` makes Coq pass the expected type on to the arguments. */
const HINTS = [
  ['conj', '{A B} & _ _'],
  ['or_introl', '{A B} & _'],
  ['or_intror', '{A B} & _'],
] as const;

class CoqFile {
  private readonly dependencies: Dependencies;
  private readonly names: CoqNames;
  private readonly theorems: Theorems;
  private readonly model: CoqModel;

  constructor(
    private readonly contents: Contents,
    private readonly guard: Guard,
  ) {
    this.dependencies = new Dependencies(contents);
    this.names = new CoqNames(contents, this.dependencies);
    this.theorems = new Theorems(this.dependencies, this.names);
    this.model = new CoqModel(this.names);
  }

  toString(): string {
    const formulas = new Formulas(this.names);
    const body = this.dependencies.declared
      .map((each) => this.declaration(each) + (each.kind === 'comment' && each.leads ? '\n' : '\n\n'))
      .join('');
    const variables = this.dependencies.variables.map(
      (symbol) => `Variable ${formulas.symbol(symbol)} : ${formulas.typeOf(symbol)}.`,
    );
    const section = this.names.builtin('Script');
    const head = [
      this.header(),
      ...this.ifNeeded('NNPP', () => CLASSICAL),
      `Section ${section}.`,
      ...this.preliminaries(),
      variables.join('\n'),
    ];
    return `${head.filter(Boolean).join('\n\n')}\n\n${body}End ${section}.\n`;
  }

  private ifNeeded(builtin: Builtin, write: (name: string) => string): string[] {
    return this.names.needed.has(builtin) ? [write(this.names.builtin(builtin))] : [];
  }

  private header(): string {
    return comment(
      `${this.contents.title}, exported by mutilde.`,
      '',
      "Each theorem is proved by an explicit term. The script's assumptions are hypotheses of the section,",
      'and become premises of the theorems that use them. A sequent A, B |- C, D is stated as A -> B -> C \\/ D.',
      'Subtraction has its classical meaning: A - B is written A /\\ ~ B.',
    );
  }

  private preliminaries(): string[] {
    const domain = () => this.names.builtin('Domain');
    const equality = this.ifNeeded('leibniz', (name) =>
      this.names.binding(['x', 'y', 'X'], ([x, y, X]) =>
        [
          comment("Leibniz's equality."),
          `Definition ${name} (${x} ${y} : ${domain()}) : Prop := forall ${X} : ${domain()} -> Prop, ${X} ${x} -> ${X} ${y}.`,
          `Local Infix "==" := ${name} (at level 70, no associativity).`,
        ].join('\n'),
      ),
    );
    return [
      HINTS.flatMap(([builtin, hint]) => this.ifNeeded(builtin, (name) => `Local Arguments ${name} ${hint}.`)).join(
        '\n',
      ),
      ...this.domain(),
      ...equality,
    ];
  }

  private domain(): string[] {
    const { types } = this.dependencies;
    if (types.size === 0)
      return [
        ...this.ifNeeded('Domain', (name) => `Variable ${name} : Type.`),
        ...this.ifNeeded(
          'inhabitant',
          (name) => `${comment('Domains are not empty.')}\nVariable ${name} : ${this.names.builtin('Domain')}.`,
        ),
      ];
    const remark = comment(
      'The individuals are the closed terms made of constructors. A data type is a predicate on them.',
      `A function gives the spare constant ${this.names.builtin('inhabitant')} where none of its equations applies.`,
    );
    // The schemes would take names, such as Domain_ind, that a theorem may have.
    return ['Local Unset Elimination Schemes.', `${remark}\n${this.model.domain(types)}`];
  }

  private declaration(declared: CoqDeclaration): string {
    switch (declared.kind) {
      case 'comment':
        return comment(...declared.lines);
      case 'definition': {
        const { definition } = declared;
        const remark = isHidden(definition) ? `${comment(calledInScript(naming().nameOf(definition)))}\n` : '';
        return `${remark}Definition ${this.names.global(definition)} ${new Formulas(this.names).meaning(definition)}.`;
      }
      case 'function':
        return this.model.function(declared.definition);
      case 'draft': {
        const remark = comment(`${declared.name} is NOT PROVED: its proof failed, or is not finished.`);
        if (!declared.draft) return remark;
        const statement = this.theorems.statement(declared.draft.statement);
        return `${remark}\nTheorem ${this.names.global(declared)} : ${statement}.\nAbort.`;
      }
      case 'fact':
        return this.fact(declared.fact, declared.line);
    }
  }

  private fact(fact: Fact, line: number): string {
    const name = this.names.global(fact);
    const statement = `${name} : ${this.theorems.statement(fact)}.`;
    const inScript = naming().nameOf(fact);
    const remarks = name === inScript || fact.isMirror ? [] : [calledInScript(inScript)];
    const written = (...lines: string[]) => [...remarks.map((remark) => comment(remark)), ...lines].join('\n');
    if (!fact.proof && !fact.isMirror && !isLaw(fact)) return written(`Hypothesis ${statement}`);
    const theorem = Theorem.is(fact) ? fact : undefined;
    if (theorem && isTakenOnTrust(theorem))
      return written(comment('ADMITTED: the script does not prove this.'), `Theorem ${statement}`, 'Admitted.');
    const proof = this.guard(line, `the proof of ${fact.name}`, () =>
      layOut(glued('  exact (', isLaw(fact) ? this.model.proof(fact) : this.theorems.proof(fact), ').')),
    );
    if (!proof)
      return written(comment('ADMITTED: its proof could not be exported.'), `Theorem ${statement}`, 'Admitted.');
    if (theorem?.admitted) remarks.push('ADMITTED in effect: it uses a theorem that is.');
    return written(`${fact.proof ? 'Theorem' : 'Lemma'} ${statement}`, 'Proof.', proof, 'Qed.');
  }
}

export const coqOf = (contents: Contents, guard: Guard): string => new CoqFile(contents, guard).toString();

// From a script's contents to the blocks of an article.
import { counted, listed } from '../base/wording.js';
import { reductionSequence } from '../calculi/reduction.js';
import type { Term } from '../calculi/term.js';
import { someSubterm } from '../calculi/traversal.js';
import type { Statement, Theorem } from '../kernel/theorem.js';
import type { Definition } from '../logic/formula.js';
import { isTakenOnTrust } from '../proofs/lemmas.js';
import { naming } from '../syntax/naming.js';
import { printDefinition, printSequent } from '../syntax/print-formula.js';
import { printTerm } from '../syntax/print-term.js';
import { extractProgram, programOf } from '../systems/program.js';
import { derivationOf, SYSTEM } from '../systems/table.js';
import { withNamesOf } from '../theory/naming.js';
import { citingLemmas } from '../views/program.js';
import { proofViewOf } from '../views/proof-view.js';
import type { ProofStyle } from '../views/styles.js';
import type { Article, Block, PrintedStep, TheoremBlock } from './blocks.js';
import type { Contents, Guard, PlacedItem, QueryResult } from './contents.js';
import { dataBlock, functionBlock } from './symbols.js';

const ANSWERS_WITH_TERMS = new Set(['eval', 'extract', 'compile', 'infer', 'witness', 'compute']);
const PREVIEW = { steps: 100, characters: 100_000 };

const paragraph = (text: string): Block => ({ kind: 'paragraph', text });

/** Lines run together up to a blank one or the next item of a list. Indented lines keep their layout. */
function commentBlocks(lines: readonly string[]): Block[] {
  const runs: { shape: 'blank' | 'item' | 'indented' | 'plain'; lines: string[] }[] = [];
  for (const line of lines) {
    const shape =
      line === '' ? 'blank' : /^([-*]|\d+\.) /.test(line) ? 'item' : /^\s/.test(line) ? 'indented' : 'plain';
    const run = runs.at(-1);
    if (run?.shape === 'item' ? shape === 'indented' : run?.shape === shape) run?.lines.push(line);
    else runs.push({ shape, lines: [line] });
  }
  return runs.flatMap(({ shape, lines }) => {
    if (shape === 'indented') return { kind: 'display', lines };
    return shape === 'blank' ? [] : paragraph(lines.map((line) => line.trim()).join(' '));
  });
}

const definitionBlock = (definition: Definition): Block => ({
  kind: 'declaration',
  noun: 'Definition',
  name: definition.name,
  lines: [printDefinition(definition)],
});

/** The steps, with one in the place of those that were not kept, and a last one if the answer is not the last state. */
function stepsOf({ text, start, steps = [], stepCount = steps.length }: QueryResult): PrintedStep[] {
  const gap = stepCount > steps.length ? [{ rule: counted(stepCount - steps.length, 'step'), text: '…' }] : [];
  const answer = text === (steps.at(-1)?.text ?? start) ? [] : [{ rule: 'result', text }];
  return [...steps.toSpliced(steps.length / 2, 0, ...gap), ...answer];
}

function resultBlocks(result: QueryResult): Block[] {
  const { command, source, text, start, columns, notes = [] } = result;
  const remarks = [...(columns ? [`Each state is: ${columns.join(' │ ')}.`] : []), ...notes].map(paragraph);
  if (start !== undefined) return [{ kind: 'reduction', source, start, steps: stepsOf(result) }, ...remarks];
  const lines = text.split('\n');
  if (ANSWERS_WITH_TERMS.has(command)) return [{ kind: 'answer', source, terms: lines }, ...remarks];
  return [
    { kind: 'answer', source, terms: [] },
    { kind: 'display', lines: [...lines, ...notes.flatMap((note) => note.split('\n'))] },
  ];
}

function previewOf(theorem: Theorem) {
  const program = programOf(theorem);
  const steps: PrintedStep[] = [];
  let [printed, isWhole] = [0, true];
  for (const { redex, term } of reductionSequence(program, { strategy: SYSTEM[theorem.system].runsBy })) {
    isWhole = steps.length < PREVIEW.steps && printed < PREVIEW.characters;
    if (!isWhole) break;
    const text = printTerm(term);
    printed += text.length;
    steps.push({ rule: redex.rule, text });
  }
  return steps.length > 0 ? { start: printTerm(program), steps, isWhole } : undefined;
}

function dependenciesOf(theorem: Theorem): string[] {
  const nouns = { assumption: 'assumption', equation: 'equation', theorem: 'admitted theorem' };
  return Object.entries(nouns).flatMap(([origin, noun]) => {
    const names = theorem.restsOn
      .filter((fact) => fact.origin === origin && fact !== theorem)
      .map((fact) => naming().nameOf(fact));
    return names.length > 0 ? [`It rests on the ${noun}${names.length > 1 ? 's' : ''} ${listed(names, 'and')}.`] : [];
  });
}

function blocksOf(entry: PlacedItem, guard: Guard, style: ProofStyle): Block[] {
  const { replay } = entry;
  function proofBlock(statement: Statement, proof: Term, status: TheoremBlock['status'], notes: string[]) {
    const { name, system, sequent } = statement;
    const derivation = guard(entry.line, `the derivation of ${name}`, () =>
      proofViewOf(style, statement, proof, derivationOf),
    );
    const program = guard(entry.line, `the program of ${name}`, () =>
      printTerm(extractProgram(statement, citingLemmas(system, proof))),
    );
    const missing = Object.entries({ derivation, program }).filter(([, value]) => !value);
    return {
      kind: 'theorem' as const,
      name,
      status,
      remarks: [system, ...(status === 'proved' ? [] : [status])],
      statement: printSequent(sequent),
      notes: [...notes, ...missing.map(([noun]) => `Its ${noun} could not be exported.`)],
      derivation,
      program,
      replay: replay && derivation && (() => guard(entry.line, `the replay of ${name}`, () => replay(style))),
    };
  }

  switch (entry.kind) {
    case 'comment':
      return commentBlocks(entry.lines);
    case 'import':
      return [paragraph(`This script imports \`${entry.name}\`.`)];
    case 'definition':
      return [definitionBlock(entry.definition)];
    case 'data':
      return [dataBlock(entry.declaration)];
    case 'function':
      return [functionBlock(entry.name, entry.declaration)];
    case 'term':
      return [{ kind: 'declaration', noun: 'Term', name: entry.name, lines: [printTerm(entry.term)] }];
    case 'result':
      return entry.illustrate
        ? [{ kind: 'answer', source: entry.result.source, terms: [] }, ...entry.illustrate()]
        : resultBlocks(entry.result);
    case 'draft': {
      if (!entry.draft)
        return [{ kind: 'theorem', name: entry.name, status: 'failed', remarks: ['failed'], notes: [] }];
      const { statement, proof } = entry.draft;
      const status = someSubterm(proof, ({ kind }) => kind === 'hole') ? 'unfinished' : 'failed';
      return [proofBlock(statement, proof, status, [])];
    }
    case 'fact': {
      const { theorem, reasoning } = entry;
      const { name, origin, sequent, proof } = theorem;
      const noun = origin === 'equation' ? 'Equation' : 'Assumption';
      if (!proof) return [{ kind: 'declaration', noun, name, lines: [printSequent(sequent)] }];
      const block = proofBlock(theorem, proof, theorem.admitted ? 'admitted' : 'proved', dependenciesOf(theorem));
      const isWrittenOut = citingLemmas(theorem.system, proof) === proof;
      const reduction = () => guard(entry.line, `the reduction of ${name}`, () => previewOf(theorem));
      return [
        {
          ...block,
          remarks: reasoning ? [...block.remarks, reasoning] : block.remarks,
          reduction: block.program && !isTakenOnTrust(theorem) && isWrittenOut ? reduction : undefined,
        },
      ];
    }
  }
}

export const articleOf = (
  { title, entries }: Contents,
  guard: Guard,
  { style = 'gentzen' }: { readonly style?: ProofStyle } = {},
): Article => ({
  title,
  blocks: entries.flatMap((entry) => {
    const { library } = entry;
    const named: Guard = (line, what, work) => guard(line, what, library ? () => withNamesOf(library, work) : work);
    return named(entry.line, 'this command', () => blocksOf(entry, named, style)) ?? [];
  }),
});

/** Prose and the `code` in it, in turn: the odd pieces are code. */
export const codeSpans = (text: string): string[] => text.split(/`([^`]+)`/);

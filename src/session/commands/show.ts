import { Problem } from '../../base/problem.js';
import { someSubterm } from '../../calculi/traversal.js';
import { scriptOf } from '../../systems/script.js';
import { derivationOf } from '../../systems/table.js';
import { drawDerivation } from '../../views/tree.js';
import type { Query } from './command.js';
import { provedIn } from './extract.js';

export const show: Query = {
  usage: 'show NAME',
  shape: 'words',
  summary: "A theorem's derivation, as a tree, or as an outline if the tree is too wide.",
  example: 'import peirce\nshow peirce',
  answer: (request) => ({ text: drawDerivation(derivationOf(...provedIn(request)), request.host).join('\n') }),
};

export const script: Query = {
  usage: 'script NAME',
  shape: 'words',
  summary: 'A script that rebuilds the theorem from primitive tactics.',
  example: 'theorem swap : A /\\ B -> B /\\ A\n  exact \\p. match p with (x, y) => (y, x)\nqed\nscript swap',
  answer(request) {
    const [theorem, proof] = provedIn(request);
    if (someSubterm(proof, ({ kind }) => kind === 'hole'))
      throw new Problem(`${theorem.name} was admitted with goals still open, so no script rebuilds it.`, {
        hint: `\`show ${theorem.name}\` draws what there is.`,
      });
    const { fixed, definitions } = request.state.library;
    return { text: scriptOf(theorem, proof, new Set([...fixed.keys(), ...definitions.keys()])) };
  },
};

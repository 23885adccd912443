import { Problem } from '../../base/problem.js';
import { someSubterm } from '../../calculi/traversal.js';
import { clauseOf } from '../../syntax/raw.js';
import { scriptOf } from '../../systems/script.js';
import { derivationOf } from '../../systems/table.js';
import { drawProofView, isFitch, proofViewOf } from '../../views/proof-view.js';
import { PROOF_STYLES } from '../../views/styles.js';
import { drawDerivation } from '../../views/tree.js';
import type { Illustrated } from '../exporting/illustrated.js';
import { optionOf, type Query, type Request } from './command.js';
import { provedIn } from './extract.js';

function viewIn(request: Request) {
  const style = optionOf(request.call, 'as', PROOF_STYLES, 'a style') ?? 'gentzen';
  return proofViewOf(style, ...provedIn(request), derivationOf);
}

export const show: Illustrated = {
  usage: 'show NAME [as STYLE]',
  shape: 'words',
  summary:
    "A theorem's derivation, as a tree of sequents. `as fitch` gives numbered lines with scope bars, and `as prawitz` a tree of formulas.",
  example: 'import peirce\nshow peirce\nshow peirce as fitch\nshow peirce as prawitz',
  answer(request) {
    const [view, { call, host }] = [viewIn(request), request];
    const lines = clauseOf(call, 'as') || isFitch(view) ? drawProofView(view, host) : drawDerivation(view, host);
    return { text: lines.join('\n') };
  },
  illustrate: (request) => [{ kind: 'derivation', derivation: viewIn(request) }],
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

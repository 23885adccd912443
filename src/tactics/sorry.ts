import type { Tactic } from './tactic.js';

export const sorry: Tactic = {
  usage: 'sorry',
  shape: 'words',
  summary: 'Gives up this goal, so that the rest can be checked. `qed` then admits the theorem.',
  example: 'theorem half : x: A |- B /\\ A\n  split\n  sorry\n  exact x\nqed',
  rules: [{ premises: [], conclusion: '⊢ A', name: 'sorry', builds: '?, which stays a hole' }],
  givesUp: true,
  run: (step) => step.premise().open(step.goal.current),
};

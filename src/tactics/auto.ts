import type { Tactic, TacticTable } from './tactic.js';

const pending = (): never => {
  throw new Error('PENDING');
};

export const autoFor: (table: TacticTable) => Tactic = () => ({
  usage: 'auto',
  shape: 'words',
  summary: '',
  example: '',
  rules: [],
  run: pending,
});

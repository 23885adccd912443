// The style and the script that every exported page carries. Without the script, a page shows everything at once.

export const STYLE = `
:root { color-scheme: light dark; --ink: #1d1f23; --faint: #666d78; --paper: #fff; --wash: #f3f4f6; --accent: #1f5fbf; --open: #b3410f; }
@media (prefers-color-scheme: dark) {
  :root { --ink: #e3e5e8; --faint: #9aa1ac; --paper: #17191d; --wash: #24272d; --accent: #82b1ff; --open: #ffa270; }
}
body { max-width: 64rem; margin: 2rem auto; padding: 0 1rem; font: 1rem/1.5 system-ui, sans-serif; color: var(--ink); background: var(--paper); overflow-wrap: anywhere; }
a { color: var(--accent); }
h2 { margin: 2rem 0 0.3rem; font-size: 1.1rem; }
h2 small, .label, .rule, output, summary { color: var(--faint); font-size: 0.85rem; font-weight: normal; }
nav { display: flex; flex-wrap: wrap; gap: 0 1rem; }
code, pre, .term { font-family: ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace; font-size: 0.9rem; }
pre, .term { margin: 0.3rem 0; padding: 0.4rem 0.7rem; border-radius: 4px; background: var(--wash); white-space: pre-wrap; max-height: 24rem; overflow-y: auto; }
.label { margin: 0.8rem 0 0; }
.statement { margin: 0.3rem 0; font-size: 1.1rem; }
.theorem:not(.proved) h2 small, .open > .sequent, .open > .bar .rule { color: var(--open); font-weight: bold; }
figure { margin: 0.8rem 0; overflow-x: auto; text-align: center; }
summary { cursor: pointer; }
button { font: inherit; }

.tree { overflow-x: auto; padding: 0.8rem 1.6rem; }
.tree > .node { width: max-content; margin: auto; }
.node { display: grid; grid-template-columns: auto auto; justify-items: center; align-content: end; }
.node > * { grid-column: 1; }
.premises { display: flex; align-items: flex-end; gap: 1.8rem; }
.node > .bar { display: contents; }
.bar::before { content: ''; grid-column: 1; justify-self: stretch; border-top: 1px solid; }
.open > .bar::before, .folded > .bar::before { border-top-style: dashed; }
.bar .rule { padding-left: 0.3rem; line-height: 0; white-space: nowrap; }
.premises > :last-child > .bar .rule { margin-right: -1.6rem; }
.cut > .bar .rule { color: var(--accent); font-weight: bold; }
.sequent { max-width: 52rem; padding: 0.1rem 0.3rem; border: 0; border-radius: 4px; color: inherit; background: none; text-align: center; }
button.sequent { cursor: pointer; }
button.sequent:hover, .folded > .sequent { background: var(--wash); }
.folded > .premises > * { display: none; }
.folded > .premises::before { content: '⋮'; }

.chosen > .bar .rule::after { content: ' ◂ this cut'; }

.fitch { overflow-x: auto; padding: 0.8rem 0; }
.fitch table { border-collapse: collapse; overflow-wrap: normal; }
.fitch th { padding: 0 0.6rem; color: var(--faint); font-weight: normal; text-align: right; }
.fitch th, .fitch td { vertical-align: bottom; }
.fitch .rule { padding: 0 0 0.15rem 2rem; white-space: nowrap; }
.fitch td[style] { --bars: calc(var(--depth) * 1.2rem); padding: 0 0 0 var(--bars); background: repeating-linear-gradient(90deg, var(--ink) 0 1px, transparent 1px 1.2rem) 0 0 / var(--bars) 100% no-repeat; }
.fitch td div { position: relative; padding: 0.1rem 0 0.1rem 0.6rem; border-left: 1px solid var(--ink); }
.fitch .apart td div { margin-top: 0.5rem; }
.fitch .underlined td div::after { content: ''; position: absolute; left: 0; bottom: 0; width: 2rem; border-top: 1px solid; }
.fitch .open td { color: var(--open); font-weight: bold; }
.fitch .open td div::before { content: '⋮'; display: block; }

.tactic { margin: 0.6rem 0 0; padding-left: 0.6rem; border-left: 3px solid var(--accent); white-space: pre-wrap; }
.tactic code { font-size: 1.1rem; font-weight: bold; }
.goals { display: flex; flex-wrap: wrap; gap: 0 1rem; }
.goals > div { min-width: 10rem; max-width: 100%; }
.steps, .frames { margin: 0; padding: 0; list-style: none; }
.steps li { display: grid; grid-template-columns: 5rem 1fr; align-items: baseline; }
.steps li[hidden], .controls[hidden] { display: none; }
.steps .current .term { box-shadow: inset 3px 0 var(--accent); }
.controls { display: flex; flex-wrap: wrap; gap: 0.4rem; align-items: baseline; margin: 0.3rem 0; }
@media print { .controls { display: none; } .steps li[hidden] { display: grid; } .frames li[hidden] { display: block; } pre, .term { max-height: none; } }
`;

export const SCRIPT = `
document.addEventListener('click', ({ target }) => {
  if (target.matches('button.sequent'))
    target.setAttribute('aria-expanded', !target.parentElement.classList.toggle('folded'));
});

for (const player of document.querySelectorAll('.reduction, .replay')) {
  const keepsEarlier = player.matches('.reduction');
  const rows = [...player.querySelectorAll('li')];
  const [first, back, next, all] = player.querySelectorAll('button');
  const last = rows.length - 1;
  let current = 0;
  const show = (step) => {
    current = Math.max(0, Math.min(step, last));
    rows.forEach((row, at) => {
      row.hidden = keepsEarlier ? at > current : at !== current;
      row.classList.toggle('current', at === current);
    });
    player.querySelector('output').textContent = 'step ' + current + ' of ' + last;
  };
  first.onclick = () => show(0);
  back.onclick = () => show(current - 1);
  next.onclick = () => show(current + 1);
  all.onclick = () => show(last);
  player.onkeydown = ({ key }) => show(current + (key === 'ArrowRight') - (key === 'ArrowLeft'));
  player.querySelector('.controls').hidden = last < 1;
  show(0);
}
`;

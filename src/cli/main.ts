// The command line.
import { isatty } from 'node:tty';
import { Command, CommanderError, Option } from 'commander';
import { LIMITS } from '../base/limits.js';
import { printable } from '../base/notation.js';
import { didYouMean } from '../base/wording.js';
import { EXPORT_FORMATS } from '../export/formats.js';
import { SYSTEMS } from '../logic/sequent.js';
import { PROOF_STYLES } from '../views/styles.js';
import { runJob } from './batch.js';
import { complain } from './check.js';
import { EXIT, type CheckJob, type ExportJob, type ProveJob } from './job.js';
import { collect, commonOptionsOf, withCommonOptions } from './options.js';
import { ClosedPipe, writeAll } from './streams.js';

declare const MUTILDE_VERSION: string;
/** The interface and the language server are bundles of their own, which the launcher imports on demand. */
declare function importBundle(name: 'ui.js'): Promise<typeof import('../ui/start.js')>;
declare function importBundle(name: 'lsp.js'): Promise<typeof import('../lsp/server.js')>;

const SECONDS_PER_EXERCISE = 5;

function writeOut(text: string): void {
  try {
    writeAll(1, text);
  } catch (error) {
    if (!(error instanceof ClosedPipe)) complain(error);
  }
}

export async function main(): Promise<void> {
  const program = withCommonOptions(new Command('mutilde'))
    .description('A proof assistant for classical logic, in which proofs are programs.')
    .version(MUTILDE_VERSION)
    .enablePositionalOptions()
    .helpCommand(true)
    .showHelpAfterError('Try `mutilde --help`.')
    .configureOutput({ writeOut, outputError: (text, write) => write(printable(text)) })
    .exitOverride();

  const subcommand = (signature: string, description: string) =>
    withCommonOptions(program.command(signature).description(description));

  program
    .argument('[file]', 'a script to replay in the interface')
    .option('--json', 'when a script comes on standard input, print one JSON object a line')
    .action(async (file: string | undefined, { json = false }: { json?: boolean }, command: Command) => {
      if (file !== undefined && command.args.length > 1) {
        const names = program.commands.map((each) => each.name());
        command.error(`error: unknown command '${file}'. ${didYouMean(file, names) ?? ''}`.trimEnd());
      }
      const common = commonOptionsOf(command);
      process.exitCode =
        isatty(0) && isatty(1) && !json
          ? await (await importBundle('ui.js')).start({ file, ...common })
          : await runJob({ kind: 'check', paths: [file ?? '-'], json, ...common });
    });

  subcommand('check <paths...>', 'replay files, folders or - (standard input), and print each result')
    .option('--json', 'print one JSON object a line')
    .option('--watch', 'check again whenever a script or one of its imports changes')
    .action(async (paths: string[], options: { json?: boolean; watch?: boolean }, command: Command) => {
      const job: CheckJob = { kind: 'check', paths, json: options.json ?? false, ...commonOptionsOf(command) };
      if (options.watch && paths.includes('-')) command.error('error: standard input cannot be watched');
      process.exitCode = await (options.watch ? (await import('./watch.js')).watch(job) : runJob(job));
    });

  subcommand('eval <term...>', "evaluate a term, as in: mutilde eval 'add 2 3 as nat' --import arithmetic")
    .option('--import <file>', 'a theory or a script to import first; may be repeated', collect)
    .option('--json', 'print one JSON object a line')
    .action(async (words: string[], options: { import?: string[]; json?: boolean }, command: Command) => {
      const { import: imports = [], json = false } = options;
      process.exitCode = await runJob({
        kind: 'eval',
        term: words.join(' '),
        imports,
        json,
        ...commonOptionsOf(command),
      });
    });

  subcommand('prove <file>', 'search for a proof of a TPTP FOF or CNF problem, and print its SZS status')
    .addOption(new Option('--system <system>', 'the system of the proof').choices(SYSTEMS).default('NK'))
    .option('-o, --output <file>', 'write a script that replays the proof without any search')
    .action(async (file: string, { system, output }: Pick<ProveJob, 'system' | 'output'>, command: Command) => {
      process.exitCode = await runJob({ kind: 'prove', file, system, output, ...commonOptionsOf(command) });
    });

  subcommand('export <file> [theorems...]', "write a script's theorems in another format")
    .addOption(new Option('--to <format>', 'the format').choices(EXPORT_FORMATS).makeOptionMandatory())
    .option('-o, --output <file>', 'write to a file instead of standard output')
    .addOption(new Option('--style <style>', 'LaTeX, HTML, text: how proofs are drawn').choices(PROOF_STYLES))
    .option('--bussproofs', 'LaTeX: draw trees with bussproofs instead of ebproof', false)
    .option('--fragment', 'LaTeX: leave out the preamble', false)
    .action(
      async (
        file: string,
        theorems: string[],
        options: Pick<ExportJob, 'output' | 'style' | 'bussproofs' | 'fragment'> & { to: ExportJob['format'] },
        command: Command,
      ) => {
        const { to: format, output, style, bussproofs, fragment } = options;
        process.exitCode = await runJob({
          kind: 'export',
          file,
          theorems,
          format,
          output,
          style,
          bussproofs,
          fragment,
          ...commonOptionsOf(command),
        });
      },
    );

  const grade = subcommand('grade <sheet> <paths...>', "mark students' files, or folders of them, against a sheet")
    .addOption(new Option('--json', 'print one JSON object for each file and exercise').conflicts('csv'))
    .option('--csv', 'print a row of points for each file')
    .action(async (sheet: string, paths: string[], options: { json?: boolean; csv?: boolean }, command: Command) => {
      const format = options.json ? 'json' : options.csv ? 'csv' : 'table';
      const { gradeFiles } = await import('./grade/grade.js');
      process.exitCode = await gradeFiles({ sheet, paths, format, ...commonOptionsOf(command) });
    });
  for (const option of grade.options.filter(({ long }) => long === LIMITS.seconds.flag)) {
    option.default(SECONDS_PER_EXERCISE).description = 'the time limit of each exercise, with its lemmas';
    grade.setOptionValueWithSource(option.attributeName(), SECONDS_PER_EXERCISE, 'default');
  }

  subcommand('tutorial', 'learn the four systems in short lessons').action(
    async (_options: unknown, command: Command) => {
      if (!isatty(0) || !isatty(1)) command.error('error: the tutorial needs a terminal');
      process.exitCode = await (await importBundle('ui.js')).start({ tutorial: true, ...commonOptionsOf(command) });
    },
  );

  subcommand('lsp', 'serve the Language Server Protocol to an editor')
    .option('--stdio', 'use standard input and output, which is the only transport')
    .addOption(new Option('--clientProcessId <id>').hideHelp())
    .action(async (_options: unknown, command: Command) =>
      (await importBundle('lsp.js')).serve(commonOptionsOf(command)),
    );

  subcommand('reference', 'print every command and tactic, with its rule and an example, as Markdown').action(
    async (_options: unknown, command: Command) => {
      process.exitCode = await runJob({ kind: 'reference', ...commonOptionsOf(command) });
    },
  );

  // Last, because subcommands would inherit it.
  program.allowExcessArguments();

  try {
    await program.parseAsync();
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? EXIT.success : EXIT.wrongCall;
  }
}

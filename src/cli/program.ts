import { Command, Option } from 'commander';
import { description, version } from '../../package.json';
import { READINGS } from '#formats/reading';
import { BOUNDS } from '#solver/bound';
import { DEFAULT_METHOD } from '#solver/methods/methods';
import { DEFAULT_PORT, numberArgument, portArgument, readingArgument } from './arguments';
import { boundCommand, methodsCommand, solveCommand } from './commands';
import { columns } from './output';
import { settingsHelp } from './settings-help';

const FILE = 'TSPLIB, a matrix, an edge list or points; - for standard input';

function asOption(): Option {
  return new Option('--as <reading>', 'read the file this way; may be repeated')
    .choices([...Object.keys(READINGS), 'table=NAME', 'column=NAME'])
    .argParser(readingArgument);
}

/** `site` is the folder of the built app. */
export function createProgram(site: URL): Command {
  const program = new Command('tourbound')
    .description(`${description}\nWith no command, serves the app on 127.0.0.1.`)
    .version(version)
    .exitOverride()
    .enablePositionalOptions()
    .helpCommand(true)
    .allowExcessArguments()
    .option('--port <n>', `0 for any (default: the first free from ${DEFAULT_PORT})`, portArgument)
    .action(async ({ port }: { port?: number }) => {
      if (program.args.length > 0)
        program.error(
          `error: there is no command "${program.args[0]}". The commands are solve, exercise, verify, bound and methods.`,
        );
      const { serve } = await import('./serve');
      console.log(`Tourbound is at ${await serve(site, port)}`);
    });

  program
    .command('solve')
    .description('find a cheapest tour and prove it')
    .argument('<file>', FILE)
    .allowExcessArguments(false)
    .option('--method <id>', 'see "tourbound methods"', DEFAULT_METHOD)
    .option(
      '--set <key=value>',
      'change a setting of the method; may be repeated',
      (change: string, earlier: string[] = []) => [...earlier, change],
    )
    .option('--upper-bound <u>', 'look only for tours that cost at most this', numberArgument)
    .option('--time-limit <seconds>', 'stop with the best tour and the gap', numberArgument)
    .option('--proof <file>', 'also write a proof, for "tourbound verify"')
    .addOption(asOption())
    .option('--json', 'print one JSON object')
    .addHelpText('after', settingsHelp)
    .action(solveCommand);

  program
    .command('verify')
    .description('check a proof: exit 0 if it holds, 1 if not, 2 if a file cannot be read')
    .argument('<file>', FILE)
    .argument('<proof>', 'as "solve --proof" writes it')
    .allowExcessArguments(false)
    .addOption(asOption())
    .option('--json', 'print one JSON object')
    .action(async (file, proof, options) =>
      (await import('./proofs')).verifyCommand(file, proof, options),
    );

  program
    .command('bound')
    .description('compute one lower bound of the whole problem')
    .argument('<file>', FILE)
    .allowExcessArguments(false)
    .requiredOption('--relaxation <id>', 'one of those below')
    .addOption(asOption())
    .option('--json', 'print one JSON object')
    .addHelpText(
      'after',
      `\nRelaxations:\n${columns(BOUNDS.map(({ id, name }) => [`  ${id}`, name]))}`,
    )
    .action(boundCommand);

  program
    .command('methods')
    .description('list the methods')
    .allowExcessArguments(false)
    .option('--json', 'print a JSON array')
    .action(methodsCommand);

  return program;
}

// Loaded into the process that is being measured.
process.on('exit', () => process.stderr.write(`peak ${process.resourceUsage().maxRSS}\n`));

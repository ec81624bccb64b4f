// Runs one row to its end, and then ends its process and with it the servers that the row started.
await import(`../rows/${process.argv[2]}.mjs`);
process.stdout.write("", () => process.exit());

// Prints the port given as the argument if it is free, or else one that the system picks.
import { createServer } from "node:net";

const probe = createServer();
probe.once("error", () => probe.listen(0, "127.0.0.1"));
probe.once("listening", () => {
  process.stdout.write(`${probe.address().port}\n`);
  probe.close();
});
probe.listen(Number(process.argv[2]), "127.0.0.1");

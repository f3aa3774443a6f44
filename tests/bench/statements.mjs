import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Seconds, cores in use and peak memory for made-up funds, by GNU time. */
export function measureStatements() {
  const folder = mkdtempSync(join(tmpdir(), "pensio-"));
  const inFolder = (name) => join(folder, name);
  try {
    writeFileSync(inFolder("request.json"), '{"members": "members.csv", "output": "out.csv"}');
    return [10000, 100000].map((members) => {
      const file = execFileSync("build/native/pensio", ["demo", "members", members], {
        maxBuffer: 1e8,
        stdio: "pipe",
      });
      writeFileSync(inFolder("members.csv"), file);
      const command = ["build/native/pensio", "statements", inFolder("request.json")];
      execFileSync("/usr/bin/time", ["-f", "%e %P %M", "-o", inFolder("time"), ...command], {
        stdio: "pipe",
      });
      const [seconds, percent, kibibytes] = readFileSync(inFolder("time"), "utf8").split(" ").map(parseFloat);
      return { members, seconds, cores: percent / 100, megabytes: (kibibytes * 1024) / 1e6 };
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

import type { Command, Filter } from "@commons-ts/lang/extras/chain";
import {
  MessageFormat,
  parseProperties,
  stringifyProperties,
} from "@commons-ts/lang/extras/properties";

/** The context that every command works on. */
export interface Job {
  readonly command: string;
  readonly file: string;
  properties: Map<string, string>;
  exitCode: number;
}

/** Reads the file under the overrides, and reports whatever goes wrong with it further on. */
export class Load implements Filter<Job> {
  async execute(job: Job): Promise<void> {
    const loaded = parseProperties(await Deno.readFile(job.file));
    job.properties = new Map([...loaded, ...job.properties]);
  }

  postprocess(job: Job, error: unknown): boolean {
    if (!(error instanceof Error)) return false;
    console.error(`${job.file}: ${error.message}`);
    job.exitCode = 1;
    return true;
  }
}

/** Prints the properties. The catalog sets `escapeUnicode`. */
export class List implements Command<Job> {
  escapeUnicode = false;

  execute({ properties }: Job): void {
    console.log(
      stringifyProperties(properties, { escapeUnicode: this.escapeUnicode }).slice(0, -1),
    );
  }
}

/** Reports each value that is not a valid `MessageFormat`. */
export class CheckMessages implements Command<Job> {
  execute(job: Job): void {
    for (const [key, pattern] of job.properties) {
      try {
        new MessageFormat(pattern);
      } catch (error) {
        console.log(`${key}: ${(error as Error).message}`);
        job.exitCode = 1;
      }
    }
  }
}

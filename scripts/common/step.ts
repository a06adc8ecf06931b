const WANTED = Deno.args.filter((arg) => !arg.startsWith("--"));

/**
 * Runs one of a script's checks and prints a line about it. A failure sets the exit code and lets
 * the other checks run. Arguments of the script narrow it to the labels that contain one of them.
 */
export async function step<T>(
  label: string,
  check: () => Promise<T>,
  summarize: (result: T) => string = () => "",
): Promise<void> {
  if (WANTED.length > 0 && !WANTED.some((name) => label.includes(name))) return;
  try {
    console.log(`ok      ${label}${summarize(await check())}`);
  } catch (error) {
    console.log(`FAILED  ${label}: ${(error as Error).message}`);
    Deno.exitCode = 1;
  }
}

const LONGEST_CALL = 1500;
const KEYWORD = /^(\w+)\s*=(?!=)/;

/** The arguments of the call whose "(" ends just before `start`; null when it never closes. */
export function readArguments(code: string, start: number): string[] | null {
  const args: string[] = [];
  const end = Math.min(code.length, start + LONGEST_CALL);
  let from = start;
  let depth = 0;
  let quote = "";
  for (let at = start; at < end; at++) {
    const char = code.charAt(at);
    if (quote) {
      if (char === "\\") at++;
      else if (char === quote) quote = "";
    } else if (char === '"' || char === "'") quote = char;
    else if ("([{".includes(char)) depth++;
    else if (depth > 0) depth -= Number(")]}".includes(char));
    else if (char === "," || char === ")") {
      args.push(code.slice(from, at).trim());
      if (char === ")") return args.filter(Boolean);
      from = at + 1;
    }
  }
  return null;
}

export function passes(keyword: string): (args: string[]) => boolean {
  return (args) => args.some((arg) => KEYWORD.exec(arg)?.[1] === keyword);
}

export function mentions(pattern: RegExp): (args: string[]) => boolean {
  return (args) => args.some((arg) => pattern.test(arg));
}

/** `on_delete` may be the second positional argument, or hide behind `**options` or an ellipsis. */
export function lacksOnDelete(args: string[]): boolean {
  if (args.length === 0 || mentions(/^\*|\.\.|…|on_delete/)(args)) return false;
  return args.filter((arg) => !KEYWORD.test(arg)).length < 2;
}

export function isLoneString(args: string[]): boolean {
  return args.length === 1 && mentions(/^f?["']/)(args);
}

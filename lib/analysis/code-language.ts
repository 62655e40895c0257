/** Lines that only one kind of code has. HTML, SQL and shell belong to every stack, so they show nothing. */
const PYTHON =
  /^[ \t]{0,24}(?:def \w+\(.{0,200}:$|class \w+(?:\(.{0,120}\))?:$|from [\w.]+ import |import [a-z][\w.]*$|>>> )|\bself\.\w|\{% |\bmanage\.py\b|\bpip3? install\b/m;
const OTHER =
  /<\?php|\$this->|\$\w+ ?= ?[^=\n]{1,200};$|\b(?:const|let|var) [\w{[][^\n]{0,80}=|\bfunction ?\w{0,40}\(|\) => |\bconsole\.\w|\brequire\(["']|\bimport [^\n]{1,120} from ["']|\b(?:npm|npx|yarn|composer|gem|cargo|mix|lein|artisan) [a-z]|\b(?:public|private) (?:static|class|void|function)\b|^(?:func|fn|defmodule|package) \w|^\((?:defn|defun|ns) |^ {0,12}end$/m;
const LONGEST_BLOCK = 2000;

export function hasPython(code: string[]): boolean {
  return code.some((block) => PYTHON.test(block.slice(0, LONGEST_BLOCK)));
}

/** Whether a post's code is nearly all in other programming languages than Python. */
export function isInOtherLanguages(code: string[]): boolean {
  const blocks = code.map((block) => block.slice(0, LONGEST_BLOCK));
  const python = blocks.filter((block) => PYTHON.test(block)).length;
  const other = blocks.filter((block) => OTHER.test(block)).length;
  return other > 5 * python && other >= blocks.length / 4;
}

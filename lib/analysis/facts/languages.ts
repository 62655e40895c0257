/** Scripts that name a language, the more telling first: Japanese also has Han characters. */
export const SCRIPTS: [language: string, letters: RegExp][] = [
  ["ja", /[\u3040-\u30ff]/g],
  ["ko", /[\uac00-\ud7af]/g],
  ["zh", /[\u3400-\u9fff]/g],
  ["ru", /[\u0400-\u04ff]/g],
  ["el", /[\u0370-\u03ff]/g],
  ["he", /[\u0590-\u05ff]/g],
  ["ar", /[\u0600-\u06ff]/g],
  ["hi", /[\u0900-\u097f]/g],
  ["bn", /[\u0980-\u09ff]/g],
  ["ta", /[\u0b80-\u0bff]/g],
  ["te", /[\u0c00-\u0c7f]/g],
  ["th", /[\u0e00-\u0e7f]/g],
];

/** Letters that set a language apart from the one that its script is taken for. */
export const OWN_LETTERS: Record<string, [language: string, letters: RegExp]> = {
  ru: ["uk", /[ієїґ]/],
  ar: ["fa", /[پچژگی]/],
};

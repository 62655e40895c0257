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

/** The commonest words of languages in Latin script, without accents and without those that English has. */
export const COMMON_WORDS: Record<string, string> = {
  en: `the and of to is that with for you your this it are how what why from on in a an we my i be can not
    about when into our using building getting making talk talks without at by`,
  de: `der die das und ist nicht ein eine einen mit fur auf den dem zu von sich auch ich wir wie werden wird
    oder aber bei zum zur im`,
  fr: `le la les des du de un une et est pour dans que qui pas sur avec vous nous ce cette il au en je mais
    sont votre`,
  es: `el la los las de del un una y es para en que con por como se su al lo pero muy este esta tu cuando
    tambien`,
  pt: `o os de da das dos um uma e para em que com por como se nao voce na seu sua mais esse isso ao muito
    tambem vamos`,
  it: `il la le gli di del della un una e che con non per sono si come nel alla anche questo ho dei piu ma da`,
  ca: `el la els les de del un una amb que per es aquest aquesta com als pero molt hem en mes dels`,
  nl: `de het een en van dat niet voor met op te zijn ook je ik wij maar naar deze wordt bij`,
  pl: `sie nie na jest z w jak dla oraz ale przez jego tego czy od ze po ktory jako`,
  cs: `se na je v z pro jak ale nebo jako ze od po jsem jsou tak ktery take`,
  sv: `och att det som en ett ar av pa inte jag vi den till med har`,
  tr: `ve bir bu icin ile olarak daha cok gibi olan nasil nedir sonra da de`,
  id: `yang dan di ini untuk dengan dari kita pada adalah akan itu tidak bisa saya cara`,
  vi: `va cua la cac trong mot cho khong duoc voi nay chung nhung ban`,
};

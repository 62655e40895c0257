import { isSmallNumber } from "@/lib/analysis/text/stop-words";
import { termOf, type Term } from "@/lib/analysis/text/terms";

const WORDS = `able accidentally actually add again ago ahead allow almost alone along already always
  another anybody anymore anyone anything anyway anywhere apart app apparently appear approach around ask
  automatically available avoid away awful back bad barely basic become begin behind believe better bit boss
  break bring broken build bunch call came care case cause certain change choose clean clear colleague come
  common completely constantly correct correctly couple create currently day deal decent decide different
  directly done down dozen dozens easily easy either else end enough entire entirely even eventually ever
  every everybody everyone everything everywhere exactly example existing explain fail fairly far feel few
  fifty figure finally find fine first five fix forever four full gave give given go goes going gone got
  great guy half hand handle happen hard help hour hours however huge hundred hundreds idea ideal
  immediately inside instead issue keep kind know last later least leave less let lets like little live long
  longer look lot lots made manage many matter maybe mean meant mess million minute minutes month much near
  nearly never new next nice nobody none normal normally nothing now often ok okay old one ones option
  others otherwise people per perhaps person pick place plain point possible pretty probably problem project
  proper put quick quickly quite randomly rather ready real reason recommend recommended run said say second
  see seem seems send set several show simple simply since single sit site small somebody somehow someone
  sometimes somewhere soon sort start stay still stop strange stuck stuff suddenly supposed sure take talk
  tell ten think thirty though thousand thousands three tiny today told ton tons took totally tried try turn
  twenty twice two typical ugly understand unless useful usual usually various website week weird well went
  whatever whenever whole wonder work worse worth wrong year years yesterday yet`;

const EVERYDAY_WORDS = new Set(WORDS.split(/\s+/).map(termOf));

/** Frames a question rather than naming its subject. It may be rare in posts, yet an answer does not need it. */
export function isEveryday(term: Term): boolean {
  return EVERYDAY_WORDS.has(term) || isSmallNumber(term);
}

// The wording and addresses by which a page gives away that it is not the post. Titles are tested
// a part at a time: "Page not found | Pony Notes" has two parts.

function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join("|"), "i");
}

export const CHALLENGE_TITLE = anyOf(
  /^(?:just a moment|one moment,? please|attention required|access denied|access to this page has been denied)\W*$/,
  /^(?:checking your browser|making sure you.re not a bot|are you a (?:robot|human)|pardon our interruption)/,
  /^(?:(?:please )?verify(?:ing)? (?:that )?you(?: are|.re) (?:a )?human|ddos-guard|client challenge)/,
  /^(?:(?:vercel )?security check(?:point)?|(?:bot|human) verification|robot (?:check|challenge screen)|captcha)\W*$/,
);

export const CHALLENGE_MARKUP = anyOf(
  /_cf_chl_opt|cf-browser-verification|captcha-delivery\.com|px-captcha|_Incapsula_Resource/,
  /anubis_challenge|\/\.well-known\/sgcaptcha|awsWafCookieDomainList|sucuri_cloudproxy_js/,
  /enable javascript and cookies to continue|checking your browser before accessing/,
  /verify(?:ing)? (?:that )?you are (?:a )?human/,
);

export const NOT_FOUND_TITLE = anyOf(
  /^(?:(?:oops|whoops|sorry|uh oh|error|http)\W{1,4}){0,2}(?:404|410)(?:\W{1,4}(?:error|page|gone))?\W*$/,
  /^(?:(?:oops|whoops|sorry|error|404)\W{1,4}){0,3}(?:(?:page|post|article|file|site|blog|content|story|nothing) )?(?:not |nothing )found(?: at \/\S*)?(?:\W{1,4}404)?\W*$/,
  /^(?:(?:oops|whoops|sorry|error|404)\W{1,4}){0,3}(?:th(?:e|is|at) )?(?:page|post|article|blog|site|story)(?: you.{0,30})? (?:does(?: not|n.t) exist|(?:can(?:not|.t)|could(?: not|n.t)) be found|(?:is )?no longer (?:exists|available)|(?:has been|was) (?:removed|deleted))/,
  /^(?:seite nicht gefunden|page (?:introuvable|non trouvée)|página no encontrada|página não encontrada|pagina non trovata|pagina niet gevonden|страница не найдена)\W*$/,
  /^(?:video unavailable|no such app)\W*$/,
  /^(?:this )?(?:account|(?:web)?site|blog) (?:has (?:been )?|is )?(?:suspended|expired|disabled|deactivated|deleted)\W*$/,
);

export const NOT_FOUND_TEXT = anyOf(
  /\b(?:page|post|article)(?: (?:that )?you.{0,30})? (?:does(?: not|n.t) exist|(?:can(?:not|.t)|could(?: not|n.t)) be found|(?:was )?not found|no longer exists|is no longer available|has been (?:removed|deleted))/,
  /\b(?:can(?:not|.t)|could(?: not|n.t)) find (?:the|that|this|what you)\b|\b404\W{1,4}not found/,
);

export const NOT_FOUND_PATH = /\/(?:404|not-?found|page-not-found|suspendedpage)(?:\.\w+|\/)?$/i;

export const PARKED_TEXT = anyOf(
  /\b(?:this|the) (?:domain|website)(?: name)?(?: \S{1,80})? (?:is|may be|might be) (?:for sale|available for (?:sale|purchase)|parked)/,
  /\b(?:buy|purchase|make an offer on|inquire about) this domain|\bdomain(?: name)? (?:is )?(?:for sale|parking|parked)\b/,
  /\b(?:this|the|your) domain(?: name| registration)? has expired|\bparked (?:free|domain)\b|\w\.[a-z]{2,12} is for sale/,
);

export const PARKED_MARKUP = anyOf(
  /sedoparking\.com|parkingcrew\.net|bodis\.com|parklogic\.com|\/parking-lander\/|data-adblockkey=/,
  /location\.href ?= ?["']\/lander/,
);

export const DOMAIN_SELLERS = new Set([
  "afternic.com",
  "atom.com",
  "buydomains.com",
  "dan.com",
  "domainmarket.com",
  "godaddy.com",
  "hugedomains.com",
  "sedo.com",
  "sedoparking.com",
]);

export const PLACEHOLDER_TITLE = anyOf(
  /^(?:welcome to nginx|apache2 \w+ default page|it works|default web site page|iis windows server)\b/,
  /^(?:coming soon|under construction|(?:down for |under |site )?maintenance(?: mode)?)\W*$|^index of \//,
  /^the install worked successfully/,
);

export const SPAM_TITLE =
  /\b(?:casinos?|slot (?:online|gacor)|online slots|togel|judi|sportsbook|betting|viagra|cialis|payday loans?|escorts?|porn)\b/i;

export const REMOVED_VIDEO_MARKUP = anyOf(
  /"playabilityStatus": ?\{\s?"status": ?"ERROR"/,
  />\s{0,20}(?:video unavailable|this video (?:has been removed|is(?:n.{1,6}t| not| no longer) available|is unavailable))/,
);

export const SIGN_IN_PATH = /\/(?:log-?in|pattern-?in|sign_in|consent|global-identity(?:-2)?)(?:\.\w+|\/|$)/i;

/** The root, or the root in one of the site's languages. */
export const FRONT_PATH = /^\/(?:[a-z]{2}(?:-[a-z]{2})?(?:\/|$))?(?:(?:index|home|default)(?:\.\w+|\/)?)?$/i;

export const LISTING_PATH = /^\/(?:blog|posts?|articles|archives?|news|writing)\/?$/i;

interface Release {
  version: string;
  /** "YYYY-MM-DD", or "YYYY-MM" where only the month is known. In the future for a planned release. */
  released: string;
  /** When security fixes end. */
  endOfSupport: string | null;
  lts: boolean;
  /** The Python versions that a Django release supports, where they are known. */
  python: string[];
}

/** Oldest first. 6.2 is the last A.B release; calendar releases follow, without the LTS label. */
export const DJANGO_RELEASES: Release[] = [
{ version: "1.0", released: "2008-09-03", endOfSupport: null, lts: false, python: [] },
{ version: "1.1", released: "2009-07-29", endOfSupport: null, lts: false, python: [] },
{ version: "1.2", released: "2010-05-17", endOfSupport: null, lts: false, python: ["2.4", "2.5", "2.6", "2.7"] },
{ version: "1.3", released: "2011-03-23", endOfSupport: "2013-02-26", lts: false, python: ["2.4", "2.5", "2.6", "2.7"] },
{ version: "1.4", released: "2012-03-23", endOfSupport: "2015-10-01", lts: true, python: ["2.5", "2.6", "2.7"] },
{ version: "1.5", released: "2013-02-26", endOfSupport: "2014-09-02", lts: false, python: ["2.6", "2.7", "3.2", "3.3"] },
{ version: "1.6", released: "2013-11-06", endOfSupport: "2015-04-01", lts: false, python: ["2.6", "2.7", "3.2", "3.3"] },
{ version: "1.7", released: "2014-09-02", endOfSupport: "2015-12-01", lts: false, python: ["2.7", "3.2", "3.3", "3.4"] },
{ version: "1.8", released: "2015-04-01", endOfSupport: "2018-04-01", lts: true, python: ["2.7", "3.2", "3.3", "3.4", "3.5"] },
{ version: "1.9", released: "2015-12-01", endOfSupport: "2017-04-04", lts: false, python: ["2.7", "3.4", "3.5"] },
{ version: "1.10", released: "2016-08-01", endOfSupport: "2017-12-02", lts: false, python: ["2.7", "3.4", "3.5"] },
{ version: "1.11", released: "2017-04-04", endOfSupport: "2020-04-01", lts: true, python: ["2.7", "3.4", "3.5", "3.6", "3.7"] },
{ version: "2.0", released: "2017-12-02", endOfSupport: "2019-04-01", lts: false, python: ["3.4", "3.5", "3.6", "3.7"] },
{ version: "2.1", released: "2018-08-01", endOfSupport: "2019-12-02", lts: false, python: ["3.5", "3.6", "3.7"] },
{ version: "2.2", released: "2019-04-01", endOfSupport: "2022-04-11", lts: true, python: ["3.5", "3.6", "3.7", "3.8", "3.9"] },
{ version: "3.0", released: "2019-12-02", endOfSupport: "2021-04-06", lts: false, python: ["3.6", "3.7", "3.8", "3.9"] },
{ version: "3.1", released: "2020-08-04", endOfSupport: "2021-12-07", lts: false, python: ["3.6", "3.7", "3.8", "3.9"] },
{ version: "3.2", released: "2021-04-06", endOfSupport: "2024-04-01", lts: true, python: ["3.6", "3.7", "3.8", "3.9", "3.10"] },
{ version: "4.0", released: "2021-12-07", endOfSupport: "2023-04-01", lts: false, python: ["3.8", "3.9", "3.10"] },
{ version: "4.1", released: "2022-08-03", endOfSupport: "2023-12-01", lts: false, python: ["3.8", "3.9", "3.10", "3.11"] },
{ version: "4.2", released: "2023-04-03", endOfSupport: "2026-04-07", lts: true, python: ["3.8", "3.9", "3.10", "3.11", "3.12"] },
{ version: "5.0", released: "2023-12-04", endOfSupport: "2025-04-02", lts: false, python: ["3.10", "3.11", "3.12"] },
{ version: "5.1", released: "2024-08-07", endOfSupport: "2025-12-03", lts: false, python: ["3.10", "3.11", "3.12", "3.13"] },
{ version: "5.2", released: "2025-04-02", endOfSupport: "2028-04", lts: true, python: ["3.10", "3.11", "3.12", "3.13", "3.14"] },
{ version: "6.0", released: "2025-12-03", endOfSupport: "2027-04", lts: false, python: ["3.12", "3.13", "3.14"] },
{ version: "6.1", released: "2026-08-05", endOfSupport: "2027-12", lts: false, python: ["3.12", "3.13", "3.14"] },
{ version: "6.2", released: "2027-04", endOfSupport: "2030-04", lts: true, python: ["3.12", "3.13", "3.14"] },
{ version: "2028", released: "2028-01", endOfSupport: "2031-01", lts: false, python: [] },
{ version: "2029", released: "2029-01", endOfSupport: "2032-01", lts: false, python: [] },
];

export const PYTHON_RELEASES: Release[] = [
{ version: "2.6", released: "2008-10-01", endOfSupport: "2013-10-29", lts: false, python: [] },
{ version: "2.7", released: "2010-07-03", endOfSupport: "2020-01-01", lts: false, python: [] },
{ version: "3.0", released: "2008-12-03", endOfSupport: "2009-06-27", lts: false, python: [] },
{ version: "3.1", released: "2009-06-27", endOfSupport: "2012-04-09", lts: false, python: [] },
{ version: "3.2", released: "2011-02-20", endOfSupport: "2016-02-20", lts: false, python: [] },
{ version: "3.3", released: "2012-09-29", endOfSupport: "2017-09-29", lts: false, python: [] },
{ version: "3.4", released: "2014-03-16", endOfSupport: "2019-03-18", lts: false, python: [] },
{ version: "3.5", released: "2015-09-13", endOfSupport: "2020-09-30", lts: false, python: [] },
{ version: "3.6", released: "2016-12-23", endOfSupport: "2021-12-23", lts: false, python: [] },
{ version: "3.7", released: "2018-06-27", endOfSupport: "2023-06-27", lts: false, python: [] },
{ version: "3.8", released: "2019-10-14", endOfSupport: "2024-10-07", lts: false, python: [] },
{ version: "3.9", released: "2020-10-05", endOfSupport: "2025-10-31", lts: false, python: [] },
{ version: "3.10", released: "2021-10-04", endOfSupport: "2026-10", lts: false, python: [] },
{ version: "3.11", released: "2022-10-24", endOfSupport: "2027-10", lts: false, python: [] },
{ version: "3.12", released: "2023-10-02", endOfSupport: "2028-10", lts: false, python: [] },
{ version: "3.13", released: "2024-10-07", endOfSupport: "2029-10", lts: false, python: [] },
{ version: "3.14", released: "2025-10-07", endOfSupport: "2030-10", lts: false, python: [] },
{ version: "3.15", released: "2026-10-09", endOfSupport: "2031-10", lts: false, python: [] },
{ version: "3.16", released: "2027-10", endOfSupport: "2032-10", lts: false, python: [] },
];
